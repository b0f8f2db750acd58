#pragma once

#include "core/model/planning.h"
#include "core/numerics/history.h"
#include "core/numerics/rk4.h"
#include "core/simulation/plant.h"

namespace stillcut {

/// The spindle at one moment of a variation of its speed.
struct Pace {
    double time = 0;
    double slowness = 1; ///< The mean speed over the present one.
    double cutting = 1;  ///< The factor on the force coefficient.
};

/// Integrates a cut by RK4 with a fixed step, against the surface that each cutter has left.
///
/// The step is one of the spindle's angle, so the delay is the same number of steps even if the speed varies.
/// The state is the departure from steady cutting, so a dying vibration keeps its digits however small it becomes.
class Integrator {
public:
    /// With `mayLeaveCut`, a negative chip gives no force and leaves the old surface standing.
    /// `paces`, if any, are those of each half step of one period of variation, with both its ends.
    Integrator(Plant plant, double stepsPerRevolution, Start start, bool mayLeaveCut, std::vector<Pace> paces = {});

    void advance();

    [[nodiscard]] double step() const { return m_step; }
    [[nodiscard]] double time() const;
    [[nodiscard]] bool hasLeftCut() const { return m_hasLeftCut; }
    [[nodiscard]] const TimeSample& steady(std::size_t cutter) const { return m_steadyCutters[cutter]; }
    /// The present departure from `steady`.
    [[nodiscard]] TimeSample departure(std::size_t cutter) const;
    /// The departure up to one step from now, as accurate as a whole step.
    [[nodiscard]] TimeSample departureAfter(double seconds, std::size_t cutter);

    /// The square of the vibration's size: twice the energy in the modes.
    [[nodiscard]] double energy() const;

    /// Each mode's q, each mode's q̇, and with a chip lag each contact's force. Absorbers count as the last modes.
    using State = std::vector<double>;

    // These give the equations themselves to a method that solves them in another way.

    /// The rate at which a state changes, if each contact meets a surface of this height.
    [[nodiscard]] State rateOf(const State& state, const std::vector<Knot>& surfaces, const Pace& pace) const;
    /// The height of the surface that a state leaves for a contact to meet.
    [[nodiscard]] double surfaceFor(std::size_t contact, const State& state) const;
    /// For each entry of a state, the factor that makes its square twice the energy in it.
    [[nodiscard]] std::vector<double> energyScales() const;

private:
    /// What one mode and one contact do to each other.
    struct Link {
        std::size_t mode = 0;
        double normal = 0;
        double normalPerMass = 0;
        double forcePerMass = 0;
    };
    /// An absorber is integrated as one more mode, whose q is its displacement from its host.
    struct Mount {
        std::size_t absorber = 0;
        std::size_t host = 0;
        double massRatio = 0;
    };

    struct Bite {
        Knot motion;
        double chip = 0;
        double force = 0;       ///< The force that acts.
        double forceTarget = 0; ///< The force that would act without the chip lag.
        bool cutting = true;
    };

    void addModes();
    void addContact(std::size_t index, double stepsPerRevolution);
    void knock();
    void meetSurfaces(double stepsAhead, std::vector<Knot>& surfaces) const;
    void takeStep(State& state, double share);
    void leaveSurfaces();
    [[nodiscard]] Knot motionBy(const std::vector<Link>& links, const State& state) const;
    [[nodiscard]] Bite bite(const State& state, std::size_t contact, double surface) const;
    void findSlope(const State& state, const std::vector<Knot>& surfaces, const Pace& pace, State& slope) const;
    [[nodiscard]] const Pace& paceAhead(std::size_t halfSteps) const { return m_paces[m_paceIndex + halfSteps]; }
    [[nodiscard]] TimeSample sample(const State& state, const State& slope, std::size_t cutter,
                                    const std::vector<Knot>& surfaces) const;

    Plant m_plant;
    Start m_start;
    bool m_mayLeaveCut;
    double m_step;
    std::vector<TimeSample> m_steady; ///< The steady state of each contact.
    std::vector<TimeSample> m_steadyCutters;
    std::vector<Knot> m_restoring; ///< k/m and c/m of each mode.
    std::vector<Mount> m_mounts;
    std::vector<std::vector<Link>> m_links;       ///< For each contact, the modes that move it or that it drives.
    std::vector<std::vector<Link>> m_sourceLinks; ///< For each contact, the modes that shape the surface that it meets.
    std::vector<double> m_delays;                 ///< The steps by which each contact follows the cutter before.
    std::vector<Pace> m_paces;
    std::size_t m_paceIndex = 0;
    std::size_t m_steps = 0;
    State m_state;
    State m_slope;
    Rk4<State> m_stepper;
    std::vector<History> m_surfaces; ///< The surface as the cutter before left it for each contact.
    std::vector<Knot> m_met;         ///< The surface that each contact meets at present.
    std::vector<Knot> m_metMidway;   ///< The surface that it meets half a step later.
    std::vector<Knot> m_metNext;     ///< The surface that it meets a whole step later.
    bool m_hasLeftCut = false;
};

} // namespace stillcut
