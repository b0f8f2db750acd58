#include "core/schema/simulation_checks.h"

#include "core/assessment/curve_findings.h"
#include "core/calibration/set_up_record.h"
#include "core/modal/modal_fit.h"
#include "core/modal/set_up_dynamics.h"
#include "core/planning/variation_study.h"
#include "core/simulation/time_response.h"
#include "core/text/units.h"

namespace stillcut {
namespace {

/// Says what makes the step short, and what to change.
QString describeStepCause(StepCause cause)
{
    switch (cause) {
    case StepCause::StiffCut:
        return Text::tr("The cut is far stiffer than the tool, which makes it vibrate very fast. Check the depth, the "
                        "cutting coefficient and the stiffness of the modes, or raise the speed.");
    case StepCause::ProcessDamping:
        return Text::tr("The process damping is so strong that it needs very short steps. Check its value, or raise "
                        "the speed.");
    case StepCause::ChipLag:
        return Text::tr("The chip lag is so short that it needs very short steps. Set it to 0, or raise the speed.");
    case StepCause::NarrowGap:
        return Text::tr("Two cutters are so close together that they need very short steps. Move them apart.");
    default:
        return Text::tr("Raise the speed, or remove the highest mode.");
    }
}

/// Refuses a variation that takes too many steps at the project's depth. `lead` is a sentence with places for the steps
/// and for their limit.
void checkVariedSteps(const Project& project, const Variation& variation, const QString& lead, const Monitor& monitor)
{
    const Dynamics dynamics = dynamicsOf(project, monitor);
    const Cut cut = project.operation.cut();
    const double steps = variedStepsNeeded(dynamics, cut, variation);
    if (steps <= mostVariedSteps) {
        return;
    }
    QString message = lead.arg(formatNumber(steps), formatNumber(mostVariedSteps)) + ' ' +
                      describeStepCause(variedStepCause(dynamics, cut, variation));
    if (10 * variedStepsPerRevolution(dynamics, cut, variation) <= mostVariedSteps &&
        variation.period > 10 * project.operation.speed().period()) {
        message += ' ' + Text::tr("A shorter period also takes fewer steps.");
    }
    throw InputError(message);
}

} // namespace

Project withFittedModes(Project project, const Monitor& monitor)
{
    if (missesMode(project, monitor)) {
        throw InputError(Text::tr("A simulation needs modes, and the measurement misses the one that sets the limit."));
    }
    std::optional<Project> fitted = withCurvesFitted(std::move(project), monitor);
    if (!fitted) {
        throw InputError(Text::tr("A simulation needs modes, and the measurement shows no resonance within its band."));
    }
    return std::move(*fitted);
}

Plant simulablePlant(const Project& project, const Monitor& monitor)
{
    Plant plant(dynamicsOf(withFittedModes(project, monitor), monitor), project.operation.cut());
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
    if (!(steps <= mostStepsPerRevolution)) {
        throw InputError(Text::tr("One revolution would take %1 steps, and the limit is %2.")
                             .arg(formatNumber(steps), formatNumber(mostStepsPerRevolution)) +
                         ' ' + describeStepCause(plant.stepCause(stepsPerWave)));
    }
    if (steps * revolutions > mostSteps) {
        throw InputError(Text::tr("The run would take %1 steps, and the limit is %2. That allows %3 revolutions.")
                             .arg(formatNumber(steps * revolutions), formatNumber(mostSteps),
                                  formatNumber(std::floor(mostSteps / steps))));
    }
}

Project variableProject(const Project& project, const Variation& variation, const Monitor& monitor)
{
    Project modal = withFittedModes(project, monitor);
    // Fitted modes describe the same set-up, so its test cuts still count.
    modal.testCuts = evidenceOf(project);
    for (TestCut& test : modal.testCuts) {
        test.setUp.reset();
    }
    (void)simulablePlant(modal, monitor);
    checkVariedSteps(modal, variation,
                     Text::tr("A period, or ten revolutions, would take %1 steps, and the limit is %2."), monitor);
    // The step shortens as the cut deepens, and the search for the limit may start far deeper than the project's own
    // cut.
    Project first = modal;
    first.operation.depth = firstVariedCut(dynamicsOf(modal, monitor), modal.operation.speed(), variation, monitor);
    checkVariedSteps(first, variation,
                     Text::tr("The limit lies so deep that a period, or ten revolutions, would take %1 steps there, "
                              "and only %2 are allowed."),
                     monitor);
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
                .arg(formatRpm(rpm + variation.amplitude), formatRpm(machine.topRpm().value_or(supportedRpm.high))));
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
