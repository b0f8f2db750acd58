#pragma once

#include "core/calibration/force_fit.h"
#include "ui/document/document.h"

#include <QDialog>

class QLabel;
class QLineEdit;
class QPushButton;
class QTableWidget;

namespace stillcut {

class ChartView;

/// Fits Kienzle's constants to the forces or powers that the user types or pastes. Accepting it keeps the material
/// under its name, and gives it to the project as an undoable edit.
class ForceDialog : public QDialog {
    Q_OBJECT

public:
    explicit ForceDialog(Document& document, QWidget* parent = nullptr);

    /// Adds the rows of a text table or a workbook, or says what is wrong with it.
    void addRows(const QByteArray& table);
    void accept() override;

private:
    void paste();
    void refit();

    Document& m_document;
    QTableWidget* m_table;
    ChartView* m_chart;
    QLabel* m_result;
    QLineEdit* m_name;
    QPushButton* m_use = nullptr;
    ForceFit m_fit;
};

} // namespace stillcut
