#pragma once

// With tool geometry the chip is normal to the chord of the engaged edge, which turns as the cut deepens.

#include "core/model/project.h"

namespace stillcut {

/// The chip that a cut of one depth takes, and the direction of its surface normal.
struct Engagement {
    double width = 0;
    double thickness = 0;
    double radial = 1; ///< The parts of the surface normal.
    double axial = 1;

    /// Without geometry every mode along an axis but the tangential one is taken to lie along the normal.
    [[nodiscard]] double along(std::optional<MachineAxis> axis) const
    {
        return !axis ? 1 : (axis == MachineAxis::Radial ? radial : (axis == MachineAxis::Axial ? axial : 0));
    }
};

[[nodiscard]] Engagement engagementAt(const Project& project, double depth);

/// The project's law with the coefficient and the force angle that its material has at this chip thickness.
/// Chatter feels the slope of the force, not its mean.
[[nodiscard]] CuttingLaw lawAt(CuttingLaw law, double thickness);

/// The project's law at the chip thickness of a cut of this depth. The cutters of a head share the feed, and all get
/// the slope of the thinnest chip.
[[nodiscard]] CuttingLaw lawAt(const Project& project, double depth);

/// The law without a material that gives the same forces per unit depth as the project's law and tool geometry give at
/// this depth. Its coefficient and its process damping take in the ratio of the chip's width to the depth.
[[nodiscard]] CuttingLaw plainLawAt(const Project& project, double depth);

/// The project that has no geometry and no material, yet the same equations as this one at this depth.
/// Its own depth is that depth, and its feed the chip's thickness. Estimates must have been turned into modes.
[[nodiscard]] Project plainAt(Project project, double depth);

/// The strength of the loop: the size of the response to the cutting force at this depth, times the depth, in an
/// arbitrary fixed unit. It exists only if that response has the same shape at every depth. Nothing if the depth
/// changes how the modes weigh against each other.
[[nodiscard]] std::optional<double> loopStrength(const Project& project, double depth);

} // namespace stillcut
