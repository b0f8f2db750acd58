#pragma once

// What the limits of machine and insert allow.

#include "core/planning/recommendation.h"

namespace stillcut {

/// The mean tangential force of all cutters together, or nothing if the project gives no way to know it.
[[nodiscard]] std::optional<double> meanForce(const Project& project, double depth);

/// Volume per second.
[[nodiscard]] double removalRate(const Project& project, Cut cut);

/// The speeds that both spindle and insert allow. Its width is negative if there are none.
[[nodiscard]] Interval allowedSpeeds(const Project& project);

/// Whether the speed is among those and, on a geared lathe, one of its own.
[[nodiscard]] bool isAllowed(const Project& project, double rpm);

struct DepthCap {
    double depth = 0;
    Bound bound = Bound::Workpiece;
};

/// The deepest cut that power, torque, the insert and the workpiece's radius allow at this speed.
[[nodiscard]] DepthCap depthCap(const Project& project, SpindleSpeed speed);

/// To a hundredth of a millimetre.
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
