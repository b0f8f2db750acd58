#include "core/modal/mains_hum.h"

#include "core/modal/signal_levels.h"
#include "core/model/sharp_peaks.h"
#include "core/numerics/roots.h"

#include <array>
#include <tuple>

namespace stillcut {
namespace {

constexpr std::array<double, 2> mainsFrequencies{50, 60};
constexpr int mostHarmonics = 9;
/// The share by which hum may miss 50 or 60 Hz. It allows for a recorder's clock and for a generator.
constexpr double mainsTolerance = 0.01;
/// Hum is measured over so many seconds at most.
constexpr double longestStretch = 1.5;

/// A stretch of a signal under a Hann window, in which tones can be measured.
class Stretch {
public:
    Stretch(std::span<const double> signal, std::size_t first, std::size_t end, double step)
        : m_start(static_cast<double>(first) * step), m_step(step)
    {
        double mean = 0;
        for (std::size_t i = first; i < end; ++i) {
            m_values.push_back(
                2 *
                std::pow(std::sin(pi * (static_cast<double>(i - first) + 0.5) / static_cast<double>(end - first)), 2) /
                static_cast<double>(end - first));
            mean += m_values.back() * signal[i];
        }
        for (std::size_t i = first; i < end; ++i) {
            m_values[i - first] *= signal[i] - mean;
        }
    }

    /// The complex amplitude of the tone, with its phase at the start of the signal.
    [[nodiscard]] Complex tone(double frequency) const
    {
        const Complex turn = std::polar(1.0, -twoPi * frequency * m_step);
        Complex phase = std::polar(2.0, -twoPi * frequency * m_start);
        Complex sum;
        for (const double value : m_values) {
            sum += value * phase;
            phase *= turn;
        }
        return sum;
    }

    [[nodiscard]] double duration() const { return static_cast<double>(m_values.size()) * m_step; }

private:
    double m_start;
    double m_step;
    std::vector<double> m_values;
};

/// The later part of a hit's record, as a whole and in two halves that overlap a little.
struct QuietPart {
    Stretch whole;
    Stretch early;
    Stretch late;

    /// Whether there is a tone of this frequency that stands out from its neighbourhood and keeps its size.
    [[nodiscard]] bool isSteady(double frequency) const
    {
        const double size = std::abs(whole.tone(frequency));
        const double gap = 1 / whole.duration();
        double beside = 0;
        for (const double lines : {-3.5, -2.5, 2.5, 3.5}) {
            beside += std::abs(whole.tone(std::abs(frequency + lines * gap))) / 4;
        }
        return size > 6 * beside &&
               Interval{0.85, 1.2}.contains(std::abs(late.tone(frequency)) / std::abs(early.tone(frequency)));
    }
};

/// The frequency near a nominal one at which the steady harmonics together are strongest.
double tunedMains(const QuietPart& quiet, double nominal, const std::vector<int>& harmonics)
{
    const auto power = [&](double frequency) {
        double sum = 0;
        for (const int harmonic : harmonics) {
            sum += std::norm(quiet.whole.tone(harmonic * frequency));
        }
        return sum;
    };
    return findMaximum(power, {nominal * (1 - mainsTolerance), nominal * (1 + mainsTolerance)},
                       {nominal, power(nominal)}, 1e-4)
        .x;
}

/// Bridges the spike at a frequency if there is one, and tells whether there was.
bool bridgeSpike(ReceptanceTable& table, double frequency)
{
    const auto placeOf = [&](double wanted) {
        return std::ranges::partition_point(table, [=](const auto& point) { return point.frequency < wanted; }) -
               table.begin();
    };
    // A window spreads a tone over two lines on either side.
    const std::ptrdiff_t first = placeOf(frequency * (1 - mainsTolerance / 2)) - 3;
    const std::ptrdiff_t last = placeOf(frequency * (1 + mainsTolerance / 2)) + 2;
    if (first < 2 || last + 2 >= std::ssize(table)) {
        return false;
    }
    const auto offBridge = [&](std::ptrdiff_t i) {
        const double share =
            (table[i].frequency - table[first].frequency) / (table[last].frequency - table[first].frequency);
        return table[i].value - ((1 - share) * table[first].value + share * table[last].value);
    };
    std::ptrdiff_t peak = first + 2;
    for (std::ptrdiff_t i = first + 1; i < last; ++i) {
        peak = std::abs(offBridge(i)) > std::abs(offBridge(peak)) ? i : peak;
    }
    double around = 0;
    for (const std::ptrdiff_t i : {first - 2, first - 1, last + 1, last + 2}) {
        around = std::max(around, std::abs(offBridge(i)));
    }
    const double height = std::abs(offBridge(peak));
    // A true resonance leaves the curve lower above it than below it, by far more than hum does.
    const bool hasFlanks = (table[first].value - table[last].value).real() > 0.1 * height;
    if (height < 6 * around || height < 0.5 * std::abs(table[peak].value - offBridge(peak)) || hasFlanks ||
        localModeAt(table, static_cast<std::size_t>(peak))) {
        return false;
    }
    for (std::ptrdiff_t i = first + 1; i < last; ++i) {
        table[i].value -= offBridge(i);
    }
    return true;
}

} // namespace

std::optional<double> subtractHum(std::span<double> signal, double step)
{
    const auto end = static_cast<std::size_t>(std::min(static_cast<double>(signal.size()), longestStretch / step));
    const std::size_t first = end / 3;
    const std::size_t half = (end - first) * 2 / 3;
    if (static_cast<double>(half) * step < 2 / mainsFrequencies.front()) {
        return std::nullopt;
    }
    const QuietPart quiet{
        {signal, first, end, step}, {signal, first, first + half, step}, {signal, end - half, end, step}};
    double mains = 0;
    double strongest = 0;
    std::vector<int> harmonics;
    for (const double nominal : mainsFrequencies) {
        std::vector<int> steady;
        double power = 0;
        for (int harmonic = 1; harmonic <= mostHarmonics && harmonic * nominal * step < 0.4; ++harmonic) {
            if (quiet.isSteady(harmonic * nominal)) {
                steady.push_back(harmonic);
                power += std::norm(quiet.whole.tone(harmonic * nominal));
            }
        }
        if (power > strongest) {
            std::tie(mains, strongest, harmonics) = std::tuple(nominal, power, steady);
        }
    }
    if (std::sqrt(strongest) <= 1e-6 * largestMagnitude(signal)) {
        return std::nullopt;
    }
    const double tuned = tunedMains(quiet, mains, harmonics);
    for (const int harmonic : harmonics) {
        const Complex turn = std::polar(1.0, twoPi * harmonic * tuned * step);
        Complex tone = quiet.whole.tone(harmonic * tuned);
        for (double& value : signal) {
            value -= tone.real();
            tone *= turn;
        }
    }
    // Hum shifts the median, so the offset that was taken before was wrong.
    removeOffset(signal);
    return mains;
}

std::optional<double> removeHumLines(ReceptanceTable& table)
{
    std::optional<double> found;
    for (int harmonic = 1; harmonic <= mostHarmonics; ++harmonic) {
        for (const double mains : mainsFrequencies) {
            if (found.value_or(mains) == mains && bridgeSpike(table, harmonic * mains)) {
                found = mains;
            }
        }
    }
    return found;
}

} // namespace stillcut
