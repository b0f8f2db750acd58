#include "core/modal/trusted_band.h"
#include "tests/core/modal/curves.h"
#include "tests/support/projects.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

const Mode bar{.frequency = 600, .stiffness = 5e6, .dampingRatio = 0.02};
const Mode holder{.frequency = 1500, .stiffness = 20e6, .dampingRatio = 0.04};

ReceptanceTable noisy(ReceptanceTable table, double noise, Random& random)
{
    for (ReceptancePoint& point : table) {
        point.value += Complex(random.uniform(-noise, noise), random.uniform(-noise, noise));
    }
    return table;
}

} // namespace

class ModalFitTest : public QObject {
    Q_OBJECT

private slots:
    void noisyModesAreRecovered_data() { addSeeds(24); }
    void noisyModesAreRecovered()
    {
        QFETCH(int, seed);
        Random random(static_cast<std::uint32_t>(seed));
        std::vector<Mode> modes;
        double frequency = random.uniform(150, 400);
        for (int i = 0; i <= seed % 5; ++i) {
            const double damping = random.spread(0.008, 0.06);
            const double peak = random.spread(2e-7, 1e-6);
            modes.push_back({.frequency = frequency, .stiffness = 1 / (2 * damping * peak), .dampingRatio = damping});
            frequency *= random.uniform(1.2, 1.8);
        }
        const ModalFit fit = fitModes(noisy(tabulated(modes, 1, 5000), 1e-8, random), {20, 5000});
        QCOMPARE(fit.modes.size(), modes.size());
        for (const Mode& mode : modes) {
            const auto found = std::find_if(fit.modes.begin(), fit.modes.end(), [&](const Mode& fitted) {
                return std::abs(fitted.naturalFrequency() / mode.naturalFrequency() - 1) < 0.002;
            });
            QVERIFY(found != fit.modes.end());
            VERIFY_CLOSE(found->dampingRatio, mode.dampingRatio, 0.05);
            VERIFY_CLOSE(found->stiffness, mode.stiffness, 0.05);
        }
    }

    void closeModesAreToldApart()
    {
        const Mode twin{.frequency = 625, .stiffness = 8e6, .dampingRatio = 0.025};
        const ModalFit fit = fitModes(tabulated({twin, bar}, 1, 2000), {0, 2000});
        QCOMPARE(fit.modes.size(), 2U);
        VERIFY_CLOSE(fit.modes[0].naturalFrequency(), 600, 1e-4);
        VERIFY_CLOSE(fit.modes[1].stiffness, 8e6, 0.01);
        QVERIFY(fit.error < 1e-3);
    }

    void dataWithoutAResonanceHaveNoModes()
    {
        Random random(1);
        ReceptanceTable spring;
        for (const double frequency : evenlySpaced({1, 2000}, 2000)) {
            spring.push_back({frequency, 1e-7});
        }
        const ModalFit fit = fitModes(noisy(spring, 1e-8, random), {1, 2000});
        QVERIFY(fit.modes.empty() && modesForProject(fit, {}).empty());
        VERIFY_CLOSE(fit.residualCompliance, 1e-7, 0.01);
        QVERIFY(fitModes(spring, {10, 11}).modes.empty());
        QVERIFY(fitModes(tabulated({}, 1, 100), {0, 100}).modes.empty());
    }

    void modesOutsideTheBandKeepTheirShareOfTheLimit()
    {
        const Mode above{.frequency = 9000, .stiffness = 4e6, .dampingRatio = 0.05};
        const Mode below{.frequency = 60, .stiffness = 5e4, .dampingRatio = 0.05};
        for (const Mode& outside : {above, below}) {
            const ReceptanceTable table = tabulated({bar, outside}, 1, 1200);
            const ModalFit fit = fitModes(table, {300, 1200});
            QCOMPARE(fit.modes.size(), 1U);
            QCOMPARE(modesForProject(fit, {.angle = 0.3}).size(), 2U);
            QCOMPARE(modesForProject(fit, {.angle = 0.3}).back().angle, 0.3);
            VERIFY_CLOSE(leastRealPart(fit), leastRealPart(table, fit.band), 0.01);
        }
    }

    void aModeAtTheEdgeOfTheBandHidesNoOther()
    {
        const Mode slight{.frequency = 250, .stiffness = 100e6, .dampingRatio = 0.04};
        const ModalFit fit = fitModes(tabulated({bar, holder, slight}, 1, 3000), {50, 1490});
        QCOMPARE(fit.modes.size(), 3U);
        VERIFY_CLOSE(fit.modes[2].naturalFrequency(), 250, 0.005);
        QVERIFY(fitModes(tabulated({holder}, 1, 3000), {50, 1200}).modes.empty());
    }

    void aDroppedModeComesBack()
    {
        const ReceptanceTable table = tabulated({bar, holder}, 1, 3000);
        const ModalFit one = refitModes(table, {0, 3000}, {bar});
        QVERIFY(one.modes.size() == 1 && one.error > 0.1);
        const ModalFit two = withModeAdded(table, one);
        QVERIFY(two.modes.size() == 2 && two.error < 1e-3);
        VERIFY_CLOSE(two.modes[1].naturalFrequency(), 1500, 1e-4);
    }

    void aFitCanBeStopped()
    {
        std::stop_source stop;
        stop.request_stop();
        QCOMPARE(errorOf([&] {
                     return fitModes(tabulated({bar}, 1, 2000), {0, 2000}, {stop.get_token(), {}});
                 }),
                 "cancelled");
    }

    void aMeasuredTool()
    {
        REQUIRE_SAMPLES();
        const ReceptanceTable table = sampleTable("frf/ubc_tool_point1.txt");
        const ModalFit fit = fitModes(table, trustedBand(table));
        QVERIFY(!fit.modes.empty());
        VERIFY_CLOSE(fit.modes[0].naturalFrequency(), 1072, 0.01);
        VERIFY_CLOSE(fit.modes[0].dampingRatio, 0.033, 0.2);
        VERIFY_CLOSE(leastRealPart(fit), leastRealPart(table, fit.band), 0.05);
    }

    void aCutProCurve()
    {
        REQUIRE_SAMPLES();
        const ReceptanceTable table = sampleTable("frf/cutpro_matlab_FRFX.frf");
        const ModalFit fit = fitModes(table, trustedBand(table));
        QVERIFY(fit.modes.size() >= 2);
        VERIFY_CLOSE(fit.modes[0].naturalFrequency(), 1448.53, 0.003);
        VERIFY_CLOSE(fit.modes[0].dampingRatio, 0.0165, 0.05);
        VERIFY_CLOSE(fit.modes[1].naturalFrequency(), 452.77, 0.02);
        VERIFY_CLOSE(fit.modes[1].dampingRatio, 0.1237, 0.1);
    }
};

STILLCUT_TEST(ModalFitTest)
#include "modal_fit_test.moc"
