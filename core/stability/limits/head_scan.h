#pragma once

// The limits of coupled cutters at uneven gaps whose loop is not linear in the depth. Each trial depth freezes the
// loop's coefficients, and a boundary lies where that frozen, linear loop has one at the trial depth itself.

#include "core/stability/limits/limits.h"

namespace stillcut {

/// The depths up to `reach` that would chatter at the worst phases.
[[nodiscard]] std::vector<Interval> scanRobustDepths(const RegenerativeLoop& loop, SpindleSpeed speed, double reach,
                                                     const Monitor& monitor);

/// The lowest boundary as deep as `reach`, and the others as deep as `ceiling`. `unsafe` is from scanRobustDepths.
[[nodiscard]] SpeedLimits scannedLimits(const RegenerativeLoop& loop, SpindleSpeed speed,
                                        const std::vector<Interval>& unsafe, double ceiling, double reach,
                                        const Monitor& monitor);

} // namespace stillcut
