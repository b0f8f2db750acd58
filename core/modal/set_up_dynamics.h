#pragma once

#include "core/modal/wall/wall.h"
#include "core/model/dynamics.h"

namespace stillcut {

/// Gathers the entered, measured and estimated flexibility of a set-up. All the cutters of a head share the shaft.
///
/// Spreads that the set-up gives hold for its modes. Without them a beam has those of an estimate, and any other mode
/// those of a measurement. A wall and an assumed process damping always have their own, and a knock narrows those
/// of the mode that rang.
[[nodiscard]] Dynamics dynamicsOf(const SetUp& setUp, const Monitor& monitor = {});

/// The same without the wall of the workpiece, which is what takes time to find.
[[nodiscard]] Dynamics dynamicsWithoutWall(const SetUp& setUp);

/// The wall of a set-up's workpiece at the point of its section that is nearest to the cut.
[[nodiscard]] WallAtCut wallOf(const SetUp& setUp, const Monitor& monitor = {});

} // namespace stillcut
