#include "core/stability/loop/limit_method.h"

#include "core/stability/loop/root_count.h"

namespace stillcut {

SpeedLimits LimitMethod::at(SpindleSpeed speed, double ceiling, const Monitor& monitor) const
{
    if (m_loop.hasEdge() || m_loop.cutters() > 1) {
        return search(speed, ceiling, noLimitBeyond(m_loop), monitor);
    }
    // A plain cutter is searched very deep, which is slow with process damping and seldom needed.
    ceiling = std::max(ceiling, deepestCut);
    SpeedLimits limits = search(speed, ceiling, ceiling, monitor);
    return limits.limit ? limits : search(speed, ceiling, noLimitBeyond(m_loop), monitor);
}

SpeedLimits LimitMethod::once(SpindleSpeed speed, double ceiling, double reach, const Monitor& monitor) const
{
    return search(speed, ceiling, reach, monitor);
}

std::vector<SpeedLimits> LimitMethod::roughlyAt(const std::vector<double>& rpms, double ceiling,
                                                Roughness /*roughness*/, const Monitor& monitor) const
{
    std::vector<SpeedLimits> limits;
    for (const double rpm : rpms) {
        monitor.check();
        limits.push_back(once({rpm}, ceiling, ceiling, monitor));
    }
    return limits;
}

bool LimitMethod::chatters(Cut cut, const Monitor& monitor) const
{
    return unstableRoots(m_loop, cut, monitor) != 0;
}

} // namespace stillcut
