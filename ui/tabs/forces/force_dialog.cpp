#include "ui/tabs/forces/force_dialog.h"

#include "core/formats/project/force_rows.h"
#include "core/formats/project/parameter_cells.h"
#include "core/schema/project_edits.h"
#include "ui/editors/shelf_view.h"
#include "ui/tabs/forces/charts/force_chart.h"
#include "ui/widgets/chart_view.h"
#include "ui/widgets/dialogs.h"

#include <QClipboard>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QShortcut>
#include <QTableWidget>

namespace stillcut {

ForceDialog::ForceDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document),
      m_table(new QTableWidget(6, static_cast<int>(fieldsOf<ForceReading>().size()))),
      m_chart(new ChartView(ChartCanvas::Detail::Full)), m_result(namedLabel("forceFit")), m_name(new QLineEdit)
{
    setWindowTitle(tr("Fit Force Coefficients"));
    QStringList titles;
    for (const Field<ForceReading>& field : fieldsOf<ForceReading>()) {
        titles += titleWithUnit(field.parameter, document.units());
    }
    m_table->setHorizontalHeaderLabels(titles);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->setTabKeyNavigation(false);
    m_table->setAccessibleName(tr("Measured cuts"));
    m_chart->setAccessibleName(Text::tr("Force coefficients"));
    m_name->setObjectName("materialName");
    m_name->setMaxLength(mostMaterialLetters);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_use = buttons->addButton(tr("Keep and Use"), QDialogButtonBox::AcceptRole);
    connect(buttons->addButton(tr("Paste Rows"), QDialogButtonBox::ResetRole), &QPushButton::clicked, this,
            &ForceDialog::paste);
    new QShortcut(QKeySequence::Paste, m_table, this, &ForceDialog::paste, Qt::WidgetShortcut);
    connect(buttons, &QDialogButtonBox::accepted, this, &ForceDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_table, &QTableWidget::itemChanged, this, &ForceDialog::refit);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        plainLabel(tr("Enter three or more cuts at different feeds, made with the project's tool. Give either "
                      "the forces, or the speed, the diameter and the spindle's power in the cut and idling.")));
    layout->addWidget(m_table, 2);
    layout->addWidget(m_result);
    layout->addWidget(m_chart, 3);
    auto* naming = new QFormLayout;
    naming->addRow(tr("&Name of the material"), m_name);
    layout->addLayout(naming);
    layout->addWidget(buttons);
    resize(135 * fontMetrics().horizontalAdvance('0'), 42 * fontMetrics().lineSpacing());
    refit();
}

void ForceDialog::paste()
{
    addRows(QGuiApplication::clipboard()->text().toUtf8());
}

void ForceDialog::addRows(const QByteArray& table)
{
    try {
        const std::vector<ForceReading> readings = parseForceRows(table, m_document.units());
        int row = m_table->rowCount();
        const auto isBlank = [this](int at) {
            return m_table->item(at, 0) == nullptr || m_table->item(at, 0)->text().isEmpty();
        };
        while (row > 0 && isBlank(row - 1)) {
            --row;
        }
        const QSignalBlocker quiet(m_table);
        m_table->setRowCount(std::max(m_table->rowCount(), row + static_cast<int>(readings.size())));
        for (const ForceReading& reading : readings) {
            int column = 0;
            for (const Field<ForceReading>& field : fieldsOf<ForceReading>()) {
                const double number = field.get(reading) / unitOf(field.parameter.quantity, m_document.units()).size;
                const bool isGiven = field.isGiven == nullptr || field.isGiven(reading);
                m_table->setItem(row, column++, new QTableWidgetItem(isGiven ? editableNumber(number) : QString()));
            }
            ++row;
        }
        refit();
    } catch (const InputError& error) {
        m_result->setText(tr("Not applied: %1").arg(error.message()));
    }
}

void ForceDialog::refit()
{
    CellGrid grid;
    for (int row = 0; row < m_table->rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < m_table->columnCount(); ++column) {
            cells += m_table->model()->index(row, column).data().toString().trimmed();
        }
        if (!cells.join(QString()).isEmpty()) {
            grid.rows.push_back({row + 1, cells});
        }
    }
    if (!grid.rows.empty() && grid.rows.back().number == m_table->rowCount()) {
        m_table->setRowCount(m_table->rowCount() + 1);
    }
    Chart chart;
    try {
        m_fit = fitForces(readForceRows(grid, m_document.units()), m_document.project());
        chart = forceChart(m_fit, m_document.units());
    } catch (const InputError& error) {
        chart.statement = error.message();
    }
    m_result->setText(chart.statement);
    m_use->setEnabled(!chart.panels.empty());
    const Viewport view = chart.home();
    m_chart->setChart(std::move(chart), view);
}

void ForceDialog::accept()
{
    try {
        const OwnMaterial material = ownMaterial(m_name->text(), m_fit.law(), m_fit.spread);
        Project fitted = m_document.project();
        chooseOwnMaterial(fitted, material);
        if (!keepAfterAsking(this, entryOf(fitted, Shelf::Materials, material.name))) {
            return;
        }
        m_document.edit(windowTitle(), [&](Project& project) { chooseOwnMaterial(project, material); });
        QDialog::accept();
    } catch (const InputError& error) {
        m_result->setText(error.message());
        m_name->setFocus();
    }
}

} // namespace stillcut
