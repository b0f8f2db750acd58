#include "core/stability/loop/speed_limits.h"

#include <algorithm>
#include <cmath>

namespace stillcut {

std::vector<Interval> SpeedLimits::robustlyUnstable() const
{
    if (!robustDepth) {
        return unstable;
    }
    if (!robustGap) {
        return {{*robustDepth, infinity}};
    }
    std::vector<Interval> depths{{*robustDepth, robustGap->low}};
    if (std::isfinite(robustGap->high)) {
        depths.push_back({robustGap->high, infinity});
    }
    return depths;
}

bool SpeedLimits::chattersAt(double depth) const
{
    return std::ranges::any_of(unstable, [=](const Interval& depths) { return depths.contains(depth); });
}

std::size_t SpeedLimits::boundariesBelow(double depth) const
{
    std::size_t count = 0;
    for (const Interval& depths : unstable) {
        count += (depths.low < depth ? 1 : 0) + (depths.high < depth ? 1 : 0);
    }
    return count;
}

void SpeedLimits::setRobust(const std::vector<Interval>& unsafe)
{
    std::vector<Interval> all = unsafe;
    all.insert(all.end(), unstable.begin(), unstable.end());
    all = joined(std::move(all));
    if (!all.empty()) {
        robustDepth = all.front().low;
    }
    if (!all.empty() && std::isfinite(all.front().high)) {
        robustGap = {all.front().high, all.size() > 1 ? all[1].low : infinity};
    }
}

} // namespace stillcut
