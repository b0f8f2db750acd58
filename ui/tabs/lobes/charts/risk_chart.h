#pragma once

#include "core/calibration/risk.h"
#include "ui/render/recipe.h"

namespace stillcut {

/// The lobe diagram with the chance of chatter over it. Without uncertainty, the plain one and an offer to set some.
[[nodiscard]] Chart riskChart(const ChartRequest& request, const Monitor& monitor);

/// The chance that the cut chatters, and a warning if the test cuts contradict the model.
[[nodiscard]] QString describeRisk(const RiskModel& model, Cut cut, const Monitor& monitor = {});

} // namespace stillcut
