#include "ui/tabs/variation/variation_tab.h"

#include "ui/tabs/chart_panel.h"
#include "ui/tabs/variation/charts/variation_charts.h"

namespace stillcut {

VariationTab::VariationTab(Document& document, QWidget* parent) : QSplitter(Qt::Horizontal, parent)
{
    auto* map = new ChartPanel(document, {.title = tr("Drag the point to choose a setting."), .name = "variationMap"},
                               filledVariationMapChart);
    auto* response =
        new ChartPanel(document, {.title = tr("Your setting"), .name = "variedResponse"}, variedResponseChart);
    addWidget(map);
    addWidget(response);
    setSizes({630, 370});
    // Until there is a variation, the map's offer says all.
    document.follow(response,
                    [response, &document] { response->setVisible(document.project().variation.has_value()); });
}

} // namespace stillcut
