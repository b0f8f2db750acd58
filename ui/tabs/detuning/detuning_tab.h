#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace stillcut {

/// Shows the detuning curve with a design to drag along it, and the lobes of that design.
class DetuningTab : public QWidget {
    Q_OBJECT

public:
    explicit DetuningTab(Document& document, QWidget* parent = nullptr);
};

} // namespace stillcut
