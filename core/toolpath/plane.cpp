#include "core/toolpath/plane.h"

#include "core/numerics/constants.h"

#include <algorithm>

namespace stillcut {

std::vector<Point> arcPoints(Point from, Point to, Point centre, bool isClockwise)
{
    const Point first = from - centre;
    const Point last = to - centre;
    const double sense = isClockwise ? -1 : 1;
    double angle = sense * std::atan2(first.cross(last), first.dot(last));
    angle += angle <= 0 || (to - from).length() < samePlace ? twoPi : 0;

    constexpr double sagitta = 2e-6;
    const double step = std::min(10 * degree, std::sqrt(8 * sagitta / std::max(first.length(), samePlace)));
    const int count = static_cast<int>(std::clamp(std::ceil(angle / step), 1.0, 2000.0));
    const double start = std::atan2(first.x, first.z);
    std::vector<Point> points;
    for (int i = 1; i < count; ++i) {
        const double share = static_cast<double>(i) / count;
        const double turned = start + sense * angle * share;
        points.push_back(centre +
                         Point{std::cos(turned), std::sin(turned)} * std::lerp(first.length(), last.length(), share));
    }
    points.push_back(to);
    return points;
}

Point arcCentre(Point from, Point to, double radius, bool isClockwise)
{
    const Point chord = to - from;
    const double height = std::sqrt(std::max(0.0, radius * radius - chord.dot(chord) / 4));
    return from.towards(to, 0.5) + chord.unit().leftwards() * (isClockwise == (radius < 0) ? height : -height);
}

Polygon convexHull(std::vector<Point> points)
{
    std::ranges::sort(points, [](Point a, Point b) { return a.z != b.z ? a.z < b.z : a.x < b.x; });
    Polygon hull;
    // This is Andrew's monotone chain, which builds the lower half and then the upper one.
    for (int half = 0; half < 2; ++half) {
        const std::size_t kept = hull.size();
        for (const Point point : points) {
            while (hull.size() > kept + 1 && (hull.back() - hull[hull.size() - 2]).cross(point - hull.back()) <= 0) {
                hull.pop_back();
            }
            hull.push_back(point);
        }
        hull.pop_back();
        std::ranges::reverse(points);
    }
    return hull;
}

double distanceToSegment(Point point, Point from, Point to)
{
    const Point along = to - from;
    const double share = along == Point() ? 0 : std::clamp((point - from).dot(along) / along.dot(along), 0.0, 1.0);
    return (point - from.towards(to, share)).length();
}

double volumeOf(const std::vector<Polygon>& polygons)
{
    double volume = 0;
    for (const Polygon& polygon : polygons) {
        for (std::size_t i = 0; i < polygon.size(); ++i) {
            const Point a = polygon[i];
            const Point b = polygon[(i + 1) % polygon.size()];
            volume += pi / 3 * (a.z - b.z) * (a.x * a.x + a.x * b.x + b.x * b.x);
        }
    }
    return volume;
}

} // namespace stillcut
