#include "ui/tabs/setup/charts/drawing_painter.h"

#include "core/text/text.h"

#include <QPainter>
#include <QPainterPath>

namespace stillcut {
namespace {

bool isLevel(const QLineF& line)
{
    return std::abs(line.dx()) >= std::abs(line.dy());
}

void paintArrow(QPainter& painter, const QLineF& line)
{
    painter.drawLine(line);
    const QPointF unit = (line.p2() - line.p1()) / std::max(line.length(), 1e-9);
    const double head = std::min(7.0, line.length() / 3);
    const QPointF across = 0.35 * head * QPointF(-unit.y(), unit.x());
    painter.drawPolygon(QPolygonF{line.p1(), line.p1() + head * unit + across, line.p1() + head * unit - across});
    painter.drawPolygon(QPolygonF{line.p2(), line.p2() - head * unit + across, line.p2() - head * unit - across});
}

/// Writes texts beside points, within the area and clear of each other where that is possible.
class Lettering {
public:
    Lettering(QPainter& painter, const QRectF& area, const Theme& theme)
        : m_painter(painter), m_area(area), m_theme(theme)
    {
    }

    /// `side` is the direction in which the text stands from the point. A text that is not essential is left out if it
    /// would cover another.
    void write(const QString& text, QPointF at, QPointF side, Ink ink, bool isEssential)
    {
        const QSizeF size = QFontMetricsF(m_painter.font()).size(Qt::TextSingleLine, text) + QSizeF(6, 0);
        QRectF box({}, size);
        box.moveCenter(at + QPointF(side.x() * (size.width() / 2 + 6), side.y() * (size.height() / 2 + 2)));
        box.moveLeft(std::max(std::min(box.left(), m_area.right() - size.width()), m_area.left()));
        box.moveTop(std::max(std::min(box.top(), m_area.bottom() - size.height()), m_area.top()));
        if (!isEssential && std::ranges::any_of(m_taken, [&](const QRectF& other) { return other.intersects(box); })) {
            return;
        }
        m_taken.push_back(box);
        m_painter.fillRect(box, m_theme.paper());
        m_painter.setPen(m_theme.colour(ink));
        m_painter.drawText(box, Qt::AlignCenter | Qt::TextSingleLine, text);
    }

private:
    QPainter& m_painter;
    QRectF m_area;
    Theme m_theme;
    std::vector<QRectF> m_taken;
};

void paintParts(QPainter& painter, const SetupDrawing& drawing, const DrawingLayout& layout, const Theme& theme)
{
    const QTransform& toPixels = layout.toPixels();
    for (const DrawnPart& part : drawing.parts) {
        painter.setPen(QPen(theme.colour(part.ink), 1, part.isToScale ? Qt::SolidLine : Qt::DashLine));
        painter.setBrush(theme.tint(part.ink, part.ink == Ink::Text ? 0.7F : (part.isToScale ? 0.3F : 0.12F)));
        painter.drawPolygon(toPixels.map(part.outline));
    }
    QPainterPath tube;
    for (const QPolygonF& ring : drawing.rings) {
        tube.addPolygon(toPixels.map(ring));
    }
    painter.setPen(QPen(theme.colour(Ink::Primary), 1));
    painter.setBrush(theme.tint(Ink::Primary, 0.3F));
    painter.drawPath(tube);
    const QRectF bounds = drawing.bounds();
    painter.setPen(QPen(theme.colour(Ink::Muted), 1, Qt::DashDotLine));
    painter.drawLine(toPixels.map(QLineF(bounds.left(), 0, bounds.right(), 0)));

    QColor pale = theme.colour(Ink::Chatter);
    pale.setAlphaF(0.08F);
    painter.setPen(QPen(theme.colour(Ink::Chatter), 1.2, Qt::DotLine));
    painter.setBrush(pale);
    for (const QPolygonF& swing : drawing.swings) {
        painter.drawPolygon(toPixels.map(swing));
    }
    if (drawing.arrow) {
        painter.setPen(QPen(theme.colour(Ink::Chatter), 2));
        painter.setBrush(theme.colour(Ink::Chatter));
        paintArrow(painter, toPixels.map(*drawing.arrow));
    }
}

void paintLines(QPainter& painter, const Dimension& dimension, const DrawingLayout& layout, const DrawingStyle& style,
                bool isMarked)
{
    const QLineF span = layout.toPixels().map(dimension.span);
    const QLineF line = layout.lineOf(dimension);
    painter.setPen(QPen(style.theme.tint(Ink::Muted, 0.6F), 1));
    painter.drawLines({QLineF(span.p1(), line.p1()), QLineF(span.p2(), line.p2())});
    const QColor colour = style.theme.colour(isMarked ? Ink::Primary : Ink::Text);
    painter.setPen(QPen(colour, isMarked ? 2.5 : 1));
    painter.setBrush(colour);
    paintArrow(painter, line);
    if (style.hasHandles) {
        painter.setPen(QPen(style.theme.colour(Ink::Primary), 2));
        painter.setBrush(isMarked ? colour : style.theme.paper());
        painter.drawEllipse(line.p2(), 4.5, 4.5);
    }
}

void writeLabel(Lettering& lettering, const Dimension& dimension, const DrawingLayout& layout, UnitSystem units,
                bool isMarked)
{
    const QLineF line = layout.lineOf(dimension);
    // A bore is measured within the chuck, and its label keeps away from the bar.
    const QPointF side =
        isLevel(line) ? QPointF(0, dimension.row < 0 ? -1 : 1) : QPointF(dimension.level < 0 ? -1 : 1, 0);
    lettering.write(labelOf(dimension, units), line.center(), side, isMarked ? Ink::Primary : Ink::Text, isMarked);
}

/// The clamp of a shank is named at its side, and the chuck below it, where no dimension is in the way.
void writeName(Lettering& lettering, const DrawnPart& part, const DrawingLayout& layout)
{
    const QRectF place = part.outline.boundingRect();
    const QRectF box = layout.toPixels().mapRect(place);
    QPointF side(0, place.right() < 0 ? 1 : -1);
    side = place.top() > 0 ? QPointF(-1, 0) : side;
    lettering.write(part.name, box.center() + QPointF(side.x() * box.width(), side.y() * box.height()) / 2, side,
                    Ink::Muted, false);
}

} // namespace

DrawingLayout::DrawingLayout(const SetupDrawing& drawing, const QRectF& area, const QFontMetricsF& type, Size size)
    : m_area(area), m_row((size == Size::Full ? 1.6 : 0.3) * type.height()), m_size(size)
{
    int rowsAbove = 0;
    for (const Dimension& dimension : drawing.dimensions) {
        rowsAbove = std::max(rowsAbove, -dimension.row);
    }
    const double words = size == Size::Full ? 1.5 * type.height() : 7;
    const QRectF room =
        area.adjusted(words, words + m_row * rowsAbove,
                      size == Size::Full ? -m_row - type.horizontalAdvance('0') * 9 : -6, -words - m_row);
    const QRectF bounds = drawing.bounds();
    const double scale = std::max(std::min(room.width() / bounds.width(), room.height() / bounds.height()), 1e-3);
    m_toPixels = QTransform::fromTranslate(room.center().x(), room.center().y())
                     .scale(scale, scale)
                     .translate(-bounds.center().x(), -bounds.center().y());
}

QLineF DrawingLayout::lineOf(const Dimension& dimension) const
{
    const QLineF span = m_toPixels.map(dimension.span);
    const QPointF level =
        m_toPixels.map(QPointF(dimension.level, dimension.level)) + dimension.row * QPointF(m_row, m_row);
    return isLevel(dimension.span) ? QLineF(span.x1(), level.y(), span.x2(), level.y())
                                   : QLineF(level.x(), span.y1(), level.x(), span.y2());
}

QString labelOf(const Dimension& dimension, UnitSystem units)
{
    const QString length = formatQuantity(dimension.value, Quantity::Length, units, 4);
    if (dimension.isDiameter) {
        return QStringLiteral("Ø ") + length;
    }
    const bool isEvident = dimension.step >= 0 || dimension.parameter == &parameterOf<Holder>("size_mm");
    return isEvident ? length : dimension.parameter->label() + ' ' + length;
}

void paintDrawing(QPainter& painter, const SetupDrawing& drawing, const DrawingLayout& layout,
                  const DrawingStyle& style)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintParts(painter, drawing, layout, style.theme);
    std::vector<std::size_t> shown = style.marked ? std::vector{*style.marked} : std::vector<std::size_t>();
    for (std::size_t i = 0; i < drawing.dimensions.size() && !layout.isThumbnail(); ++i) {
        if (i != style.marked) {
            shown.push_back(i);
        }
    }
    for (const std::size_t i : shown) {
        paintLines(painter, drawing.dimensions[i], layout, style, i == style.marked);
    }
    Lettering lettering(painter, layout.area(), style.theme);
    for (const std::size_t i : shown) {
        writeLabel(lettering, drawing.dimensions[i], layout, style.units, i == style.marked);
    }
    for (const DrawnPart& part : drawing.parts) {
        if (!part.name.isEmpty() && !layout.isThumbnail()) {
            writeName(lettering, part, layout);
        }
    }
    if (!drawing.endView.isEmpty() && !layout.isThumbnail()) {
        writeName(lettering, {drawing.endView, Ink::Primary, true, Text::tr("From the end")}, layout);
    }
    painter.restore();
}

} // namespace stillcut
