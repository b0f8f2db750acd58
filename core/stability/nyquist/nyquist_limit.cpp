#include "core/stability/nyquist/nyquist_limit.h"

#include "core/numerics/roots.h"
#include "core/stability/loop/root_count.h"
#include "core/stability/nyquist/nyquist.h"

namespace stillcut {
namespace {

/// The boundary between a stable and an unstable depth, by bisection on the root count.
ChatterLimit countedLimit(const RegenerativeLoop& loop, SpindleSpeed speed, Interval depths, const Monitor& monitor)
{
    while (depths.width() > 1e-9 * depths.high) {
        const double middle = depths.at(0.5);
        (unstableRoots(loop, {speed, middle}, monitor) == 0 ? depths.low : depths.high) = middle;
    }
    const NyquistMargins margins = NyquistCurve(loop, {speed, depths.high}, monitor).margins();
    const auto& critical = margins.gainCrossover ? margins.gainCrossover : margins.phaseCrossover;
    return ChatterLimit::at(depths.high, critical ? twoPi * critical->frequency : 0, speed);
}

class NyquistMethod : public LimitMethod {
public:
    NyquistMethod(const RegenerativeLoop& loop, std::unique_ptr<LimitMethod> direct)
        : LimitMethod(loop), m_direct(std::move(direct))
    {
    }

    /// The algorithm has no ceiling, and ends at the first boundary.
    SpeedLimits search(SpindleSpeed speed, double /*ceiling*/, double /*reach*/, const Monitor& monitor) const override
    {
        SpeedLimits limits = m_direct->at(speed, 0, monitor);
        limits.limit = limits.robustDepth ? nyquistLimit(m_loop, speed, monitor) : std::nullopt;
        limits.unstable.clear();
        if (limits.limit) {
            limits.unstable.push_back({limits.limit->depth, infinity});
        }
        return limits;
    }

    SpeedLimits at(SpindleSpeed speed, double ceiling, const Monitor& monitor) const override
    {
        return search(speed, ceiling, ceiling, monitor);
    }

    std::optional<double> robustDepth(SpindleSpeed speed, double reach, const Monitor& monitor) const override
    {
        return m_direct->robustDepth(speed, reach, monitor);
    }

private:
    std::unique_ptr<LimitMethod> m_direct;
};

} // namespace

std::optional<ChatterLimit> nyquistLimit(const RegenerativeLoop& loop, SpindleSpeed speed, const Monitor& monitor)
{
    double frequency = 0;
    const auto excess = [&](double depth) {
        const auto crossover = NyquistCurve(loop, {speed, depth}, monitor).phaseCrossover();
        frequency = crossover ? crossover->frequency : 0;
        return (crossover ? magnitude(crossover->value) : 0) - 1;
    };

    Evaluation stable{loop.harmlessDepth(speed), 0};
    stable.value = excess(stable.x);
    // With an edge no depth is sure to be harmless.
    if (loop.hasEdge() && unstableRoots(loop, {speed, stable.x}, monitor) != 0) {
        return ChatterLimit::at(stable.x, twoPi * frequency, speed);
    }
    while (stable.x < noLimitBeyond(loop)) {
        // |L| tends to 1 in a very deep cut, where correcting the depth by 1/|L| would hardly change it.
        const double leastStep = stable.x < deepestCut ? 1.005 : 1.2;
        const double correction = stable.value < 0 ? 1 / (1 + stable.value) : 1.02;
        const double depth = stable.x * std::clamp(correction, leastStep, 1.25);
        const Evaluation next{depth, excess(depth)};
        const bool reachedOne = stable.value < 0 && next.value >= 0;
        if (reachedOne) {
            const double limit = findRoot(excess, stable, next, 1e-12);
            if (std::abs(excess(limit)) < 1e-8 && unstableRoots(loop, {speed, limit * (1 - 1e-6)}, monitor) == 0) {
                return ChatterLimit::at(limit, twoPi * frequency, speed);
            }
        }
        const bool criterionHolds = next.value < 0 && unstableOpenLoopPoles(loop, {speed, depth}, monitor) == 0;
        if (!criterionHolds && unstableRoots(loop, {speed, depth}, monitor) != 0) {
            return countedLimit(loop, speed, {stable.x, depth}, monitor);
        }
        stable = next;
    }
    return std::nullopt;
}

std::unique_ptr<LimitMethod> nyquistMethod(const RegenerativeLoop& loop, std::unique_ptr<LimitMethod> direct)
{
    return std::make_unique<NyquistMethod>(loop, std::move(direct));
}

} // namespace stillcut
