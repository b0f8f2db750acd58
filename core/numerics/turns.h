#pragma once

#include "core/numerics/constants.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace stillcut {

/// The whole part of a number of turns, rounded down. A call of std::floor would dominate the searches for whole turns.
[[nodiscard]] inline std::int64_t wholeTurns(double turns)
{
    const auto truncated = static_cast<std::int64_t>(turns);
    return truncated - (turns < static_cast<double>(truncated) ? 1 : 0);
}

/// std::atan2(y, x) in turns, to within 1e-14. It is several times quicker, and the search for a limit does little
/// else.
[[nodiscard]] inline double turnsTo(double x, double y)
{
    const double small = std::min(std::abs(x), std::abs(y));
    const double large = std::max(std::abs(x), std::abs(y));
    if (large == 0) {
        return 0;
    }
    // The angle of the first octant is measured from the nearest sixteenth of a turn, so that its tangent is below 0.2.
    const bool isLow = small < 0.1989123673796580 * large;
    const bool isHigh = small > 0.6681786379192989 * large;
    const double slope = isLow ? 0 : (isHigh ? 1 : std::numbers::sqrt2 - 1);
    const double t = (small - slope * large) / (large + slope * small);
    const double u = t * t;
    const double v = u * u;
    const double series = (1 - u * (1. / 3)) + v * (1. / 5 - u * (1. / 7)) +
                          v * v * ((1. / 9 - u * (1. / 11)) + v * (1. / 13 - u * (1. / 15)) + v * v * (1. / 17));
    double turns = (isLow ? 0 : (isHigh ? 0.125 : 0.0625)) + t * series * (1 / twoPi);
    turns = std::abs(y) > std::abs(x) ? 0.25 - turns : turns;
    return std::copysign(x < 0 ? 0.5 - turns : turns, y);
}

} // namespace stillcut
