#pragma once

#include "core/modal/modal_fit.h"

namespace stillcut {

/// The compliance of a mode at its natural frequency.
[[nodiscard]] inline double peakCompliance(const Mode& mode)
{
    return 1 / (2 * mode.stiffness * mode.dampingRatio);
}

/// A fit whose modes may be complex: the numerator of each is 1 + iβ f/fₙ and not 1.
///
/// Uneven damping and the delay of a sensor turn the phase of a measured mode in this way. A real mode could follow
/// that only with a false frequency and damping.
struct SkewedFit {
    ModalFit real;
    std::vector<double> skews; ///< β of each mode.

    [[nodiscard]] static SkewedFit of(const ModalFit& fit) { return {fit, std::vector<double>(fit.modes.size())}; }
    [[nodiscard]] Complex at(double frequency) const;
};

/// What a refinement may change, besides the stiffnesses and the residual terms.
enum class Freedom { Nothing, Poles, PolesAndSkews };

/// The weighted least-squares problem of fitting modes and two residual terms to a receptance.
///
/// Neighbouring points of a long table that hardly differ are merged into one of their joint weight.
class FitProblem {
public:
    FitProblem(const ReceptanceTable& table, Interval band);

    /// The points that are fitted. There are none if the band holds too little to fit.
    [[nodiscard]] const ReceptanceTable& points() const { return m_points; }
    [[nodiscard]] double peak() const { return m_peak; }

    /// The weighted sum of the squares of the misfit, over that of the data.
    [[nodiscard]] double cost(const SkewedFit& fit) const;

    /// The negative real part sets the stability limit, so in every later fit it weighs more, the deeper it is in
    /// `guide`. The data would be a worse guide, since they would favour the points that noise has lowered.
    void favourTroughs(const SkewedFit& guide);

    /// A mode with the stiffness at which it best makes up for what `fit` misses, and the cost that it then saves.
    struct Addition {
        Mode mode;
        double saving = 0;
    };
    [[nodiscard]] std::vector<Addition> additions(const SkewedFit& fit, const std::vector<Mode>& candidates) const;

    /// The nearest minimum of the cost by Levenberg–Marquardt, with positive stiffnesses and no negative residual term.
    /// The modes keep their order. Only a skewed one may leave the band, by an octave, to explain a flank within it.
    [[nodiscard]] SkewedFit refined(const SkewedFit& start, Freedom freedom, int mostSteps,
                                    const Monitor& monitor) const;

    /// Whether the mode is a resonance whose peak the data show.
    [[nodiscard]] bool resolves(const Mode& mode) const;

private:
    struct Weight {
        double real = 0;
        double imaginary = 0;

        [[nodiscard]] Complex operator()(Complex z) const { return {real * z.real(), imaginary * z.imag()}; }
    };
    class Solver;

    [[nodiscard]] double leastDamping(double frequency) const;

    ReceptanceTable m_points;
    std::vector<Weight> m_weights;
    Interval m_frequencies;
    double m_peak = 0;
};

} // namespace stillcut
