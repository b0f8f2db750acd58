#include "core/stability/limits/limits.h"
#include "core/stability/loop/root_count.h"
#include "core/stability/nyquist/nyquist.h"
#include "core/stability/nyquist/nyquist_limit.h"
#include "tests/support/brute_force.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

Complex plainNyquist(const Project& project, Cut cut, double hertz)
{
    const Complex s(0, twoPi * hertz);
    const auto parts = cuttingAndDamping(project, cut.speed.rpm, s);
    return cut.depth * parts.first / (1.0 + cut.depth * (parts.first + parts.second)) *
           std::exp(-s * cut.speed.period());
}

} // namespace

class NyquistTest : public QObject {
    Q_OBJECT

private slots:
    void countsTheRootsOfThePapersCuts()
    {
        const RegenerativeLoop tool(berglind());
        QCOMPARE(unstableRoots(tool, {{2000}, 8.4425 * mm}), 4);
        QCOMPARE(unstableRoots(tool, {{12000}, 8.4425 * mm}), 0);
        QCOMPARE(unstableRoots(tool, {{2000}, 30 * mm}), 24);
        const RegenerativeLoop lathe(petrakov());
        QVERIFY(unstableRoots(lathe, {{1250}, 2.4 * mm}) > 0);
        QVERIFY(LimitSolver(lathe).at({1250}).chattersAt(2.4 * mm));
        QCOMPARE(unstableRoots(lathe, {{1600}, 2.4 * mm}), 0);
        QVERIFY(!LimitSolver(lathe).at({1600}).chattersAt(2.4 * mm));
    }

    void marginsLieOnThePlainCurve()
    {
        for (const double rpm : {1250.0, 1600.0}) {
            const Cut cut{{rpm}, 2.4 * mm};
            const RegenerativeLoop loop(petrakov());
            const NyquistMargins margins = NyquistCurve(loop, cut).margins();
            double outermost = 0;
            double nearest = pi;
            Complex before;
            for (int i = 0; i < 100'000; ++i) {
                const Complex here = plainNyquist(petrakov(), cut, 280 + i * 0.001);
                outermost = before.imag() * here.imag() < 0 ? std::max(outermost, here.real()) : outermost;
                nearest = (std::abs(before) < 1) != (std::abs(here) < 1) ? std::min(nearest, std::abs(std::arg(here)))
                                                                         : nearest;
                before = here;
            }
            VERIFY_CLOSE(margins.gainMargin().value(), 1 / outermost, 1e-4);
            VERIFY_CLOSE(margins.phaseMargin().value(), nearest, 2e-3);
            QCOMPARE(*margins.gainMargin() > 1, unstableRoots(loop, cut) == 0);
        }
    }

    void marginsVanishAtTheLimitAndPhaseIsFreeBelowTheRobustOne()
    {
        const RegenerativeLoop loop(petrakov());
        const NyquistMargins atLimit = NyquistCurve(loop, {{1600}, 2.98050401 * mm}).margins();
        VERIFY_CLOSE(atLimit.gainMargin().value(), 1, 1e-7);
        QVERIFY(atLimit.phaseMargin().value() < 1e-6);
        QVERIFY(!NyquistCurve(loop, {{1600}, 1.9355 * mm}).margins().phaseMargin());
        QVERIFY(NyquistCurve(loop, {{1600}, 1.9357 * mm}).margins().phaseMargin());
    }

    void chipLagMakesTheOpenLoopUnstableWhereRouthSaysSo()
    {
        // (1 + T s)(m s² + c s + k) + K b is stable while (m + T c)(c + T k) > T m (k + K b).
        const Mode mode = petrakov().cutters[0].modes[0];
        const double m = mode.modalMass();
        const double c = 2 * mode.dampingRatio * m * mode.naturalOmega();
        const double depth = ((m + 0.001 * c) * (c + 0.001 * mode.stiffness) / (0.001 * m) - mode.stiffness) / 130e6;
        const RegenerativeLoop loop(petrakov());
        QCOMPARE(unstableOpenLoopPoles(loop, {{1600}, 0.999 * depth}), 0);
        QCOMPARE(unstableOpenLoopPoles(loop, {{1600}, 1.001 * depth}), 2);
    }

    void depthCorrectionFindsTheExactLimit_data() { addSeeds(60); }
    void depthCorrectionFindsTheExactLimit()
    {
        QFETCH(int, seed);
        Random random(seed);
        Project project = random.project();
        project.cutting.depthExponent = random.chance(0.3) ? random.uniform(-0.3, 0.2) : 0;
        const RegenerativeLoop loop(project);
        const auto exact = LimitSolver(loop).at(project.operation.speed()).limit;
        const auto found = nyquistLimit(loop, project.operation.speed());
        if (exact && exact->depth < deepestCut) {
            VERIFY_CLOSE(found.value().depth, exact->depth, 1e-6);
            VERIFY_CLOSE(found->frequency, exact->frequency, 1e-5);
        } else {
            QVERIFY(!found || found->depth >= deepestCut);
        }
    }

    void traceKeepsTheOuterLoopsOfASlowCut()
    {
        const Cut cut{{10}, 7 * mm};
        const RegenerativeLoop loop(berglind());
        const NyquistCurve curve(loop, cut);
        const NyquistTrace trace = curve.trace(60);
        double radius = 0;
        std::size_t count = 0;
        for (const auto& stretch : trace.stretches) {
            count += stretch.size();
            for (const NyquistPoint& point : stretch) {
                QVERIFY(std::abs(point.value - plainNyquist(berglind(), cut, point.frequency)) < 1e-8);
                radius = std::max(radius, std::abs(point.value));
            }
        }
        QVERIFY(count < 6000);
        VERIFY_CLOSE(radius, std::abs(curve.phaseCrossover().value().value), 1e-4);
        QVERIFY(trace.omittedRadius > 0);
    }
};

STILLCUT_TEST(NyquistTest)
#include "nyquist_test.moc"
