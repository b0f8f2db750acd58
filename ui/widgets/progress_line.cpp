#include "ui/widgets/progress_line.h"

#include <QHBoxLayout>
#include <QProgressBar>
#include <QToolButton>

namespace stillcut {

ProgressLine::ProgressLine() : m_bar(new QProgressBar), m_cancel(new QToolButton), m_restart(new QToolButton)
{
    m_bar->setFixedWidth(60);
    m_bar->setTextVisible(false);
    m_bar->setAccessibleName(tr("Progress"));
    m_cancel->setObjectName("cancel");
    m_cancel->setText(tr("Cancel"));
    m_restart->setObjectName("restart");
    m_restart->setText(tr("Start Again"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_bar);
    layout->addWidget(m_cancel);
    layout->addWidget(m_restart);
    m_restart->hide();
    setAutoFillBackground(true);
    hide();
    connect(m_cancel, &QToolButton::clicked, this, &ProgressLine::cancelled);
    connect(m_restart, &QToolButton::clicked, this, &ProgressLine::restarted);
}

void ProgressLine::showProgress(double fractionDone)
{
    m_bar->setMaximum(fractionDone > 0 ? 100 : 0);
    m_bar->setValue(qRound(100 * fractionDone));
    m_restart->hide();
    m_bar->show();
    m_cancel->show();
    show();
}

void ProgressLine::showCancelled()
{
    m_bar->hide();
    m_cancel->hide();
    m_restart->show();
    show();
}

} // namespace stillcut
