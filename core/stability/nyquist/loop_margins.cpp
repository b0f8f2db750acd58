#include "core/stability/nyquist/loop_margins.h"

#include "core/stability/loop/root_count.h"

namespace stillcut {

LoopMargins loopMargins(const RegenerativeLoop& loop, Cut cut, const Monitor& monitor)
{
    return {std::abs(unstableRoots(loop, cut, monitor)), std::abs(unstableOpenLoopPoles(loop, cut, monitor)),
            NyquistCurve(loop, cut, monitor).margins()};
}

} // namespace stillcut
