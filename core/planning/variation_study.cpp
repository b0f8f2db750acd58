#include "core/planning/variation_study.h"

#include "core/assessment/assessor.h"
#include "core/assessment/load.h"
#include "core/modal/set_up_dynamics.h"
#include "core/numerics/parallel.h"
#include "core/stability/limits/limits.h"

#include <algorithm>

namespace stillcut {
namespace {

constexpr int side = 15;

/// What is left of a depth that the model finds usable, after the test cuts and the rounding.
double keptOf(double depth, const Project& project, const Monitor& monitor)
{
    if (!project.testCuts.empty()) {
        const std::shared_ptr<const ChatterMap> map = chatterMapOf(project, monitor.silent());
        const std::optional<double> ruledOut = map->ruledOutFrom(map->solver().at(project.operation.speed()));
        depth = std::min(depth, (1 - project.planning.keptMargin(false)) * ruledOut.value_or(infinity));
    }
    return roundedDown(depth);
}

} // namespace

std::optional<VariationFault> faultOf(const Project& project, const Variation& variation)
{
    const Machine& machine = project.machine;
    const double rpm = project.operation.rpm;
    if (variation.amplitude > 0.9 * rpm) {
        return VariationFault::StopsSpindle;
    }
    if (rpm + variation.amplitude > machine.topRpm().value_or(supportedRpm.high)) {
        return VariationFault::PassesTopSpeed;
    }
    if (rpm - variation.amplitude < machine.minRpm.value_or(0)) {
        return VariationFault::BelowLowestSpeed;
    }
    return variation.acceleration() > machine.acceleration.value_or(infinity) ? std::optional(VariationFault::TooFast)
                                                                              : std::nullopt;
}

double usableDepth(const Project& project, const Variation& variation, const Monitor& monitor)
{
    return keptOf(searchVariedLimit(dynamicsOf(project, monitor), project.operation.speed(), variation,
                                    {variation.maxGain}, monitor)
                      .depth,
                  project, monitor);
}

VariationResult assessVariation(const Project& project, const Variation& variation, const Monitor& monitor)
{
    const RegenerativeLoop loop(project, monitor);
    const Cut cut = project.operation.cut();
    const auto search = [&] {
        const VariedSearch usable =
            searchVariedLimit(loop.dynamics(), cut.speed, variation, {variation.maxGain}, monitor);
        // Every depth below the usable one is stable, so the search for the limit goes on from there.
        return std::pair(usable, usable.end != VariedSearch::End::Boundary
                                     ? usable
                                     : searchVariedLimit(loop.dynamics(), cut.speed, variation,
                                                         {.depths = {0.99 * usable.depth, infinity}}, monitor));
    };
    VariationResult result;
    std::shared_ptr<const std::pair<VariedSearch, VariedSearch>> found;
    inParallel({[&] { found = monitor.remembered(std::tuple(SetUp(project), cut.speed.rpm, variation), search); },
                [&] {
                    result.atCut =
                        *monitor.remembered(std::tuple(SetUp(project), cut.speed.rpm, cut.depth, variation),
                                            [&] { return floquet(loop.dynamics(), cut, variation, 1, monitor); });
                }},
               monitor);
    result.usableDepth = keptOf(found->first.depth, project, monitor);
    result.limit = found->second.limit();
    result.limitIsLowerBound = found->second.end == VariedSearch::End::TooManySteps;
    result.usableDepth = std::min(result.usableDepth, roundedDown(result.limit.value_or(deepestCut)));
    if (const std::optional<ChatterLimit> limit = LimitSolver(loop, monitor).at(project.operation.speed()).limit) {
        result.constantLimit = limit->depth;
    }
    return result;
}

VariationMap::VariationMap(Project project, Variation pattern) : m_project(std::move(project)), m_stride(pattern)
{
    const SpindleSpeed speed = m_project.operation.speed();
    m_stride.amplitude = std::max(1.0, std::round(0.02 * speed.rpm));
    // A period must span several revolutions to do any good.
    m_stride.period = std::max(2.0, std::round(15 * speed.period())) / 10;
    for (int row = 1; row <= side; ++row) {
        for (int column = 1; column <= side; ++column) {
            const Variation variation{pattern.shape, row * m_stride.amplitude,
                                      std::round(10 * column * m_stride.period) / 10, pattern.maxGain};
            m_cells.push_back({variation, std::nullopt, !faultOf(m_project, variation)});
        }
    }
}

void VariationMap::fill(const std::function<void()>& onCell, const Monitor& monitor) const
{
    const std::vector<Cell> known = cells();
    parallelFor(known.size(), monitor, [&](std::size_t i) {
        const Cell& cell = known[i];
        if (cell.usableDepth ||
            faultOf(m_project, cell.variation).value_or(VariationFault::TooFast) != VariationFault::TooFast) {
            return;
        }
        const double depth = usableDepth(m_project, cell.variation, monitor.silent());
        std::unique_lock lock(m_guard);
        m_cells[i].usableDepth = depth;
        lock.unlock();
        if (onCell) {
            onCell();
        }
    });
}

std::vector<VariationMap::Cell> VariationMap::cells() const
{
    const std::lock_guard lock(m_guard);
    return m_cells;
}

std::optional<VariationMap::Cell> VariationMap::best() const
{
    const std::vector<Cell> all = cells();
    std::vector<double> merits(all.size());
    for (std::size_t i = 0; i < all.size(); ++i) {
        merits[i] = all[i].feasible ? all[i].usableDepth.value_or(0) : 0;
        for (const std::size_t neighbour : {i - side, i + side}) {
            merits[i] =
                std::min(merits[i], neighbour < all.size() ? all[neighbour].usableDepth.value_or(infinity) : infinity);
        }
    }
    const double deepest = *std::ranges::max_element(merits);
    std::optional<Cell> gentlest;
    for (std::size_t i = 0; deepest > 0 && i < all.size(); ++i) {
        if (merits[i] >= 0.98 * deepest &&
            (!gentlest || all[i].variation.acceleration() < gentlest->variation.acceleration())) {
            gentlest = all[i];
        }
    }
    return gentlest;
}

} // namespace stillcut
