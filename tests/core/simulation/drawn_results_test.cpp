#include "core/modal/fit_depth.h"
#include "core/planning/variation_curves.h"
#include "core/simulation/cut_film.h"
#include "core/simulation/method_comparison.h"
#include "core/simulation/nonlinear/readings.h"
#include "core/simulation/sequential_curves.h"
#include "core/simulation/time_run.h"
#include "core/stability/detuning/detuned_designs.h"
#include "core/stability/limits/limits.h"
#include "core/stability/loop/oriented_response.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"
#include "tests/support/solved.h"

using namespace stillcut;
using namespace stillcut::testing;

/// Checks the values that the charts draw against formulas and against other solvers.
class DrawnResultsTest : public QObject {
    Q_OBJECT

private slots:
    void aCutThatDigsInWithoutAWaveStillMakesAFilm_data() { addSeeds(24); }
    void aCutThatDigsInWithoutAWaveStillMakesAFilm()
    {
        // A force that pulls the tool into an overdamped cut makes the rightmost root real.
        QFETCH(int, seed);
        Random random(seed);
        Project project = cutAt(berglind(), random.spread(3000, 30000), random.spread(1, 30) * mm);
        project.cutting = {.coefficient = 2000e6, .forceAngle = pi};
        project.cutters[0].modes = {{random.spread(20, 200), {}, 5e6, random.uniform(0.5, 1)}};
        const CutFilm film = cutFilmOf(plantOf(project)).value();
        QVERIFY(!film.growth || film.growth->frequency == 0 || film.growth->frequency > 1e-3);
        QVERIFY(film.opening >= 0 && film.opening < film.length());
        QVERIFY(film.samplesPerWave >= 1 && film.samplesPerWave <= 30 * film.samplesPerRevolution);
    }

    void theSwingOfADyingSine()
    {
        TimeResponse response{.step = 1e-3};
        for (int i = 0; i <= 4000; ++i) {
            const double wave = (i < 2500 ? 5 : 2) * std::sin(twoPi * i / 100);
            response.samples.push_back({i * response.step, 7 + wave, -wave});
        }
        const FinalSwing swing = finalSwingOf(response, 1).value_or(FinalSwing());
        VERIFY_CLOSE(swing.displacement, 2, 1e-12);
        QVERIFY(swing.belowStart);
        QVERIFY(!finalSwingOf({}, 1));
    }

    void halvingTheStepLeavesASixteenthOfTheError()
    {
        const MethodComparison comparison = compareMethods(plantOf(berglind()), {.revolutions = 3}, {40, 80});
        VERIFY_CLOSE(comparison.trials[0].largestDifference / comparison.trials[1].largestDifference, 16, 0.15);
    }

    void thePulsesAddUpToTheAccelerationThatRk4Finds()
    {
        Project project = berglind();
        project.operation.rpm = 12'000;
        const Plant plant = plantOf(project);
        const PulseTrain train = pulseTrainOf(plant, 3);
        // The feed-in is a ramp less the same ramp one revolution later, so each pulse counts twice.
        const std::size_t perTurn = (train.sum.samples.size() - 1) / 3;
        const std::size_t into = perTurn / 3;
        const double sum =
            train.pulses[0][perTurn + into].value - train.pulses[0][into].value + train.pulses[1][into].value;
        const TimeResponse integrated = simulateAt(plant, {.stepsPerWave = 400}, {train.pulses[1][into].x});
        VERIFY_CLOSE(sum, integrated.samples.at(0).acceleration, 1e-5);
    }

    void theSurfaceHasThePassesOfTheLimitCycle()
    {
        const std::optional<NonlinearModel> model = NonlinearModel::of(chandiramani());
        if (!model) {
            QFAIL("The example has no nonlinear model.");
        }
        const Cycle cycle = findCycle(kicked(*model, 0.25 * mm), {});
        const CutSurface surface = surfaceAfter(cycle, 2);
        VERIFY_CLOSE(surface.passes[1].back().arc, pi * model->diameter, 0.01);
        // A pass leaves the lower of its own path and the surface that the pass before it left.
        Interval left{infinity, -infinity};
        for (std::size_t i = 0; i < surface.passes[1].size(); ++i) {
            const double height = std::min(surface.passes[1][i].tool, surface.passes[0][i].surface);
            left = {std::min(left.low, height), std::max(left.high, height)};
        }
        QVERIFY(surface.roughness > cycle.amplitude);
        VERIFY_CLOSE(surface.roughness, left.width(), 0.01);
    }

    void hysteresisIgnoresSmallDifferencesAndUnsettledPoints()
    {
        constexpr CycleState cycle = CycleState::LimitCycle;
        const Sweep points{{{1, CycleState::Unsettled, 9}, {2, CycleState::Steady}, {3, cycle, 1}, {4, cycle, 5}},
                           {{4, cycle, 5.2}, {3, cycle, 4}, {2, cycle, 3}, {1, CycleState::Steady}}};
        QVERIFY(hysteresisOf(points) == (Interval{2, 3}));
        QVERIFY(!hysteresisOf({points.up, points.up}));
    }

    void theTroughOfOneModeIsWhereTheTextbookPutsIt()
    {
        const Project project = berglind();
        const Mode& mode = project.cutters[0].modes[0];
        const double zeta = mode.dampingRatio;
        const ReceptancePoint trough =
            orientedResponseOf(project, project.operation.depth, frequenciesOfInterest(project).high)
                .trough.value_or(ReceptancePoint());
        VERIFY_CLOSE(trough.frequency, mode.naturalFrequency() * std::sqrt(1 + 2 * zeta), 2e-3);
        VERIFY_CLOSE(trough.value.real(),
                     -std::cos(project.cutting.forceAngle) / (4 * mode.stiffness * zeta * (1 + zeta)), 2e-3);
    }

    void modesTwiceAsStiffAllowTwiceTheDepth()
    {
        const Mode mode{300, {}, 1e7, 0.03};
        MeasuredResponse measured{.table = std::make_shared<const ReceptanceTable>(tabulated({mode}, 1, 1000)),
                                  .band = {50, 900}};
        const ModalFit stiffer{.modes = {{300, {}, 2e7, 0.03}}};
        VERIFY_CLOSE(fitDepthRatio(measured, stiffer).value_or(0), 2, 1e-9);
        measured.band.high = 250;
        QVERIFY(!fitDepthRatio(measured, stiffer));
    }

    void designsOnOneCurveShareTheirEqualDesign()
    {
        Project moved = designAt(reith(), {.means = DetunedProperty::Stiffness, .exponents = {0, 1}}, 0.7);
        VERIFY_CLOSE(presentDesign(moved, DetunedProperty::Stiffness).x, 0.7, 1e-12);
        moved.study = {Start::Knock, 5, true, 1 * mm};
        moved.notes = "Another note";
        QVERIFY(SetUp(equalDesign(moved, DetunedProperty::Stiffness)) ==
                SetUp(equalDesign(reith(), DetunedProperty::Stiffness)));
    }

    void withoutAnAmplitudeTheVariedCurvesAreThoseOfConstantSpeed()
    {
        const Project project = petrakov();
        const Variation none{WaveShape::Sine, 0, 0.2};
        const std::vector<Evaluation> depths = usableDepthsAt(project, none, {1600, 1250});
        QCOMPARE(depths.size(), 2U);
        QCOMPARE(depths[0].x, 1250.0);
        const RegenerativeLoop loop(project);
        for (const Evaluation depth : depths) {
            VERIFY_CLOSE(depth.value, LimitSolver(loop).at({depth.x}).limit.value_or(ChatterLimit()).depth, 0.02);
        }
        const Evaluation point = variedResponseOf(project, none).varied.at(40);
        const TimeResponse plain = simulateAt(plantOf(project), {1, Start::Knock, true}, {point.x});
        VERIFY_CLOSE(point.value, plain.samples.at(0).displacement, 0.01);
    }

    void eachCanBeCancelled()
    {
        std::stop_source source;
        source.request_stop();
        const Monitor stopped{source.get_token()};
        const Plant plant = plantOf(berglind());
        QVERIFY_THROWS_EXCEPTION(Cancelled, (void)convergenceOf(plant, {}, {40, 20}, stopped));
        QVERIFY_THROWS_EXCEPTION(Cancelled, (void)pulseTrainOf(plant, 2, stopped));
        QVERIFY_THROWS_EXCEPTION(Cancelled, (void)sequentialCurvesOf(plant, 3, stopped));
        QVERIFY_THROWS_EXCEPTION(Cancelled, (void)simpleDelayCurvesOf(1, 3, stopped));
        QVERIFY_THROWS_EXCEPTION(Cancelled, (void)cutFilmOf(plant, stopped));
        QVERIFY_THROWS_EXCEPTION(Cancelled, (void)orientedResponseOf(berglind(), 1 * mm, 1000, stopped));
        QVERIFY_THROWS_EXCEPTION(Cancelled, (void)variedResponseOf(berglind(), usualVariation(berglind()), stopped));
    }
};

STILLCUT_TEST(DrawnResultsTest)
#include "drawn_results_test.moc"
