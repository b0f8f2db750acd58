#pragma once

// What can be drawn over a lobe diagram.

#include "core/stability/lobe_diagram.h"
#include "ui/render/recipe.h"

namespace stillcut {

/// Draws what machine and insert allow: their speeds, and the depth that power, torque and the insert can take.
void addShopLimits(Chart& chart, const Project& project);
void addTestCuts(Chart& chart, const Project& project);

/// The lobe diagram with every boundary by D-subdivision, and the number of unstable roots between them.
[[nodiscard]] Chart allBoundariesChart(const ChartRequest& request, const Monitor& monitor);

} // namespace stillcut
