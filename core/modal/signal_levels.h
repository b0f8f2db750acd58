#pragma once

#include "core/numerics/median.h"

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

namespace stillcut {

[[nodiscard]] inline double largestMagnitude(std::span<const double> signal)
{
    double largest = 0;
    for (const double value : signal) {
        largest = std::max(largest, std::abs(value));
    }
    return largest;
}

/// Takes the median of a signal as its offset, and removes it.
inline void removeOffset(std::span<double> signal)
{
    const double offset = median({signal.begin(), signal.end()});
    std::ranges::for_each(signal, [=](double& value) { value -= offset; });
}

} // namespace stillcut
