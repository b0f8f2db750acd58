#pragma once

#include <QWidget>

namespace stillcut {

/// A widget and all its children that are of one type.
template <class Widget>
[[nodiscard]] QList<Widget*> selfAndChildren(QWidget& whole)
{
    QList<Widget*> all = whole.findChildren<Widget*>();
    if (auto* self = qobject_cast<Widget*>(&whole)) {
        all.prepend(self);
    }
    return all;
}

} // namespace stillcut
