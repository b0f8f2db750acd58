#include "core/diagnosis/band_evidence.h"

#include <bit>

namespace stillcut {
namespace {

/// The comb of real chatter, whose tallest line wanders by 5 %, fits within this factor of its centre.
constexpr double bandReach = 1.08;
constexpr std::size_t mostBands = 4;
/// After this many cycles even a lightly damped resonance has forgotten its phase.
constexpr double forgottenAfter = 60;
/// A band stands out only if noise would have to stray by this many standard deviations to give it.
constexpr double leastDeviations = 8;

Interval bandAround(double centre)
{
    return {centre / bandReach, centre * bandReach};
}

double floorBeside(const SoundSpectrum& spectrum, Interval band)
{
    const double below = spectrum.floorDensity({band.low / 1.85, band.low});
    const double above = spectrum.floorDensity({band.high, 1.85 * band.high});
    return above > 0 ? (below + above) / 2 : below;
}

/// The energy of the floor within these frequencies, which is followed in steps of half an octave.
double smoothEnergy(const SoundSpectrum& spectrum, Interval hertz)
{
    double sum = 0;
    for (Interval step{0, hertz.low}; step.high < hertz.high;) {
        step = {step.high, std::min(std::numbers::sqrt2 * step.high, hertz.high)};
        sum += std::min(spectrum.energy(step), spectrum.floorDensity(step) * step.width());
    }
    return sum;
}

/// The band's vibration as a complex envelope, with a few samples for each of its fastest changes.
struct Envelope {
    std::vector<Complex> values; ///< The samples, still multiplied by the Hann window.
    std::vector<double> window;
    double step = 0;
};

Envelope envelopeOf(const SoundSpectrum& spectrum, Interval band, Fourier& fourier)
{
    const std::span<const Complex> bins = spectrum.bins(band);
    std::vector<Complex> lines(std::bit_ceil(std::max<std::size_t>(3 * bins.size(), 64)));
    std::copy(bins.begin(), bins.end(), lines.begin());
    Envelope envelope{fourier.inverse(lines), {}, 1 / (spectrum.resolution() * static_cast<double>(lines.size()))};
    envelope.values.resize(std::min(lines.size(), static_cast<std::size_t>(spectrum.duration() / envelope.step)));
    for (std::size_t i = 0; i < envelope.values.size(); ++i) {
        envelope.window.push_back(1 - std::cos(twoPi * static_cast<double>(i) * envelope.step / spectrum.duration()));
    }
    return envelope;
}

/// The correlation of the envelope with itself `lag` samples later. Each third of the overlap may have a phase of its
/// own, which allows for a speed that drifts.
double correlationAt(const Envelope& envelope, std::size_t lag)
{
    const std::size_t count = envelope.values.size() - lag;
    double sum = 0;
    double earlier = 0;
    double later = 0;
    std::size_t i = 0;
    for (const double end : {0.42, 0.58, 1.0}) {
        Complex part = 0;
        for (; static_cast<double>(i) < end * static_cast<double>(count); ++i) {
            // Each of the two samples is multiplied by the other's window, so that both are weighted alike.
            const Complex a = envelope.values[i] * envelope.window[i + lag];
            const Complex b = envelope.values[i + lag] * envelope.window[i];
            part += times(a, std::conj(b));
            earlier += std::norm(a);
            later += std::norm(b);
        }
        sum += magnitude(part);
    }
    return sum > 0 ? sum / std::sqrt(earlier * later) : 0;
}

/// The wave comes back a little after a revolution, by the time that the structure takes to answer. The search covers
/// a whole revolution of lags, so that a wrongly stated speed cannot hide it.
double repetitionOf(const Envelope& envelope, double frequency, SpindleSpeed speed, double duration)
{
    const double first = std::min(std::max(0.9 * speed.period(), forgottenAfter / frequency), duration / 3.5);
    const double last = std::min(first + 1.1 * speed.period(), duration / 2);
    double best = 0;
    for (auto lag = static_cast<std::size_t>(first / envelope.step);
         static_cast<double>(lag) <= last / envelope.step + 1; ++lag) {
        best = std::max(best, correlationAt(envelope, lag));
    }
    return best;
}

void measureEnvelope(BandEvidence& evidence, const Envelope& envelope)
{
    double weights = 0;
    double squares = 0;
    double fourths = 0;
    double firstHalf = 0;
    double secondHalf = 0;
    for (std::size_t i = 0; i < envelope.values.size(); ++i) {
        const double power = std::norm(envelope.values[i]);
        const double weight = envelope.window[i] * envelope.window[i];
        weights += weight * weight;
        squares += power * weight;
        fourths += power * power;
        (2 * i < envelope.values.size() ? firstHalf : secondHalf) += power;
    }
    evidence.unevenness = fourths * weights / (squares * squares);
    evidence.growth = secondHalf / firstHalf;
}

BandEvidence measureBand(const SoundSpectrum& spectrum, Interval band, SpindleSpeed speed, Fourier& fourier)
{
    BandEvidence evidence{band, 0, spectrum.energy(band)};
    double weights = 0;
    for (const Complex& bin : spectrum.bins(band)) {
        const double weight = std::pow(std::norm(bin) / evidence.energy, 2);
        evidence.frequency += weight * spectrum.frequencyOf(bin);
        weights += weight;
    }
    evidence.frequency /= weights;

    const Interval around{0.4 * evidence.frequency, std::min(5 * evidence.frequency, spectrum.range().high)};
    const double all = spectrum.energy(around);
    const double floor = floorBeside(spectrum, band);
    const double noise = std::min(floor, spectrum.floorDensity(around));
    evidence.share = evidence.energy / all;
    evidence.ownShare =
        (evidence.energy - noise * band.width()) / std::max(all - noise * around.width(), evidence.energy);
    const double smooth = smoothEnergy(spectrum, around);
    const double standing = evidence.energy - floor * band.width();
    evidence.hissShare = smooth / all;
    evidence.peakShare = standing > 0 ? standing / std::max(all - smooth, standing) : 0;
    evidence.prominence = evidence.energy / (floor * band.width());

    const Envelope envelope = envelopeOf(spectrum, band, fourier);
    evidence.repetition = repetitionOf(envelope, evidence.frequency, speed, spectrum.duration());
    measureEnvelope(evidence, envelope);
    return evidence;
}

/// The bands that hold more energy than any that overlaps them.
std::vector<Interval> fullestBands(const SoundSpectrum& spectrum)
{
    std::vector<Interval> all;
    for (double centre = spectrum.range().low; centre < spectrum.range().high; centre *= 1.01) {
        all.push_back(bandAround(centre));
    }
    std::vector<Interval> fullest;
    for (std::size_t i = 0; i < all.size(); ++i) {
        const double energy = spectrum.energy(all[i]);
        const auto isFuller = [&](Interval other) { return spectrum.energy(other) > energy; };
        const std::size_t first = i - std::min<std::size_t>(i, 10);
        const std::span neighbours = std::span(all).subspan(first, std::min(i + 11, all.size()) - first);
        if (energy > 0 && std::ranges::none_of(neighbours, isFuller)) {
            // All bands that hold a lone line are about equally full, so the band is moved to its centre of gravity.
            double moment = 0;
            for (const Complex& bin : spectrum.bins(all[i])) {
                moment += std::norm(bin) * spectrum.frequencyOf(bin);
            }
            fullest.push_back(bandAround(all[i].clamp(moment / energy)));
        }
    }
    return fullest;
}

} // namespace

std::vector<BandEvidence> prominentBands(const SoundSpectrum& spectrum, SpindleSpeed speed, Fourier& fourier)
{
    std::vector<std::pair<double, Interval>> ranked;
    for (const Interval band : fullestBands(spectrum)) {
        const double prominence = spectrum.energy(band) / (floorBeside(spectrum, band) * band.width());
        if (std::isfinite(prominence) &&
            (prominence - 1) * std::sqrt(band.width() * spectrum.duration() / 2) > leastDeviations) {
            ranked.emplace_back(prominence, band);
        }
    }
    std::ranges::sort(ranked, [](const auto& a, const auto& b) { return a.first > b.first; });
    std::vector<BandEvidence> bands;
    for (std::size_t i = 0; i < std::min(ranked.size(), mostBands); ++i) {
        bands.push_back(measureBand(spectrum, ranked[i].second, speed, fourier));
    }
    return bands;
}

} // namespace stillcut
