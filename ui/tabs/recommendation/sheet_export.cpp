#include "ui/tabs/recommendation/sheet_export.h"

#include "core/report/speed_table.h"
#include "core/text/files.h"
#include "ui/document/export_job.h"
#include "ui/tabs/chart_exporter.h"
#include "ui/tabs/recommendation/charts/sheet_pdf.h"
#include "ui/widgets/dialogs.h"

#include <QFileInfo>

namespace stillcut {
namespace {

/// `work` runs on a worker thread, and `toBytes` on this one.
template <class Work, class ToBytes>
ExportJob* askAndWrite(QWidget& origin, const Document& document, const QString& title, const QString& filter,
                       Work work, ToBytes toBytes)
{
    const QString name = QString::fromStdString(document.project().name);
    const QString path =
        askFileToWrite(&origin, title, name.isEmpty() ? Text::tr("Job") : name, {filter}, document.inputFiles());
    if (path.isEmpty()) {
        return nullptr;
    }
    auto* job = new ExportJob(origin, Text::tr("The file was not saved."));
    job->run([work, project = document.project()](const Monitor& monitor) { return work(project, monitor); },
             [path, toBytes](const auto& result) {
                 writeFile(path, toBytes(result));
                 return Text::tr("Saved %1").arg(oneLine(QFileInfo(path).fileName(), 40));
             });
    return job;
}

} // namespace

ExportJob* exportSheet(QWidget& origin, const Document& document)
{
    return askAndWrite(origin, document, Text::tr("Save Set-up Sheet"), Text::tr("PDF page (*.pdf)"), sheetFor,
                       [](const Sheet& sheet) { return sheetPdf(sheet, exportPage().size); });
}

ExportJob* exportSpeedTable(QWidget& origin, const Document& document)
{
    return askAndWrite(
        origin, document, Text::tr("Save Speed Table"), Text::tr("CSV table (*.csv)"),
        [](const Project& project, const Monitor& monitor) {
            return formatCsv(speedTable(project, monitor), project.planning.units);
        },
        [](const QByteArray& csv) { return csv; });
}

} // namespace stillcut
