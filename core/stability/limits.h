#pragma once

#include "core/numerics/monitor.h"
#include "core/stability/depth_map.h"
#include "core/stability/linear_loop.h"

#include <optional>
#include <vector>

namespace stillcut {

/// The greatest depth that a project may ask about, in metres.
inline constexpr double deepestCut = 1;

/// A limit beyond this depth is reported as none. The search for a head, or with tool geometry, costs more the deeper
/// it goes.
[[nodiscard]] inline double noLimitBeyond(const RegenerativeLoop& loop)
{
    return loop.cutters() == 1 && loop.family() == nullptr ? 1e6 : 2 * deepestCut;
}

struct ChatterLimit {
    double depth = 0;
    double frequency = 0; ///< Of the chatter that starts there.
    int lobe = 0;         ///< Whole chatter waves per revolution.

    [[nodiscard]] static ChatterLimit at(double depth, double omega, SpindleSpeed speed)
    {
        return {depth, omega / twoPi, static_cast<int>(omega / twoPi * speed.period())};
    }
};

/// Which depths chatter at one speed.
struct SpeedLimits {
    SpindleSpeed speed;
    /// The least depth that chatters, if any does.
    std::optional<ChatterLimit> limit;
    /// The least depth that would chatter if the phase between successive waves were the worst possible.
    std::optional<double> robustDepth;
    /// The depths that chatter, in rising order. One that is still open at the ceiling of the search has no upper end.
    std::vector<Interval> unstable;
    /// With tool geometry: deeper cuts that are stable again whatever the phase.
    std::optional<Interval> robustGap;

    [[nodiscard]] bool chattersAt(double depth) const;
    [[nodiscard]] std::size_t boundariesBelow(double depth) const;
    /// The depths that would chatter at the worst phase.
    [[nodiscard]] std::vector<Interval> robustlyUnstable() const;
};

/// The limit and the unstable depths that a loop's crossings give. The robust limit is left empty.
[[nodiscard]] SpeedLimits limitsFrom(std::vector<LinearLoop::Crossing> crossings, SpindleSpeed speed);

/// Finds the exact stability boundaries at any speed. Safe to share between threads.
class LimitSolver {
public:
    /// The loop must outlive the solver. Once the monitor asks for a stop, this and every search throw Cancelled.
    explicit LimitSolver(const RegenerativeLoop& loop, const Monitor& monitor = {});

    /// The lowest boundary wherever it lies, and every other up to `ceiling` at least. For a single cutter that is
    /// always the deepest cut, and for a head three times its robust limit.
    [[nodiscard]] SpeedLimits at(SpindleSpeed speed, double ceiling = 0) const;
    /// The boundaries up to `ceiling`. A limit that lies deeper may be reported as none. That is quicker with process
    /// damping.
    [[nodiscard]] SpeedLimits upTo(double ceiling, SpindleSpeed speed) const;
    /// The robust limit alone. It may be reported as none if it lies deeper than `ceiling`.
    [[nodiscard]] std::optional<double> robustDepth(SpindleSpeed speed, double ceiling) const;

private:
    /// The depth at which the true loop has the gain that the common one has at `depth`.
    [[nodiscard]] double trueDepth(double depth, SpindleSpeed speed) const;
    /// The limits from the common loop, where speed and depth change the coefficient by a power law at most.
    [[nodiscard]] SpeedLimits rescaled(SpindleSpeed speed, double ceiling) const;
    /// The limits from the common loop, where tool geometry changes the strength of the loop but not its shape.
    [[nodiscard]] SpeedLimits mapped(SpindleSpeed speed, double ceiling) const;
    /// Whether, without a common loop, the boundaries must be found by trying depth after depth.
    [[nodiscard]] bool scans() const { return m_loop.family() != nullptr || m_loop.law().depthExponent != 0; }
    /// The depths that would chatter at the worst phase.
    [[nodiscard]] std::vector<Interval> scannedRobustDepths(SpindleSpeed speed, double reach) const;
    [[nodiscard]] SpeedLimits scanned(SpindleSpeed speed, double ceiling, double reach) const;
    [[nodiscard]] SpeedLimits solve(SpindleSpeed speed, double ceiling, double reach) const;

    const RegenerativeLoop& m_loop;
    Monitor m_monitor;
    /// Without process damping, speed and depth only scale B, and one linear loop serves them all.
    std::unique_ptr<LinearLoop> m_common;
    std::optional<DepthMap> m_map; ///< From the true depths to those of the common loop, with tool geometry.
};

/// LimitSolver::at for each speed, in parallel.
[[nodiscard]] std::vector<SpeedLimits> limitsAt(const RegenerativeLoop& loop, const std::vector<double>& rpms,
                                                const Monitor& monitor = {});

} // namespace stillcut
