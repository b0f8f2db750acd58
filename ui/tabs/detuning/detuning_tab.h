#pragma once

#include "ui/document/document.h"

#include <QSplitter>

namespace stillcut {

/// The detuning curve with a design to drag along it, and the lobes of that design.
class DetuningTab : public QSplitter {
    Q_OBJECT

public:
    explicit DetuningTab(Document& document, QWidget* parent = nullptr);
};

} // namespace stillcut
