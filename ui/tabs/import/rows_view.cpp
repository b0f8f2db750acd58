#include "ui/tabs/import/rows_view.h"

#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTableWidget>
#include <QVBoxLayout>

namespace stillcut {

constexpr int roleRow = 0;
constexpr int unitRow = 1;
constexpr int firstDataRow = 2;
constexpr qsizetype shownTitleLines = 6;

RowsView::RowsView(QWidget* parent) : QWidget(parent), m_titles(new QPlainTextEdit), m_table(new QTableWidget)
{
    m_titles->setReadOnly(true);
    m_titles->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_titles->setTabChangesFocus(true);
    m_titles->setAccessibleName(tr("The lines above the rows"));
    m_table->setAccessibleName(tr("The first rows of the file"));
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    m_table->setTabKeyNavigation(false);
    m_table->horizontalHeader()->setMinimumSectionSize(18 * fontMetrics().horizontalAdvance('0'));
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->horizontalHeader()->setTextElideMode(Qt::ElideMiddle);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_titles);
    layout->addWidget(m_table, 1);
}

void RowsView::setPreview(const Preview& preview)
{
    m_titles->setPlainText(preview.titles.join('\n'));
    m_titles->setHidden(preview.titles.isEmpty());
    m_titles->setFixedHeight(static_cast<int>(std::min(preview.titles.size(), shownTitleLines) + 1) *
                             fontMetrics().lineSpacing());
    const int known = m_table->columnCount();
    m_table->setRowCount(firstDataRow + static_cast<int>(preview.rows.size()));
    m_table->setColumnCount(static_cast<int>(preview.columns.size()));
    m_table->setVerticalHeaderLabels(QStringList{tr("Role"), tr("Unit")} + preview.rows);
    for (int index = 0; index < m_table->columnCount(); ++index) {
        if (index >= known) {
            addLists(index);
        }
        showColumn(index, preview.columns[static_cast<std::size_t>(index)]);
    }
}

QComboBox* RowsView::listAt(int row, int column) const
{
    return qobject_cast<QComboBox*>(m_table->cellWidget(row, column));
}

void RowsView::addLists(int column)
{
    const auto index = static_cast<std::size_t>(column);
    auto* roles = new QComboBox;
    roles->setObjectName(QString("role-%1").arg(column + 1));
    roles->setAccessibleName(tr("Role of column %1").arg(column + 1));
    roles->setPlaceholderText(tr("Choose…"));
    m_table->setCellWidget(roleRow, column, roles);
    connect(roles, &QComboBox::currentIndexChanged, this,
            [=, this] { emit roleChosen(index, roles->currentData().toString()); });

    auto* units = new QComboBox;
    units->setObjectName(QString("unit-%1").arg(column + 1));
    units->setAccessibleName(tr("Unit of column %1").arg(column + 1));
    units->setToolTip(tr("Choose a unit, or type one such as mm/daN."));
    units->setEditable(true);
    units->setInsertPolicy(QComboBox::NoInsert);
    units->setCompleter(nullptr);
    m_table->setCellWidget(unitRow, column, units);
    const auto report = [=, this] {
        units->lineEdit()->setModified(false);
        emit unitChosen(index, units->currentText().trimmed());
    };
    connect(units, &QComboBox::currentIndexChanged, this, report);
    connect(units->lineEdit(), &QLineEdit::editingFinished, this, [=] {
        if (units->lineEdit()->isModified()) {
            report();
        }
    });
    setTabOrder(column > 0 ? listAt(unitRow, column - 1) : static_cast<QWidget*>(m_table), roles);
    setTabOrder(roles, units);
}

void RowsView::showColumn(int index, const PreviewColumn& column)
{
    auto* heading = new QTableWidgetItem(column.heading);
    heading->setToolTip("<p>" + column.heading.toHtmlEscaped() + "</p>");
    m_table->setHorizontalHeaderItem(index, heading);

    QComboBox* roles = listAt(roleRow, index);
    QComboBox* units = listAt(unitRow, index);
    const QSignalBlocker quietRoles(roles);
    const QSignalBlocker quietUnits(units);
    roles->clear();
    for (const QString& role : column.roles) {
        roles->addItem(roleTitle(role), role);
    }
    roles->setCurrentIndex(roles->findData(column.role));
    roles->setEnabled(column.roles.size() > 1);
    units->clear();
    units->addItems(column.units);
    units->setCurrentIndex(units->findText(column.unit));
    units->setEditText(column.unit);
    units->setEnabled(!column.units.isEmpty());

    for (int row = firstDataRow; row < m_table->rowCount(); ++row) {
        auto* cell = new QTableWidgetItem(column.cells.value(row - firstDataRow));
        cell->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        cell->setFlags(column.role == "ignore" ? Qt::NoItemFlags : Qt::ItemIsEnabled);
        m_table->setItem(row, index, cell);
    }
}

} // namespace stillcut
