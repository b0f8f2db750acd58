#pragma once

#include "core/planning/passes.h"
#include "core/text/units.h"

#include <QStringList>

namespace stillcut {

/// A pass in words, such as "1.2 mm deep at 1,600 rpm to 120 mm, then 2,000 rpm".
[[nodiscard]] QString describePass(const Pass& pass, UnitSystem units);

/// Where the pass chatters now, what to set, and how many passes the stock takes.
[[nodiscard]] QString describePlan(const PassPath& path, const PassPlan& plan, UnitSystem units);

/// One line for each run of equal passes.
[[nodiscard]] QStringList listPasses(const PassPlan& plan, UnitSystem units);

/// The part of `describePlan` that says what to run, with the findings in brief.
[[nodiscard]] QString answerOf(const PassPath& path, const PassPlan& plan, UnitSystem units);

} // namespace stillcut
