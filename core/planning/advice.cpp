#include "core/planning/advice.h"

#include "core/planning/best_cuts.h"
#include "core/planning/changes.h"

namespace stillcut {
namespace {

/// A cut that takes no more than this many times as long costs less than a change of the set-up.
constexpr double cheapSlowing = 1.5;

/// Adds the nearest speed and the nearest depth that are allowed, or the two together if neither will do alone.
void addFixesOfCut(Advice& advice, SpeedSearch& speeds, const Project& project, const Rules& rules)
{
    const Assessment& today = advice.today.assessment;
    const ChatterMap& map = rules.assessor().map();
    // Without process damping or test cuts, no speed of an estimate is known to be better against chatter.
    if (!map.dynamics().isEstimate || map.hasTests() || map.loop().dependsOnSpeed() || today.isOverloaded()) {
        if (std::optional<Fix> fix = speeds.nearestTo(today)) {
            advice.fixes.push_back(std::move(*fix));
        }
    }
    const std::optional<double> rpm = nearestAllowedSpeed(project, rules.speeds());
    if (rpm && (rpm == today.cut.speed.rpm || advice.fixes.empty())) {
        DepthColumn column = rules.outline(*rpm);
        rules.complete(column);
        if (const std::optional<double> depth = rules.nearestDepth(column, today.cut.depth)) {
            advice.fixes.push_back(fixOfCut(column, *depth, project, rules));
        }
    }
}

/// The proposals come before the fixes that are not enough. Another speed leads where the pockets are known, where the
/// speed itself is at fault, or where slowing down takes little more time, since it costs least. The changes to the
/// set-up that keep today's depth follow. While the cut is in trouble the easiest of them leads, and otherwise the one
/// that removes most. A speed variation is the last of its class, since not every control can do it.
void rank(Advice& advice, const Project& project)
{
    const bool speedLeads = !project.isEstimated() || advice.today.assessment.isOverloaded();
    std::ranges::stable_sort(advice.fixes, {}, [&](const Fix& fix) {
        const bool leads = fix.kind() == EditKind::Speed &&
                           (speedLeads || project.operation.rpm <= cheapSlowing * fix.assessment.cut.speed.rpm);
        const int group =
            fix.kind() == EditKind::SpeedVariation ? 3 : (fix.changesSetUp() && fix.keepsDepth() ? 1 : (leads ? 0 : 2));
        const bool goesByEase = fix.isProposal && !advice.today.isProposal;
        const double chance = fix.isProposal || fix.removalRate > 0 ? 0 : fix.assessment.chatterProbability.value_or(0);
        // Only a program shows whether a part may go further into the chuck, so here that follows a tailstock and a
        // wrap.
        const EditKind ease = fix.kind() == EditKind::StickOut ? EditKind::SplitSleeve : fix.kind();
        return std::tuple(!fix.isProposal, group, goesByEase ? 0 : -fix.removalRate, chance, ease);
    });
    // A change after which there is still no cut is worth a row only if there is no other.
    if (!advice.fixes.empty()) {
        advice.fixes.erase(std::remove_if(advice.fixes.begin() + 1, advice.fixes.end(),
                                          [](const Fix& fix) { return !fix.isProposal && fix.deepest.depth == 0; }),
                           advice.fixes.end());
    }
}

} // namespace

const Fix* Advice::fixBy(EditKind kind) const
{
    const auto found =
        std::ranges::find_if(fixes, [=](const Fix& fix) { return fix.edits.size() == 1 && fix.kind() == kind; });
    return found == fixes.end() ? nullptr : &*found;
}

Advice advise(const Project& project, Question question, const Monitor& monitor)
{
    const Rules rules(project, monitor);
    const Cut cut = project.operation.cut();
    Advice advice{.today = {{}, rules.assess(cut, Chance::Exact), rules.allows(cut), {cut.speed}},
                  .obstacles = obstaclesAmong(rules.assessor().findingsOnSetUp())};
    if (advice.obstacles.empty()) {
        SpeedSearch speeds(project, rules, monitor);
        advice.bestCuts = question == Question::WhatToChange ? std::vector<Fix>() : speeds.bestCuts();
        if (!advice.today.isProposal) {
            addFixesOfCut(advice, speeds, project, rules);
        }
    }
    const Assessment& today = advice.today.assessment;
    const bool isInTrouble = advice.bestCuts.empty() || !today.isFreeOfChatter() || today.has(Topic::Flexibility);
    if (question == Question::WhatToChange || (question == Question::BestCutOrChange && isInTrouble)) {
        addChanges(advice, project, rules, monitor);
    }
    // A model that misses the cause of the chatter cannot promise that another cut would end it.
    std::erase_if(advice.fixes, [&](const Fix& fix) {
        return question == Question::WhatToChange && advice.missesCause() && !fix.changesSetUp();
    });
    rank(advice, project);
    return advice;
}

Advice withVariation(Advice advice, const Project& project, const Monitor& monitor)
{
    if (std::optional<Fix> fix = variationFix(advice, project, monitor)) {
        advice.fixes.push_back(std::move(*fix));
        rank(advice, project);
    }
    return advice;
}

const Fix* cutToRun(const Advice& advice, const Project& project)
{
    if (project.operation.traits().plunges) {
        return advice.today.isProposal ? &advice.today : advice.fixBy(EditKind::Speed);
    }
    return advice.bestCuts.empty() ? nullptr : &advice.bestCuts.front();
}

} // namespace stillcut
