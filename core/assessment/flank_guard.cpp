#include "core/assessment/flank_guard.h"

namespace stillcut {
namespace {

Project withDampingShare(Project project, double share)
{
    project.cutting.processDamping *= share;
    return project;
}

} // namespace

FlankGuard::Weakened::Weakened(const Project& project, double share)
    : loop(withDampingShare(project, share)), solver(loop)
{
}

FlankGuard::FlankGuard(const Project& project, double margin) : m_margin(margin)
{
    if (project.cutting.processDamping > 0) {
        m_worn = std::make_unique<const Weakened>(project, 1 - margin);
        m_undamped = std::make_unique<const Weakened>(project, 0);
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

bool FlankGuard::leansOnDamping(Cut cut) const
{
    return m_undamped && m_undamped->solver.upTo(1.01 * cut.depth, cut.speed).chattersAt(cut.depth);
}

} // namespace stillcut
