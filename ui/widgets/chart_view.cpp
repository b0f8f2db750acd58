#include "ui/widgets/chart_view.h"

#include <QMouseEvent>
#include <QRubberBand>

namespace stillcut {
namespace {

/// Returns the wanted range, shifted and cut to fit the axis's bounds. If that range is too narrow to label or absurdly
/// wide, it returns `present`.
Interval allowedRange(Interval wanted, Interval present, const Axis& axis)
{
    const double size = std::max(std::abs(wanted.low), std::abs(wanted.high));
    if (wanted.width() < 1e-7 * std::max(size, 1e-3 * axis.range.width()) || size > 1e30) {
        return present;
    }
    const double slide = std::max(axis.bounds.low - wanted.low, 0.0) - std::max(wanted.high - axis.bounds.high, 0.0);
    return {axis.bounds.clamp(wanted.low + slide), axis.bounds.clamp(wanted.high + slide)};
}

} // namespace

ChartView::ChartView(Detail detail, QWidget* parent) : ChartCanvas(detail, parent)
{
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    // Two charts above each other must fit a small screen, also with the taller lines of Chinese text.
    setMinimumSize(160, 90);
    setTheme(Theme::of(palette()));
}

ChartView::Place ChartView::placeAt(QPointF pixel) const
{
    std::size_t panel = 0;
    while (panel + 1 < chart().panels.size() && pixel.y() > projection(panel).area.bottom() + 8) {
        ++panel;
    }
    const QRectF area = projection(panel).area;
    const bool besideArea = pixel.x() < area.left() || pixel.x() > area.right();
    const bool levelWithArea = pixel.y() >= area.top() && pixel.y() <= area.bottom();
    if (chart().equalScales) {
        return {panel};
    }
    return {panel, !besideArea || !levelWithArea, besideArea || levelWithArea};
}

bool ChartView::isOverHandle(QPointF pixel) const
{
    return chart().handle && !chart().handle->isFixed &&
           QLineF(pixel, projection(0).toPixel(chart().handle->at)).length() < 14;
}

void ChartView::showPixels(Place place, const QRectF& pixels)
{
    const Projection shown = projection(place.panel);
    const QPointF low = shown.toData(pixels.bottomLeft());
    const QPointF high = shown.toData(pixels.topRight());
    Viewport next = viewport();
    if (place.x) {
        next.x = allowedRange({low.x(), high.x()}, shown.x, chart().x);
    }
    if (place.y) {
        next.y[place.panel] = allowedRange({low.y(), high.y()}, shown.y, chart().panels[place.panel].y);
    }
    if (next != viewport()) {
        setViewport(next);
        emit viewportMoved();
    }
}

void ChartView::zoom(QPointF centre, double factor)
{
    const Place place = placeAt(centre);
    const QRectF area = projection(place.panel).area;
    showPixels(place, {centre + factor * (area.topLeft() - centre), factor * area.size()});
}

void ChartView::moveHandleTo(QPointF pixel)
{
    const Projection shown = projection(0);
    const QPointF point = shown.toData(pixel);
    emit handleMoved({shown.x.clamp(point.x()), shown.y.clamp(point.y())},
                     {shown.x.width() / shown.area.width(), shown.y.width() / shown.area.height()});
}

void ChartView::readAt(QPointF pixel)
{
    const std::size_t panel = placeAt(pixel).panel;
    const Projection shown = projection(panel);
    const bool inside = chart().readout && shown.area.contains(pixel);
    const Readout readout = inside ? chart().readout(shown.toData(pixel), panel) : Readout();
    setMark(readout.mark, panel);
    emit readoutChanged(readout.text);
}

void ChartView::wheelEvent(QWheelEvent* event)
{
    if (!chart().panels.empty()) {
        zoom(event->position(), std::pow(0.8, event->angleDelta().y() / 120.0));
    }
}

void ChartView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || chart().panels.empty()) {
        return;
    }
    m_pressedAt = event->position();
    const bool placesHandle =
        chart().handle && !chart().handle->isFixed && event->modifiers().testFlag(Qt::ShiftModifier);
    m_drag = Drag{placeAt(event->position()), event->position(), placesHandle || isOverHandle(event->position())};
    if (placesHandle) {
        moveHandleTo(event->position());
    } else if (m_selectsRanges && event->modifiers().testFlag(Qt::ShiftModifier) && m_selection == nullptr) {
        m_selection = new QRubberBand(QRubberBand::Rectangle, this);
    }
    setMark({}, 0);
    emit readoutChanged({});
}

void ChartView::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF pixel = event->position();
    if (chart().panels.empty()) {
        return;
    }
    if (!m_drag || m_drag->place.panel >= chart().panels.size()) {
        setCursor(isOverHandle(pixel) ? Qt::SizeAllCursor : Qt::ArrowCursor);
        readAt(pixel);
    } else if (m_selection != nullptr) {
        const double bottom = projection(chart().panels.size() - 1).area.bottom();
        m_selection->setGeometry(QRectF(QPointF(m_drag->last.x(), projection(0).area.top()), QPointF(pixel.x(), bottom))
                                     .normalized()
                                     .toRect());
        m_selection->show();
    } else if (m_drag->handle) {
        moveHandleTo(pixel);
    } else {
        const QPointF shift = std::exchange(m_drag->last, pixel) - pixel;
        showPixels(m_drag->place, projection(m_drag->place.panel).area.translated(shift));
    }
}

void ChartView::mouseReleaseEvent(QMouseEvent* event)
{
    if (const std::unique_ptr<QRubberBand> selection(std::exchange(m_selection, nullptr));
        selection && m_drag && !chart().panels.empty()) {
        const double from = projection(0).toData(m_drag->last).x();
        const double to = projection(0).toData(event->position()).x();
        emit rangeSelected({std::min(from, to), std::max(from, to)});
    }
    if (m_drag && !chart().panels.empty() && (event->position() - m_pressedAt).manhattanLength() < 4) {
        emit clicked(projection(0).toData(event->position()), projection(0).x.width() / projection(0).area.width());
    }
    const bool heldHandle = isDraggingHandle();
    m_drag.reset();
    if (heldHandle) {
        emit handleReleased();
    }
}

void ChartView::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    emit fitRequested();
}

void ChartView::keyPressEvent(QKeyEvent* event)
{
    if (chart().panels.empty()) {
        QWidget::keyPressEvent(event);
        return;
    }
    const int key = event->key();
    const auto along = [key](Qt::Key back, Qt::Key forth) { return (key == forth ? 1 : 0) - (key == back ? 1 : 0); };
    const QPointF arrow(along(Qt::Key_Left, Qt::Key_Right), along(Qt::Key_Up, Qt::Key_Down));
    const Projection shown = projection(0);
    const std::optional<QPointF> handle =
        chart().handle ? std::optional(shown.toPixel(chart().handle->at)) : std::nullopt;
    if (!arrow.isNull() && handle && !event->modifiers().testFlag(Qt::ControlModifier)) {
        moveHandleTo(*handle + arrow * (event->modifiers().testFlag(Qt::ShiftModifier) ? 20 : 3));
    } else if (!arrow.isNull()) {
        showPixels({}, shown.area.translated(40 * arrow));
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoom(handle && shown.area.contains(*handle) ? *handle : shown.area.center(), key == Qt::Key_Minus ? 1.25 : 0.8);
    } else if (key == Qt::Key_Home) {
        emit fitRequested();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void ChartView::leaveEvent(QEvent* /*event*/)
{
    setMark({}, 0);
    emit readoutChanged({});
}

void ChartView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        setTheme(Theme::of(palette()));
    }
    QWidget::changeEvent(event);
}

} // namespace stillcut
