#pragma once

#include "core/model/structure.h"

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

/// The equations of motion of one cut, for a project that has modes alone.
struct Plant {
    explicit Plant(const Project& whole);

    std::vector<Resonance> resonances;
    std::vector<double> gaps; ///< The share of a revolution by which each cutter follows the one before it.
    double period = 0;
    double feed = 0;             ///< Along the surface normal.
    double cuttingStiffness = 0; ///< K b
    double flankDamper = 0;      ///< C b / V
    double chipLag = 0;

    [[nodiscard]] std::size_t cutters() const { return gaps.size(); }
    [[nodiscard]] std::size_t before(std::size_t cutter) const { return (cutter == 0 ? cutters() : cutter) - 1; }

    /// The displacement, force and chip of each cutter in steady cutting.
    [[nodiscard]] std::vector<TimeSample> steadyState() const;

    /// The cycles that the fastest vibration of the cut can make in one revolution. A fast decay counts as a vibration.
    [[nodiscard]] double wavesPerRevolution() const;

    /// Steps in one revolution, so that the fastest vibration that the cut can have gets `stepsPerWave` of them.
    /// It is a whole number and a multiple of the cutters, which puts the kinks of an even head on the grid.
    [[nodiscard]] double stepsPerRevolution(double stepsPerWave) const;
    [[nodiscard]] StepCause stepCause(double stepsPerWave) const;
};

} // namespace stillcut
