#pragma once

#include <QToolButton>

namespace stillcut {

/// The button that unfolds the details under an answer. It remembers the user's choice under its name.
class DetailsButton : public QToolButton {
    Q_OBJECT

public:
    explicit DetailsButton(const QString& name);
};

} // namespace stillcut
