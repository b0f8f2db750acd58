#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QLabel;
class QTableView;

namespace stillcut {

class ControlRow;

/// A table of the cuts that were tried on the machine, which the user types in or pastes from a spreadsheet.
class TestCutTable : public QWidget {
    Q_OBJECT

public:
    explicit TestCutTable(Document& document, QWidget* parent = nullptr);

    /// The row of buttons above the table, which takes further controls.
    [[nodiscard]] ControlRow& controls() const { return *m_controls; }

    /// Logs the rows of a text table or a workbook as one undoable edit, or says what is wrong with it.
    void addRows(const QByteArray& table);

private:
    class Model;

    /// Applies `change` as one undoable edit. If the edit is not allowed, it shows why above the table and returns
    /// false.
    bool tryEdit(const QString& description, const std::function<void(Project&)>& change);
    void paste();
    void enterMarks();
    void removeSelected();
    void adoptSetUp();

    Document& m_document;
    QTableView* m_view;
    ControlRow* m_controls;
    QLabel* m_problem;
};

} // namespace stillcut
