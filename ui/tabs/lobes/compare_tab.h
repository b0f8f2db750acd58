#pragma once

#include "ui/document/document.h"
#include "ui/document/job.h"

#include <QWidget>

namespace stillcut {

class ChartPanel;

/// The limits of two set-ups on one diagram: that of the project, and the one that the document keeps for comparison.
class CompareTab : public QWidget {
    Q_OBJECT

public:
    explicit CompareTab(Document& document, QWidget* parent = nullptr);

private:
    void askAndOpen();
    void follow();

    Document& m_document;
    ChartPanel* m_chart;
    Job m_reading;
};

} // namespace stillcut
