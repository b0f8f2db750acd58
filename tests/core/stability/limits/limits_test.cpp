#include "core/stability/limits/limits.h"
#include "core/stability/loop/root_count.h"
#include "tests/support/brute_force.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

SpeedLimits limitsOf(const Project& project, double rpm)
{
    const RegenerativeLoop loop(project);
    return LimitSolver(loop).at({rpm});
}

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT

private slots:
    void matchesSeparatePrograms_data()
    {
        QTest::addColumn<Project>("project");
        QTest::addColumn<double>("rpm");
        QTest::addColumn<double>("limit");
        QTest::addColumn<double>("hertz");
        QTest::addColumn<double>("robust");
        QTest::newRow("Berglind, slow") << berglind() << 60.0 << 7.67523688 << 1257.75884 << 7.67498655;
        QTest::newRow("Berglind, pocket") << berglind() << 12000.0 << 10.2727279 << 1328.89811 << 7.67498655;
        QTest::newRow("Petrakov") << petrakov() << 1600.0 << 2.98050401 << 330.261998 << 1.93559549;
        QTest::newRow("upper mode") << twoModes() << 6000.0 << 12.5777553 << 259.575732 << 7.18497688;
        QTest::newRow("lower mode") << twoModes() << 12000.0 << 9.47623963 << 151.580844 << 7.18497688;
        QTest::newRow("negative factor") << opposedModes() << 44490.0 << 5.95391138 << 885.478912 << 1.25473479;
        QTest::newRow("process damping") << withProcessDamping() << 1500.0 << 0.969376542 << 742.822994 << 0.908532052;
    }

    void matchesSeparatePrograms()
    {
        QFETCH(Project, project);
        QFETCH(double, rpm);
        QFETCH(double, limit);
        QFETCH(double, hertz);
        QFETCH(double, robust);
        const SpeedLimits limits = limitsOf(project, rpm);
        VERIFY_CLOSE(limits.limit.value().depth, limit * mm, 1e-7);
        VERIFY_CLOSE(limits.limit->frequency, hertz, 1e-7);
        VERIFY_CLOSE(limits.robustDepth.value(), robust * mm, 1e-6);
        QCOMPARE(limits.limit->lobe, static_cast<int>(hertz * 60 / rpm));
    }

    void oneModeFollowsTheTextbookAtEverySpeed_data() { addSeeds(30); }
    void oneModeFollowsTheTextbookAtEverySpeed()
    {
        QFETCH(int, seed);
        Random random(seed);
        Project project = berglind();
        const Mode mode{random.spread(5, 20'000), {}, random.spread(1e5, 1e9), random.spread(1e-4, 0.9)};
        project.cutters.front().modes = {mode};
        const double robust =
            2 * mode.stiffness * mode.dampingRatio * (1 + mode.dampingRatio) / (2000e6 * std::cos(70 * degree));
        for (const double rpm :
             {10.0, 100'000.0, random.spread(10, 1e5), random.spread(10, 1e5), random.spread(10, 1e5)}) {
            const SpeedLimits limits = limitsOf(project, rpm);
            VERIFY_CLOSE(limits.robustDepth.value(), robust, 1e-9);
            if (textbookLimit(project, rpm) < noLimitBeyond(RegenerativeLoop(project))) {
                VERIFY_CLOSE(limits.limit.value().depth, textbookLimit(project, rpm), 1e-7);
            }
        }
    }

    void agreesWithAFineScan_data() { addSeeds(25); }
    void agreesWithAFineScan()
    {
        QFETCH(int, seed);
        const Project project = Random(seed).project();
        const SpeedLimits limits = limitsOf(project, project.operation.rpm);
        const std::optional<double> scanned = scannedLimit(project, project.operation.rpm);
        if (scanned.value_or(infinity) < 0.2) {
            VERIFY_CLOSE(limits.limit.value().depth, *scanned, 1e-7);
            QVERIFY(limits.robustDepth.value() <= limits.limit->depth);
        } else {
            QVERIFY(!limits.chattersAt(0.2));
        }
    }

    void aBandEndsAtASharpPeakOfTheDeepBranch()
    {
        Project project = withProcessDamping();
        project.cutting = {2420.79e6, 1.5118 * degree, 0, 156'283.6, -0.15864};
        project.workpiece.diameter = 22.187 * mm;
        project.cutters[0].modes = {{520.03, {}, 32.218e6, 0.08495, -10.427 * degree},
                                    {1790.35, {}, 2.0905e6, 0.08223, -31.871 * degree},
                                    {71.893, {}, 2.6525e6, 0.08999, -23.929 * degree}};
        const RegenerativeLoop loop(project);
        for (const SpindleSpeed speed : {SpindleSpeed{399.066}, {458.506}, {815.143}}) {
            const double end = LimitSolver(loop).at(speed).unstable.at(0).high;
            QVERIFY(end < deepestCut && unstableRoots(loop, {speed, 0.9999 * end}) > 0);
            QCOMPARE(unstableRoots(loop, {speed, 1.0001 * end}), 0);
        }
    }

    void intervalsAgreeWithTheRootCount_data() { addSeeds(150); }
    void intervalsAgreeWithTheRootCount()
    {
        QFETCH(int, seed);
        Random random(seed);
        Project project = random.project();
        project.cutting.depthExponent = random.chance(0.3) ? random.uniform(-0.4, 0.3) : 0;
        const RegenerativeLoop loop(project);
        const SpindleSpeed speed{random.spread(30, 50'000)};
        const SpeedLimits limits = LimitSolver(loop).at(speed);
        std::vector<double> depths(12);
        std::generate(depths.begin(), depths.end(), [&] { return random.spread(0.1 * mm, deepestCut); });
        for (const Interval& unstable : limits.unstable) {
            depths.insert(depths.end(), {0.99999 * unstable.low, 1.00001 * unstable.low, 0.99999 * unstable.high,
                                         1.00001 * unstable.high});
        }
        for (const double depth : depths) {
            if (depth < deepestCut) {
                QVERIFY2(limits.chattersAt(depth) == (unstableRoots(loop, {speed, depth}) != 0),
                         qPrintable(QString::number(depth)));
            }
        }
    }

    void processDampingClosesTheLobesAndThenRemovesThem()
    {
        const SpeedLimits slow = limitsOf(withProcessDamping(), 300);
        QVERIFY(!slow.limit && !slow.robustDepth && slow.unstable.empty());

        const RegenerativeLoop loop(withProcessDamping());
        const SpeedLimits island = LimitSolver(loop).at({640});
        const Interval depths = island.unstable.at(0);
        QVERIFY(std::isfinite(depths.high));
        QCOMPARE(unstableRoots(loop, {{640}, 0.999 * depths.high}), 2);
        QCOMPARE(unstableRoots(loop, {{640}, 1.001 * depths.high}), 0);
    }

    void depthExponentRescalesTheLimit()
    {
        Project project = petrakov();
        project.cutting.depthExponent = -0.1;
        VERIFY_CLOSE(limitsOf(project, 1600).limit.value().depth, 3.36502711 * mm, 1e-7);
        // A trace of process damping takes the other route, through the scan of depths.
        project.cutting.processDamping = 1e-6;
        const SpeedLimits scanned = limitsOf(project, 1600);
        VERIFY_CLOSE(scanned.limit.value().depth, 3.36502711 * mm, 1e-7);
        VERIFY_CLOSE(scanned.limit->frequency, 330.261998, 1e-7);
        VERIFY_CLOSE(scanned.robustDepth.value(), std::pow(1.93559549, 1 / 0.9) * mm, 1e-6);
    }

    void aMeasuredCurveGivesTheLimitsOfItsMode()
    {
        for (const Project& modal : {berglind(), withProcessDamping(), petrakov()}) {
            Project measured = modal;
            const auto table = std::make_shared<const ReceptanceTable>(tabulated(modal.cutters[0].modes, 0.25, 3000));
            measured.cutters = {{{}, MeasuredResponse{table, "", {50, 3000}}}};
            for (const double rpm : {900.0, 4000.0, 12000.0}) {
                VERIFY_CLOSE(limitsOf(measured, rpm).limit.value().depth, limitsOf(modal, rpm).limit.value().depth,
                             1e-3);
            }
        }
    }

    void aModeThatTheForceCannotMoveHasNoLimit()
    {
        Project project = berglind();
        project.cutting.forceAngle = 90 * degree;
        QVERIFY(!limitsOf(project, 2000).limit);
        QCOMPARE(unstableRoots(RegenerativeLoop(project), {{2000}, deepestCut}), 0);
    }
};

STILLCUT_TEST(LimitsTest)
#include "limits_test.moc"
