#pragma once

// The mending of a program, in plain words.

#include "core/formats/program/mending.h"
#include "core/text/units.h"

namespace stillcut {

/// What was changed or is advised for some lines.
[[nodiscard]] QString describeMend(const Mend& mend, const Program& program, UnitSystem units);

/// The change in time, and what the check of the copy has found.
[[nodiscard]] QString describeMending(const Mending& mending, const CheckedProgram& original, UnitSystem units);

/// Each line that differs: with "-" and its number in the original, or with "+" and its number in the copy.
[[nodiscard]] QStringList differenceOf(const Mending& mending, const Listing& original);

} // namespace stillcut
