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
    const auto addRemedies = [&](bool carriesCut, bool variesSpeed) {
        for (const Remedy& remedy : cures.remedies.ranked) {
            // A change after which there is still no cut is worth a row only if there is no other.
            if ((remedy.capacity.depth > 0 || cures.ranked.empty()) && remedy.capacity.carriesCut == carriesCut &&
                (remedy.change.kind == ChangeKind::SpeedVariation) == variesSpeed) {
                cures.ranked.emplace_back(remedy);
            }
        }
    };
    addRemedies(true, false);
    // The width of a groove is that of its insert, which the drawing of the part decides.
    if (!cures.isSound && cuts.depthFix && project.operation.kind != OperationKind::Grooving) {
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
    project.operation.rpm = cut.rpm;
    project.operation.depth = cut.depth;
    return project;
}

} // namespace stillcut
