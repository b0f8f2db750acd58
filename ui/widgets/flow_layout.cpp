#include "ui/widgets/flow_layout.h"

namespace stillcut {

FlowLayout::FlowLayout(QWidget* parent) : QLayout(parent)
{
    setSpacing(5);
}

FlowLayout::~FlowLayout()
{
    qDeleteAll(m_items);
}

QLayoutItem* FlowLayout::takeAt(int index)
{
    return index >= 0 && index < count() ? m_items.takeAt(index) : nullptr;
}

QList<QRect> FlowLayout::places(int width) const
{
    const QMargins margins = contentsMargins();
    const int lineHeight = minimumSize().shrunkBy(margins).height();
    QList<QRect> all;
    QPoint next(margins.left(), margins.top());
    for (const QLayoutItem* item : m_items) {
        const int length = item->sizeHint().width();
        if (!item->isEmpty() && next.x() > margins.left() && next.x() + length > width - margins.right()) {
            next = {margins.left(), next.y() + lineHeight + spacing()};
        }
        all.append({next, QSize(length, lineHeight)});
        next.rx() += item->isEmpty() ? 0 : length + spacing();
    }
    return all;
}

int FlowLayout::heightForWidth(int width) const
{
    return m_items.isEmpty() ? 0 : places(width).back().bottom() + 1 + contentsMargins().bottom();
}

QSize FlowLayout::minimumSize() const
{
    QSize largest(0, 0);
    for (const QLayoutItem* item : m_items) {
        largest = largest.expandedTo(item->sizeHint());
    }
    return largest.grownBy(contentsMargins());
}

void FlowLayout::setGeometry(const QRect& rect)
{
    QLayout::setGeometry(rect);
    const QList<QRect> all = places(rect.width());
    for (qsizetype i = 0; i < all.size(); ++i) {
        m_items[i]->setGeometry(all[i].translated(rect.topLeft()));
    }
}

} // namespace stillcut
