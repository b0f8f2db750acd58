#pragma once

#include "core/numerics/interval.h"

#include <cstddef>
#include <functional>
#include <vector>

namespace stillcut {

/// The first `count` depths within `depths` at which `clearance` changes sign, in rising order.
/// If the clearance is negative at the lowest depth, that depth is the first of them.
///
/// The scan serves loops that are not linear in the depth. `clearance(b)` is the logarithmic distance from b to the
/// nearest boundary of the linear loop that has the coefficients of depth b, positive where b is stable. The scan steps
/// a fraction of that distance, and at least half a per cent, which is the thinnest interval that it is sure to see.
[[nodiscard]] std::vector<double> scanDepths(const std::function<double(double)>& clearance, Interval depths,
                                             std::size_t count);

} // namespace stillcut
