#include "ui/tabs/response/response_tab.h"

#include "ui/tabs/response/charts/response_chart.h"

#include <QComboBox>

namespace stillcut {
namespace {

Recipe recipeFor(ResponseParts parts)
{
    return
        [parts](const ChartRequest& request, const Monitor& monitor) { return responseChart(request, parts, monitor); };
}

} // namespace

ResponseTab::ResponseTab(Document& document, QWidget* parent)
    : ChartPanel(document, {.title = tr("Frequency response"), .name = "response"},
                 recipeFor(ResponseParts::RealAndImaginary), parent)
{
    auto* parts = new QComboBox;
    parts->addItems({tr("Real and imaginary"), tr("Magnitude and phase")});
    parts->setAccessibleName(tr("Parts shown"));
    addControl(parts);
    connect(parts, &QComboBox::currentIndexChanged, this,
            [this](int index) { setRecipe(recipeFor(static_cast<ResponseParts>(index))); });
}

} // namespace stillcut
