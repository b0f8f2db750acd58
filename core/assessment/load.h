#pragma once
#include "core/model/project.h"

// What the limits of machine and insert allow.

namespace stillcut {

/// The mean tangential force of all cutters together, or nothing if the project gives no way to know it.
[[nodiscard]] std::optional<double> meanForce(const Project& project, double depth);

/// The volume that the cut removes in a second.
[[nodiscard]] double removalRate(const Project& project, Cut cut);

/// The speeds that both spindle and insert allow. Its width is negative if there are none.
[[nodiscard]] Interval allowedSpeeds(const Project& project);

/// Whether spindle and insert allow the speed. On a geared lathe it must be one of the gears.
[[nodiscard]] bool isAllowed(const Project& project, double rpm);

/// What keeps a cut from going deeper.
enum class Bound { Chatter, Power, Torque, InsertDepth, Workpiece };

struct DepthCap {
    double depth = 0;
    Bound bound = Bound::Workpiece;
};

/// The deepest cut that power, torque, the insert and the workpiece's radius allow at this speed.
[[nodiscard]] DepthCap depthCap(const Project& project, SpindleSpeed speed);

/// Rounds a depth down to a hundredth of a millimetre.
[[nodiscard]] inline double roundedDown(double depth)
{
    return std::floor(depth * 1e5 + 1e-9) / 1e5;
}

[[nodiscard]] inline double roundedUp(double depth)
{
    return -roundedDown(-depth);
}

/// The deepest rounded cut up to `cap` that stays `margin` clear of all the intervals, or nothing.
[[nodiscard]] std::optional<double> deepestClearOf(const std::vector<Interval>& unsafe, double margin, double cap);
[[nodiscard]] bool isClearOf(const std::vector<Interval>& unsafe, double margin, double depth);

} // namespace stillcut
