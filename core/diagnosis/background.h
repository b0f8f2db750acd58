#pragma once

#include "core/diagnosis/sound_bands.h"
#include "core/model/spindle_speed.h"

#include <deque>

namespace stillcut {

/// A fraction of a second of sound, and the part of it that is the machine's.
struct SoundMoment {
    Interval time;
    BandLevels levels;
    /// In each band, the highest level that holds for about two seconds around this moment. A cut lasts, whereas
    /// syllables, notes and puffs of air come and go.
    BandLevels background;
};

/// Separates the lasting sound of the machine from passing sounds, as a recording arrives. The method is a
/// morphological opening of each band along time, which keeps the step where a cut begins.
///
/// The sound of a cut may pulse with the spindle. A moment is therefore whole revolutions, or on a slow spindle a
/// sector that is compared only with the same sector of other revolutions.
class BackgroundTracker {
public:
    BackgroundTracker(double rate, SpindleSpeed speed);

    [[nodiscard]] const SoundBands& bands() const { return m_bands; }
    /// The moments into which a revolution is divided.
    [[nodiscard]] std::size_t sectors() const { return m_sectors; }

    /// Returns the moments that have become known, which lag a few seconds behind the samples.
    [[nodiscard]] std::vector<SoundMoment> hear(std::span<const double> samples, Fourier& fourier);
    /// Ends the recording, and returns the remaining moments.
    [[nodiscard]] std::vector<SoundMoment> finish();

private:
    void addFrame(const BandLevels& levels);
    void closeMoment();
    [[nodiscard]] std::size_t measured() const { return m_forgotten + m_levels.size(); }
    [[nodiscard]] BandLevels levelsAround(std::size_t moment) const;
    [[nodiscard]] SoundMoment nextMoment();

    double m_rate;
    std::size_t m_sectors;
    double m_seconds;    ///< The length of a moment.
    std::size_t m_reach; ///< A level lasts if it holds over this many further moments of its sector.
    SoundBands m_bands;
    std::vector<double> m_frame;
    BandLevels m_sum; ///< The frames of the present moment, each times its seconds within it.
    double m_weight = 0;
    std::deque<BandLevels> m_levels; ///< The moments that are still needed.
    std::size_t m_forgotten = 0;
    std::size_t m_given = 0;
};

} // namespace stillcut
