#pragma once

#include "core/model/set_up.h"
#include "core/numerics/monitor.h"

namespace stillcut {

/// Returns the frequencies from zero to twice the highest natural one, or to the end of a measurement that goes
/// further.
[[nodiscard]] Interval frequenciesOfInterest(const SetUp& setUp);

/// The motion along the surface normal per cutting force, which is the frequency response that the cut feels.
struct OrientedResponse {
    std::vector<ReceptanceTable> cutters;
    /// The point of any cutter at which the real part is lowest, or nothing if the real part is never negative.
    std::optional<ReceptancePoint> trough;
};

/// Samples each cutter's response to a force on itself in a cut of this depth, from zero to about `highest` Hz and
/// closely round every resonance.
[[nodiscard]] OrientedResponse orientedResponseOf(const SetUp& setUp, double depth, double highest,
                                                  const Monitor& monitor = {});

} // namespace stillcut
