#include "core/assessment/assessor.h"

#include "core/assessment/curve_findings.h"
#include "core/assessment/dimensions.h"
#include "core/assessment/worst_cut.h"
#include "core/calibration/set_up_record.h"
#include "core/modal/set_up_dynamics.h"
#include "core/stability/loop/root_count.h"

namespace stillcut {
namespace {

/// A cut within this share of a boundary is near it.
constexpr double nearShare = 0.1;

/// Adds what the bands of chatter above and below a stable cut say about it.
void addNeighbours(Assessment& assessment, const std::vector<Interval>& bands)
{
    const double depth = assessment.cut.depth;
    for (const Interval band : bands) {
        if (band.high < depth) {
            assessment.add({Reason::LighterCutChatters, band.high});
        }
        if (depth > (1 - nearShare) * band.low && (1 - nearShare) * depth < band.high) {
            assessment.add({Reason::NearLimit});
        }
    }
}

void addWall(Assessment& assessment, double wall)
{
    if (assessment.cut.depth >= wall * (1 - 1e-9)) {
        assessment.add({Reason::ThroughWall, assessment.cut.depth, wall});
    }
}

/// The share by which the natural frequency may be off without the cut chattering, or else its pocket is narrow.
double pocketShareOf(const Project& project, const ChatterMap& map)
{
    const double spread = map.dynamics().heardSpread().value_or(project.uncertainty.value_or(Uncertainty()).frequency);
    return spread > 0 && !map.testsDecide() ? spread : speedTolerance;
}

} // namespace

Assessor::Assessor(const Project& project, const Monitor& monitor)
    : Assessor(project, chatterMapOf(project, monitor), setAsideOf(project), monitor)
{
}

Assessor::Assessor(const Project& project, const Lessons& lessons, const Monitor& monitor)
    : Assessor(project, std::make_shared<const ChatterMap>(project, lessons, monitor), lessons.setAside, monitor)
{
}

Assessor::Assessor(const Project& project, std::shared_ptr<const ChatterMap> map, std::vector<TestCut> setAside,
                   const Monitor& monitor)
    : m_monitor(monitor.silent()), m_map(std::move(map)), m_setAside(std::move(setAside)),
      m_loads(project, m_map->isLowered() ? dynamicsOf(project, monitor) : m_map->dynamics(), monitor),
      m_onSetUp(findingsOnInputs(project, monitor)), m_wall(wallAtCut(project, monitor)),
      m_acceptedRisk(project.planning.acceptedRisk()), m_pocketShare(pocketShareOf(project, *m_map))
{
    const RiskModel* taught = m_map->taughtModel();
    if (taught != nullptr && taught->isContradicted()) {
        addFinding(m_onSetUp, {Reason::TestsContradict});
    }
    if (project.isEstimated()) {
        addFinding(m_onSetUp, {.reason = m_map->dynamics().heardSpread() ? Reason::KnockAlone : Reason::Estimate,
                               .isAssumed = taught == nullptr});
    }
}

Lessons Assessor::lessons(Lessons::Kinship kinship) const
{
    return {m_map->hasTests() ? m_map : nullptr, kinship, m_setAside};
}

Assessment Assessor::assess(Cut cut, Chance chance) const
{
    Assessment assessment = judge(cut, CutRange::of(cut), chance);
    addWall(assessment, m_wall);
    return assessment;
}

Assessment Assessor::assessRange(const CutRange& range) const
{
    return judge(worstCutOf(range, *m_map, m_acceptedRisk), range, Chance::ForStatus);
}

Assessment Assessor::judge(Cut cut, const CutRange& loaded, Chance chance) const
{
    Assessment assessment = withoutStability(cut, loaded);
    const ChatterMap& map = *m_map;
    // The boundaries and the count of unstable roots are found independently, and a cut must pass both.
    const bool isUnstable = assessment.limits.chattersAt(cut.depth) || unstableRoots(map.loop(), cut, m_monitor) != 0;
    const bool modelDecides = isUnstable && !map.testsDecide();
    const bool isShown = (chance != Chance::ForStatus || map.hasTests()) && !assessment.missesMode();
    const std::array thresholds{m_acceptedRisk, map.likelyChance()};
    ChatterChance found;
    if (map.hasChance() && isShown) {
        found = map.chanceAt(cut);
        assessment.chatterProbability = found.value;
    } else if (map.hasChance() && !modelDecides && (map.taughtModel() != nullptr || !assessment.missesMode())) {
        found = map.chanceAt(cut, thresholds);
    }
    if (isShown && map.hasTests()) {
        assessment.learntChatter = map.corrected({}, cut.speeds());
    }
    if (isShown && chance == Chance::WithOnset && map.dynamics().isEstimate) {
        assessment.onset = map.onsetAt(cut.speed, std::max(*m_loads.insertDepth(), cut.depth));
    }

    if (!modelDecides && found.value <= map.likelyChance()) {
        addDoubts(assessment, found.value);
    } else if (isUnstable) {
        assessment.add({Reason::Unstable});
    } else {
        assessment.add({found.isFromTests ? Reason::RuledOutByTest : Reason::Likely, 0, map.likelyChance()});
    }
    return assessment;
}

/// Adds the reasons not to trust a cut at which no chatter is predicted.
void Assessor::addDoubts(Assessment& assessment, double chance) const
{
    const Cut cut = assessment.cut;
    if (chance > m_acceptedRisk) {
        assessment.add({Reason::OverRisk, chance, m_acceptedRisk});
    }
    addNeighbours(assessment, m_map->corrected(assessment.limits.unstable, cut.speeds()));
    // A change of the natural frequency moves the lobes just as a change of the speed does.
    if (holds(m_map->chatterWithin(widened(cut.speeds(), m_pocketShare), 1.01 * cut.depth), cut.depth)) {
        assessment.add({Reason::NarrowPocket, 0, m_pocketShare});
    }
    assessment.isConfirmed = assessment.learntChatter && chance <= m_acceptedRisk && m_map->confirms(cut);
    // A test cut is what these two findings ask for.
    if (assessment.isConfirmed) {
        assessment.remove(Reason::Estimate);
        assessment.remove(Reason::KnockAlone);
    } else if (m_map->isUnstableWithoutProcessDamping(cut)) {
        assessment.add({Reason::RestsOnProcessDamping});
    }
}

Assessment Assessor::assess(Cut cut, const Variation& variation, FloquetResult solution,
                            std::optional<double> limit) const
{
    CutRange swept = CutRange::of(cut);
    swept.rpm.high += variation.amplitude;
    Assessment assessment = withoutStability(cut, swept);
    addWall(assessment, m_wall);
    // Where the model has failed at constant speed, it cannot vouch for what a variation gains.
    if (m_map->hasTests()) {
        const double chance = m_map->chanceAt(cut).value;
        const bool isWorse = cut.depth >= m_map->ruledOutFrom(assessment.limits).value_or(infinity);
        const bool isStableInModel = !assessment.limits.chattersAt(cut.depth);
        if (chance > evenChance && (isWorse || isStableInModel)) {
            assessment.add({Reason::RuledOutByTest});
        } else if (chance > m_acceptedRisk && isStableInModel) {
            assessment.add({Reason::OverRisk, chance, m_acceptedRisk});
        }
    }
    if (solution.multiplier >= 1) {
        assessment.add({Reason::Unstable});
        return assessment;
    }
    if (limit && cut.depth > (1 - nearShare) * *limit) {
        assessment.add({Reason::NearLimit});
    }
    if (solution.swell() > variation.maxGain) {
        assessment.add({Reason::Swells, solution.swell(), variation.maxGain});
    }
    // The undamped loop is judged at constant speed, which errs towards the warning.
    if (m_map->isUnstableWithoutProcessDamping(cut)) {
        assessment.add({Reason::RestsOnProcessDamping});
    }
    return assessment;
}

/// Starts an assessment with the findings that hold whether or not the model is stable at the cut.
Assessment Assessor::withoutStability(Cut cut, const CutRange& loaded) const
{
    Assessment assessment = besideModel(cut, loaded);
    assessment.limits = m_map->solver().at(cut.speed, 2 * cut.depth);
    if (!assessment.limits.limit && !m_map->dynamics().yieldsTowardsChip()) {
        assessment.add({Reason::NothingYields});
    } else if (m_map->isExtrapolated(assessment.limits)) {
        assessment.add({Reason::OutsideMeasuredBand});
    }
    return assessment;
}

std::vector<Finding> Assessor::findingsBesideModel(Cut cut) const
{
    Assessment partial = besideModel(cut, CutRange::of(cut));
    addWall(partial, m_wall);
    if (m_map->isRuledOut(cut) ||
        (m_map->hasTests() && holds(m_map->taughtModel()->error()->shownToChatter(cut.speeds()), cut.depth))) {
        partial.add({Reason::RuledOutByTest});
    }
    return partial.findings;
}

Assessment Assessor::besideModel(Cut cut, const CutRange& loaded) const
{
    Assessment partial{cut, m_onSetUp};
    m_loads.judge(partial, loaded);
    // Such a cut is no evidence, but the change since then may be one of the description alone.
    for (const TestCut& test : m_setAside) {
        if (test.outcome == Outcome::Chatter && cut.depth >= (1 - nearShare) * test.depth && !m_map->confirms(cut)) {
            partial.add({Reason::ChatteredBefore, test.depth, test.rpm});
        }
    }
    return partial;
}

std::vector<Finding> findingsOnInputs(const Project& project, const Monitor& monitor)
{
    std::vector<Finding> findings = findingsOnDimensions(project);
    for (const Finding& finding : findingsOnCurves(project, monitor)) {
        addFinding(findings, finding);
    }
    return findings;
}

std::vector<Finding> obstaclesAmong(std::vector<Finding> findings)
{
    std::erase_if(findings, [](const Finding& one) { return one.status() != Status::Unknown; });
    return findings;
}

Assessment assess(const Project& project, const Monitor& monitor, Chance chance)
{
    return Assessor(project, monitor).assess(project.operation.cut(), chance);
}

} // namespace stillcut
