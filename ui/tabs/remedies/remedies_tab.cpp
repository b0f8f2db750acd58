#include "ui/tabs/remedies/remedies_tab.h"

#include "core/report/cure_summaries.h"
#include "core/report/remedy_summaries.h"
#include "core/schema/advice_checks.h"
#include "ui/editors/dynamic_form.h"
#include "ui/widgets/answer_card.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/tab_order.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace stillcut {
namespace {

bool variesSpeed(const Cure& cure)
{
    const auto* remedy = std::get_if<Remedy>(&cure);
    return remedy != nullptr && remedy->change.kind == ChangeKind::SpeedVariation;
}

} // namespace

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

    connect(&document, &Document::changed, this, [this] { refresh(Variations::Skip); });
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

/// The quick changes are shown first, and the list is made again once a speed variation has been tried as well.
void RemediesTab::refresh(Variations variations)
{
    const bool isFirst = variations == Variations::Skip;
    m_isOutdated = isFirst;
    if (!isVisible()) {
        return;
    }
    m_pending->setText(isFirst ? QString() : tr("A speed variation is still being tried."));
    m_job.start(
        [project = m_document.project(), variations](const Monitor& monitor) {
            checkRecommendable(project);
            return curesFor(project, variations, monitor);
        },
        [this, isFirst](const Cures& cures) {
            m_pending->clear();
            // Rows that have not changed stay, and so does the focus in them.
            if (isFirst || std::any_of(cures.ranked.begin(), cures.ranked.end(), variesSpeed)) {
                present(cures);
            }
            if (isFirst && cures.remedies.today.limitedBy == Bound::Chatter) {
                refresh(Variations::Try);
            }
        });
}

void RemediesTab::apply(const Cure& cure, const Remedies& remedies, const QString& description)
{
    if (m_isOutdated) {
        return;
    }
    // The rows are about to be replaced, and the focus must not go with them.
    m_card->setFocus();
    if (const std::optional<Document::Rival>& rival = m_document.rival(); !rival || !rival->isChosen) {
        m_document.setRival({tr("Before the change"), m_document.project(), false});
    }
    if (editOrExplain(*this, m_document, description,
                      [&](Project& project) { project = cured(project, cure, remedies); }) &&
        variesSpeed(cure)) {
        emit variationApplied();
    }
}

void RemediesTab::presentAnswer(const Cures& cures)
{
    const Project& project = m_document.project();
    AnswerCard::Answer answer{answerOf(cures, project, m_document.units()),
                              remarkOn(cures, project, m_document.units()),
                              describeRemedies(cures.remedies, project, m_document.units())};
    if (cures.isSound) {
        answer.action = tr("Set-up Sheet…");
        answer.act = [this] { emit sheetRequested(); };
    } else if (!cures.ranked.empty() && !cures.remedies.missesCause() && cures.today.status() != Status::Unknown) {
        answer.action = tr("Apply This Change");
        answer.act = [this, cures,
                      text = describeCure(cures.ranked.front(), cures, project, m_document.units()).change] {
            apply(cures.ranked.front(), cures.remedies, text);
        };
    }
    m_card->present(std::move(answer));
}

void RemediesTab::present(const Cures& cures)
{
    m_isOutdated = false;
    dimOutdated(*widget(), false);
    presentAnswer(cures);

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
    if (!cures.ranked.empty()) {
        addCells({cures.isSound && cures.remedies.today.isSafe() ? tr("To cut more") : tr("All that helps, best first"),
                  tr("Deepest cut after it"), tr("Gain")});
    }
    for (const Cure& cure : cures.ranked) {
        const CureWords words = describeCure(cure, cures, m_document.project(), m_document.units());
        ++row;
        addCells({words.change, words.allows, words.gain});
        auto* button = new QPushButton(tr("Apply"));
        button->setAccessibleDescription(listOf({words.change, words.allows, words.gain}));
        m_rows->addWidget(button, row, 3);
        connect(button, &QPushButton::clicked, this,
                [this, cure, remedies = cures.remedies, words] { apply(cure, remedies, words.change); });
    }
    followLayoutWithTabKey(*widget());
}

void RemediesTab::showEvent(QShowEvent* event)
{
    QScrollArea::showEvent(event);
    refresh(Variations::Skip);
}

void RemediesTab::hideEvent(QHideEvent* /*event*/)
{
    m_job.cancel();
}

} // namespace stillcut
