#include "core/diagnosis/knock/blow_peaks.h"

#include "core/numerics/median.h"
#include "core/numerics/spectrum.h"

#include <bit>

namespace stillcut {
namespace {

constexpr std::size_t mostPeaks = 8;
/// No part on a lathe that a knock can measure rings outside these frequencies.
constexpr Interval ringFrequencies{40, 16'000};

/// The spectrum of a stretch through a window that falls from its start, as a ring does, or else through Hann's.
Spectrum fadedSpectrum(std::span<const double> samples, std::size_t length, double rate, bool isSteady,
                       Fourier& fourier)
{
    const auto count = static_cast<double>(samples.size());
    double mean = 0;
    for (const double sample : samples) {
        mean += sample / count;
    }
    std::vector<double> faded(length);
    const Complex turn = std::polar(1.0, (isSteady ? twoPi : pi) / count);
    Complex phase = isSteady ? -1 : 1;
    for (std::size_t i = 0; i < samples.size(); ++i, phase *= turn) {
        faded[i] = (samples[i] - mean) * (1 + phase.real());
    }
    Spectrum spectrum{rate / static_cast<double>(length)};
    for (const Complex line : fourier.forward(faded)) {
        spectrum.amplitudes.push_back(std::sqrt(std::norm(line)));
    }
    return spectrum;
}

struct SpectralPeak {
    double frequency = 0;
    double height = 0;
    double halfWidth = 0; ///< In Hz, at half the power.
};

/// The peaks within a band from which the spectrum falls on both sides by the factor `prominence`.
std::vector<SpectralPeak> prominentPeaks(const Spectrum& spectrum, Interval band, double prominence)
{
    const std::vector<double>& lines = spectrum.amplitudes;
    const auto linesToFall = [&](std::ptrdiff_t top, std::ptrdiff_t way, double factor) -> std::ptrdiff_t {
        for (std::ptrdiff_t i = top + way; i >= top / 2 && i < std::min(2 * top, std::ssize(lines)); i += way) {
            if (lines[i] > lines[top] || factor * lines[i] < lines[top]) {
                return lines[i] > lines[top] ? 0 : std::abs(i - top);
            }
        }
        return 0;
    };
    std::vector<SpectralPeak> peaks;
    for (std::ptrdiff_t i = 2; i + 1 < std::ssize(lines); ++i) {
        if (band.contains(static_cast<double>(i) * spectrum.resolution) && linesToFall(i, -1, prominence) > 0 &&
            linesToFall(i, 1, prominence) > 0) {
            const double shift = (lines[i + 1] - lines[i - 1]) / (4 * lines[i] - 2 * (lines[i + 1] + lines[i - 1]));
            const auto width = static_cast<double>(linesToFall(i, -1, 1.41) + linesToFall(i, 1, 1.41) - 1);
            peaks.push_back(
                {(static_cast<double>(i) + shift) * spectrum.resolution, lines[i], width / 2 * spectrum.resolution});
        }
    }
    std::ranges::sort(peaks, std::greater(), &SpectralPeak::height);
    return peaks;
}

std::span<const double> linesAround(const Spectrum& spectrum, double frequency, std::size_t reach)
{
    const auto line = static_cast<std::size_t>(frequency / spectrum.resolution);
    const std::size_t first = line - std::min(line, reach);
    return std::span(spectrum.amplitudes)
        .subspan(first, std::min(line + reach + 2, spectrum.amplitudes.size()) - first);
}

} // namespace

std::vector<Complex> tonesBefore(const std::vector<Blow>& blows, const SoundClip& clip)
{
    const auto first = std::ranges::find_if(blows, [&](const Blow& blow) {
        return blow.quietTo <= blow.onset && blow.quietTo - blow.quietFrom > clip.samplesIn(0.05);
    });
    if (first == blows.end()) {
        return {};
    }
    const std::span quiet = clip.between(first->quietFrom, first->quietTo);
    Fourier fourier;
    const Spectrum spectrum = fadedSpectrum(quiet, std::bit_ceil(quiet.size()), clip.rate, true, fourier);
    std::vector<Complex> tones;
    for (const SpectralPeak& peak : prominentPeaks(spectrum, ringFrequencies, 6)) {
        const std::span around = linesAround(spectrum, peak.frequency, 20);
        if (tones.size() < 2 * mostPeaks && peak.height > 6 * median({around.begin(), around.end()})) {
            tones.emplace_back(0, twoPi * peak.frequency);
        }
    }
    return tones;
}

std::vector<Complex> peaksOf(const Blow& blow, const SoundClip& clip)
{
    Fourier fourier;
    const std::span quiet = clip.between(blow.quietFrom, blow.quietTo);
    const std::size_t start = std::min(std::max(blow.unclipped, blow.onset + clip.samplesIn(0.0007)), blow.end);
    std::vector<SpectralPeak> found;
    // A long window parts the rings of a wall, and a short one lifts a well-damped ring out of the noise.
    for (const double seconds : {0.2, 0.05, 0.012}) {
        const std::size_t count = std::min(clip.samplesIn(seconds), blow.end - start);
        if (count < 24) {
            continue;
        }
        const std::size_t length = std::bit_ceil(3 * count / 2);
        const Spectrum spectrum = fadedSpectrum(clip.between(start, start + count), length, clip.rate, false, fourier);
        const std::size_t known = std::min(count, quiet.size());
        const Spectrum usual = known >= 24 ? fadedSpectrum(quiet.last(known), length, clip.rate, false, fourier)
                                           : Spectrum{spectrum.resolution, std::vector<double>(length / 2 + 1)};
        const Interval band{std::max(ringFrequencies.low, 5 / clip.secondsOf(count)),
                            std::min(ringFrequencies.high, 0.45 * clip.rate)};
        const double stretched =
            std::sqrt(static_cast<double>(count) / static_cast<double>(std::max<std::size_t>(known, 1)));
        for (const SpectralPeak& peak : prominentPeaks(spectrum, band, 2)) {
            const bool isKnown = std::ranges::any_of(found, [&](const SpectralPeak& other) {
                return std::abs(other.frequency - peak.frequency) < peak.halfWidth;
            });
            if (!isKnown && peak.height > 3 * stretched * std::ranges::max(linesAround(usual, peak.frequency, 3))) {
                found.push_back(peak);
            }
        }
    }
    // The area under a peak ranks a brief ring beside a long one.
    const auto weightOf = [](const SpectralPeak& peak) { return peak.height * std::sqrt(peak.halfWidth); };
    std::ranges::sort(found, std::greater(), weightOf);
    std::vector<Complex> poles;
    for (const SpectralPeak& peak : found) {
        if (poles.size() < mostPeaks && weightOf(peak) > 0.01 * weightOf(found.front())) {
            poles.push_back(twoPi * Complex(-peak.halfWidth, peak.frequency));
        }
    }
    return poles;
}

} // namespace stillcut
