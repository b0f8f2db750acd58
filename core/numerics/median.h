#pragma once

#include <algorithm>
#include <vector>

namespace stillcut {

/// The middle one of some values, or the mean of the middle two. It is zero if there are none.
[[nodiscard]] inline double median(std::vector<double> values)
{
    if (values.empty()) {
        return 0;
    }
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return values.size() % 2 == 1 ? *middle : (*middle + *std::max_element(values.begin(), middle)) / 2;
}

} // namespace stillcut
