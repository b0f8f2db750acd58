#include "core/report/plan_summaries.h"

#include "core/assessment/assessor.h"
#include "core/assessment/insert_limits.h"
#include "core/assessment/load.h"
#include "core/formats/gcode/gcode.h"
#include "core/report/estimate_summaries.h"
#include "core/report/findings.h"
#include "core/report/remedy_summaries.h"

namespace stillcut {
namespace {

/// Names the changes to the set-up that help most.
QStringList describeBestRemedies(const Recommendation& result, const Project& project, UnitSystem units)
{
    constexpr std::size_t mostNamed = 3;
    QStringList changes;
    for (std::size_t i = 0; i < std::min(mostNamed, result.remedies.size()); ++i) {
        changes += Text::tr("(%1) %2.").arg(i + 1).arg(describeChange(result.remedies[i].change, project, units));
    }
    return changes.isEmpty()
               ? changes
               : QStringList{Text::tr("These changes to the set-up would help most: %1").arg(changes.join(' '))};
}

/// Says why no cut qualifies, or what to change.
QStringList describeNoCut(const Recommendation& result, const Project& project, UnitSystem units)
{
    if (const std::vector<Finding> obstacles = obstaclesToJudging(project); !obstacles.empty()) {
        return describeFindings(obstacles, units);
    }
    const Interval rpm = searchedSpeeds(project);
    const std::vector<double>& gears = project.machine.speeds;
    QStringList sentences = describeBestRemedies(result, project, units);
    if (gears.empty() ? std::floor(rpm.high) < rpm.low
                      : std::none_of(gears.begin(), gears.end(), [=](double gear) { return rpm.contains(gear); })) {
        sentences.prepend(
            whirlLimit(project) == rpm.high
                ? Text::tr("The workpiece may whip at every speed that the machine and the insert allow.")
                : Text::tr("No speed suits both the machine and the insert, so widen one of their ranges."));
    }
    return sentences.isEmpty() ? QStringList{Text::tr("Make the set-up stiffer, or ask for less caution.")} : sentences;
}

/// Says what ends the search at the top, and which limits are assumed or unchecked.
QStringList describeSearch(const Proposal& best, const Project& project, UnitSystem units)
{
    QStringList sentences;
    const double top = searchedSpeeds(project).high;
    if (whirlLimit(project) == top) {
        sentences +=
            Text::tr("The search ends at %1, above which the workpiece may whip.").arg(formatRpm(std::floor(top)));
    } else if (project.machine.speeds.empty() && top < allowedSpeeds(project).high) {
        sentences += Text::tr("No top speed is given, so the search ends at %1.").arg(formatRpm(top));
    }
    if (!insertDepth(project)) {
        sentences += Text::tr("The insert's greatest depth is not given, so check that it can take this cut.");
    }
    sentences += describeAssumedInsert(project, units);
    if (!meanForce(project, best.depth)) {
        sentences +=
            Text::tr("Power, torque and deflection are unchecked, for want of a listed material or a mean force.");
    }
    sentences.removeAll({});
    return sentences;
}

QString describeStatusOfToday(const Assessment& today)
{
    const QString status = statusInSentence(today.status());
    return today.findings.empty() ? Text::tr("Today's cut %1.").arg(status)
                                  : Text::tr("Today's cut %1 (%2).").arg(status, findingsInBrief(today.findings));
}

QString describeToday(const Recommendation& result, const Planning& planning, UnitSystem units)
{
    const QString caution = describeCaution(planning);
    const QString rpm = result.speedFix ? formatRpm(result.speedFix->rpm) : QString();
    const QString depth = result.depthFix ? formatPlannedDepth(result.depthFix->depth, units) : QString();
    QString advice;
    if (result.todayQualifies) {
        advice = Text::tr("It keeps %1.").arg(caution);
    } else if (result.speedFix && result.depthFix) {
        advice =
            Text::tr("To keep %1 and every limit, change the speed to %2 or the depth to %3.").arg(caution, rpm, depth);
    } else if (result.speedFix) {
        advice = Text::tr("To keep %1 and every limit, change the speed to %2.").arg(caution, rpm);
    } else if (result.depthFix) {
        advice = Text::tr("To keep %1 and every limit, change the depth to %2.").arg(caution, depth);
    } else {
        advice = Text::tr("Neither its speed nor its depth alone can bring it within %1 and every limit.").arg(caution);
    }
    return describeStatusOfToday(result.today) + ' ' + advice;
}

} // namespace

QString describeBound(Bound bound)
{
    return QStringList{Text::tr("chatter"),
                       Text::tr("power"),
                       Text::tr("torque"),
                       Text::tr("the insert"),
                       Text::tr("the workpiece's size"),
                       Text::tr("deflection")}
        .at(static_cast<int>(bound));
}

QString codeOf(Bound bound)
{
    return QStringList{"chatter", "power", "torque", "insert_depth", "workpiece", "deflection"}.at(
        static_cast<int>(bound));
}

QString describeCaution(const Planning& planning)
{
    QString margin = Text::tr("a margin of %1 %").arg(formatNumber(100 * planning.recommendationMargin()));
    if (!planning.risk) {
        return margin;
    }
    const QString risk = Text::tr("a risk of at most %1 %").arg(formatNumber(100 * *planning.risk));
    return planning.margin ? Text::tr("%1 and %2").arg(margin, risk) : risk;
}

QString formatPlannedDepth(double depth, UnitSystem units)
{
    return formatQuantity(steppedDown(depth, units), Quantity::Length, units, 6);
}

QString answerOf(const Recommendation& result, const Project& project, UnitSystem units)
{
    if (result.proposals.empty()) {
        return Text::tr("No cut qualifies with %1.").arg(describeCaution(project.planning));
    }
    const std::optional<Assessment> best = cutToRun(result, project);
    const QString depth = formatPlannedDepth(best ? best->cut.depth : project.operation.depth, units);
    if (!best) {
        return Text::tr("No speed qualifies for an insert that is %1 wide.").arg(depth);
    }
    return (project.operation.kind == OperationKind::Grooving ? Text::tr("Run the insert of %1 at %2.")
                                                              : Text::tr("Cut %1 deep at %2."))
        .arg(depth, formatRpm(best->cut.speed.rpm));
}

QString remarkOn(const Recommendation& result, const Project& project, UnitSystem units)
{
    if (result.proposals.empty()) {
        return describeNoCut(result, project, units).front();
    }
    const std::optional<Assessment> toRun = cutToRun(result, project);
    if (!toRun) {
        return Text::tr("Change the set-up, or take another insert: the depths below are widths that would run.");
    }
    const Assessment& best = *toRun;
    const QString status = statusInSentence(best.status());
    const QString verdict = best.findings.empty()
                                ? Text::tr("That cut %1.").arg(status)
                                : Text::tr("That cut %1 (%2).").arg(status, findingsInBrief(best.findings));
    const Machine& machine = project.machine;
    const bool isBounded = (machine.maxRpm || !machine.speeds.empty()) && machine.power && insertDepth(project) &&
                           meanForce(project, best.cut.depth);
    QStringList sentences{verdict};
    if (!isBounded) {
        sentences += Text::tr("Check that the machine and the insert can take it.");
    }
    if (best.has(Reason::SlenderWorkpiece) && project.operation.kind == OperationKind::Turning) {
        sentences += Text::tr("The part gets thinner as it is turned, so look at the Whole Pass tab too.");
    }
    return sentences.join(' ');
}

QStringList describeRecommendation(const Recommendation& result, const Project& project, UnitSystem units)
{
    if (result.proposals.empty()) {
        return QStringList{Text::tr("No cut qualifies with %1.").arg(describeCaution(project.planning))} +
               describeNoCut(result, project, units);
    }
    const Proposal& best = result.proposals.front();
    QStringList sentences{
        Text::tr("With %1, the best cut is %2 and %3 deep. It removes %4, and is limited by %5.")
            .arg(describeCaution(project.planning), formatRpm(best.rpm), formatPlannedDepth(best.depth, units),
                 formatQuantity(best.removalRate, Quantity::RemovalRate, units), describeBound(best.limitedBy))};
    if (best.assessment.learntChatter) {
        sentences += Text::tr("By the test cuts, its chance of chatter is %1.")
                         .arg(formatChance(*best.assessment.chatterProbability));
    } else if (project.isEstimated() && best.assessment.chatterProbability) {
        sentences += describeChance(*best.assessment.chatterProbability);
        sentences += Text::tr("The depth counts on no pocket between the lobes, since an estimate cannot place them.");
    }
    sentences += Text::tr("That cut %1.").arg(statusInSentence(best.assessment.status()));
    sentences += describeFindings(best.assessment.findings, units);
    if (best.assessment.has(Reason::OverRisk) && !project.planning.risk) {
        sentences += Text::tr("The search keeps to a risk only if you give one.");
    }
    sentences += describeToday(result, project.planning, units);
    return sentences + describeBestRemedies(result, project, units) + describeSearch(best, project, units);
}

} // namespace stillcut
