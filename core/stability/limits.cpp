#include "core/stability/limits.h"

#include "core/numerics/parallel.h"
#include "core/stability/depth_scan.h"

#include <algorithm>

namespace stillcut {
namespace {

using Crossing = LinearLoop::Crossing;

/// The scans look this many times deeper than the depth that they are at.
constexpr double lookAhead = 3;

std::unique_ptr<LinearLoop> linearLoop(const RegenerativeLoop& loop, LoopGains gainsPerDepth, double reach,
                                       const Monitor& monitor)
{
    monitor.check();
    return (loop.cutters() == 1 ? singleCutterLoop : headLoop)(loop, gainsPerDepth, reach, monitor);
}

void setRobust(SpeedLimits& limits, const std::vector<Interval>& unsafe)
{
    if (!unsafe.empty()) {
        limits.robustDepth = unsafe.front().low;
    }
    if (!unsafe.empty() && std::isfinite(unsafe.front().high)) {
        limits.robustGap = {unsafe.front().high, unsafe.size() > 1 ? unsafe[1].low : infinity};
    }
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

/// The logarithmic distance from a depth to the nearest boundary. It is negative if that depth chatters.
double clearance(const std::vector<Interval>& unstable, double depth)
{
    double distance = infinity;
    bool chatters = false;
    for (const Interval& interval : unstable) {
        distance =
            std::min({distance, std::abs(std::log(interval.low / depth)), std::abs(std::log(interval.high / depth))});
        chatters = chatters || interval.contains(depth);
    }
    return chatters ? -distance : distance;
}

} // namespace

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
    return std::any_of(unstable.begin(), unstable.end(),
                       [=](const Interval& depths) { return depths.contains(depth); });
}

std::size_t SpeedLimits::boundariesBelow(double depth) const
{
    std::size_t count = 0;
    for (const Interval& depths : unstable) {
        count += (depths.low < depth ? 1 : 0) + (depths.high < depth ? 1 : 0);
    }
    return count;
}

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

LimitSolver::LimitSolver(const RegenerativeLoop& loop, const Monitor& monitor)
    : m_loop(loop), m_monitor(monitor.silent())
{
    m_monitor.check();
    const CuttingLaw& law = loop.law();
    if (const Project* family = loop.family()) {
        m_map = DepthMap::of(*family, family->operation.depth);
    }
    if (law.processDamping == 0 && (m_map || loop.family() == nullptr)) {
        const bool rescales = law.speedExponent != 0 || law.depthExponent != 0 || m_map;
        m_common = linearLoop(loop, {law.coefficient, 0}, noLimitBeyond(loop) * (rescales ? 1e4 : 1), m_monitor);
    }
}

SpeedLimits LimitSolver::at(SpindleSpeed speed, double ceiling) const
{
    if (m_loop.cutters() > 1) {
        return solve(speed, ceiling, noLimitBeyond(m_loop));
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
    if (m_common && m_map) {
        return mapped(speed, 0).robustDepth;
    }
    if (m_common) {
        const std::optional<double> depth = m_common->robustDepth();
        return depth ? std::optional(trueDepth(*depth, speed)) : std::nullopt;
    }
    if (!scans()) {
        return linearLoop(m_loop, m_loop.gainsPerDepth(speed), ceiling, m_monitor)->robustDepth();
    }
    SpeedLimits limits;
    setRobust(limits, scannedRobustDepths(speed, ceiling));
    return limits.robustDepth;
}

/// Looks for the lowest boundary as deep as `reach`, and for the others as deep as `ceiling`.
SpeedLimits LimitSolver::solve(SpindleSpeed speed, double ceiling, double reach) const
{
    m_monitor.check();
    if (m_common) {
        return m_map ? mapped(speed, ceiling) : rescaled(speed, ceiling);
    }
    if (scans()) {
        return scanned(speed, ceiling, reach);
    }
    return linearLimits(*linearLoop(m_loop, m_loop.gainsPerDepth(speed), reach, m_monitor), speed, ceiling);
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

SpeedLimits LimitSolver::mapped(SpindleSpeed speed, double ceiling) const
{
    const double speedFactor = m_loop.gainsPerDepth(speed).cutting / m_loop.law().coefficient;
    SpeedLimits linear = linearLimits(*m_common, speed, speedFactor * m_map->reach(ceiling));
    for (Interval& depths : linear.unstable) {
        depths = depths.scaled(1 / speedFactor);
    }
    SpeedLimits limits{speed, {}, {}, m_map->depthsFor(linear.unstable)};
    if (!limits.unstable.empty()) {
        limits.limit = {limits.unstable.front().low, linear.limit->frequency, linear.limit->lobe};
    }
    setRobust(limits, m_map->depthsFor({{linear.robustDepth.value_or(infinity) / speedFactor, infinity}}));
    return limits;
}

std::vector<Interval> LimitSolver::scannedRobustDepths(SpindleSpeed speed, double reach) const
{
    const auto robustClearance = [&](double depth) {
        const auto loop = m_loop.atDepth(depth);
        const auto frozen = linearLoop(*loop, loop->gainsPerDepth(Cut{speed, depth}), lookAhead * depth, m_monitor);
        return std::log(frozen->robustDepth().value_or(infinity) / depth);
    };
    return intervalsBetween(
        scanDepths(robustClearance, {m_loop.harmlessDepth(speed), reach}, m_loop.family() != nullptr ? 3 : 1));
}

/// Finds the limits where the parts of the loop grow differently with the depth. Each trial depth freezes the loop's
/// coefficients, and a boundary lies where that frozen, linear loop has one at the trial depth itself.
SpeedLimits LimitSolver::scanned(SpindleSpeed speed, double ceiling, double reach) const
{
    const auto crossingsAt = [&](double depth) {
        const auto loop = m_loop.atDepth(depth);
        return linearLoop(*loop, loop->gainsPerDepth(Cut{speed, depth}), lookAhead * depth, m_monitor)
            ->crossings(speed.period(), lookAhead * depth);
    };
    const auto trueClearance = [&](double depth) {
        return clearance(limitsFrom(crossingsAt(depth), speed).unstable, depth);
    };

    SpeedLimits limits{speed};
    setRobust(limits, scannedRobustDepths(speed, reach));
    if (!limits.robustDepth) {
        return limits;
    }
    const double start = std::max(0.999 * *limits.robustDepth, m_loop.harmlessDepth(speed));
    ceiling = std::max(ceiling, std::min(reach, 3 * start));
    std::vector<double> boundaries = scanDepths(trueClearance, {start, ceiling}, 64);
    if (boundaries.empty()) {
        boundaries = scanDepths(trueClearance, {ceiling, reach}, 1);
    }
    limits.unstable = intervalsBetween(boundaries);
    if (!boundaries.empty()) {
        const double depth = boundaries.front();
        // The boundary may be the tip of an island, which exists only from this depth on.
        const std::vector<Crossing> nearby = crossingsAt(depth * (1 + 1e-9));
        const auto nearest = std::min_element(nearby.begin(), nearby.end(), [=](const Crossing& a, const Crossing& b) {
            return std::abs(a.height * depth - 1) < std::abs(b.height * depth - 1);
        });
        limits.limit = ChatterLimit::at(depth, nearest == nearby.end() ? 0 : nearest->omega, speed);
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
