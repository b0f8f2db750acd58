#include "core/stability/slices/rough_column.h"

#include "core/stability/slices/passage.h"

#include <algorithm>
#include <utility>

namespace stillcut {
namespace {

/// No stretch of cells that is wider than this, as a logarithm, is judged by its two ends.
constexpr double widestStretch = 0.4;
/// A passage and its outlooks at so many speeds cost about as much as the slice that they may save.
constexpr std::size_t speedsPerSlice = 20;
/// A slice may be off by this share of a cell.
constexpr double cellTolerance = 0.02;

class RoughColumn {
public:
    RoughColumn(std::span<SpeedLimits> limits, const RegenerativeLoop& loop, const Slicer& slicer, SpindleSpeed gainsAt,
                double cell)
        : m_limits(limits), m_slicer(slicer), m_gainsAt(gainsAt), m_cell(cell), m_roots(limits.size()),
          m_chatters(limits.size())
    {
        m_delays.reserve(limits.size());
        for (const SpeedLimits& at : limits) {
            m_delays.push_back(delayOf(loop, at.speed));
        }
    }

    void fill(Interval depths, double offset, const Monitor& monitor)
    {
        std::size_t cells = 1;
        while (2 * static_cast<double>(cells) * m_cell <= widestStretch) {
            cells *= 2;
        }
        const double stride = std::exp(static_cast<double>(cells) * m_cell);
        DepthSlice last = sliceAt(depths.low * std::pow(stride, offset));
        enter(last, depths.low);
        while (last.depth < depths.high) {
            monitor.check();
            DepthSlice next = sliceAt(last.depth * stride);
            cross(last, next, cells);
            last = std::move(next);
        }
    }

private:
    [[nodiscard]] DepthSlice sliceAt(double depth) const
    {
        return m_slicer.sliceAt({m_gainsAt, depth}, cellTolerance * m_cell);
    }

    /// Whether the ends of a stretch show that no verdict changes within it.
    [[nodiscard]] bool isUniform(const DepthSlice& from, const DepthSlice& to, std::size_t cells)
    {
        const bool isRobust = !from.mayChatter() && !to.mayChatter();
        if (!isRobust && m_chattering == std::ssize(m_delays)) {
            from.countUnstableRoots(m_delays, m_roots);
            to.countUnstableRoots(m_delays, m_otherRoots);
            if (std::ranges::equal(m_roots, m_otherRoots, isDeepInChatter)) {
                return true;
            }
        }
        if (!isRobust && m_delays.size() > speedsPerSlice * (cells - 1)) {
            return false;
        }
        const Passage passage(from, to, static_cast<double>(cells) * m_cell);
        return std::all_of(m_delays.begin(), isRobust ? m_delays.begin() + 1 : m_delays.end(), [&](double delay) {
            const Passage::Course course = passage.outlook(delay, m_slicer.widestStep()).course;
            return course == Passage::Course::Stable || course == Passage::Course::Unstable;
        });
    }

    void cross(const DepthSlice& from, const DepthSlice& to, std::size_t cells)
    {
        const double middle = std::sqrt(from.depth * to.depth);
        if (cells == 1) {
            enter(to, middle);
        } else if (!isUniform(from, to, cells)) {
            const DepthSlice between = sliceAt(middle);
            cross(from, between, cells / 2);
            cross(between, to, cells / 2);
        }
    }

    /// Gives the verdicts of a slice to the depths from `depth` on.
    void enter(const DepthSlice& slice, double depth)
    {
        if (!slice.mayChatter() && m_chattering == 0) {
            return;
        }
        slice.countUnstableRoots(m_delays, m_roots);
        for (std::size_t i = 0; i < m_roots.size(); ++i) {
            if (const int chatters = m_roots[i] != 0 ? 1 : 0; chatters != m_chatters[i]) {
                m_chattering += chatters - std::exchange(m_chatters[i], chatters);
                std::vector<Interval>& unstable = m_limits[i].unstable;
                if (chatters != 0) {
                    unstable.push_back({depth, infinity});
                } else {
                    unstable.back().high = depth;
                }
            }
        }
    }

    std::span<SpeedLimits> m_limits;
    const Slicer& m_slicer;
    SpindleSpeed m_gainsAt;
    double m_cell;
    std::vector<double> m_delays;
    std::vector<int> m_roots;
    std::vector<int> m_otherRoots = m_roots;
    std::vector<int> m_chatters; ///< The verdict so far at each speed, as 0 or 1.
    int m_chattering = 0;        ///< Their sum.
};

} // namespace

void addRoughLimits(std::span<SpeedLimits> limits, const RegenerativeLoop& loop, const Slicer& slicer,
                    SpindleSpeed gainsAt, Interval depths, Roughness roughness, const Monitor& monitor)
{
    RoughColumn(limits, loop, slicer, gainsAt, roughness.depth).fill(depths, roughness.depthOffset, monitor);
}

} // namespace stillcut
