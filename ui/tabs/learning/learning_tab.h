#pragma once

#include "ui/document/document.h"

#include <QSplitter>

namespace stillcut {

/// The log of test cuts, under the lobe diagram with what they have taught and the test to make next.
class LearningTab : public QSplitter {
    Q_OBJECT

public:
    explicit LearningTab(Document& document, QWidget* parent = nullptr);
};

} // namespace stillcut
