#pragma once

#include "core/formats/measurement/preview.h"

#include <QWidget>

class QComboBox;
class QPlainTextEdit;
class QTableWidget;

namespace stillcut {

/// Shows the first rows of a measurement under a list of roles and a list of units for each column. The lists have the
/// object names "role-N" and "unit-N", where N counts the columns from 1.
class RowsView : public QWidget {
    Q_OBJECT

public:
    explicit RowsView(QWidget* parent = nullptr);

    /// The lists stay as long as the number of columns does, so that the focus is not lost.
    void setPreview(const Preview& preview);

signals:
    void roleChosen(std::size_t column, const QString& role);
    void unitChosen(std::size_t column, const QString& unit);

private:
    void addLists(int column);
    void showColumn(int index, const PreviewColumn& column);
    [[nodiscard]] QComboBox* listAt(int row, int column) const;

    QPlainTextEdit* m_titles;
    QTableWidget* m_table;
};

} // namespace stillcut
