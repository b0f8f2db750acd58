#pragma once

#include "core/numerics/constants.h"
#include "core/numerics/interval.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace stillcut {

/// One value of a function of one variable.
struct Evaluation {
    double x = 0;
    double value = 0;
};

/// A root of `f` between two points whose values differ in sign.
///
/// False position with the Anderson–Björck weight, and a bisection whenever four steps fail to halve the bracket.
/// Ends when |f| ≤ `valueTolerance` or the bracket has shrunk to rounding, so it also locates a jump.
/// Unless an end already meets the tolerance, the root returned is the last argument that `f` received.
template <class Function>
[[nodiscard]] double findRoot(Function&& f, Evaluation kept, Evaluation newest, double valueTolerance)
{
    if (std::abs(kept.value) < std::abs(newest.value)) {
        std::swap(kept, newest);
    }
    double widthToHalve = std::abs(newest.x - kept.x);
    for (int step = 1; step < 300 && std::abs(newest.value) > valueTolerance; ++step) {
        const double width = std::abs(newest.x - kept.x);
        if (width <= 1e-15 * std::max(std::abs(newest.x), std::abs(kept.x))) {
            break;
        }
        double share = newest.value / (newest.value - kept.value);
        if (step % 4 == 0) {
            share = step > 4 && width > widthToHalve / 2 ? 0.5 : share;
            widthToHalve = width;
        }
        const double x = newest.x + (share > 0 && share < 1 ? share : 0.5) * (kept.x - newest.x);
        const Evaluation next{x, f(x)};
        if ((next.value < 0) != (newest.value < 0)) {
            kept = newest;
        } else {
            const double weight = 1 - next.value / newest.value;
            kept.value *= weight > 0 ? weight : 0.5;
        }
        newest = next;
    }
    return newest.x;
}

/// A local maximum of `f` between two points that is at least as high as `start`, located to `tolerance`. The value of
/// an end is −∞ if it is not known, and `f` ends the search by returning that.
///
/// Steps to the vertex of the parabola through the three best points while that keeps shrinking the steps,
/// and by golden section otherwise (Brent's rule).
template <class Function>
[[nodiscard]] Evaluation findMaximum(Function&& f, Evaluation low, Evaluation start, Evaluation high, double tolerance)
{
    constexpr double goldenShare = 0.3819660112501051;
    Interval range{low.x, high.x};
    Evaluation best = start;
    Evaluation second = start;
    Evaluation third = start;
    double lastStep = 0;
    if (std::isfinite(low.value + high.value) && low.x < start.x && start.x < high.x) {
        std::tie(third, second) = std::minmax(low, high, [](Evaluation a, Evaluation b) { return a.value < b.value; });
        lastStep = range.width();
    }
    double stepBefore = lastStep;
    for (int round = 0; round < 100 && range.width() > 4 * tolerance; ++round) {
        const double wideSide = (best.x < range.at(0.5) ? range.high : range.low) - best.x;
        const double a = (best.x - second.x) * (best.value - third.value);
        const double b = (best.x - third.x) * (best.value - second.value);
        double step = ((best.x - third.x) * b - (best.x - second.x) * a) / (2 * (a - b));
        const bool trusted = a != b && std::abs(step) < std::abs(stepBefore) / 2 && range.contains(best.x + step);
        stepBefore = trusted ? lastStep : wideSide;
        step = trusted ? step : goldenShare * wideSide;
        lastStep = step = std::abs(step) < tolerance ? std::copysign(tolerance, wideSide) : step;

        const Evaluation trial{best.x + step, f(best.x + step)};
        if (trial.value == -infinity) {
            break;
        }
        if (trial.value > best.value) {
            (step > 0 ? range.low : range.high) = best.x;
            third = std::exchange(second, std::exchange(best, trial));
            continue;
        }
        (step > 0 ? range.high : range.low) = trial.x;
        if (trial.value >= second.value || second.x == best.x) {
            third = std::exchange(second, trial);
        } else if (trial.value >= third.value || third.x == best.x || third.x == second.x) {
            third = trial;
        }
    }
    return best;
}

template <class Function>
[[nodiscard]] Evaluation findMaximum(Function&& f, Interval range, Evaluation start, double tolerance)
{
    return findMaximum(std::forward<Function>(f), {range.low, -infinity}, start, {range.high, -infinity}, tolerance);
}

} // namespace stillcut
