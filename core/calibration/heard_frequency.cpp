#include "core/calibration/heard_frequency.h"

#include "core/stability/limits/limits.h"

namespace stillcut {

std::optional<double> expectedPitch(const Dynamics& nominal, const TestCut& test, const Monitor& monitor)
{
    if (!test.heardFrequency || test.outcome == Outcome::Stable) {
        return std::nullopt;
    }
    const RegenerativeLoop loop(nominal);
    const LimitSolver solver(loop, monitor);
    // A shift of the frequency moves the lobes as a change of speed does, by up to one lobe either way.
    const double reach = std::min(0.15, SpindleSpeed{test.rpm}.lobeSpacing(*test.heardFrequency) / test.rpm / 2);
    std::vector<ChatterLimit> limits;
    for (const double rpm : evenlySpaced(Interval{1 - reach, 1 + reach}.scaled(test.rpm), 7)) {
        if (const std::optional<ChatterLimit> limit = solver.upTo(usualCeiling, {rpm}).limit;
            limit && limit->frequency > 0) {
            limits.push_back(*limit);
        }
    }
    if (limits.empty()) {
        return std::nullopt;
    }
    // Chatter is most likely to have been met where the limit is lowest.
    return std::ranges::min_element(limits,
                                    [](const ChatterLimit& a, const ChatterLimit& b) { return a.depth < b.depth; })
        ->frequency;
}

FrequencyShift shiftByHearing(const Dynamics& nominal, const std::vector<TestCut>& tests, const Monitor& monitor)
{
    constexpr std::size_t mostHeard = 5;
    const double furthest = nominal.isEstimate ? 1.6 : 1.25;
    std::vector<FrequencyShift> shifts;
    for (auto test = tests.rbegin(); test != tests.rend() && shifts.size() < mostHeard; ++test) {
        if (const std::optional<double> expected = expectedPitch(nominal, *test, monitor)) {
            shifts.push_back({*expected, *test->heardFrequency / *expected});
        }
    }
    std::erase_if(shifts, [=](FrequencyShift shift) { return std::max(shift.factor, 1 / shift.factor) > furthest; });
    if (shifts.empty()) {
        return {};
    }
    std::ranges::sort(shifts, [](FrequencyShift a, FrequencyShift b) { return a.factor < b.factor; });
    const FrequencyShift median = shifts[shifts.size() / 2];
    const double miss = std::log(median.factor);
    // Within this much, the spread and the place on the lobe explain the miss, and weights do the rest.
    const double spread = nominal.heardSpread().value_or(nominal.spread.frequency);
    if (std::abs(miss) <= 1.5 * std::hypot(spread, hearingBlur)) {
        return {};
    }
    // The steps keep the samples the same while further cuts are heard at much the same pitch.
    const double moved = std::copysign(std::abs(miss) - spread / 2, miss);
    return {std::exp(std::round(20 * std::log(median.pitch)) / 20), std::exp(std::round(200 * moved) / 200)};
}

} // namespace stillcut
