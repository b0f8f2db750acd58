#pragma once

// What to do about a cut, in plain words.

#include "core/assessment/weak_part.h"
#include "core/planning/cures.h"
#include "core/text/units.h"

#include <QStringList>

namespace stillcut {

/// One cure as a row of a table.
struct CureWords {
    QString change; ///< The instruction, without a full stop.
    QString allows; ///< The cut that is possible after it.
    QString gain;
};

[[nodiscard]] CureWords describeCure(const Cure& cure, const Cures& cures, const Project& project, UnitSystem units);

/// The one sentence that answers "what should I do?". It names the first cure, if any is needed and there is one.
[[nodiscard]] QString answerOf(const Cures& cures, const Project& project, UnitSystem units);

/// What must be read with that answer.
[[nodiscard]] QString remarkOn(const Cures& cures, const Project& project, UnitSystem units);

/// Names the part that would vibrate, and its frequency.
[[nodiscard]] QString describeWeakPart(const WeakPart& weak, const Project& project);

} // namespace stillcut
