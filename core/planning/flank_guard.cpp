#include "core/planning/flank_guard.h"

namespace stillcut {
namespace {

Project withDampingShare(Project project, double share)
{
    project.cutting.processDamping *= share;
    return project;
}

} // namespace

FlankGuard::Weakened::Weakened(const Project& project, double share, const Monitor& monitor)
    : loop(withDampingShare(project, share)), solver(loop, monitor)
{
}

FlankGuard::FlankGuard(const Project& project, double margin, const Monitor& monitor) : m_margin(margin)
{
    if (project.cutting.processDamping > 0) {
        m_worn = std::make_unique<const Weakened>(project, 1 - margin, monitor);
        m_undamped = std::make_unique<const Weakened>(project, 0, monitor);
    }
}

void FlankGuard::widen(std::vector<Interval>& unsafe, SpindleSpeed speed, double ceiling) const
{
    if (!m_worn) {
        return;
    }
    if (m_margin > 0) {
        for (const Interval depths : m_worn->solver.upTo(ceiling, speed).unstable) {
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
