#pragma once

// Makes a project ready for a simulation. Each of these throws InputError, with the cause, if it cannot be.

#include "core/numerics/monitor.h"
#include "core/simulation/plant.h"

namespace stillcut {

/// The project with each measurement replaced by its fitted modes.
[[nodiscard]] Project withFittedModes(Project project, const Monitor& monitor);

[[nodiscard]] Plant simulablePlant(const Project& project, const Monitor& monitor);

/// A run may take only so many steps.
void checkRunLength(const Plant& plant, double revolutions, double stepsPerWave);

/// The project with modes alone, if it can be simulated under a variation this long.
[[nodiscard]] Project variableProject(const Project& project, const Variation& variation, const Monitor& monitor);

/// The machine must be able to run the variation.
void checkVariation(const Project& project, const Variation& variation);

} // namespace stillcut
