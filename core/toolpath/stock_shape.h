#pragma once

// Between the stock of a program and the workpiece as a beam.

#include "core/toolpath/machining.h"

namespace stillcut {

/// A workpiece that stands out by more diameters than this usually bends enough to matter.
inline constexpr double stoutOverhang = 3;

/// Whether a part has a wall that rings easily, or a disc that is thinner than a third of its width.
[[nodiscard]] bool isThin(const std::vector<ShaftStep>& cells);

/// A chucking with the blank that the project or the program gives, or else with a guess. The blank bends if the
/// project estimates its workpiece, and otherwise only if it is slender or thin, or if it `becomesThin`.
[[nodiscard]] Chucking chuckingFor(const Project& project, const Toolpath& path, std::span<const Stroke> strokes,
                                   bool becomesThin);

/// The stock as short cells that also end at every large shoulder, each with the bending compliance of what it stands
/// for. A cell with a wall has the section of its weakest place.
[[nodiscard]] std::vector<ShaftStep> cellsOf(const Stock& stock, const Blank& blank);

/// The chucking's shaft with the shape that the stock has while the tool of this cut is at `z`.
[[nodiscard]] Shaft shaftDuring(const MachinedCut& cut, double z, const Blank& blank, Shaft shaft);

} // namespace stillcut
