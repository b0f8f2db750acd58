#pragma once

#include "core/diagnosis/sound_spectrum.h"

namespace stillcut {

/// The mean spectrum of a recording in steps of 1 %, by which one recording is compared with another.
class SoundProfile {
public:
    void add(const SoundSpectrum& spectrum);

    [[nodiscard]] bool isEmpty() const { return m_pieces == 0; }
    /// The mean energy of the steps within these frequencies.
    [[nodiscard]] double energy(Interval hertz) const;
    /// The frequency at which the sound ends. That is the end of the range, unless a codec, a phone or an earlier
    /// sampling rate has cut the sound off below it.
    [[nodiscard]] double highestFrequency() const;

    /// The factor by which the gain of `other` seems to exceed this recording's, in energy. It is read from the bands
    /// that rose least, which are taken to be the machine's own sound.
    [[nodiscard]] double gainOf(const SoundSpectrum& other) const;

    /// Those lines of another recording that this one has as a tone too, and about as loud at the given gain.
    [[nodiscard]] std::vector<SoundLine> tonesAmong(const std::vector<SoundLine>& lines, const SoundSpectrum& other,
                                                    double gain) const;

private:
    std::vector<double> m_sums;
    Interval m_range;
    std::size_t m_pieces = 0;
};

} // namespace stillcut
