#include "ui/tabs/recommendation/recommendation_tab.h"

#include "core/assessment/load.h"
#include "core/report/findings.h"
#include "core/report/plan_summaries.h"
#include "core/report/summaries.h"
#include "core/schema/advice_checks.h"
#include "ui/editors/dynamic_form.h"
#include "ui/editors/planning_fields.h"
#include "ui/tabs/recommendation/program_panel.h"
#include "ui/tabs/recommendation/removal_bars.h"
#include "ui/widgets/control_row.h"
#include "ui/widgets/dialogs.h"

#include <QGridLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>

namespace stillcut {

RecommendationTab::RecommendationTab(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_scroller(new QScrollArea), m_results(new QWidget),
      m_statement(plainLabel()), m_notes(plainLabel()), m_rows(new QGridLayout), m_bars(new RemovalBars)
{
    auto* row = new ControlRow;
    row->layout()->addWidget(planningField(document, "margin_percent", [](const Project& project) {
        return editableNumber(100 * project.planning.recommendationMargin());
    }));
    row->layout()->addWidget(planningField(document, "risk_percent", [](const Project&) { return tr("not set"); }));
    m_progress = row->add<QProgressBar>("progress", tr("Progress"));
    m_progress->hide();

    m_statement->setObjectName("advice");
    QFont bold;
    bold.setBold(true);
    m_statement->setFont(bold);
    m_statement->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_notes->setObjectName("caveats");
    m_notes->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* results = new QVBoxLayout(m_results);
    results->setContentsMargins(6, 0, 0, 0);
    results->addWidget(m_statement);
    results->addWidget(m_notes);
    results->addLayout(m_rows);
    results->addWidget(m_bars, 1);
    m_rows->setVerticalSpacing(2);
    m_rows->setHorizontalSpacing(12);
    m_rows->setColumnStretch(4, 1);
    // It scrolls rather than make the window larger than a small screen.
    m_scroller->setWidget(m_results);
    m_scroller->setWidgetResizable(true);
    m_scroller->setFrameShape(QFrame::NoFrame);
    m_scroller->setFocusPolicy(Qt::TabFocus);
    m_scroller->setAccessibleName(tr("Recommended cuts"));
    auto* advice = new QWidget;
    row->head(*advice, m_scroller);
    auto* columns = new QSplitter;
    columns->addWidget(advice);
    columns->addWidget(new ProgramPanel(document));
    columns->setSizes({6800, 3200});
    (new QHBoxLayout(this))->setContentsMargins({});
    layout()->addWidget(columns);

    connect(&document, &Document::changed, this, &RecommendationTab::refresh);
    connect(&m_job, &Job::waiting, this, [this](double fractionDone) {
        m_results->setEnabled(false);
        m_progress->setValue(qRound(100 * fractionDone));
        m_progress->show();
    });
    connect(&m_job, &Job::ended, this, [this] {
        m_results->setEnabled(true);
        m_progress->hide();
    });
    connect(&m_job, &Job::failed, this, [this](const QString& why) {
        m_statement->setText(why);
        m_notes->clear();
        clearRows();
        m_bars->setBars({}, {});
    });
}

void RecommendationTab::refresh()
{
    if (isVisible()) {
        m_job.start(
            [project = m_document.project()](const Monitor& monitor) {
                checkRecommendable(project);
                return recommend(project, monitor);
            },
            [this](const Recommendation& result) { present(result); });
    }
}

void RecommendationTab::clearRows()
{
    while (const std::unique_ptr<QLayoutItem> item{m_rows->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
}

void RecommendationTab::addRow(const QString& name, Cut cut, const QString& remark, bool canApply)
{
    const UnitSystem units = m_document.units();
    const QStringList cells{name, formatRpm(cut.speed.rpm), formatPlannedDepth(cut.depth, units),
                            formatQuantity(removalRate(m_document.project(), cut), Quantity::RemovalRate, units),
                            remark};
    const int row = m_rows->count() / static_cast<int>(cells.size() + 1);
    for (int column = 0; column < cells.size(); ++column) {
        QLabel* cell = plainLabel(cells[column]);
        cell->setWordWrap(column == 4);
        cell->setAlignment(Qt::AlignVCenter | (column > 0 && column < 4 ? Qt::AlignRight : Qt::AlignLeft));
        m_rows->addWidget(cell, row, column);
    }
    auto* apply = new QPushButton(tr("Apply"));
    apply->setAccessibleDescription(cells.join(", "));
    m_rows->addWidget(apply, row, static_cast<int>(cells.size()));
    apply->setVisible(canApply);
    setTabOrder(row == 0 ? m_scroller : m_rows->itemAtPosition(row - 1, static_cast<int>(cells.size()))->widget(),
                apply);
    // The rows are about to be replaced, and the focus must not go with them.
    connect(apply, &QPushButton::clicked, m_scroller, qOverload<>(&QWidget::setFocus));
    editOnClick(apply, m_document, tr("Apply Recommendation"), [cut](Project& project) {
        project.operation.rpm = cut.speed.rpm;
        project.operation.depth = cut.depth;
    });
}

void RecommendationTab::present(const Recommendation& result)
{
    const Project& project = m_document.project();
    const Unit rate = unitOf(Quantity::RemovalRate, m_document.units());
    QStringList sentences = describeRecommendation(result, project, m_document.units());
    m_statement->setText(sentences.takeFirst());
    m_notes->setText(sentences.join(' '));
    clearRows();

    const Cut today = project.operation.cut();
    QList<RemovalBars::Bar> bars;
    const auto add = [&](const QString& name, Cut cut, const QString& remark) {
        addRow(name, cut, remark, !bars.isEmpty());
        bars.append({name, removalRate(project, cut) / rate.size});
    };
    const auto addProposal = [&](const QString& name, const Proposal& proposal, const QString& remark) {
        add(name, proposal.assessment.cut, tr("%1; %2").arg(statusInBrief(proposal.assessment), remark));
    };
    add(tr("Today"), today, statusInBrief(result.today));
    for (const Proposal& proposal : result.proposals) {
        addProposal(bars.size() == 1 ? tr("Best") : tr("Option %1").arg(bars.size()), proposal,
                    tr("limited by %1").arg(describeBound(proposal.limitedBy)));
    }
    if (result.speedFix) {
        addProposal(tr("New speed"), *result.speedFix, tr("nearest fix"));
    }
    if (result.depthFix) {
        addProposal(tr("New depth"), *result.depthFix, tr("nearest fix"));
    }
    m_bars->setBars(tr("Removal rate (%1)").arg(rate.symbol), bars);
}

void RecommendationTab::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void RecommendationTab::hideEvent(QHideEvent* /*event*/)
{
    m_job.cancel();
}

} // namespace stillcut
