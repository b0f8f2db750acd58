#pragma once

#include "core/calibration/risk.h"
#include "ui/render/recipe.h"

namespace stillcut {

/// The lobe diagram with the chance of chatter over it. Without uncertainty, the plain one and an offer to set some.
[[nodiscard]] Chart riskChart(const ChartRequest& request, const Monitor& monitor);

} // namespace stillcut
