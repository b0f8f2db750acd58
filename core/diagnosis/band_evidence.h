#pragma once

#include "core/diagnosis/sound_spectrum.h"
#include "core/model/spindle_speed.h"

namespace stillcut {

/// What one narrow band of a piece of sound shows. Every measure is a ratio, so none depends on the gain.
struct BandEvidence {
    Interval band;
    double frequency = 0; ///< The centre of the band's strongest lines.
    double energy = 0;
    double share = 0;      ///< Its share of the energy from 0.4 to 5 times its frequency.
    double ownShare = 0;   ///< The same share, of only the energy that stands above an even noise.
    double hissShare = 0;  ///< The share of the nearby energy that is a smooth floor, whatever its slope.
    double peakShare = 0;  ///< The band's share of what stands above that floor.
    double prominence = 0; ///< Its mean density over the floor of the octaves on both sides.
    /// How closely the vibration repeats itself one or more revolutions later, from 0 to 1. Regeneration makes it
    /// repeat, whereas a resonance that noise excites soon loses its phase.
    double repetition = 0;
    /// The mean fourth power of the envelope over its squared mean square: 1 for a steady tone, and 2 for noise.
    double unevenness = 0;
    double growth = 0; ///< The energy of the second half of the piece over that of the first.

    [[nodiscard]] bool isSteadyTone() const { return unevenness < 1.2; }
    /// Prominence and share in one figure, in decibels.
    [[nodiscard]] double dominance() const { return 10 * std::log10(prominence * share); }
};

/// Measures the few bands that stand out most, each reaching 8 % to either side of its centre.
[[nodiscard]] std::vector<BandEvidence> prominentBands(const SoundSpectrum& spectrum, SpindleSpeed speed,
                                                       Fourier& fourier);

} // namespace stillcut
