#include "core/planning/passes.h"

#include "core/assessment/insert_limits.h"
#include "core/assessment/load.h"
#include "core/planning/pass_survey.h"

#include <array>

namespace stillcut {
namespace {

constexpr std::size_t mostSegments = 3;
/// By how much a change of speed within a pass must pay.
constexpr double clearGain = 1.15;
/// The least ratio between two depths that are both worth trying.
constexpr double depthRatio = 1.03;

double depthOf(std::size_t hundredths)
{
    return static_cast<double>(hundredths) / 1e5;
}

std::size_t hundredthsOf(double depth)
{
    return static_cast<std::size_t>(std::llround(depth * 1e5));
}

double rateOf(const Pass& pass)
{
    return pass.depth / pass.time;
}

/// A way through the first steps of a pass: where each segment begins, and with which setting.
struct Route {
    double time = infinity;
    std::array<std::size_t, mostSegments> firstStep{};
    std::array<std::size_t, mostSegments> setting{};
};

const Route& quickestOf(const std::vector<Route>& routes)
{
    return *std::ranges::min_element(routes, [](const Route& a, const Route& b) { return a.time < b.time; });
}

/// The quickest pass at this depth in up to `most` segments. One more segment must save 3 % of the time.
std::optional<Pass> quickestPass(const PassSurvey& survey, double depth, std::size_t most)
{
    if (survey.settings.empty()) {
        return std::nullopt;
    }
    // By the number of changes so far, and by the setting in force.
    std::vector<std::vector<Route>> routes(most, std::vector<Route>(survey.settings.size()));
    for (std::size_t i = 0; i < survey.settings.size(); ++i) {
        routes[0][i] = {0, {}, {i}};
    }
    const std::size_t steps = survey.places.size() - 1;
    for (std::size_t step = 0; step < steps; ++step) {
        for (std::size_t changes = most; changes-- > 0;) {
            Route changed = changes > 0 && step > 0 ? quickestOf(routes[changes - 1]) : Route();
            changed.firstStep[changes] = step;
            for (std::size_t i = 0; i < survey.settings.size(); ++i) {
                const PassStep& here = survey.steps[i][step];
                Route& route = routes[changes][i];
                changed.setting[changes] = i;
                route = changed.time < route.time ? changed : route;
                route.time += here.depths.admits(depth) ? here.time : infinity;
            }
        }
    }
    std::size_t changes = 0;
    for (std::size_t more = 1; more < most; ++more) {
        changes = quickestOf(routes[more]).time < 0.97 * quickestOf(routes[changes]).time ? more : changes;
    }
    const Route& best = quickestOf(routes[changes]);
    Pass pass{depth, {}, best.time};
    for (std::size_t i = 0; i <= changes; ++i) {
        pass.segments.push_back({survey.places[best.firstStep[i]],
                                 survey.places[i < changes ? best.firstStep[i + 1] : steps],
                                 survey.settings[best.setting[i]]});
    }
    return std::isfinite(best.time) ? std::optional(pass) : std::nullopt;
}

/// The passes that can come next, once so much has been removed.
class NextPass {
public:
    /// `likelyDepth` shapes the workpiece behind the tool for the search. Each answer is checked with its own depth.
    NextPass(const PassRules& rules, double removed, double likelyDepth, const Monitor& monitor)
        : m_rules(&rules), m_path(&rules.path()), m_removed(removed), m_monitor(&monitor)
    {
        const double behind = m_path->isLongitudinal() ? std::min(likelyDepth, (m_path->wall() - removed) / 2) : 0;
        m_survey = surveyPass(rules, candidateSpeeds(*m_path, removed), {removed, behind}, monitor);
        screenByChance(m_survey, rules, {removed, behind});
    }

    /// The pass in up to so many segments that removes most in a given time.
    [[nodiscard]] std::optional<Pass> best(std::size_t segments, std::size_t deepest) const
    {
        std::vector<Pass> passes;
        for (const std::size_t depth : openDepths(segments, deepest)) {
            passes.push_back(quickestPass(m_survey, depthOf(depth), segments).value());
        }
        std::ranges::sort(passes, [](const Pass& a, const Pass& b) { return rateOf(a) > rateOf(b); });
        return firstThatHolds(passes);
    }

    /// Splits `stock` into the fewest and most even passes, as if the workpiece kept its shape, and gives the first.
    [[nodiscard]] std::optional<Pass> towards(std::size_t stock) const
    {
        const std::vector<std::size_t> depths = openDepths(mostSegments, stock);
        std::vector<std::size_t> needed(stock + 1, mostPasses + 1);
        needed[0] = 0;
        for (std::size_t left = 1; left <= stock; ++left) {
            for (std::size_t i = 0; i < depths.size() && depths[i] <= left; ++i) {
                needed[left] = std::min(needed[left], needed[left - depths[i]] + 1);
            }
        }
        std::vector<Pass> passes;
        for (const std::size_t depth : depths) {
            if (needed[stock - depth] < mostPasses) {
                passes.push_back(simplest(depthOf(depth)));
            }
        }
        const auto rank = [&](const Pass& pass) {
            const std::size_t depth = hundredthsOf(pass.depth);
            const std::size_t count = needed[stock - depth] + 1;
            const std::size_t even = (stock + count - 1) / count;
            return std::pair(count, std::max(depth, even) - std::min(depth, even));
        };
        std::ranges::stable_sort(passes, [&](const Pass& a, const Pass& b) { return rank(a) < rank(b); });
        return firstThatHolds(passes);
    }

private:
    /// The depths at which a pass of up to so many segments exists, in hundredths of a millimetre and rising.
    [[nodiscard]] std::vector<std::size_t> openDepths(std::size_t segments, std::size_t deepest) const
    {
        double reach = 0;
        for (const std::vector<PassStep>& steps : m_survey.steps) {
            reach = std::max(reach, steps.front().depths.deepest());
        }
        std::vector<std::size_t> depths;
        const std::size_t lightest = std::min(hundredthsOf(lightestProposal(m_path->project())), deepest);
        for (std::size_t depth = std::max<std::size_t>(lightest, 1); depth <= std::min(deepest, hundredthsOf(reach));
             ++depth) {
            m_monitor->check();
            if (quickestPass(m_survey, depthOf(depth), segments)) {
                depths.push_back(depth);
            }
        }
        return depths;
    }

    [[nodiscard]] Pass simplest(double depth) const
    {
        const Pass scheduled = quickestPass(m_survey, depth, mostSegments).value();
        const std::optional<Pass> single = quickestPass(m_survey, depth, 1);
        return single && single->time < clearGain * scheduled.time ? *single : scheduled;
    }

    /// The first of the passes that the Rules allow at every place.
    [[nodiscard]] std::optional<Pass> firstThatHolds(const std::vector<Pass>& passes) const
    {
        std::vector<double> failed;
        for (const Pass& candidate : passes) {
            const Interval nearby{candidate.depth / depthRatio, candidate.depth * depthRatio};
            if (std::ranges::any_of(failed, [&](double depth) { return nearby.contains(depth); })) {
                continue;
            }
            if (std::optional<Pass> pass = m_path->isLongitudinal() ? onItsOwnShape(candidate) : candidate) {
                if (auto assessment = m_rules->propose(pass->segments, {m_removed, pass->depth})) {
                    pass->assessment = std::move(*assessment);
                    return pass;
                }
            }
            failed.push_back(candidate.depth);
        }
        return std::nullopt;
    }

    /// Plans a turning pass again, on the shape that its own depth leaves behind the tool.
    [[nodiscard]] std::optional<Pass> onItsOwnShape(const Pass& pass) const
    {
        std::vector<SpeedSetting> speeds;
        speeds.reserve(pass.segments.size());
        for (const PassSegment& segment : pass.segments) {
            speeds.push_back(segment.speed);
        }
        const PassSurvey exact = surveyAtDepth(*m_rules, speeds, {m_removed, pass.depth}, *m_monitor);
        return quickestPass(exact, pass.depth, speeds.size());
    }

    const PassRules* m_rules;
    const PassPath* m_path;
    double m_removed;
    const Monitor* m_monitor;
    PassSurvey m_survey;
};

/// Appends the passes that go on from what `passes` have removed up to `stock`. False if there is no such split.
bool split(const PassRules& rules, std::size_t stock, std::vector<Pass>& passes, const Monitor& monitor)
{
    const PassPath& path = rules.path();
    std::size_t removed = 0;
    for (const Pass& pass : passes) {
        removed += hundredthsOf(pass.depth);
    }
    std::optional<NextPass> next;
    while (removed < stock) {
        if (!next || path.changesPart()) {
            next.emplace(rules, path.changesPart() ? depthOf(removed) : 0,
                         passes.empty() ? 0 : std::min(passes.back().depth, depthOf(stock - removed)), monitor);
        }
        const std::optional<Pass> pass = next->towards(stock - removed);
        if (!pass || passes.size() == mostPasses) {
            return false;
        }
        passes.push_back(*pass);
        removed += hundredthsOf(pass->depth);
        monitor.report(static_cast<double>(removed) / static_cast<double>(stock));
    }
    return true;
}

/// The passes that remove the stock. Only the last one leaves the diameter, so only that one must keep its tolerance.
std::vector<Pass> passesFor(const PassRules& rules, const Lessons& lessons, std::size_t stock, const Monitor& monitor)
{
    const PassPath& path = rules.path();
    std::vector<Pass> passes;
    if (path.isLongitudinal() && path.project().planning.diameterTolerance) {
        const std::optional<Pass> finish = NextPass(rules, depthOf(stock), 0, monitor).best(mostSegments, stock);
        Project roughing = path.project();
        roughing.planning.diameterTolerance.reset();
        const PassPath rough(roughing);
        if (!finish ||
            !split(PassRules(rough, lessons, monitor), stock - hundredthsOf(finish->depth), passes, monitor)) {
            return {};
        }
    }
    return split(rules, stock, passes, monitor) ? passes : std::vector<Pass>();
}

} // namespace

PassPlan planPasses(const Project& project, const Monitor& monitor)
{
    constexpr double deepestPass = 0.1;
    const PassPath path(project);
    const std::optional<double> allowance = project.planning.allowance;
    const Lessons lessons = lessonsAlong(path, monitor);
    const PassRules rules(path, lessons, monitor);
    const std::size_t stock = hundredthsOf(allowance.value_or(deepestPass));
    PassPlan plan{profileOf(path, lessons, monitor.silent())};
    plan.present = rules.assessPresent(plan.profile);

    const NextPass first(rules, 0, 0, monitor);
    plan.single = first.best(1, stock);
    plan.schedule = first.best(mostSegments, stock);
    if (plan.schedule && plan.schedule->segments.size() == 1) {
        if (!plan.single || rateOf(*plan.schedule) > rateOf(*plan.single)) {
            plan.single = plan.schedule;
        }
        plan.schedule.reset();
    }
    if (plan.schedule && plan.single && rateOf(*plan.schedule) < clearGain * rateOf(*plan.single)) {
        plan.schedule.reset();
    }
    if (allowance && depthOf(stock) < path.wall()) {
        plan.passes = passesFor(rules, lessons, stock, monitor);
    }
    return plan;
}

} // namespace stillcut
