#pragma once

// What to change, in plain words.

#include "core/planning/remedies.h"
#include "core/text/units.h"

#include <QStringList>

namespace stillcut {

/// The change as an instruction, such as "Shorten the overhang to 100 mm".
[[nodiscard]] QString describeChange(const SetUpChange& change, const Project& project, UnitSystem units);

/// What a set-up allows, such as "about 2.5 mm at 1,400 rpm, limited by the insert".
[[nodiscard]] QString describeCapacity(const Capacity& capacity, const Project& project, UnitSystem units);

/// The gain of a remedy over today's set-up, such as "4 times the removal; enough for your cut".
[[nodiscard]] QString describeGain(const Remedy& remedy, const Capacity& today, const Project& project);

/// What to check before making a change of this kind. It is empty for most.
[[nodiscard]] QString cautionFor(ChangeKind kind, const Project& project);

/// The warning for remedies that miss the cause of the chatter.
[[nodiscard]] QString describeMissedCause();

/// Says whether the frequency of a recorded chatter suits the set-up. It is empty if none was heard.
[[nodiscard]] QString describePitch(const Remedies& remedies, const Project& project);

/// What today's set-up allows, and then what the reader should know of the ranking.
[[nodiscard]] QStringList describeRemedies(const Remedies& remedies, const Project& project, UnitSystem units);

} // namespace stillcut
