#pragma once

#include "core/planning/pass_path.h"
#include "ui/document/document.h"

#include <QWidget>

class QDoubleSpinBox;

namespace stillcut {

class ChartPanel;

/// The limit along a whole pass, and the settings that keep clear of it.
class PassTab : public QWidget {
    Q_OBJECT

public:
    explicit PassTab(Document& document, QWidget* parent = nullptr);

private:
    void showSettings();
    void apply();

    Document& m_document;
    ChartPanel* m_chart;
    QDoubleSpinBox* m_stock = nullptr;
    QDoubleSpinBox* m_margin = nullptr;
    QDoubleSpinBox* m_end = nullptr;
    QDoubleSpinBox* m_cap = nullptr;
    PassSettings m_settings;
};

} // namespace stillcut
