#pragma once

#include "core/model/spindle_speed.h"

#include <optional>
#include <vector>

namespace stillcut {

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

    /// Sets the robust limit and its gap from the depths that would chatter at the worst phase. Whatever the rounding,
    /// these then hold all the unstable ones.
    void setRobust(const std::vector<Interval>& unsafe);
};

} // namespace stillcut
