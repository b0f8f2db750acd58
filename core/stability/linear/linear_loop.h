#pragma once

#include "core/numerics/phase_curve.h"
#include "core/stability/loop/limit_method.h"

namespace stillcut {

/// A loop whose gains grow in proportion to the depth, so that its boundaries lie at −1/Λ
/// wherever Λ, or an eigenvalue of it, crosses the negative real axis.
class LinearLoop {
public:
    /// A stability boundary. Its height is 1/depth, and as the depth rises through it, the number of unstable roots
    /// changes by twice its direction.
    using Crossing = PhaseCurve::Crossing;

    virtual ~LinearLoop() = default;

    /// The least depth that chatters at the worst phase between successive waves, if any does.
    [[nodiscard]] virtual std::optional<double> robustDepth() const = 0;
    /// The shallowest boundary, and those others up to `ceiling` that may decide whether a depth is stable.
    /// In no particular order.
    [[nodiscard]] virtual std::vector<Crossing> crossings(double period, double ceiling) const = 0;
};

/// The limit and the unstable depths that a loop's crossings give. The robust limit is left empty.
[[nodiscard]] SpeedLimits limitsFrom(std::vector<LinearLoop::Crossing> crossings, SpindleSpeed speed);

/// The limits of a loop without an edge or process damping. Speed and depth only scale its B, so one linear loop serves
/// them all. The monitor stops the work on that loop.
[[nodiscard]] std::unique_ptr<LimitMethod> scaledMethod(const RegenerativeLoop& loop, const Monitor& monitor);
/// The limits of a loop with process damping, but without an edge or a depth exponent. Each speed has a linear loop.
[[nodiscard]] std::unique_ptr<LimitMethod> dampedMethod(const RegenerativeLoop& loop);

// For both functions below, `gains` are per unit depth, depths beyond `reach` are left out, and the loop must outlive
// the result. Once the monitor asks for a stop, they and the searches of their result throw Cancelled.

/// The linear loop of one cutter, whose boundaries at every speed lie on one curve.
[[nodiscard]] std::unique_ptr<LinearLoop> singleCutterLoop(const RegenerativeLoop& loop, LoopGains gains, double reach,
                                                           const Monitor& monitor = {});
/// The linear loop of coupled cutters at uneven gaps, which follows the eigenvalues of Λ at each speed.
[[nodiscard]] std::unique_ptr<LinearLoop> headLoop(const RegenerativeLoop& loop, LoopGains gains, double reach,
                                                   const Monitor& monitor = {});

} // namespace stillcut
