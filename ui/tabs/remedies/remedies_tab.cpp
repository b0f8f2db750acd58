#include "ui/tabs/remedies/remedies_tab.h"

#include "core/report/fix_summaries.h"
#include "core/schema/advice_checks.h"
#include "ui/editors/dynamic_form.h"
#include "ui/widgets/answer_card.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/tab_order.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace stillcut {

RemediesTab::RemediesTab(Document& document, QWidget* parent)
    : QScrollArea(parent), m_document(document), m_card(new AnswerCard("cure")), m_rows(new QGridLayout),
      m_pending(plainLabel())
{
    m_card->present({tr("The changes are being worked out.")});
    m_rows->setHorizontalSpacing(16);
    for (int column = 0; column < 3; ++column) {
        m_rows->setColumnStretch(column, 1);
    }

    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setSpacing(8);
    layout->addWidget(m_card);
    layout->addLayout(m_rows);
    layout->addWidget(m_pending);
    layout->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setFocusProxy(m_card);
    setAccessibleName(tr("What to change"));

    connect(&document, &Document::changed, this, &RemediesTab::refresh);
    connect(&m_job, &Job::waiting, this, [this] { dimOutdated(*widget(), m_isOutdated); });
    connect(&m_job, &Job::failed, this, [this](const QString& why) {
        dimOutdated(*widget(), false);
        m_pending->setText(m_isOutdated ? QString() : why);
        if (m_isOutdated) {
            m_card->present({why});
            clearLayout(*m_rows);
        }
    });
}

void RemediesTab::refresh()
{
    m_isOutdated = true;
    if (!isVisible()) {
        return;
    }
    m_pending->clear();
    m_job.start(
        [project = m_document.project()](const Monitor& monitor) {
            checkRecommendable(project);
            return advise(project, Question::WhatToChange, monitor);
        },
        [this](const Advice& advice) {
            present(advice);
            if (advice.today.limitedBy == Bound::Chatter) {
                tryVariation();
            }
        });
}

/// The quick changes are on show meanwhile. Unless the variation helps, their rows stay, and so does the focus in them.
void RemediesTab::tryVariation()
{
    m_pending->setText(tr("A speed variation is still being tried."));
    m_job.start([project = m_document.project(),
                 advice = m_advice](const Monitor& monitor) { return withVariation(advice, project, monitor); },
                [this](const Advice& advice) {
                    m_pending->clear();
                    if (advice.fixBy(EditKind::SpeedVariation) != nullptr) {
                        present(advice);
                    }
                });
}

void RemediesTab::apply(std::size_t index, const QString& description)
{
    if (m_isOutdated) {
        return;
    }
    // The rows are about to be replaced, and the focus must not go with them.
    m_card->setFocus();
    if (const std::optional<Document::Rival>& rival = m_document.rival(); !rival || !rival->isChosen) {
        m_document.setRival({tr("Before the change"), m_document.project(), false});
    }
    const Fix fix = m_advice.fixes[index];
    const auto change = [&] { m_document.changeSetUp(description, afterFix(m_document.project(), fix, m_advice)); };
    if (doOrExplain(*this, change) && fix.kind() == EditKind::SpeedVariation) {
        emit variationApplied();
    }
}

void RemediesTab::presentAnswer()
{
    const Project& project = m_document.project();
    const UnitSystem units = m_document.units();
    AnswerCard::Answer answer{answerOnFixes(m_advice, project, units), remarkOnFixes(m_advice, project, units),
                              describeFixes(m_advice, project, units)};
    if (m_advice.today.isProposal) {
        answer.action = tr("Set-up Sheet…");
        answer.act = [this] { emit sheetRequested(); };
    } else if (!m_advice.fixes.empty() && !m_advice.missesCause() &&
               m_advice.today.assessment.status() != Status::Unknown) {
        answer.action = tr("Apply This Change");
        answer.act = [this, text = describeFix(m_advice.fixes.front(), m_advice, project, units).change] {
            apply(0, text);
        };
    }
    m_card->present(std::move(answer));
}

void RemediesTab::present(const Advice& advice)
{
    m_advice = advice;
    m_isOutdated = false;
    dimOutdated(*widget(), false);
    presentAnswer();

    clearLayout(*m_rows);
    int row = 0;
    QFont bold;
    bold.setBold(true);
    const auto addCells = [&](const QStringList& cells) {
        for (int column = 0; column < cells.size(); ++column) {
            QLabel* cell = plainLabel(cells[column]);
            cell->setFont(row == 0 ? bold : QFont());
            m_rows->addWidget(cell, row, column);
        }
    };
    if (!advice.fixes.empty()) {
        addCells({advice.today.isProposal ? tr("To cut more") : tr("All that helps, best first"),
                  tr("Deepest cut after it"), tr("Gain")});
    }
    for (std::size_t i = 0; i < advice.fixes.size(); ++i) {
        const FixWords words = describeFix(advice.fixes[i], advice, m_document.project(), m_document.units());
        ++row;
        addCells({words.change, words.allows, words.gain});
        auto* button = new QPushButton(tr("Apply"));
        button->setAccessibleDescription(listOf({words.change, words.allows, words.gain}));
        m_rows->addWidget(button, row, 3);
        connect(button, &QPushButton::clicked, this, [this, i, words] { apply(i, words.change); });
    }
    followLayoutWithTabKey(*widget());
}

void RemediesTab::showEvent(QShowEvent* event)
{
    QScrollArea::showEvent(event);
    refresh();
}

void RemediesTab::hideEvent(QHideEvent* /*event*/)
{
    m_job.cancel();
}

} // namespace stillcut
