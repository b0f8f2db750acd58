#pragma once

// det(I + bΛ) = 0 holds where −1/b is an eigenvalue of Λ, so a boundary lies wherever an eigenvalue crosses the
// negative real axis. This needs no common phase, and so serves coupled cutters at uneven gaps.

#include "core/stability/linear/linear_loop.h"
#include "core/stability/loop/frequency_bands.h"

namespace stillcut {

/// The phase of one revolution is ω · period + phase. A true delay has no `phase`, and a phase that is set free of the
/// frequency has no `period`.
struct Delay {
    double period = 0;
    double phase = 0;
};

/// The boundaries at depths up to `ceiling` for one delay. `gains` are per unit depth, and `bands` belong to them.
[[nodiscard]] std::vector<LinearLoop::Crossing> eigenvalueCrossings(const RegenerativeLoop& loop, LoopGains gains,
                                                                    const FrequencyBands& bands, Delay delay,
                                                                    double ceiling, const Monitor& monitor);

/// The largest worst gain at one depth over all frequencies, which is exact if it is near 1 or above.
[[nodiscard]] double peakGain(const RegenerativeLoop& loop, LoopGains gainsPerDepth, const FrequencyBands& bands,
                              double depth, const Monitor& monitor);

} // namespace stillcut
