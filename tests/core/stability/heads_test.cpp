#include "core/simulation/growth.h"
#include "core/stability/bisection/subdivision.h"
#include "core/stability/detuning/detuning.h"
#include "core/stability/limits/limits.h"
#include "core/stability/loop/root_count.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"
#include "tests/support/simulated_growth.h"
#include "tests/support/solved.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

SpeedLimits headLimitsOf(const Project& project, double rpm)
{
    const RegenerativeLoop loop(project);
    return LimitSolver(loop).at({rpm});
}

Project turret()
{
    Project project = reith();
    project.sharedModes = {{{110, {}, 40e6, 0.02}, {1, 0.6}}};
    return project;
}

Project equalCutters(Project project, std::size_t count)
{
    project.cutters.assign(count, Cutter(project.cutters.front()));
    return project;
}

} // namespace

class HeadsTest : public QObject {
    Q_OBJECT

private slots:
    void theBoundariesOfManyEqualCuttersAgreeWithTheRootCount_data() { addSeeds(12); }
    void theBoundariesOfManyEqualCuttersAgreeWithTheRootCount()
    {
        QFETCH(int, seed);
        Random random(seed);
        Project project = berglind();
        project.cutting = {.coefficient = 2000e6, .forceAngle = 30 * degree, .processDamping = 1e6};
        project.workpiece.diameter = 40 * mm;
        const double frequency = seed == 1 ? 61 : random.spread(50, 400);
        const SpindleSpeed speed{seed == 1 ? 758 : frequency * random.uniform(10, 14)};
        project.cutters.assign(4 + (seed - 1) % 3, {{{frequency, {}, 5e6, 0.01}}});
        for (std::size_t i = 0; seed % 2 == 0 && i < project.cutters.size(); ++i) {
            project.cutters[i].position =
                twoPi * (static_cast<double>(i) + random.uniform(0, 0.8)) / static_cast<double>(project.cutters.size());
        }
        const RegenerativeLoop loop(project);
        const SpeedLimits limits = LimitSolver(loop).at(speed, 0.5 * mm);
        for (int step = 0; step < 50; ++step) {
            const double depth = 0.04 * mm * std::pow(1.05, step);
            QCOMPARE(limits.chattersAt(depth), unstableRoots(loop, {speed, depth}) != 0);
        }
    }

    void publishedValuesByAllThreeMethods()
    {
        const RegenerativeLoop loop(reith());
        const std::vector<double> rpms{500, 3000, 4000};
        const std::vector<double> expected{4.77083042, 3.68409596, 10.9734934};
        for (const auto method : {LimitAlgorithm::Direct, LimitAlgorithm::Nyquist, LimitAlgorithm::Bisection}) {
            const std::vector<SpeedLimits> found = limitsAt(loop, rpms, {}, method);
            for (std::size_t i = 0; i < rpms.size(); ++i) {
                VERIFY_CLOSE(found[i].limit->depth, expected[i] * mm, 1e-6);
                VERIFY_CLOSE(*found[i].robustDepth, 3.61575207 * mm, 1e-5);
            }
        }
        VERIFY_CLOSE(headLimitsOf(turret(), 800).limit->depth, 5.25292541 * mm, 1e-7);
        VERIFY_CLOSE(headLimitsOf(turret(), 2000).limit->frequency, 151.868591, 1e-7);
        QCOMPARE(unstableRoots(loop, {{500}, 9.5 * mm}), 6);
    }

    void equalCuttersKeepTheRobustLimitOfOne()
    {
        for (std::size_t count = 1; count <= 8; ++count) {
            const SpeedLimits limits = headLimitsOf(equalCutters(reith(), count), 1700);
            VERIFY_CLOSE(*limits.robustDepth, 2 * 0.0066 * 1.0066 * 14.5e6 / 237e6, 1e-7);
            const RegenerativeLoop loop(equalCutters(reith(), count));
            QCOMPARE(unstableRoots(loop, {{1700}, 0.999 * limits.limit->depth}), 0);
            QCOMPARE(unstableRoots(loop, {{1700}, 1.001 * limits.limit->depth}), 2);
        }
    }

    void aMeasuredCutterActsAsItsMode()
    {
        Project project = reith();
        const auto table = std::make_shared<const ReceptanceTable>(tabulated(project.cutters[1].modes, 0.05, 400));
        project.cutters[1] = {{}, MeasuredResponse{table, "", {0, 400}}};
        VERIFY_CLOSE(headLimitsOf(project, 1000).limit->depth, 6.30645312 * mm, 1e-4);
    }

    void theRobustLimitOfACoupledHeadIsTheFloorOfItsLobes()
    {
        Project uneven = turret();
        uneven.cutters[1].position = 137.5 * degree;
        for (const Project& project : {turret(), uneven}) {
            double floor = infinity;
            for (const SpeedLimits& at : limitsAt(RegenerativeLoop(project), evenlySpaced({100, 140}, 300))) {
                floor = std::min(floor, at.limit->depth);
            }
            VERIFY_CLOSE(*headLimitsOf(project, 100).robustDepth, floor, 1e-3);
        }
    }

    void subdivisionCountsTheRootsOnEachSide()
    {
        const RegenerativeLoop loop(turret());
        const Subdivision subdivision = *subdivide(loop, {800, 3000}, 15 * mm);
        Random random(1);
        int compared = 0;
        for (int trial = 0; trial < 300; ++trial) {
            const Cut cut{{random.uniform(810, 2990)}, random.uniform(1, 14.5) * mm};
            const int roots = unstableRoots(loop, cut);
            if (roots == unstableRoots(loop, {cut.speed, 0.97 * cut.depth}) &&
                roots == unstableRoots(loop, {cut.speed, 1.03 * cut.depth})) {
                QCOMPARE(subdivision.unstableRoots(cut), roots);
                compared += roots > 0 ? 1 : 0;
            }
        }
        QVERIFY(compared > 100);
        QVERIFY(!subdivide(loop, {10, 40}, 15 * mm));
    }

    void theEnvelopeBendsWithProcessDamping()
    {
        const RegenerativeLoop loop(withProcessDamping());
        const Subdivision subdivision = *subdivide(loop, {1500, 6000}, 2 * mm);
        QVERIFY(subdivision.envelopes.size() > 20);
        for (const BoundaryPiece& piece : subdivision.envelopes) {
            VERIFY_CLOSE(piece.from.depth, *LimitSolver(loop).robustDepth(piece.from.speed, 1), 5e-3);
        }
    }

    void theBestRatioOfThePaper()
    {
        const Detuning study = detune(reith(), DetunedProperty::Stiffness);
        VERIFY_CLOSE(study.best.x, 0.486162639, 1e-3);
        VERIFY_CLOSE(study.best.value, 3.61576214 * mm, 1e-7);
        VERIFY_CLOSE(study.equalLimit, 0.812925063 * mm, 1e-7);
        for (const double edge : {study.tolerance.low, study.tolerance.high}) {
            VERIFY_CLOSE(robustLimit(withRatios(reith(), DetunedProperty::Stiffness, {1, edge})),
                         0.95 * study.best.value, 1e-4);
        }
    }

    void addedMassKeepsTheDamper()
    {
        const Project equal = equalCutters(reith(), 2);
        const Detuning study = detune(equal, DetunedProperty::Mass, 40);
        QVERIFY(study.best.value > 4 * study.equalLimit);
        const Mode heavy = withRatios(equal, DetunedProperty::Mass, {1, 4}).cutters[1].modes[0];
        QVERIFY(heavy.mass == 44.0 && heavy.stiffness == 14.5e6 && heavy.dampingRatio == 0.0033);
    }

    void threeCuttersDoAsWellAsAGridSearch()
    {
        const Project project = equalCutters(reith(), 3);
        double best = 0;
        for (const double second : evenlySpaced({0.1, 1}, 31)) {
            for (const double third : evenlySpaced({second, 1}, 16)) {
                best = std::max(best, robustLimit(withRatios(project, DetunedProperty::Stiffness, {1, second, third})));
            }
        }
        QVERIFY(detune(project, DetunedProperty::Stiffness, 50).best.value >= best);
    }

    void aNarrowPeakThatDriftsWithTheDepthGivesBandAfterBand()
    {
        Project project = withProcessDamping();
        project.cutting = {841e6, 45.2 * degree, 0, 3359};
        project.workpiece.diameter = 87.4 * mm;
        project.cutters = {
            {.modes = {{349.6, {}, 9.779e6, 0.0220, -50.6 * degree},
                       {1275.8, {}, 3.494e6, 0.0586, -55.0 * degree},
                       {1339.8, {}, 2.444e6, 0.0067, -20.9 * degree}}},
            {.modes = {{1084.5, {}, 9.189e6, 0.0754, 41.8 * degree}}},
            {.modes = {{516.9, {}, 31.511e6, 0.0438, -14.9 * degree}, {93.5, {}, 23.474e6, 0.0449, -3.6 * degree}}}};
        const RegenerativeLoop loop(project);
        const SpeedLimits limits = LimitSolver(loop).at({4327});
        QVERIFY(limits.boundariesBelow(16 * mm) >= 8);
        for (const double depth : evenlySpaced({9 * mm, 16 * mm}, 200)) {
            QCOMPARE(limits.chattersAt(depth), unstableRoots(loop, {{4327}, depth}) != 0);
        }
    }

    void everyMethodAgreesOnRandomHeads_data()
    {
        addSeeds(24);
        QTest::newRow("one gain hides another") << 45;
        QTest::newRow("a band opens and closes within one step") << 68;
        QTest::newRow("three crossings lie in one step") << 185;
        QTest::newRow("gains cross close behind each other") << 174;
    }
    void everyMethodAgreesOnRandomHeads()
    {
        QFETCH(int, seed);
        Project project = Random(seed).head();
        const RegenerativeLoop loop(project);
        const SpindleSpeed speed = project.operation.speed();
        const SpeedLimits limits = LimitSolver(loop).at(speed);
        const double limit = std::min(limits.limit ? limits.limit->depth : infinity, 0.3);
        for (const double share : {0.96, 1.04}) {
            project.operation.depth = share * limit;
            const bool stable = unstableRoots(loop, project.operation.cut()) == 0;
            QCOMPARE(LimitSolver(loop).at(speed, 2 * share * limit).chattersAt(share * limit), !stable);
            QVERIFY(share > 1 || stable);
            QCOMPARE(dominantGrowth(plantOf(project))->perRevolution < 1, stable);
            QCOMPARE(simulatedGrowth(project) < 1, stable);
        }
        if (limit < 0.3 && limits.limit->frequency > 0) {
            const SpeedLimits bisected = LimitSolver(loop, {}, LimitAlgorithm::Bisection).at(speed);
            VERIFY_CLOSE(bisected.limit.value_or(ChatterLimit()).depth, limit, 1e-5);
            VERIFY_CLOSE(*bisected.robustDepth, *limits.robustDepth, 1e-3);
        }
    }

    void theRobustLimitNeverLiesAboveALobe_data() { addSeeds(24); }
    void theRobustLimitNeverLiesAboveALobe()
    {
        QFETCH(int, seed);
        Random random(seed + 1000);
        const RegenerativeLoop loop(random.head());
        const LimitSolver solver(loop);
        for (int trial = 0; trial < 10; ++trial) {
            const SpindleSpeed speed{random.spread(300, 20'000)};
            const double robust = solver.robustDepth(speed, 1).value_or(1);
            QCOMPARE(unstableRoots(loop, {speed, robust * (1 - 1e-6)}), 0);
            const SpeedLimits limits = solver.at(speed);
            const double limit = limits.limit ? limits.limit->depth : 1;
            QVERIFY(std::min(robust, 1.0) <= limit * (1 + 1e-9));
            QCOMPARE(unstableRoots(loop, {speed, limit * random.uniform(0.9, 1)}), 0);
        }
    }
};

STILLCUT_TEST(HeadsTest)
#include "heads_test.moc"
