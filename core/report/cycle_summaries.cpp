#include "core/report/cycle_summaries.h"

#include "core/report/summaries.h"

namespace stillcut {
namespace {

QString describeState(const Cycle& cycle, UnitSystem units)
{
    const QString amplitude = formatQuantity(cycle.amplitude, Quantity::Length, units, 4);
    switch (cycle.state) {
    case CycleState::Steady:
        return Text::tr("The cut is steady: the kick dies away.");
    case CycleState::LimitCycle:
        return Text::tr("Chatter settles into a limit cycle of ±%1, with a period of %2 (%3).")
            .arg(amplitude, formatQuantity(*cycle.period, Quantity::Time, units, 4), formatHertz(1 / *cycle.period));
    case CycleState::Aperiodic:
        return Text::tr("Chatter lasts and does not repeat. It reaches ±%1.").arg(amplitude);
    default:
        return Text::tr("No answer: after %1 revolutions the vibration, now ±%2, is still changing.")
            .arg(formatNumber(cycle.revolutions), amplitude);
    }
}

} // namespace

QString describeBreakdown(Breakdown::Cause cause)
{
    switch (cause) {
    case Breakdown::Cause::ShearAngle:
        return Text::tr("The shear angle falls to zero, where Merchant's force is infinite. Raise the shear angle or "
                        "the speed, or narrow the cut.");
    case Breakdown::Cause::MerchantAngle:
        return Text::tr("Shear angle plus friction angle less rake angle reaches 90°, where Merchant's force is "
                        "infinite. Lower the shear angle or the friction, or raise the rake angle.");
    case Breakdown::Cause::ChipAngle:
        return Text::tr("Shear angle and rake angle come to differ by 90°, where the chip's speed is infinite. Bring "
                        "them closer together.");
    case Breakdown::Cause::Overtaken:
        return Text::tr("The tool swings along the cut as fast as the work moves, which the model cannot follow. Raise "
                        "the speed or narrow the cut.");
    default:
        return Text::tr("The run diverges: nothing in the model limits this vibration. Let the tool leave the cut, or "
                        "narrow the cut.");
    }
}

QString describeCycle(const Cycle& cycle, CycleMethod asked, UnitSystem units)
{
    QStringList sentences{describeState(cycle, units)};
    if (cycle.state != CycleState::Steady && cycle.leavesCut) {
        sentences += Text::tr("The tool leaves the cut.");
    }
    if (cycle.multiplier) {
        sentences += Text::tr("The orbit is stable, with a multiplier of %1.")
                         .arg(formatNumber(*cycle.multiplier, 3, Rounding::Down));
    } else if (asked == CycleMethod::Shooting && cycle.state != CycleState::Steady) {
        sentences += Text::tr("Shooting found no stable orbit, so this comes from direct integration.");
    }
    return sentences.join(' ');
}

QString describeWidths(const CriticalWidths& widths, double width, UnitSystem units)
{
    if (!widths.linear) {
        return Text::tr("At this speed no width is unstable to a small disturbance.");
    }
    const QString linear = Text::tr("The linear critical width is %1.").arg(formatLimit(*widths.linear, units));
    if (!widths.unsafeFrom) {
        return linear + ' ' + Text::tr("No lasting chatter was found below it.");
    }
    const bool within = Interval{*widths.unsafeFrom, *widths.linear}.contains(width);
    return linear + ' ' +
           (within
                ? Text::tr("This cut is in the unsafe zone from %1 up to it, where a knock starts chatter that lasts.")
                : Text::tr("From %1 up to it lies an unsafe zone, where a knock starts chatter that lasts."))
               .arg(formatLimit(*widths.unsafeFrom, units));
}

QString describeNonlinearLaw(const NonlinearLaw& law, UnitSystem units)
{
    QStringList values;
    for (const Field<NonlinearLaw>& field : fieldsOf<NonlinearLaw>()) {
        values += field.parameter.label() + ' ' + formatQuantity(field.get(law), field.parameter.quantity, units, 4);
    }
    values += Text::tr("Out of the cut: %1").arg(choiceOf(law.outOfCut).label());
    for (const Switch<Effects>& effect : effectSwitches()) {
        if (!(law.effects.*effect.member)) {
            values += Text::tr("Off: %1").arg(effect.name.label());
        }
    }
    return values.join(QStringLiteral(" · "));
}

const Parameter& parameterOf(Swept swept)
{
    switch (swept) {
    case Swept::Width:
        return parameterOf<Operation>("depth_mm");
    case Swept::Speed:
        return parameterOf<Operation>("speed_rpm");
    case Swept::Feed:
        return parameterOf<Operation>("feed_mm_per_rev");
    case Swept::FlankFactors:
        return parameterOf<NonlinearLaw>("flank_factor_x");
    default:
        return parameterOf<NonlinearLaw>("ploughing_n_per_mm3");
    }
}

} // namespace stillcut
