#include "ui/widgets/answer_card.h"

#include "ui/widgets/details_button.h"
#include "ui/widgets/dialogs.h"

#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace stillcut {

void setHeadlineFont(QLabel& label, QFont base, double factor)
{
    base.setPointSizeF(factor * base.pointSizeF());
    base.setBold(true);
    label.setFont(base);
}

AnswerCard::AnswerCard(const QString& name)
    : m_sentence(namedLabel(name)), m_remark(namedLabel(name + "Remark")), m_details(namedLabel(name + "Details")),
      m_action(new QPushButton), m_more(new DetailsButton(name))
{
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setHeadlineFont(*m_sentence, font());
    m_action->setObjectName(name + "Action");
    m_action->setDefault(true);
    m_action->setAutoDefault(true);
    for (QLabel* label : {m_sentence, m_remark, m_details}) {
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    }

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(10, 8, 8, 6);
    layout->setVerticalSpacing(3);
    layout->setColumnStretch(0, 1);
    layout->addWidget(m_sentence, 0, 0);
    layout->addWidget(m_action, 0, 1, Qt::AlignTop);
    layout->addWidget(m_remark, 1, 0);
    layout->addWidget(m_more, 1, 1, Qt::AlignTop | Qt::AlignRight);
    layout->addWidget(m_details, 2, 0, 1, 2);

    connect(m_more, &QToolButton::toggled, this, &AnswerCard::showDetails);
    // A copy is called, because the action may bring another answer.
    connect(m_action, &QPushButton::clicked, this, [this] { std::function{m_act}(); });
    present({});
}

void AnswerCard::present(Answer answer)
{
    m_sentence->setText(answer.sentence);
    m_remark->setText(answer.remark);
    m_details->setText(answer.details.isEmpty() ? QString() : "• " + answer.details.join("\n• "));
    m_action->setText(answer.action);
    m_action->setAccessibleDescription(answer.sentence);
    m_action->setVisible(!answer.action.isEmpty());
    m_act = std::move(answer.act);
    setAccessibleName(answer.sentence);
    showDetails();
    if (hasFocus() && !answer.action.isEmpty()) {
        m_action->setFocus();
    }
}

void AnswerCard::showDetails()
{
    m_more->setVisible(!m_details->text().isEmpty());
    m_details->setVisible(m_more->isChecked() && !m_details->text().isEmpty());
}

void AnswerCard::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::FontChange) {
        setHeadlineFont(*m_sentence, font());
    }
    QFrame::changeEvent(event);
}

/// The card holds the focus only until there is an action to take it.
void AnswerCard::focusInEvent(QFocusEvent* /*event*/)
{
    if (m_action->isVisible() && m_action->isEnabled()) {
        m_action->setFocus();
    }
}

} // namespace stillcut
