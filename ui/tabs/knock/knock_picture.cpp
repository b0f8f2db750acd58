#include "ui/tabs/knock/knock_picture.h"

#include "core/modal/wall/wall.h"
#include "ui/render/theme.h"

#include <QPainter>

namespace stillcut {
namespace {

/// The picture is laid out on a sheet of this size, whose origin is on the axis of the part, at the left edge.
constexpr QRectF sheet(0, -105, 340, 190);

void usePen(QPainter& painter, const Theme& theme, Ink ink)
{
    painter.setPen(QPen(theme.colour(ink), 1.2));
    painter.setBrush(theme.tint(ink, 0.3F));
}

/// The screwdriver is held by its blade, and the end of its handle comes down on `spot`.
void paintScrewdriver(QPainter& painter, const Theme& theme, QPointF spot)
{
    painter.save();
    painter.translate(spot + QPointF(-6, -44));
    painter.rotate(-18);
    usePen(painter, theme, Ink::Muted);
    painter.drawRect(QRectF(50, -2, 52, 4));
    usePen(painter, theme, Ink::Tertiary);
    painter.drawRoundedRect(QRectF(-6, -9, 58, 18), 8, 8);
    painter.restore();
    painter.setPen(QPen(theme.colour(Ink::Chatter), 2.5));
    painter.setBrush(theme.colour(Ink::Chatter));
    painter.drawLine(spot + QPointF(0, -30), spot + QPointF(0, -8));
    painter.drawPolygon(QPolygonF{spot + QPointF(0, -3), spot + QPointF(-4, -12), spot + QPointF(4, -12)});
}

/// The phone lies below `spot` with its microphone towards it.
void paintPhone(QPainter& painter, const Theme& theme, QPointF spot)
{
    painter.setPen(QPen(theme.colour(Ink::Muted), 1.2));
    for (const double radius : {12.0, 20.0, 28.0}) {
        painter.drawArc(QRectF(spot - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)), -25 * 16, -50 * 16);
    }
    usePen(painter, theme, Ink::Text);
    const QRectF body(spot + QPointF(22, 26), QSizeF(58, 28));
    painter.drawRoundedRect(body, 5, 5);
    painter.setBrush(theme.paper());
    painter.drawRect(body.adjusted(7, 3, -4, -3));
}

} // namespace

KnockPicture::KnockPicture(QWidget* parent) : QWidget(parent)
{
    setAccessibleName(tr("Where to strike, and where to hold the phone"));
    setMinimumHeight(10 * fontMetrics().height());
}

void KnockPicture::setPart(const Project& project, KnockPlace place)
{
    m_isTool = place.cutter.has_value();
    m_isHeldAtBothEnds = !m_isTool && project.workpiece.shaft.value().support != Support::Chuck;
    m_isHollow = !m_isTool && std::ranges::any_of(project.workpiece.shaft.value().steps, isHollow);
    update();
}

void KnockPicture::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = Theme::of(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(rect(), theme.paper());
    const double scale = std::min(width() / sheet.width(), height() / sheet.height());
    painter.translate(QRectF(rect()).center());
    painter.scale(scale, scale);
    painter.translate(-sheet.center());
    QFont type = font();
    type.setPixelSize(8);
    painter.setFont(type);

    const double half = m_isTool ? 11 : (m_isHollow ? 26 : 16);
    const double end = m_isHeldAtBothEnds ? 290 : 240;
    usePen(painter, theme, Ink::Muted);
    painter.drawRect(QRectF(10, -half - 28, m_isTool ? 60 : 36, 2 * half + 56));
    for (const double top : m_isTool ? std::vector<double>() : std::vector{-half - 14, half}) {
        painter.drawRect(QRectF(46, top, 24, 14));
    }
    if (m_isHeldAtBothEnds) {
        painter.drawPolygon(QPolygonF{{end, 0}, {end + 14, -9}, {end + 40, -9}, {end + 40, 9}, {end + 14, 9}});
    }
    usePen(painter, theme, m_isTool ? Ink::Secondary : Ink::Primary);
    painter.drawRect(QRectF(QPointF(m_isTool ? 70 : 46, -half), QPointF(end, half)));
    if (m_isHollow) {
        painter.setBrush(theme.paper());
        painter.drawRect(QRectF(QPointF(46, 5 - half), QPointF(end, half - 5)));
    }
    if (m_isTool) {
        usePen(painter, theme, Ink::Text);
        painter.drawRect(QRectF(end - 11, -half, 14, 6));
    }
    const double struck = m_isHeldAtBothEnds ? 190 : end - (m_isTool ? 24 : 12);
    paintScrewdriver(painter, theme, {struck, -half});
    paintPhone(painter, theme, {struck, half});
    const auto write = [&](const QRectF& box, Qt::Alignment side, Ink ink, const QString& text) {
        painter.setPen(theme.colour(ink));
        painter.drawText(box, text, QTextOption(side));
    };
    write({10, -100, 140, 30}, Qt::AlignLeft, Ink::Chatter, tr("Spindle stopped"));
    write({struck - 118, -half - 30, 110, 24}, Qt::AlignRight | Qt::AlignVCenter, Ink::Text, tr("Five raps, here"));
    write({struck - 104, half + 28, 120, 24}, Qt::AlignRight | Qt::AlignVCenter, Ink::Text,
          tr("The phone, a hand's breadth away"));
}

} // namespace stillcut
