#pragma once

// Shapes are cut to the plotting area before they are painted: Qt's SVG writer ignores a painter's clipping,
// and a deep zoom gives coordinates that are too large to rasterise.

#include <QList>
#include <QPolygonF>
#include <QRectF>

#include <span>

namespace stillcut {

/// The stretches between lifts of the pen.
[[nodiscard]] QList<QPolygonF> strokes(const QPolygonF& points);

/// The parts of a polyline that lie within the rectangle.
[[nodiscard]] QList<QPolygonF> clippedPolyline(const QPolygonF& line, const QRectF& rect);

/// The part of a polygon that lies within the rectangle.
[[nodiscard]] QPolygonF clippedPolygon(QPolygonF polygon, const QRectF& rect);

/// Of points in rising order of x, the lowest and the highest in each strip of the given width, in their own order.
/// A line through them covers the same pixels as one through all.
[[nodiscard]] QPolygonF extremesPerStrip(std::span<const QPointF> points, double width);

} // namespace stillcut
