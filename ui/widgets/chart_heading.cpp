#include "ui/widgets/chart_heading.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QProgressBar>
#include <QToolBar>
#include <QToolButton>

namespace stillcut {
namespace {

/// A label that takes whatever width is left, and ends its text in dots if that is too little.
class ElidedLabel : public QLabel {
public:
    ElidedLabel()
    {
        setTextFormat(Qt::PlainText);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter(this).drawText(rect(), Qt::AlignVCenter | Qt::TextSingleLine,
                                fontMetrics().elidedText(text(), Qt::ElideRight, width()));
    }
};

} // namespace

ChartHeading::ChartHeading()
    : m_layout(new QHBoxLayout(this)), m_readout(new ElidedLabel), m_progress(new QProgressBar),
      m_cancel(new QToolButton), m_buttons(new QToolBar)
{
    m_readout->setObjectName("readout");
    m_progress->setFixedWidth(60);
    m_progress->setTextVisible(false);
    m_progress->setAccessibleName(tr("Progress"));
    m_cancel->setObjectName("cancel");
    m_cancel->setText(tr("Cancel"));
    m_buttons->layout()->setContentsMargins({});
    m_layout->setContentsMargins(6, 1, 1, 1);
    m_layout->setSpacing(2);
    m_layout->addWidget(m_readout, 1);
    m_layout->addWidget(m_progress);
    m_layout->addWidget(m_cancel);
    m_layout->addWidget(m_buttons);
    hideProgress();
    connect(m_cancel, &QToolButton::clicked, this, &ChartHeading::cancelled);
}

QAction* ChartHeading::addButton(const QString& text, const QString& toolTip)
{
    QAction* action = m_buttons->addAction(text);
    action->setToolTip(toolTip);
    m_buttons->widgetForAction(action)->setFocusPolicy(Qt::TabFocus);
    return action;
}

void ChartHeading::addControl(QWidget* control)
{
    m_layout->insertWidget(m_layout->indexOf(m_buttons), control);
}

void ChartHeading::setText(const QString& text)
{
    m_readout->setText(text);
}

void ChartHeading::showProgress(double fractionDone)
{
    m_progress->setValue(qRound(100 * fractionDone));
    m_progress->show();
    m_cancel->show();
}

void ChartHeading::hideProgress()
{
    m_progress->hide();
    m_cancel->hide();
}

} // namespace stillcut
