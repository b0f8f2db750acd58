#include "app/cli/command.h"
#include "app/cli/invocation.h"
#include "app/cli/study_flags.h"
#include "core/assessment/assessor.h"
#include "core/report/findings.h"
#include "core/report/summaries.h"
#include "ui/tabs/time/charts/time_charts.h"

#include <QElapsedTimer>

#include <algorithm>

namespace stillcut {
namespace {

const QStringList& viewNames()
{
    static const QStringList names{"response",      "spectrum",   "compare", "convergence",
                                   "superposition", "sequential", "intro"};
    return names;
}

TimeSettings settingsOf(const Invocation& call)
{
    if (call.has("leave-cut") && call.has("stay-in-cut")) {
        throw InputError(Text::tr("Give either --leave-cut or --stay-in-cut, and not both."));
    }
    const TimeSettings usual{static_cast<TimeView>(call.choice("view", viewNames())),
                             static_cast<TimeMethod>(call.choice("method", {"rk4", "analytic"})), RunOptions()};
    TimeSettings settings = usual.following(call.project().study);
    RunOptions& run = settings.run;
    run.revolutions = call.count("revolutions", 10'000'000).value_or(run.revolutions);
    run.start = choiceOr(call, "start", run.start);
    run.mayLeaveCut = call.has("leave-cut") || (run.mayLeaveCut && !call.has("stay-in-cut"));
    run.cutter = call.count("cutter", call.project().cutters.size()).value_or(1) - 1;
    run.signal = signalKinds().at(call.choice("signal", {"displacement", "acceleration", "force", "chip"})).signal;
    run.stepsPerWave = call.number("steps", flagRange(Quantity::Ratio, {8, 10'000})).value_or(run.stepsPerWave);
    settings.simpleDelay = call.number("delay", flagRange(Quantity::Time, simpleDelays)).value_or(settings.simpleDelay);
    return settings;
}

/// Returns a row for each time, in the order asked. A row holds only its time if the run did not get that far.
Table rowsAt(const std::vector<double>& asked, const TimeResponse& response)
{
    Table table = timeTable(response);
    const std::vector<Table::Row> found = std::exchange(table.rows, {});
    for (const double time : asked) {
        const auto row =
            std::ranges::partition_point(found, [=](const Table::Row& one) { return *one.front() < time; });
        table.rows.push_back(row == found.end() ? Table::Row{time} : *row);
    }
    return table;
}

QString listing(const Table& table, UnitSystem units)
{
    QList<QStringList> rows{QStringList{Text::tr("Time")} + mapped<QStringList>(signalKinds(), &SignalKind::name)};
    for (const Table::Row& row : table.rows) {
        QStringList& cells = rows.emplace_back();
        for (std::size_t i = 0; i < row.size(); ++i) {
            cells += formatQuantity(*row[i], table.columns[i].quantity, units, 6);
        }
    }
    return alignedRows(rows);
}

ExitCode respond(const Invocation& call, TimeSettings settings)
{
    const std::vector<double> asked = call.numbers("at", flagRange(Quantity::Time, {0, 1e6}));
    std::vector<double> times = asked;
    std::ranges::sort(times);
    const ChartRequest request{call.projectAtOneSpeed(), call.units()};
    if (!times.empty()) {
        settings.run.revolutions =
            1 + static_cast<std::size_t>(times.back() / request.project.operation.speed().period());
    }
    const Monitor monitor = call.monitor();
    const TimeJob job(request, settings, monitor);

    QElapsedTimer timer;
    timer.start();
    const std::shared_ptr<const TimeResponse> run =
        times.empty() ? job.response()
                      : std::make_shared<const TimeResponse>(
                            responseBy(settings.method, job.plant, job.settings.run, times, monitor));
    const TimeResponse& response = *run;
    const double seconds = static_cast<double>(timer.nsecsElapsed()) / 1e9;

    const bool tabulates = !times.empty() || call.has("json");
    const Table table = !tabulates ? Table() : (times.empty() ? timeTable(response) : rowsAt(asked, response));
    call.write([&](const ChartRequest& forFile, const Monitor& watcher) {
        return forFile.wantsTable && !times.empty() ? Chart{.table = table} : timeRecipe(settings)(forFile, watcher);
    });

    const bool replaced = settings.method == TimeMethod::Analytic && !job.obstacle().isEmpty();
    const QString statement = times.empty() ? job.describe(response) : job.describe({.ending = response.ending});
    if (call.has("json") && (replaced || response.ending != Ending::Complete)) {
        printMessage(statement);
    }
    QJsonObject json = jsonColumns(table);
    json["method"] = settings.method == TimeMethod::Analytic && !replaced ? "analytic" : "rk4";
    json["ending"] =
        QStringList{"complete", "diverged", "lost_digits", "too_long"}.at(static_cast<int>(response.ending));
    const Assessment assessment = assess(request.project, monitor);
    json["stable"] = assessment.isFreeOfChatter();
    json["assessment"] = assessmentJson(assessment, call.units());
    json["growth_per_revolution"] = job.growth ? jsonNumber(job.growth->perRevolution) : QJsonValue();
    json["dominant_hz"] = job.growth ? jsonNumber(job.growth->frequency) : QJsonValue();
    json["left_cut"] = response.leftCut;
    json["thinned"] = response.thinned;
    json["solve_seconds"] = seconds;
    const QString summary = describeAssessedCut(assessment, request.project, call.units()) + '\n' +
                            Text::tr("In the model: %1").arg(statement);
    call.print(json, times.empty() ? summary : summary + '\n' + listing(table, call.units()));
    return ExitCode::Done;
}

ExitCode runSimulate(const Invocation& call)
{
    const TimeSettings settings = settingsOf(call);
    if (call.has("at") && (call.has("revolutions") || settings.view != TimeView::Response)) {
        throw InputError(Text::tr("--at goes with neither --revolutions nor --view."));
    }
    if (settings.view == TimeView::Response) {
        return respond(call, settings);
    }
    call.show(timeRecipe(settings),
              {{"assessment",
                assessmentJson(assess(call.projectAtOneSpeed(), call.monitor(), Chance::ForStatus), call.units())}});
    return ExitCode::Done;
}

} // namespace

Command simulateCommand()
{
    return {
        "simulate",
        Text::tr("The motion of the tool in time, and whether its vibration grows or dies."),
        {{"method", Text::tr("rk4 (the default), or analytic for the closed form of Berglind and Ziegert."), "METHOD"},
         {"revolutions", withStudyNote(Text::tr("Length of the run. The default is %1.").arg(RunOptions().revolutions)),
          "N"},
         {"at", Text::tr("Give the values at these times alone, in seconds."), "T1,T2,…"},
         {"start", withStudyNote(Text::tr("feed-in (from rest, the default) or knock.")), "START"},
         {"leave-cut", Text::tr("Let the tool leave the cut, so that chatter settles.")},
         {"stay-in-cut", Text::tr("Keep the tool in the cut, even if the project's study lets it leave.")},
         {"cutter", Text::tr("The cutter to follow. The default is the first."), "N"},
         {"signal", Text::tr("What the chart shows: displacement, acceleration, force or chip."), "SIGNAL"},
         {"steps", Text::tr("Steps of RK4 for each wave. The default is %1.").arg(RunOptions().stepsPerWave), "N"},
         {"view", Text::tr("One of: %1.").arg(viewNames().join(", ")), "VIEW"},
         {"delay", Text::tr("The delay of the view intro, in seconds."), "S"}},
        runSimulate};
}

} // namespace stillcut
