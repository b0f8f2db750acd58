#include "tests/support/projects.h"
#include "ui/document/examples.h"
#include "ui/shell/assessment_bar.h"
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

/// From a change of the damping ratio until the first picture of the new lobe diagram is painted, in a 1366 × 768
/// window.
void editToRedraw(benchmark::State& state, const std::function<Project()>& start)
{
    MainWindow window;
    window.resize(1366, 768);
    window.document().replace(start(), {});
    window.show();
    const QList<ChartPanel*> all = window.findChildren<ChartPanel*>();
    bool isShown = false;
    const QObject listener;
    for (const ChartPanel* panel : window.findChildren<ChartPanel*>("lobes")) {
        QObject::connect(panel, &ChartPanel::chartShown, &listener, [&] { isShown = true; });
    }
    double factor = 1.02;
    while (state.KeepRunning()) {
        state.PauseTiming();
        waitFor(all);
        while (!window.findChild<AssessmentBar*>()->isCurrent()) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        factor = 1 / factor;
        isShown = false;
        state.ResumeTiming();
        window.document().editContinuously("", [&](Project& project) {
            Cutter& cutter = project.cutters[0];
            (cutter.holder ? cutter.holder->overhang : cutter.modes[0].dampingRatio) *= factor;
        });
        while (!isShown) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        QCoreApplication::sendPostedEvents();
    }
    state.counters["peak MB"] = peakMegabytes();
}
BENCHMARK_CAPTURE(editToRedraw, petrakov, [] { return example("petrakov"); })->UseRealTime();
BENCHMARK_CAPTURE(editToRedraw, tube, [] {
    Project tube = chuckedTube(2 * mm);
    tube.cutters = shaftAndShank().cutters;
    return tube;
})->UseRealTime();
BENCHMARK_CAPTURE(editToRedraw, berglind, [] { return example("berglind"); })->UseRealTime();
BENCHMARK_CAPTURE(editToRedraw, processDamping, [] { return example("process-damping"); })->UseRealTime();
BENCHMARK_CAPTURE(editToRedraw, boringBar, [] { return boringBar(6); })->UseRealTime();
BENCHMARK_CAPTURE(editToRedraw, shaftAndShank, shaftAndShank)->UseRealTime();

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
