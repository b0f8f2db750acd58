#pragma once

#include "core/numerics/monitor.h"
#include "core/stability/nyquist/nyquist.h"

namespace stillcut {

/// What the Nyquist diagram of one cut shows: its unstable roots and its distance from the critical point.
struct LoopMargins {
    int unstableRoots = 0;
    /// The poles of L in the right half plane. If there are any, the margins do not tell whether the loop is stable.
    int unstableOpenLoopPoles = 0;
    NyquistMargins margins;

    /// The phase margin with its usual sign, which is negative for an unstable loop.
    [[nodiscard]] std::optional<double> phaseMargin() const
    {
        const auto turn = margins.phaseMargin();
        return turn && unstableRoots != 0 ? -*turn : turn;
    }
};

[[nodiscard]] LoopMargins loopMargins(const RegenerativeLoop& loop, Cut cut, const Monitor& monitor = {});

} // namespace stillcut
