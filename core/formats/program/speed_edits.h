#pragma once

// The words that change a spindle setting, and the places where they reach nothing but the cuts that are meant.

#include "core/formats/program/spindle_paths.h"

namespace stillcut {

/// The one block, in the program's own words, that turns a setting into another, which differs in its S, in its cap or
/// in its kind.
[[nodiscard]] std::string speedBlock(const SpindleSetting& from, const SpindleSetting& to, const Program& program);

/// A new setting for some lines of the main program. Lines count from 1.
struct SpeedChange {
    int first = 0;
    int last = 0;
    SpindleSetting from;
    SpindleSetting to;
    int speedLine = 0; ///< The line of the S word that is in force.

    /// The line from which on the old setting must be certain.
    [[nodiscard]] int start() const { return first <= speedLine && speedLine <= last ? speedLine : first; }
};

class SpeedEditor {
public:
    /// Keeps references to all three.
    SpeedEditor(const Listing& listing, const ProgramLines& lines, const SpindlePaths& paths)
        : m_listing(listing), m_lines(lines), m_paths(paths)
    {
    }

    /// The edits that give the lines the new setting and all others their old one, on every path, if there are such.
    [[nodiscard]] std::optional<std::vector<TextEdit>> editsFor(const SpeedChange& change) const;
    /// Whether control goes from the one line to the other through nothing but idle lines that leave the spindle alone.
    [[nodiscard]] bool linksIdly(int from, int to) const;

private:
    /// Whether control can enter the lines only at their start and leave them only at their end, and all was read.
    [[nodiscard]] bool isStraight(const SpeedChange& change) const;
    [[nodiscard]] bool keepsSetting(int line, const SpeedChange& change, std::size_t depth) const;
    /// Whether only the line before leads to this one, which is idle and leaves the spindle alone.
    [[nodiscard]] bool isPassable(int line, bool& isRapid) const;
    /// Whether the S word can be changed where it stands, before the lines, because nothing cuts in between.
    [[nodiscard]] bool leadsIdlyTo(const SpeedChange& change) const;
    [[nodiscard]] bool addSetting(const SpeedChange& change, std::vector<TextEdit>& edits) const;
    void editWord(const SpeedChange& change, std::vector<TextEdit>& edits) const;
    /// Whether the program itself ends the new setting, from this line on, before anything cuts.
    [[nodiscard]] bool endsByItself(int line, bool isRapid, const SpeedChange& change) const;
    [[nodiscard]] bool addRestoring(const SpeedChange& change, std::vector<TextEdit>& edits) const;
    /// A block before the line or, where none may stand, its words at the end of that line.
    [[nodiscard]] std::optional<TextEdit> blockAt(int line, const SpindleSetting& from, const SpindleSetting& to,
                                                  const char* comment) const;

    const Listing& m_listing;
    const ProgramLines& m_lines;
    const SpindlePaths& m_paths;
};

} // namespace stillcut
