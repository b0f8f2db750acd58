#include "ui/render/geometry.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace stillcut {
namespace {

/// How far the point lies inside each side of the rectangle.
std::array<double, 4> insets(QPointF point, const QRectF& rect)
{
    return {point.x() - rect.left(), rect.right() - point.x(), point.y() - rect.top(), rect.bottom() - point.y()};
}

} // namespace

QList<QPolygonF> strokes(const QPolygonF& points)
{
    QList<QPolygonF> result;
    const auto isGap = [](QPointF point) { return !std::isfinite(point.x()) || !std::isfinite(point.y()); };
    for (auto first = points.begin(); first != points.end();) {
        const auto end = std::find_if(first, points.end(), isGap);
        if (end != first) {
            result.append(QList<QPointF>(first, end));
        }
        first = std::find_if_not(end, points.end(), isGap);
    }
    return result;
}

QList<QPolygonF> clippedPolyline(const QPolygonF& line, const QRectF& rect)
{
    QList<QPolygonF> parts;
    bool joined = false;
    for (qsizetype i = 1; i < line.size(); ++i) {
        const std::array<double, 4> from = insets(line[i - 1], rect);
        const std::array<double, 4> to = insets(line[i], rect);
        double enter = 0;
        double leave = 1;
        for (std::size_t side = 0; side < from.size(); ++side) {
            if (from[side] < 0) {
                enter = std::max(enter, to[side] < 0 ? 2 : from[side] / (from[side] - to[side]));
            } else if (to[side] < 0) {
                leave = std::min(leave, from[side] / (from[side] - to[side]));
            }
        }
        if (enter <= leave) {
            const QPointF step = line[i] - line[i - 1];
            if (!joined) {
                parts.append(QPolygonF{line[i - 1] + enter * step});
            }
            parts.last().append(line[i - 1] + leave * step);
        }
        joined = enter <= leave && leave == 1;
    }
    return parts;
}

QPolygonF clippedPolygon(QPolygonF polygon, const QRectF& rect)
{
    for (std::size_t side = 0; side < 4; ++side) {
        QPolygonF kept;
        for (qsizetype i = 0; i < polygon.size(); ++i) {
            const QPointF a = polygon.at(i == 0 ? polygon.size() - 1 : i - 1);
            const QPointF b = polygon.at(i);
            const double from = insets(a, rect)[side];
            const double to = insets(b, rect)[side];
            if ((from < 0) != (to < 0)) {
                kept.append(a + from / (from - to) * (b - a));
            }
            if (to >= 0) {
                kept.append(b);
            }
        }
        polygon = kept;
    }
    return polygon;
}

QPolygonF extremesPerStrip(std::span<const QPointF> points, double width)
{
    QPolygonF result;
    for (auto first = points.begin(); first != points.end();) {
        // Strips are fixed in x, so that panning does not make the line shimmer.
        const double edge = (std::floor(first->x() / width) + 1) * width;
        auto low = first;
        auto high = first;
        for (++first; first != points.end() && first->x() < edge; ++first) {
            low = first->y() < low->y() ? first : low;
            high = first->y() > high->y() ? first : high;
        }
        result.append(*std::min(low, high));
        if (low != high) {
            result.append(*std::max(low, high));
        }
    }
    return result;
}

} // namespace stillcut
