#pragma once

#include "ui/document/document.h"
#include "ui/widgets/companion_splitter.h"

namespace stillcut {

class ChartPanel;

/// The lobe diagram with an operating point that edits the document.
[[nodiscard]] ChartPanel* lobePanel(Document& document, const QString& title);

/// The lobe diagram, large, and under it the small plots that follow its operating point.
class LobesTab : public CompanionSplitter {
    Q_OBJECT

public:
    explicit LobesTab(Document& document, QWidget* parent = nullptr);
};

} // namespace stillcut
