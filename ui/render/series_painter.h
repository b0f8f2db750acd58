#pragma once

#include "ui/render/theme.h"

#include <QRectF>

class QPainter;

namespace stillcut {

/// Maps between the data and the pixels of one panel.
struct Projection {
    QRectF area;
    Interval x;
    Interval y;
    bool logarithmicX = false;
    bool logarithmicY = false;

    [[nodiscard]] QPointF toPixel(QPointF point) const;
    [[nodiscard]] QPointF toData(QPointF pixel) const;
};

/// Paints series, labels and the handle, never outside the area of the projection.
class SeriesPainter {
public:
    /// With `forScreen`, wide lines are drawn in short pieces, which is several times as fast but loses the joins
    /// between the pieces.
    SeriesPainter(QPainter& painter, Theme theme, bool forScreen);

    void paint(const Series& series, const Projection& projection);
    void paint(const Label& label, const Projection& projection);
    /// The axes must be linear. A pixel that covers several values shows the highest, so that thin lines stay.
    void paint(const Raster& raster, const Projection& projection);
    void paint(const Handle& handle, const Projection& projection);
    void paintLegendIcon(const Series& series, const QRectF& rect);

private:
    void paintPixels(const Series& series, const QPolygonF& pixels, const QRectF& area);
    void paintLines(const Series& series, const QPolygonF& pixels, const QRectF& area);
    void paintMark(const Series& series, QPointF at);
    void paintArrow(Ink ink, QPointF tip, QPointF ahead);

    QPainter& m_painter;
    Theme m_theme;
    bool m_forScreen;
};

} // namespace stillcut
