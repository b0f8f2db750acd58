#include "core/report/plan_summaries.h"

#include "core/assessment/load.h"
#include "core/formats/gcode/gcode.h"
#include "core/report/summaries.h"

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

QString describeToday(const Recommendation& result, UnitSystem units)
{
    if (result.todayQualifies) {
        return Text::tr("Today's cut qualifies.");
    }
    const QString rpm = result.fixingRpm ? formatRpm(*result.fixingRpm) : QString();
    const QString depth = result.fixingDepth ? formatPlannedDepth(*result.fixingDepth, units) : QString();
    if (result.fixingRpm && result.fixingDepth) {
        return Text::tr("Today's cut does not qualify: go to %1, or to a depth of %2.").arg(rpm, depth);
    }
    if (result.fixingRpm || result.fixingDepth) {
        return Text::tr("Today's cut does not qualify: go to %1.").arg(rpm + depth);
    }
    return Text::tr("Today's cut does not qualify, and neither its speed nor its depth alone can mend that.");
}

} // namespace

QString describeBound(Bound bound)
{
    return QStringList{Text::tr("chatter"), Text::tr("power"), Text::tr("torque"), Text::tr("the insert"),
                       Text::tr("the workpiece's size")}
        .at(static_cast<int>(bound));
}

QString describeCaution(Caution caution)
{
    return caution.risk ? Text::tr("a risk of at most %1 %").arg(formatNumber(100 * *caution.risk))
                        : Text::tr("a margin of %1 %").arg(formatNumber(100 * caution.margin));
}

QString formatPlannedDepth(double depth, UnitSystem units)
{
    return formatQuantity(steppedDown(depth, units), Quantity::Length, units, 6);
}

void checkCaution(const Project& project, Caution caution)
{
    checkFlexible(project);
    if (caution.risk && !project.uncertainty) {
        throw InputError(Text::tr("A risk needs the project's uncertainty. Give its spreads, or ask for a margin."));
    }
}

QStringList describeRecommendation(const Recommendation& result, const Project& project, Caution caution,
                                   UnitSystem units)
{
    if (result.proposals.empty()) {
        return {Text::tr("No cut qualifies with %1.").arg(describeCaution(caution)), describeRemedy(*result.remedy)};
    }
    const Proposal& best = result.proposals.front();
    QStringList sentences{Text::tr("With %1, the best cut is %2 and %3 deep. It removes %4, and is limited by %5.")
                              .arg(describeCaution(caution), formatRpm(best.rpm), formatPlannedDepth(best.depth, units),
                                   formatQuantity(best.removalRate, Quantity::RemovalRate, units),
                                   describeBound(best.limitedBy)),
                          describeToday(result, units)};
    if (result.contradicted) {
        sentences += contradictionWarning();
    }
    if (best.chattersBelow) {
        sentences += Text::tr("A cut lighter than %1 may chatter, so leave more than that for the last pass.")
                         .arg(formatQuantity(*best.chattersBelow, Quantity::Length, units, 3, Rounding::Up));
    }
    if (best.leansOnDamping) {
        sentences += Text::tr(
            "The best cut rests on the process damping, which changes with tool wear: confirm it by a test cut.");
    }
    if (best.narrowPocket && !project.uncertainty) {
        sentences += Text::tr("The best cut's pocket is narrow: it chatters if the natural frequency is off by %1 %. "
                              "Give the project an uncertainty to avoid such pockets.")
                         .arg(formatNumber(100 * *best.narrowPocket, 2));
    }
    if (project.machine.speeds.empty() && result.searchedRpm.high < allowedSpeeds(project).high) {
        sentences +=
            Text::tr("No top speed is given, so the search ends at %1.").arg(formatRpm(result.searchedRpm.high));
    }
    if (!project.insert.maxDepth) {
        sentences += Text::tr("The insert's greatest depth is not given, so check that it can take this cut.");
    }
    if (!meanForce(project, best.depth)) {
        sentences += Text::tr("Power and torque are unchecked, for want of a listed material or a mean force.");
    }
    return sentences + estimateWarning(project);
}

} // namespace stillcut
