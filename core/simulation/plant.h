#pragma once

#include "core/model/dynamics.h"
#include "core/model/spindle_speed.h"

namespace stillcut {

/// What is known of one cutter at one moment.
struct TimeSample {
    double time = 0;
    double displacement = 0; ///< Along the surface normal, away from the work.
    double acceleration = 0;
    double force = 0; ///< The resultant cutting force.
    double chip = 0;  ///< Its thickness. Negative where a linear model has the tool out of the cut.
};

/// What forces the step of a simulation to be as short as it is.
enum class StepCause {
    HighestMode,
    StiffCut, ///< The cut is a stiffer spring than the structure, and raises its frequencies.
    ProcessDamping,
    ChipLag,
    NarrowGap, ///< The time between two cutters of a head must hold two steps.
};

/// A strip of one cutter's edge, with a chip of its own. A cutter without geometry is a single one.
struct Contact {
    std::size_t cutter = 0;
    /// The contact of the cutter before, which leaves the surface that this one meets. A trailing flat has none.
    std::optional<std::size_t> source;
    double share = 0;       ///< Its weight in the displacement and the chip that are reported for its cutter.
    double chip = 0;        ///< The thickness of its chip if nothing yields.
    double stiffness = 0;   ///< K b
    double flankDamper = 0; ///< C b / V
    /// For each mode, how far it moves this contact along its normal.
    std::vector<double> normals;
    /// For each mode, the part of this contact's force that drives it.
    std::vector<double> forces;
    /// For each mode, how far it moves the cutter before along this contact's normal.
    std::vector<double> sourceNormals;
};

/// The equations of motion of one cut, for dynamics that have modes alone.
struct Plant {
    /// With `dropsIdleModes`, a set-up with geometry loses its highest modes as long as they are far from chatter.
    /// Those of a stubby holder lie above 30 kHz, and would take most of the steps of a long run.
    Plant(const Dynamics& dynamics, Cut cut, bool dropsIdleModes = false);

    std::vector<Resonance> resonances;
    std::vector<Contact> contacts;
    std::vector<double> gaps; ///< The share of a revolution by which each cutter follows the one before it.
    double period = 0;
    double feed = 0; ///< The mean chips of all the cutters together.
    double chipLag = 0;
    double livelyShare = 1; ///< The rate of the fastest vibration without the idle modes, over that with them.

    [[nodiscard]] std::size_t cutters() const { return gaps.size(); }

    /// The displacement along the normal, the force and the chip of each contact in steady cutting.
    [[nodiscard]] std::vector<TimeSample> steadyContacts() const;

    /// What a cutter shows, given a function that tells what each of its contacts does.
    template <class SampleOf>
    [[nodiscard]] TimeSample summed(std::size_t cutter, const SampleOf& sampleOf) const
    {
        TimeSample sum;
        for (std::size_t i = 0; i < contacts.size(); ++i) {
            if (const double share = contacts[i].share; contacts[i].cutter == cutter && share > 0) {
                const TimeSample part = sampleOf(i);
                sum = {part.time, sum.displacement + share * part.displacement,
                       sum.acceleration + share * part.acceleration, sum.force + part.force,
                       sum.chip + share * part.chip};
            }
        }
        return sum;
    }

    /// The displacement, force and chip of each cutter in steady cutting.
    [[nodiscard]] std::vector<TimeSample> steadyState() const;

    /// The cycles that the fastest vibration of the cut can make in one revolution. A fast decay counts as a vibration.
    [[nodiscard]] double wavesPerRevolution() const;

    /// Steps in one revolution, so that the fastest vibration that is not idle gets `stepsPerWave` of them.
    /// It is a whole number and a multiple of the cutters, which puts the kinks of an even head on the grid.
    [[nodiscard]] double stepsPerRevolution(double stepsPerWave) const;
    [[nodiscard]] StepCause stepCause(double stepsPerWave) const;
};

} // namespace stillcut
