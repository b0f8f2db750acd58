#include "core/diagnosis/machine_tones.h"

#include <array>

namespace stillcut {
namespace {

constexpr Interval trueOverStated{0.96, 1.02};
/// Up to this multiple, the uncertainty of the speed cannot make one harmonic pass for the next.
constexpr double lowOrders = 12;
/// Up to this multiple, a line of a known series is forced however loud it is. The jaws of a chuck give the third.
constexpr double plainOrders = 3;
/// A line is taken as part of a series if it has at most this multiple of the power of those just below it.
constexpr double mostOverLower = 4;

/// The multiple of `base` on which the line lies, or zero if it is further than `tolerance` from any.
double orderOf(const SoundLine& line, double base, double tolerance)
{
    const double order = std::round(line.frequency / base);
    return std::abs(line.frequency - order * base) <= tolerance ? order : 0;
}

/// How well the lines fit the multiples of one frequency.
struct SeriesFit {
    double base = 0;
    double score = 0;
    int low = 0;
    int all = 0;
    Interval span{infinity, 0};
};

SeriesFit fitSeries(std::span<const SoundLine> lines, double base, double tolerance)
{
    SeriesFit fit{base};
    for (const SoundLine& line : lines) {
        if (const double order = orderOf(line, base, tolerance); order > 0) {
            const double miss = (line.frequency - order * base) / tolerance;
            fit.score += (order <= lowOrders ? 3 : 1) * (1 - miss * miss);
            fit.low += order <= lowOrders ? 1 : 0;
            ++fit.all;
            fit.span = {std::min(fit.span.low, line.frequency), std::max(fit.span.high, line.frequency)};
        }
    }
    return fit;
}

/// The comb of chatter is spaced like the harmonics too. Over a narrow band the two cannot be told apart, so a series
/// needs its low orders, or nearly all lines over a wide band.
std::optional<double> rotationFrequency(std::span<const SoundLine> lines, double stated, double tolerance)
{
    lines = lines.first(std::min<std::size_t>(lines.size(), 60));
    double highest = stated;
    for (const SoundLine& line : lines) {
        highest = std::max(highest, line.frequency);
    }
    const double steps = std::clamp(3 * trueOverStated.width() * highest / tolerance, 20.0, 4000.0);
    SeriesFit best;
    for (const double base : evenlySpaced(trueOverStated.scaled(stated), static_cast<std::size_t>(steps))) {
        const SeriesFit fit = fitSeries(lines, base, tolerance);
        best = fit.score > best.score ? fit : best;
    }
    const bool isWide =
        best.all >= 8 && best.all >= 0.8 * static_cast<double>(lines.size()) && best.span.high > 1.5 * best.span.low;
    return best.low >= 3 || isWide ? std::optional(best.base) : std::nullopt;
}

} // namespace

std::vector<SoundLine> humLines(const std::vector<SoundLine>& lines)
{
    std::vector<SoundLine> hum;
    for (const double mains : {50.0, 60.0}) {
        // Transformers and rectifiers hum at twice the mains, which the grid holds to about 0.4 %.
        const auto lowest = std::ranges::find_if(lines, [=](const SoundLine& line) {
            const double order = orderOf(line, mains, 0.2 + 0.004 * line.frequency);
            return order == 1 || order == 2;
        });
        if (lowest == lines.end()) {
            continue;
        }
        const double base = lowest->frequency / std::round(lowest->frequency / mains);
        const std::size_t before = hum.size();
        for (const SoundLine& line : lines) {
            const double order = orderOf(line, base, 0.3 + 0.001 * line.frequency);
            // Higher multiples are weak, but for the sixth, which is the ripple of a three-phase rectifier.
            const double most = order <= 3 ? mostOverLower : (order == 6 ? 1 : 0.2);
            if (order > 0 && line.power <= most * lowest->power) {
                hum.push_back(line);
            }
        }
        // A line with no other multiples must be closer, since a slender shaft can chatter at such a frequency.
        if (hum.size() == before + 1 && std::abs(base / mains - 1) > 0.0012) {
            hum.pop_back();
        }
    }
    return hum;
}

bool isNearMains(double frequency)
{
    constexpr std::array hums{50.0, 60.0, 100.0, 120.0};
    return std::ranges::any_of(hums, [=](double hum) { return std::abs(frequency / hum - 1) < 0.01; });
}

SpindleHarmonics spindleHarmonics(const std::vector<SoundLine>& lines, SpindleSpeed stated, double duration)
{
    const double nominal = 1 / stated.period();
    const double tolerance = std::min(0.04 * nominal, 0.5 / duration);
    const std::optional<double> found = rotationFrequency(lines, nominal, tolerance);
    SpindleHarmonics harmonics;
    if (found) {
        harmonics.speed = {60 * *found};
    }
    const double base = found.value_or(nominal);
    std::vector<SoundLine> rising = lines;
    std::ranges::sort(rising, [](const SoundLine& a, const SoundLine& b) { return a.frequency < b.frequency; });
    double loudestPlain = 0;
    for (const SoundLine& line : rising) {
        const double order = orderOf(line, base, 1.5 * tolerance);
        // Run-out and an oval part need no series to be recognised.
        const bool isRunOut =
            !found && line.frequency < 2.5 * nominal && orderOf(line, 0.99 * nominal, 0.02 * line.frequency) > 0;
        // Chatter may fall on a high multiple by chance, so such a line must continue the series below it.
        const auto leadsUp = [&](const SoundLine& lower) {
            return line.frequency - lower.frequency < 4.5 * base &&
                   line.power <= mostOverLower * std::min(lower.power, loudestPlain);
        };
        const bool continues = order <= plainOrders || std::ranges::any_of(harmonics.forced, leadsUp);
        if (isRunOut || (found && order > 0 && continues)) {
            harmonics.forced.push_back(line);
            loudestPlain = order <= plainOrders ? std::max(loudestPlain, line.power) : loudestPlain;
        } else if (order > 0) {
            harmonics.suspect.push_back(line);
        }
    }
    return harmonics;
}

} // namespace stillcut
