#include "core/planning/cures.h"

#include "core/assessment/assessor.h"

namespace stillcut {

Cures curesFor(const Project& project, Variations variations, const Monitor& monitor)
{
    const Recommendation cuts = recommend(project, monitor.silent());
    Cures cures{remediesFor(project, variations, monitor), cuts.today};
    cures.isSound = cures.remedies.today.carriesCut && cuts.today.isFreeOfChatter() && !cuts.today.isTooFlexible() &&
                    !(project.planning.risk && cuts.today.has(Reason::OverRisk));
    if (!obstaclesToJudging(project).empty()) {
        return cures;
    }
    // A measurement places the pockets, and then another speed costs least of all. An estimate does not, so there it
    // helps only against whirl.
    if (!cures.isSound && cuts.speedFix && (!project.isEstimated() || cuts.today.has(Reason::Whirl))) {
        cures.ranked.emplace_back(*cuts.speedFix);
    }
    // Where a cut is in trouble, the aim is to run it and not to remove more, so the easiest safe change leads.
    std::vector<Remedy> remedies = cures.remedies.ranked;
    if (!cures.isSound || !cures.remedies.today.isSafe()) {
        std::stable_sort(remedies.begin(),
                         std::partition_point(remedies.begin(), remedies.end(),
                                              [](const Remedy& one) { return one.capacity.isSafe(); }),
                         [](const Remedy& a, const Remedy& b) { return a.change.kind < b.change.kind; });
    }
    const auto addRemedies = [&](bool carriesCut, bool variesSpeed) {
        for (const Remedy& remedy : remedies) {
            // A change after which there is still no cut is worth a row only if there is no other.
            if ((remedy.capacity.depth > 0 || cures.ranked.empty()) && remedy.capacity.carriesCut == carriesCut &&
                (remedy.change.kind == ChangeKind::SpeedVariation) == variesSpeed) {
                cures.ranked.emplace_back(remedy);
            }
        }
    };
    addRemedies(true, false);
    // The width of a groove is that of its insert, which the drawing of the part decides. A model that misses the
    // cause of the chatter cannot name a depth that would end it.
    if (!cures.isSound && cuts.depthFix && !cures.remedies.missesCause() &&
        project.operation.kind != OperationKind::Grooving) {
        cures.ranked.emplace_back(*cuts.depthFix);
    }
    addRemedies(true, true);
    addRemedies(false, false);
    addRemedies(false, true);
    return cures;
}

bool isEnough(const Cure& cure)
{
    const auto* remedy = std::get_if<Remedy>(&cure);
    return remedy == nullptr || remedy->capacity.carriesCut;
}

Project cured(Project project, const Cure& cure, const Remedies& remedies)
{
    if (const auto* remedy = std::get_if<Remedy>(&cure)) {
        return remedied(project, remedy->change, remedies);
    }
    const auto& cut = std::get<Proposal>(cure);
    project.operation.setCut({{cut.rpm}, cut.depth});
    return project;
}

} // namespace stillcut
