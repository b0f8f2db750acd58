#include "core/stability/scan/head_scan.h"

#include "core/stability/linear/depth_scan.h"
#include "core/stability/linear/eigenvalue_scan.h"
#include "core/stability/loop/root_count.h"

namespace stillcut {
namespace {

/// The scan looks this many times deeper than the depth that it is at.
constexpr double lookAhead = 2;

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

/// The depths up to `reach` that would chatter at the worst phases.
std::vector<Interval> scanRobustDepths(const RegenerativeLoop& loop, SpindleSpeed speed, double reach,
                                       const Monitor& monitor)
{
    const auto robustClearance = [&](double depth) {
        // A small gain proves nothing for a cut that is unstable even without regeneration.
        if (unstableOpenLoopPoles(loop, {speed, depth}, monitor) != 0) {
            return -1.0;
        }
        const auto here = loop.atDepth(depth);
        const LoopGains gains = here->gainsPerDepth(Cut{speed, depth});
        return -std::log(peakGain(*here, gains, FrequencyBands(*here, gains, 3, monitor), depth, monitor));
    };
    // The worst gain is only an upper bound, so every depth beyond the first unsafe one counts as unsafe too.
    return intervalsBetween(scanDepths(robustClearance, {loop.harmlessDepth(speed), reach}, 1));
}

class ScanMethod : public LimitMethod {
public:
    using LimitMethod::LimitMethod;

    SpeedLimits search(SpindleSpeed speed, double ceiling, double reach, const Monitor& monitor) const override;

    std::optional<double> robustDepth(SpindleSpeed speed, double reach, const Monitor& monitor) const override
    {
        const std::vector<Interval> unsafe = unsafeDepths(speed, reach, monitor);
        return unsafe.empty() ? std::nullopt : std::optional(unsafe.front().low);
    }

private:
    [[nodiscard]] std::vector<Interval> unsafeDepths(SpindleSpeed speed, double reach, const Monitor& monitor) const
    {
        if (m_loop.dependsOnSpeed()) {
            return scanRobustDepths(m_loop, speed, reach, monitor);
        }
        return m_unsafe.get([&] { return scanRobustDepths(m_loop, speed, noLimitBeyond(m_loop), monitor); });
    }

    Lazy<std::vector<Interval>> m_unsafe; ///< These serve every speed, unless the gains change with it.
};

SpeedLimits ScanMethod::search(SpindleSpeed speed, double ceiling, double reach, const Monitor& monitor) const
{
    const std::vector<Interval> unsafe = unsafeDepths(speed, reach, monitor);
    const auto crossingsAt = [&](double depth) {
        const auto here = m_loop.atDepth(depth);
        const LoopGains gains = here->gainsPerDepth(Cut{speed, depth});
        return eigenvalueCrossings(*here, gains, FrequencyBands(*here, gains, 3, monitor), {speed.period()},
                                   lookAhead * depth, monitor);
    };
    const auto trueClearance = [&](double depth) {
        return clearance(limitsFrom(crossingsAt(depth), speed).unstable, depth);
    };

    SpeedLimits limits{speed};
    if (unsafe.empty() || unsafe.front().low > reach) {
        return limits;
    }
    const double start = std::max(0.999 * unsafe.front().low, m_loop.harmlessDepth(speed));
    ceiling = std::max(ceiling, std::min(reach, 3 * start));
    std::vector<double> boundaries = scanDepths(trueClearance, {start, ceiling}, 64);
    if (boundaries.empty()) {
        boundaries = scanDepths(trueClearance, {ceiling, reach}, 1);
    }
    limits.unstable = intervalsBetween(boundaries);
    limits.setRobust(unsafe);
    if (!boundaries.empty()) {
        const double depth = boundaries.front();
        // The boundary may be the tip of an island, which exists only from this depth on.
        const std::vector<LinearLoop::Crossing> nearby = crossingsAt(depth * (1 + 1e-9));
        const auto nearest = std::ranges::min_element(nearby, [=](const auto& a, const auto& b) {
            return std::abs(a.height * depth - 1) < std::abs(b.height * depth - 1);
        });
        limits.limit = ChatterLimit::at(depth, nearest == nearby.end() ? 0 : nearest->omega, speed);
    }
    return limits;
}

} // namespace

std::unique_ptr<LimitMethod> scanMethod(const RegenerativeLoop& loop)
{
    return std::make_unique<ScanMethod>(loop);
}

} // namespace stillcut
