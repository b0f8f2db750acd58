#pragma once

// The results of the nonlinear model in plain words.

#include "core/schema/parameters.h"
#include "core/simulation/nonlinear/sweep.h"

namespace stillcut {

[[nodiscard]] QString describeBreakdown(Breakdown::Cause cause);
[[nodiscard]] QString describeCycle(const Cycle& cycle, CycleMethod asked, UnitSystem units);
[[nodiscard]] QString describeWidths(const CriticalWidths& widths, double width, UnitSystem units);
/// One line for a caption.
[[nodiscard]] QString describeNonlinearLaw(const NonlinearLaw& law, UnitSystem units);

[[nodiscard]] const Parameter& parameterOf(Swept swept);

/// Runs `work`, and turns a Breakdown into an InputError that names its cause.
template <class Work>
auto explainingBreakdown(const Work& work)
{
    try {
        return work();
    } catch (const Breakdown& breakdown) {
        throw InputError(describeBreakdown(breakdown.cause));
    }
}

} // namespace stillcut
