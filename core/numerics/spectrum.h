#pragma once

#include "core/numerics/constants.h"
#include "core/numerics/roots.h"

#include <memory>
#include <optional>
#include <vector>

namespace stillcut {

/// The discrete Fourier transform of a real signal, from zero to half the sampling rate.
/// The signal is padded with zeros to `length`, which must be a power of two.
[[nodiscard]] std::vector<Complex> fourierTransform(std::vector<double> signal, std::size_t length);

/// Fourier transforms for a caller that needs many. It keeps the tables of each length, and is not to be shared between
/// threads. Lengths must be powers of two.
class Fourier {
public:
    Fourier();
    Fourier(const Fourier&) = delete;
    Fourier& operator=(const Fourier&) = delete;
    ~Fourier();

    /// The lines of a real signal, from zero to half the sampling rate.
    [[nodiscard]] std::vector<Complex> forward(const std::vector<double>& signal);
    /// The complex signal that has these lines.
    [[nodiscard]] std::vector<Complex> inverse(const std::vector<Complex>& lines);

private:
    struct Tables;
    std::unique_ptr<Tables> m_tables;
};

struct Spectrum {
    double resolution = 0; ///< Hz from one line to the next. The first is at zero.
    std::vector<double> amplitudes;

    /// The frequency and height of the highest local maximum above `lowest` Hz, located between the lines.
    [[nodiscard]] std::optional<Evaluation> peak(double lowest = 0) const;
};

/// The spectrum of a signal less its mean, through a Hann window. A steady sine shows with its amplitude.
[[nodiscard]] Spectrum amplitudeSpectrum(std::vector<double> signal, double step);

} // namespace stillcut
