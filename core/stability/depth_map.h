#pragma once

#include "core/model/project.h"
#include "core/numerics/roots.h"

namespace stillcut {

/// Maps a true depth of cut to its linear depth: the depth at which a loop that is linear in the depth has the same
/// gain.
///
/// The map exists for a project with tool geometry whose loop changes its strength with the depth, but not its shape.
/// The linear depth can fall as the cut deepens, so one boundary of the linear loop can be met several times.
class DepthMap {
public:
    /// The map of a project, or nothing if the depth also changes the loop's shape. The linear loop is the one of depth
    /// `reference`, without its depth exponent. The project must outlive the map.
    [[nodiscard]] static std::optional<DepthMap> of(const Project& family, double reference);

    [[nodiscard]] double linearDepth(double depth) const;
    /// The greatest linear depth of any cut up to `ceiling`.
    [[nodiscard]] double reach(double ceiling) const;
    /// The depths whose linear depth lies in one of the given intervals, in rising order.
    [[nodiscard]] std::vector<Interval> depthsFor(const std::vector<Interval>& linear) const;

private:
    DepthMap(const Project& family, double scale);

    const Project* m_family;
    double m_scale;
    /// The ends of the stretches on which the linear depth only rises or only falls. Each holds the logarithm of a true
    /// depth, and its linear depth.
    std::vector<Evaluation> m_turns;
};

} // namespace stillcut
