#pragma once

// This file holds the starting values of a project, and the changes to it that forms and charts offer.

#include "core/model/project.h"

#include <QString>

namespace stillcut {

inline constexpr ToolGeometry usualTool{95 * pi / 180, 0.8e-3};

/// Returns a plausible project, whose values the user is meant to overwrite.
[[nodiscard]] Project newProject();

/// The place of the project's material among `materials()`, from 1. It is 0 for none, and −1 for one of the user's own.
[[nodiscard]] int materialOf(const Project& project);
/// Gives the project the material at `index`, counted as in `materialOf`. Index 0 replaces the material by the
/// coefficient and force angle that it gives at the project's depth.
void chooseMaterial(Project& project, int index);

/// Makes the workpiece a plain shaft of its material, or for boring a tube, in a typical chuck.
void startShaft(Project& project);

/// Replaces the cutter's flexibility by that of a typical holder, and gives the project a geometry and a sound
/// cut to go with it.
void startEstimate(Project& project, std::size_t cutter, HolderKind kind);

/// Sets the spindle speed to one that is usual for the project's material, diameter and operation.
void startUsualSpeed(Project& project);

/// Reduces the project to one cutter with the mode that yields most, and removes what else the closed form of the
/// sequential responses cannot handle, such as the chip lag.
void reduceToOneMode(Project& project);

/// Keeps the mode that yields most along the normal and the one along the cut, and turns each onto its axis.
void reduceToTwoModes(Project& project);

inline constexpr qsizetype mostMaterialLetters = 40;

/// A material that the user has fitted and named.
struct OwnMaterial {
    QString name;
    Kienzle law;
    double spread = 0;          ///< That of the force coefficient.
    std::optional<Solid> solid; ///< What a workpiece of it is as a spring and a mass, if that is known.
};

/// The material with its numbers rounded for a file. Throws InputError if the name is empty or too long.
[[nodiscard]] OwnMaterial ownMaterial(const QString& name, Kienzle law, double spread);

/// Gives the project this material and its spread. A project without spreads takes the usual ones for the other inputs.
void chooseOwnMaterial(Project& project, const OwnMaterial& material);

} // namespace stillcut
