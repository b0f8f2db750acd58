#include "ui/document/examples.h"
#include "ui/shell/main_window.h"
#include "ui/tabs/chart_panel.h"
#include "ui/tabs/time/charts/time_settings.h"

#include <QCoreApplication>
#include <QFile>

#include <benchmark/benchmark.h>

namespace stillcut::testing {
namespace {

/// The most memory that this process has held, where the system tells.
double peakMegabytes()
{
    QFile status("/proc/self/status");
    const QString text = status.open(QIODevice::ReadOnly) ? status.readAll() : QByteArray();
    return text.section("VmHWM:", 1).section("kB", 0, 0).toDouble() / 1024;
}

void waitFor(const QList<ChartPanel*>& panels)
{
    for (const ChartPanel* panel : panels) {
        while (panel->isVisible() && !panel->isCurrent()) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
    }
    QCoreApplication::sendPostedEvents();
}

/// From a change of the damping ratio until the lobe diagram is solved and painted, in a 1366 × 768 window.
void editToRedraw(benchmark::State& state, const char* name)
{
    MainWindow window;
    window.resize(1366, 768);
    window.document().replace(example(name), {});
    window.show();
    const QList<ChartPanel*> all = window.findChildren<ChartPanel*>();
    double factor = 1.02;
    while (state.KeepRunning()) {
        state.PauseTiming();
        waitFor(all);
        factor = 1 / factor;
        state.ResumeTiming();
        window.document().editContinuously(
            "", [&](Project& project) { project.cutters[0].modes[0].dampingRatio *= factor; });
        waitFor(window.findChildren<ChartPanel*>("lobes"));
    }
    state.counters["peak MB"] = peakMegabytes();
}
BENCHMARK_CAPTURE(editToRedraw, petrakov, "petrakov")->UseRealTime();
BENCHMARK_CAPTURE(editToRedraw, berglind, "berglind")->UseRealTime();
BENCHMARK_CAPTURE(editToRedraw, processDamping, "process-damping")->UseRealTime();

/// One frame of a pan across a response of almost a million samples, all in view.
void panMillionSamples(benchmark::State& state)
{
    ChartView view(ChartCanvas::Detail::Full);
    view.resize(1040, 500);
    view.show();
    const Chart chart = timeRecipe({.run = {1250, Start::Knock, true}})({[] {
                                                                            Project project = example("petrakov");
                                                                            project.operation.rpm = 1250;
                                                                            return project;
                                                                        }()},
                                                                        {});
    view.setChart(chart, chart.home());
    Viewport viewport = chart.home();
    while (state.KeepRunning()) {
        viewport.x.low = viewport.x.low == 0 ? 0.1 : 0;
        view.setViewport(viewport);
        QCoreApplication::sendPostedEvents();
    }
    state.counters["samples"] = static_cast<double>(chart.panels[0].series.back().points.size());
    state.counters["peak MB"] = peakMegabytes();
}
BENCHMARK(panMillionSamples)->UseRealTime();

} // namespace
} // namespace stillcut::testing
