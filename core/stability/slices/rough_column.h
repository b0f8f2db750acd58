#pragma once

#include "core/stability/loop/limit_method.h"
#include "core/stability/slices/slicer.h"

#include <span>

namespace stillcut {

/// Fills in the depths that chatter at each of some speeds, which all get the gains of `gainsAt`.
///
/// The depths are divided into cells of the roughness's width, and each cell is given the verdict of its middle. The
/// cells of each sample lie at an offset of their own. So the share of samples that chatter at a depth is, on average,
/// the true chance averaged over one cell, however thin the bands of chatter are.
void addRoughLimits(std::span<SpeedLimits> limits, const RegenerativeLoop& loop, const Slicer& slicer,
                    SpindleSpeed gainsAt, Interval depths, Roughness roughness, const Monitor& monitor);

} // namespace stillcut
