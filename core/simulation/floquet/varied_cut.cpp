#include "core/simulation/floquet/varied_cut.h"

#include "core/simulation/floquet/varied_spindle.h"

#include <algorithm>
#include <stdexcept>

namespace stillcut {
namespace {

/// The pace at each half step of the spindle's angle.
std::vector<Pace> pacesOf(const Dynamics& dynamics, Cut cut, const Variation& variation, std::size_t steps,
                          const Monitor& monitor)
{
    const VariedSpindle spindle(cut.speed, variation);
    const double exponent = dynamics.law.speedExponent;
    std::vector<Pace> paces;
    paces.reserve(2 * steps + 1);
    VariedSpindle::Moment now;
    for (std::size_t half = 0; half <= 2 * steps; ++half) {
        monitor.check();
        now = spindle.atAngle(static_cast<double>(half) / static_cast<double>(2 * steps), now);
        paces.push_back(
            {now.time * variation.period, 1 / now.speed, exponent == 0 ? 1 : std::pow(now.speed, exponent)});
    }
    return paces;
}

/// A period has at least this many steps, so that they follow the variation itself.
constexpr double fewestStepsPerPeriod = 40;

/// The plant at the slowest speed of the variation, where a revolution holds the most waves.
Plant slowestPlant(const Dynamics& dynamics, Cut cut, const Variation& variation)
{
    cut.speed.rpm -= variation.amplitude;
    return Plant(dynamics, cut, true);
}

/// RK4 adds (ωh)⁵/144 to the damping ratio, which must stay below a thousandth of the least ratio of the plant.
double stepsPerWaveFor(const Plant& plant)
{
    double stepsPerWave = 20;
    for (const Resonance& mode : plant.resonances) {
        const double ratio = mode.dampingRatio();
        stepsPerWave = std::max(stepsPerWave, twoPi / std::pow(0.144 * ratio, 0.2));
    }
    return stepsPerWave;
}

} // namespace

double variedStepsPerRevolution(const Dynamics& dynamics, Cut cut, const Variation& variation)
{
    const Plant plant = slowestPlant(dynamics, cut, variation);
    return plant.stepsPerRevolution(stepsPerWaveFor(plant));
}

double variedStepsNeeded(const Dynamics& dynamics, Cut cut, const Variation& variation)
{
    const double revolutions = variation.period / cut.speed.period();
    // A curved edge keeps up to three surfaces in memory, so its revolutions count threefold.
    return std::max(revolutions, dynamics.hasCurvedEdge ? 30.0 : 10.0) *
           std::max(variedStepsPerRevolution(dynamics, cut, variation), fewestStepsPerPeriod / revolutions);
}

StepCause variedStepCause(const Dynamics& dynamics, Cut cut, const Variation& variation)
{
    const Plant plant = slowestPlant(dynamics, cut, variation);
    return plant.stepCause(stepsPerWaveFor(plant));
}

void requireSimulable(const Dynamics& dynamics, Cut cut, const Variation& variation)
{
    if (!(variedStepsNeeded(dynamics, cut, variation) <= mostVariedSteps)) {
        throw std::length_error("the speed variation needs too many steps");
    }
}

Integrator variedIntegrator(const Dynamics& dynamics, Cut cut, const Variation& variation, bool mayLeaveCut,
                            const Monitor& monitor)
{
    requireSimulable(dynamics, cut, variation);
    const double revolutions = variation.period / cut.speed.period();
    const double steps =
        std::max(fewestStepsPerPeriod, std::ceil(revolutions * variedStepsPerRevolution(dynamics, cut, variation)));
    return {Plant(dynamics, cut, true), steps / revolutions, Start::Knock, mayLeaveCut,
            pacesOf(dynamics, cut, variation, static_cast<std::size_t>(steps), monitor)};
}

} // namespace stillcut
