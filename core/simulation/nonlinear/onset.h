#pragma once

#include "core/numerics/monitor.h"
#include "core/simulation/nonlinear/force.h"

namespace stillcut {

/// The least width at which the smallest disturbance of the steady cut grows, or nothing if there is none below 1 m.
[[nodiscard]] std::optional<double> criticalWidth(NonlinearModel model, const Monitor& monitor = {});

} // namespace stillcut
