#include "core/modal/estimates.h"
#include "core/simulation/floquet/floquet.h"
#include "core/simulation/growth.h"
#include "core/simulation/time_run.h"
#include "core/stability/bisection/subdivision.h"
#include "core/stability/limits/lobe_diagram.h"
#include "core/stability/loop/root_count.h"
#include "core/stability/nyquist/nyquist.h"
#include "tests/support/brute_edge.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"
#include "tests/support/simulated_growth.h"
#include "tests/support/solved.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

Project slenderBar()
{
    Project project = berglind();
    project.cutters[0].modes = {{400, {}, 5e6, 0.03, 0, MachineAxis::Radial}};
    project.operation = {1000, 1 * mm, 0.2 * mm};
    project.tool = {90 * degree, 0.8 * mm};
    return project;
}

/// Checks the intervals against the count of roots: on both sides of every boundary, and at random depths.
void verifyAgainstRootCount(const RegenerativeLoop& loop, const SpeedLimits& limits, double deepest, Random& random)
{
    std::vector<double> depths;
    for (const Interval band : limits.unstable) {
        depths.insert(depths.end(),
                      {band.low * (1 - 1e-5), band.low * (1 + 1e-5), band.high * (1 - 1e-5), band.high * (1 + 1e-5)});
    }
    for (int trial = 0; trial < 25; ++trial) {
        depths.push_back(random.spread(0.005 * mm, deepest));
    }
    for (const double depth : depths) {
        if (depth > 1.0001e-6 && depth < deepest) {
            const bool chatters = unstableRoots(loop, {limits.speed, depth}) != 0;
            QVERIFY2(chatters == limits.chattersAt(depth),
                     qPrintable(QString("%1 mm at %2 rpm").arg(depth / mm).arg(limits.speed.rpm)));
        }
    }
}

/// The largest gain of the open loop at any frequency, on a fine grid.
double peakOfOpenLoop(const RegenerativeLoop& loop, Cut cut)
{
    const auto here = loop.atDepth(cut.depth);
    const std::vector<double> omegas = loop.structure().gridFrequencies();
    double peak = 0;
    for (std::size_t i = 1; i < omegas.size(); ++i) {
        for (const double omega : evenlySpaced({omegas[i - 1], omegas[i]}, 40)) {
            const OpenLoop open = here->open(omega, here->gains(cut), 0);
            peak = std::max({peak, std::abs(open.gains[0]), std::abs(open.gains[1])});
        }
    }
    return peak;
}

} // namespace

class EdgeTest : public QObject {
    Q_OBJECT

private slots:
    void aSlenderBarChattersFromALightCutOn()
    {
        const RegenerativeLoop loop(slenderBar());
        for (const auto method : {LimitAlgorithm::Direct, LimitAlgorithm::Nyquist, LimitAlgorithm::Bisection}) {
            VERIFY_CLOSE(limitsAt(loop, {1000}, {}, method)[0].limit->depth, 0.394118 * mm, 1e-5);
        }
        QCOMPARE(unstableRoots(loop, {{1000}, 0.005 * mm}), 0);
        QCOMPARE(unstableRoots(loop, {{1000}, 3 * mm}), 2);
    }

    void aGrooveIsTheOrthogonalCut()
    {
        Project groove = withProcessDamping();
        groove.cutters[0].modes[0].angle = 25 * degree;
        const Project plain = groove;
        groove.operation.kind = OperationKind::Grooving;
        const std::vector<double> rpms = evenlySpaced({700, 9000}, 40);
        const std::vector<SpeedLimits> expected = limitsAt(RegenerativeLoop(plain), rpms);
        const std::vector<SpeedLimits> found = limitsAt(RegenerativeLoop(groove), rpms);
        for (std::size_t i = 0; i < rpms.size(); ++i) {
            VERIFY_CLOSE(found[i].limit->depth, expected[i].limit->depth, 1e-8);
            VERIFY_CLOSE(found[i].limit->frequency, expected[i].limit->frequency, 1e-8);
            VERIFY_CLOSE(*found[i].robustDepth, *expected[i].robustDepth, 1e-7);
        }
    }

    void everyLimitIsARootOfTheSummedEdge_data()
    {
        addSeeds(40);
        QTest::newRow("three gains pass 1 within one step") << 288;
        QTest::newRow("the least gain has a sharp peak") << 112;
    }
    void everyLimitIsARootOfTheSummedEdge()
    {
        QFETCH(int, seed);
        Random random(seed);
        const Project project = random.withGeometry(seed % 4 == 0 ? random.head() : random.project());
        const RegenerativeLoop loop(project);
        const SpeedLimits limits = LimitSolver(loop).upTo(20 * mm, project.operation.speed());
        verifyAgainstRootCount(loop, limits, 20 * mm, random);
        if (limits.limit && limits.limit->depth > 1.1e-6 && limits.limit->frequency > 1) {
            QVERIFY(distanceToRoot(project, {limits.speed, limits.limit->depth}, twoPi * limits.limit->frequency) <
                    1e-6);
        }
    }

    /// Two modes that the cut is about to couple give both gains a peak within one step of the grid.
    void aPairOfCrossingsBesideAnotherIsFound()
    {
        Project project = slenderBar();
        project.cutting = {
            .coefficient = 2000e6,
            .material = Kienzle{.cutting = 2200e6, .cuttingExponent = 0.14, .feed = 370e6, .feedExponent = 0.73}};
        project.cutters = {
            {.modes = {{.frequency = 500, .stiffness = 8e6, .dampingRatio = 0.02, .direction = Vector3{1, -0.25, 0.3}},
                       {.frequency = 540, .stiffness = 9e6, .dampingRatio = 0.02, .direction = Vector3{-0.3, 0, 1}}}}};
        project.operation = {.rpm = 2000, .depth = 1 * mm, .feed = 0.2 * mm};
        project.tool = {95 * degree, 0.8 * mm};
        const RegenerativeLoop loop(project);
        const std::unique_ptr<LimitMethod> method = limitMethod(loop);
        for (const double depth : evenlySpaced({2.3 * mm, 2.7 * mm}, 200)) {
            for (const double rpm : {1374.0, 2258.0}) {
                QCOMPARE(method->chatters({{rpm}, depth}, {}), unstableRoots(loop, {{rpm}, depth}) != 0);
            }
        }
    }

    void everyIntervalOfAnEstimateAgreesWithTheRootCount_data() { addSeeds(16); }
    void everyIntervalOfAnEstimateAgreesWithTheRootCount()
    {
        QFETCH(int, seed);
        Random random(seed);
        const RegenerativeLoop loop(random.estimate());
        const LimitSolver solver(loop);
        for (int i = 0; i < 3; ++i) {
            verifyAgainstRootCount(loop, solver.at({random.spread(300, 12'000)}), 30 * mm, random);
        }
    }

    void noChatterHidesBetweenTheSlices_data()
    {
        addSeeds(12);
        QTest::newRow("two resonances pass each other") << 9391;
        QTest::newRow("a young band drifts") << 9922;
    }
    void noChatterHidesBetweenTheSlices()
    {
        QFETCH(int, seed);
        Random random(seed);
        Project project = seed % 4 < 2 ? random.project() : random.head();
        project = seed % 4 == 2 ? project : random.withGeometry(project);
        if (seed % 8 >= 6) {
            project.sharedModes.clear();
            for (Cutter& cutter : project.cutters) {
                cutter.modes = random.project().cutters[0].modes;
                cutter.position.reset();
            }
        }
        const RegenerativeLoop loop(project);
        const LimitSolver solver(loop);
        for (const SpindleSpeed speed : {SpindleSpeed{599}, {635.145}, {random.spread(1000, 15'000)}}) {
            const SpeedLimits limits = solver.upTo(10 * mm, speed);
            const double deepest = limits.limit ? std::min(limits.limit->depth, 10 * mm) : 10 * mm;
            for (double depth = 0.998 * deepest; depth > 0.6 * deepest; depth /= 1.004) {
                QVERIFY2(depth < 2e-6 || unstableRoots(loop, {speed, depth}) == 0, qPrintable(QString::number(depth)));
            }
        }
    }

    // Each band is missed if the margin of Passage that names its row is set to zero.
    void theMarginsOfAPassageFindThinBands_data()
    {
        QTest::addColumn<int>("seed");
        QTest::addColumn<double>("rpm");
        QTest::addColumn<double>("depth");
        QTest::newRow("chordShare, phaseSwing or frequencySwing") << 48 << 10'450.0 << 0.2546 * mm;
        QTest::newRow("cornerSwing") << 1820 << 2264.0 << 0.2053 * mm;
        QTest::newRow("peakCornerRise with peakSmoothRise") << 240 << 2264.0 << 0.1417 * mm;
    }
    void theMarginsOfAPassageFindThinBands()
    {
        QFETCH(int, seed);
        QFETCH(double, rpm);
        QFETCH(double, depth);
        Project project = Random(seed).estimate();
        project.cutters[0].holder->dampingRatio = 0.02;
        if (project.workpiece.shaft) {
            project.workpiece.shaft->dampingRatio = 0.02;
        }
        const RegenerativeLoop loop(project);
        QVERIFY(unstableRoots(loop, {{rpm}, depth}) != 0);
        QVERIFY(LimitSolver(loop).upTo(10 * mm, {rpm}).chattersAt(depth));
    }

    void theRobustLimitIsWhereAGainFirstReachesOne_data() { addSeeds(12); }
    void theRobustLimitIsWhereAGainFirstReachesOne()
    {
        QFETCH(int, seed);
        Random random(seed);
        const Project project = seed % 2 == 0 ? random.estimate() : random.withGeometry(random.project());
        const RegenerativeLoop loop(project);
        const SpindleSpeed speed = project.operation.speed();
        const std::optional<double> robust = LimitSolver(loop).robustDepth(speed, usualCeiling);
        QCOMPARE(robust, LimitSolver(loop).upTo(usualCeiling, speed).robustDepth);
        if (robust > 1.1e-6) {
            VERIFY_CLOSE(peakOfOpenLoop(loop, {speed, *robust}), 1, 2e-3);
        }
        for (int i = 0; i < 6 && robust.value_or(1) > 1.1e-6; ++i) {
            QVERIFY(peakOfOpenLoop(loop, {speed, robust.value_or(usualCeiling) * random.spread(0.05, 0.99)}) < 1);
        }
    }

    void everyMethodGivesTheSameLimit_data() { addSeeds(10); }
    void everyMethodGivesTheSameLimit()
    {
        QFETCH(int, seed);
        Random random(seed);
        const Project project = seed % 3 == 0 ? random.estimate() : random.withGeometry(random.project());
        const RegenerativeLoop loop(project);
        const std::vector<double> rpms{std::max(2000.0, project.operation.rpm)};
        const std::optional<ChatterLimit> direct = limitsAt(loop, rpms)[0].limit;
        for (const auto method : {LimitAlgorithm::Nyquist, LimitAlgorithm::Bisection}) {
            const std::optional<ChatterLimit> other = limitsAt(loop, rpms, {}, method)[0].limit;
            VERIFY_CLOSE(std::min(other ? other->depth : 1, usualCeiling),
                         std::min(direct ? direct->depth : 1, usualCeiling), 1e-4);
        }
    }

    void simulationConfirmsTheLimit_data()
    {
        addSeeds(18);
        QTest::newRow("a root lies beside a pole") << 40;
    }
    void simulationConfirmsTheLimit()
    {
        QFETCH(int, seed);
        Random random(seed);
        Project project =
            seed % 3 == 0 ? random.estimate() : random.withGeometry(seed % 6 == 1 ? random.head() : random.project());
        project.operation.rpm = std::max(project.operation.rpm, project.isEstimated() ? 20'000.0 : 2000);
        const RegenerativeLoop loop(project);
        const SpeedLimits limits = LimitSolver(loop).upTo(20 * mm, project.operation.speed());
        const Interval first = limits.unstable.empty() ? Interval{20 * mm, 20 * mm} : limits.unstable.front();
        const double lighter = 0.85 * first.low;
        const double deeper = std::min(1.2 * first.low, first.at(0.5));
        for (const double depth : {lighter, deeper}) {
            project.operation.depth = depth;
            const Plant plant = plantOf(project);
            if (depth < 1e-6 || plant.resonances.empty()) {
                continue;
            }
            const double growth = simulatedGrowth(project, 400);
            QCOMPARE(growth > 1, limits.chattersAt(depth));
            if (growth > 0.8 && growth < 1.5) {
                VERIFY_CLOSE(dominantGrowth(plant)->perRevolution, growth, 0.01);
            }
        }
    }

    void aSteadySpeedHasTheSameLimitByFloquet()
    {
        const Project project = cutAt(boringBar(7), 3000, 0.3 * mm);
        const double limit = limitsAt(RegenerativeLoop(project), {3000})[0].limit->depth;
        VERIFY_CLOSE(*variedLimitOf(project, {WaveShape::Sine, 0, 0.1}), limit, 0.01);
    }

    void theClosedFormTakesInTheTrailingFlat()
    {
        Project project = cutAt(slenderBar(), 3000, 0.2 * mm);
        project.cutters[0].modes[0] = {
            .frequency = 400, .stiffness = 9e6, .dampingRatio = 0.03, .direction = Vector3{1, -0.3, 0.2}};
        project.cutting.processDamping = 2e4;
        const Plant plant = plantOf(project);
        const RunOptions run{.revolutions = 6, .stepsPerWave = 160};
        QVERIFY(closedFormGives(plant, run));
        const std::vector<double> times = evenlySpaced({0.003, 0.11}, 17);
        const TimeResponse exact = responseBy(TimeMethod::Analytic, plant, run, times);
        const TimeResponse stepped = responseBy(TimeMethod::Rk4, plant, run, times);
        for (std::size_t i = 0; i < times.size(); ++i) {
            VERIFY_CLOSE(stepped.samples.at(i).displacement, exact.samples.at(i).displacement, 1e-5);
            VERIFY_CLOSE(stepped.samples.at(i).chip, exact.samples.at(i).chip, 1e-5);
            VERIFY_CLOSE(stepped.samples.at(i).force, exact.samples.at(i).force, 1e-5);
        }
    }

    void theNyquistDiagramHasBothBranches()
    {
        Project project = cutAt(slenderBar(), 4000, 0.8 * mm);
        project.cutters[0].modes.push_back({430, {}, 4e6, 0.03, 0, MachineAxis::Axial});
        const RegenerativeLoop loop(project);
        const Cut cut = project.operation.cut();
        const NyquistCurve curve(loop, cut);
        for (const double omega : {2400.0, 2650.0, 2900.0}) {
            const std::shared_ptr<const RegenerativeLoop> weighted = loop.atDepth(cut.depth);
            const Complex inner = weighted->open(omega, weighted->gains(cut), 0).inner;
            const Complex product = inner * (1.0 - curve.at(omega, 0).value) * (1.0 - curve.at(omega, 1).value);
            QVERIFY(std::abs(product / edgeDeterminant(project, cut, {0, omega}) - 1.0) < 1e-6);
        }
        const NyquistTrace trace = curve.trace(1000);
        const auto passes = [](const std::vector<NyquistPoint>& stretch) {
            return stretch.front().frequency < 420 && stretch.back().frequency > 420;
        };
        QCOMPARE(std::count_if(trace.stretches.begin(), trace.stretches.end(), passes), 2);
    }

    void aMeasuredCurveActsAsItsMode()
    {
        Project measured = slenderBar();
        const auto table = std::make_shared<const ReceptanceTable>(tabulated(measured.cutters[0].modes, 0.25, 3000));
        measured.cutters = {{.measured = MeasuredResponse{table, "", {0, 3000}, 0, MachineAxis::Radial}}};
        VERIFY_CLOSE(limitsAt(RegenerativeLoop(measured), {1000})[0].limit->depth, 0.394118 * mm, 2e-3);
    }

    void aStableGapShowsAmongDenseLobes()
    {
        Project project = slenderBar();
        project.tool->enteringAngle = 95 * degree;
        project.cutters[0].modes = {
            {.frequency = 500, .stiffness = 4e6, .dampingRatio = 0.02, .direction = Vector3{1, -0.25, 0.3}}};
        project.cutting.material = steelC45;
        const RegenerativeLoop loop(project);
        const DenseLobes dense = lobeDiagram(loop, {{20, 60}, 8 * mm}).dense.at(0);
        QVERIFY(dense.floor <= dense.peak && dense.peak < dense.gapFoot && dense.gapFoot <= dense.gap.low &&
                dense.gap.low < 8 * mm);
        QCOMPARE(unstableRoots(loop, {{20}, 1.01 * dense.gap.low}), 0);
        QCOMPARE(subdivide(loop, {6000, 8000}, 3 * mm)->unstableRoots({{7000}, 0.5 * mm}),
                 unstableRoots(loop, {{7000}, 0.5 * mm}));
    }

    void twoCuttersShareAShaftInBothPlanes()
    {
        for (const double second : {180.0, 100.0}) {
            Project project = chuckedShaft(90 * mm);
            project.cutters = {{.position = 0}, {.position = second * degree}};
            const RegenerativeLoop loop(project);
            const SpeedLimits limits = LimitSolver(loop).upTo(20 * mm, {4000});
            QVERIFY(distanceToRoot(project, {limits.speed, limits.limit->depth}, twoPi * limits.limit->frequency) <
                    1e-6);
            Random random(1);
            verifyAgainstRootCount(loop, limits, 5 * mm, random);
        }
    }

    void aHeadThatFluttersWithoutRegenerationHasNoSafeDepth()
    {
        Project project = chuckedShaft(150 * mm);
        project.cutters = {{.position = 0}, {.position = 100 * degree}};
        const RegenerativeLoop loop(project);
        QCOMPARE(unstableOpenLoopPoles(loop, {{4000}, 0.01 * mm}), 2);
        QVERIFY(LimitSolver(loop).upTo(1 * mm, {4000}).chattersAt(0.01 * mm));
    }

    void eachCutterOfAHeadTakesItsShareOfTheFeed()
    {
        Project head = reith();
        head.cutting.material = {2200e6, 0.14, 370e6, 0.73};
        Project byHand = reith();
        byHand.cutting.coefficient = 0.27 * 370e6 * std::pow(0.05, -0.73);
        VERIFY_CLOSE(limitsAt(RegenerativeLoop(head), {1000})[0].limit->depth,
                     limitsAt(RegenerativeLoop(byHand), {1000})[0].limit->depth, 1e-8);
    }

    void chatterFeelsTheSlopeOfKienzlesLaw()
    {
        const CuttingLaw law = lawAt({.material = Kienzle{2200e6, 0.14, 370e6, 0.73}}, 0.2 * mm);
        VERIFY_CLOSE(law.coefficient * std::sin(law.forceAngle),
                     2200e6 * (std::pow(0.2001, 0.86) - std::pow(0.1999, 0.86)) / 0.0002, 1e-6);
        VERIFY_CLOSE(std::tan(law.forceAngle), 4, 1e-12);
        const CuttingLaw blunt = lawAt({.material = Kienzle{2200e6, 0.14, 900e6, 0.73}}, 0.2 * mm);
        VERIFY_CLOSE(blunt.coefficient * std::cos(blunt.forceAngle),
                     900e6 * (std::pow(0.2001, 0.27) - std::pow(0.1999, 0.27)) / 0.0002, 1e-6);
        VERIFY_CLOSE(lawAt({.material = Kienzle{470e6, 0.27}}, 0.1 * mm).forceAngle, 68 * degree, 1e-12);
    }
};

STILLCUT_TEST(EdgeTest)
#include "edge_test.moc"
