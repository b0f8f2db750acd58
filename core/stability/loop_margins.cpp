#include "core/stability/loop_margins.h"

#include "core/stability/root_count.h"

namespace stillcut {

LoopMargins loopMargins(const RegenerativeLoop& loop, Cut cut, const Monitor& monitor)
{
    return {std::abs(unstableRoots(loop, cut, monitor)), std::abs(unstableOpenLoopPoles(loop, cut, monitor)),
            NyquistCurve(loop, cut, monitor).margins()};
}

} // namespace stillcut
