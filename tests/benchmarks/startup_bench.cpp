#include "ui/document/examples.h"
#include "ui/tabs/lobes/charts/lobe_chart.h"
#include "ui/widgets/chart_view.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

namespace stillcut::testing {
namespace {

/// The milliseconds from the start of a program until its window is painted, with settings of its own.
double timeToPaint(const QString& program, const QStringList& arguments, const QString& home)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("QT_PLUGIN_PATH", STILLCUT_PROBES);
    environment.insert("XDG_CONFIG_HOME", home);
    environment.insert("XDG_DATA_HOME", home);
    QProcess process;
    process.setProcessEnvironment(environment);
    QElapsedTimer clock;
    clock.start();
    process.start(program, arguments);
    const bool isPainted = process.waitForReadyRead();
    const double time = 1e-6 * static_cast<double>(clock.nsecsElapsed());
    process.waitForFinished();
    return isPainted ? time : infinity;
}

/// The milliseconds that one lobe diagram takes to compute and to paint, in a program that is running.
double timeOfDiagram(const Project& project)
{
    QElapsedTimer clock;
    clock.start();
    const Chart chart = lobeChart({.project = project, .wantsStatement = false}, {});
    ChartView view(ChartCanvas::Detail::Full);
    view.resize(1040, 500);
    view.setChart(chart, chart.home());
    benchmark::DoNotOptimize(view.grab());
    return 1e-6 * static_cast<double>(clock.nsecsElapsed());
}

double medianTime(std::vector<double> times)
{
    std::sort(times.begin(), times.end());
    return times[times.size() / 2];
}

/// The programs take turns, so that all meet the same load. The ratios are to the empty window plus one diagram.
void startUp(benchmark::State& state)
{
    const QTemporaryDir home;
    const QStringList probe{"-plugin", "paintprobe"};
    const QString file = STILLCUT_EXAMPLES "/petrakov.stillcut";
    std::map<std::string, std::vector<double>> times;
    while (state.KeepRunning()) {
        times["empty"].push_back(timeToPaint(STILLCUT_EMPTY_WINDOW, probe, home.path()));
        times["start page"].push_back(timeToPaint(STILLCUT_PROGRAM, probe, home.path()));
        times["project"].push_back(timeToPaint(STILLCUT_PROGRAM, {"-plugin", "paintprobe:chart", file}, home.path()));
        times["diagram"].push_back(timeOfDiagram(example("petrakov")));
    }
    for (const auto& [name, all] : times) {
        state.counters[name + " ms"] = medianTime(all);
    }
    const double allowed = medianTime(times["empty"]) + medianTime(times["diagram"]);
    state.counters["start page ratio"] = medianTime(times["start page"]) / allowed;
    state.counters["project ratio"] = medianTime(times["project"]) / allowed;
}
BENCHMARK(startUp)->Iterations(21)->UseRealTime();

} // namespace
} // namespace stillcut::testing
