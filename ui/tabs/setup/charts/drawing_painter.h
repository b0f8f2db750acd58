#pragma once

#include "ui/render/theme.h"
#include "ui/tabs/setup/charts/setup_drawing.h"

#include <QFontMetricsF>
#include <QTransform>

class QPainter;

namespace stillcut {

/// Where a drawing lies on the screen or on a page.
class DrawingLayout {
public:
    /// A thumbnail leaves less room for words, and shows only the dimension that is marked.
    enum class Size { Full, Thumbnail };

    DrawingLayout(const SetupDrawing& drawing, const QRectF& area, const QFontMetricsF& type, Size size);

    [[nodiscard]] const QTransform& toPixels() const { return m_toPixels; }
    [[nodiscard]] const QRectF& area() const { return m_area; }
    [[nodiscard]] bool isThumbnail() const { return m_size == Size::Thumbnail; }
    /// The line of a dimension in pixels. Its second end is the handle.
    [[nodiscard]] QLineF lineOf(const Dimension& dimension) const;

private:
    QRectF m_area;
    double m_row;
    Size m_size;
    QTransform m_toPixels;
};

struct DrawingStyle {
    Theme theme;
    UnitSystem units = UnitSystem::Metric;
    bool hasHandles = false;
    std::optional<std::size_t> marked; ///< The index of the dimension in hand.
};

/// A dimension in words, such as "Overhang 150 mm".
[[nodiscard]] QString labelOf(const Dimension& dimension, UnitSystem units);

/// Paints with the painter's font, which should be the one that the layout was made for.
void paintDrawing(QPainter& painter, const SetupDrawing& drawing, const DrawingLayout& layout,
                  const DrawingStyle& style);

} // namespace stillcut
