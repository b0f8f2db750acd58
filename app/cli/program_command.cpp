#include "app/cli/caution_flags.h"
#include "app/cli/command.h"
#include "app/cli/invocation.h"
#include "core/assessment/load.h"
#include "core/report/speed_table.h"
#include "core/report/summaries.h"
#include "core/text/files.h"
#include "ui/tabs/recommendation/charts/sheet_pdf.h"

#include <QFileInfo>
#include <QJsonArray>

namespace stillcut {
namespace {

bool endsIn(const QString& path, const QString& ending)
{
    return QFileInfo(path).suffix().toLower() == ending;
}

/// The files of the flag, and those of `-o` with the same ending.
QStringList filesOf(const Invocation& call, const QString& flag, const QString& ending)
{
    QStringList paths = call.texts(flag);
    if (!std::all_of(paths.begin(), paths.end(), [&](const QString& path) { return endsIn(path, ending); })) {
        throw InputError(Text::tr("The name must end in .%1.").arg(ending)).within("--" + flag);
    }
    for (const QString& path : call.texts("output")) {
        if (endsIn(path, ending)) {
            paths += path;
        } else if (!endsIn(path, "pdf") && !endsIn(path, "csv")) {
            throw InputError(Text::tr("The name must end in .pdf for the sheet or .csv for the table."))
                .within("--output");
        }
    }
    return paths;
}

void writeEach(const QStringList& paths, const std::function<QByteArray()>& content)
{
    const QByteArray bytes = paths.isEmpty() ? QByteArray() : content();
    for (const QString& path : paths) {
        writeFile(path, bytes);
    }
}

ExitCode runProgram(const Invocation& call)
{
    const Project& project = call.projectAtOneSpeed();
    const QStringList dialects{"fanuc", "haas", "siemens", "linuxcnc"};
    const qsizetype dialect = call.choice("dialect", dialects);
    const GcodeStyle style{static_cast<Dialect>(dialect),
                           call.has("surface-speed") ? SpeedMode::ConstantSurfaceSpeed : SpeedMode::ConstantRpm,
                           call.units()};
    const Caution caution = cautionOf(call);
    const QStringList sheets = filesOf(call, "sheet", "pdf");
    const QStringList tables = filesOf(call, "table", "csv");

    if (const double rpm = project.operation.rpm; !isAllowed(project, rpm)) {
        printMessage(Text::tr("%1 is not a speed that the machine and the insert allow.").arg(formatRpm(rpm)));
    }
    const Gcode code = gcodeFor(project, style, progressOnTerminal());
    writeEach(sheets,
              [&] { return sheetPdf(sheetFor(project, caution, style, progressOnTerminal()), call.page().size); });
    writeEach(tables,
              [&] { return formatCsv(speedTable(project, caution, style.units, progressOnTerminal()), style.units); });
    call.print({{"dialect", dialects[dialect]},
                {"blocks", QJsonArray::fromStringList(code.blocks)},
                {"speed_rpm", jsonNumber(code.operation.rpm)},
                {"cap_rpm", jsonNumber(code.capRpm)},
                {"depth_mm", jsonNumber(code.operation.depth, Quantity::Length)},
                {"feed_mm_per_rev", jsonNumber(code.operation.feed, Quantity::Feed)},
                {"estimated", project.isEstimated()},
                {"stable", !code.chatters && !code.ruledOut}},
               code.blocks.join('\n'));
    return ExitCode::Done;
}

} // namespace

Command programCommand()
{
    return {"program",
            Text::tr("Spindle and feed blocks for the cut, its set-up sheet and a table of safe depths."),
            cautionOptions() +
                QList<QCommandLineOption>{
                    {"dialect", Text::tr("fanuc (the default), haas, siemens or linuxcnc."), "CONTROL"},
                    {"surface-speed", Text::tr("Constant surface speed with a cap, in place of constant rpm.")},
                    {"sheet", Text::tr("Write the set-up sheet. So does -o FILE.pdf."), "FILE.pdf"},
                    {"table", Text::tr("Write the safe depth at each speed. So does -o FILE.csv."), "FILE.csv"}},
            runProgram,
            0,
            {Text::tr("Write the sheet (.pdf) or the table (.csv)."), {"pdf", "csv"}, {"sheet", "table"}, false}};
}

} // namespace stillcut
