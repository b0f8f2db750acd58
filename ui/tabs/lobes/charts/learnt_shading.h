#pragma once

#include "core/assessment/assessor.h"
#include "core/planning/next_test.h"
#include "ui/render/recipe.h"

namespace stillcut {

/// The key of the learnt limit, which tells it from the model's.
inline constexpr const char* learntKey = "learnt";

/// Replaces the shading and the readout of a lobe diagram by what the assessor's test cuts have taught. The model's
/// own limit stays as a thin line.
void shadeByTests(Chart& chart, const Assessor& assessor, const ChartRequest& request, const Monitor& monitor);

/// The lobe diagram with the next test cut on it, widened until that shows. Its table holds the learnt limits.
[[nodiscard]] Chart nextTestChart(const ChartRequest& request, const TestPlan& plan, const Monitor& monitor);

} // namespace stillcut
