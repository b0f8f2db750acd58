#include "core/planning/remedies.h"

#include "core/calibration/set_up_record.h"
#include "core/modal/modal_fit.h"
#include "core/numerics/parallel.h"
#include "core/planning/depth_finder.h"

#include <tuple>

namespace stillcut {
namespace {

/// A change must gain this factor to be worth naming.
constexpr double worthwhile = 1.1;

/// The search under a speed variation stops after this many steps of integration, which is a few seconds.
constexpr double variationBudget = 2e7;

/// The allowed speed that is nearest to the project's, or nothing if there is none.
std::optional<double> nearestAllowedSpeed(const Project& project, Interval allowed)
{
    const double rpm = project.operation.rpm;
    std::vector<double> speeds = project.machine.speeds;
    if (speeds.empty()) {
        speeds = {rpm, std::ceil(allowed.low), std::floor(allowed.high)};
    }
    std::erase_if(speeds, [=](double speed) { return !allowed.contains(speed); });
    const auto nearest = std::min_element(speeds.begin(), speeds.end(),
                                          [=](double a, double b) { return std::abs(a - rpm) < std::abs(b - rpm); });
    return nearest == speeds.end() ? std::nullopt : std::optional(*nearest);
}

/// Whether a cut's findings leave nothing for a stiffer set-up to mend.
bool isCarried(const Assessment& assessment)
{
    return assessment.isFreeOfChatter() && !assessment.isTooFlexible();
}

Capacity capacityOf(const Project& project, const Monitor& monitor)
{
    const DepthFinder finder(project, monitor);
    const Assessor& assessor = finder.assessor();
    const Cut today = project.operation.cut();
    const std::optional<double> rpm = nearestAllowedSpeed(project, assessor.loads().speeds());

    Capacity capacity{rpm.value_or(today.speed.rpm)};
    capacity.robustLimit = assessor.solver().robustDepth({capacity.rpm}, usualCeiling).value_or(usualCeiling);
    if (const SpeedColumn column = finder.column(capacity.rpm); rpm && column.deepest) {
        if (const std::optional<Proposal> best = finder.propose(column, *column.deepest, Chance::ForStatus)) {
            capacity.depth = best->depth;
            capacity.removalRate = best->removalRate;
            capacity.limitedBy = best->limitedBy;
        }
    }
    capacity.carriesCut = isCarried(assessor.assess(today, Chance::ForStatus)) && finder.keepsClear(today);
    return capacity;
}

/// The chance takes a thousand solutions, so it is added only to the capacities that may be named.
void addChance(Capacity& capacity, const Project& project, const Monitor& monitor)
{
    if (capacity.carriesCut && project.isEstimated() && !capacity.chance) {
        capacity.chance = assess(project, monitor).chatterProbability;
    }
}

std::optional<Remedy> variationRemedy(const Project& project, const Capacity& today, const Monitor& monitor)
{
    const Assessor assessor(project, monitor);
    const Loads& loads = assessor.loads();
    const double topRpm =
        std::min(project.machine.topRpm().value_or(supportedRpm.high), loads.whirlLimit().value_or(infinity));
    const std::optional<SetUpChange> change = possibleVariation(project, topRpm);
    if (!change || today.limitedBy != Bound::Chatter || today.rpm != project.operation.rpm) {
        return std::nullopt;
    }
    const std::optional<Project> modal = withCurvesFitted(changed(project, *change), monitor);
    if (!modal) {
        return std::nullopt;
    }

    const Variation variation = *modal->variation;
    const double usable = searchVariedLimit(*modal, variation, variation.maxGain, 1, monitor, variationBudget).depth *
                          (1 - project.planning.recommendationMargin());
    const DepthCap cap = loads.depthCap({today.rpm + variation.amplitude});
    const Cut cut{{today.rpm}, roundedDown(std::min(usable, cap.depth))};
    if (Assessment{cut, assessor.findingsBesideModel(cut)}.status() == Status::Unknown) {
        return std::nullopt;
    }
    const Cut own = project.operation.cut();
    return Remedy{*change,
                  {today.rpm, cut.depth, removalRate(project, cut), usable < cap.depth ? Bound::Chatter : cap.bound,
                   today.robustLimit, own.depth <= usable && isCarried({own, assessor.findingsBesideModel(own)})}};
}

/// Changes that remove the same, as all do that reach the insert's limit, differ by their room against chatter.
auto meritOf(const Remedy& remedy)
{
    return std::tuple(remedy.capacity.carriesCut, remedy.capacity.removalRate, remedy.capacity.robustLimit);
}

/// The least change of a group that carries the cut safely, or else the one that carries it with the least chance of
/// chatter. Otherwise it is the better of the first two, since a greater one is seldom possible. A rest can stand
/// anywhere, so the best place is taken.
Remedy chosenOf(std::vector<Remedy> group, const Project& base, const Capacity& today, const Monitor& monitor)
{
    const bool isPlace = group.front().change.kind == ChangeKind::SteadyRest;
    const Remedy* carrying = nullptr;
    for (Remedy& remedy : group) {
        if (!isPlace && !today.isSafe() && remedy.capacity.carriesCut &&
            (carrying == nullptr || !carrying->capacity.isSafe())) {
            addChance(remedy.capacity, changed(base, remedy.change), monitor);
            carrying = carrying == nullptr || remedy.capacity.chance < carrying->capacity.chance ? &remedy : carrying;
        }
    }
    if (carrying != nullptr) {
        return *carrying;
    }
    Remedy best = *std::max_element(
        group.begin(), isPlace ? group.end() : group.begin() + std::min<std::ptrdiff_t>(std::ssize(group), 2),
        [](const Remedy& a, const Remedy& b) { return meritOf(a) < meritOf(b); });
    addChance(best.capacity, changed(base, best.change), monitor);
    return best;
}

bool helps(const Remedy& remedy, const Capacity& today)
{
    const Capacity& after = remedy.capacity;
    if (after.carriesCut != today.carriesCut) {
        return after.carriesCut;
    }
    if (after.chance && after.isSafe() != today.isSafe()) {
        return after.isSafe();
    }
    // More feed always removes more, which is no remedy unless it lets the cut go deeper too.
    return (after.removalRate > worthwhile * today.removalRate &&
            (remedy.change.kind != ChangeKind::Feed || after.depth > worthwhile * today.depth)) ||
           (today.depth == 0 && today.limitedBy == Bound::Chatter && after.robustLimit > 2 * today.robustLimit);
}

/// Lowers every limit of a project to about this share, and changes its loads as little as can be.
void lowerLimits(Project& project, double share)
{
    const auto lower = [=](double& damping) { damping = std::max(share * damping, std::min(damping, 1e-4)); };
    if (project.hasMeasurement()) {
        project.cutting.scale(1 / share);
        return;
    }
    for (Cutter& cutter : project.cutters) {
        for (Mode& mode : cutter.modes) {
            lower(mode.dampingRatio);
        }
        if (cutter.holder) {
            lower(cutter.holder->dampingRatio);
        }
    }
    for (SharedMode& shared : project.sharedModes) {
        lower(shared.mode.dampingRatio);
    }
    if (project.workpiece.shaft) {
        lower(project.workpiece.shaft->dampingRatio);
    }
}

/// The project without its test cuts, with its limits lowered to this share.
Project asTested(Project project, double share)
{
    project.testCuts.clear();
    lowerLimits(project, share);
    return project;
}

/// If the test cuts have shown the project's cut to be riskier than a plan allows, the model is made worse until it
/// agrees, so that the changes are compared on the lathe as it was found. This is the share of its limits that is left.
double testedShareOf(const Project& project, const LearntLimits& learnt, const Monitor& monitor)
{
    const Cut cut = project.operation.cut();
    double share = 1;
    if (!learnt.any() || learnt.model().probability(cut, monitor) <= plannedChance) {
        return share;
    }
    double onset = cut.depth;
    for (const Interval band : learnt.riskyDepths({cut.speed.rpm, cut.speed.rpm}, evenChance, monitor)) {
        onset = band.contains(cut.depth) ? std::max(band.low, cut.depth / 2) : onset;
    }
    const auto agrees = [&] {
        Project base = asTested(project, share);
        base.uncertainty.reset();
        base.planning.risk.reset();
        base.planning.margin = 0.1;
        const RegenerativeLoop loop(base);
        const SpeedLimits limits = LimitSolver(loop, monitor).upTo(2 * cut.depth, cut.speed);
        const std::optional<ChatterLimit>& limit = limits.limit;
        const double first =
            base.isEstimated() ? limits.robustDepth.value_or(infinity) : (limit ? limit->depth : infinity);
        // A band of light cuts under the nose radius does not account for a deeper cut that chatters.
        return first < 1.1 * onset && !DepthFinder(base, monitor).keepsClear(cut);
    };
    for (int step = 0; step < 25 && !agrees(); ++step) {
        share *= 0.85;
    }
    return share;
}

} // namespace

Remedies remediesFor(const Project& project, Variations variations, const Monitor& monitor)
{
    return remediesAmong(possibleChanges(project), project, variations, monitor);
}

Remedies remediesAmong(const std::vector<std::vector<SetUpChange>>& groups, const Project& project,
                       Variations variations, const Monitor& monitor)
{
    const LearntLimits learnt(project, monitor.silent());
    const double share = testedShareOf(project, learnt, monitor.silent());
    Project base = asTested(project, share);
    base.uncertainty = base.uncertainty && !base.isEstimated() ? std::optional(Uncertainty{base.uncertainty->frequency})
                                                               : std::nullopt;
    base.planning.risk.reset();
    base.planning.margin = project.planning.passMargin();
    Remedies remedies{
        capacityOf(base, monitor.silent()), {}, share, learnt.any() ? learnt.model().strangePitch() : std::nullopt};
    addChance(remedies.today, base, monitor.silent());

    std::vector<std::optional<Remedy>> chosen(groups.size() + 1);
    parallelFor(chosen.size(), monitor, [&](std::size_t i) {
        if (i == 0) {
            chosen[i] =
                variations == Variations::Try ? variationRemedy(base, remedies.today, monitor.silent()) : std::nullopt;
            return;
        }
        std::vector<Remedy> group;
        for (const SetUpChange& change : groups[i - 1]) {
            group.push_back({change, capacityOf(changed(base, change), monitor.silent())});
        }
        chosen[i] = chosenOf(group, base, remedies.today, monitor.silent());
    });

    for (const std::optional<Remedy>& remedy : chosen) {
        if (remedy && helps(*remedy, remedies.today)) {
            remedies.ranked.push_back(*remedy);
        }
    }
    // Of two changes that remove the same, the easier comes first.
    std::sort(remedies.ranked.begin(), remedies.ranked.end(), [](const Remedy& a, const Remedy& b) {
        return std::tuple(a.capacity.isSafe(), a.capacity.carriesCut, a.capacity.removalRate, b.change.kind) >
               std::tuple(b.capacity.isSafe(), b.capacity.carriesCut, b.capacity.removalRate, a.change.kind);
    });
    return remedies;
}

Project remedied(const Project& project, const SetUpChange& change, const Remedies& remedies)
{
    Project after = changed(project, change);
    rememberSetUps(after, project);
    if (project.isEstimated() && !project.hasMeasurement() && evidenceOf(after).empty()) {
        lowerLimits(after, remedies.testedShare);
    }
    return after;
}

} // namespace stillcut
