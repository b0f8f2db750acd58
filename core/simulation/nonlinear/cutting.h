#pragma once

#include "core/numerics/history.h"
#include "core/numerics/rk4.h"
#include "core/simulation/nonlinear/force.h"

#include <array>
#include <span>

namespace stillcut {

/// The state of the tool at one point of its way round the workpiece.
struct CutSample {
    double way = 0; ///< How far it has come round the work, over the cutting speed: t + y/V.
    PlaneVector position;
    PlaneVector velocity;
    double flankForce = 0; ///< Along x.
    double ploughing = 0;
    double surface = 0; ///< What it leaves, from the line of steady cutting.
    bool cutting = true;
};

/// Integrates the nonlinear cut by RK4.
///
/// It steps evenly along the circumference rather than in time. The delay is then exactly one revolution however the
/// tool swings along the cut, which is the time shift of Chandiramani and Pothala. Each entry into the cut, each exit,
/// each edge of the old surface and the kink of the ploughing force is located within its step.
class Cutting {
public:
    /// Starts from rest at x = `kick` on a flat surface. `step` is in seconds of way.
    Cutting(const NonlinearModel& model, double step, double kick);
    /// Continues from the state of another integration, under another model or with another step.
    Cutting(const NonlinearModel& model, double step, const Cutting& before);

    /// A step that resolves the model's fastest wave.
    [[nodiscard]] static double stepFor(const NonlinearModel& model);

    /// Takes one step along the way. Throws Breakdown if the model has no answer there.
    void advance();

    [[nodiscard]] const NonlinearModel& model() const { return m_model; }
    [[nodiscard]] double step() const { return m_step; }
    [[nodiscard]] double way() const { return static_cast<double>(m_steps) * m_step; }
    /// The RK4 steps taken so far. One step of the way takes several where the cut changes its regime, and up to
    /// thousands where the flank damps hard.
    [[nodiscard]] double work() const { return static_cast<double>(m_work); }
    /// x, and its slope along the way.
    [[nodiscard]] Knot path() const { return m_path[0]; }
    /// y, and its slope along the way.
    [[nodiscard]] Knot along() const { return {m_state[2], m_state[3] * timePerWay(m_state)}; }
    [[nodiscard]] bool isCutting() const { return m_regime.cutting; }
    [[nodiscard]] CutSample sample() const;

    /// The whole state, with the surface, in lengths. It is zero in steady cutting.
    [[nodiscard]] std::vector<double> state() const;
    /// The step may differ by a tenth from the one that this was made with.
    void setState(std::span<const double> state, double step);

private:
    using State = std::array<double, 4>; ///< x, ẋ, y, ẏ

    struct Regime {
        bool cutting = true;
        bool onOlderSurface = false; ///< The last pass was out of the cut here.
        bool ploughing = true;

        bool operator==(const Regime&) const = default;
    };

    /// `share` counts in steps from the last whole one.
    [[nodiscard]] Knot surfaceAt(double share, bool older) const;
    /// For each member of a regime, a smooth measure whose sign decides it.
    using Margins = std::array<double, 3>;
    [[nodiscard]] Margins marginsAt(double share, const State& state) const;
    [[nodiscard]] static Regime regimeOf(const Margins& margins);
    [[nodiscard]] Regime regimeAt(double share, const State& state) const { return regimeOf(marginsAt(share, state)); }
    /// Integrates a copy of the state over a part of the step.
    Margins tryStep(double from, double to);
    double firstChange(double from, const Margins& atEnd);
    [[nodiscard]] NonlinearForce::Load loadOn(const State& state, Knot surface) const;
    /// Fills in the derivative of the state, and returns the fastest rate of decay that the flank's damping gives.
    double findSlope(const State& state, Knot surface, State& slope) const;
    void integrate(State& state, double from, double to, int halvings = 12);
    [[nodiscard]] double timePerWay(const State& state) const
    {
        return m_model.law.effects.timeShift ? m_speed / (m_speed + state[3]) : 1;
    }
    [[nodiscard]] Knot pathNow() const { return {m_state[0], m_state[1] * timePerWay(m_state)}; }

    NonlinearModel m_model;
    NonlinearForce m_force;
    double m_speed;
    double m_step;
    double m_delay; ///< In steps.
    PlaneVector m_inverseMass;
    PlaneVector m_spring; ///< k/m
    PlaneVector m_damper; ///< c/m

    std::size_t m_steps = 0;
    std::size_t m_work = 0;
    State m_state;
    Regime m_regime;
    // The surface is the lower of two smooth layers, so that the edges between them stay sharp.
    History m_path;
    History m_met; ///< The surface that the path met, which lies one feed further out.
    bool m_startsFlat = true;

    State m_trial{};
};

} // namespace stillcut
