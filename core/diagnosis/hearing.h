#pragma once

#include "core/diagnosis/piece_verdict.h"

namespace stillcut {

/// A part of a recording that chatters, or may.
struct SoundStretch {
    Interval time;
    Heard heard = Heard::Unclear;
    SoundDoubt doubt = SoundDoubt::None;
    double frequency = 0;      ///< It is zero where another sound covers the cut.
    bool isSteadyTone = false; ///< It is one unchanging line, which a gear or a pump could also make.
};

/// What a whole recording says.
struct Hearing {
    Heard heard = Heard::Unclear;
    SoundDoubt doubt = SoundDoubt::None;
    /// The frequency of the longest stretch with the recording's own verdict. A stable or covered one has none.
    std::optional<double> frequency;
    bool isSteadyTone = false;
    std::vector<SoundStretch> stretches; ///< These are in order of time. What lies between them is stable or silent.
    std::vector<Interval> bridged;       ///< The times at which another sound covers the cut, but the gaps decide.
    double duration = 0;
    double rate = 0;
    double highestFrequency = 0; ///< Chatter above this cannot be heard in the recording, or is not looked for.
    std::optional<SpindleSpeed> trueSpeed; ///< It is known if the spindle's harmonics were heard for half of the time.
    bool isSilent = false;
    bool isClipped = false;
    SoundProfile profile; ///< The mean spectrum, by which the recording can be the reference of another.
};

/// A piece of a recording that is not silent, with its verdict.
struct HeardPiece {
    Interval span; ///< The seconds of its samples.
    Interval time; ///< The seconds to which its verdict applies.
    PieceVerdict verdict;
    double leftOver = 0; ///< Its energy in the band that decided the piece before it.
    bool followsSilence = false;
};

} // namespace stillcut
