#include "core/toolpath/stock.h"

#include "core/numerics/constants.h"
#include "core/toolpath/clipping.h"

namespace stillcut {
namespace {

constexpr std::size_t mostCornersOfSlice = 64;

Interval extentOf(const std::vector<Polygon>& polygons, double Point::*axis)
{
    Interval extent{infinity, -infinity};
    for (const Polygon& polygon : polygons) {
        for (const Point point : polygon) {
            extent = {std::min(extent.low, point.*axis), std::max(extent.high, point.*axis)};
        }
    }
    return extent;
}

/// Rounding leaves splinters a few steps thick along slanted edges. They are dropped.
std::vector<Polygon> clipped(const std::vector<Polygon>& material, const Polygon& by, ClipperLib::ClipType how)
{
    ClipperLib::Clipper clipper;
    for (const Polygon& polygon : material) {
        clipper.AddPath(toClipper(polygon), ClipperLib::ptSubject, true);
    }
    clipper.AddPath(toClipper(by), ClipperLib::ptClip, true);
    ClipperLib::Paths paths;
    clipper.Execute(how, paths, ClipperLib::pftNonZero, ClipperLib::pftNonZero);
    ClipperLib::CleanPolygons(paths, 3);
    std::vector<Polygon> result;
    for (const ClipperLib::Path& path : paths) {
        if (path.size() > 2) {
            result.push_back(fromClipper(path));
        }
    }
    return result;
}

} // namespace

Polygon rectangle(Interval z, Interval x)
{
    return {{z.low, x.low}, {z.high, x.low}, {z.high, x.high}, {z.low, x.high}};
}

Stock::Stock(const Blank& blank) : m_radius(blank.diameter / 2)
{
    const Interval z{blank.back(), blank.front};
    const Interval x{blank.bore / 2, m_radius};
    m_slices.push_back({z, x, {fromClipper(toClipper(rectangle(z, x)))}});
}

std::pair<std::size_t, std::size_t> Stock::slicesWithin(Interval z) const
{
    const auto first =
        std::ranges::partition_point(m_slices, [=](const Slice& slice) { return slice.z.high < z.low - samePlace; });
    const auto end = std::partition_point(first, m_slices.end(),
                                          [=](const Slice& slice) { return slice.z.low <= z.high + samePlace; });
    return {first - m_slices.begin(), end - m_slices.begin()};
}

std::vector<Polygon> Stock::remove(const Polygon& swept)
{
    std::vector<Polygon> removed;
    const Interval x = extentOf({swept}, &Point::x);
    const auto [first, end] = slicesWithin(extentOf({swept}, &Point::z));
    for (std::size_t i = end; i-- > first;) {
        Slice& slice = m_slices[i];
        if (x.low >= slice.x.high || x.high <= slice.x.low) {
            continue;
        }
        const std::vector<Polygon> taken = clipped(slice.material, swept, ClipperLib::ctIntersection);
        if (!taken.empty()) {
            removed.insert(removed.end(), taken.begin(), taken.end());
            slice.material = clipped(slice.material, swept, ClipperLib::ctDifference);
            slice.x = extentOf(slice.material, &Point::x);
            splitIfLarge(i);
        }
    }
    return removed;
}

void Stock::splitIfLarge(std::size_t index)
{
    std::vector<double> corners;
    for (const Polygon& polygon : m_slices[index].material) {
        for (const Point point : polygon) {
            corners.push_back(point.z);
        }
    }
    if (corners.size() <= mostCornersOfSlice) {
        return;
    }
    const Slice whole = m_slices[index];
    std::ranges::sort(corners);
    const double middle = corners[corners.size() / 2];
    if (std::min(middle - whole.z.low, whole.z.high - middle) < 100 * samePlace) {
        return;
    }
    const auto part = [&](Interval z, ClipperLib::ClipType how) {
        const Polygon rear = rectangle({whole.z.low - 1e-3, middle}, {-1e-3, 2 * m_radius});
        const std::vector<Polygon> material = clipped(whole.material, rear, how);
        return Slice{z, extentOf(material, &Point::x), material};
    };
    m_slices[index] = part({middle, whole.z.high}, ClipperLib::ctDifference);
    m_slices.insert(m_slices.begin() + static_cast<std::ptrdiff_t>(index),
                    part({whole.z.low, middle}, ClipperLib::ctIntersection));
}

std::vector<Interval> Stock::along(Point from, Point to) const
{
    const Interval whole{0, (to - from).length()};
    const Point direction = (to - from).unit();
    std::vector<Interval> inside;
    std::vector<double> crossings;
    const auto [first, end] = slicesWithin({std::min(from.z, to.z), std::max(from.z, to.z)});
    for (std::size_t i = first; i < end && whole.high > 0; ++i) {
        const Slice& slice = m_slices[i];
        if (std::min(from.x, to.x) > slice.x.high || std::max(from.x, to.x) < slice.x.low) {
            continue;
        }
        crossings.clear();
        for (const Polygon& polygon : slice.material) {
            Point a = polygon.back();
            for (const Point b : polygon) {
                const double sideOfA = direction.cross(a - from);
                const double sideOfB = direction.cross(b - from);
                if ((sideOfA > 0) != (sideOfB > 0)) {
                    crossings.push_back(direction.dot(a.towards(b, sideOfA / (sideOfA - sideOfB)) - from));
                }
                a = b;
            }
        }
        std::ranges::sort(crossings);
        for (const Interval stretch : intervalsBetween(crossings)) {
            inside.push_back({whole.clamp(stretch.low), whole.clamp(stretch.high)});
        }
    }
    inside = joined(std::move(inside), samePlace);
    std::erase_if(inside, [](Interval stretch) { return stretch.width() < samePlace; });
    return inside;
}

bool Stock::holds(Point point) const
{
    return !along(point, point + Point{0, 3 * samePlace}).empty();
}

std::vector<Polygon> Stock::outline() const
{
    ClipperLib::Clipper clipper;
    for (const Slice& slice : m_slices) {
        for (const Polygon& polygon : slice.material) {
            clipper.AddPath(toClipper(polygon), ClipperLib::ptSubject, true);
        }
    }
    ClipperLib::Paths paths;
    clipper.Execute(ClipperLib::ctUnion, paths, ClipperLib::pftNonZero);
    std::vector<Polygon> whole(paths.size());
    std::ranges::transform(paths, whole.begin(), fromClipper);
    return whole;
}

} // namespace stillcut
