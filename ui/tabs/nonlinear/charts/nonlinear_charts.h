#pragma once

#include "core/simulation/nonlinear/sweep.h"
#include "ui/render/recipe.h"

namespace stillcut {

enum class CycleView { Transient, PhasePlane, Forces, Surface };

struct CycleSettings {
    CycleView view = CycleView::Transient;
    CycleMethod method = CycleMethod::Direct;
};

/// The critical widths are slow to find, and depend on neither the width, the kick nor the view.
[[nodiscard]] inline CriticalWidths rememberedWidths(const NonlinearModel& model, const Monitor& monitor)
{
    return *monitor.remembered(withValue(model, Swept::Width, 0), [&] { return criticalWidths(model, monitor); });
}

/// Says why the nonlinear model does not apply to the project, and offers the step that makes it apply.
/// Returns nothing if the model applies.
[[nodiscard]] std::optional<Chart> nonlinearRefusal(const Project& project);
/// Returns the project's nonlinear model. Throws InputError if it does not apply or would take too many steps.
[[nodiscard]] NonlinearModel nonlinearModelOf(const Project& project);

/// Returns a titled chart whose caption lists the nonlinear data.
[[nodiscard]] Chart nonlinearChart(const QString& title, const ChartRequest& request);

/// Draws where the cut ends up after the kick of the project's study.
/// The recipe throws InputError where the model breaks down.
[[nodiscard]] Recipe cycleRecipe(CycleSettings settings);
/// Draws the amplitude against one parameter, over the range on show if the user chose it.
/// The recipe throws InputError where the model breaks down.
[[nodiscard]] Recipe sweepRecipe(Swept swept);

/// Draws the points that a sweep has reached. The critical widths are marked only on a sweep of the width.
[[nodiscard]] Chart sweepChart(const ChartRequest& request, Swept swept, Interval range, const Sweep& points,
                               const std::optional<CriticalWidths>& widths);

} // namespace stillcut
