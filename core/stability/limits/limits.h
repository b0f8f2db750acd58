#pragma once

#include "core/stability/loop/limit_method.h"

namespace stillcut {

/// What the user may choose to find the limits by. All give the same limit, and the last two serve to check the first.
enum class LimitAlgorithm { Direct, Nyquist, Bisection };

/// The method that suits the loop. The monitor stops the work that the method keeps from one question to the next.
[[nodiscard]] std::unique_ptr<LimitMethod> limitMethod(const RegenerativeLoop& loop, const Monitor& monitor = {},
                                                       LimitAlgorithm algorithm = LimitAlgorithm::Direct);

// What the limits of a loop cost, for callers that choose how many speeds or samples to take.

/// Whether the limits at one speed cost about ten times as much as those of a plain single cutter.
[[nodiscard]] bool isCostly(const RegenerativeLoop& loop);
/// Whether a loop is costly, but its rough limits share most of the work, so that many speeds cost little more
/// than one.
[[nodiscard]] bool speedsShareCost(const RegenerativeLoop& loop);
/// Whether each speed needs a search over the depth with nothing to share, which is costlier still.
[[nodiscard]] bool scansDepths(const RegenerativeLoop& loop);

/// Finds the exact stability boundaries at any speed. Safe to share between threads.
class LimitSolver {
public:
    /// The loop must outlive the solver. Once the monitor asks for a stop, this and every search throw Cancelled.
    explicit LimitSolver(const RegenerativeLoop& loop, const Monitor& monitor = {},
                         LimitAlgorithm algorithm = LimitAlgorithm::Direct);

    /// The lowest boundary wherever it lies, and every other up to `ceiling` and to the usual ceiling at least. Only
    /// coupled cutters at uneven gaps, which are costly, end sooner, at three times their robust limit.
    [[nodiscard]] SpeedLimits at(SpindleSpeed speed, double ceiling = 0) const;
    /// The boundaries up to `ceiling`. A limit that lies deeper may be reported as none. That is quicker with process
    /// damping.
    [[nodiscard]] SpeedLimits upTo(double ceiling, SpindleSpeed speed) const;
    /// The robust limit alone. It may be reported as none if it lies deeper than `ceiling`.
    [[nodiscard]] std::optional<double> robustDepth(SpindleSpeed speed, double ceiling) const;

private:
    Monitor m_monitor;
    std::unique_ptr<const LimitMethod> m_method;
};

/// LimitSolver::at for each speed, in parallel.
[[nodiscard]] std::vector<SpeedLimits> limitsAt(const RegenerativeLoop& loop, const std::vector<double>& rpms,
                                                const Monitor& monitor = {},
                                                LimitAlgorithm algorithm = LimitAlgorithm::Direct);

} // namespace stillcut
