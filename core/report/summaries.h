#pragma once

// Results in plain words, the same in the window, in exports and on the command line.

#include "core/stability/verdict.h"
#include "core/text/units.h"

#include <QStringList>

namespace stillcut {

enum class Outlook { Stable, Marginal, Chatter };

struct VerdictSummary {
    Outlook outlook = Outlook::Chatter;
    QString headline; ///< Such as "Stable: 19 % below the 2.98 mm limit. Chatter would be at 330 Hz."
    QString detail;
};

[[nodiscard]] VerdictSummary summarise(const Verdict& verdict, const Project& project, UnitSystem units);

/// The sentence for every result that rests on an estimate. Empty for any other.
[[nodiscard]] QStringList estimateWarning(const Project& project);
[[nodiscard]] QString contradictionWarning();
/// That warning if a test cut chattered where the model is stable, and else nothing.
[[nodiscard]] QStringList testCutWarning(const Project& project);

/// Throws InputError if nothing in the project can chatter, since any advice on it would be unfounded.
void checkFlexible(const Project& project);

/// What the Nyquist diagram says: the unstable roots and the margins.
[[nodiscard]] QString describeMargins(const Verdict& verdict);

/// Such as "1,600 rpm (151 m/min), 2.4 mm deep".
[[nodiscard]] QString describeCut(const Project& project, UnitSystem units);

/// The first of the modes that come from dimensions.
[[nodiscard]] QString describeEstimate(const std::vector<Mode>& modes, UnitSystem units);

/// The inputs that shape a result, one line for each cutter and one for the material.
[[nodiscard]] QStringList describeInputs(const Project& project, UnitSystem units);

} // namespace stillcut
