#pragma once

// The depth that a tool meets along one straight move.

#include "core/toolpath/plane.h"

namespace stillcut {

/// A piece of a move along which the depth changes evenly. Its ends are distances from the start of the move.
struct DepthRamp {
    double from = 0;
    double to = 0;
    double firstDepth = 0;
    double lastDepth = 0;
};

struct MetDepths {
    std::vector<DepthRamp> ramps;
    double buried = 0; ///< The area that lay within the tool before it moved, beyond the depth of every ramp.
};

/// The depths with which the convex `tool`, given at the start of its `way`, took the material `removed`. They are
/// measured square to the way, so that depth times feed is the area of the chip.
///
/// A peak that is shorter than `persistence` is levelled, because chatter needs the waves of earlier revolutions. A
/// depth under `thinnest` counts as none.
[[nodiscard]] MetDepths depthsAlong(const std::vector<Polygon>& removed, const Polygon& tool, Point way,
                                    double persistence, double thinnest);

} // namespace stillcut
