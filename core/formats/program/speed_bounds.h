#pragma once

// How fast a mended program may turn the spindle.

#include "core/formats/program/stints.h"
#include "core/toolpath/speed_search.h"

namespace stillcut {

/// Whether the units, the meaning of X or that of whole numbers rest on a guess.
[[nodiscard]] bool guessesScale(const CheckedProgram& checked);

/// The bounds that a program, its machine and its workholding set.
class ProgramBounds {
public:
    /// Keeps a reference to the checked program.
    ProgramBounds(const CheckedProgram& checked, const ProgramLines& lines, const SpindlePaths& paths,
                  const Project& project);

    [[nodiscard]] SpeedBounds of(const Stint& stint) const;

private:
    /// The speed that the move is sure to reach, if its setting is as it was read.
    [[nodiscard]] double reachedBy(const Move& move) const;

    const CheckedProgram& m_checked;
    double m_topRpm;
    double m_ceiling;
    bool m_knowsChuck;
    bool m_knowsRadii;
    std::map<std::pair<int, int>, double> m_proven; ///< By chucking and number of stops.
    std::map<int, Interval> m_radii;                ///< By the line of the main program.
};

} // namespace stillcut
