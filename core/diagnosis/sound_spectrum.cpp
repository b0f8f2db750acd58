#include "core/diagnosis/sound_spectrum.h"

#include "core/modal/signal_levels.h"

#include <bit>
#include <numeric>

namespace stillcut {
namespace {

/// Noise reaches this multiple of its median power in about one bin of 30,000.
constexpr double lineOverMedian = 15;
constexpr std::size_t mostLines = 300;

double medianPower(std::span<const Complex> bins)
{
    // A few hundred bins give the median as well as is needed.
    const std::size_t stride = 1 + bins.size() / 400;
    std::vector<double> powers;
    for (std::size_t i = 0; i < bins.size(); i += stride) {
        powers.push_back(std::norm(bins[i]));
    }
    return median(std::move(powers));
}

/// The most of a line's power that the Hann window leaks this many cycles per window away.
double leakage(double distance)
{
    return distance < 2 ? 1 : std::pow(pi * distance * (distance * distance - 1), -2);
}

} // namespace

std::vector<double> hannWindowed(std::span<const double> samples)
{
    const auto count = static_cast<double>(samples.size());
    const double mean = std::accumulate(samples.begin(), samples.end(), 0.0) / count;
    std::vector<double> signal(std::bit_ceil(samples.size()));
    const double scale = std::sqrt(2 / (1.5 * count * static_cast<double>(signal.size())));
    const Complex turn = std::polar(1.0, twoPi / count);
    Complex phase = 1;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        signal[i] = scale * (1 - phase.real()) * (samples[i] - mean);
        phase = times(phase, turn);
    }
    return signal;
}

SoundSpectrum::SoundSpectrum(std::span<const double> samples, double rate, Fourier& fourier)
    : m_duration(static_cast<double>(samples.size()) / rate),
      m_resolution(rate / static_cast<double>(std::bit_ceil(samples.size()))), m_range(heardFrequencies(rate)),
      m_bins(fourier.forward(hannWindowed(samples)))
{
    m_bins.resize(indexOf(m_range.high));
    accumulate();
}

std::size_t SoundSpectrum::indexOf(double frequency) const
{
    return static_cast<std::size_t>(
        std::clamp(std::ceil(frequency / m_resolution), 0.0, static_cast<double>(m_bins.size())));
}

void SoundSpectrum::accumulate()
{
    m_below.assign(m_bins.size() + 1, 0);
    for (std::size_t i = 0; i < m_bins.size(); ++i) {
        m_below[i + 1] = m_below[i] + std::norm(m_bins[i]);
    }
}

std::span<const Complex> SoundSpectrum::bins(Interval hertz) const
{
    const std::size_t first = indexOf(hertz.low);
    return std::span(m_bins).subspan(first, std::max(first, indexOf(hertz.high)) - first);
}

double SoundSpectrum::frequencyOf(const Complex& bin) const
{
    return m_resolution * static_cast<double>(&bin - m_bins.data());
}

double SoundSpectrum::energy(Interval hertz) const
{
    return std::max(0.0, m_below[indexOf(hertz.high)] - m_below[indexOf(hertz.low)]);
}

double SoundSpectrum::floorDensity(Interval hertz) const
{
    return medianPower(bins(hertz)) / (std::numbers::ln2 * m_resolution);
}

std::vector<SoundLine> SoundSpectrum::lines() const
{
    const double stretch = 24 / m_duration;
    std::vector<SoundLine> found;
    for (double from = 0; from < m_range.high; from += stretch) {
        const double floor = medianPower(bins({from - stretch / 2, from + 1.5 * stretch}));
        for (std::size_t i = std::max<std::size_t>(indexOf(from), 2);
             i + 1 < m_bins.size() && i < indexOf(from + stretch); ++i) {
            const double here = std::norm(m_bins[i]);
            const double before = std::norm(m_bins[i - 1]);
            const double after = std::norm(m_bins[i + 1]);
            if (here > lineOverMedian * floor && here > before && here >= after && before > 0 && after > 0) {
                // The logarithm of the window's main lobe is nearly a parabola.
                const double rise = std::log(here / before);
                const double fall = std::log(here / after);
                const double shift = (rise - fall) / (2 * (rise + fall));
                found.push_back({m_resolution * (static_cast<double>(i) + shift), here, floor});
            }
        }
    }
    std::ranges::sort(found, [](const SoundLine& a, const SoundLine& b) { return a.power > b.power; });
    found.resize(std::min(found.size(), mostLines));
    return found;
}

void SoundSpectrum::erase(const std::vector<SoundLine>& lines)
{
    const double reach = 12 / m_duration;
    for (const SoundLine& line : lines) {
        for (std::size_t i = indexOf(line.frequency - reach); i < indexOf(line.frequency + reach); ++i) {
            const double power = std::norm(m_bins[i]);
            const double distance = std::abs(frequencyOf(m_bins[i]) - line.frequency) * m_duration;
            // The half cycle allows for a line that wanders a little.
            if (power > line.floor && power < 4 * line.power * leakage(distance - 0.5)) {
                m_bins[i] *= std::sqrt(line.floor / power);
            }
        }
    }
    accumulate();
}

} // namespace stillcut
