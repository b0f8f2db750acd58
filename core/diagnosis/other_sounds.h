#pragma once

#include "core/diagnosis/background.h"

namespace stillcut {

/// Keeps track of the sounds in a recording that are not the cut and are loud enough to hide chatter, such as speech,
/// music and blasts of air. It keeps about 2 MB for an hour.
class OtherSounds {
public:
    /// A stretch in which other sounds follow each other closely.
    struct Passage {
        Interval time;
        std::vector<Interval> covered;
        BandLevels pitches; ///< The spectrum of the passing sounds, in which every moment weighs the same.
    };

    OtherSounds(SoundBands bands, std::size_t sectors);

    /// Takes the next moment, and returns whether a passing sound drowns its background.
    bool add(const SoundMoment& moment);

    /// The times that are covered by passing sounds, in order. A sound that keeps to one pitch is not among them, since
    /// it may be a burst of chatter.
    [[nodiscard]] std::vector<Interval> passing() const;
    /// The times of a lasting hiss, in order. It is much louder than the rest of the recording, or it is loud and
    /// nothing stands out of it.
    [[nodiscard]] std::vector<Interval> hissing() const;

    /// Whether a vibration with this energy belongs to the background at that time.
    [[nodiscard]] bool lasts(Interval time, Interval hertz, double energy) const;
    /// The share that these frequencies have in the passing sounds around that time.
    [[nodiscard]] double shareOfPassing(Interval time, Interval hertz) const;
    /// Whether the background within `time` stays as low as it is at the `known` times, so that nothing that lasts can
    /// have begun there.
    [[nodiscard]] bool staysAsAt(Interval time, const std::vector<Interval>& known) const;

private:
    /// The mean background of about half a second.
    struct Backdrop {
        Interval time;
        BandLevels levels;
    };

    void addToBackdrop(const SoundMoment& moment);
    void addToQuietest(const SoundMoment& moment);
    [[nodiscard]] std::span<const Backdrop> backdropsWithin(Interval time) const;

    SoundBands m_bands;
    std::size_t m_sectors;
    std::size_t m_moments = 0;
    std::vector<Passage> m_passages;
    std::vector<Backdrop> m_backdrops;
    std::deque<BandLevels> m_latest; ///< The moments of the last revolution, and one on each side of it.
    BandLevels m_quietest;
};

} // namespace stillcut
