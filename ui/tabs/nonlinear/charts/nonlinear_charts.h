#pragma once

#include "core/simulation/nonlinear/sweep.h"
#include "ui/render/recipe.h"

namespace stillcut {

enum class CycleView { Transient, PhasePlane, Forces, Surface };

struct CycleSettings {
    CycleView view = CycleView::Transient;
    CycleMethod method = CycleMethod::Direct;
    double kick = 1e-5;
};

inline constexpr Interval allowedKicks{1e-9, 1e-2};

/// Why the nonlinear model does not apply to the project, with the step that makes it apply. Nothing if it does.
[[nodiscard]] std::optional<Chart> nonlinearRefusal(const Project& project);
/// Throws InputError with that reason.
[[nodiscard]] NonlinearModel nonlinearModelOf(const Project& project);

/// A titled chart whose caption has the nonlinear data.
[[nodiscard]] Chart nonlinearChart(const QString& title, const ChartRequest& request);

/// These throw InputError where the model breaks down.
[[nodiscard]] Recipe cycleRecipe(CycleSettings settings);
[[nodiscard]] Recipe sweepRecipe(Swept swept);

/// Of the points so far. Critical widths are drawn on a sweep of the width.
[[nodiscard]] Chart sweepChart(const ChartRequest& request, Swept swept, Interval range, const Sweep& points,
                               const std::optional<CriticalWidths>& widths);

} // namespace stillcut
