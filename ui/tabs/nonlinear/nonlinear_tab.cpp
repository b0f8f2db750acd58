#include "ui/tabs/nonlinear/nonlinear_tab.h"

#include "ui/tabs/chart_panel.h"
#include "ui/tabs/nonlinear/charts/nonlinear_charts.h"
#include "ui/widgets/control_row.h"

#include <QDoubleSpinBox>

namespace stillcut {

NonlinearTab::NonlinearTab(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_chart(new ChartPanel(document, {.title = tr("Nonlinear chatter")}, {})),
      m_kick(CycleSettings().kick)
{
    m_chart->setObjectName("nonlinear");
    auto* row = new ControlRow;
    m_view = row->addChoice("view", tr("What to show"),
                            {tr("Transient"), tr("Phase plane"), tr("Forces"), tr("Surface"), tr("Sweep")});
    m_swept = row->addChoice("swept", tr("What to vary. Zoom or pan to choose the range."),
                             {tr("of the width"), tr("of the speed"), tr("of the feed"), tr("of the flank factors"),
                              tr("of the ploughing")});
    m_method = row->addChoice("method", tr("Method"), {tr("Direct integration"), tr("Shooting")});
    m_kickField = row->add<QDoubleSpinBox>("kick", tr("How far the tool is displaced at the start"));
    m_kickField->setPrefix(tr("Kick "));
    m_kickField->setDecimals(4);
    m_kickField->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    m_kickField->setKeyboardTracking(false);
    row->head(*this, m_chart);

    for (const QComboBox* box : {m_view, m_swept, m_method}) {
        connect(box, &QComboBox::currentIndexChanged, this, &NonlinearTab::apply);
    }
    connect(m_kickField, &QDoubleSpinBox::valueChanged, this, [this](double shown) {
        m_kick = shown * unitOf(Quantity::Length, m_document.units()).size;
        apply();
    });
    connect(&document, &Document::changed, this, &NonlinearTab::showKick);
    showKick();
    apply();
}

void NonlinearTab::showKick()
{
    const Unit unit = unitOf(Quantity::Length, m_document.units());
    const QSignalBlocker quiet(m_kickField);
    m_kickField->setSuffix(' ' + unit.symbol);
    m_kickField->setRange(1e-4, allowedKicks.high / unit.size);
    m_kickField->setValue(m_kick / unit.size);
}

void NonlinearTab::apply()
{
    const bool sweeps = m_view->currentIndex() + 1 == m_view->count();
    m_swept->setVisible(sweeps);
    m_kickField->setVisible(!sweeps);
    m_method->setVisible(!sweeps && m_view->currentIndex() >= static_cast<int>(CycleView::Forces));
    m_chart->setFollowsViewport(sweeps);
    m_chart->setRecipe(sweeps ? sweepRecipe(static_cast<Swept>(m_swept->currentIndex()))
                              : cycleRecipe({static_cast<CycleView>(m_view->currentIndex()),
                                             static_cast<CycleMethod>(m_method->currentIndex()), m_kick}));
}

} // namespace stillcut
