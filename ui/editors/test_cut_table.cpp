#include "ui/editors/test_cut_table.h"

#include "core/calibration/set_up_record.h"
#include "core/formats/project/test_cut_rows.h"
#include "core/report/learning_summaries.h"
#include "core/schema/parameters.h"
#include "ui/editors/marks_dialog.h"
#include "ui/widgets/control_row.h"
#include "ui/widgets/dialogs.h"

#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QShortcut>
#include <QStyledItemDelegate>
#include <QTableView>

namespace stillcut {
namespace {

/// This column follows those that can be edited, and says whether a cut is evidence for the present set-up.
constexpr int setUpColumn = testCutColumns;

class OutcomeDelegate : public QStyledItemDelegate {
public:
    explicit OutcomeDelegate(QObject* parent) : QStyledItemDelegate(parent)
    {
        QComboBox sample;
        sample.addItems(labelsOf<Outcome>());
        m_width = sample.sizeHint().width();
    }

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& /*index*/) const override
    {
        auto* box = new QComboBox(parent);
        box->addItems(labelsOf<Outcome>());
        // A choice counts at once, not when the cell is left.
        connect(box, &QComboBox::activated, this, &OutcomeDelegate::commitChoice);
        return box;
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        return QStyledItemDelegate::sizeHint(option, index).expandedTo({m_width, 0});
    }

private:
    void commitChoice() { emit commitData(qobject_cast<QWidget*>(sender())); }

    int m_width = 0;
};

} // namespace

class TestCutTable::Model : public QAbstractTableModel {
public:
    explicit Model(TestCutTable& table) : QAbstractTableModel(&table), m_table(table), m_document(table.m_document)
    {
        connect(&m_document, &Document::changed, this, &Model::follow);
        follow();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_cuts.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : setUpColumn + 1;
    }
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        return QAbstractTableModel::flags(index) |
               (index.column() == setUpColumn ? Qt::NoItemFlags : Qt::ItemIsEditable);
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
            return QAbstractTableModel::headerData(section, orientation, role);
        }
        return section == setUpColumn ? TestCutTable::tr("Set-up")
                                      : columnTitle(static_cast<TestCutColumn>(section), m_document.units());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        const QString& other = m_otherSetUps[index.row()];
        if (role == Qt::ForegroundRole && !other.isEmpty()) {
            return m_table.palette().color(QPalette::Disabled, QPalette::Text);
        }
        if (index.column() == setUpColumn) {
            const QString text = other.isEmpty() ? TestCutTable::tr("this one")
                                                 : TestCutTable::tr("not used, changed since: %1").arg(other);
            return role == Qt::DisplayRole ? text : QVariant();
        }
        return role == Qt::DisplayRole || role == Qt::EditRole
                   ? cellText(m_cuts[index.row()], static_cast<TestCutColumn>(index.column()), m_document.units())
                   : QVariant();
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override
    {
        // The text is rounded, and must not replace the exact value unless it was changed.
        return value == data(index, role) || m_table.tryEdit(TestCutTable::tr("Edit Test Cut"), [&](Project& project) {
            setCell(project.testCuts[index.row()], static_cast<TestCutColumn>(index.column()), value.toString(),
                    m_document.units());
        });
    }

    [[nodiscard]] bool hasOtherSetUps() const { return m_otherSetUps.count(QString()) < m_otherSetUps.size(); }

private:
    void follow()
    {
        const std::vector<TestCut>& cuts = m_document.project().testCuts;
        const SetUpRecord present = cuts.empty() ? SetUpRecord() : recordOf(m_document.project());
        const auto others =
            mapped<QStringList>(cuts, [&](const TestCut& cut) { return describeOtherSetUp(cut, present); });
        if (cuts.size() != m_cuts.size()) {
            beginResetModel();
            m_cuts = cuts;
            m_otherSetUps = others;
            endResetModel();
        } else if (!cuts.empty()) {
            m_cuts = cuts;
            m_otherSetUps = others;
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, setUpColumn));
        }
        emit headerDataChanged(Qt::Horizontal, 0, testCutColumns - 1);
    }

    TestCutTable& m_table;
    Document& m_document;
    std::vector<TestCut> m_cuts;
    QStringList m_otherSetUps;
};

TestCutTable::TestCutTable(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_view(new QTableView), m_controls(new ControlRow),
      m_problem(namedLabel("testProblem"))
{
    m_view->setAccessibleName(tr("Test cuts"));
    auto* model = new Model(*this);
    m_view->setModel(model);
    m_view->setItemDelegateForColumn(static_cast<int>(TestCutColumn::Outcome), new OutcomeDelegate(this));
    m_view->setTabKeyNavigation(false);
    m_view->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_view->horizontalHeader()->setStretchLastSection(true);

    m_view->horizontalHeader()->moveSection(static_cast<int>(TestCutColumn::Feed),
                                            static_cast<int>(TestCutColumn::Outcome));

    m_problem->hide();

    m_controls->addField(new QLabel(tr("Log the present cut as")));
    const std::array outcomes{tr("Stable"), tr("Marginal"), tr("Chatter")};
    for (const Outcome outcome : {Outcome::Stable, Outcome::Marginal, Outcome::Chatter}) {
        m_controls->addCommand(
            outcomes.at(static_cast<std::size_t>(outcome)), this,
            [this, outcome] {
                tryEdit(tr("Add Test Cut"),
                        [=](Project& project) { project.testCuts.push_back(testOfCut(project, outcome)); });
                m_view->scrollToBottom();
            },
            tr("Say what happened on the machine at the present speed and depth"));
    }
    m_controls->addCommand(
        tr("Marks…"), this, &TestCutTable::enterMarks,
        tr("Find the frequency of chatter from its marks, for the selected cut or else for the present one"));
    m_controls->addCommand(tr("Paste Rows"), this, &TestCutTable::paste,
                           tr("Add rows copied from a spreadsheet. Without headings, they have the order and the units "
                              "of these columns, less the feed"));
    m_controls->addCommand(tr("Remove Rows"), this, &TestCutTable::removeSelected);
    new QShortcut(QKeySequence::Paste, m_view, this, &TestCutTable::paste, Qt::WidgetShortcut);
    new QShortcut(QKeySequence::Delete, m_view, this, &TestCutTable::removeSelected, Qt::WidgetShortcut);

    QPushButton* adopt = m_controls->addCommand(
        tr("Made on This Set-up"), this, &TestCutTable::adoptSetUp,
        tr("The lathe has not changed, only its description: use the selected cuts, or else all, as they are"));
    // The model was connected to the document first, so it has already followed a change.
    document.follow(adopt, [model, adopt] { adopt->setVisible(model->hasOtherSetUps()); });
    m_controls->head(*this, m_view);
    static_cast<QBoxLayout*>(layout())->insertWidget(1, m_problem);
}

bool TestCutTable::tryEdit(const QString& description, const std::function<void(Project&)>& change)
{
    try {
        m_document.edit(description, change);
        m_problem->clear();
        m_problem->hide();
        return true;
    } catch (const InputError& error) {
        m_problem->setText(tr("Not applied: %1").arg(error.message()));
        m_problem->show();
        return false;
    }
}

void TestCutTable::enterMarks()
{
    const Project& shown = m_document.project();
    const QModelIndexList selected = m_view->selectionModel()->selectedIndexes();
    const std::size_t row =
        selected.isEmpty() ? shown.testCuts.size() : static_cast<std::size_t>(selected.front().row());
    TestCut test = selected.isEmpty() ? testOfCut(shown, Outcome::Chatter) : shown.testCuts[row];
    const double diameter = test.setUp.value_or(SetUpRecord()).diameter.value_or(shown.workpiece.diameter);
    test.heardFrequency = askForMarks(this, test.rpm, diameter, m_document.units());
    // A cut that has left marks was not stable.
    test.outcome = std::max(test.outcome, Outcome::Marginal);
    if (test.heardFrequency) {
        tryEdit(tr("Frequency from the Marks"), [&](Project& project) {
            project.testCuts.resize(std::max(project.testCuts.size(), row + 1));
            project.testCuts[row] = test;
        });
    }
}

void TestCutTable::paste()
{
    addRows(QGuiApplication::clipboard()->text().toUtf8());
}

void TestCutTable::addRows(const QByteArray& table)
{
    tryEdit(tr("Paste Test Cuts"), [&](Project& project) {
        const std::vector<TestCut> cuts = parseTestCuts(table, m_document.units());
        project.testCuts.insert(project.testCuts.end(), cuts.begin(), cuts.end());
    });
}

void TestCutTable::removeSelected()
{
    tryEdit(tr("Remove Test Cuts"), [this](Project& project) {
        for (int row = static_cast<int>(project.testCuts.size()) - 1; row >= 0; --row) {
            if (m_view->selectionModel()->rowIntersectsSelection(row)) {
                project.testCuts.erase(project.testCuts.begin() + row);
            }
        }
    });
}

void TestCutTable::adoptSetUp()
{
    tryEdit(tr("Made on This Set-up"), [this](Project& project) {
        const QItemSelectionModel& selection = *m_view->selectionModel();
        const SetUpRecord present = recordOf(project);
        for (int row = 0; row < static_cast<int>(project.testCuts.size()); ++row) {
            if (!selection.hasSelection() || selection.rowIntersectsSelection(row)) {
                project.testCuts[row].setUp = present;
            }
        }
    });
}

} // namespace stillcut
