#pragma once

#include "ui/document/document.h"
#include "ui/tabs/nonlinear/charts/nonlinear_charts.h"

#include <QWidget>

class QComboBox;

namespace stillcut {

class ChartPanel;

/// Shows how large chatter becomes, and how that changes with one parameter.
class NonlinearTab : public QWidget {
    Q_OBJECT

public:
    explicit NonlinearTab(Document& document, QWidget* parent = nullptr);

private:
    [[nodiscard]] bool sweeps() const;
    /// Shows the chosen chart afresh, without the zoom and the pinned curves of the last one.
    void apply();

    Document& m_document;
    ChartPanel* m_chart;
    QComboBox* m_view = nullptr;
    QComboBox* m_method = nullptr;
    QComboBox* m_swept = nullptr;
    QWidget* m_kickField = nullptr;
    double m_appliedKick = 0; ///< The kick as it was when the zoom was last dropped.
};

} // namespace stillcut
