#include "core/schema/simulation_checks.h"

#include "core/modal/modal_fit.h"
#include "core/planning/variation_study.h"
#include "core/simulation/time_response.h"
#include "core/text/units.h"

namespace stillcut {

Project withFittedModes(Project project, const Monitor& monitor)
{
    for (std::size_t i = 0; i < project.cutters.size(); ++i) {
        Cutter& cutter = project.cutters[i];
        if (!cutter.measured) {
            continue;
        }
        const std::vector<Mode> modes = fittedModes(project, i, monitor);
        if (modes.empty()) {
            throw InputError(
                Text::tr("A simulation needs modes, and the measurement shows no resonance within its band."));
        }
        cutter.modes.insert(cutter.modes.end(), modes.begin(), modes.end());
        cutter.measured.reset();
    }
    return project;
}

Plant simulablePlant(const Project& project, const Monitor& monitor)
{
    Plant plant(withFittedModes(project, monitor));
    if (plant.resonances.empty()) {
        throw InputError(Text::tr("No mode moves the tool along the surface normal, so the chip never varies. "
                                  "Give a mode another direction than 90°."));
    }
    checkRunLength(plant, 1, RunOptions().stepsPerWave);
    return plant;
}

void checkRunLength(const Plant& plant, double revolutions, double stepsPerWave)
{
    const double steps = plant.stepsPerRevolution(stepsPerWave);
    if (steps > mostStepsPerRevolution) {
        throw InputError(
            Text::tr("One revolution would take %1 steps, and the limit is %2. Raise the speed, remove the "
                     "highest mode, or set a very short chip lag to 0.")
                .arg(formatNumber(steps), formatNumber(mostStepsPerRevolution)));
    }
    if (steps * revolutions > mostSteps) {
        throw InputError(Text::tr("The run would take %1 steps, and the limit is %2. That allows %3 revolutions.")
                             .arg(formatNumber(steps * revolutions), formatNumber(mostSteps),
                                  formatNumber(std::floor(mostSteps / steps))));
    }
}

Project variableProject(const Project& project, const Variation& variation, const Monitor& monitor)
{
    constexpr double mostPerPeriod = 2e6;
    Project modal = withFittedModes(project, monitor);
    (void)simulablePlant(modal, monitor);
    const double revolutions = std::max(variation.period / project.operation.speed().period(), 10.0);
    if (const double steps = revolutions * VariedCut::stepsPerRevolution(modal, variation); steps > mostPerPeriod) {
        throw InputError(Text::tr("A period, or ten revolutions, would take %1 steps, and the limit is %2. Shorten the "
                                  "period, raise the speed or remove the highest mode.")
                             .arg(formatNumber(steps), formatNumber(mostPerPeriod)));
    }
    return modal;
}

void checkVariation(const Project& project, const Variation& variation)
{
    const std::optional<VariationFault> fault = faultOf(project, variation);
    const double rpm = project.operation.rpm;
    const Machine& machine = project.machine;
    if (fault == VariationFault::StopsSpindle) {
        throw InputError(Text::tr("An amplitude of %1 would stop the spindle, or nearly. At %2 it can be at most %3.")
                             .arg(formatRpm(variation.amplitude), formatRpm(rpm), formatRpm(0.9 * rpm)));
    }
    if (fault == VariationFault::PassesTopSpeed) {
        throw InputError(
            Text::tr("The variation would reach %1, past the top speed of %2.")
                .arg(formatRpm(rpm + variation.amplitude), formatRpm(machine.maxRpm.value_or(supportedRpm.high))));
    }
    if (fault == VariationFault::BelowLowestSpeed) {
        throw InputError(Text::tr("The variation would fall to %1, below the lowest speed of %2.")
                             .arg(formatRpm(rpm - variation.amplitude), formatRpm(*machine.minRpm)));
    }
    if (fault == VariationFault::TooFast) {
        const auto rate = [](double value) {
            return formatQuantity(value, Quantity::SpindleAcceleration, UnitSystem::Metric);
        };
        throw InputError(
            Text::tr(
                "The period is too short for the drive: it needs %1 and the spindle has %2. Make it at least %3 s.")
                .arg(rate(variation.acceleration()), rate(*machine.acceleration),
                     formatNumber(variation.period * variation.acceleration() / *machine.acceleration, 3,
                                  Rounding::Up)));
    }
}

} // namespace stillcut
