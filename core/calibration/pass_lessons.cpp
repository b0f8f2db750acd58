#include "core/calibration/pass_lessons.h"

#include "core/calibration/set_up_record.h"

namespace stillcut {

struct PassLessons::Tested {
    Tested(const Project& project, const Monitor& monitor) : loop(project), solver(loop, monitor) {}

    RegenerativeLoop loop;
    LimitSolver solver;
};

PassLessons::PassLessons(const Project& project, const Monitor& monitor, bool bendsElsewhere)
    : m_learnt(project, monitor), m_setAside(setAsideOf(project))
{
    // In facing and grooving, one spindle speed gives another cutting speed at each place.
    if (any() && (bendsElsewhere || project.workpiece.shaft ||
                  (project.operation.runsRadially() && project.cutting.dependsOnSpeed()))) {
        m_tested = std::make_shared<const Tested>(project, monitor);
    }
}

std::vector<Interval> PassLessons::riskyDepths(Interval rpm, double risk, const Monitor& monitor) const
{
    if (!any()) {
        return {};
    }
    if (m_tested) {
        SpeedLimits limits = m_tested->solver.upTo(usualCeiling, {rpm.at(0.5)});
        // The tests are compared with the model's worst phase, since a lobe elsewhere is no news.
        limits.unstable = limits.robustlyUnstable();
        if (!leastDepthBeyond(limits, m_learnt.riskyDepths(rpm, evenChance, monitor))) {
            return m_learnt.model().error()->shownToChatter(rpm);
        }
    }
    return m_learnt.riskyDepths(rpm, risk, monitor);
}

void PassLessons::applyTo(std::vector<Interval>& unsafe, Interval rpm, double risk, const Monitor& monitor) const
{
    if (!any()) {
        return;
    }
    std::vector<Interval> depths = riskyDepths(rpm, risk, monitor);
    if (!replaceModel()) {
        depths.insert(depths.end(), unsafe.begin(), unsafe.end());
    }
    unsafe = joined(std::move(depths));
}

std::optional<double> leastDepthBeyond(const SpeedLimits& limits, const std::vector<Interval>& learnt)
{
    constexpr double agreement = 1.05;
    for (const Interval depths : learnt) {
        double from = depths.low;
        for (const Interval known : limits.unstable) {
            from = known.low <= agreement * from ? std::max(from, known.high) : from;
        }
        if (agreement * from < depths.high) {
            return from;
        }
    }
    return std::nullopt;
}

} // namespace stillcut
