#include "ui/tabs/lobes/lobes_tab.h"

#include "core/schema/parameters.h"
#include "ui/tabs/chart_panel.h"
#include "ui/tabs/lobes/charts/lobe_chart.h"
#include "ui/tabs/lobes/charts/lobe_overlays.h"
#include "ui/tabs/lobes/charts/risk_chart.h"
#include "ui/tabs/response/charts/nyquist_chart.h"
#include "ui/tabs/time/charts/time_settings.h"
#include "ui/tabs/variation/charts/variation_charts.h"

#include <QComboBox>

#include <array>

namespace stillcut {

ChartPanel* lobePanel(Document& document, const QString& title)
{
    const ChartPanel::Options options{.title = title,
                                      .showsStatement = false,
                                      .followsViewport = true,
                                      .handle = operatingPoint,
                                      .withoutHandle = [](Project project) {
                                          // A variation is set in rpm, and so is another one at another speed.
                                          project.operation.rpm = project.variation ? project.operation.rpm : 0;
                                          project.operation.depth = 0;
                                          project.study = Study();
                                          return project;
                                      }};
    auto* panel = new ChartPanel(document, options, lobeChart);
    panel->setObjectName("lobes");
    panel->view().setAccessibleName(LobesTab::tr("Stability lobes"));
    QObject::connect(&panel->view(), &ChartView::handleMoved, &document, [&document](QPointF to, QSizeF pixel) {
        document.editContinuously(LobesTab::tr("Move Cut"), [&](Project& project) {
            Operation& operation = project.operation;
            // A coordinate that has not moved keeps its digits.
            if (std::abs(to.x() - operation.rpm) > pixel.width() / 4) {
                operation.rpm =
                    parameterOf<Operation>("speed_rpm").snapped(to.x(), 2 * pixel.width(), document.units());
            }
            if (std::abs(to.y() - operation.depth) > pixel.height() / 4) {
                operation.depth =
                    parameterOf<Operation>("depth_mm").snapped(to.y(), 2 * pixel.height(), document.units());
            }
        });
    });
    return panel;
}

LobesTab::LobesTab(Document& document, QWidget* parent) : CompanionSplitter(parent)
{
    ChartPanel* lobes = lobePanel(document, tr("Drag the point to choose a cut. Scroll to zoom."));

    auto* shown = new QComboBox;
    shown->setObjectName("overlay");
    shown->setAccessibleName(tr("What to show"));
    shown->addItems({tr("Limit"), tr("All boundaries"), tr("Risk of chatter"), tr("With speed variation")});
    lobes->addControl(shown);
    connect(shown, &QComboBox::currentIndexChanged, lobes, [lobes](int index) {
        // The risk is stated for the operating point, so that chart must follow it.
        const bool byRisk = index == 2;
        lobes->setStatesTheCut(byRisk);
        lobes->setRecipe(std::array{lobeChart, allBoundariesChart, riskChart, variedLobesChart}.at(index),
                         ChartPanel::Zoom::Keep);
    });

    auto* row = new QSplitter(Qt::Horizontal);
    const auto addSmall = [&](const QString& title, const Recipe& recipe) {
        row->addWidget(new ChartPanel(
            document, {.title = title, .detail = ChartCanvas::Detail::Compact, .showsStatement = false}, recipe));
    };
    addSmall(tr("Nyquist"), nyquistChart);
    addSmall(tr("Response to a knock"),
             timeRecipe({.run = {.revolutions = 0, .start = Start::Knock, .mayLeaveCut = true}}));
    row->setSizes({400, 600});
    setWidgets(lobes, row);
}

} // namespace stillcut
