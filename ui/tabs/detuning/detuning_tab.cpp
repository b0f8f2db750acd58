#include "ui/tabs/detuning/detuning_tab.h"

#include "ui/editors/choice_field.h"
#include "ui/tabs/chart_panel.h"
#include "ui/tabs/detuning/charts/detuning_chart.h"
#include "ui/tabs/lobes/lobes_tab.h"
#include "ui/widgets/control_row.h"

#include <QSplitter>

#include <utility>

namespace stillcut {

DetuningTab::DetuningTab(Document& document, QWidget* parent) : QWidget(parent)
{
    const Recipe recipe = detuningCurveChart;
    auto* curve = new ChartPanel(document, {.title = tr("Detuning"), .name = "detuning"}, recipe);
    auto* charts = new QSplitter(Qt::Horizontal);
    charts->addWidget(curve);
    charts->addWidget(lobePanel(document, tr("Lobes of your design")));
    charts->setSizes({560, 440});

    auto* row = new ControlRow;
    row->addField(choiceField<DetunedProperty>(
        document, "means", tr("How to detune"), [](auto& project) -> auto& { return project.study.detuning; }));
    row->head(*this, charts);

    // Each means has a ratio of its own on the x axis, so neither the zoom nor a pinned curve carries over.
    connect(&document, &Document::changed, curve,
            [curve, recipe, &document, shown = document.project().study.detuning]() mutable {
                if (const DetunedProperty means = document.project().study.detuning;
                    std::exchange(shown, means) != means) {
                    curve->setRecipe(recipe);
                }
            });
}

} // namespace stillcut
