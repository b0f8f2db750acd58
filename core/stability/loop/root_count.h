#pragma once

#include "core/numerics/monitor.h"
#include "core/stability/loop/loop.h"

namespace stillcut {

/// The number of characteristic roots with a positive real part.
///
/// The structure alone is stable, so by the argument principle this is the number of clockwise half turns that
/// det(I + bΛ(iω)) makes about the origin as ω rises from zero. A measurement that no real structure could give,
/// such as one with its phase reversed, can make the count negative.
[[nodiscard]] int unstableRoots(const RegenerativeLoop& anyDepth, Cut cut, const Monitor& monitor = {});

/// The number of unstable poles of L, which are the unstable roots of the cut without regeneration.
[[nodiscard]] int unstableOpenLoopPoles(const RegenerativeLoop& anyDepth, Cut cut, const Monitor& monitor = {});

} // namespace stillcut
