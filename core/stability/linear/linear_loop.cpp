#include "core/stability/linear/linear_loop.h"

#include "core/stability/slices/slice_method.h"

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

class DampedMethod : public LimitMethod {
public:
    using LimitMethod::LimitMethod;

    SpeedLimits search(SpindleSpeed speed, double ceiling, double reach, const Monitor& monitor) const override
    {
        return linearLimits(*linearLoop(m_loop, m_loop.gainsPerDepth(speed), reach, monitor), speed, ceiling);
    }

    std::optional<double> robustDepth(SpindleSpeed speed, double reach, const Monitor& monitor) const override
    {
        return linearLoop(m_loop, m_loop.gainsPerDepth(speed), reach, monitor)->robustDepth();
    }

    // One slice answers for a depth at all speeds nearby, where a linear loop serves one speed alone.

    std::vector<SpeedLimits> roughlyAt(const std::vector<double>& rpms, double ceiling, Roughness roughness,
                                       const Monitor& monitor) const override
    {
        return m_loop.hasOnePhase() ? sliceMethod(m_loop)->roughlyAt(rpms, ceiling, roughness, monitor)
                                    : LimitMethod::roughlyAt(rpms, ceiling, roughness, monitor);
    }

    bool chatters(Cut cut, const Monitor& monitor) const override
    {
        return m_loop.hasOnePhase() ? sliceMethod(m_loop)->chatters(cut, monitor) : LimitMethod::chatters(cut, monitor);
    }
};

class ScaledMethod : public LimitMethod {
public:
    ScaledMethod(const RegenerativeLoop& loop, const Monitor& monitor) : LimitMethod(loop), m_monitor(monitor.silent())
    {
    }

    SpeedLimits search(SpindleSpeed speed, double ceiling, double /*reach*/, const Monitor& /*monitor*/) const override
    {
        if (!hasExponents()) {
            return linearLimits(nominal(), speed, ceiling);
        }
        const double nominalCeiling =
            ceiling > 0 ? m_loop.gains({speed, ceiling}).cutting / m_loop.law().coefficient : 0;
        SpeedLimits limits = linearLimits(nominal(), speed, nominalCeiling);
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

    std::optional<double> robustDepth(SpindleSpeed speed, double /*reach*/, const Monitor& /*monitor*/) const override
    {
        const std::optional<double> depth = nominal().robustDepth();
        return depth ? std::optional(trueDepth(*depth, speed)) : std::nullopt;
    }

    /// The locus of one cutter answers sooner than a count of the roots.
    bool chatters(Cut cut, const Monitor& monitor) const override
    {
        return m_loop.cutters() == 1
                   ? once(cut.speed, 1.05 * cut.depth, 1.05 * cut.depth, monitor).chattersAt(cut.depth)
                   : LimitMethod::chatters(cut, monitor);
    }

private:
    [[nodiscard]] bool hasExponents() const
    {
        return m_loop.law().speedExponent != 0 || m_loop.law().depthExponent != 0;
    }

    /// The linear loop with the coefficient of the reference speed and depth.
    [[nodiscard]] const LinearLoop& nominal() const
    {
        return *m_nominal.get([this] {
            const double reach = noLimitBeyond(m_loop) * (hasExponents() ? 1e4 : 1);
            return linearLoop(m_loop, {m_loop.law().coefficient, 0}, reach, m_monitor);
        });
    }

    /// The depth at which the true loop has the gain that the nominal one has at `depth`.
    [[nodiscard]] double trueDepth(double depth, SpindleSpeed speed) const
    {
        constexpr double unit = CuttingLaw::referenceDepth;
        const CuttingLaw& law = m_loop.law();
        const double speedFactor = m_loop.gainsPerDepth(speed).cutting / law.coefficient;
        return unit * std::pow(depth / (speedFactor * unit), 1 / (1 + law.depthExponent));
    }

    Monitor m_monitor;
    Lazy<std::unique_ptr<LinearLoop>> m_nominal;
};

} // namespace

/// Follows the count of unstable roots down the list of boundaries, and notes where it leaves and regains zero.
SpeedLimits limitsFrom(std::vector<Crossing> crossings, SpindleSpeed speed)
{
    std::ranges::sort(crossings, [](const Crossing& a, const Crossing& b) { return a.height > b.height; });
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

std::unique_ptr<LimitMethod> scaledMethod(const RegenerativeLoop& loop, const Monitor& monitor)
{
    return std::make_unique<ScaledMethod>(loop, monitor);
}

std::unique_ptr<LimitMethod> dampedMethod(const RegenerativeLoop& loop)
{
    return std::make_unique<DampedMethod>(loop);
}

} // namespace stillcut
