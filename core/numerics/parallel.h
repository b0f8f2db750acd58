#pragma once

#include "core/numerics/monitor.h"

#include <cstddef>
#include <functional>
#include <vector>

namespace stillcut {

/// Calls `body` once for each index below `count`, on all cores and in no fixed order.
/// All loops, nested ones and those of other jobs too, share oneTBB's one pool of threads.
/// The first exception, Cancelled included, ends the loop and reaches the caller.
void parallelFor(std::size_t count, const Monitor& monitor, const std::function<void(std::size_t)>& body);

/// The same for a few tasks that differ. It reports no progress of its own.
inline void inParallel(const std::vector<std::function<void()>>& tasks, const Monitor& monitor)
{
    parallelFor(tasks.size(), monitor.silent(), [&](std::size_t i) { tasks[i](); });
}

} // namespace stillcut
