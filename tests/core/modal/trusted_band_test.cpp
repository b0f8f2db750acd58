#include "core/modal/trusted_band.h"
#include "core/stability/limits/limits.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

double robustLimit(const ReceptanceTable& table, Interval band)
{
    Project project = berglind();
    project.cutters = {{{}, MeasuredResponse{std::make_shared<const ReceptanceTable>(table), "", band}}};
    const RegenerativeLoop loop(project);
    return LimitSolver(loop).at({1000}).robustDepth.value();
}

} // namespace

class TrustedBandTest : public QObject {
    Q_OBJECT

private slots:
    void cleanDataAreKeptWhole()
    {
        const std::vector<Mode> lowAndHigh{{12, {}, 2e6, 0.25}, {900, {}, 20e6, 0.02}};
        QCOMPARE(trustedBand(tabulated(lowAndHigh, 0.5, 3000)), (Interval{0, 3000}));

        ReceptanceTable trimmed = tabulated(berglind().cutters[0].modes, 2, 3000);
        trimmed.erase(trimmed.begin(), trimmed.begin() + 590);
        QCOMPARE(trustedBand(trimmed), (Interval{1180, 3000}));
    }

    void integrationNoiseIsLeftOutAndEveryModeKept_data() { addSeeds(60); }
    void integrationNoiseIsLeftOutAndEveryModeKept()
    {
        QFETCH(int, seed);
        Random random(seed);
        const std::vector<Mode> modes{random.mode(), random.mode()};
        const ReceptanceTable clean = tabulated(modes, random.spread(0.25, 2), 3000);
        const double lowest = std::min(*modes[0].frequency, *modes[1].frequency);
        // Equal to the static flexibility at a tenth or so of the first resonance: part scatter, part steady drift.
        const double level = clean[0].value.real() * std::pow(lowest * random.uniform(0.05, 0.2), 2);
        const Complex drift = std::polar(random.uniform(0, 1), random.uniform(0, twoPi));
        ReceptanceTable noisy = clean;
        for (ReceptancePoint& point : noisy) {
            const Complex scatter{random.uniform(-0.5, 0.5), random.uniform(-0.5, 0.5)};
            point.value += level * (drift + scatter) / std::pow(std::max(point.frequency, 0.1), 2);
        }
        const Interval band = trustedBand(noisy);
        QVERIFY(band.low < 0.9 * lowest);
        VERIFY_CLOSE(robustLimit(noisy, band), robustLimit(clean, {0, clean.back().frequency}), 0.03);
    }

    void aTailOfPureScatterIsCut()
    {
        Random random(1);
        ReceptanceTable table = tabulated(berglind().cutters[0].modes, 1, 6000);
        for (ReceptancePoint& point : table) {
            point.value += point.frequency > 4000 ? 1e-6 * Complex{random.uniform(-1, 1), random.uniform(-1, 1)} : 0;
        }
        QVERIFY((Interval{3800, 4000}).contains(trustedBand(table).high));
    }

    void aConjugatedPhaseIsNoticed()
    {
        ReceptanceTable table = tabulated(berglind().cutters[0].modes, 1, 3000);
        QVERIFY(lagsTheForce(table, {0, 3000}));
        for (ReceptancePoint& point : table) {
            point.value = std::conj(point.value);
        }
        QVERIFY(!lagsTheForce(table, {0, 3000}));
    }
};

STILLCUT_TEST(TrustedBandTest)
#include "trusted_band_test.moc"
