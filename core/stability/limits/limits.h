#pragma once

#include "core/numerics/monitor.h"
#include "core/stability/linear/linear_loop.h"
#include "core/stability/slices/sliced_limits.h"

#include <optional>
#include <vector>

namespace stillcut {

/// The greatest depth that a project may ask about, in metres.
inline constexpr double deepestCut = 1;

/// Unless more is asked for, a head or a loop with an edge is searched this far for boundaries beyond its
/// first. No insert cuts half as deep.
inline constexpr double usualCeiling = 0.1;

/// A limit beyond this depth is reported as none. The search for a head, or with tool geometry, costs more the deeper
/// it goes.
[[nodiscard]] inline double noLimitBeyond(const RegenerativeLoop& loop)
{
    return loop.cutters() == 1 && !loop.hasEdge() ? 1e6 : 2 * deepestCut;
}

/// Whether the limits of this loop are found from its slices at many depths.
[[nodiscard]] bool isSliced(const RegenerativeLoop& loop);

/// The limit and the unstable depths that a loop's crossings give. The robust limit is left empty.
[[nodiscard]] SpeedLimits limitsFrom(std::vector<LinearLoop::Crossing> crossings, SpindleSpeed speed);

/// Finds the exact stability boundaries at any speed. Safe to share between threads.
class LimitSolver {
public:
    /// The loop must outlive the solver. Once the monitor asks for a stop, this and every search throw Cancelled.
    explicit LimitSolver(const RegenerativeLoop& loop, const Monitor& monitor = {});

    /// The lowest boundary wherever it lies, and every other up to `ceiling` and to the usual ceiling at least. Only
    /// coupled cutters at uneven gaps, which are costly, end sooner, at three times their robust limit.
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
    /// Whether the loop is a head whose boundaries must be found by trying depth after depth at each speed.
    [[nodiscard]] bool scans() const;
    [[nodiscard]] std::vector<Interval> scannedRobustDepths(SpindleSpeed speed, double reach) const;
    [[nodiscard]] SpeedLimits solve(SpindleSpeed speed, double ceiling, double reach) const;

    const RegenerativeLoop& m_loop;
    Monitor m_monitor;
    /// Without process damping, speed and depth only scale B, and one linear loop serves them all.
    std::unique_ptr<LinearLoop> m_common;
    std::unique_ptr<const SlicedLimits> m_sliced;
    /// The depths that chatter at the worst phase, for a head that is scanned and whose gains do not change with speed.
    Lazy<std::vector<Interval>> m_scannedRobust;
};

/// LimitSolver::at for each speed, in parallel.
[[nodiscard]] std::vector<SpeedLimits> limitsAt(const RegenerativeLoop& loop, const std::vector<double>& rpms,
                                                const Monitor& monitor = {});

} // namespace stillcut
