#include "core/report/plan_summaries.h"

#include "core/assessment/load.h"
#include "core/formats/gcode/gcode.h"
#include "core/report/findings.h"

namespace stillcut {
namespace {

QString describeRemedy(Remedy remedy)
{
    const QStringList advice{Text::tr("No speed suits both the machine and the insert, so widen one of their ranges."),
                             Text::tr("A shorter overhang would help most."),
                             Text::tr("Holding the workpiece in the chuck and with the tailstock would help most."),
                             Text::tr("A smaller nose radius would help most."),
                             Text::tr("More damping, as from a damped holder, would help most."),
                             Text::tr("A lower feed would help most."),
                             Text::tr("Make the set-up stiffer, or ask for less caution.")};
    return advice.at(static_cast<int>(remedy));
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
    return QStringList{Text::tr("chatter"), Text::tr("power"), Text::tr("torque"), Text::tr("the insert"),
                       Text::tr("the workpiece's size")}
        .at(static_cast<int>(bound));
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

QStringList describeRecommendation(const Recommendation& result, const Project& project, UnitSystem units)
{
    if (result.proposals.empty()) {
        return {Text::tr("No cut qualifies with %1.").arg(describeCaution(project.planning)),
                describeRemedy(*result.remedy)};
    }
    const Proposal& best = result.proposals.front();
    QStringList sentences{
        Text::tr("With %1, the best cut is %2 and %3 deep. It removes %4, and is limited by %5.")
            .arg(describeCaution(project.planning), formatRpm(best.rpm), formatPlannedDepth(best.depth, units),
                 formatQuantity(best.removalRate, Quantity::RemovalRate, units), describeBound(best.limitedBy))};
    sentences += Text::tr("That cut %1.").arg(statusInSentence(best.assessment.status()));
    sentences += describeFindings(best.assessment.findings, units);
    if (best.assessment.has(Reason::OverRisk) && !project.planning.risk) {
        sentences += Text::tr("The search keeps to a risk only if you give one.");
    }
    sentences += describeToday(result, project.planning, units);
    if (project.machine.speeds.empty() && searchedSpeeds(project).high < allowedSpeeds(project).high) {
        sentences +=
            Text::tr("No top speed is given, so the search ends at %1.").arg(formatRpm(searchedSpeeds(project).high));
    }
    if (!project.insert.maxDepth) {
        sentences += Text::tr("The insert's greatest depth is not given, so check that it can take this cut.");
    }
    if (!meanForce(project, best.depth)) {
        sentences += Text::tr("Power and torque are unchecked, for want of a listed material or a mean force.");
    }
    return sentences;
}

} // namespace stillcut
