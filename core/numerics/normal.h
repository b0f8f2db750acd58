#pragma once

// The standard normal distribution.

#include "core/numerics/constants.h"

#include <algorithm>
#include <cmath>

namespace stillcut {

[[nodiscard]] inline double normalDensity(double z)
{
    return std::exp(-z * z / 2) / std::sqrt(twoPi);
}

/// The cumulative distribution function Φ: the share of the distribution that lies below `z`.
[[nodiscard]] inline double normalCdf(double z)
{
    return std::erfc(-z / std::numbers::sqrt2) / 2;
}

/// The value below which `share` of the distribution lies, for a share strictly between 0 and 1. One step of Halley's
/// method takes the error of Abramowitz and Stegun's formula 26.2.23 from 5·10⁻⁴ to 10⁻⁹.
[[nodiscard]] inline double normalQuantile(double share)
{
    const double tail = std::min(share, 1 - share);
    const double t = std::sqrt(-2 * std::log(tail));
    const double z =
        (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308))) - t;
    const double step = (normalCdf(z) - tail) / normalDensity(z);
    return std::copysign(z - step / (1 + z * step / 2), share - 0.5);
}

} // namespace stillcut
