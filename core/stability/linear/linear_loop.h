#pragma once

#include "core/numerics/monitor.h"
#include "core/numerics/phase_curve.h"
#include "core/stability/loop/loop.h"

#include <memory>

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

// For both functions below, `gains` are per unit depth, depths beyond `reach` are left out, and the loop must outlive
// the result. Once the monitor asks for a stop, they and the searches of their result throw Cancelled.

/// The linear loop of one cutter, whose boundaries at every speed lie on one curve.
[[nodiscard]] std::unique_ptr<LinearLoop> singleCutterLoop(const RegenerativeLoop& loop, LoopGains gains, double reach,
                                                           const Monitor& monitor = {});
/// The linear loop of coupled cutters at uneven gaps, which follows the eigenvalues of Λ at each speed.
[[nodiscard]] std::unique_ptr<LinearLoop> headLoop(const RegenerativeLoop& loop, LoopGains gains, double reach,
                                                   const Monitor& monitor = {});

} // namespace stillcut
