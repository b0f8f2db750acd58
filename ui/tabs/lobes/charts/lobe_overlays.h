#pragma once

// What can be drawn over a lobe diagram.

#include "core/assessment/assessor.h"
#include "core/stability/limits/lobe_diagram.h"
#include "ui/render/recipe.h"

namespace stillcut {

/// The key of the series that `addCaveats` draws. They stay when another chart replaces the lobes' shading.
inline constexpr const char* caveatKey = "caveat";

/// Marks the limits that rest on frequencies outside the measured band.
void addCaveats(Chart& chart, const LobeDiagram& diagram, const Assessor& assessor);

/// Draws the limits that have nothing to do with chatter: the speeds of machine and insert, the speed of whirl, and the
/// depth that power, torque, the insert, deflection and the wall allow. A tool that does not fit is named across the
/// diagram.
void addShopLimits(Chart& chart, const Project& project, const Loads& loads, double wall,
                   const std::vector<Finding>& findings);

/// Marks the test cuts of the present set-up.
void addTestCuts(Chart& chart, const Project& project);

/// The lobe diagram with every boundary by D-subdivision, and the number of unstable roots between them.
[[nodiscard]] Chart allBoundariesChart(const ChartRequest& request, const Monitor& monitor);

} // namespace stillcut
