#pragma once

#include "ui/document/document.h"
#include "ui/tabs/time/charts/time_settings.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QSpinBox;

namespace stillcut {

class ChartPanel;
class CompanionSplitter;
class ControlRow;

/// The simulated cut and its spectrum, and the views that explain it.
class TimeTab : public QWidget {
    Q_OBJECT

public:
    explicit TimeTab(Document& document, QWidget* parent = nullptr);

private:
    [[nodiscard]] ControlRow* buildControls();
    [[nodiscard]] TimeSettings settings() const;
    void showControls();
    void apply();

    Document& m_document;
    CompanionSplitter* m_charts;
    ChartPanel* m_chart;
    ChartPanel* m_spectrum;
    QComboBox* m_view = nullptr;
    QComboBox* m_signal = nullptr;
    QComboBox* m_method = nullptr;
    QComboBox* m_start = nullptr;
    QSpinBox* m_cutter = nullptr;
    QSpinBox* m_revolutions = nullptr;
    QCheckBox* m_mayLeave = nullptr;
    QDoubleSpinBox* m_delay = nullptr;
};

} // namespace stillcut
