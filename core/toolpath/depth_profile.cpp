#include "core/toolpath/depth_profile.h"

#include "core/numerics/constants.h"
#include "core/numerics/interval.h"

namespace stillcut {
namespace {

/// How far ahead the tool's outline reaches at this height. Here z runs along the way, and x across it.
double leadAt(const Polygon& tool, double height)
{
    double lead = -infinity;
    Point a = tool.back();
    for (const Point b : tool) {
        if (std::abs(b.x - height) < samePlace) {
            lead = std::max(lead, b.z);
        } else if ((a.x > height) != (b.x > height)) {
            lead = std::max(lead, a.towards(b, (height - a.x) / (b.x - a.x)).z);
        }
        a = b;
    }
    return std::isfinite(lead) ? lead : tool.front().z;
}

/// The depth as a function of the distance travelled, which is straight between its breaks and may jump at them.
///
/// Each point of the material is moved back along the way by the tool's lead at its height. It then stands at the
/// distance at which the tool reaches it, and the depth is the height of the moved polygons.
class DepthCurve {
public:
    DepthCurve(const std::vector<Polygon>& removed, Polygon tool, Point origin, Point direction)
    {
        const auto turned = [=](Point point) {
            return Point{direction.dot(point - origin), direction.cross(point - origin)};
        };
        std::ranges::transform(tool, tool.begin(), turned);
        std::vector<Change> changes;
        for (const Polygon& polygon : removed) {
            for (std::size_t i = 0; i < polygon.size(); ++i) {
                addEdge(changes, tool, turned(polygon[i]), turned(polygon[(i + 1) % polygon.size()]));
            }
        }
        std::ranges::sort(changes, [](const Change& a, const Change& b) { return a.at < b.at; });
        double depth = 0;
        double slope = 0;
        for (std::size_t i = 0; i + 1 < changes.size(); ++i) {
            const double length = changes[i + 1].at - changes[i].at;
            depth += changes[i].depth;
            slope += changes[i].slope;
            if (length > samePlace) {
                m_ramps.push_back({changes[i].at, changes[i + 1].at, depth, depth + slope * length});
            }
            depth += slope * length;
        }
    }

    [[nodiscard]] const std::vector<DepthRamp>& ramps() const { return m_ramps; }

    /// The least depth within a stretch, which is zero if that reaches out of the material.
    [[nodiscard]] double leastWithin(Interval stretch) const
    {
        if (m_ramps.empty() || stretch.low < m_ramps.front().from - samePlace ||
            stretch.high > m_ramps.back().to + samePlace) {
            return 0;
        }
        double least = infinity;
        auto ramp = std::ranges::partition_point(
            m_ramps, [=](const DepthRamp& one) { return one.to <= stretch.low + samePlace; });
        for (; ramp != m_ramps.end() && ramp->from < stretch.high - samePlace; ++ramp) {
            for (const double end : {stretch.low, stretch.high}) {
                const double share = std::clamp((end - ramp->from) / (ramp->to - ramp->from), 0.0, 1.0);
                least = std::min(least, std::lerp(ramp->firstDepth, ramp->lastDepth, share));
            }
        }
        return std::isfinite(least) ? least : 0;
    }

private:
    struct Change {
        double at = 0;
        double depth = 0;
        double slope = 0;
    };

    static void addEdge(std::vector<Change>& changes, const Polygon& tool, Point from, Point to)
    {
        std::vector<double> shares{0, 1};
        for (const Point corner : tool) {
            if ((corner.x - from.x) * (corner.x - to.x) < 0) {
                shares.push_back((corner.x - from.x) / (to.x - from.x));
            }
        }
        std::ranges::sort(shares);
        const auto reached = [&](double share) {
            const Point point = from.towards(to, share);
            return Point{point.z - leadAt(tool, point.x), point.x};
        };
        for (std::size_t i = 1; i < shares.size(); ++i) {
            const Point a = reached(shares[i - 1]);
            const Point b = reached(shares[i]);
            // An edge that runs backwards is an upper one and adds its height. One that runs forwards takes it away.
            if (std::abs(b.z - a.z) > samePlace / 100) {
                const double slope = (b.x - a.x) / (b.z - a.z);
                changes.insert(changes.end(), {{a.z, -a.x, -slope}, {b.z, b.x, slope}});
            }
        }
    }

    std::vector<DepthRamp> m_ramps;
};

/// Joins neighbours that lie on one line to within a thousandth of their depth.
void appendRamp(std::vector<DepthRamp>& ramps, DepthRamp next)
{
    if (!ramps.empty() && next.from - ramps.back().to < samePlace) {
        DepthRamp& last = ramps.back();
        const double between =
            std::lerp(last.firstDepth, next.lastDepth, (last.to - last.from) / (next.to - last.from));
        if (std::max(std::abs(between - last.lastDepth), std::abs(between - next.firstDepth)) < 1e-3 * between) {
            last = {last.from, next.to, last.firstDepth, next.lastDepth};
            return;
        }
    }
    ramps.push_back(next);
}

/// The area of the material that lies within the tool before it moves, as far as it is deeper than what is measured.
double areaBeforeStart(const DepthCurve& curve, const std::vector<DepthRamp>& measured)
{
    double deepest = 0;
    for (const DepthRamp& ramp : measured) {
        deepest = std::max({deepest, ramp.firstDepth, ramp.lastDepth});
    }
    double area = 0;
    for (const DepthRamp& ramp : curve.ramps()) {
        area += std::max(std::min(ramp.to, 0.0) - ramp.from, 0.0) *
                std::max((ramp.firstDepth + ramp.lastDepth) / 2 - deepest, 0.0);
    }
    return area;
}

} // namespace

MetDepths depthsAlong(const std::vector<Polygon>& removed, const Polygon& tool, Point way, double persistence,
                      double thinnest)
{
    const DepthCurve curve(removed, tool, tool.front(), way.unit());
    const Interval whole{0, way.length()};
    Interval engaged{infinity, -infinity};
    for (const DepthRamp& ramp : curve.ramps()) {
        if (std::max(ramp.firstDepth, ramp.lastDepth) >= thinnest && ramp.to > samePlace) {
            engaged = {std::min(engaged.low, whole.clamp(ramp.from)), std::max(engaged.high, whole.clamp(ramp.to))};
        }
    }
    if (engaged.width() < thinnest) {
        return {{}, areaBeforeStart(curve, {})};
    }
    // A short move may be one of many that make up a curve, so its depth counts although it does not last by itself.
    const double window = std::min(persistence, engaged.width() / 2);
    std::vector<double> starts{engaged.low, engaged.high - window};
    for (const DepthRamp& ramp : curve.ramps()) {
        for (const double start : {ramp.from, ramp.from - window / 2, ramp.from - window}) {
            starts.push_back(std::clamp(start, engaged.low, engaged.high - window));
        }
    }
    std::ranges::sort(starts);
    std::vector<DepthRamp> ramps;
    DepthRamp ramp{0, engaged.low, 0, curve.leastWithin({engaged.low, engaged.low + window})};
    for (const double start : starts) {
        if (const double middle = start + window / 2; middle - ramp.to > samePlace) {
            ramp = {ramp.to, middle, ramp.lastDepth, curve.leastWithin({start, start + window})};
            appendRamp(ramps, ramp);
        }
    }
    appendRamp(ramps, {ramp.to, engaged.high, ramp.lastDepth, ramp.lastDepth});
    std::erase_if(ramps, [=](const DepthRamp& one) { return std::max(one.firstDepth, one.lastDepth) < thinnest; });
    return {ramps, areaBeforeStart(curve, ramps)};
}

} // namespace stillcut
