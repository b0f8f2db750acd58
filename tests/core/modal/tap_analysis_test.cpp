#include "core/modal/trusted_band.h"
#include "tests/core/modal/curves.h"
#include "tests/core/modal/synthetic_taps.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

const Mode tappedBar{.frequency = 800, .stiffness = 5e6, .dampingRatio = 0.02};

void verifyRecovered(const TapResult& result, const Mode& mode)
{
    QVERIFY(!result.table.empty());
    const ModalFit fit = fitModes(result.table, trustedBand(result.table));
    QVERIFY(!fit.modes.empty());
    VERIFY_CLOSE(fit.modes[0].naturalFrequency(), mode.naturalFrequency(), 0.001);
    VERIFY_CLOSE(fit.modes[0].dampingRatio, mode.dampingRatio, 0.02);
    VERIFY_CLOSE(fit.modes[0].stiffness, mode.stiffness, 0.02);
}

} // namespace

class TapAnalysisTest : public QObject {
    Q_OBJECT

private slots:
    void aStopFromTheProgressCallbackEndsTheAnalysis()
    {
        std::stop_source source;
        const Monitor monitor{source.get_token(), [&](double) { source.request_stop(); }};
        const TapRecord record = tapped(tappedBar, {{0.01, 200}}, 0.5);
        QCOMPARE(errorOf([&] { return analyseTaps(record, Sensed::Acceleration, monitor); }), "cancelled");
    }

    void everySensorGivesTheSameReceptance()
    {
        for (const Sensed sensed : {Sensed::Displacement, Sensed::Velocity, Sensed::Acceleration}) {
            const TapResult result = analyseTaps(tapped(tappedBar, {{0.01, 200}}, 0.5, sensed), sensed);
            QVERIFY(result.hits == 1 && result.doubleHits == 0 && result.coherence.empty());
            QVERIFY(!result.forceClipped && !result.responseClipped);
            QVERIFY(result.highestFrequency > 2500 && result.highestFrequency < 3750);
            verifyRecovered(result, tappedBar);
        }
    }

    void theWindowLeavesNoDampingInAToolThatStillRings()
    {
        const Mode ringing{.frequency = 400, .stiffness = 5e6, .dampingRatio = 0.003};
        verifyRecovered(analyseTaps(tapped(ringing, {{0.01, 200}}, 0.25), Sensed::Acceleration), ringing);
    }

    void noisyHitsWithOffsetsAreAveraged()
    {
        TapRecord record = tapped(tappedBar, {{0.05, 200}, {0.5, 120}, {1.0, 260}, {1.4, 180}}, 1.9);
        Random random(1);
        for (std::size_t i = 0; i < record.force.size(); ++i) {
            record.force[i] += 3 + random.uniform(-0.5, 0.5);
            record.response[i] += -20 + random.uniform(-2, 2);
        }
        const TapResult result = analyseTaps(record, Sensed::Acceleration);
        QVERIFY(result.hits == 4 && result.doubleHits == 0);
        QCOMPARE(result.coherence.size(), result.table.size());
        const auto coherenceAt = [&](double frequency) {
            return result.coherence[static_cast<std::size_t>(frequency / result.table.front().frequency)];
        };
        QVERIFY(coherenceAt(800) > 0.99 && coherenceAt(20) < 0.9);
        verifyRecovered(result, tappedBar);
    }

    void aBounceBelongsToItsHit()
    {
        const TapResult result =
            analyseTaps(tapped(tappedBar, {{0.01, 200}, {0.018, 90}, {0.5, 200}}, 1), Sensed::Acceleration);
        QVERIFY(result.hits == 2 && result.doubleHits == 1);
        verifyRecovered(result, tappedBar);
    }

    void clippingIsNoticedOnEachChannel()
    {
        for (const bool force : {true, false}) {
            TapRecord record = tapped(tappedBar, {{0.01, 200}}, 0.3);
            std::vector<double>& channel = force ? record.force : record.response;
            const double ceiling = 0.7 * *std::max_element(channel.begin(), channel.end());
            for (double& value : channel) {
                value = std::clamp(value, -ceiling, ceiling);
            }
            const TapResult result = analyseTaps(record, Sensed::Acceleration);
            QVERIFY(result.forceClipped == force && result.responseClipped != force);
        }
    }

    void noiseIsNoHit()
    {
        TapRecord record{1e-4, {}, {}};
        QVERIFY(analyseTaps(record, Sensed::Velocity).table.empty());
        Random random(2);
        for (int i = 0; i < 5000; ++i) {
            record.force.push_back(random.uniform(-1, 1));
            record.response.push_back(random.uniform(-1, 1));
        }
        const TapResult result = analyseTaps(record, Sensed::Velocity);
        QVERIFY(result.hits == 0 && result.table.empty());
    }

    void aRealTapAgreesWithTheAnalyser()
    {
        REQUIRE_SAMPLES();
        const auto rows = sampleRows("tap/ubc_hammer_accel_first0p5s.txt");
        TapRecord record{rows[1][0] - rows[0][0], {}, {}};
        for (const std::array<double, 3>& row : rows) {
            record.force.push_back(row[1]);
            record.response.push_back(row[2]);
        }
        const TapResult result = analyseTaps(record, Sensed::Acceleration);
        QVERIFY(result.hits == 1 && !result.forceClipped && !result.responseClipped);
        const ModalFit fit = fitModes(result.table, trustedBand(result.table));
        QVERIFY(!fit.modes.empty());
        VERIFY_CLOSE(fit.modes[0].naturalFrequency(), 1074, 0.01);
        VERIFY_CLOSE(fit.modes[0].dampingRatio, 0.035, 0.2);
        const ReceptanceTable analyser = sampleTable("frf/ubc_tool_point1.txt");
        const double expected = leastRealPart(analyser, trustedBand(analyser));
        VERIFY_CLOSE(leastRealPart(result.table, fit.band), expected, 0.1);
        VERIFY_CLOSE(leastRealPart(fit), expected, 0.1);
        VERIFY_CLOSE(leastRealPart(fitModes(result.table, {fit.band.low, result.highestFrequency})), expected, 0.1);
    }
};

STILLCUT_TEST(TapAnalysisTest)
#include "tap_analysis_test.moc"
