#include "core/stability/linear/depth_scan.h"

#include "core/numerics/roots.h"

#include <algorithm>
#include <cmath>

namespace stillcut {

std::vector<double> scanDepths(const std::function<double(double)>& clearance, Interval depths, std::size_t count)
{
    const auto at = [&](double logDepth) { return std::clamp(clearance(std::exp(logDepth)), -20.0, 20.0); };
    const double end = std::log(depths.high);

    std::vector<double> boundaries;
    Evaluation last{std::log(depths.low), at(std::log(depths.low))};
    if (last.value < 0) {
        boundaries.push_back(depths.low);
    }
    double longest = 0.35;
    while (last.x < end && boundaries.size() < count) {
        const double x = std::min(end, last.x + std::max(std::min(0.5 * std::abs(last.value), longest), 0.005));
        const Evaluation next{x, at(x)};
        if ((next.value < 0) != (last.value < 0)) {
            boundaries.push_back(std::exp(findRoot(at, last, next, 1e-10)));
        }
        // A clearance that falls faster than the depth rises overstates the distance to the boundary, so the steps
        // shrink.
        const double fall = (last.value - next.value) / (next.x - last.x);
        longest = last.value < 20 && fall > 1 ? 0.35 / fall : std::min(0.35, 2 * longest);
        last = next;
    }
    return boundaries;
}

} // namespace stillcut
