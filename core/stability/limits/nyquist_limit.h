#pragma once

#include "core/stability/limits/limits.h"

namespace stillcut {

/// The limit at one speed by the algorithm of Petrakov and Danylchenko: take the largest |L| at which the Nyquist
/// curve crosses the positive real axis, correct the depth, rebuild the loop, and repeat until that is 1.
///
/// The depth rises from a harmless one by at least half a per cent at a time, so a thinner unstable interval can
/// be missed. The criterion holds only while L itself is stable; where it fails, the root count decides.
[[nodiscard]] std::optional<ChatterLimit> nyquistLimit(const RegenerativeLoop& loop, SpindleSpeed speed,
                                                       const Monitor& monitor = {});

/// The lowest boundary by that algorithm for each speed, in parallel, beside the exact robust limit.
[[nodiscard]] std::vector<SpeedLimits> nyquistLimitsAt(const RegenerativeLoop& loop, const std::vector<double>& rpms,
                                                       const Monitor& monitor = {});

} // namespace stillcut
