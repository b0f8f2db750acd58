#pragma once

// The guesses on which the verdict on a program rests, and which could change it.

#include "core/report/program_findings.h"

namespace stillcut {

/// One finding for each guess, with what the user can do to settle it.
[[nodiscard]] std::vector<ProgramFinding> guessesOf(const CheckedProgram& checked, UnitSystem units);

} // namespace stillcut
