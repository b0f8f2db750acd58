#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;

namespace stillcut {

class ChartPanel;

/// How large chatter becomes, and how that changes with one parameter.
class NonlinearTab : public QWidget {
    Q_OBJECT

public:
    explicit NonlinearTab(Document& document, QWidget* parent = nullptr);

private:
    void showKick();
    void apply();

    Document& m_document;
    ChartPanel* m_chart;
    QComboBox* m_view = nullptr;
    QComboBox* m_method = nullptr;
    QComboBox* m_swept = nullptr;
    QDoubleSpinBox* m_kickField = nullptr;
    double m_kick;
};

} // namespace stillcut
