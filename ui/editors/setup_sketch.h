#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace stillcut {

/// Draws the chuck, the workpiece and the tool from above, to scale where their dimensions are known. The sketch is
/// visible only while the project has a flexibility that is estimated from dimensions.
class SetupSketch : public QWidget {
    Q_OBJECT

public:
    explicit SetupSketch(Document& document, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Document& m_document;
};

} // namespace stillcut
