#include "core/assessment/assessor.h"

#include "core/assessment/curve_findings.h"
#include "core/assessment/dimensions.h"
#include "core/assessment/insert_limits.h"
#include "core/assessment/pockets.h"
#include "core/calibration/risk.h"
#include "core/calibration/set_up_record.h"
#include "core/modal/estimates.h"
#include "core/stability/loop/root_count.h"

namespace stillcut {
namespace {

/// A cut within this share of a boundary is near it.
constexpr double nearShare = 0.1;

bool holdsDepth(const std::vector<Interval>& intervals, double depth)
{
    return std::any_of(intervals.begin(), intervals.end(), [=](Interval depths) { return depths.contains(depth); });
}

Interval speedsWithinTolerance(SpindleSpeed speed)
{
    return Interval{1 - speedTolerance, 1 + speedTolerance}.scaled(speed.rpm);
}

/// Adds what the bands of chatter above and below a stable cut say about it.
void addNeighbours(Assessment& assessment, const std::vector<Interval>& bands)
{
    const double depth = assessment.cut.depth;
    for (auto band = bands.rbegin(); band != bands.rend(); ++band) {
        const bool below = band->high < depth;
        if (below) {
            assessment.add({Reason::LighterCutChatters, bands.front().low, band->high});
        }
        if (!isClearOf({*band}, nearShare, depth)) {
            assessment.add({Reason::NearLimit, depth, below ? band->high : band->low});
        }
    }
}

} // namespace

Assessor::Assessor(const Project& project, PassLessons lessons, const Monitor& monitor) : Assessor(project, monitor)
{
    m_setAside = lessons.setAside();
    m_borrowed = lessons.any() ? std::optional(std::move(lessons)) : std::nullopt;
}

Assessor::Assessor(const Project& project, const Monitor& monitor)
    : m_project(project), m_modal(withEstimatedModes(project)), m_monitor(monitor.silent()), m_loop(m_modal),
      m_solver(m_loop, monitor), m_learnt(project, monitor), m_setAside(setAsideOf(project)),
      m_loads(m_project, m_modal)
{
    if (project.cutting.processDamping > 0) {
        Project undamped = m_modal;
        undamped.cutting.processDamping = 0;
        m_undamped = std::make_unique<const RegenerativeLoop>(undamped);
    }
}

Assessment Assessor::assess(Cut cut, Chance chance) const
{
    Assessment assessment = withoutStability(cut);
    const bool unstable = isUnstable(assessment.limits, cut);
    if (m_learnt.any()) {
        judgeByTests(assessment, unstable);
    } else if (m_borrowed) {
        judgeByLessons(assessment, unstable);
    } else if (unstable) {
        assessment.add({Reason::Unstable});
    } else {
        addDoubts(assessment);
    }
    addChance(assessment, chance);
    return assessment;
}

Assessment Assessor::assess(Cut cut, const Variation& variation, FloquetResult solution,
                            std::optional<double> limit) const
{
    Assessment assessment = withoutStability(cut);
    // Where the model has failed at constant speed, it cannot vouch for what a variation gains.
    if (m_learnt.any()) {
        const double chance = m_learnt.model().probability(cut, m_monitor);
        const double accepted = m_project.planning.acceptedRisk();
        const bool isWorse = cut.depth >= ruledOutFrom(assessment.limits).value_or(infinity);
        const bool isStableInModel = !assessment.limits.chattersAt(cut.depth);
        if (chance > evenChance && (isWorse || isStableInModel)) {
            assessment.add({Reason::RuledOutByTest, chance});
        } else if (chance > accepted && isStableInModel) {
            assessment.add({Reason::OverRisk, chance, accepted});
        }
    }
    if (const double top = cut.speed.rpm + variation.amplitude; top > m_loads.whirlLimit().value_or(infinity)) {
        assessment.add({Reason::Whirl, top, *m_loads.whirlLimit()});
    }
    if (solution.multiplier >= 1) {
        assessment.add({Reason::Unstable});
        return assessment;
    }
    if (limit && cut.depth > (1 - nearShare) * *limit) {
        assessment.add({Reason::NearLimit, cut.depth, *limit});
    }
    if (solution.transientGain > variation.maxGain) {
        assessment.add({Reason::Swells, solution.transientGain, variation.maxGain});
    }
    // The undamped loop is judged at constant speed, which errs towards the warning.
    addFlankDoubt(assessment);
    return assessment;
}

/// The boundaries and the count of unstable roots are found independently, and a cut must pass both.
bool Assessor::isUnstable(const SpeedLimits& limits, Cut cut) const
{
    return limits.chattersAt(cut.depth) || unstableRoots(m_loop, cut, m_monitor) != 0;
}

/// Starts an assessment with the findings that hold whether or not the model is stable at the cut.
Assessment Assessor::withoutStability(Cut cut) const
{
    Assessment assessment = besideModel(cut);
    assessment.limits = m_solver.at(cut.speed, 2 * cut.depth);
    if (!assessment.limits.limit && !yieldsTowardsChip(m_modal)) {
        assessment.add({Reason::NothingYields});
    } else if (isExtrapolated(assessment.limits)) {
        assessment.add({Reason::OutsideMeasuredBand});
    }
    return assessment;
}

/// Adds the reasons not to trust a cut at which the model is stable.
void Assessor::addDoubts(Assessment& assessment) const
{
    const Cut cut = assessment.cut;
    addNeighbours(assessment, assessment.limits.unstable);
    // A change of the natural frequency moves the lobes just as a change of the speed does.
    const double given = m_project.uncertainty.value_or(Uncertainty()).frequency;
    const double spread = given > 0 ? given : speedTolerance;
    if (holdsDepth(unstableNear(cut.speed, spread, 1.01 * cut.depth), cut.depth)) {
        assessment.add({Reason::NarrowPocket, 0, spread});
    }
    addFlankDoubt(assessment);
}

void Assessor::addFlankDoubt(Assessment& assessment) const
{
    if (m_undamped && unstableRoots(*m_undamped, assessment.cut, m_monitor) != 0) {
        assessment.add({Reason::RestsOnProcessDamping});
    }
}

/// With test cuts the learnt chance decides, and the model as entered only names the cause.
void Assessor::judgeByTests(Assessment& assessment, bool isUnstable) const
{
    const Cut cut = assessment.cut;
    const double chance = m_learnt.model().probability(cut, m_monitor);
    if (chance > evenChance) {
        assessment.add({isUnstable ? Reason::Unstable : Reason::RuledOutByTest, chance});
    }
    if (assessment.missesMode()) {
        return;
    }
    assessment.chatterProbability = chance;
    assessment.learntChatter = learntChatter(cut.speed);
    if (chance > evenChance) {
        return;
    }
    const double accepted = m_project.planning.acceptedRisk();
    if (chance > accepted) {
        assessment.add({Reason::OverRisk, chance, accepted});
    }
    addNeighbours(assessment, *assessment.learntChatter);
    if (holdsDepth(m_learnt.riskyDepths(speedsWithinTolerance(cut.speed), evenChance, m_monitor), cut.depth)) {
        assessment.add({Reason::NarrowPocket, 0, speedTolerance});
    }
    // A test cut is what these two findings ask for.
    assessment.isConfirmed = chance <= accepted && m_learnt.confirms(cut);
    if (assessment.isConfirmed) {
        std::erase_if(assessment.findings, [](const Finding& one) { return one.reason == Reason::Estimate; });
    } else {
        addFlankDoubt(assessment);
    }
}

void Assessor::judgeByLessons(Assessment& assessment, bool isUnstable) const
{
    const Cut cut = assessment.cut;
    const auto exceeds = [&](double risk) {
        return holdsDepth(m_borrowed->riskyDepths({cut.speed.rpm, cut.speed.rpm}, risk, m_monitor), cut.depth);
    };
    if (exceeds(evenChance) || (isUnstable && !m_borrowed->replaceModel())) {
        assessment.add({isUnstable ? Reason::Unstable : Reason::RuledOutByTest});
        return;
    }
    if (const double accepted = m_project.planning.acceptedRisk(); exceeds(accepted)) {
        assessment.add({Reason::OverRisk, m_borrowed->learnt().roughChance(cut, m_monitor), accepted});
    }
    if (m_borrowed->replaceModel()) {
        addFlankDoubt(assessment);
    } else {
        addDoubts(assessment);
    }
}

bool Assessor::isRuledOut(Cut cut) const
{
    return m_learnt.any() && !isUnstable(m_solver.upTo(2 * cut.depth, cut.speed), cut) &&
           m_learnt.model().probability(cut, m_monitor) > evenChance;
}

void Assessor::addChance(Assessment& assessment, Chance chance) const
{
    const bool wanted = chance == Chance::Always ? m_project.uncertainty || m_project.isEstimated()
                                                 : m_project.uncertainty && assessment.findings.empty();
    if (!wanted || assessment.chatterProbability || assessment.missesMode() || m_borrowed) {
        return;
    }
    const RiskModel model = riskModelOf(m_project, m_monitor);
    const double probability = model.probability(assessment.cut, m_monitor);
    assessment.chatterProbability = probability;
    if (m_project.isEstimated()) {
        assessment.onset =
            model.onset(assessment.cut.speed, std::max(*insertDepth(m_project), assessment.cut.depth), m_monitor);
    }
    // Spreads that the program has only assumed are not held against the cut.
    if (const double accepted = m_project.planning.acceptedRisk();
        m_project.uncertainty && assessment.isFreeOfChatter() && probability > accepted) {
        assessment.add({Reason::OverRisk, probability, accepted});
    }
}

bool Assessor::mayPropose(const Assessment& assessment) const
{
    const Cut cut = assessment.cut;
    return assessment.isFreeOfChatter() && !assessment.isOverloaded() &&
           !holdsDepth(chatterNear(cut.speed, 1.01 * cut.depth), cut.depth);
}

std::vector<Interval> Assessor::chatterNear(SpindleSpeed speed, double ceiling) const
{
    // The ladder of speeds is coarser than the chance at one cut, so it is read with some room.
    constexpr double nearlyEven = 0.9 * evenChance;
    if (m_learnt.any()) {
        return m_learnt.riskyDepths(speedsWithinTolerance(speed), nearlyEven, m_monitor);
    }
    std::vector<Interval> depths;
    if (m_project.isEstimated()) {
        addSwept(depths, m_solver.upTo(ceiling, {speed.rpm * (1 - speedTolerance)}).robustlyUnstable(),
                 m_solver.upTo(ceiling, {speed.rpm * (1 + speedTolerance)}).robustlyUnstable());
    } else {
        depths = unstableNear(speed, speedTolerance, ceiling);
    }
    if (m_borrowed) {
        m_borrowed->applyTo(depths, speedsWithinTolerance(speed), nearlyEven, m_monitor);
    }
    return depths;
}

std::vector<Interval> Assessor::unstableNear(SpindleSpeed speed, double share, double ceiling) const
{
    return unstableWithin(m_loop, m_solver, {speed.rpm * (1 - share), speed.rpm * (1 + share)},
                          highestLobeFrequency(m_modal), ceiling);
}

std::vector<Finding> Assessor::findingsOnSetUp() const
{
    Assessment partial{{}, findingsOnInputs(m_project)};
    const LearntLimits& learnt = m_borrowed ? m_borrowed->learnt() : m_learnt;
    if (learnt.any() && learnt.model().isContradicted()) {
        partial.add({Reason::TestsContradict});
    }
    if (m_project.isEstimated()) {
        partial.add({Reason::Estimate, static_cast<double>(learnt.tests().size())});
    }
    return partial.findings;
}

std::vector<Finding> Assessor::findingsBesideModel(Cut cut) const
{
    Assessment partial = besideModel(cut);
    if (isRuledOut(cut) ||
        (m_learnt.any() &&
         holdsDepth(m_learnt.model().error()->shownToChatter({cut.speed.rpm, cut.speed.rpm}), cut.depth))) {
        partial.add({Reason::RuledOutByTest});
    }
    return partial.findings;
}

Assessment Assessor::besideModel(Cut cut) const
{
    Assessment partial{cut, findingsOnSetUp()};
    m_loads.judge(partial);
    // Such a cut is no evidence, but the change since then may be one of the description alone.
    for (const TestCut& test : m_setAside) {
        if (test.outcome == Outcome::Chatter && cut.depth >= (1 - nearShare) * test.depth && !m_learnt.confirms(cut)) {
            partial.add({Reason::ChatteredBefore, test.depth, test.rpm});
        }
    }
    return partial;
}

std::optional<Reason> Assessor::whyItChatters(Cut cut) const
{
    if (isUnstable(m_solver.upTo(2 * cut.depth, cut.speed), cut)) {
        return Reason::Unstable;
    }
    return isRuledOut(cut) ? std::optional(Reason::RuledOutByTest) : std::nullopt;
}

bool Assessor::isExtrapolated(const SpeedLimits& limits) const
{
    // A curve with no limit at all has most likely missed the resonance.
    return std::any_of(m_project.cutters.begin(), m_project.cutters.end(), [&](const Cutter& cutter) {
        return cutter.measured && cutter.modes.empty() &&
               (limits.limit ? !cutter.measured->band.contains(limits.limit->frequency) : m_undamped == nullptr);
    });
}

std::vector<Interval> Assessor::learntChatter(SpindleSpeed speed) const
{
    return m_learnt.riskyDepths({speed.rpm, speed.rpm}, evenChance, m_monitor);
}

std::optional<double> Assessor::learntLimit(SpindleSpeed speed) const
{
    const std::vector<Interval> depths = m_learnt.any() ? learntChatter(speed) : std::vector<Interval>();
    return depths.empty() ? std::nullopt : std::optional(depths.front().low);
}

bool Assessor::hasOverrulingTest() const
{
    const std::span tests = m_learnt.tests();
    return std::any_of(tests.begin(), tests.end(), [this](const TestCut& test) {
        return test.outcome == Outcome::Chatter && !m_solver.upTo(2 * test.depth, {test.rpm}).chattersAt(test.depth);
    });
}

std::optional<double> Assessor::ruledOutFrom(const SpeedLimits& limits) const
{
    return m_learnt.any() ? leastDepthBeyond(limits, learntChatter(limits.speed)) : std::nullopt;
}

std::vector<Finding> findingsOnInputs(const Project& project)
{
    Assessment partial{{}, findingsOnDimensions(project)};
    for (const Finding& finding : findingsOnCurves(project)) {
        partial.add(finding);
    }
    return partial.findings;
}

std::vector<Finding> obstaclesToJudging(const Project& project)
{
    std::vector<Finding> findings = findingsOnInputs(project);
    std::erase_if(findings, [](const Finding& one) { return statusOf(one.reason) != Status::Unknown; });
    return findings;
}

Assessment assess(const Project& project, const Monitor& monitor, Chance chance)
{
    return Assessor(project, monitor).assess(project.operation.cut(), chance);
}

} // namespace stillcut
