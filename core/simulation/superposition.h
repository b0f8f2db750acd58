#pragma once

// The feed-in from rest as a sum of sequential responses: x(t) = Σ x_j(t − (j−1)T) − x_j(t − jT), times the feed rate.
//
// Above the robust limit the terms grow with j even where their sum dies away, and rounding grows with them.
// Its size is estimated alongside the sum, which ends before it reaches 1e-5 of the largest vibration so far.

#include "core/simulation/sequential_responses.h"
#include "core/simulation/time_response.h"

namespace stillcut {

inline constexpr std::size_t mostSuperposedRevolutions = 2000;

/// The run at the integrator's own times. `responses` must be those of the plant, at least one more than revolutions.
[[nodiscard]] TimeResponse superpose(const SequentialResponses& responses, const Plant& plant,
                                     const RunOptions& options, const Monitor& monitor = {});

/// The closed form at the given times, which must not fall. Those after the end of the sum are left out.
[[nodiscard]] TimeResponse superposeAt(const SequentialResponses& responses, const Plant& plant,
                                       const std::vector<double>& times, const Monitor& monitor = {});

/// The sequential responses of a plant, as many as the longest run by superposition needs.
[[nodiscard]] inline SequentialResponses sequentialResponsesOf(const Plant& plant)
{
    return {CutOscillator::of(plant), mostSuperposedRevolutions + 1};
}

} // namespace stillcut
