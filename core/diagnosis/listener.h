#pragma once

#include "core/diagnosis/piece_verdict.h"

#include <map>

namespace stillcut {

/// The least sampling rate in Hz, and the spindle speeds in rpm, at which a recording can be judged.
inline constexpr Interval heardRates{1000, 384'000};
inline constexpr Interval heardSpeeds{20, 100'000};

/// A part of a recording that chatters, or may.
struct SoundStretch {
    Interval time;
    Heard heard = Heard::Unclear;
    SoundDoubt doubt = SoundDoubt::None;
    double frequency = 0;
    bool isSteadyTone = false; ///< It is one unchanging line, which a gear or a pump could also make.
};

/// What a whole recording says.
struct Hearing {
    Heard heard = Heard::Unclear;
    SoundDoubt doubt = SoundDoubt::None;
    /// The frequency of the longest stretch that has the recording's own verdict. A stable recording has none.
    std::optional<double> frequency;
    bool isSteadyTone = false;
    std::vector<SoundStretch> stretches; ///< These are in order of time. What lies between them is stable or silent.
    double duration = 0;
    double rate = 0;
    std::optional<SpindleSpeed> trueSpeed; ///< It is known if the spindle's harmonics were heard for half of the time.
    bool isSilent = false;
    bool isClipped = false;
    SoundProfile profile; ///< With this, the recording can serve as the reference of another.
};

/// Judges a recording as it arrives, piece by piece. It holds about a second of sound, however long the recording is.
class Listener {
public:
    /// The rate and the speed must lie within `heardRates` and `heardSpeeds`. Full scale is 1, but only a recording
    /// that hardly changes at all counts as silent.
    Listener(double rate, SpindleSpeed speed, SoundProfile reference = {});

    void hear(std::span<const double> samples);
    /// Ends the recording.
    [[nodiscard]] Hearing finish();

private:
    /// Pieces in a row that are not stable.
    struct Run {
        Interval time;
        Interval band;        ///< The band of the last piece.
        double dominance = 0; ///< That band's dominance.
        std::size_t pieces = 0;
        std::size_t chattering = 0;
        std::size_t streak = 0; ///< The chattering pieces since the last that was unclear.
        std::size_t longestStreak = 0;
        std::size_t tones = 0;
        std::size_t fades = 0;
        bool alwaysFades = true;
        bool isNew = false;
        Interval energy; ///< The band's energy at the end, and at its height.
        std::map<SoundDoubt, std::size_t> doubts;
        std::map<long, Evaluation> frequencies; ///< For each step of 10 %, the weighted sum and the weight.
    };

    void judge(std::span<const double> piece, Interval time);
    void extendRun(const PieceVerdict& verdict, Interval time);
    void closeRun();
    void conclude();

    SpindleSpeed m_speed;
    SoundProfile m_reference;
    Fourier m_fourier;
    std::size_t m_length;         ///< The samples in one piece. Pieces overlap by half.
    std::vector<double> m_recent; ///< The last samples, at most one and a half pieces of them.
    std::size_t m_heard = 0;
    std::size_t m_judgedTo = 0;
    std::size_t m_audible = 0;
    std::size_t m_clipped = 0;
    std::size_t m_strays = 0; ///< The stretches that are one unclear piece.
    bool m_isEnding = false;
    bool m_startsWithKnock = false;
    Evaluation m_speeds; ///< The sum of the true speeds that were found, and their number.
    Run m_run;
    Hearing m_hearing;
};

} // namespace stillcut
