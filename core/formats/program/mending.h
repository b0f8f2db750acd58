#pragma once

// A copy of a program with other spindle speeds where it chatters.

#include "core/formats/program/checked_program.h"
#include "core/toolpath/speed_search.h"

namespace stillcut {

enum class MendOutcome {
    Mended,
    FeedPerMinute, ///< The feed would have to change with the speed, so the change is only advised.
    ByHand,        ///< No edit gives these cuts the new speed and leaves all others theirs.
    NoSpeed,
};

/// Why a change is left to be made by hand.
enum class Hindrance { OtherLines, UncertainSpeed, Subprogram };

/// What is done about some lines that chatter.
struct Mend {
    int line = 0;
    int lastLine = 0;
    MendOutcome outcome = MendOutcome::NoSpeed;
    SpindleSetting old;
    SettingSearch search;
    SpeedBounds bounds;
    Hindrance hindrance = Hindrance::OtherLines;
};

struct Mending {
    std::vector<Mend> mends;
    std::vector<TextEdit> edits;
    CheckedProgram copy;

    /// The limit of the workholding with which every faster speed that was passed over could be used.
    [[nodiscard]] std::optional<double> neededRpm() const;
};

/// Finds new speeds, writes them into a copy, makes sure that the copy has the same moves, and checks it anew.
[[nodiscard]] Mending mendProgram(const CheckedProgram& original, const Project& project, const Monitor& monitor = {});

} // namespace stillcut
