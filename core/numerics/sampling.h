#pragma once

// Adaptive sampling of a function of frequency. A sample is any value with a member `omega`;
// a table is a vector of samples in rising order of it.

#include "core/numerics/roots.h"

#include <algorithm>
#include <cstddef>
#include <vector>

namespace stillcut {

/// Visits each step of the way from `from` to `to`, halving a step up to `halvings` times while `isCoarse` says so.
template <class Sample, class Evaluate, class IsCoarse, class Visit>
void walkRefined(const Sample& from, const Sample& to, int halvings, const Evaluate& evaluate, const IsCoarse& isCoarse,
                 const Visit& visit)
{
    if (halvings == 0 || !isCoarse(from, to)) {
        visit(from, to);
        return;
    }
    const Sample middle = evaluate((from.omega + to.omega) / 2);
    walkRefined(from, middle, halvings - 1, evaluate, isCoarse, visit);
    walkRefined(middle, to, halvings - 1, evaluate, isCoarse, visit);
}

/// The table with its coarse steps halved.
template <class Sample, class Evaluate, class IsCoarse>
[[nodiscard]] std::vector<Sample> refined(const std::vector<Sample>& table, int halvings, const Evaluate& evaluate,
                                          const IsCoarse& isCoarse)
{
    std::vector<Sample> result;
    result.reserve(table.size());
    result.push_back(table.front());
    for (std::size_t i = 1; i < table.size(); ++i) {
        walkRefined(table[i - 1], table[i], halvings, evaluate, isCoarse,
                    [&](const Sample&, const Sample& end) { result.push_back(end); });
    }
    return result;
}

/// Adds the true top of each local maximum of `height` that could lie within `wanted`. Its place is found to
/// `tolerance`, as a share of the two steps around it.
///
/// Between its samples a resolved peak rises by less than it drops to its lower neighbour.
template <class Sample, class Evaluate, class Height>
void insertPeaks(std::vector<Sample>& table, Interval wanted, const Evaluate& evaluate, const Height& height,
                 double tolerance = 1e-6)
{
    const std::size_t count = table.size();
    for (std::size_t i = 0; i < count; ++i) {
        const Sample& before = table[i > 0 ? i - 1 : i];
        const Sample& after = table[i + 1 < count ? i + 1 : i];
        const double here = height(table[i]);
        const double lower = std::min(height(before), height(after));
        if (here < height(before) || here < height(after) || here == lower || here > wanted.high ||
            2 * here - lower < wanted.low) {
            continue;
        }
        const Interval range{before.omega, after.omega};
        // A curve that falls from an end of the table has its top at that end.
        if ((i == 0 || i + 1 == count) && height(evaluate(range.at(i == 0 ? 1e-4 : 1 - 1e-4))) < here) {
            continue;
        }
        const Evaluation top =
            findMaximum([&](double omega) { return height(evaluate(omega)); }, {before.omega, height(before)},
                        {table[i].omega, here}, {after.omega, height(after)}, tolerance * range.width());
        if (top.value > here) {
            table.push_back(evaluate(top.x));
        }
    }
    if (table.size() == count) {
        return;
    }
    const auto isLower = [](const Sample& a, const Sample& b) { return a.omega < b.omega; };
    const auto added = table.begin() + static_cast<std::ptrdiff_t>(count);
    std::sort(added, table.end(), isLower);
    std::inplace_merge(table.begin(), added, table.end(), isLower);
}

} // namespace stillcut
