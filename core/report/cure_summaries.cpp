#include "core/report/cure_summaries.h"

#include "core/assessment/assessor.h"
#include "core/report/estimate_summaries.h"
#include "core/report/findings.h"
#include "core/report/plan_summaries.h"
#include "core/report/remedy_summaries.h"

namespace stillcut {
namespace {

bool isChancy(const Cures& cures)
{
    return !cures.remedies.today.isSafe() && !cures.today.isConfirmed;
}

} // namespace

CureWords describeCure(const Cure& cure, const Cures& cures, const Project& project, UnitSystem units)
{
    if (const auto* remedy = std::get_if<Remedy>(&cure)) {
        return {describeChange(remedy->change, project, units), describeCapacity(remedy->capacity, project, units),
                describeGain(*remedy, cures.remedies.today, project)};
    }
    const auto& cut = std::get<Proposal>(cure);
    const QString depth = formatPlannedDepth(cut.depth, units);
    const QString allows = Text::tr("%1 at %2").arg(depth, formatRpm(cut.rpm));
    if (cut.rpm != project.operation.rpm) {
        return {Text::tr("Change the speed to %1").arg(formatRpm(cut.rpm)), allows, Text::tr("enough for your cut")};
    }
    return {Text::tr("Change the depth of cut to %1").arg(depth), allows,
            cut.depth < project.operation.depth ? Text::tr("keeps the set-up, and takes more passes")
                                                : Text::tr("keeps the set-up")};
}

QString answerOf(const Cures& cures, const Project& project, UnitSystem units)
{
    if (const std::vector<Finding> obstacles = obstaclesToJudging(project); !obstacles.empty()) {
        return describeFindings({obstacles.front()}, units).front();
    }
    if (cures.isSound && isChancy(cures)) {
        return Text::tr("This set-up may carry your cut, but with little to spare.");
    }
    if (cures.isSound) {
        return project.isEstimated() && !cures.today.isConfirmed
                   ? Text::tr("This set-up should carry your cut, so try it on the machine.")
                   : Text::tr("This set-up carries your cut, so nothing needs to change.");
    }
    if (cures.remedies.missesCause()) {
        return Text::tr("What you have entered does not explain this chatter.");
    }
    if (cures.ranked.empty()) {
        return Text::tr("No single change would gain much.");
    }
    const QString change = describeCure(cures.ranked.front(), cures, project, units).change;
    return isEnough(cures.ranked.front())
               ? Text::tr("%1.").arg(change)
               : Text::tr("%1, and then look again: no single change is enough.").arg(change);
}

QString remarkOn(const Cures& cures, const Project& project, UnitSystem units)
{
    if (cures.remedies.missesCause()) {
        return describeMissedCause();
    }
    if (cures.today.status() == Status::Unknown || (!cures.isSound && cures.ranked.empty())) {
        return {};
    }
    if (cures.isSound) {
        if (cures.today.isOverloaded()) {
            return Text::tr("Mind this first: %1.").arg(findingsInBrief(cures.today.findings));
        }
        return isChancy(cures) && !cures.ranked.empty()
                   ? Text::tr("Try it on the machine, or first make it safer by one of the changes below.")
                   : Text::tr("The sheet gives the operator the set-up, the speed and the feed.");
    }
    const Cure& best = cures.ranked.front();
    const CureWords words = describeCure(best, cures, project, units);
    const auto* remedy = std::get_if<Remedy>(&best);
    QStringList sentences{remedy == nullptr ? Text::tr("The set-up can stay as it is.")
                                            : Text::tr("The deepest cut after it: %1.").arg(words.allows)};
    if (remedy != nullptr && remedy->capacity.chance) {
        sentences = QStringList{Text::tr("Your cut should then run, with a chance of chatter of %1.")
                                    .arg(formatOdds(*remedy->capacity.chance))};
    }
    if (remedy != nullptr) {
        sentences += cautionFor(remedy->change.kind, project);
    }
    return sentences.join(' ').trimmed();
}

QString describeWeakPart(const WeakPart& weak, const Project& project)
{
    const QString frequency = formatHertz(rounded(weak.shape.frequency, project.isEstimated() ? 2 : 3));
    const QString sentence =
        (weak.part == SetUpPart::Tool ? Text::tr("The tool vibrates most easily, at about %1.")
                                      : Text::tr("The workpiece vibrates most easily, at about %1."))
            .arg(frequency);
    return weak.hasRival ? sentence + ' ' + Text::tr("Tool and workpiece are nearly as weak as each other.") : sentence;
}

} // namespace stillcut
