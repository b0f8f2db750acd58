#pragma once

// What the spindle is certain to do at each line, on every path through a program.

#include "core/formats/program/program_lines.h"

#include <unordered_map>

namespace stillcut {

/// Each part is empty if it differs between two paths, or comes from a variable or from a line that was not read.
struct CertainSpindle {
    std::optional<double> speed;
    std::optional<bool> isSurfaceSpeed;
    std::optional<double> cap;

    /// Whether this is certain to be the setting.
    [[nodiscard]] bool confirms(const SpindleSetting& setting) const
    {
        return speed == setting.word && isSurfaceSpeed == setting.isSurfaceSpeed() &&
               (cap || !setting.isSurfaceSpeed());
    }
    bool operator==(const CertainSpindle&) const = default;
};

/// Follows both ways at every condition and every optional block.
class SpindlePaths {
public:
    /// Keeps a reference to the lines.
    SpindlePaths(const ProgramLines& lines, const Monitor& monitor);

    /// The setting with which a line of the main program moves. Nothing is certain of any other line.
    [[nodiscard]] CertainSpindle at(int line) const;
    /// Whether only the main program runs this line. In a file that is itself a subprogram, no line is such.
    [[nodiscard]] bool isMainOnly(int line) const;
    /// Whether no path from the start can pass this line of the main program by.
    [[nodiscard]] bool isAlwaysRun(int line) const { return m_isAlwaysRun[static_cast<std::size_t>(line)]; }
    /// Whether a jump could lead anywhere, or the paths are too many to follow. Nothing is certain then.
    [[nodiscard]] bool isTangled() const { return m_isTangled; }

private:
    using States = std::unordered_map<int, CertainSpindle>;
    /// The first and the last line that are called, and the parts of the setting with which they start.
    using Call = std::tuple<int, int, std::optional<double>, std::optional<bool>, std::optional<double>>;

    /// Follows lines from `first` on, and returns the setting with which they return, if they ever do.
    std::optional<CertainSpindle> follow(CalledLines lines, CertainSpindle start, std::size_t depth);
    /// The setting after a line, or nothing if the line never hands control back.
    std::optional<CertainSpindle> pass(int line, const LineFacts& facts, const CertainSpindle& before,
                                       std::size_t depth);
    void findAlwaysRunLines();

    const ProgramLines& m_lines;
    Monitor m_monitor;
    States m_main;
    std::vector<bool> m_isCalled;
    std::vector<bool> m_isAlwaysRun;
    std::map<Call, std::optional<CertainSpindle>> m_calls;
    std::size_t m_steps = 0;
    bool m_isTangled = false;
    bool m_returns = false;
    bool m_ends = false;
};

} // namespace stillcut
