#pragma once

#include "ui/document/document.h"

#include <QSplitter>

namespace stillcut {

/// The map of settings with one to drag, and beside it what that one does to the cut.
class VariationTab : public QSplitter {
    Q_OBJECT

public:
    explicit VariationTab(Document& document, QWidget* parent = nullptr);
};

} // namespace stillcut
