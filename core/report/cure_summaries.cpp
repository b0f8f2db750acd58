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

/// What speaks against a cut that keeps clear of chatter, beyond what is usual for an estimate of a slender set-up.
std::vector<Finding> gravestOf(const Assessment& today)
{
    std::vector<Finding> findings = today.findings;
    std::erase_if(findings, [](const Finding& one) {
        return one.reason >= Reason::OverRisk || one.reason == Reason::ChatteredBefore;
    });
    return findings;
}

QString remarkOnSound(const Cures& cures, UnitSystem units)
{
    const Assessment& today = cures.today;
    if (const std::vector<Finding> grave = gravestOf(today); !grave.empty()) {
        return describeFindings({grave.front()}, units).front();
    }
    if (isChancy(cures) && !cures.ranked.empty()) {
        return Text::tr("Try it on the machine, or first make it safer by one of the changes below.");
    }
    if (today.has(Reason::ChatteredBefore)) {
        return Text::tr("It chattered before the set-up was changed, so only a new test cut can confirm it.");
    }
    return today.findings.empty() || today.has(Reason::Estimate)
               ? Text::tr("The sheet gives the operator the set-up, the speed and the feed.")
               : Text::tr("Mind this first: %1.").arg(findingsInBrief(today.findings));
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
    if (const std::vector<Finding> grave = gravestOf(cures.today); cures.isSound && !grave.empty()) {
        return Text::tr("No chatter is predicted, but mind this first: %1.").arg(findingsInBrief(grave));
    }
    if (cures.isSound && isChancy(cures)) {
        return Text::tr("This set-up may carry your cut, but with little to spare.");
    }
    if (cures.isSound) {
        return cures.today.status() != Status::Stable && !cures.today.isConfirmed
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
    if (cures.today.status() == Status::Unknown || !obstaclesToJudging(project).empty()) {
        return {};
    }
    if (cures.remedies.missesCause()) {
        return describeMissedCause();
    }
    QString onParting =
        isPartingOff(project) && project.workpiece.shaft
            ? Text::tr(
                  "Part off as close to the chuck as you can, and enter that distance as the length of the workpiece.")
            : QString();
    if (!cures.isSound && cures.ranked.empty()) {
        return onParting;
    }
    if (cures.isSound) {
        return remarkOnSound(cures, units);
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
    sentences << onParting << describePitch(cures.remedies, project);
    sentences.removeAll({});
    return sentences.join(' ');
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
