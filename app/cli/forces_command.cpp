#include "app/cli/command.h"
#include "app/cli/invocation.h"
#include "core/calibration/set_up_record.h"
#include "core/formats/project/force_rows.h"
#include "core/formats/project/own_materials.h"
#include "core/formats/project/project_file.h"
#include "core/text/files.h"
#include "ui/tabs/forces/charts/force_chart.h"

#include <QDir>
#include <QFileInfo>

namespace stillcut {
namespace {

void saveFitted(const Invocation& call, const OwnMaterial& material)
{
    const QString path = call.text("save");
    if (!path.endsWith(".stillcut", Qt::CaseInsensitive)) {
        writeFile(path, formatMaterial(material));
        return;
    }
    if (!call.has("project")) {
        throw InputError(Text::tr("A copy of a project needs --project.")).within("--save");
    }
    Project project = call.project();
    chooseOwnMaterial(project, material);
    questionSetUps(project, call.project());
    writeFile(path, formatProject(project));
}

ExitCode runForces(const Invocation& call)
{
    const QString path = call.files().front();
    ForceFit fit;
    Chart chart;
    try {
        fit = fitForces(parseForceRows(readFile(path), {}), call.project());
        chart = forceChart(fit, call.units());
    } catch (const InputError& error) {
        throw error.within(QDir::toNativeSeparators(path));
    }
    const OwnMaterial material =
        ownMaterial(call.has("name") ? call.text("name") : QFileInfo(path).baseName().left(mostMaterialLetters),
                    fit.law(), fit.spread);
    call.write([&](const ChartRequest&, const Monitor&) { return chart; });
    if (call.has("save")) {
        saveFitted(call, material);
    }
    const auto ofFeed = [&](double FittedLaw::*member, Quantity quantity = Quantity::Ratio) {
        return fit.feed ? jsonNumber((*fit.feed).*member, quantity) : QJsonValue();
    };
    call.print({{"name", material.name},
                {"kc_n_per_mm2", jsonNumber(fit.cutting.constant, Quantity::Pressure)},
                {"kc_spread", jsonNumber(fit.cutting.constantSpread)},
                {"mc", jsonNumber(fit.cutting.exponent)},
                {"mc_error", jsonNumber(fit.cutting.exponentError)},
                {"kf_n_per_mm2", ofFeed(&FittedLaw::constant, Quantity::Pressure)},
                {"kf_spread", ofFeed(&FittedLaw::constantSpread)},
                {"mf", ofFeed(&FittedLaw::exponent)},
                {"mf_error", ofFeed(&FittedLaw::exponentError)},
                {"spread", jsonNumber(fit.spread)}},
               chart.statement);
    return ExitCode::Done;
}

} // namespace

Command forcesCommand()
{
    return {
        "forces",
        Text::tr("Kienzle's constants from forces or spindle power, measured at several feeds."),
        {{"project",
          Text::tr("A project with the tool that made the cuts. Without one the chip is as thick as the feed."),
          "PROJECT"},
         {"name", Text::tr("The name of the material. The default is that of the file."), "NAME"},
         {"save", Text::tr("Write the material (.json), or a copy of the project that has it (.stillcut)."), "FILE"}},
        runForces,
        1,
        {.flags = {"save"}},
        Text::tr("A table with headings such as feed_mm_per_rev, depth_mm and cutting_force_n.")};
}

} // namespace stillcut
