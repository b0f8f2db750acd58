#pragma once

#include "core/stability/loop/limit_method.h"

namespace stillcut {

/// The limit at one speed by the algorithm of Petrakov and Danylchenko: take the largest |L| at which the Nyquist
/// curve crosses the positive real axis, correct the depth, rebuild the loop, and repeat until that is 1.
///
/// The depth rises from a harmless one by at least half a per cent at a time, so a thinner unstable interval can
/// be missed. The criterion holds only while L itself is stable; where it fails, the root count decides.
[[nodiscard]] std::optional<ChatterLimit> nyquistLimit(const RegenerativeLoop& loop, SpindleSpeed speed,
                                                       const Monitor& monitor = {});

/// The lowest boundary by that algorithm, beside the robust limit of the `direct` method.
[[nodiscard]] std::unique_ptr<LimitMethod> nyquistMethod(const RegenerativeLoop& loop,
                                                         std::unique_ptr<LimitMethod> direct);

} // namespace stillcut
