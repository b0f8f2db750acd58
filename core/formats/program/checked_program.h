#pragma once

#include "core/formats/program/program.h"
#include "core/toolpath/program_check.h"

namespace stillcut {

/// A program with the judgement of its cuts. The moves are in the check, and no longer in `program`.
struct CheckedProgram {
    std::shared_ptr<const Listing> listing;
    ReadOptions options;
    Program program;
    ProgramCheck check;
    /// The first line that is stable as it was read, but not if the optional blocks are skipped.
    std::optional<int> worseWithoutOptional;

    [[nodiscard]] const Move& moveOf(std::size_t cut) const
    {
        return check.machining.path.moves[check.machining.cuts[cut].move];
    }
};

[[nodiscard]] CheckedProgram checkProgram(std::shared_ptr<const Listing> listing, const ReadOptions& options,
                                          const Project& project, const Monitor& monitor = {});

/// Whether two moves go the same way with the same tool and, unless they are rapids, at the same feed and speed.
[[nodiscard]] bool runAlike(const Move& one, const Move& other);

} // namespace stillcut
