#include "app/cli/command.h"
#include "app/cli/invocation.h"
#include "app/cli/planning_flags.h"
#include "core/formats/project/project_file.h"
#include "core/report/plan_summaries.h"
#include "core/report/remedy_summaries.h"
#include "core/schema/advice_checks.h"
#include "core/schema/consistency.h"
#include "core/text/files.h"

#include <QJsonArray>

#include <array>

namespace stillcut {
namespace {

QJsonObject capacityJson(const Capacity& capacity)
{
    return {{"speed_rpm", jsonNumber(capacity.rpm)},
            {"depth_mm", jsonNumber(capacity.depth, Quantity::Length)},
            {"removal_cm3_per_min", jsonNumber(capacity.removalRate, Quantity::RemovalRate)},
            {"limited_by", codeOf(capacity.limitedBy)},
            {"carries_cut", capacity.carriesCut},
            {"chatter_probability", jsonNumber(capacity.chance)}};
}

QJsonObject remedyJson(const Remedy& remedy, const Project& project, UnitSystem units)
{
    struct Names {
        const char* change = nullptr;
        const char* value = nullptr;
        Quantity quantity = Quantity::Length;
    };
    // These are in the order of ChangeKind, and each value has the key that it has in a project.
    static constexpr std::array<Names, 13> all{{{"feed", "feed_mm_per_rev", Quantity::Feed},
                                                {"overhang", "overhang_mm"},
                                                {"stick_out", "shorter_by_mm"},
                                                {"nose_radius", "nose_radius_mm"},
                                                {"entering_angle", "entering_angle_deg", Quantity::Angle},
                                                {"tailstock"},
                                                {"split_sleeve"},
                                                {"speed_variation", "amplitude_rpm", Quantity::SpindleSpeed},
                                                {"holder_size", "size_mm"},
                                                {"steady_rest", "steady_rest_mm"},
                                                {"follow_rest", "follow_rest_mm"},
                                                {"carbide_bar"},
                                                {"damped_bar"}}};
    const SetUpChange& change = remedy.change;
    const Names& names = all.at(static_cast<std::size_t>(change.kind));
    QJsonObject json = capacityJson(remedy.capacity);
    json["change"] = names.change;
    json["text"] = describeChange(change, project, units);
    if (names.value != nullptr) {
        json[names.value] = jsonNumber(change.value, names.quantity);
    }
    if (change.period > 0) {
        json["period_s"] = change.period;
    }
    return json;
}

void writeChanged(const Invocation& call, const Remedies& remedies)
{
    if (!call.has("output")) {
        return;
    }
    if (remedies.ranked.empty()) {
        throw InputError(Text::tr("No single change would gain much.")).within("-o");
    }
    const Project project = remedied(
        call.project(), remedies.ranked[call.count("apply", remedies.ranked.size()).value_or(1) - 1].change, remedies);
    checkConsistent(project);
    for (const QString& path : call.texts("output")) {
        writeFile(path, formatProject(project));
    }
}

ExitCode runImprove(const Invocation& call)
{
    Project project = call.projectAtOneSpeed();
    project.planning.margin = call.has("margin") ? marginOf(call) : project.planning.margin;
    if (call.has("apply") && !call.has("output")) {
        throw InputError(Text::tr("Give -o with the name of the changed project.")).within("--apply");
    }
    checkFlexible(project);
    const Remedies remedies = remediesFor(project, Variations::Try, progressOnTerminal());
    writeChanged(call, remedies);

    QJsonArray changes;
    QStringList lines = describeRemedies(remedies, project, call.units());
    for (const Remedy& remedy : remedies.ranked) {
        changes.append(remedyJson(remedy, project, call.units()));
        lines.insert(changes.size(),
                     Text::tr("%1. %2: %3 (%4).")
                         .arg(QString::number(changes.size()), describeChange(remedy.change, project, call.units()),
                              describeCapacity(remedy.capacity, project, call.units()),
                              describeGain(remedy, remedies.today, project)));
    }
    call.print({{"today", capacityJson(remedies.today)}, {"changes", changes}, {"estimated", project.isEstimated()}},
               lines.join('\n'));
    return ExitCode::Done;
}

} // namespace

Command improveCommand()
{
    return {"improve",
            Text::tr("The changes to the set-up that help most, each with its gain."),
            {marginOption(), {"apply", Text::tr("The number of the change that -o writes. The default is 1."), "N"}},
            runImprove,
            0,
            {Text::tr("Write the project with one change applied (.stillcut)."), {"stillcut"}}};
}

} // namespace stillcut
