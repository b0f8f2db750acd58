#include "core/toolpath/roughing.h"

#include "core/numerics/constants.h"
#include "core/toolpath/clipping.h"

#include <algorithm>

namespace stillcut {
namespace {

/// A level this near to the profile is left to the pass along the profile.
constexpr double sameLevel = 1e-6;
/// The chords of an arc may miss its top by this much.
constexpr double chordSag = 2e-6;

/// Turns and mirrors a cycle so that its passes run towards −Z and step down towards −X.
class CycleFrame {
public:
    CycleFrame(const Profile& profile, double side, bool isFacing) : m_isFacing(isFacing)
    {
        const bool runsUp = into(profile.back().to).z > into(profile.front().to).z;
        m_signs = {runsUp ? -1.0 : 1.0, side};
    }

    [[nodiscard]] Point into(Point point) const
    {
        const Point turned = m_isFacing ? Point{point.x, point.z} : point;
        return {turned.z * m_signs.z, turned.x * m_signs.x};
    }
    [[nodiscard]] Profile into(Profile profile) const
    {
        for (Waypoint& waypoint : profile) {
            waypoint.to = into(waypoint.to);
        }
        return profile;
    }
    [[nodiscard]] Profile outOf(Profile profile) const
    {
        for (Waypoint& waypoint : profile) {
            const Point mirrored{waypoint.to.z * m_signs.z, waypoint.to.x * m_signs.x};
            waypoint.to = m_isFacing ? Point{mirrored.x, mirrored.z} : mirrored;
        }
        return profile;
    }

private:
    bool m_isFacing;
    Point m_signs{1, 1};
};

Point crossingAt(double level, Point a, Point b)
{
    return {a.x == b.x ? a.z : a.towards(b, std::clamp((level - a.x) / (b.x - a.x), 0.0, 1.0)).z, level};
}

/// The profile with a straight line across each pocket.
Profile withoutPockets(const Profile& profile)
{
    Profile bridged{profile.front()};
    for (std::size_t i = 1; i < profile.size(); ++i) {
        const double level = bridged.back().to.x;
        if (profile[i].to.x >= level - sameLevel) {
            const bool bridges = profile[i - 1].to.x < level - sameLevel;
            if (bridges) {
                bridged.push_back({crossingAt(level, profile[i - 1].to, profile[i].to)});
            }
            bridged.push_back({profile[i].to, false, profile[i].continues && !bridges});
        }
    }
    bridged.push_back({{profile.back().to.z, bridged.back().to.x}});
    return bridged;
}

/// Walks along the lead-in and the profile. Wherever that way sinks through a level, a pass runs across to where the
/// profile rises through it again.
class PassWalk {
public:
    PassWalk(const Roughing& cycle, Point start, const Profile& profile) : m_cycle(cycle)
    {
        const Point first = profile.front().to;
        start.z = cycle.entersAslant ? start.z : std::max(start.z, first.z);
        m_way.push_back({start, true});
        const bool sinks = start.x - first.x > sameLevel;
        if (!cycle.entersAslant) {
            m_way.push_back({{start.z, first.x}, !cycle.entersAtFeed});
        }
        m_way.push_back({first, cycle.entersAslant && sinks});
        m_leadIn = m_way.size();
        m_way.insert(m_way.end(), profile.begin() + 1, profile.end());
        m_level = start.x - (cycle.entersAslant ? 0 : cycle.depth);
    }

    std::optional<Profile> run()
    {
        m_path.push_back(m_way.front());
        bool hasClimbed = m_cycle.pockets == Pockets::Only;
        for (std::size_t i = 1; i < m_way.size(); ++i) {
            const Point from = m_way[i - 1].to;
            const Point to = m_way[i].to;
            const std::size_t before = m_path.size();
            if (to.x < from.x - samePlace && (i >= m_leadIn || m_cycle.pockets != Pockets::Only)) {
                m_level = hasClimbed ? from.x : std::min(m_level, from.x);
                hasClimbed = false;
                for (; m_level > to.x + sameLevel; m_level -= m_cycle.depth) {
                    if (++m_passes > mostPassesOfCycle) {
                        return std::nullopt;
                    }
                    addPass(i, crossingAt(m_level, from, to));
                }
            }
            hasClimbed = hasClimbed || to.x > from.x + samePlace;
            m_path.push_back({to, i < m_leadIn && m_way[i].isRapid, m_way[i].continues && m_path.size() == before});
        }
        if (const Point last = m_way.back().to; m_cycle.entersAslant && last.x < m_way.front().to.x) {
            m_path.push_back({{last.z, m_way.front().to.x}});
        }
        return m_path;
    }

private:
    void addPass(std::size_t piece, Point entry)
    {
        const auto rises = std::find_if(m_way.begin() + static_cast<std::ptrdiff_t>(piece), m_way.end(),
                                        [&](const Waypoint& one) { return one.to.x >= m_level - chordSag; });
        const Point exit =
            rises == m_way.end() ? Point{m_way.back().to.z, m_level} : crossingAt(m_level, (rises - 1)->to, rises->to);
        if (entry.z - exit.z < sameLevel) {
            return;
        }
        const bool isInAir = piece < m_leadIn;
        const bool entersRapidly = isInAir && m_way[piece].isRapid;
        const double lift = std::min(m_cycle.retract, (entry.z - exit.z) / 2);
        const bool returnsSquare = isInAir && !m_cycle.entersAslant;
        m_path.insert(m_path.end(), {{entry, entersRapidly},
                                     {exit},
                                     {exit + Point{lift, lift}, true},
                                     {entry + Point{returnsSquare ? 0 : -lift, lift}, true}});
        if (!returnsSquare) {
            m_path.push_back({entry, entersRapidly});
        }
    }

    const Roughing& m_cycle;
    Profile m_way;
    std::size_t m_leadIn = 0; ///< The number of waypoints up to and with the first of the profile.
    Profile m_path;
    double m_level = 0;
    std::size_t m_passes = 0;
};

std::size_t nearestCorner(const Polygon& polygon, Point point)
{
    const auto nearer = [=](Point a, Point b) { return (a - point).length() < (b - point).length(); };
    return std::ranges::min_element(polygon, nearer) - polygon.begin();
}

/// The parallel on the right of a path, which is one side of the outline that Clipper draws round it.
Polygon parallelOf(const Polygon& path, double distance)
{
    ClipperLib::ClipperOffset offset(2, 1e-6 * clipperSteps);
    offset.AddPath(toClipper(path), ClipperLib::jtRound, ClipperLib::etOpenButt);
    ClipperLib::Paths outlines;
    offset.Execute(outlines, distance * clipperSteps);
    const auto smaller = [](const auto& a, const auto& b) { return ClipperLib::Area(a) < ClipperLib::Area(b); };
    if (outlines.empty()) {
        return path;
    }
    const Polygon outline = fromClipper(*std::ranges::max_element(outlines, smaller));
    const Point first = path.front() - (path[1] - path.front()).unit().leftwards() * distance;
    const Point last = path.back() - (path.back() - path[path.size() - 2]).unit().leftwards() * distance;
    const std::size_t end = nearestCorner(outline, last);
    const bool isEndOnOutline = (outline[end] - last).length() < 10 * sameLevel;
    const double onwards = path.back().z > path.front().z ? 1 : -1;
    const std::size_t start = nearestCorner(outline, first);
    Polygon parallel{outline[start]};
    for (std::size_t i = start; (i != end || !isEndOnOutline) && parallel.size() < outline.size();) {
        i = (i + 1) % outline.size();
        // A last move that is shorter than the distance may lie wholly under the parallel of those before it.
        if (!isEndOnOutline && (outline[i].z - last.z) * onwards > 0 && outline[i].z != parallel.back().z) {
            const Point from = parallel.back();
            parallel.push_back(from.towards(outline[i], std::max((last.z - from.z) / (outline[i].z - from.z), 0.0)));
            break;
        }
        parallel.push_back(outline[i]);
    }
    return parallel;
}

} // namespace

bool isMonotonic(const Profile& profile, bool isFacing)
{
    constexpr double tolerance = 10e-6;
    double reached = infinity;
    for (const Waypoint& waypoint : CycleFrame(profile, 1, isFacing).into(profile)) {
        if (waypoint.to.z > reached + tolerance) {
            return false;
        }
        reached = std::min(reached, waypoint.to.z);
    }
    return true;
}

std::optional<Profile> roughingPath(const Roughing& cycle)
{
    const CycleFrame frame(cycle.profile, cycle.side, cycle.isFacing);
    const Profile profile = frame.into(cycle.profile);
    const std::optional<Profile> path =
        PassWalk(cycle, frame.into(cycle.start), cycle.pockets == Pockets::Skip ? withoutPockets(profile) : profile)
            .run();
    return path ? std::optional(frame.outOf(*path)) : std::nullopt;
}

double sideOfStart(const Profile& profile, Point start, bool isFacing)
{
    const Point up = isFacing ? Point{1, 0} : Point{0, 1};
    const double above = up.dot(start - profile.front().to);
    return (std::abs(above) > sameLevel ? above : up.dot(profile.back().to - profile.front().to)) < 0 ? -1 : 1;
}

Profile offsetProfile(const Profile& profile, double distance, double side, bool isFacing)
{
    const CycleFrame frame(profile, side, isFacing);
    Polygon path;
    for (const Waypoint& waypoint : frame.into(profile)) {
        if (path.empty() || (waypoint.to - path.back()).length() > samePlace) {
            path.push_back(waypoint.to);
        }
    }
    if (std::abs(distance) < samePlace || path.size() < 2) {
        return profile;
    }
    // The left of a path is the right of the same path run backwards.
    if (distance < 0) {
        std::ranges::reverse(path);
    }
    Polygon points = parallelOf(path, std::abs(distance));
    if (distance < 0) {
        std::ranges::reverse(points);
    }
    Profile parallel;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const Point way = i > 1 ? points[i] - points[i - 1] : Point();
        const Point earlier = i > 1 ? points[i - 1] - points[i - 2] : Point();
        const bool isChord = i > 1 && way.unit().dot(earlier.unit()) > std::cos(20 * degree) &&
                             way.length() < 3 * earlier.length() && earlier.length() < 3 * way.length();
        parallel.push_back({points[i], false, isChord});
    }
    return frame.outOf(parallel);
}

Profile shiftedProfile(Profile profile, Point shift)
{
    for (Waypoint& waypoint : profile) {
        waypoint.to = waypoint.to + shift;
    }
    return profile;
}

} // namespace stillcut
