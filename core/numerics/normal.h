#pragma once

// The standard normal distribution.

#include "core/numerics/constants.h"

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

/// The value below which `share` of the distribution lies. Newton's method approaches it from zero without
/// overshooting.
[[nodiscard]] inline double normalQuantile(double share)
{
    double z = 0;
    for (int i = 0; i < 40; ++i) {
        const double step = (normalCdf(z) - share) / normalDensity(z);
        z -= step;
        if (std::abs(step) < 1e-5) {
            break;
        }
    }
    return z;
}

} // namespace stillcut
