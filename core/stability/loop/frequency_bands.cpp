#include "core/stability/loop/frequency_bands.h"

#include <algorithm>

namespace stillcut {

FrequencyBands::FrequencyBands(const RegenerativeLoop& loop, LoopGains gains, std::size_t stride,
                               const Monitor& monitor)
{
    const std::vector<LoopSample>& grid = loop.grid();
    const auto heightAt = [&](std::size_t i) {
        // Between two frequencies of the grid a response leaves its chord by well under a per cent of its size.
        const LoopBounds bounds = loop.bounds(grid[i].omega);
        return bounds.reach(gains) + 0.005 * bounds.size(gains);
    };
    double before = heightAt(0);
    for (std::size_t i = 1; i < grid.size(); ++i) {
        monitor.check();
        if (loop.isMeasured() || (i - 1) % stride == 0) {
            m_steps.push_back({{grid[i - 1].omega, 0}, before});
        }
        before = heightAt(i);
        m_steps.back().omegas.high = grid[i].omega;
        m_steps.back().height = std::max(m_steps.back().height, before);
    }
}

double FrequencyBands::leastDepth() const
{
    return 1 /
           std::ranges::max_element(m_steps, [](const Step& a, const Step& b) { return a.height < b.height; })->height;
}

std::vector<std::vector<double>> FrequencyBands::within(double ceiling, double longestStep) const
{
    std::vector<std::vector<double>> bands;
    for (const Step& step : m_steps) {
        if (step.height * ceiling < 1) {
            continue;
        }
        if (bands.empty() || bands.back().back() != step.omegas.low) {
            bands.emplace_back().reserve(64);
            bands.back().push_back(step.omegas.low);
        }
        const auto parts = static_cast<std::size_t>(step.omegas.width() / longestStep) + 1;
        for (std::size_t part = 1; part < parts; ++part) {
            bands.back().push_back(step.omegas.at(static_cast<double>(part) / static_cast<double>(parts)));
        }
        bands.back().push_back(step.omegas.high);
    }
    return bands;
}

} // namespace stillcut
