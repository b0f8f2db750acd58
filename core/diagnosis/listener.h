#pragma once

#include "core/diagnosis/hearing.h"
#include "core/diagnosis/other_sounds.h"

namespace stillcut {

/// The least sampling rate in Hz, and the spindle speeds in rpm, at which a recording can be judged.
inline constexpr Interval heardRates{1000, 384'000};
inline constexpr Interval heardSpeeds{20, 100'000};

/// Judges a recording as it arrives, piece by piece. It holds a few seconds of sound, and the verdicts of the rest.
class Listener {
public:
    /// The rate and the speed must lie within `heardRates` and `heardSpeeds`. Full scale is 1. The gain matters only
    /// to a recording that hardly changes at all, which is silent, and to one that is nothing but hiss.
    Listener(double rate, SpindleSpeed speed, SoundProfile reference = {});

    void hear(std::span<const double> samples);
    /// Ends the recording.
    [[nodiscard]] Hearing finish();

private:
    [[nodiscard]] double secondsOf(std::size_t samples) const { return static_cast<double>(samples) / m_hearing.rate; }
    void judgeLatest(std::size_t samples, Interval time);
    void follow(const std::vector<SoundMoment>& moments);
    void judgeGap(Interval time);
    void conclude();

    SpindleSpeed m_speed;
    SoundProfile m_reference;
    Fourier m_fourier;
    std::size_t m_length;         ///< The samples in one piece. Pieces overlap by half.
    std::vector<double> m_recent; ///< The last samples, as far back as a piece or a gap can need them.
    std::size_t m_heard = 0;
    std::size_t m_judgedTo = 0;
    BackgroundTracker m_background;
    OtherSounds m_others;
    Interval m_gap; ///< The seconds since a sound last passed, as far as that is known.
    std::vector<HeardPiece> m_pieces;
    std::vector<HeardPiece> m_gaps; ///< The short pauses between other sounds, each judged as a piece of its own.
    std::size_t m_clipped = 0;
    bool m_wasSilent = false;
    bool m_startsWithKnock = false;
    Evaluation m_speeds; ///< The sum of the true speeds that were found, and their number.
    Hearing m_hearing;
};

} // namespace stillcut
