#include "core/report/plan_summaries.h"

#include "core/assessment/dimensions.h"
#include "core/assessment/insert_limits.h"
#include "core/assessment/part_drawing.h"
#include "core/planning/best_cuts.h"
#include "core/report/edit_summaries.h"
#include "core/report/estimate_summaries.h"
#include "core/report/findings.h"

namespace stillcut {
namespace {

/// Names the changes to the set-up that help most.
QStringList describeBestChanges(const Advice& advice, const Project& project, UnitSystem units)
{
    constexpr qsizetype mostNamed = 3;
    QStringList changes;
    for (const Fix& fix : advice.fixes) {
        if (fix.changesSetUp() && changes.size() < mostNamed) {
            changes += Text::tr("(%1) %2.").arg(changes.size() + 1).arg(describeEdits(fix.edits, project, units));
        }
    }
    return changes.isEmpty()
               ? changes
               : QStringList{Text::tr("These changes to the set-up would help most: %1").arg(changes.join(' '))};
}

/// Says why no cut qualifies, or what to change.
QStringList describeNoCut(const Advice& advice, const Project& project, UnitSystem units)
{
    if (!advice.obstacles.empty()) {
        return describeFindings(advice.obstacles, units);
    }
    const Interval rpm = searchedSpeeds(project);
    const std::vector<double>& gears = project.machine.speeds;
    QStringList sentences = describeBestChanges(advice, project, units);
    if (gears.empty() ? std::floor(rpm.high) < rpm.low
                      : std::ranges::none_of(gears, [=](double gear) { return rpm.contains(gear); })) {
        sentences.prepend(
            whirlLimit(project) == rpm.high
                ? Text::tr("The workpiece may whip at every speed that the machine and the insert allow.")
                : Text::tr("No speed suits both the machine and the insert, so widen one of their ranges."));
    }
    return sentences.isEmpty() ? QStringList{Text::tr("Make the set-up stiffer, or ask for less caution.")} : sentences;
}

/// Says what ends the search at the top, and which limits are assumed or unchecked.
QStringList describeSearch(const Advice& advice, const Project& project, UnitSystem units)
{
    const Fix& best = advice.bestCuts.front();
    double fastest = 0;
    for (const std::vector<Fix>* fixes : {&advice.bestCuts, &advice.fixes}) {
        for (const Fix& fix : *fixes) {
            fastest = std::max(fastest, fix.assessment.cut.speed.rpm);
        }
    }
    QStringList sentences{cautionOnChuck(fastest, project)};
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
    if (!meanForce(project, best.deepest.depth)) {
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

QString describeToday(const Advice& advice, const Project& project, UnitSystem units)
{
    const QString caution = describeCaution(project);
    const Fix* bySpeed = advice.fixBy(EditKind::Speed);
    const Fix* byDepth = advice.fixBy(EditKind::Depth);
    const QString rpm = bySpeed != nullptr ? formatRpm(bySpeed->deepest.speed.rpm) : QString();
    const QString depth = byDepth != nullptr ? formatPlannedDepth(byDepth->deepest.depth, units) : QString();
    QString words;
    if (advice.today.isProposal) {
        words = advice.isProven ? QString() : Text::tr("It keeps %1.").arg(caution);
    } else if (const Fix* byFeed = advice.fixBy(EditKind::Feed);
               byFeed != nullptr && byFeed->isProposal && advice.today.assessment.has(Topic::Finish)) {
        words = Text::tr("%1.").arg(describeEdits(byFeed->edits, project, units));
    } else if (bySpeed != nullptr && byDepth != nullptr) {
        words = Text::tr("To keep every limit, with %1, change the speed to %2 or the depth to %3.")
                    .arg(caution, rpm, depth);
    } else if (bySpeed != nullptr) {
        words = Text::tr("To keep every limit, with %1, change the speed to %2.").arg(caution, rpm);
    } else if (byDepth != nullptr) {
        words = Text::tr("To keep every limit, with %1, change the depth to %2.").arg(caution, depth);
    } else {
        words =
            Text::tr("Neither its speed nor its depth alone can bring it within every limit, with %1.").arg(caution);
    }
    return (describeStatusOfToday(advice.today.assessment) + ' ' + words).trimmed();
}

} // namespace

QString describeBound(Bound bound)
{
    return QStringList{Text::tr("chatter"),
                       Text::tr("power"),
                       Text::tr("torque"),
                       Text::tr("the insert"),
                       Text::tr("the workpiece's size"),
                       Text::tr("deflection"),
                       Text::tr("the depth of the finishing cut")}
        .at(static_cast<int>(bound));
}

QString codeOf(Bound bound)
{
    return QStringList{"chatter", "power", "torque", "insert_depth", "workpiece", "deflection", "finishing"}.at(
        static_cast<int>(bound));
}

QString describeCaution(const Project& project)
{
    const Planning& planning = project.planning;
    const bool isRisked = hasChance(project);
    QString margin = Text::tr("a margin of %1 %").arg(formatNumber(100 * planning.keptMargin(isRisked)));
    const QString risk = Text::tr("a risk of at most %1 %").arg(formatNumber(100 * planning.acceptedRisk()));
    if (!isRisked) {
        return margin;
    }
    return planning.keptMargin(isRisked) > 0 ? Text::tr("%1 and %2").arg(margin, risk) : risk;
}

QString describeProven(const Assessment& proven, UnitSystem units)
{
    return Text::tr("Run %1 and %2 deep: that cut has run well, and needs no further test.")
        .arg(formatRpm(proven.cut.speed.rpm), formatPlannedDepth(proven.cut.depth, units));
}

QString answerOnBestCut(const Advice& advice, const Project& project, UnitSystem units)
{
    if (advice.bestCuts.empty()) {
        return Text::tr("No cut qualifies with %1.").arg(describeCaution(project));
    }
    const Fix* best = cutToRun(advice, project);
    const QString depth =
        formatPlannedDepth(best != nullptr ? best->assessment.cut.depth : project.operation.depth, units);
    if (best == nullptr) {
        return Text::tr("No speed qualifies for an insert that is %1 wide.").arg(depth);
    }
    const QString rpm = formatRpm(best->assessment.cut.speed.rpm);
    if (const double feed = operationAfter(*best, project).feed; feed != project.operation.feed) {
        return Text::tr("Cut %1 deep at %2, with a feed of %3.")
            .arg(depth, rpm, formatQuantity(feed, Quantity::Feed, units));
    }
    if (advice.isProven) {
        return describeProven(best->assessment, units);
    }
    return (project.operation.traits().plunges ? Text::tr("Run the insert of %1 at %2.")
                                               : Text::tr("Cut %1 deep at %2."))
        .arg(depth, rpm);
}

QString remarkOnBestCut(const Advice& advice, const Project& project, UnitSystem units)
{
    if (advice.bestCuts.empty()) {
        return describeNoCut(advice, project, units).front();
    }
    const Fix* toRun = cutToRun(advice, project);
    if (toRun == nullptr) {
        return Text::tr("Change the set-up, or take another insert: the depths below are widths that would run.");
    }
    const Assessment& best = toRun->assessment;
    const QString status = statusInSentence(best.status());
    const QString verdict = best.findings.empty()
                                ? Text::tr("That cut %1.").arg(status)
                                : Text::tr("That cut %1 (%2).").arg(status, findingsInBrief(best.findings));
    const Machine& machine = project.machine;
    const bool isBounded = (machine.maxRpm || !machine.speeds.empty()) && machine.power && insertDepth(project) &&
                           meanForce(project, best.cut.depth);
    QStringList sentences{verdict, cautionOnChuck(best.cut.speed.rpm, project)};
    sentences.removeAll({});
    sentences += describeRoughness(best, project, units);
    if (!isBounded && !advice.isProven) {
        sentences += Text::tr("Check that the machine and the insert can take it.");
    }
    if (allowanceOf(project) && !hasFixedDepth(project)) {
        sentences += Text::tr("The Whole Pass tab has all the passes to the drawing.");
    } else if (best.has(Reason::SlenderWorkpiece) && project.operation.traits().runsAlongOutside()) {
        sentences += Text::tr("The part gets thinner as it is turned, so look at the Whole Pass tab too.");
    }
    return sentences.join(' ');
}

QStringList describeRecommendation(const Advice& advice, const Project& project, UnitSystem units)
{
    if (advice.bestCuts.empty()) {
        return QStringList{Text::tr("No cut qualifies with %1.").arg(describeCaution(project))} +
               describeNoCut(advice, project, units);
    }
    const Fix& best = advice.bestCuts.front();
    QStringList sentences{Text::tr("With %1, the best cut is %2 and %3 deep. It removes %4, and is limited by %5.")
                              .arg(describeCaution(project), formatRpm(best.deepest.speed.rpm),
                                   formatPlannedDepth(best.deepest.depth, units),
                                   formatQuantity(best.removalRate, Quantity::RemovalRate, units),
                                   describeBound(best.limitedBy))};
    if (best.changesSetUp()) {
        sentences += Text::tr("%1.").arg(describeEdit(best.edits.front(), project, units));
    }
    if (advice.isProven) {
        sentences = QStringList{describeProven(best.assessment, units)};
    }
    sentences += describeRoughness(best.assessment, project, units);
    if (best.assessment.learntChatter) {
        sentences += Text::tr("By the test cuts, its chance of chatter is %1.")
                         .arg(formatChance(*best.assessment.chatterProbability));
    } else if (project.isEstimated() && best.assessment.chatterProbability) {
        sentences += describeChance(*best.assessment.chatterProbability);
        if (!best.assessment.has(Reason::KnockAlone)) {
            sentences +=
                Text::tr("The depth counts on no pocket between the lobes, since an estimate cannot place them.");
        }
    } else if (best.assessment.chatterProbability) {
        sentences += Text::tr("Chance of chatter: %1.").arg(formatChance(*best.assessment.chatterProbability));
    }
    sentences += Text::tr("That cut %1.").arg(statusInSentence(best.assessment.status()));
    sentences += describeFindings(best.assessment.findings, units);
    sentences += describeToday(advice, project, units);
    return sentences + describeBestChanges(advice, project, units) + describeSearch(advice, project, units);
}

} // namespace stillcut
