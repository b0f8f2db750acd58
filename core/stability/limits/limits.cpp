#include "core/stability/limits/limits.h"

#include "core/numerics/parallel.h"
#include "core/stability/limits/head_scan.h"

#include <algorithm>

namespace stillcut {
namespace {

using Crossing = LinearLoop::Crossing;

std::unique_ptr<LinearLoop> linearLoop(const RegenerativeLoop& loop, LoopGains gainsPerDepth, double reach,
                                       const Monitor& monitor)
{
    monitor.check();
    return (loop.cutters() == 1 ? singleCutterLoop : headLoop)(loop, gainsPerDepth, reach, monitor);
}

SpeedLimits linearLimits(const LinearLoop& loop, SpindleSpeed speed, double ceiling)
{
    SpeedLimits limits = limitsFrom(loop.crossings(speed.period(), ceiling), speed);
    limits.robustDepth = loop.robustDepth();
    if (limits.limit) {
        limits.robustDepth = std::min(*limits.robustDepth, limits.limit->depth);
    }
    return limits;
}

} // namespace

/// Follows the count of unstable roots down the list of boundaries, and notes where it leaves and regains zero.
SpeedLimits limitsFrom(std::vector<Crossing> crossings, SpindleSpeed speed)
{
    std::sort(crossings.begin(), crossings.end(),
              [](const Crossing& a, const Crossing& b) { return a.height > b.height; });
    SpeedLimits limits{speed};
    if (!crossings.empty()) {
        limits.limit = ChatterLimit::at(1 / crossings.front().height, crossings.front().omega, speed);
    }
    int pairs = 0;
    for (const Crossing& crossing : crossings) {
        if (pairs == 0) {
            limits.unstable.push_back({1 / crossing.height, infinity});
        }
        pairs += crossing.direction;
        if (pairs == 0) {
            limits.unstable.back().high = 1 / crossing.height;
        }
    }
    return limits;
}

bool isSliced(const RegenerativeLoop& loop)
{
    const CuttingLaw& law = loop.law();
    return loop.hasOnePhase() &&
           (loop.cutters() > 1 || loop.hasEdge() || (law.processDamping != 0 && law.depthExponent != 0));
}

LimitSolver::LimitSolver(const RegenerativeLoop& loop, const Monitor& monitor)
    : m_loop(loop), m_monitor(monitor.silent())
{
    m_monitor.check();
    const CuttingLaw& law = loop.law();
    if (isSliced(loop)) {
        m_sliced = std::make_unique<const SlicedLimits>(loop);
    } else if (law.processDamping == 0 && !loop.hasEdge()) {
        const bool rescales = law.speedExponent != 0 || law.depthExponent != 0;
        m_common = linearLoop(loop, {law.coefficient, 0}, noLimitBeyond(loop) * (rescales ? 1e4 : 1), m_monitor);
    }
}

SpeedLimits LimitSolver::at(SpindleSpeed speed, double ceiling) const
{
    if (m_loop.hasEdge() || m_loop.cutters() > 1) {
        return solve(speed, m_sliced ? std::max(ceiling, usualCeiling) : ceiling, noLimitBeyond(m_loop));
    }
    ceiling = std::max(ceiling, deepestCut);
    SpeedLimits limits = solve(speed, ceiling, ceiling);
    return limits.limit || m_common ? limits : solve(speed, ceiling, noLimitBeyond(m_loop));
}

SpeedLimits LimitSolver::upTo(double ceiling, SpindleSpeed speed) const
{
    return solve(speed, ceiling, ceiling);
}

std::optional<double> LimitSolver::robustDepth(SpindleSpeed speed, double ceiling) const
{
    m_monitor.check();
    if (m_sliced) {
        return m_sliced->robustDepth(speed, ceiling, m_monitor);
    }
    if (m_common) {
        const std::optional<double> depth = m_common->robustDepth();
        return depth ? std::optional(trueDepth(*depth, speed)) : std::nullopt;
    }
    if (!scans()) {
        return linearLoop(m_loop, m_loop.gainsPerDepth(speed), ceiling, m_monitor)->robustDepth();
    }
    const std::vector<Interval> unsafe = scannedRobustDepths(speed, ceiling);
    return unsafe.empty() ? std::nullopt : std::optional(unsafe.front().low);
}

/// Looks for the lowest boundary as deep as `reach`, and for the others as deep as `ceiling`.
SpeedLimits LimitSolver::solve(SpindleSpeed speed, double ceiling, double reach) const
{
    m_monitor.check();
    if (m_sliced) {
        return m_sliced->at(speed, ceiling, reach, m_monitor);
    }
    if (m_common) {
        return rescaled(speed, ceiling);
    }
    if (scans()) {
        return scannedLimits(m_loop, speed, scannedRobustDepths(speed, reach), ceiling, reach, m_monitor);
    }
    return linearLimits(*linearLoop(m_loop, m_loop.gainsPerDepth(speed), reach, m_monitor), speed, ceiling);
}

bool LimitSolver::scans() const
{
    return m_loop.hasEdge() || m_loop.law().depthExponent != 0;
}

std::vector<Interval> LimitSolver::scannedRobustDepths(SpindleSpeed speed, double reach) const
{
    if (m_loop.dependsOnSpeed()) {
        return scanRobustDepths(m_loop, speed, reach, m_monitor);
    }
    return m_scannedRobust.get([&] { return scanRobustDepths(m_loop, speed, noLimitBeyond(m_loop), m_monitor); });
}

double LimitSolver::trueDepth(double depth, SpindleSpeed speed) const
{
    constexpr double unit = CuttingLaw::referenceDepth;
    const CuttingLaw& law = m_loop.law();
    const double speedFactor = m_loop.gainsPerDepth(speed).cutting / law.coefficient;
    return unit * std::pow(depth / (speedFactor * unit), 1 / (1 + law.depthExponent));
}

SpeedLimits LimitSolver::rescaled(SpindleSpeed speed, double ceiling) const
{
    const CuttingLaw& law = m_loop.law();
    if (law.speedExponent == 0 && law.depthExponent == 0) {
        return linearLimits(*m_common, speed, ceiling);
    }
    const double nominalCeiling = ceiling > 0 ? m_loop.gains({speed, ceiling}).cutting / law.coefficient : 0;
    SpeedLimits limits = linearLimits(*m_common, speed, nominalCeiling);
    if (limits.limit) {
        limits.limit->depth = trueDepth(limits.limit->depth, speed);
    }
    if (limits.robustDepth) {
        limits.robustDepth = trueDepth(*limits.robustDepth, speed);
    }
    for (Interval& depths : limits.unstable) {
        depths = {trueDepth(depths.low, speed), trueDepth(depths.high, speed)};
    }
    return limits;
}

std::vector<SpeedLimits> limitsAt(const RegenerativeLoop& loop, const std::vector<double>& rpms, const Monitor& monitor)
{
    const LimitSolver solver(loop, monitor);
    std::vector<SpeedLimits> limits(rpms.size());
    parallelFor(rpms.size(), monitor, [&](std::size_t i) { limits[i] = solver.at({rpms[i]}); });
    return limits;
}

} // namespace stillcut
