#pragma once

#include "core/stability/limits/limits.h"

#include <vector>

namespace stillcut {

/// The part of the speed–depth plane to draw, and how finely.
struct LobeWindow {
    Interval rpm;
    double ceiling = 0;
    int columns = 1000; ///< Pixels across.
};

/// What holds round one speed where the lobes lie too close together to be drawn.
struct DenseLobes {
    double rpm = 0;
    double floor = 0; ///< Every speed nearby is stable below this depth. Infinite if nothing chatters.
    double peak = 0;  ///< Up to this depth the verdict alternates with the speed.
    /// With tool geometry, the deeper cuts that are stable again at every speed nearby.
    Interval gap{infinity, infinity};
    /// From this depth up to the gap, stability alternates with the speed.
    double gapFoot = infinity;
};

/// A lobe diagram sampled for one window, so that nothing aliases: first the slow speeds whose lobes are
/// narrower than a few pixels, as a band, then the others, with every corner between two lobes located.
struct LobeDiagram {
    LobeWindow window;
    std::vector<DenseLobes> dense;
    std::vector<SpeedLimits> resolved;
};

[[nodiscard]] LobeDiagram lobeDiagram(const LimitSolver& solver, LobeWindow window, const Monitor& monitor = {});

[[nodiscard]] inline LobeDiagram lobeDiagram(const RegenerativeLoop& loop, LobeWindow window,
                                             const Monitor& monitor = {})
{
    return lobeDiagram(LimitSolver(loop, monitor), window, monitor);
}

/// A quick preview of a diagram, from a few speeds. It shows no lobes, but only the depths that chatter at the worst
/// phase.
[[nodiscard]] LobeDiagram robustOutline(const LimitSolver& solver, LobeWindow window, const Monitor& monitor = {});

/// The speeds within reach of a given one: from half to twice it.
[[nodiscard]] Interval speedsAround(SpindleSpeed speed);

/// A ceiling that shows the cut and the pockets within the given speeds.
[[nodiscard]] double ceilingFor(const RegenerativeLoop& loop, Interval rpm, double depth, const Monitor& monitor = {});

} // namespace stillcut
