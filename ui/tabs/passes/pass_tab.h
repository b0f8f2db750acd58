#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace stillcut {

/// The limit along a whole pass, and the settings that keep clear of it.
class PassTab : public QWidget {
    Q_OBJECT

public:
    explicit PassTab(Document& document, QWidget* parent = nullptr);
};

} // namespace stillcut
