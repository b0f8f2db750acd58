#include "core/planning/depth_finder.h"

#include "core/assessment/insert_limits.h"

namespace stillcut {
namespace {

void appendDepths(std::vector<Interval>& all, const std::vector<Interval>& more)
{
    all.insert(all.end(), more.begin(), more.end());
}

} // namespace

DepthFinder::DepthFinder(const Project& project, const Monitor& monitor)
    : m_assessor(project, monitor), m_monitor(monitor.silent()), m_margin(project.planning.recommendationMargin()),
      m_guard(m_assessor.loop().structure().project(), m_margin, project.isEstimated(), monitor)
{
    if (project.planning.risk) {
        m_risk = riskModelOf(project, m_monitor);
    }
}

SpeedColumn DepthFinder::outline(double rpm) const
{
    return outline(rpm, m_assessor.loads().depthCap({rpm}));
}

bool DepthFinder::keepsClear(Cut cut) const
{
    SpeedColumn column = outline(cut.speed.rpm, {cut.depth});
    complete(column);
    return allows(column, cut.depth);
}

SpeedColumn DepthFinder::outline(double rpm, DepthCap cap) const
{
    SpeedColumn column{rpm, cap};
    const Project& project = m_assessor.project();
    if (const LearntLimits& learnt = m_assessor.learnt(); learnt.any()) {
        column.distant = m_assessor.learntChatter({rpm});
        // A given risk is settled exactly once the column is completed, so the ladder must not be stricter than it.
        const double risk = project.planning.risk ? 1.3 * *project.planning.risk + 0.01 : plannedChance;
        column.forbidden = learnt.riskyDepths({rpm, rpm}, risk, m_monitor);
    } else {
        const SpeedLimits limits = m_assessor.solver().upTo(ceilingOf(column), {rpm});
        column.distant = project.isEstimated() ? limits.robustlyUnstable() : limits.unstable;
    }
    m_guard.widen(column.distant, {rpm}, ceilingOf(column));
    findDeepest(column);
    return column;
}

void DepthFinder::complete(SpeedColumn& column) const
{
    if (std::exchange(column.complete, true)) {
        return;
    }
    const Project& project = m_assessor.project();
    const SpindleSpeed speed{column.rpm};
    const double reach = 1.01 * column.cap.depth;
    appendDepths(column.forbidden, m_assessor.chatterNear(speed, reach));
    std::vector<Interval> uncertain;
    if (const double spread = project.uncertainty.value_or(Uncertainty()).frequency;
        spread > 0 && !project.isEstimated() && !m_assessor.learnt().any()) {
        uncertain = m_assessor.unstableNear(speed, spread, ceilingOf(column));
    }
    if (m_risk) {
        appendDepths(column.forbidden, m_risk->riskyDepths(speed, *project.planning.risk, reach, m_monitor));
    }
    if (!uncertain.empty()) {
        m_guard.widen(uncertain, speed, ceilingOf(column));
        appendDepths(column.distant, uncertain);
    }
    findDeepest(column);
}

SpeedColumn DepthFinder::column(double rpm) const
{
    SpeedColumn whole = outline(rpm);
    complete(whole);
    return whole;
}

bool DepthFinder::allows(const SpeedColumn& column, double depth) const
{
    return depth > 0 && depth >= lightestProposal(m_assessor.project()) * (1 - 1e-12) &&
           depth <= column.cap.depth * (1 + 1e-12) && isClearOf(column.distant, m_margin, depth) &&
           isClearOf(column.forbidden, 0, depth);
}

std::vector<double> DepthFinder::edges(const SpeedColumn& column) const
{
    std::vector<double> depths{roundedDown(column.cap.depth)};
    const auto addAround = [&](const std::vector<Interval>& bands, double margin) {
        for (const Interval band : bands) {
            depths.push_back(roundedDown((1 - margin) * band.low * (1 - 1e-9)));
            depths.push_back(roundedUp(band.high / (1 - margin) * (1 + 1e-9)));
        }
    };
    addAround(column.distant, m_margin);
    addAround(column.forbidden, 0);
    std::erase_if(depths, [&](double depth) { return !allows(column, depth); });
    return depths;
}

void DepthFinder::findDeepest(SpeedColumn& column) const
{
    const std::vector<double> depths = edges(column);
    column.deepest = depths.empty() ? std::nullopt : std::optional(*std::max_element(depths.begin(), depths.end()));
}

std::optional<Proposal> DepthFinder::propose(const SpeedColumn& column, double depth, Chance chance) const
{
    const Cut cut{{column.rpm}, depth};
    // The chance of chatter is costly, and cannot turn a cut that is refused into one that is not.
    Assessment assessment = m_assessor.assess(cut, Chance::ForStatus);
    if (!m_assessor.mayPropose(assessment)) {
        return std::nullopt;
    }
    m_assessor.addChance(assessment, chance);
    return Proposal{column.rpm, depth, removalRate(m_assessor.project(), cut),
                    depth == roundedDown(column.cap.depth) ? column.cap.bound : Bound::Chatter, std::move(assessment)};
}

} // namespace stillcut
