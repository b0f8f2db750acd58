#pragma once

// Makes a project ready for a simulation. Each of these throws InputError, with the cause, if it cannot be.

#include "core/numerics/monitor.h"
#include "core/simulation/plant.h"

namespace stillcut {

/// The project with each measurement replaced by its fitted modes.
[[nodiscard]] Project withFittedModes(Project project, const Monitor& monitor);

/// The plant of the project, if a mode moves its chip and one revolution takes few enough steps.
[[nodiscard]] Plant simulablePlant(const Project& project, const Monitor& monitor);

/// Refuses a run that would take more than mostStepsPerRevolution in one revolution, or more than mostSteps in all.
void checkRunLength(const Plant& plant, double revolutions, double stepsPerWave);

/// The project with modes alone, if it can be simulated under this variation, both at its own depth and at the depth
/// where the search for its limit starts.
[[nodiscard]] Project variableProject(const Project& project, const Variation& variation, const Monitor& monitor);

/// Refuses a variation that the machine cannot run.
void checkVariation(const Project& project, const Variation& variation);

} // namespace stillcut
