#include "ui/editors/setup_view.h"

#include "core/assessment/curve_findings.h"
#include "core/report/fix_summaries.h"
#include "ui/editors/number_field.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace stillcut {
namespace {

/// The project without what cannot change its weakest part.
std::tuple<SetUp, Insert, double> whatDecidesVibration(const Project& project)
{
    return {project, project.insert, project.dependsOnSpeed() ? project.operation.rpm : 0};
}

} // namespace

SetupView::SetupView(Document& document, Size size, Vibration vibration, QWidget* parent)
    : QWidget(parent), m_document(document), m_size(size), m_vibration(vibration)
{
    setAccessibleName(tr("Drawing of the set-up"));
    if (size == Size::Full) {
        setFocusPolicy(Qt::StrongFocus);
        setMouseTracking(true);
        setMinimumSize(200, 120);
    }
    m_job.setDelay(4 * lobesHeadStart);
    connect(&m_job, &Job::failed, this, &SetupView::described);
    connect(&document, &Document::changed, this, &SetupView::follow);
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget*, const QWidget* now) { followFocus(now); });
}

void SetupView::showEvent(QShowEvent* /*event*/)
{
    follow();
}

void SetupView::follow()
{
    if (!isVisible()) {
        return;
    }
    if (m_vibration == Vibration::Shown && m_examined != whatDecidesVibration(m_document.project())) {
        findVibration();
    }
    m_drawing = setupDrawing(m_document.project(), m_cut, m_weak);
    if (const Dimension* dimension = marked()) {
        setAccessibleDescription(labelOf(*dimension, m_document.units()));
    }
    update();
}

void SetupView::findVibration()
{
    m_weak.reset();
    m_cut.reset();
    m_examined = whatDecidesVibration(m_document.project());
    m_job.start(
        [project = m_document.project()](const Monitor& monitor) {
            // A measurement that misses its mode cannot say what vibrates.
            return std::pair(missesMode(project, monitor) ? std::nullopt : weakPartOf(project, monitor),
                             placeOfCut(project, monitor));
        },
        [this](const std::pair<std::optional<WeakPart>, std::optional<double>>& found) {
            std::tie(m_weak, m_cut) = found;
            emit described(m_weak ? describeWeakPart(*m_weak, m_document.project())
                                  : tr("It is not known which part vibrates."));
            follow();
        });
}

void SetupView::followFocus(const QWidget* focused)
{
    if (focused == nullptr || focused == this || focused->window() != window()) {
        return;
    }
    const auto* field = qobject_cast<const NumberField*>(focused->parentWidget());
    m_markedKey = field != nullptr ? field->objectName() : QString();
    m_markedStep = -1;
    for (const QWidget* holder = field; holder != nullptr; holder = holder->parentWidget()) {
        m_markedStep = holder->property(stepProperty).isValid() ? holder->property(stepProperty).toInt() : m_markedStep;
    }
    update();
}

void SetupView::mark(const Dimension& dimension)
{
    m_markedKey = dimension.parameter->key;
    m_markedStep = dimension.step;
    setAccessibleDescription(labelOf(dimension, m_document.units()));
    update();
}

std::optional<std::size_t> SetupView::markedIndex() const
{
    std::optional<std::size_t> found;
    for (std::size_t i = 0; i < m_drawing.dimensions.size(); ++i) {
        const Dimension& dimension = m_drawing.dimensions[i];
        if (m_markedKey == dimension.parameter->key &&
            (dimension.step == m_markedStep || (dimension.step < 0 && !found))) {
            found = i;
        }
    }
    return found;
}

const Dimension* SetupView::marked() const
{
    const std::optional<std::size_t> index = markedIndex();
    return index ? &m_drawing.dimensions[*index] : nullptr;
}

DrawingLayout SetupView::drawingLayout() const
{
    return m_drag ? m_drag->layout : DrawingLayout(m_drawing, rect(), QFontMetricsF(font()), m_size);
}

const Dimension* SetupView::dimensionAt(QPointF pixel) const
{
    const DrawingLayout layout = drawingLayout();
    const Dimension* nearest = nullptr;
    double distance = m_size == Size::Full ? 14 : 0;
    for (const Dimension& dimension : m_drawing.dimensions) {
        if (const double to = QLineF(pixel, layout.lineOf(dimension).p2()).length(); to < distance) {
            distance = to;
            nearest = &dimension;
        }
    }
    return nearest;
}

void SetupView::change(const Dimension& dimension, double value)
{
    try {
        m_document.editContinuously(Text::tr("Change %1").arg(dimension.parameter->label()),
                                    [&](Project& project) { dimension.set(project, value); });
    } catch (const InputError& error) {
        QToolTip::showText(mapToGlobal(rect().center()), "<p>" + error.message().toHtmlEscaped() + "</p>");
    }
}

void SetupView::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = Theme::of(palette());
    QPainter painter(this);
    painter.fillRect(rect(), theme.paper());
    paintDrawing(painter, m_drawing, drawingLayout(), {theme, m_document.units(), m_size == Size::Full, markedIndex()});
    if (hasFocus()) {
        painter.setPen(QPen(theme.colour(Ink::Primary), 1, Qt::DotLine));
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
}

void SetupView::mousePressEvent(QMouseEvent* event)
{
    if (const Dimension* dimension = dimensionAt(event->position());
        dimension != nullptr && event->button() == Qt::LeftButton) {
        m_document.endGesture();
        m_drag = Drag{*dimension, drawingLayout(), event->position()};
        mark(*dimension);
    }
}

void SetupView::mouseMoveEvent(QMouseEvent* event)
{
    // An undo during the drag may have taken the part away.
    if (!m_drag || marked() == nullptr) {
        const Dimension* near = dimensionAt(event->position());
        setCursor(near == nullptr ? Qt::ArrowCursor : (near->span.dx() == 0 ? Qt::SizeVerCursor : Qt::SizeHorCursor));
        return;
    }
    const Dimension& from = m_drag->dimension;
    const double perPixel = (from.isDiameter ? 2 : 1) / m_drag->layout.toPixels().m11();
    const double pixels =
        QPointF::dotProduct(event->position() - m_drag->start, from.span.p2() - from.span.p1()) / from.span.length();
    change(Dimension(*marked()),
           from.parameter->snapped(from.value + pixels * perPixel, 5 * perPixel, m_document.units()));
}

void SetupView::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    m_drag.reset();
    m_document.endGesture();
    update();
}

/// Left and Right choose a dimension, and Up and Down change it.
void SetupView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const std::size_t count = m_drawing.dimensions.size();
    const std::optional<std::size_t> index = markedIndex();
    if (count == 0 || key < Qt::Key_Left || key > Qt::Key_Down) {
        QWidget::keyPressEvent(event);
    } else if (!index || key == Qt::Key_Left || key == Qt::Key_Right) {
        m_document.endGesture();
        mark(m_drawing.dimensions[index ? (*index + (key == Qt::Key_Left ? count - 1 : 1)) % count : 0]);
    } else {
        const Dimension dimension = m_drawing.dimensions[*index];
        const double step =
            m_document.units() == UnitSystem::Metric ? 1e-3 : 0.05 * unitOf(Quantity::Length, UnitSystem::Inch).size;
        const double stride = dimension.value < 5 * step ? step / 10 : step;
        const double value = stride * std::round(dimension.value / stride + (key == Qt::Key_Up ? 1 : -1));
        change(dimension, dimension.parameter->range.scaled(dimension.parameter->fileUnit()).clamp(value));
    }
}

} // namespace stillcut
