#pragma once

// The stretches of a program that can each have one speed.

#include "core/formats/program/checked_program.h"
#include "core/formats/program/spindle_paths.h"

namespace stillcut {

/// Lines that keep one speed, because the tool does not leave the work within them, or because they are one cycle or
/// one call. If they are run several times, all those runs belong to it.
struct Stint {
    int first = 0;
    int last = 0;
    std::vector<std::size_t> moves; ///< Those at feed.
    std::vector<std::size_t> cuts;

    void append(const Stint& more);
};

/// The stints that chatter, in the order of their lines. The cuts of a subprogram count at the line that calls it,
/// unless it sets their speed itself.
[[nodiscard]] std::vector<Stint> chatteringStints(const CheckedProgram& checked, const SpindlePaths& paths);

} // namespace stillcut
