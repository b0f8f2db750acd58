#include "core/diagnosis/sound_bands.h"

#include "core/modal/signal_levels.h"

#include <bit>

namespace stillcut {

constexpr double semitone = 1.06;
constexpr double shortestFrame = 0.04;
/// The lowest of a dozen levels of a noise lies this many standard deviations below a rare high one.
constexpr double noiseRange = 4.2;
/// The sound of a cut is never quite steady, so a rise by less than this factor means nothing in any band.
constexpr double leastRise = 2.5;
/// Chatter is most of the background where it occurs, and is still heard beside a sound of less than this share of it.
constexpr double drowningShare = 1;
/// A sound with less than this share of the whole background is too faint to matter, wherever it lies.
constexpr double faintShare = 0.1;
/// A peak rises above the median of this many bands on each side of it, by at least the factor below.
constexpr std::size_t peakReach = 9;
constexpr double peakRise = 1.5;

SoundBands::SoundBands(double rate, double seconds)
    : m_window(std::bit_ceil(static_cast<std::size_t>(shortestFrame * rate))),
      m_resolution(rate / static_cast<double>(m_window.size()))
{
    const auto count = static_cast<double>(m_window.size());
    for (std::size_t i = 0; i < m_window.size(); ++i) {
        m_window[i] = (1 - std::cos(twoPi * static_cast<double>(i) / count)) * std::sqrt(2 / 1.5) / count;
    }
    // The window spreads an offset over the first two bins.
    m_edges = {2};
    const auto end = static_cast<std::size_t>(heardFrequencies(rate).high / m_resolution);
    while (m_edges.back() + 2 <= end) {
        const std::size_t from = m_edges.back();
        m_edges.push_back(std::clamp(static_cast<std::size_t>(semitone * static_cast<double>(from)), from + 2, end));
        const double independent = hertzOf(m_margins.size()).width() * seconds;
        m_margins.push_back(std::max(leastRise, std::exp(noiseRange / std::sqrt(independent))));
    }
}

Interval SoundBands::hertzOf(std::size_t band) const
{
    return Interval{static_cast<double>(m_edges[band]) - 0.5, static_cast<double>(m_edges[band + 1]) - 0.5}.scaled(
        m_resolution);
}

BandLevels SoundBands::measure(std::span<const double> samples, Fourier& fourier) const
{
    std::vector<double> signal(frame());
    std::transform(m_window.begin(), m_window.end(), samples.begin(), signal.begin(), std::multiplies());
    const std::vector<Complex> bins = fourier.forward(signal);
    BandLevels levels(size());
    for (std::size_t band = 0; band < size(); ++band) {
        for (std::size_t i = m_edges[band]; i < m_edges[band + 1]; ++i) {
            levels[band] += static_cast<float>(std::norm(bins[i]));
        }
    }
    return levels;
}

double SoundBands::energy(const BandLevels& levels, Interval hertz) const
{
    double sum = 0;
    for (std::size_t band = 0; band < size() && hertzOf(band).low < hertz.high; ++band) {
        sum += hertzOf(band).high > hertz.low ? static_cast<double>(levels[band]) : 0;
    }
    return sum;
}

BandLevels SoundBands::excess(const BandLevels& levels, const BandLevels& lowest) const
{
    BandLevels above(size());
    for (std::size_t band = 0; band < size(); ++band) {
        above[band] = std::max(0.0F, levels[band] - static_cast<float>(m_margins[band]) * lowest[band]);
    }
    return above;
}

bool SoundBands::drowns(const BandLevels& added, const BandLevels& background) const
{
    const double faint = faintShare * energy(background, {0, infinity});
    // Hum and rumble can be most of the background without being near the chatter, so they are left out in steps.
    for (const double lowest : {0.0, 180.0, 500.0}) {
        const Interval hertz{lowest, infinity};
        if (energy(added, hertz) > std::max(faint, drowningShare * energy(background, hertz))) {
            return true;
        }
    }
    return false;
}

double SoundBands::shareAtOnePitch(const BandLevels& levels) const
{
    double most = 0;
    for (std::size_t band = 0; band < size(); ++band) {
        const double edge = hertzOf(band).high;
        most = std::max(most, energy(levels, {edge / 1.08, edge * 1.08}));
    }
    return most > 0 ? most / energy(levels, {0, infinity}) : 0;
}

double SoundBands::shareInPeaks(const BandLevels& levels, Interval hertz) const
{
    BandLevels peaks(size());
    for (std::size_t band = 0; band < size(); ++band) {
        // With as many bands on one side as on the other, an even slope is its own median.
        const std::size_t reach = std::min({peakReach, band, size() - 1 - band});
        std::vector<double> densities;
        for (std::size_t i = band - reach; i <= band + reach; ++i) {
            densities.push_back(static_cast<double>(levels[i]) / hertzOf(i).width());
        }
        peaks[band] =
            std::max(0.0F, levels[band] - static_cast<float>(peakRise * median(densities) * hertzOf(band).width()));
    }
    const double standing = energy(peaks, hertz);
    return standing > 0 ? standing / energy(levels, hertz) : 0;
}

void addLevels(BandLevels& sum, const BandLevels& levels, double weight)
{
    sum.resize(levels.size());
    for (std::size_t band = 0; band < levels.size(); ++band) {
        sum[band] += static_cast<float>(weight) * levels[band];
    }
}

void raiseLevels(BandLevels& highest, const BandLevels& levels)
{
    highest.resize(levels.size());
    std::transform(levels.begin(), levels.end(), highest.begin(), highest.begin(),
                   [](float a, float b) { return std::max(a, b); });
}

} // namespace stillcut
