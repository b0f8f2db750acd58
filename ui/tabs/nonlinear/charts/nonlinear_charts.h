#pragma once

#include "core/numerics/memo.h"
#include "core/simulation/nonlinear/sweep.h"
#include "ui/render/recipe.h"

namespace stillcut {

enum class CycleView { Transient, PhasePlane, Forces, Surface };

struct CycleSettings {
    CycleView view = CycleView::Transient;
    CycleMethod method = CycleMethod::Direct;
};

/// Keeps the critical widths, which are slow to find and depend on neither the width, the kick nor the view.
/// Copies share what they keep.
class KnownWidths {
public:
    [[nodiscard]] CriticalWidths of(const NonlinearModel& model, const Monitor& monitor) const
    {
        return *m_memo.get(withValue(model, Swept::Width, 0), [&] { return criticalWidths(model, monitor); });
    }

private:
    Memo<NonlinearModel, CriticalWidths> m_memo;
};

/// Says why the nonlinear model does not apply to the project, and offers the step that makes it apply.
/// Returns nothing if the model applies.
[[nodiscard]] std::optional<Chart> nonlinearRefusal(const Project& project);
/// Returns the project's nonlinear model. Throws InputError if it does not apply or would take too many steps.
[[nodiscard]] NonlinearModel nonlinearModelOf(const Project& project);

/// Returns a titled chart whose caption lists the nonlinear data.
[[nodiscard]] Chart nonlinearChart(const QString& title, const ChartRequest& request);

/// Draws where the cut ends up after the kick of the project's study.
/// The recipe throws InputError where the model breaks down.
[[nodiscard]] Recipe cycleRecipe(CycleSettings settings, const KnownWidths& widths = {});
/// Draws the amplitude against one parameter, over the range on show if the user chose it.
/// The recipe throws InputError where the model breaks down.
[[nodiscard]] Recipe sweepRecipe(Swept swept, const KnownWidths& widths = {});

/// Draws the points that a sweep has reached. The critical widths are marked only on a sweep of the width.
[[nodiscard]] Chart sweepChart(const ChartRequest& request, Swept swept, Interval range, const Sweep& points,
                               const std::optional<CriticalWidths>& widths);

} // namespace stillcut
