#pragma once

#include "core/numerics/interval.h"
#include "core/numerics/spectrum.h"

#include <span>

namespace stillcut {

/// The frequencies in Hz at which chatter is looked for, as far as the sampling rate reaches.
[[nodiscard]] inline Interval heardFrequencies(double rate)
{
    return {30, std::min(0.47 * rate, 12'000.0)};
}

/// A peak as narrow as that of a steady tone.
struct SoundLine {
    double frequency = 0;
    double power = 0;
    double floor = 0; ///< The usual power of the bins around it.
};

/// The spectrum of a short piece of sound, through a Hann window. The powers of its bins add up to the mean square.
class SoundSpectrum {
public:
    SoundSpectrum(std::span<const double> samples, double rate, Fourier& fourier);

    [[nodiscard]] double duration() const { return m_duration; }
    [[nodiscard]] double resolution() const { return m_resolution; }
    [[nodiscard]] Interval range() const { return m_range; }

    /// The bins within these frequencies.
    [[nodiscard]] std::span<const Complex> bins(Interval hertz) const;
    [[nodiscard]] double frequencyOf(const Complex& bin) const;
    [[nodiscard]] double energy(Interval hertz) const;
    /// The energy per hertz that noise with the median power of these bins would have. Lines hardly change it.
    [[nodiscard]] double floorDensity(Interval hertz) const;

    /// The lines that stand well clear of their surroundings, strongest first.
    [[nodiscard]] std::vector<SoundLine> lines() const;
    /// Lowers these lines, and what the window has leaked from them, to their floors.
    void erase(const std::vector<SoundLine>& lines);

private:
    [[nodiscard]] std::size_t indexOf(double frequency) const;
    void accumulate();

    double m_duration;
    double m_resolution;
    Interval m_range;
    std::vector<Complex> m_bins;
    std::vector<double> m_below; ///< For each bin, the energy of all those before it.
};

/// The samples less their mean, through a Hann window, scaled for `SoundSpectrum` and padded to a power of two.
[[nodiscard]] std::vector<double> hannWindowed(std::span<const double> samples);

} // namespace stillcut
