#pragma once

// Shapes are cut to the plotting area before they are painted: Qt's SVG writer ignores a painter's clipping,
// and a deep zoom gives coordinates that are too large to rasterise.

#include <QList>
#include <QPolygonF>
#include <QRectF>

#include <span>

namespace stillcut {

/// Splits points into unbroken runs at each point that is not finite, such as `penUp`.
[[nodiscard]] QList<QPolygonF> strokes(const QPolygonF& points);

/// The parts of a polyline that lie within the rectangle.
[[nodiscard]] QList<QPolygonF> clippedPolyline(const QPolygonF& line, const QRectF& rect);

/// The part of a polygon that lies within the rectangle.
[[nodiscard]] QPolygonF clippedPolygon(QPolygonF polygon, const QRectF& rect);

/// Thins points that are in rising order of x to the lowest and the highest in each strip of the given width, and keeps
/// their order. A line through the result covers the same pixels as one through all the points.
[[nodiscard]] QPolygonF extremesPerStrip(std::span<const QPointF> points, double width);

} // namespace stillcut
