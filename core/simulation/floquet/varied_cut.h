#pragma once

// A cut under a varying spindle speed, step by step. The delay is the time of the last revolution, and the feed per
// revolution stays the same. The dynamics must have modes alone, and the amplitude must be below the speed.

#include "core/model/variation.h"
#include "core/numerics/monitor.h"
#include "core/simulation/integrator.h"

namespace stillcut {

/// The most steps that one period of a variation, or ten revolutions, may take. It bounds the memory of a simulation,
/// which holds the spindle's pace at each half step of a period, and that of a Floquet analysis, which takes fewer
/// steps but holds 61 surfaces of a revolution each.
inline constexpr double mostVariedSteps = 2e6;

/// The steps of one revolution at this cut, before they are rounded to fit the period.
[[nodiscard]] double variedStepsPerRevolution(const Dynamics& dynamics, Cut cut, const Variation& variation);
/// The steps of one period or of ten revolutions, whichever are more. They grow with the depth.
[[nodiscard]] double variedStepsNeeded(const Dynamics& dynamics, Cut cut, const Variation& variation);
[[nodiscard]] StepCause variedStepCause(const Dynamics& dynamics, Cut cut, const Variation& variation);
/// Throws std::length_error if the cut needs more than mostVariedSteps, which the caller should have ruled out.
void requireSimulable(const Dynamics& dynamics, Cut cut, const Variation& variation);

/// An integrator for the cut after a knock. The cut must be simulable.
[[nodiscard]] Integrator variedIntegrator(const Dynamics& dynamics, Cut cut, const Variation& variation,
                                          bool mayLeaveCut, const Monitor& monitor = {});

} // namespace stillcut
