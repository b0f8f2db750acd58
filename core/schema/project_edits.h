#pragma once

// Starting values, and the changes to a project that forms and charts offer.

#include "core/model/project.h"

namespace stillcut {

inline constexpr ToolGeometry usualTool{95 * pi / 180, 0.8e-3};

/// A plausible job to overwrite with one's own.
[[nodiscard]] Project newProject();

/// The place of the project's material among `materials()`, from 1. It is 0 for none, and −1 for one of the user's own.
[[nodiscard]] int materialOf(const Project& project);
void chooseMaterial(Project& project, int index);

/// Makes the workpiece a plain shaft of its material, in a typical chuck.
void startShaft(Project& project);

/// Replaces the cutter's flexibility by that of a typical holder, and gives the project a geometry to go with it.
void startEstimate(Project& project, std::size_t cutter, HolderKind kind);

/// Leaves the mode that yields most, and nothing else that the closed form cannot take.
void reduceToOneMode(Project& project);

/// Keeps the mode that yields most along the normal and the one along the cut, and turns each onto its axis.
void reduceToTwoModes(Project& project);

} // namespace stillcut
