#pragma once

#include "core/diagnosis/sound_spectrum.h"

namespace stillcut {

/// The energy of a sound in each of the `SoundBands`.
using BandLevels = std::vector<float>;

/// A coarse scale of frequencies, on which the sound of a fraction of a second is compared with that of another. Its
/// bands are a semitone wide where that can be resolved, so a note or a voice that moves changes its band.
class SoundBands {
public:
    /// The levels are to be means over `seconds`, which decides how far noise makes them stray.
    SoundBands(double rate, double seconds);

    [[nodiscard]] std::size_t size() const { return m_margins.size(); }
    /// The number of samples that `measure` takes.
    [[nodiscard]] std::size_t frame() const { return m_window.size(); }
    /// The levels of one frame, which add up to its mean square.
    [[nodiscard]] BandLevels measure(std::span<const double> samples, Fourier& fourier) const;

    /// The energy of the bands that reach into these frequencies.
    [[nodiscard]] double energy(const BandLevels& levels, Interval hertz) const;
    /// What `levels` has above `lowest`, in the bands where that is more than a steady noise strays from its lowest.
    [[nodiscard]] BandLevels excess(const BandLevels& levels, const BandLevels& lowest) const;
    /// Whether a sound that is added to the background is loud enough to hide chatter in it.
    [[nodiscard]] bool drowns(const BandLevels& added, const BandLevels& background) const;
    /// The greatest share of the energy that lies as close together as that of chatter does.
    [[nodiscard]] double shareAtOnePitch(const BandLevels& levels) const;
    /// The share of the energy within these frequencies that stands out in peaks. Tools and machines ring, whereas a
    /// jet of air has no peaks.
    [[nodiscard]] double shareInPeaks(const BandLevels& levels, Interval hertz) const;

private:
    [[nodiscard]] Interval hertzOf(std::size_t band) const;

    std::vector<double> m_window;
    double m_resolution;
    std::vector<std::size_t> m_edges; ///< The first bin of each band, and the end of the last.
    std::vector<double> m_margins;    ///< For each band, the factor by which noise may exceed its lowest level.
};

/// Adds `levels` times `weight` to `sum`, which may still be empty.
void addLevels(BandLevels& sum, const BandLevels& levels, double weight);
/// Raises each level of `highest`, which may still be empty, to at least that of `levels`.
void raiseLevels(BandLevels& highest, const BandLevels& levels);

} // namespace stillcut
