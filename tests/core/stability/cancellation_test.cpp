#include "core/simulation/floquet/floquet.h"
#include "core/simulation/growth.h"
#include "core/simulation/nonlinear/onset.h"
#include "core/simulation/nonlinear/sweep.h"
#include "core/stability/bisection/subdivision.h"
#include "core/stability/detuning/detuning.h"
#include "core/stability/limits/lobe_diagram.h"
#include "core/stability/linear/linear_loop.h"
#include "core/stability/loop/root_count.h"
#include "core/stability/nyquist/nyquist.h"
#include "core/stability/nyquist/nyquist_limit.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"
#include "tests/support/solved.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

/// One project for each way in which LimitSolver finds a limit.
std::vector<Project> projectsOfEverySolver()
{
    Project mapped = berglind();
    mapped.cutters[0].modes = {{400, {}, 5e6, 0.03, 0, MachineAxis::Radial}};
    mapped.tool = {90 * degree, 0.8 * mm};
    Project scanned = mapped;
    scanned.cutting.processDamping = 1e4;
    return {berglind(), withProcessDamping(), mapped, scanned, reith()};
}

Monitor stoppedMonitor()
{
    std::stop_source source;
    source.request_stop();
    return {source.get_token()};
}

} // namespace

#define VERIFY_CANCELLED(call) QCOMPARE(errorOf([&] { return call; }), "cancelled")

class CancellationTest : public QObject {
    Q_OBJECT

private slots:
    void aStopBeforehandEndsEveryQuestionToTheLoop()
    {
        const Monitor stopped = stoppedMonitor();
        for (const Project& project : projectsOfEverySolver()) {
            const RegenerativeLoop loop(project);
            const Cut cut = project.operation.cut();
            VERIFY_CANCELLED(LimitSolver(loop, stopped));
            VERIFY_CANCELLED(NyquistCurve(loop, cut, stopped));
            VERIFY_CANCELLED(unstableRoots(loop, cut, stopped));
            VERIFY_CANCELLED(unstableOpenLoopPoles(loop, cut, stopped));
            VERIFY_CANCELLED(nyquistLimit(loop, cut.speed, stopped));
            VERIFY_CANCELLED(robustLimit(project, stopped));
            VERIFY_CANCELLED(ceilingFor(loop, {6000, 8000}, cut.depth, stopped));
            VERIFY_CANCELLED(lobeDiagram(loop, {{6000, 8000}, 3 * mm}, stopped));
            VERIFY_CANCELLED(subdivide(loop, {6000, 8000}, 3 * mm, stopped));
            for (const auto method : {LimitAlgorithm::Direct, LimitAlgorithm::Nyquist, LimitAlgorithm::Bisection}) {
                VERIFY_CANCELLED(limitsAt(loop, {1000}, stopped, method));
            }
        }
    }

    void aLaterStopEndsTheSearchesOfWhatWasAlreadyBuilt()
    {
        for (const Project& project : projectsOfEverySolver()) {
            std::stop_source source;
            const Monitor monitor{source.get_token()};
            const RegenerativeLoop loop(project);
            const SpindleSpeed speed{6000};
            const LimitSolver solver(loop, monitor);
            const NyquistCurve curve(loop, {speed, 1 * mm}, monitor);
            const auto linear =
                (loop.cutters() == 1 ? singleCutterLoop : headLoop)(loop, loop.gainsPerDepth(speed), 1, monitor);
            QVERIFY(!linear->crossings(speed.period(), 0).empty());
            source.request_stop();
            VERIFY_CANCELLED(solver.at(speed));
            VERIFY_CANCELLED(solver.upTo(1, speed));
            VERIFY_CANCELLED(solver.robustDepth(speed, 1));
            VERIFY_CANCELLED(linear->crossings(speed.period(), 0));
            VERIFY_CANCELLED(curve.margins());
            VERIFY_CANCELLED(curve.trace(10));
        }
    }

    void aStopFromTheProgressCallbackEndsDetuning()
    {
        std::stop_source source;
        const Monitor monitor{source.get_token(), [&](double) { source.request_stop(); }};
        VERIFY_CANCELLED(detune(reith(), DetunedProperty::Stiffness, 20, monitor));
    }

    void aStopBeforehandEndsEverySimulation()
    {
        const Monitor stopped = stoppedMonitor();
        const Variation variation{WaveShape::Sine, 100, 1};
        VERIFY_CANCELLED(floquetOf(petrakov(), variation, 1, stopped));
        VERIFY_CANCELLED(variedLimitOf(petrakov(), variation, infinity, 1, stopped));
        VERIFY_CANCELLED(dominantGrowth(plantOf(petrakov()), stopped));
        const NonlinearModel model = *NonlinearModel::of(chandiramani());
        VERIFY_CANCELLED(criticalWidth(model, stopped));
        VERIFY_CANCELLED(usualRange(model, Swept::Width, stopped));
        VERIFY_CANCELLED(findCycle(kicked(model, 0.01 * mm), {}, stopped));
    }
};

STILLCUT_TEST(CancellationTest)
#include "cancellation_test.moc"
