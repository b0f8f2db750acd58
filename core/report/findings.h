#pragma once

#include "core/assessment/assessment.h"
#include "core/text/units.h"

#include <QJsonObject>
#include <QStringList>

// The statuses and findings of an assessment, as codes for scripts and as words for people.

namespace stillcut {

[[nodiscard]] QString codeOf(Status status);
/// The codes of the findings, parted by spaces.
[[nodiscard]] QString codesOf(const Assessment& assessment);

/// The status as a word that can start a sentence, such as "Doubtful".
[[nodiscard]] QString nameOf(Status status);

/// The status as what a sentence says of a cut, such as "is doubtful".
[[nodiscard]] QString statusInSentence(Status status);

/// The findings in a few words each, such as "near the limit, an estimate".
[[nodiscard]] QString findingsInBrief(const std::vector<Finding>& findings);

/// The status with its findings, such as "Doubtful: near the limit", for a row of a list.
[[nodiscard]] QString statusInBrief(const Assessment& assessment);

/// One or two sentences for each finding, with its numbers and what to do about it.
[[nodiscard]] QStringList describeFindings(const std::vector<Finding>& findings, UnitSystem units);

/// A chance as a percentage. A finite sample cannot show that it is nil or certain, so the ends are left open.
[[nodiscard]] QString formatChance(double chance);

/// The `assessment` object of the command line.
[[nodiscard]] QJsonObject assessmentJson(const Assessment& assessment, UnitSystem units);

} // namespace stillcut
