#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace stillcut {

/// The large drawing of the set-up, under a sentence that says which part vibrates.
class SetupTab : public QWidget {
    Q_OBJECT

public:
    explicit SetupTab(Document& document, QWidget* parent = nullptr);
};

} // namespace stillcut
