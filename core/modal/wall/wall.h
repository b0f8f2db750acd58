#pragma once

// A beam keeps its section round. A tube, a ring or a disc also bends out of shape, with almost no damping.

#include "core/modal/wall/revolved_body.h"
#include "core/numerics/monitor.h"

namespace stillcut {

/// Whether a step is hollow enough to bend out of shape.
[[nodiscard]] bool isHollow(const ShaftStep& step);

/// Whether some steps stand out from those on both sides of them by more than `slenderness` times their own thickness.
[[nodiscard]] bool hasDisc(const Shaft& shaft, double slenderness = 1);

/// Whether a workpiece has a hollow step or a disc.
[[nodiscard]] bool hasWall(const Shaft& shaft);

/// A mode of the wall as it shows at the cut.
struct WallMode {
    const RevolvedMode* whole = nullptr;
    Vector3 motion; ///< U, W and V, scaled to unit stiffness. U is positive outwards.

    /// The radial compliance for a radial force, and the axial one for an axial force.
    [[nodiscard]] Vector3 compliances() const { return {motion.radial * motion.radial, motion.axial * motion.axial}; }
    [[nodiscard]] double compliance() const { return compliances().radial + compliances().axial; }
};

/// What a wall adds to the beam at one point.
struct WallAtCut {
    std::shared_ptr<const RevolvedBody> body; ///< It owns the whole modes.
    std::vector<WallMode> modes;
    /// The static compliance that all higher modes add, radially and axially. A long tube has much of it.
    Vector3 residual;

    /// The frequency of the lowest mode that is no mere tilt, or nothing if there is no wall.
    [[nodiscard]] std::optional<double> lowestFrequency() const;
};

/// The lowest two modes with no waves, and with each number from two on until one adds under 1 % to the compliance.
///
/// The beam stands for one wave, but it cannot tilt a disc on its hub. Those modes of one wave that move the point more
/// axially than radially are therefore included. A workpiece without a wall has no modes, and costs nothing.
[[nodiscard]] WallAtCut wallAt(const Shaft& shaft, SectionPoint point, const Monitor& monitor = {});

} // namespace stillcut
