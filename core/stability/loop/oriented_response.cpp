#include "core/stability/loop/oriented_response.h"

#include "core/modal/set_up_dynamics.h"
#include "core/stability/loop/loop.h"

#include <algorithm>

namespace stillcut {

Interval frequenciesOfInterest(const SetUp& setUp)
{
    double highest = 0;
    const std::vector<Resonance> modes = dynamicsOf(setUp).activeModes();
    double softest = infinity;
    for (const Resonance& mode : modes) {
        softest = std::min(softest, mode.stiffness);
    }
    for (const Resonance& mode : modes) {
        // The highest modes of a beam hardly show, and would squeeze the others into a corner of the chart.
        if (!setUp.isEstimated() || !setUp.hasGeometry() || mode.stiffness < 20 * softest) {
            highest = std::max(highest, std::sqrt(mode.stiffness / mode.mass) / pi);
        }
    }
    for (const Cutter& cutter : setUp.cutters) {
        highest = std::max(highest, cutter.measured ? cutter.measured->measuredRange().high : 0);
    }
    return {0, highest > 0 ? highest : 1000};
}

OrientedResponse orientedResponseOf(const SetUp& setUp, double depth, double highest, const Monitor& monitor)
{
    const RegenerativeLoop anyDepth(setUp);
    const std::shared_ptr<const RegenerativeLoop> weighted = anyDepth.atDepth(depth);
    const RegenerativeLoop& loop = *weighted;
    const std::vector<LoopSample>& grid = loop.grid();
    // The loop's grid follows every resonance, but the steps of a small grid would show as corners in a chart.
    const int divisions = grid.size() < 2000 ? 6 : 1;
    OrientedResponse response;
    response.cutters.resize(loop.cutters());
    for (std::size_t cutter = 0; cutter < loop.cutters(); ++cutter) {
        for (std::size_t i = 1; i < grid.size() && grid[i - 1].omega <= twoPi * highest; ++i) {
            monitor.check();
            for (int step = 0; step < divisions; ++step) {
                const double omega =
                    Interval{grid[i - 1].omega, grid[i].omega}.at(static_cast<double>(step) / divisions);
                const ReceptancePoint point{omega / twoPi, loop.ownResponse(omega, cutter)};
                response.cutters[cutter].push_back(point);
                if (point.value.real() < (response.trough ? response.trough->value.real() : 0)) {
                    response.trough = point;
                }
            }
        }
    }
    return response;
}

} // namespace stillcut
