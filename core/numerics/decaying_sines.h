#pragma once

#include "core/numerics/constants.h"
#include "core/numerics/interval.h"

#include <optional>
#include <span>

namespace stillcut {

/// The signal Re(a e^{st}), with t counted from the start of its stretch.
struct DecayingSine {
    Complex pole; ///< s, in 1/s.
    Complex amplitude;
    double error = 0; ///< The standard error of the rate of decay.

    [[nodiscard]] double frequency() const { return pole.imag() / twoPi; }
    [[nodiscard]] double decay() const { return -pole.real(); }
    [[nodiscard]] double dampingRatio() const { return decay() / std::abs(pole); }
    [[nodiscard]] double relativeError() const { return error / decay(); }
};

struct SineFit {
    std::vector<DecayingSine> sines;
    double misfit = 0; ///< The mean square of what is left, for each degree of freedom.
};

/// Fits decaying sines to one band of a stretch of signal.
///
/// On the lines of the discrete Fourier transform, such a sine is exactly A / (1 − e^{(s − iω)Δt}), with no leakage.
/// Whatever lies outside the band, and a click at either end of the stretch, is smooth within it and is taken up by a
/// straight line. This is the local rational method, solved by Gauss–Newton steps.
class SineFitter {
public:
    SineFitter(std::span<const double> samples, double rate, Interval band);

    /// The sines whose poles start from `free`, beside others whose poles are `known`. It is empty if the band has too
    /// few lines for them, or if the steps do not settle within it.
    [[nodiscard]] std::optional<SineFit> fit(std::vector<Complex> free, const std::vector<Complex>& known) const;

private:
    double m_rate;
    double m_seconds;
    Interval m_band;
    std::vector<double> m_omegas;
    std::vector<Complex> m_lines;
};

} // namespace stillcut
