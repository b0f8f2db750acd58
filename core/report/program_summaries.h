#pragma once

// The check of a program, in plain words and as a table.

#include "core/report/program_findings.h"
#include "core/report/table.h"

namespace stillcut {

/// Seconds, or minutes from two of them on.
[[nodiscard]] QString formatDuration(double seconds);

/// The answer in a sentence or two, such as "Chatter on lines 9 and 14."
[[nodiscard]] QString programHeadline(const std::vector<ProgramFinding>& findings);

/// The number of cuts, the volume and the times, and a warning if the answer rests on guesses.
[[nodiscard]] QString describeMachining(const ProgramCheck& check, const Project& project, UnitSystem units);

/// The guesses that weigh most, in a few words each.
[[nodiscard]] QStringList weightiestGuesses(const ProgramCheck& check, const Project& project);

/// Everything that was assumed or guessed, a sentence or two for each.
[[nodiscard]] QStringList programAssumptions(const CheckedProgram& checked, const Project& project, UnitSystem units);

/// Whether the project says nothing of this tool's flexibility or, for a groove, of its width.
[[nodiscard]] bool isAssumedTool(const Project& project, const Machining& machining, int tool);

/// One row for each cut. It holds none of the program's text.
[[nodiscard]] Table cutTable(const CheckedProgram& checked, const Project& project);

} // namespace stillcut
