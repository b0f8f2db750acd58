#pragma once

// The modes of a holder and of a workpiece, estimated from their dimensions.

#include "core/modal/beam.h"
#include "core/modal/wall/wall.h"

#include <array>

namespace stillcut {

/// A mode that yields less than this, in m/N, is taken as rigid.
inline constexpr double leastCompliance = 1e-12;

/// Joints damp and steel hardly does, so one ratio for all would alarm on stubby parts and flatter slender ones. Its
/// two constants were chosen to agree with tool makers' rules for the overhang.
[[nodiscard]] double assumedDamping(const BeamMode& mode);

/// The holder as it bends in the plane that holds the cutting speed. Only a blade bends otherwise in the other plane.
[[nodiscard]] Beam beamOf(const Holder& holder);
[[nodiscard]] Beam sidewaysBeamOf(const Holder& blade);

/// The workpiece on its supports and rests, while the tool is at `cut`.
[[nodiscard]] Beam beamOf(const Shaft& entered, double cut);

/// The place of the cut that is given, or else where the workpiece yields most as a beam.
[[nodiscard]] double cutPosition(const Shaft& shaft);
/// The same, but with the wall of the workpiece, which may yield most elsewhere. The set-up must have a shaft.
[[nodiscard]] double cutPosition(const SetUp& setUp, const Monitor& monitor = {});

/// The modes that move the cutting edge noticeably, in one plane and without a direction. They stand for a holder or
/// a workpiece where the project has no geometry, and describe it to the user.
[[nodiscard]] std::vector<Mode> modesOf(const Holder& holder);
[[nodiscard]] std::vector<Mode> modesOf(const Shaft& shaft);

/// The absorber of a damped bar, with every value that the project leaves out filled in.
[[nodiscard]] Absorber absorberOf(const Holder& holder);

/// The modes of a beam at the cut, as vectors. The cutting edge lies off the beam's axis, so the turn of the
/// cross-section moves it along that axis. Modes with the same index are the same bending in the two planes, and one
/// that hardly moves the edge is absent.
using BeamPlanes = std::array<std::vector<std::optional<Mode>>, 2>;

[[nodiscard]] BeamPlanes planesOf(const Holder& holder);
/// The first plane is the radial one. `offset` is the radius of the cut, which counts as negative in a bore.
[[nodiscard]] BeamPlanes planesOf(const Shaft& shaft, double offset);

} // namespace stillcut
