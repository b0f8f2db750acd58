#include "core/report/remedy_summaries.h"

#include "core/assessment/curve_findings.h"
#include "core/assessment/dimensions.h"
#include "core/calibration/set_up_record.h"
#include "core/report/estimate_summaries.h"
#include "core/report/findings.h"
#include "core/report/learning_summaries.h"
#include "core/report/plan_summaries.h"
#include "core/report/variation_summaries.h"

namespace stillcut {

QString describeChange(const SetUpChange& change, const Project& project, UnitSystem units)
{
    const QString length = formatQuantity(change.value, Quantity::Length, units);
    switch (change.kind) {
    case ChangeKind::Feed:
        return (change.value > project.operation.feed ? Text::tr("Raise the feed to %1")
                                                      : Text::tr("Lower the feed to %1"))
            .arg(formatQuantity(change.value, Quantity::Feed, units));
    case ChangeKind::Overhang:
        return Text::tr("Shorten the overhang to %1").arg(length);
    case ChangeKind::StickOut:
        return Text::tr("Push the workpiece %1 further into the chuck").arg(length);
    case ChangeKind::NoseRadius:
        return Text::tr("Take an insert with a nose radius of %1").arg(length);
    case ChangeKind::EnteringAngle:
        return Text::tr("Take a holder with an entering angle of %1")
            .arg(formatQuantity(change.value, Quantity::Angle, units));
    case ChangeKind::Tailstock:
        return Text::tr("Support the workpiece with the tailstock");
    case ChangeKind::SplitSleeve:
        return Text::tr("Clamp the bar in a split sleeve");
    case ChangeKind::SpeedVariation:
        return Text::tr("Vary the speed by %1").arg(describeVariation({WaveShape::Sine, change.value, change.period}));
    case ChangeKind::HolderSize:
        return Text::tr("Take a thicker holder, of %1").arg(length);
    case ChangeKind::SteadyRest:
        return Text::tr("Put a steady rest %1 from the headstock").arg(length);
    case ChangeKind::FollowRest:
        return Text::tr("Put a follow rest %1 behind the tool").arg(length);
    case ChangeKind::CarbideBar:
        return Text::tr("Take a carbide bar");
    case ChangeKind::DampedBar:
        return Text::tr("Take a damped bar");
    }
    return {};
}

QString describeCapacity(const Capacity& capacity, const Project& project, UnitSystem units)
{
    if (capacity.depth == 0) {
        return Text::tr("no cut");
    }
    const QString depth =
        project.isEstimated()
            ? Text::tr("about %1").arg(formatQuantity(capacity.depth, Quantity::Length, units, 2, Rounding::Down))
            : formatPlannedDepth(capacity.depth, units);
    return Text::tr("%1 at %2, limited by %3").arg(depth, formatRpm(capacity.rpm), describeBound(capacity.limitedBy));
}

QString describeGain(const Remedy& remedy, const Capacity& today, const Project& project)
{
    // A ratio to a cut that removes next to nothing would only impress.
    constexpr double largestRatio = 20;
    const Capacity& after = remedy.capacity;
    QStringList parts;
    if (const double ratio = today.depth > 0 ? after.removalRate / today.removalRate : 0; ratio >= 1.1) {
        parts += ratio > largestRatio ? Text::tr("over %1 times the removal").arg(largestRatio)
                                      : Text::tr("%1 times the removal").arg(formatNumber(ratio, 2, Rounding::Down));
    }
    if (!after.carriesCut && after.depth > project.operation.depth && after.rpm == project.operation.rpm) {
        parts += Text::tr("a cut as light as yours may still chatter");
    } else if (!today.carriesCut || parts.isEmpty()) {
        parts += after.carriesCut ? Text::tr("enough for your cut") : Text::tr("not enough for your cut");
    }
    if (after.chance && !today.isSafe()) {
        parts += Text::tr("chatter %1").arg(formatOdds(*after.chance));
    }
    return parts.join(QStringLiteral("; "));
}

QString cautionFor(ChangeKind kind, const Project& project)
{
    if (kind == ChangeKind::Overhang && project.operation.kind == OperationKind::Boring && !boringReach(project)) {
        return Text::tr("The length of the bore is not given, so check that a shorter bar still reaches.");
    }
    return kind == ChangeKind::SteadyRest ? Text::tr("A steady rest needs a true seat, and the tool cannot pass it.")
                                          : QString();
}

QString describeMissedCause()
{
    return Text::tr("The set-up as entered is far too stiff to chatter like this, so the changes may not help. Check "
                    "the entries, and look for a loose clamp, a worn insert or a tool that is off centre height.");
}

QString describePitch(const Remedies& remedies, const Project& project)
{
    if (remedies.strangePitch) {
        return describeStrangePitch(*remedies.strangePitch);
    }
    QString sentence;
    for (const TestCut& test : evidenceOf(project)) {
        if (test.heardFrequency && test.outcome != Outcome::Stable) {
            sentence = Text::tr("The chatter was heard at %1, which this set-up can explain.")
                           .arg(formatHertz(*test.heardFrequency));
        }
    }
    return sentence;
}

QStringList describeRemedies(const Remedies& remedies, const Project& project, UnitSystem units)
{
    if (missesMode(project)) {
        return describeFindings(findingsOnCurves(project), units);
    }
    QStringList sentences{Text::tr("With %1, today's set-up allows %2.")
                              .arg(describeCaution({.margin = project.planning.passMargin()}),
                                   describeCapacity(remedies.today, project, units))};
    if (remedies.ranked.empty()) {
        sentences += remedies.today.carriesCut
                         ? Text::tr("That is enough for your cut, and no single change would gain much.")
                         : Text::tr("No single change would gain much.");
    } else {
        sentences += Text::tr("Each change is computed by itself. Apply one, and the others are ranked again.");
    }
    if (remedies.missesCause()) {
        sentences += describeMissedCause();
    }
    sentences += describePitch(remedies, project);
    if (!project.isEstimated()) {
        sentences +=
            Text::tr("Changes to the holder or the supports can be computed only for an estimate from dimensions.");
    }
    for (const Remedy& remedy : remedies.ranked) {
        sentences += cautionFor(remedy.change.kind, project);
    }
    if (!evidenceOf(project).empty()) {
        sentences += Text::tr("The test cuts hold only for the set-up as it is. Where they found it worse than the "
                              "model, each change is judged as worse by as much.");
    }
    if (project.isEstimated() && remedies.testedShare < 1) {
        sentences += Text::tr("To agree with them, the damping is taken as %1 of what is entered. A change that you "
                              "apply keeps that lower damping.")
                         .arg(formatQuantity(remedies.testedShare, Quantity::Percentage, units, 2));
    }
    if (project.isEstimated()) {
        sentences += Text::tr("The gains are estimates, so trust their order more than their size.");
        sentences += describeAssumedInsert(project, units);
    }
    sentences.removeAll({});
    return sentences;
}

} // namespace stillcut
