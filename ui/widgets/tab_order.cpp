#include "ui/widgets/tab_order.h"

#include <QLayout>
#include <QScrollArea>

namespace stillcut {
namespace {

void chainTabStops(QLayoutItem& item, QWidget*& last)
{
    QWidget* widget = item.widget();
    if (widget != nullptr && (widget->focusPolicy() & Qt::TabFocus) != 0) {
        if (last != nullptr) {
            QWidget::setTabOrder(last, widget);
        }
        last = widget;
        return;
    }
    if (const auto* scroller = qobject_cast<QScrollArea*>(widget)) {
        widget = scroller->widget();
    }
    if (const QLayout* layout = widget != nullptr ? widget->layout() : item.layout()) {
        for (int i = 0; i < layout->count(); ++i) {
            chainTabStops(*layout->itemAt(i), last);
        }
    }
}

} // namespace

void followLayoutWithTabKey(QWidget& form)
{
    QWidget* last = nullptr;
    chainTabStops(*form.layout(), last);
}

} // namespace stillcut
