#pragma once

#include "core/assessment/assessor.h"
#include "core/stability/limits/limits.h"
#include "ui/render/recipe.h"

namespace stillcut {

/// Rows in the table of a diagram whose speeds nobody listed.
inline constexpr std::size_t defaultSpeedCount = 1001;

/// The stability lobe diagram, sampled for the viewport.
[[nodiscard]] Chart lobeChart(const ChartRequest& request, const Monitor& monitor);

/// The top of a chart of an estimate, which shows a cut of this depth and ends not far above what the insert can cut.
[[nodiscard]] double estimateCeiling(const Project& project, double depth);

/// A ceiling that shows a cut of this depth and, unless the project is an estimate, the pockets within the speeds.
[[nodiscard]] double viewCeiling(const Project& project, Interval rpm, double depth, const Monitor& monitor);

/// The operating point, as the diagram's handle.
[[nodiscard]] Handle operatingPoint(const Project& project, UnitSystem units);

/// One row for each speed. Further unstable intervals, a measurement and contrary test cuts add columns.
[[nodiscard]] Table lobeTable(const std::vector<SpeedLimits>& limits, const ChatterMap& map);

/// The lobe diagram, widened until it shows these cuts, unless the viewport is fixed.
[[nodiscard]] Chart lobeChartWith(const std::vector<Cut>& cuts, ChartRequest request, const Monitor& monitor);

} // namespace stillcut
