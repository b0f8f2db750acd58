#include "core/planning/recommendation.h"

#include "core/assessment/flank_guard.h"
#include "core/assessment/load.h"
#include "core/calibration/contrary_tests.h"
#include "core/calibration/risk.h"
#include "core/numerics/parallel.h"
#include "core/stability/limits.h"
#include "core/stability/root_count.h"

#include <algorithm>
#include <iterator>

namespace stillcut {
namespace {

constexpr std::size_t mostProposals = 4;
constexpr double distinctSpeeds = 1.08;

/// What qualifies at one speed.
struct Column {
    double rpm = 0;
    DepthCap cap;
    std::vector<Interval> unsafe;
    std::optional<Proposal> deepest;

    [[nodiscard]] double removal() const { return deepest ? deepest->removalRate : 0; }
};

class Planner {
public:
    Planner(const Project& project, Caution caution, const Monitor& monitor)
        : m_project(project), m_margin(caution.risk ? 0 : caution.margin), m_risk(caution.risk), m_monitor(monitor),
          m_loop(project), m_solver(m_loop), m_guard(project, m_margin), m_contrary(project)
    {
        if (m_risk) {
            m_model.emplace(project, 1000, monitor.silent());
        }
    }

    [[nodiscard]] std::vector<Column> columns(const std::vector<double>& rpms) const
    {
        std::vector<Column> all(rpms.size());
        parallelFor(rpms.size(), m_monitor, [&](std::size_t i) { all[i] = column(rpms[i]); });
        return all;
    }

    [[nodiscard]] Recommendation recommendation() const
    {
        Recommendation result{.searchedRpm = searchedRpm()};
        const std::vector<Column> all = columns(candidates(result.searchedRpm));
        std::vector<const Column*> ranked;
        for (const Column& one : all) {
            if (one.deepest) {
                ranked.push_back(&one);
            }
        }
        std::stable_sort(ranked.begin(), ranked.end(),
                         [](const Column* a, const Column* b) { return a->removal() > b->removal(); });
        std::vector<Proposal>& proposals = result.proposals;
        for (const Column* one : ranked) {
            const auto isNear = [&](const Proposal& other) {
                return std::max(other.rpm / one->rpm, one->rpm / other.rpm) < distinctSpeeds;
            };
            if (proposals.size() < mostProposals && std::none_of(proposals.begin(), proposals.end(), isNear)) {
                const Proposal proposal = polished(*one, result.searchedRpm);
                // The root count is a second opinion, as it is for the verdict.
                if (unstableRoots(m_loop, {{proposal.rpm}, proposal.depth}, m_monitor.silent()) == 0) {
                    proposals.push_back(proposal);
                }
            }
        }
        std::stable_sort(proposals.begin(), proposals.end(),
                         [](const Proposal& a, const Proposal& b) { return a.removalRate > b.removalRate; });
        addFixes(result, all);
        result.contradicted = m_contrary.any() || (m_model && m_model->isContradicted());
        return result;
    }

private:
    [[nodiscard]] bool isGeared() const { return !m_project.machine.speeds.empty(); }
    /// From one speed to the next. Where a speed costs a hundred times as much, there are fewer.
    [[nodiscard]] double stride() const
    {
        const bool costly = m_loop.cutters() > 1 || m_loop.law().processDamping > 0 || m_loop.family() != nullptr;
        return 0.0005 * (costly ? (m_loop.cutters() > 2 ? 24 : 8) : 1) * (m_risk ? 8 : 1);
    }

    [[nodiscard]] Interval searchedRpm() const
    {
        Interval rpm = allowedSpeeds(m_project);
        if (!isGeared() && !m_project.machine.maxRpm && !m_project.insert.maxCuttingSpeed) {
            rpm.high = std::min(rpm.high, 2 * std::max(rpm.low, m_project.operation.rpm));
        }
        return rpm;
    }

    [[nodiscard]] std::vector<double> candidates(Interval range) const
    {
        std::vector<double> rpms;
        const std::vector<double>& gears = m_project.machine.speeds;
        std::copy_if(gears.begin(), gears.end(), std::back_inserter(rpms),
                     [=](double rpm) { return range.contains(rpm); });
        double rpm = std::floor(range.high);
        while (!isGeared() && rpm >= range.low) {
            rpms.push_back(rpm);
            // Far below the top speed a cut wins only by process damping, whose limit is smooth.
            rpm = std::floor(rpm * (1 - (rpm > range.high / 8 ? stride() : std::max(0.02, 3 * stride()))));
        }
        return rpms;
    }

    /// A change of the natural frequency moves the lobes just as a change of the speed does.
    void addUnsafeAround(Column& at, double ceiling) const
    {
        const SpeedLimits here = m_solver.upTo(ceiling, {at.rpm});
        at.unsafe = here.unstable;
        const double spread = m_project.uncertainty ? m_project.uncertainty->frequency : 0;
        if (spread == 0 || !here.robustDepth) {
            return;
        }
        if (here.limit && 2 * spread * here.limit->lobe > 1) {
            const std::vector<Interval> anyPhase = here.robustlyUnstable();
            at.unsafe.insert(at.unsafe.end(), anyPhase.begin(), anyPhase.end());
        }
        const bool spansALobe = at.unsafe.size() > here.unstable.size();
        for (const double shift : evenlySpaced({-spread, spread}, spansALobe ? 2 : 16)) {
            const std::vector<Interval> nearby = m_solver.upTo(ceiling, {at.rpm * std::exp(shift)}).unstable;
            at.unsafe.insert(at.unsafe.end(), nearby.begin(), nearby.end());
        }
    }

    [[nodiscard]] Column column(double rpm) const
    {
        Column at{rpm, depthCap(m_project, {rpm})};
        const double ceiling = 1.01 * at.cap.depth / (1 - m_margin);
        addUnsafeAround(at, ceiling);
        if (m_model) {
            const std::vector<Interval> risky = m_model->riskyDepths({rpm}, *m_risk, 1.01 * at.cap.depth);
            at.unsafe.insert(at.unsafe.end(), risky.begin(), risky.end());
        }
        m_contrary.addTo(at.unsafe, {rpm, rpm});
        m_guard.widen(at.unsafe, {rpm}, ceiling);
        if (const std::optional<double> depth = deepestClearOf(at.unsafe, m_margin, at.cap.depth)) {
            at.deepest = {rpm, *depth, removalRate(m_project, {{rpm}, *depth}),
                          *depth == roundedDown(at.cap.depth) ? at.cap.bound : Bound::Chatter};
        }
        return at;
    }

    /// The best whole speed close by, and how much room it has.
    [[nodiscard]] Proposal polished(Column best, Interval range) const
    {
        const double reach = std::floor(stride() * best.rpm);
        const Interval nearby{std::max(std::ceil(range.low), best.rpm - reach),
                              std::min(std::floor(range.high), best.rpm + reach)};
        for (const double rpm :
             evenlySpaced(nearby, isGeared() ? 0 : static_cast<std::size_t>(std::min(nearby.width() + 1, 17.0)))) {
            m_monitor.check();
            const Column trial = column(std::round(rpm));
            best = trial.removal() > best.removal() ? trial : best;
        }
        Proposal proposal = *best.deepest;
        proposal.leansOnDamping = m_guard.leansOnDamping({{proposal.rpm}, proposal.depth});
        for (const Interval& depths : best.unsafe) {
            if (depths.high < proposal.depth) {
                proposal.chattersBelow = std::max(proposal.chattersBelow.value_or(0), depths.high);
            }
        }
        for (int step = 20; step > 0; --step) {
            for (const double drift : {-0.0005 * step, 0.0005 * step}) {
                if (m_solver.upTo(1.01 * proposal.depth, {proposal.rpm * (1 + drift)}).chattersAt(proposal.depth)) {
                    proposal.narrowPocket = std::abs(drift);
                }
            }
        }
        return proposal;
    }

    [[nodiscard]] bool qualifies(const Column& at, double depth) const
    {
        return depth <= at.cap.depth && isClearOf(at.unsafe, m_margin, depth);
    }

    void addFixes(Recommendation& result, const std::vector<Column>& all) const
    {
        const Operation& today = m_project.operation;
        const bool hasSpeed = isAllowed(m_project, today.rpm);
        const Column here = column(today.rpm);
        result.todayQualifies = hasSpeed && qualifies(here, today.depth);
        if (result.todayQualifies) {
            return;
        }
        const auto keepNearer = [](std::optional<double>& best, double candidate, double present) {
            best = !best || std::abs(candidate - present) < std::abs(*best - present) ? candidate : best;
        };
        for (const Column& at : all) {
            if (qualifies(at, today.depth)) {
                keepNearer(result.fixingRpm, at.rpm, today.rpm);
            }
        }
        if (!hasSpeed) {
            return;
        }
        result.fixingDepth = deepestClearOf(here.unsafe, m_margin, std::min(today.depth, here.cap.depth));
        for (const Interval& depths : here.unsafe) {
            if (const double above = roundedUp(depths.high / (1 - m_margin) * (1 + 1e-9)); qualifies(here, above)) {
                keepNearer(result.fixingDepth, above, today.depth);
            }
        }
    }

    const Project& m_project;
    double m_margin;
    std::optional<double> m_risk;
    const Monitor& m_monitor;
    RegenerativeLoop m_loop;
    LimitSolver m_solver;
    FlankGuard m_guard;
    ContraryTests m_contrary;
    std::optional<RiskModel> m_model;
};

/// A change of about the size that a shop could make.
Project remedied(Project project, Remedy remedy)
{
    for (Cutter& cutter : project.cutters) {
        if (cutter.holder) {
            cutter.holder->overhang *= remedy == Remedy::ShortenOverhang ? 0.7 : 1;
            cutter.holder->dampingRatio *= remedy == Remedy::MoreDamping ? 2 : 1;
        }
        for (Mode& mode : cutter.modes) {
            mode.dampingRatio *= remedy == Remedy::MoreDamping ? 2 : 1;
        }
    }
    if (std::optional<Shaft>& shaft = project.workpiece.shaft; shaft && remedy == Remedy::SupportWorkpiece) {
        shaft->support = Support::Tailstock;
    }
    if (project.tool && remedy == Remedy::SmallerNose) {
        project.tool->noseRadius /= 2;
    }
    project.operation.feed /= remedy == Remedy::LowerFeed ? 2 : 1;
    return project;
}

/// Tries each remedy. If none suffices alone, the one that raises the robust limit most is named.
Remedy bestRemedy(const Project& project, Caution caution, Interval rpm, const Monitor& monitor)
{
    const std::vector<double>& gears = project.machine.speeds;
    if (gears.empty() ? std::floor(rpm.high) < rpm.low
                      : std::none_of(gears.begin(), gears.end(), [=](double gear) { return rpm.contains(gear); })) {
        return Remedy::WidenSpeeds;
    }
    if (roundedDown(depthCap(project, {rpm.low}).depth) == 0) {
        return Remedy::LowerFeed;
    }
    const auto meritOf = [&](const Project& trial) {
        const std::vector<Proposal> found = Planner(trial, caution, monitor.silent()).recommendation().proposals;
        const RegenerativeLoop loop(trial);
        return std::pair(found.empty() ? 0 : found.front().removalRate,
                         LimitSolver(loop).robustDepth({rpm.low}, deepestCut).value_or(deepestCut));
    };
    Remedy best = Remedy::LessCaution;
    auto merit = meritOf(project);
    for (const Remedy remedy : {Remedy::ShortenOverhang, Remedy::SupportWorkpiece, Remedy::SmallerNose,
                                Remedy::MoreDamping, Remedy::LowerFeed}) {
        const Project trial = remedied(project, remedy);
        if (const auto gained = trial == project ? merit : meritOf(trial); gained > merit) {
            best = remedy;
            merit = gained;
        }
    }
    return best;
}

} // namespace

Recommendation recommend(const Project& project, Caution caution, const Monitor& monitor)
{
    Recommendation result = Planner(project, caution, monitor).recommendation();
    if (result.proposals.empty()) {
        result.remedy = bestRemedy(project, caution, result.searchedRpm, monitor);
    }
    return result;
}

std::vector<std::optional<Proposal>> deepestCuts(const Project& project, Caution caution,
                                                 const std::vector<double>& rpms, const Monitor& monitor)
{
    std::vector<std::optional<Proposal>> cuts;
    for (const Column& at : Planner(project, caution, monitor).columns(rpms)) {
        cuts.push_back(at.deepest);
    }
    return cuts;
}

} // namespace stillcut
