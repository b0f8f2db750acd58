#pragma once

// The shape of a workpiece in the terms of the shop. A project holds only its steps, from which the shape is read.

#include "core/schema/parameters.h"

namespace stillcut {

/// A disc is a step on a hub that is thinner than it, and any other part of several steps has steps.
enum class PartShape { Bar, Tube, Disc, Steps };

std::span<const Choice> rowsFor(Tag<PartShape>);

/// A workpiece that is taken as rigid counts as a bar.
[[nodiscard]] PartShape shapeOf(const Project& project);
/// Gives the workpiece usual proportions for that shape, and keeps the diameter at the cut.
void chooseShape(Project& project, PartShape shape);

/// The dimensions that describe a tube or a disc, beside the diameter at the cut and the length of a tube.
[[nodiscard]] std::vector<Field<Project>> dimensionsOfShape(const Project& project);

/// Sets the diameter at the cut. A bar, a tube or a disc whose surface had the old diameter follows it, and a tube
/// keeps its wall.
void setCutDiameter(Project& project, double diameter);

/// Sets the operation. On a tube or a disc with a bore, the cut moves to the surface on which that operation works.
void setOperation(Project& project, OperationKind kind);

} // namespace stillcut
