#pragma once

// What each line of a program can do, whatever the variables and the switches of the control say.

#include "core/formats/program/program.h"
#include "core/formats/program/written_words.h"

namespace stillcut {

/// How much of the spindle's setting a line may change in a way that was not read.
enum class Disturbs : std::uint8_t { Nothing, Speed, SpeedAndKind, Everything };

struct LineFacts {
    Jump jump;
    bool isOptional = false;
    bool ends = false;
    bool stops = false;
    bool isUnread = false; ///< It has not run, or has not been followed.
    Disturbs disturbs = Disturbs::Nothing;

    /// Whether the line does just what was read, on every path, and then hands over to the next.
    [[nodiscard]] bool isPlain() const
    {
        return !isOptional && !ends && !stops && !isUnread && disturbs == Disturbs::Nothing && jump.goesOn &&
               jump.targets.empty() && !jump.isComputed;
    }
};

/// Lines count from 1.
class ProgramLines {
public:
    /// Keeps a reference to the program.
    ProgramLines(const Listing& listing, const Program& program);

    [[nodiscard]] const Program& program() const { return m_program; }
    [[nodiscard]] int size() const { return static_cast<int>(m_code.size()); }
    [[nodiscard]] const std::string& codeOf(int line) const { return m_code[static_cast<std::size_t>(line - 1)]; }
    [[nodiscard]] LineFacts factsOf(int line) const;
    /// What the line has told the spindle, or null.
    [[nodiscard]] const SpindleOrder* orderOf(int line) const;
    /// The last line that belongs to this one: itself, or the end of the profile that follows its cycle.
    [[nodiscard]] int endOf(int line) const;
    /// The lines to which control may go from one with these facts. A return from the main program starts it again.
    [[nodiscard]] std::vector<int> successorsOf(int line, const LineFacts& facts, bool isInMain) const;
    /// Whether a jump may lead to the line.
    [[nodiscard]] bool isLanding(int line) const { return m_landings.contains(line); }
    /// Whether the line is plain and cannot cut. `isRapid` says whether G0 is known to be in force, and is updated.
    [[nodiscard]] bool isIdle(int line, bool& isRapid) const;
    /// The lowest cap that is written anywhere, in lines that have run or not.
    [[nodiscard]] double lowestCap() const;

private:
    [[nodiscard]] Disturbs disturbanceOf(int line, const WrittenWords& words) const;

    const Program& m_program;
    std::vector<std::string> m_code;
    std::vector<std::optional<Disturbs>> m_unread;
    std::set<int> m_landings;
    std::set<int> m_stops;
};

} // namespace stillcut
