#include "core/planning/recommendation.h"

#include "core/assessment/insert_limits.h"
#include "core/calibration/set_up_record.h"
#include "core/numerics/parallel.h"
#include "core/planning/depth_finder.h"

#include <algorithm>

namespace stillcut {
namespace {

constexpr std::size_t mostProposals = 4;
/// Two proposals differ in speed by at least this factor.
constexpr double distinctSpeeds = 1.08;
/// The search completes this many of the most promising speeds at a time, so that all cores have work.
constexpr std::size_t columnsAtOnce = 8;

/// Searches the speeds for the best cuts. Each speed first gets a quick upper bound on its depth, and only those that
/// could still win are worked out in full.
class Planner {
public:
    Planner(const Project& project, const Monitor& monitor)
        : m_project(project), m_monitor(monitor.silent()), m_finder(project, monitor), m_range(searchedSpeeds(project))
    {
        const std::vector<double> rpms = candidates();
        m_columns.resize(rpms.size());
        if (!rpms.empty()) {
            const auto [slowest, fastest] = std::minmax_element(rpms.begin(), rpms.end());
            m_finder.assessor().learnt().prepare({*slowest, *fastest}, monitor);
        }
        parallelFor(rpms.size(), monitor, [&](std::size_t i) { m_columns[i] = m_finder.outline(rpms[i]); });
    }

    [[nodiscard]] std::vector<Proposal> proposals(std::size_t most)
    {
        std::vector<SpeedColumn*> open;
        for (SpeedColumn& column : m_columns) {
            open.push_back(&column);
        }
        std::vector<Proposal> found;
        while (found.size() < most && bringBestToFront(open)) {
            const double rpm = open.front()->rpm;
            const SpeedColumn best = polished(*open.front());
            open.erase(open.begin());
            if (std::optional<Proposal> proposal = m_finder.propose(best, *best.deepest)) {
                found.push_back(std::move(*proposal));
                std::erase_if(open, [&](const SpeedColumn* other) {
                    return std::max(other->rpm, rpm) < distinctSpeeds * std::min(other->rpm, rpm);
                });
            }
        }
        std::stable_sort(found.begin(), found.end(),
                         [](const Proposal& a, const Proposal& b) { return a.removalRate > b.removalRate; });
        return found;
    }

    /// Judges today's cut, and looks for the nearest fixes if it does not qualify.
    void addToday(Recommendation& result)
    {
        const Cut today = m_project.operation.cut();
        const SpeedColumn here = m_finder.column(today.speed.rpm);
        result.today = m_finder.assessor().assess(today);
        result.todayQualifies = m_finder.allows(here, today.depth) && m_finder.assessor().mayPropose(result.today);
        if (result.todayQualifies) {
            return;
        }
        result.speedFix = speedFix(result.today);
        std::vector<double> depths = m_finder.edges(here);
        std::sort(depths.begin(), depths.end(),
                  [&](double a, double b) { return std::abs(a - today.depth) < std::abs(b - today.depth); });
        for (std::size_t i = 0; i < depths.size() && !result.depthFix; ++i) {
            result.depthFix = m_finder.propose(here, depths[i]);
        }
    }

private:
    [[nodiscard]] bool isGeared() const { return !m_project.machine.speeds.empty(); }

    /// The share by which one searched speed differs from the next. Where a speed is costly, there are fewer.
    [[nodiscard]] double stride() const
    {
        // An estimate keeps to the robust limit, which has no pockets.
        if (m_project.isEstimated()) {
            return m_project.planning.risk ? 0.04 : 0.01;
        }
        const RegenerativeLoop& loop = m_finder.assessor().loop();
        return 0.0005 * (isCostly(loop) ? (loop.cutters() > 2 ? 24 : 8) : 1) * (m_project.planning.risk ? 8 : 1);
    }

    [[nodiscard]] std::vector<double> candidates() const
    {
        std::vector<double> rpms;
        if (!obstaclesToJudging(m_project).empty()) {
            return rpms;
        }
        const std::vector<double>& gears = m_project.machine.speeds;
        std::copy_if(gears.begin(), gears.end(), std::back_inserter(rpms),
                     [this](double rpm) { return m_range.contains(rpm); });
        double rpm = std::floor(m_range.high);
        while (!isGeared() && rpm >= m_range.low) {
            rpms.push_back(rpm);
            // Far below the top speed a cut wins only by process damping, whose limit is smooth.
            rpm = std::floor(rpm * (1 - (rpm > m_range.high / 8 ? stride() : std::max(0.02, 3 * stride()))));
        }
        for (const TestCut& test : m_finder.assessor().learnt().tests()) {
            if (!isGeared() && test.outcome == Outcome::Stable && m_range.contains(std::round(test.rpm)) &&
                std::find(rpms.begin(), rpms.end(), std::round(test.rpm)) == rpms.end()) {
                rpms.push_back(std::round(test.rpm));
            }
        }
        return rpms;
    }

    /// Completes columns until the one that removes most is certain, and puts it first. False if none allows a cut.
    bool bringBestToFront(std::vector<SpeedColumn*>& open) const
    {
        while (true) {
            std::erase_if(open, [](const SpeedColumn* column) { return !column->deepest; });
            const std::size_t count = std::min(open.size(), columnsAtOnce);
            std::partial_sort(open.begin(), open.begin() + static_cast<std::ptrdiff_t>(count), open.end(),
                              [](const SpeedColumn* a, const SpeedColumn* b) {
                                  return std::pair(a->merit(), a->rpm) > std::pair(b->merit(), b->rpm);
                              });
            if (open.empty() || open.front()->complete) {
                return !open.empty();
            }
            parallelFor(count, m_monitor, [&](std::size_t i) { m_finder.complete(*open[i]); });
        }
    }

    /// The best whole speed between this one's neighbours in the search.
    [[nodiscard]] SpeedColumn polished(SpeedColumn best) const
    {
        const double reach = std::floor(stride() * best.rpm);
        const Interval nearby{std::max(std::ceil(m_range.low), best.rpm - reach),
                              std::min(std::floor(m_range.high), best.rpm + reach)};
        const std::vector<double> rpms =
            evenlySpaced(nearby, isGeared() ? 0 : static_cast<std::size_t>(std::min(nearby.width() + 1, 17.0)));
        std::vector<SpeedColumn> trials(rpms.size());
        parallelFor(rpms.size(), m_monitor, [&](std::size_t i) {
            trials[i] = m_finder.outline(std::round(rpms[i]));
            if (trials[i].merit() > best.merit()) {
                m_finder.complete(trials[i]);
            }
        });
        for (const SpeedColumn& trial : trials) {
            best = trial.merit() > best.merit() ? trial : best;
        }
        return best;
    }

    [[nodiscard]] std::optional<Proposal> speedFix(const Assessment& today)
    {
        const double depth = today.cut.depth;
        const auto distance = [&](const SpeedColumn& column) { return std::abs(column.rpm / today.cut.speed.rpm - 1); };
        std::sort(m_columns.begin(), m_columns.end(),
                  [&](const SpeedColumn& a, const SpeedColumn& b) { return distance(a) < distance(b); });
        for (SpeedColumn& column : m_columns) {
            // Against chatter, a change within the spindle's own tolerance is no change at all.
            if ((distance(column) <= speedTolerance && !today.isOverloaded()) || !m_finder.allows(column, depth)) {
                continue;
            }
            m_monitor.check();
            m_finder.complete(column);
            if (auto proposal = m_finder.allows(column, depth) ? m_finder.propose(column, depth) : std::nullopt) {
                return proposal;
            }
        }
        return std::nullopt;
    }

    const Project& m_project;
    Monitor m_monitor;
    DepthFinder m_finder;
    Interval m_range;
    std::vector<SpeedColumn> m_columns;
};

} // namespace

std::optional<Assessment> cutToRun(const Recommendation& result, const Project& project)
{
    if (project.operation.kind != OperationKind::Grooving) {
        return result.proposals.empty() ? std::nullopt : std::optional(result.proposals.front().assessment);
    }
    if (result.todayQualifies) {
        return result.today;
    }
    return result.speedFix ? std::optional(result.speedFix->assessment) : std::nullopt;
}

Interval searchedSpeeds(const Project& project)
{
    Interval rpm = allowedSpeeds(project);
    if (project.machine.speeds.empty() && !project.machine.maxRpm && !project.insert.maxCuttingSpeed) {
        rpm.high = std::min(rpm.high, 2 * std::max(rpm.low, project.operation.rpm));
    }
    rpm.high = std::min(rpm.high, whirlLimit(project).value_or(infinity));
    double least =
        assumedInsert(project).minCuttingSpeed.value_or(0) / SpindleSpeed{1}.cuttingSpeed(project.workpiece.diameter);
    for (const TestCut& test : evidenceOf(project)) {
        least = test.outcome == Outcome::Stable ? std::min(least, std::floor(test.rpm)) : least;
    }
    rpm.low = project.machine.speeds.empty() ? std::max(rpm.low, std::min(least, 0.7 * rpm.high)) : rpm.low;
    return rpm;
}

Recommendation recommend(const Project& project, const Monitor& monitor)
{
    Planner planner(project, monitor);
    Recommendation result{planner.proposals(mostProposals)};
    planner.addToday(result);
    const Assessment& today = result.today;
    if (result.proposals.empty() || !today.isFreeOfChatter() || today.isTooFlexible()) {
        result.remedies = remediesFor(project, Variations::Skip, monitor.silent()).ranked;
    }
    return result;
}

std::vector<std::optional<Proposal>> deepestCuts(const Project& project, const std::vector<double>& rpms,
                                                 const Monitor& monitor)
{
    const DepthFinder finder(project, monitor);
    std::vector<std::optional<Proposal>> cuts(rpms.size());
    parallelFor(rpms.size(), monitor, [&](std::size_t i) {
        if (const SpeedColumn column = finder.column(rpms[i]); column.deepest) {
            cuts[i] = finder.propose(column, *column.deepest, Chance::ForStatus);
        }
    });
    return cuts;
}

} // namespace stillcut
