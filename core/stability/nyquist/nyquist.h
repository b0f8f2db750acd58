#pragma once

// The Nyquist diagram of Petrakov and Danylchenko: the curve L(iω) e^{−iωT}, whose critical point is +1.
// With a curved edge L has two eigenvalues. Each draws a curve, and the margins are those of the worse one.

#include "core/numerics/monitor.h"
#include "core/numerics/phase_curve.h"
#include "core/stability/loop/loop.h"

#include <optional>
#include <vector>

namespace stillcut {

struct NyquistPoint {
    double frequency = 0;
    Complex value;
};

struct NyquistMargins {
    /// The outermost point of the curve on the positive real axis.
    std::optional<NyquistPoint> phaseCrossover;
    /// Of the points on the unit circle, the one nearest +1.
    std::optional<NyquistPoint> gainCrossover;

    /// The factor on L that would bring the curve to +1. It is not the margin in depth, since L is not linear in it.
    [[nodiscard]] std::optional<double> gainMargin() const;
    /// The turn, in radians and either way, that would bring the curve to +1.
    [[nodiscard]] std::optional<double> phaseMargin() const;
};

struct NyquistTrace {
    /// Stretches of the curve, each in rising order of frequency.
    std::vector<std::vector<NyquistPoint>> stretches;
    /// What was left out lies inside this radius. Zero if the curve is whole.
    double omittedRadius = 0;
};

/// The open loop at one cut. The loop must outlive it.
class NyquistCurve {
public:
    /// Once the monitor asks for a stop, the constructor and every other member throw Cancelled.
    NyquistCurve(const RegenerativeLoop& loop, Cut cut, const Monitor& monitor = {});

    [[nodiscard]] NyquistPoint at(double omega, std::size_t branch = 0) const;
    [[nodiscard]] std::optional<NyquistPoint> phaseCrossover() const;
    [[nodiscard]] NyquistMargins margins() const;

    /// The curve as points to draw. It circles the origin once for each chatter wave in a revolution,
    /// so at low speeds only its outermost `turns` are given: they are the ones that can reach +1.
    [[nodiscard]] NyquistTrace trace(double turns) const;

private:
    [[nodiscard]] OpenLoop openAt(double omega) const;
    [[nodiscard]] std::vector<OpenLoop> sampled() const;
    [[nodiscard]] Complex gainAt(double omega, std::size_t branch) const;
    [[nodiscard]] CurvePoint polarAt(double omega, std::size_t branch) const;
    [[nodiscard]] std::optional<NyquistPoint> phaseCrossover(std::size_t branch) const;
    [[nodiscard]] std::optional<NyquistPoint> gainCrossover() const;

    std::shared_ptr<const RegenerativeLoop> m_loop;
    LoopGains m_gains;
    double m_period;
    Monitor m_monitor;
    std::vector<OpenLoop> m_samples; ///< Each gain in a sample continues the one at its place in the sample before.
    std::vector<std::vector<CurvePoint>> m_tables; ///< For each branch |L| and arg L, with the peaks of |L|.
};

} // namespace stillcut
