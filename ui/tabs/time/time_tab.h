#pragma once

#include "ui/document/document.h"
#include "ui/tabs/time/charts/time_settings.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QSpinBox;

namespace stillcut {

class ChartPanel;
class CompanionSplitter;
class ControlRow;

/// Shows the simulated cut with its spectrum, and the views that explain it. The run is that of the project's study.
class TimeTab : public QWidget {
    Q_OBJECT

public:
    explicit TimeTab(Document& document, QWidget* parent = nullptr);

private:
    [[nodiscard]] ControlRow* buildControls();
    [[nodiscard]] TimeSettings settings() const;
    void showControls();
    void followDocument();
    /// Shows the chosen chart afresh, without the zoom and the pinned curves of the last one.
    void apply();

    Document& m_document;
    CompanionSplitter* m_charts;
    ChartPanel* m_chart;
    ChartPanel* m_spectrum;
    QComboBox* m_view = nullptr;
    QComboBox* m_signal = nullptr;
    QComboBox* m_method = nullptr;
    QWidget* m_start = nullptr;
    QSpinBox* m_cutter = nullptr;
    QWidget* m_revolutions = nullptr;
    QWidget* m_mayLeave = nullptr;
    QDoubleSpinBox* m_delay = nullptr;
    Study m_applied; ///< The study as it was when the zoom was last dropped.
};

} // namespace stillcut
