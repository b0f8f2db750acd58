#include "core/stability/limits/limits.h"

#include "core/numerics/parallel.h"
#include "core/stability/bisection/subdivision.h"
#include "core/stability/linear/linear_loop.h"
#include "core/stability/nyquist/nyquist_limit.h"
#include "core/stability/scan/head_scan.h"
#include "core/stability/slices/slice_method.h"

namespace stillcut {
namespace {

bool isLinearInDepth(const RegenerativeLoop& loop)
{
    // Without process damping, a depth exponent only rescales the depth.
    return !loop.hasEdge() && (loop.dynamics().processDamping == 0 || loop.law().depthExponent == 0);
}

} // namespace

bool isCostly(const RegenerativeLoop& loop)
{
    return loop.cutters() > 1 || loop.dynamics().processDamping > 0 || loop.hasEdge();
}

bool speedsShareCost(const RegenerativeLoop& loop)
{
    return loop.hasOnePhase() && isCostly(loop);
}

bool scansDepths(const RegenerativeLoop& loop)
{
    return !loop.hasOnePhase() && !isLinearInDepth(loop);
}

std::unique_ptr<LimitMethod> limitMethod(const RegenerativeLoop& loop, const Monitor& monitor, LimitAlgorithm algorithm)
{
    switch (algorithm) {
    case LimitAlgorithm::Nyquist:
        return nyquistMethod(loop, limitMethod(loop, monitor));
    case LimitAlgorithm::Bisection:
        return bisectionMethod(loop, limitMethod(loop, monitor));
    case LimitAlgorithm::Direct:
        break;
    }
    if (loop.hasOnePhase() && (loop.cutters() > 1 || !isLinearInDepth(loop))) {
        return sliceMethod(loop);
    }
    if (scansDepths(loop)) {
        return scanMethod(loop);
    }
    return loop.dynamics().processDamping == 0 ? scaledMethod(loop, monitor) : dampedMethod(loop);
}

LimitSolver::LimitSolver(const RegenerativeLoop& loop, const Monitor& monitor, LimitAlgorithm algorithm)
    : m_monitor(monitor.silent()), m_method(limitMethod(loop, m_monitor, algorithm))
{
    m_monitor.check();
}

SpeedLimits LimitSolver::at(SpindleSpeed speed, double ceiling) const
{
    m_monitor.check();
    return m_method->at(speed, ceiling, m_monitor);
}

SpeedLimits LimitSolver::upTo(double ceiling, SpindleSpeed speed) const
{
    m_monitor.check();
    return m_method->search(speed, ceiling, ceiling, m_monitor);
}

std::optional<double> LimitSolver::robustDepth(SpindleSpeed speed, double ceiling) const
{
    m_monitor.check();
    return m_method->robustDepth(speed, ceiling, m_monitor);
}

std::vector<SpeedLimits> limitsAt(const RegenerativeLoop& loop, const std::vector<double>& rpms, const Monitor& monitor,
                                  LimitAlgorithm algorithm)
{
    const LimitSolver solver(loop, monitor, algorithm);
    std::vector<SpeedLimits> limits(rpms.size());
    parallelFor(rpms.size(), monitor, [&](std::size_t i) { limits[i] = solver.at({rpms[i]}); });
    return limits;
}

} // namespace stillcut
