#include "ui/widgets/chart_heading.h"

#include "ui/widgets/progress_line.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QToolBar>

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
    : m_layout(new QHBoxLayout(this)), m_readout(new ElidedLabel), m_progress(new ProgressLine), m_buttons(new QToolBar)
{
    m_readout->setObjectName("readout");
    m_buttons->layout()->setContentsMargins({});
    m_layout->setContentsMargins(6, 1, 1, 1);
    m_layout->setSpacing(2);
    m_layout->addWidget(m_readout, 1);
    m_layout->addWidget(m_progress);
    m_layout->addWidget(m_buttons);
    connect(m_progress, &ProgressLine::cancelled, this, &ChartHeading::cancelled);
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
    m_progress->showProgress(fractionDone);
}

void ChartHeading::hideProgress()
{
    m_progress->hide();
}

} // namespace stillcut
