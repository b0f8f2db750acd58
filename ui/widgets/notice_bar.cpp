#include "ui/widgets/notice_bar.h"

#include "ui/widgets/dialogs.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace stillcut {

NoticeBar::NoticeBar()
    : m_title(plainLabel()), m_text(namedLabel("notice")), m_nextButton(new QPushButton(tr("Next Lesson")))
{
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    QFont bold;
    bold.setBold(true);
    m_title->setFont(bold);
    auto* close = new QToolButton;
    close->setText(QStringLiteral("×"));
    close->setToolTip(tr("Hide this text"));
    close->setAccessibleName(close->toolTip());
    close->setAutoRaise(true);

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(8, 4, 4, 4);
    layout->setVerticalSpacing(1);
    layout->setColumnStretch(0, 1);
    layout->addWidget(m_title, 0, 0);
    layout->addWidget(m_text, 1, 0);
    layout->addWidget(m_nextButton, 0, 1, 2, 1, Qt::AlignTop);
    layout->addWidget(close, 0, 2, 2, 1, Qt::AlignTop);
    hide();

    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    // A copy of `m_next` is called, because the call replaces `m_next` itself.
    connect(m_nextButton, &QPushButton::clicked, this, [this] { std::function{m_next}(); });
}

void NoticeBar::present(const QString& title, const QString& text, std::function<void()> next)
{
    m_title->setText(title);
    m_text->setText(text);
    m_next = std::move(next);
    m_nextButton->setVisible(m_next != nullptr);
    show();
}

} // namespace stillcut
