#include "core/planning/flank_guard.h"

namespace stillcut {

FlankGuard::Weakened::Weakened(const Dynamics& dynamics, double share, const Monitor& monitor)
    : loop(dynamics.withProcessDampingTimes(share)), solver(loop, monitor)
{
}

FlankGuard::FlankGuard(const Dynamics& dynamics, double margin, const Monitor& monitor) : m_margin(margin)
{
    if (dynamics.processDamping > 0 && dynamics.processDampingSpread == 0) {
        m_worn = std::make_unique<const Weakened>(dynamics, 1 - margin, monitor);
        m_undamped = std::make_unique<const Weakened>(dynamics, 0, monitor);
    }
}

void FlankGuard::widen(std::vector<Interval>& unsafe, SpindleSpeed speed, double ceiling) const
{
    if (!m_worn) {
        return;
    }
    if (m_margin > 0) {
        const SpeedLimits worn = m_worn->solver.upTo(ceiling, speed);
        for (const Interval depths :
             m_worn->loop.dynamics().hidesLobesAt(speed) ? worn.robustlyUnstable() : worn.unstable) {
            // The margin is spent on the damping here, and must not be taken from the depth again.
            unsafe.push_back({depths.low / (1 - m_margin), depths.high});
        }
    }
    for (const Interval bare : m_undamped->solver.upTo(ceiling, speed).robustlyUnstable()) {
        for (Interval& depths : unsafe) {
            depths.high = bare.contains(depths.high) ? bare.high : depths.high;
        }
    }
}

} // namespace stillcut
