#pragma once

#include "core/stability/detuning/detuning.h"
#include "ui/render/recipe.h"

namespace stillcut {

/// Returns a chart that says why the project cannot be detuned, or nothing if it can.
[[nodiscard]] std::optional<Chart> detuningRefusal(const Project& project);

/// Draws the robust limit against the ratio, with the optimum, the range that keeps 95 % of it, and the present design.
[[nodiscard]] Chart detuningChart(const ChartRequest& request, const Detuning& study, const Monitor& monitor);

/// Draws that chart for the means that the project's study names. The cache keeps its curve while the design only
/// moves along it.
[[nodiscard]] Chart detuningCurveChart(const ChartRequest& request, const Monitor& monitor);

} // namespace stillcut
