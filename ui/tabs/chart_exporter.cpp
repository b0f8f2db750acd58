#include "ui/tabs/chart_exporter.h"

#include "core/text/files.h"
#include "ui/document/document.h"
#include "ui/document/export_job.h"
#include "ui/widgets/dialogs.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QSettings>
#include <QWidget>

namespace stillcut {

Page exportPage()
{
    const QSettings settings;
    const bool american = QLocale().measurementSystem() == QLocale::ImperialUSSystem;
    Page page{american ? QPageSize::Letter : QPageSize::A4, settings.value("page/portrait").toBool()};
    for (const QPageSize::PageSizeId size : pageSizes()) {
        page.size = settings.value("page/size") == QPageSize::key(size) ? size : page.size;
    }
    return page;
}

void setExportPage(Page page)
{
    QSettings settings;
    settings.setValue("page/size", QPageSize::key(page.size));
    settings.setValue("page/portrait", page.portrait);
}

ChartExporter::ChartExporter(const Document& document, QWidget* parent)
    : QObject(parent), m_document(document), m_parent(parent)
{
}

ExportJob& ChartExporter::newJob()
{
    auto* job = new ExportJob(*m_parent, tr("The chart was not exported."));
    connect(job, &ExportJob::message, this, &ChartExporter::message);
    return *job;
}

void ChartExporter::askAndExport(const Recipe& recipe, const ChartRequest& request, const QString& suggestedName)
{
    const QString path = askFileToWrite(
        m_parent, tr("Export Chart"), suggestedName,
        {tr("PDF page (*.pdf)"), tr("SVG drawing (*.svg)"), tr("PNG picture (*.png)"), tr("CSV table (*.csv)")},
        m_document.inputFiles());
    if (path.isEmpty()) {
        return;
    }
    newJob().run(
        [=](const Monitor& monitor) {
            ChartRequest full = request;
            full.wantsTable = exportFormatOf(path) == ExportFormat::Csv;
            const Chart chart = applicable(recipe(full, monitor));
            if (full.wantsTable) {
                writeFile(path, formatCsv(chart.table, request.units));
            }
            return full.wantsTable ? std::nullopt : std::optional(chart);
        },
        [path, units = request.units](const std::optional<Chart>& picture) {
            if (picture) {
                writeFile(path, exportedChart(*picture, exportFormatOf(path), exportPage(), units));
            }
            return tr("Exported to %1").arg(QDir::toNativeSeparators(path));
        });
}

void ChartExporter::copy(const Recipe& recipe, const ChartRequest& request)
{
    newJob().run([=](const Monitor& monitor) { return applicable(recipe(request, monitor)); },
                 [](const Chart& chart) {
                     QGuiApplication::clipboard()->setImage(chartImage(chart, exportPage()));
                     return tr("Copied to the clipboard");
                 });
}

} // namespace stillcut
