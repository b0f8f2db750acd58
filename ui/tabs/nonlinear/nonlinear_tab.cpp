#include "ui/tabs/nonlinear/nonlinear_tab.h"

#include "ui/editors/number_field.h"
#include "ui/tabs/chart_panel.h"
#include "ui/widgets/control_row.h"

namespace stillcut {

NonlinearTab::NonlinearTab(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document),
      m_chart(new ChartPanel(document, {.title = tr("Nonlinear chatter"), .name = "nonlinear"}, {}))
{
    auto* row = new ControlRow;
    m_view = row->addChoice("view", tr("What to show"),
                            {tr("Transient"), tr("Phase plane"), tr("Forces"), tr("Surface"), tr("Sweep")});
    m_swept = row->addChoice("swept", tr("What to vary. Zoom or pan to choose the range."),
                             {tr("of the width"), tr("of the speed"), tr("of the feed"), tr("of the flank factors"),
                              tr("of the ploughing")});
    m_method = row->addChoice("method", tr("Method"), {tr("Direct integration"), tr("Shooting")});
    m_kickField = row->addField(NumberField::of(document, fieldOf<Study>("kick_mm"), std::mem_fn(&Project::study)));
    row->head(*this, m_chart);

    for (const QComboBox* box : {m_view, m_swept, m_method}) {
        connect(box, &QComboBox::currentIndexChanged, this, &NonlinearTab::apply);
    }
    connect(&document, &Document::changed, this, [this] {
        if (!sweeps() && m_document.project().study.kick != m_appliedKick) {
            apply();
        }
    });
    apply();
}

bool NonlinearTab::sweeps() const
{
    return m_view->currentIndex() + 1 == m_view->count();
}

void NonlinearTab::apply()
{
    m_appliedKick = m_document.project().study.kick;
    m_swept->setVisible(sweeps());
    m_kickField->setVisible(!sweeps());
    m_method->setVisible(!sweeps() && m_view->currentIndex() >= static_cast<int>(CycleView::Forces));
    m_chart->setFollowsViewport(sweeps());
    m_chart->setRecipe(sweeps() ? sweepRecipe(static_cast<Swept>(m_swept->currentIndex()))
                                : cycleRecipe({static_cast<CycleView>(m_view->currentIndex()),
                                               static_cast<CycleMethod>(m_method->currentIndex())}));
}

} // namespace stillcut
