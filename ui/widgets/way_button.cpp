#include "ui/widgets/way_button.h"

#include "ui/render/theme.h"
#include "ui/widgets/answer_card.h"
#include "ui/widgets/dialogs.h"

#include <QKeyEvent>
#include <QLabel>
#include <QPainter>
#include <QVBoxLayout>

namespace stillcut {

constexpr int pictogramSize = 52;
constexpr int wayPadding = 16;

WayButton::WayButton(const QString& title, const QString& sentence, QList<QPolygonF> pictogram)
    : m_pictogram(std::move(pictogram))
{
    setText(title);
    setAccessibleDescription(sentence);
    setAttribute(Qt::WA_Hover);
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    QLabel* heading = plainLabel(title);
    setHeadlineFont(*heading, font(), 1.35);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(pictogramSize + 2 * wayPadding, wayPadding, wayPadding, wayPadding);
    layout->addWidget(heading);
    layout->addWidget(plainLabel(sentence));
}

void WayButton::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = Theme::of(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(hasFocus() ? QPen(theme.colour(Ink::Primary), 2.5) : QPen(theme.tint(Ink::Muted, 0.5F), 1));
    painter.setBrush(theme.tint(Ink::Primary, isDown() ? 0.25F : (underMouse() ? 0.1F : 0)));
    painter.drawRoundedRect(QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5), 6, 6);

    const QTransform toPixels =
        QTransform::fromTranslate(wayPadding, (height() - pictogramSize) / 2.0).scale(pictogramSize, pictogramSize);
    painter.setPen(QPen(theme.colour(Ink::Primary), 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    for (const QPolygonF& stroke : m_pictogram) {
        painter.drawPolyline(toPixels.map(stroke));
    }
}

void WayButton::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        click();
    } else {
        QAbstractButton::keyPressEvent(event);
    }
}

} // namespace stillcut
