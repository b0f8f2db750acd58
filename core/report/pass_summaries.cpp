#include "core/report/pass_summaries.h"

#include "core/report/edit_summaries.h"
#include "core/report/estimate_summaries.h"
#include "core/report/findings.h"

namespace stillcut {
namespace {

QString formatLength(double value, UnitSystem units, int digits = 4)
{
    return formatQuantity(value, Quantity::Length, units, digits);
}

QString describeSpeed(const SpeedSetting& speed, UnitSystem units)
{
    return speed.surfaceSpeed
               ? Text::tr("%1 (cap %2)")
                     .arg(formatQuantity(*speed.surfaceSpeed, Quantity::CuttingSpeed, units), formatRpm(speed.rpm))
               : formatRpm(speed.rpm);
}

QString describeChatter(const PassPath& path, const PassPlan& plan, UnitSystem units)
{
    const PassProfile& profile = plan.profile;
    const QString cut =
        Text::tr("%1 deep at %2")
            .arg(formatLength(path.project().operation.depth, units), describeSpeed(path.presentSpeed(), units));
    if (profile.chatter.empty()) {
        return plan.present.status() == Status::Stable
                   ? Text::tr("%1 is stable all the way.").arg(cut)
                   : Text::tr("A pass %1 %2 (%3).", "depth and speed, status, findings")
                         .arg(cut, statusInSentence(plan.present.status()), findingsInBrief(plan.present.findings));
    }
    const int digits = path.project().isEstimated() ? 2 : 3;
    const Interval first = profile.chatter.front();
    const Interval last = profile.chatter.back();
    const QString low = formatQuantity(std::min(first.low, last.low), Quantity::Length, units, digits, Rounding::Down);
    const QString high = formatQuantity(std::max(first.high, last.high), Quantity::Length, units, digits, Rounding::Up);
    const QString where = (path.isLongitudinal() ? (path.project().workpiece.shaft
                                                        ? Text::tr("between %1 and %2 from the headstock")
                                                        : Text::tr("between %1 and %2 from the bottom of the bore"))
                                                 : Text::tr("between diameters of %1 and %2"))
                              .arg(low, high);
    if (profile.chatter.size() > 1) {
        return Text::tr("%1 chatters on %2 stretches %3.").arg(cut).arg(profile.chatter.size()).arg(where);
    }
    return (profile.robust || path.project().isEstimated() ? Text::tr("%1 can chatter %2.")
                                                           : Text::tr("%1 chatters %2."))
        .arg(cut, where);
}

QString describeSplit(double stock, const std::vector<Pass>& passes, UnitSystem units)
{
    if (passes.empty()) {
        return Text::tr("No split of %1 into at most %2 safe passes was found.")
            .arg(formatLength(stock, units))
            .arg(mostPasses);
    }
    Interval depths{infinity, 0};
    for (const Pass& pass : passes) {
        depths = {std::min(depths.low, pass.depth), std::max(depths.high, pass.depth)};
    }
    if (passes.size() == 1) {
        return Text::tr("The allowance takes one pass: %1.").arg(describePass(passes.front(), units));
    }
    const QString each =
        depths.width() > 0 ? Text::tr("%1 to %2").arg(formatLength(depths.low, units), formatLength(depths.high, units))
                           : formatLength(depths.low, units);
    return Text::tr("An allowance of %1 takes %2 passes of %3.")
        .arg(formatLength(stock, units))
        .arg(passes.size())
        .arg(each);
}

std::vector<Pass> proposedBy(const PassPlan& plan)
{
    std::vector<Pass> proposed = plan.passes;
    for (const std::optional<Pass>& pass : {plan.single, plan.schedule}) {
        if (pass) {
            proposed.push_back(*pass);
        }
    }
    return proposed;
}

/// The findings and the greatest chance of every pass that the plan proposes, or nothing if it proposes none.
std::optional<Assessment> jointAssessment(const PassPlan& plan)
{
    std::optional<Assessment> joint;
    for (const Pass& pass : proposedBy(plan)) {
        joint = joint.value_or(pass.assessment);
        joint->join(pass.assessment);
    }
    return joint;
}

QString cautionOnFastest(const PassPath& path, const PassPlan& plan)
{
    double fastest = 0;
    for (const Pass& pass : proposedBy(plan)) {
        for (const PassSegment& segment : pass.segments) {
            fastest = std::max(fastest, segment.speed.rpmAt(path.diameterAt(segment.to)));
        }
    }
    return cautionOnChuck(std::round(fastest), path.project());
}

QString describeSingle(const PassPlan& plan, UnitSystem units)
{
    return plan.single ? Text::tr("With one setting: %1.").arg(describePass(*plan.single, units))
                       : Text::tr("No single setting keeps the margin and the limits all the way.");
}

} // namespace

QString describePass(const Pass& pass, UnitSystem units)
{
    QString speeds = describeSpeed(pass.segments.front().speed, units);
    for (std::size_t i = 1; i < pass.segments.size(); ++i) {
        speeds =
            Text::tr("%1 to %2, then %3")
                .arg(speeds, formatLength(pass.segments[i].from, units), describeSpeed(pass.segments[i].speed, units));
    }
    return Text::tr("%1 deep at %2").arg(formatLength(pass.depth, units), speeds);
}

QString describePlan(const PassPath& path, const PassPlan& plan, UnitSystem units)
{
    QStringList sentences{describeChatter(path, plan, units)};
    if (const std::optional<FormError> form = formErrorOf(plan.profile)) {
        // A part of the error that is under a hundredth of the whole is rounding.
        const auto about = [&](double length) {
            return formatLength(length < 0.01 * form->largest ? 0 : length, units, 2);
        };
        sentences += Text::tr("Deflection changes its diameter by up to %1, with a taper of %2 and a barrel of %3.")
                         .arg(about(form->largest), about(form->taper), about(form->barrel));
    }
    sentences += describeSingle(plan, units);
    if (plan.schedule) {
        sentences += Text::tr("With a schedule: %1.").arg(describePass(*plan.schedule, units));
    }
    if (const std::optional<double> allowance = path.project().planning.allowance) {
        sentences += describeSplit(*allowance, plan.passes, units);
    }
    if (path.project().operation.traits().plunges && path.project().workpiece.shaft) {
        sentences += Text::tr("A deep groove weakens the shaft, which is not counted.");
    }
    if (path.project().operation.traits().runsAlongOutside() && path.project().workpiece.shaft->steadyRest) {
        sentences += Text::tr("The tool cannot pass the steady rest, so turn each side of it by itself.");
    }
    if (const QString assumed = describeAssumedInsert(path.project(), units); !assumed.isEmpty()) {
        sentences += assumed;
    }

    const std::optional<Assessment> joint = jointAssessment(plan);
    if (joint) {
        sentences += Text::tr("The proposal %1.").arg(statusInSentence(joint->status()));
    }
    if (joint && joint->chatterProbability) {
        sentences += Text::tr("Chance of chatter: %1.").arg(formatChance(*joint->chatterProbability));
    }
    sentences += cautionOnFastest(path, plan);
    sentences.removeAll({});
    return (sentences + describeFindings(joint.value_or(plan.present).findings, units)).join(' ');
}

QString answerOf(const PassPath& path, const PassPlan& plan, UnitSystem units)
{
    QStringList sentences{describeChatter(path, plan, units)};
    const std::optional<double> allowance = path.project().planning.allowance;
    sentences += allowance ? describeSplit(*allowance, plan.passes, units) : describeSingle(plan, units);
    if (plan.passes.size() > 1) {
        sentences += Text::tr("%1.").arg(listPasses(plan, units).join("; "));
    }
    sentences += Text::tr("%1.").arg(statusInBrief(jointAssessment(plan).value_or(plan.present)));
    return (sentences << cautionOnFastest(path, plan)).join(' ').trimmed();
}

QStringList listPasses(const PassPlan& plan, UnitSystem units)
{
    QStringList lines;
    for (std::size_t first = 0, end = 0; first < plan.passes.size(); first = end) {
        const QString text = describePass(plan.passes[first], units);
        while (end < plan.passes.size() && describePass(plan.passes[end], units) == text) {
            ++end;
        }
        lines += end == first + 1 ? Text::tr("Pass %1: %2").arg(end).arg(text)
                                  : Text::tr("Passes %1 to %2: %3").arg(first + 1).arg(end).arg(text);
    }
    return lines;
}

} // namespace stillcut
