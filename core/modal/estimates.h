#pragma once

#include "core/modal/beam.h"

namespace stillcut {

[[nodiscard]] Beam beamOf(const Holder& holder);
[[nodiscard]] Beam beamOf(const Shaft& shaft);

/// The modes of a holder at the cutting edge, along the machine axis in which the holder's bending changes the chip.
[[nodiscard]] std::vector<Mode> modesOf(const Holder& holder);
[[nodiscard]] std::vector<Mode> modesOf(const Shaft& shaft);
[[nodiscard]] double cutPosition(const Shaft& shaft);

/// The project with its holders and its shaft turned into modes. All the cutters of a head share the shaft.
[[nodiscard]] Project withEstimatedModes(Project project);

/// The project with its estimates turned into modes, and its geometry and material resolved at its own depth.
[[nodiscard]] Project plainProject(const Project& project);

/// Whether anything flexible changes the chip's thickness. A shank alone, for one, does not in grooving.
[[nodiscard]] bool yieldsTowardsChip(const Project& project);

} // namespace stillcut
