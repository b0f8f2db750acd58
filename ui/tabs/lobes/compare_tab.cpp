#include "ui/tabs/lobes/compare_tab.h"

#include "core/formats/project/project_file.h"
#include "ui/tabs/chart_panel.h"
#include "ui/tabs/lobes/charts/compare_chart.h"
#include "ui/tabs/lobes/lobes_tab.h"
#include "ui/widgets/control_row.h"
#include "ui/widgets/dialogs.h"

#include <QFileDialog>

namespace stillcut {

CompareTab::CompareTab(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_chart(lobePanel(document, tr("Two set-ups on one diagram")))
{
    m_chart->setObjectName("comparison");
    m_chart->setStatesTheCut(true);
    auto* row = new ControlRow;
    row->addCommand(tr("Keep This Set-up to Compare"), this, [this] {
        m_document.setRival({tr("The kept set-up"), m_document.project()});
    });
    row->addCommand(tr("Compare with a Project…"), this, &CompareTab::askAndOpen);
    row->head(*this, m_chart);

    connect(&m_reading, &Job::failed, this,
            [this](const QString& cause) { showError(this, tr("The project was not loaded."), cause); });
    connect(&document, &Document::rivalChanged, this, &CompareTab::follow);
    follow();
}

void CompareTab::askAndOpen()
{
    const QString path =
        QFileDialog::getOpenFileName(this, tr("Compare with a Project"), lastFolder(), projectFilter());
    if (!path.isEmpty()) {
        m_reading.start([path](const Monitor&) { return loadProject(path).project; },
                        [this, path](const Project& project) {
                            m_document.addSourceFiles({path});
                            m_document.setRival({oneLine(QFileInfo(path).completeBaseName(), 40), project});
                        });
    }
}

void CompareTab::follow()
{
    m_chart->setRecipe([rival = m_document.rival()](const ChartRequest& request, const Monitor& monitor) {
        return rival
                   ? compareChart(request, rival->project, {Text::tr("This set-up"), rival->name}, monitor)
                   : refusal(tr("Keep this set-up and then change it, or choose a saved project. Both limits are then "
                                "drawn on one diagram."));
    });
}

} // namespace stillcut
