#pragma once

#include "core/numerics/monitor.h"
#include "core/simulation/nonlinear/cutting.h"

namespace stillcut {

struct Orbit {
    Cutting cutting; ///< An integrator whose state lies on the orbit.
    double period = 0;
    double amplitude = 0;
    bool leavesCut = false;
    /// The largest Floquet multiplier over one period, but for the trivial one. The orbit is stable if it is below 1.
    double multiplier = 0;
};

struct Shot {
    std::optional<Orbit> orbit; ///< Nothing if Newton's method failed.
    double revolutions = 0;     ///< The revolutions that were integrated in all.
    double work = 0;            ///< The RK4 steps that they took.
};

/// Finds the periodic orbit near a state by Newton's method. Its equations are solved by GMRES, in which each product
/// with the Jacobian is one integration, so no matrix is formed. Gives up if the size of the vibration leaves `growth`,
/// a range of factors on the one that it starts with. It also gives up after `mostWork` RK4 steps, and at once if the
/// state has over a million numbers, of which GMRES would hold 41 copies.
[[nodiscard]] Shot shoot(const Cutting& start, double period, Interval growth, const Monitor& monitor = {},
                         double mostWork = infinity);

} // namespace stillcut
