#include "ui/render/series_painter.h"

#include "ui/render/geometry.h"

#include <QPainter>

#include <algorithm>

#include <QPaintEngine>

namespace stillcut {
namespace {

double fractionOf(Interval range, double value, bool logarithmic)
{
    if (logarithmic) {
        return std::log(std::max(value, 1e-300) / range.low) / std::log(range.high / range.low);
    }
    return (value - range.low) / range.width();
}

double valueAt(Interval range, double fraction, bool logarithmic)
{
    return logarithmic ? range.low * std::pow(range.high / range.low, fraction) : range.at(fraction);
}

QPolygonF visiblePoints(const Series& series, const Projection& projection, double stripsPerPixel)
{
    if (!series.ordered || projection.logarithmicX || series.points.size() < 3) {
        return series.points;
    }
    const QList<QPointF>& points = series.points;
    const auto first = std::partition_point(points.begin() + 1, points.end(),
                                            [&](QPointF point) { return point.x() < projection.x.low; }) -
                       1;
    const auto end =
        std::partition_point(first, points.end() - 1, [&](QPointF point) { return point.x() <= projection.x.high; }) +
        1;
    return extremesPerStrip({&*first, static_cast<std::size_t>(end - first)},
                            projection.x.width() / (projection.area.width() * stripsPerPixel));
}

double lengthOf(const QList<QPolygonF>& lines)
{
    double length = 0;
    for (const QPolygonF& line : lines) {
        for (qsizetype i = 1; i < line.size(); ++i) {
            length += (line[i] - line[i - 1]).manhattanLength();
        }
    }
    return length;
}

} // namespace

QPointF Projection::toPixel(QPointF point) const
{
    return {area.left() + area.width() * fractionOf(x, point.x(), logarithmicX),
            area.bottom() - area.height() * fractionOf(y, point.y(), logarithmicY)};
}

QPointF Projection::toData(QPointF pixel) const
{
    return {valueAt(x, (pixel.x() - area.left()) / area.width(), logarithmicX),
            valueAt(y, (area.bottom() - pixel.y()) / area.height(), logarithmicY)};
}

SeriesPainter::SeriesPainter(QPainter& painter, Theme theme, bool forScreen)
    : m_painter(painter), m_theme(theme), m_forScreen(forScreen)
{
}

void SeriesPainter::paint(const Series& series, const Projection& projection)
{
    QPolygonF pixels = visiblePoints(series, projection, m_forScreen ? m_painter.device()->devicePixelRatioF() : 3);
    for (QPointF& point : pixels) {
        point = projection.toPixel(point);
    }
    paintPixels(series, pixels, projection.area);
}

void SeriesPainter::paintLegendIcon(const Series& series, const QRectF& rect)
{
    const QPointF centre = rect.center();
    QPolygonF pixels{centre};
    if (series.shape == Shape::PaleArea || series.shape == Shape::DeepArea) {
        pixels = QPolygonF(rect.adjusted(0, 1, 0, -1));
    } else if (series.shape == Shape::Arrows) {
        pixels.append(centre + QPointF(1, 0));
    } else if (series.shape < Shape::PaleArea) {
        pixels = {QPointF(rect.left(), centre.y()), QPointF(rect.right(), centre.y())};
    }
    paintPixels(series, pixels, rect);
}

void SeriesPainter::paintPixels(const Series& series, const QPolygonF& pixels, const QRectF& area)
{
    m_painter.setRenderHint(QPainter::Antialiasing);
    switch (series.shape) {
    case Shape::PaleArea:
    case Shape::DeepArea:
        // Smoothing would leave a seam where two polygons meet.
        m_painter.setRenderHint(QPainter::Antialiasing, false);
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(m_theme.tint(
            series.ink, series.shade > 0 ? series.shade : (series.shape == Shape::PaleArea ? 0.17F : 0.45F)));
        for (const QPolygonF& polygon : strokes(pixels)) {
            if (const QPolygonF visible = clippedPolygon(polygon, area); !visible.isEmpty()) {
                m_painter.drawPolygon(visible);
            }
        }
        break;
    case Shape::Arrows:
        for (qsizetype i = 0; i + 1 < pixels.size(); i += 2) {
            if (area.contains(pixels[i])) {
                paintArrow(series.ink, pixels[i], pixels[i + 1]);
            }
        }
        break;
    case Shape::Dots:
    case Shape::Rings:
    case Shape::Crosses:
    case Shape::Diamonds:
        for (const QPointF pixel : pixels) {
            if (area.adjusted(-0.5, -0.5, 0.5, 0.5).contains(pixel) && std::isfinite(pixel.x())) {
                paintMark(series, pixel);
            }
        }
        break;
    default:
        paintLines(series, pixels, area);
    }
}

void SeriesPainter::paintLines(const Series& series, const QPolygonF& pixels, const QRectF& area)
{
    QList<QPolygonF> lines;
    for (const QPolygonF& stroke : strokes(pixels)) {
        lines += clippedPolyline(stroke, area);
    }
    // A wide pen would blot a crowded curve, and takes ten times as long.
    const bool crowded = lengthOf(lines) > 25 * area.width();
    const bool broken = series.shape == Shape::DashedLine || series.shape == Shape::DottedLine;
    // Large type, as in a presentation, brings thick lines with it.
    const double weight = m_forScreen ? std::max(1.0, m_painter.fontInfo().pixelSize() / 12.0) : 1;
    const double width = series.shape == Shape::ThinLine || crowded ? 1 : weight * (broken ? 1.5 : 1.8);
    QPen pen(m_theme.colour(series.ink), width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (broken) {
        pen.setDashPattern(series.shape == Shape::DashedLine ? QList<qreal>{5, 3} : QList<qreal>{1.5, 2});
    }
    if (m_forScreen && crowded) {
        pen.setCosmetic(true);
    }
    m_painter.setPen(pen);
    m_painter.setBrush(Qt::NoBrush);
    constexpr qsizetype chunk = 8; // The rasteriser's time grows faster than the length of a wide polyline.
    // A picture for export is scaled up, which makes every line wide.
    const bool isWide = m_forScreen ? width > 1 : m_painter.paintEngine()->type() == QPaintEngine::Raster;
    for (const QPolygonF& line : lines) {
        const qsizetype step = isWide && !broken ? chunk : line.size();
        for (qsizetype first = 0; first + 1 < line.size(); first += step) {
            m_painter.drawPolyline(line.constData() + first, static_cast<int>(std::min(step + 1, line.size() - first)));
        }
    }
}

void SeriesPainter::paintMark(const Series& series, QPointF at)
{
    const QColor colour = m_theme.colour(series.ink);
    m_painter.setPen(QPen(colour, 2));
    m_painter.setBrush(series.shape == Shape::Dots ? colour : m_theme.paper());
    if (series.shape == Shape::Crosses) {
        m_painter.drawLine(QLineF(at + QPointF(-5, -5), at + QPointF(5, 5)));
        m_painter.drawLine(QLineF(at + QPointF(-5, 5), at + QPointF(5, -5)));
    } else if (series.shape == Shape::Diamonds) {
        m_painter.drawPolygon(
            QPolygonF{at + QPointF(-5, 0), at + QPointF(0, -5), at + QPointF(5, 0), at + QPointF(0, 5)});
    } else {
        const double radius = series.shape == Shape::Dots ? 3 : 4;
        m_painter.drawEllipse(at, radius, radius);
    }
}

void SeriesPainter::paintArrow(Ink ink, QPointF tip, QPointF ahead)
{
    const QPointF along = (ahead - tip) / std::max(QLineF(tip, ahead).length(), 1e-300);
    const QPointF across(-along.y(), along.x());
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(m_theme.colour(ink));
    m_painter.drawPolygon(QPolygonF{tip + 5 * along, tip - 5 * along + 4 * across, tip - 5 * along - 4 * across});
}

void SeriesPainter::paint(const Label& label, const Projection& projection)
{
    const QPointF anchor = projection.toPixel(label.at);
    const QRectF area = projection.area;
    if (!area.adjusted(-1, -1, 1, 1).contains(anchor)) {
        return;
    }
    const QSizeF size = QFontMetricsF(m_painter.font()).size(Qt::TextSingleLine, label.text) + QSizeF(8, 2);
    // The label goes on the wanted side of the point, or on the other side if there is no room.
    const auto place = [](double at, double length, int side, Interval room) {
        constexpr double gap = 8;
        const bool fits = side > 0 ? at + gap + length <= room.high : at - gap - length >= room.low;
        const double start = side == 0 ? at - length / 2 : ((side > 0) == fits ? at + gap : at - gap - length);
        return std::max(room.low, std::min(start, room.high - length));
    };
    const auto side = [&](Qt::AlignmentFlag low, Qt::AlignmentFlag high) {
        return static_cast<int>(label.side.testFlag(high)) - static_cast<int>(label.side.testFlag(low));
    };
    const QRectF box(
        QPointF(place(anchor.x(), size.width(), side(Qt::AlignLeft, Qt::AlignRight), {area.left(), area.right()}),
                place(anchor.y(), size.height(), side(Qt::AlignTop, Qt::AlignBottom), {area.top(), area.bottom()})),
        size);
    QColor backing = m_theme.paper();
    backing.setAlpha(label.backed ? 215 : 0);
    m_painter.setRenderHint(QPainter::Antialiasing);
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(backing);
    m_painter.drawRoundedRect(box, 3, 3);
    m_painter.setPen(m_theme.colour(label.ink));
    m_painter.drawText(box, Qt::AlignCenter | Qt::TextSingleLine | Qt::TextDontClip, label.text);
}

void SeriesPainter::paint(const Raster& raster, const Projection& projection)
{
    const QRectF area = projection.area.intersected(
        QRectF(projection.toPixel({raster.x.low, raster.y.high}), projection.toPixel({raster.x.high, raster.y.low})));
    QImage image(area.size().toSize(), QImage::Format_Indexed8);
    if (image.isNull() || raster.values.empty()) {
        return;
    }
    QList<QRgb> shades;
    const QColor strongest = m_theme.colour(Ink::Text);
    for (int i = 0; i < 256; ++i) {
        // The upper third runs on from the ink to the colour of text, which sets the loudest lines apart.
        const float level = static_cast<float>(i) / 170;
        const QColor ink = m_theme.tint(Ink::Primary, std::min(level, 1.0F));
        const float beyond = 2 * std::max(level - 1, 0.0F);
        shades += QColor::fromRgbF(std::lerp(ink.redF(), strongest.redF(), beyond),
                                   std::lerp(ink.greenF(), strongest.greenF(), beyond),
                                   std::lerp(ink.blueF(), strongest.blueF(), beyond))
                      .rgb();
    }
    image.setColorTable(shades);
    const auto cell = [](double at, Interval range, std::size_t count) {
        const auto size = static_cast<double>(count);
        return static_cast<std::size_t>(std::clamp((at - range.low) / range.width() * size, 0.0, size - 1));
    };
    const std::size_t columns = raster.values.size() / raster.rows;
    const QPointF corner = projection.toData(area.topLeft());
    const QPointF pixel = projection.toData(area.topLeft() + QPointF(1, 1)) - corner;
    for (int x = 0; x < image.width(); ++x) {
        const float* column = &raster.values[raster.rows * cell(corner.x() + (x + 0.5) * pixel.x(), raster.x, columns)];
        for (int y = 0; y < image.height(); ++y) {
            const std::size_t low = cell(corner.y() + (y + 1) * pixel.y(), raster.y, raster.rows);
            const std::size_t high = cell(corner.y() + y * pixel.y(), raster.y, raster.rows);
            const float value = *std::max_element(column + low, column + std::max(high, low + 1));
            image.scanLine(y)[x] = static_cast<uchar>(255 * std::clamp(value, 0.0F, 1.0F));
        }
    }
    m_painter.setRenderHint(QPainter::LosslessImageRendering);
    m_painter.drawImage(area, image);
}

void SeriesPainter::paint(const Handle& handle, const Projection& projection)
{
    const QPointF at = projection.toPixel(handle.at);
    if (!projection.area.adjusted(-1, -1, 1, 1).contains(at)) {
        return;
    }
    const QRectF area = projection.area;
    m_painter.setRenderHint(QPainter::Antialiasing);
    m_painter.setPen(QPen(m_theme.colour(Ink::Muted), 1, Qt::DotLine));
    m_painter.drawLine(QLineF(area.left(), at.y(), at.x(), at.y()));
    m_painter.drawLine(QLineF(at.x(), area.bottom(), at.x(), at.y()));
    // The label stands at the foot of the vertical guide line, where it hides no curve.
    if (!handle.label.isEmpty()) {
        paint(Label{handle.label, {handle.at.x(), projection.y.low}, Ink::Text, Qt::AlignRight | Qt::AlignTop},
              projection);
    }
    const double radius = handle.hollow ? 10 : 7;
    m_painter.setPen(QPen(handle.hollow ? m_theme.colour(Ink::Text) : m_theme.paper(), 2));
    m_painter.setBrush(handle.hollow ? QBrush() : QBrush(m_theme.colour(Ink::Text)));
    m_painter.drawEllipse(at, radius, radius);
}

} // namespace stillcut
