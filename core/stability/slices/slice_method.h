#pragma once

#include "core/stability/loop/limit_method.h"

namespace stillcut {

/// The limits of a loop that has one phase, from its slices at many depths.
///
/// Where the gains change with the speed, columns of slices are kept on a geometric grid of speeds. A step of depth
/// that shows the same in the columns on either side of a speed is settled by them, and only the few steps round a
/// boundary are sliced at that speed itself.
[[nodiscard]] std::unique_ptr<LimitMethod> sliceMethod(const RegenerativeLoop& loop);

} // namespace stillcut
