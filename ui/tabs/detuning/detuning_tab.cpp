#include "ui/tabs/detuning/detuning_tab.h"

#include "ui/tabs/chart_panel.h"
#include "ui/tabs/detuning/charts/detuning_chart.h"
#include "ui/tabs/lobes/lobes_tab.h"

#include <QComboBox>

namespace stillcut {

DetuningTab::DetuningTab(Document& document, QWidget* parent) : QSplitter(Qt::Horizontal, parent)
{
    auto* curve = new ChartPanel(document, {.title = tr("Detuning")}, detuningRecipe(Means::Stiffness));
    curve->setObjectName("detuning");
    auto* means = new QComboBox;
    means->setObjectName("means");
    means->setAccessibleName(tr("How to detune"));
    means->addItems({tr("Softer holder"), tr("Added mass")});
    curve->addControl(means);
    connect(means, &QComboBox::currentIndexChanged, curve,
            [curve](int index) { curve->setRecipe(detuningRecipe(static_cast<Means>(index))); });
    addWidget(curve);
    addWidget(lobePanel(document, tr("Lobes of your design")));
    setSizes({560, 440});
}

} // namespace stillcut
