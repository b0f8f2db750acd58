#include "app/cli/command.h"
#include "app/cli/import_flags.h"
#include "core/formats/project/project_file.h"
#include "core/formats/recording/listening.h"
#include "core/report/knock_summaries.h"
#include "core/text/files.h"
#include "ui/tabs/knock/charts/ring_chart.h"

#include <QDir>
#include <QJsonArray>

namespace stillcut {
namespace {

QStringList projectOutputsOf(const Invocation& call)
{
    QStringList paths = call.texts("output");
    paths.removeIf([](const QString& path) { return !path.endsWith(".stillcut", Qt::CaseInsensitive); });
    return paths;
}

/// The part that the flags name, or the only one that the project knows by its dimensions.
KnockPlace knockedPlaceOf(const Invocation& call)
{
    const Project& project = call.project();
    const std::optional<std::size_t> cutter = call.count("cutter", project.cutters.size());
    const bool isWorkpiece = call.choice("on", {"tool", "workpiece"}) == 1;
    std::vector<KnockPlace> places = knockPlacesOf(project);
    std::erase_if(places, [&](KnockPlace place) {
        return (call.has("on") && isWorkpiece == place.cutter.has_value()) || (cutter && place.cutter != *cutter - 1);
    });
    if (places.empty()) {
        throw InputError(
            Text::tr("A knock gives no mass, so the project needs the dimensions of the part: a \"holder\" "
                     "for the tool, or a \"shaft\" for the workpiece."));
    }
    if (places.size() > 1) {
        throw InputError(places.back().cutter
                             ? Text::tr("Say with --cutter which tool was knocked on.")
                             : Text::tr("Say with --on whether the tool or the workpiece was knocked on."));
    }
    return places.front();
}

ExitCode runKnock(const Invocation& call)
{
    if (!call.has("project") &&
        (call.has("on") || call.has("cutter") || call.has("ring") || !projectOutputsOf(call).isEmpty())) {
        throw InputError(Text::tr("Give the project to which the knock belongs with --project."));
    }
    const std::optional<KnockPlace> place = call.has("project") ? std::optional(knockedPlaceOf(call)) : std::nullopt;
    const std::optional<double> named = call.number("ring", parameterOf<Knock>("frequency_hz"));
    const RecordingSource source = recordingSourceOf(call);
    const KnockRecording recording = listenForKnocks(source, call.monitor());
    reportImport(recording.log, source.answers);
    const KnockHearing& hearing = recording.hearing;
    const KnockedProject knocked = place ? knockedProject(call.project(), *place, hearing, named, call.monitor())
                                         : KnockedProject{loudestRing(hearing)};
    if (const KnockDoubt doubt = knocked.choice.doubt; doubt != KnockDoubt::None) {
        const bool mayName = doubt == KnockDoubt::TwoRings || (doubt == KnockDoubt::NoneNear && !named);
        throw InputError(
            describeDoubt(knocked.choice, knocked.expected) +
            (mayName ? ' ' + Text::tr("If you are sure which ring is the part's, name it with --ring.") : QString()))
            .within(QDir::toNativeSeparators(source.path));
    }
    const Ring& own = *knocked.choice.ring;
    call.write([&](const ChartRequest& request, const Monitor&) { return ringChart(*recording.clip, own, request); });
    for (const QString& path : projectOutputsOf(call)) {
        writeFile(path, formatProject(*knocked.project));
    }

    QStringList lines = place ? describeKnock(knocked, *place, call.units()) : QStringList();
    lines += Text::tr("Knocks heard: %1.").arg(hearing.knocks);
    QJsonArray rings;
    for (const Ring& ring : hearing.rings) {
        if (doubtAbout(ring, hearing) == KnockDoubt::None) {
            rings.append(QJsonObject{{"frequency_hz", jsonNumber(ring.frequency)},
                                     {"damping_ratio", jsonNumber(ring.dampingRatio)},
                                     {"damping_spread", jsonNumber(ring.dampingSpread)},
                                     {"level", jsonNumber(ring.level)},
                                     {"knocks", static_cast<int>(ring.agreeing)}});
            lines += place ? QStringList() : QStringList{describeRing(ring.frequency, ring.dampingRatio)};
        }
    }
    const QStringList warnings = describeRecordingOf(own, hearing);
    QJsonObject json{{"knocks", static_cast<int>(hearing.knocks)},
                     {"rings", rings},
                     {"warnings", QJsonArray::fromStringList(warnings)}};
    if (place) {
        json["frequency_hz"] = jsonNumber(knocked.ring.frequency);
        json["damping_ratio"] = jsonNumber(knocked.ring.dampingRatio);
        json["damping_spread"] = jsonNumber(knocked.ring.dampingSpread);
        json["stiffness_n_per_um"] = jsonNumber(knocked.stiffness, Quantity::Stiffness);
        json["support_factor"] = knocked.fit.isOfWall ? QJsonValue() : jsonNumber(knocked.fit.supports);
    }
    call.print(json, (lines + warnings).join('\n'));
    return ExitCode::Done;
}

} // namespace

Command knockCommand()
{
    const QList<QCommandLineOption> options{
        {"project", Text::tr("A project with the dimensions of the part, which is then fitted to its ring."),
         "PROJECT"},
        {"on", Text::tr("The part that was knocked on: tool or workpiece."), "PART"},
        {"cutter", Text::tr("The cutter of a head that was knocked on, from 1."), "N"},
        {"ring", Text::tr("The frequency of the part's own ring, where that cannot be told."), "HZ"}};
    return {"knock",
            Text::tr("The frequency and the damping of a tool or a workpiece, from a recording of knocks on it."),
            options + recordingOptions(),
            runKnock,
            1,
            {Text::tr("Write the project with the knock (.stillcut), the ring (.pdf, .svg, .png) or its data (.csv)."),
             Outputs().endings + QStringList{"stillcut"}},
            Text::tr("A recording: sound, video, MATLAB file or table.")};
}

} // namespace stillcut
