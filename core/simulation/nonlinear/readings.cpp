#include "core/simulation/nonlinear/readings.h"

#include <algorithm>

namespace stillcut {

double waveOf(const Cycle& cycle)
{
    return cycle.period.value_or(1 / cycle.last.model().x.naturalFrequency());
}

CutSurface surfaceAfter(const Cycle& cycle, std::size_t passes, const Monitor& monitor)
{
    const NonlinearModel& model = cycle.last.model();
    const std::vector<CutSample> samples =
        samplesAfter(cycle.last, static_cast<double>(passes) * model.period(), monitor);
    const auto perTurn = static_cast<std::size_t>(std::lround(model.period() / Cutting::stepFor(model)));

    CutSurface surface{.heights = {infinity, -infinity}};
    surface.passes.resize(passes);
    for (std::size_t pass = 0; pass < passes; ++pass) {
        monitor.check();
        const double line = static_cast<double>(passes - 1 - pass) * model.feed;
        for (std::size_t i = 0; i < perTurn; ++i) {
            const CutSample& sample = samples[pass * perTurn + i];
            surface.passes[pass].push_back(
                {model.speed() * samples[i].way, line + sample.position.x, line + sample.surface, sample.cutting});
        }
    }
    for (const CutSurface::Point& point : surface.passes.back()) {
        surface.heights = {std::min(surface.heights.low, point.surface), std::max(surface.heights.high, point.surface)};
    }
    surface.roughness = cycle.state == CycleState::Steady ? 0 : surface.heights.width();
    return surface;
}

std::optional<Interval> hysteresisOf(const Sweep& points, const Monitor& monitor)
{
    Interval split{infinity, -infinity};
    for (const SweepPoint& up : points.up) {
        monitor.check();
        for (const SweepPoint& down : points.down) {
            if (up.value == down.value && hasAnswer(up) && hasAnswer(down) &&
                std::abs(up.amplitude - down.amplitude) > 0.1 * std::max(up.amplitude, down.amplitude)) {
                split = {std::min(split.low, up.value), std::max(split.high, up.value)};
            }
        }
    }
    return split.width() < 0 ? std::nullopt : std::optional(split);
}

} // namespace stillcut
