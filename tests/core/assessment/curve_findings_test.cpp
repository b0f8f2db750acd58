#include "core/assessment/assessor.h"
#include "core/formats/project/project_file.h"
#include "core/modal/modal_fit.h"
#include "core/planning/advice.h"
#include "core/report/findings.h"
#include "core/report/summaries.h"
#include "tests/core/formats/measurement/known_tool.h"
#include "tests/support/checks.h"
#include "tests/support/solved.h"

#include <random>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

constexpr double testCoefficient = 2e9;

double closedFormLimit(const Mode& mode)
{
    return 2 * mode.stiffness * mode.dampingRatio * (1 + mode.dampingRatio) / testCoefficient;
}

/// The rows of a file for the modes, with each value changed by `spoil`.
QByteArray curveText(const std::vector<Mode>& modes, Interval band, double step,
                     const std::function<Complex(double, Complex)>& spoil = {})
{
    QByteArray text = "Hz\tm/N\tm/N\n";
    for (int i = 0; band.low + i * step <= band.high; ++i) {
        const double frequency = band.low + i * step;
        const Complex exact = ModalFit{.modes = modes}.at(frequency);
        const Complex value = spoil ? spoil(frequency, exact) : exact;
        text += rowOf({frequency, value.real(), value.imag()});
    }
    return text;
}

/// A very light cut with the measurement, after the project has been saved and opened again.
Project lightCutWith(const Import& result)
{
    Project project = berglind();
    project.cutting = {.coefficient = testCoefficient};
    project.cutters = {{{}, result.response.value()}};
    project.operation = {1500, 0.01 * mm, 0.1 * mm};
    return parseProject(formatProject(project)).project;
}

} // namespace

class CurveFindingsTest : public QObject {
    Q_OBJECT

    static Mode randomMode(std::mt19937& random)
    {
        const auto within = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
        return {.frequency = within(200, 1500), .stiffness = within(3e6, 60e6), .dampingRatio = within(0.01, 0.06)};
    }

private slots:
    void aGoodCurveHasNoFinding_data() { addSeeds(10); }

    void aGoodCurveHasNoFinding()
    {
        QFETCH(int, seed);
        std::mt19937 random(static_cast<unsigned>(seed));
        std::normal_distribution noise(0.0, 0.01);
        const Import result =
            imported(curveText({randomMode(random), randomMode(random)}, {1, 3000}, 1,
                               [&](double, Complex h) { return h * Complex(1 + noise(random), noise(random)); }));
        QCOMPARE(result.warnings, QStringList());
        QCOMPARE(codesOf(assess(lightCutWith(result))), "");
    }

    void aBandThatMissesTheModeJudgesNothing()
    {
        for (const Interval band : {Interval{4, 500}, Interval{4, 780}, Interval{4, 816}, Interval{850, 2000}}) {
            Project project = lightCutWith(imported(curveText({knownMode}, band, 4)));
            project.uncertainty = Uncertainty::measured();
            const Assessment assessment = assess(project);
            QCOMPARE(assessment.status(), Status::Unknown);
            VERIFY_CONTAINS(codesOf(assessment), "mode_not_covered");
            QVERIFY(!assessment.chatterProbability && recommend(project).bestCuts.empty());
            const Summary summary = summarise(assessment, project, UnitSystem::Metric);
            QVERIFY(!summary.detail.contains("stable") && !summary.detail.contains("no depth"));
        }
    }

    void aSmallModeDoesNotVouchForTheRest()
    {
        const Mode frame{.frequency = 150, .stiffness = 20e6, .dampingRatio = 0.03};
        Project project = lightCutWith(imported(curveText({frame, knownMode}, {1, 400}, 1)));
        QCOMPARE(codesOf(assess(project)), "narrow_band");
        project.cutters[0].modes = {knownMode};
        QCOMPARE(codesOf(assess(project)), "");
    }

    void aSoftTipIsCaught()
    {
        // The blow lasts as long as five waves of the mode.

        std::vector<testing::Blow> parts;
        for (int i = 1; i < 30; ++i) {
            parts.push_back({0.01 + i * 2e-4, 100 * std::pow(std::sin(pi * i / 30), 2)});
        }
        const TapRecord record = tapped(knownMode, parts, 0.2);
        const Columns columns{evenlySpaced({0, 0.2 - record.step}, record.force.size()), record.force, record.response};
        const Assessment assessment = assess(lightCutWith(imported("s,N,m/s2\n" + rowsOf(columns))));
        QCOMPARE(assessment.status(), Status::Unknown);
        VERIFY_CONTAINS(describeFindings(assessment.findings, UnitSystem::Metric).join(' '), "harder tip");
    }

    void aPeakWithFewLinesKeepsItsLimit_data() { addSeeds(20); }

    void aPeakWithFewLinesKeepsItsLimit()
    {
        QFETCH(int, seed);
        std::mt19937 random(static_cast<unsigned>(seed));
        Mode mode = randomMode(random);
        // A multiple of the mains frequency must not make a true mode pass for hum.
        mode.frequency = seed % 2 == 0 ? 250 : mode.frequency;
        const double step = *mode.frequency * mode.dampingRatio * std::uniform_real_distribution(1.2, 4.0)(random);
        const Assessment assessment = assess(lightCutWith(imported(curveText({mode}, {0, 5000}, step))));
        QCOMPARE(codesOf(assessment), "too_few_lines");
        VERIFY_CLOSE(assessment.limits.robustDepth.value_or(0), closedFormLimit(mode), 0.01);
    }

    void aDelayIsCorrectedOrFound_data() { addSeeds(12); }

    void aDelayIsCorrectedOrFound()
    {
        QFETCH(int, seed);
        std::mt19937 random(static_cast<unsigned>(seed));
        const Mode mode = randomMode(random);
        const double turn = std::uniform_real_distribution(15.0, 100.0)(random) * degree * (seed % 2 == 0 ? 1 : -1);
        const double delay = turn / mode.naturalOmega();
        const QByteArray text = curveText({mode}, {2, 3 * *mode.frequency}, 1, [&](double f, Complex h) {
            return h * (seed % 3 == 0 ? -1.0 : 1.0) * std::polar(1.0, -twoPi * f * delay);
        });
        const Import result = imported(text);
        VERIFY_CONTAINS(result.warnings.join(' '), delay > 0 ? "later than" : "earlier than");
        const Assessment corrected = assess(lightCutWith(result));
        QCOMPARE(codesOf(corrected), "");
        VERIFY_CLOSE(corrected.limits.robustDepth.value_or(0), closedFormLimit(mode), 0.02);
        VERIFY_CONTAINS(codesOf(assess(lightCutWith(imported(text, {{"delay", "0"}, {"phase", "keep"}})))),
                        "channel_delay");
    }

    void aSmallLeadIsCorrectedToo()
    {
        const Import result = imported(curveText(
            {knownMode}, {2, 2400}, 2, [](double f, Complex h) { return h * std::polar(1.0, twoPi * f * 1e-5); }));
        VERIFY_CONTAINS(result.warnings.join(' '), "10 µs earlier");
    }

    void humIsNoMode()
    {
        for (const double mains : {49.9, 60.05}) {
            TapRecord record = tapped(knownMode, {{0.01, 200}}, 0.3);
            const std::vector<double> seconds = evenlySpaced({0, 0.3 - record.step}, record.force.size());
            for (std::size_t i = 0; i < seconds.size(); ++i) {
                record.response[i] +=
                    2 * std::sin(twoPi * mains * seconds[i] + 1) + std::cos(3 * twoPi * mains * seconds[i]);
            }
            const QByteArray curve = curveText({knownMode}, {2, 2400}, 2, [=](double f, Complex h) {
                return h + (f == std::round(mains) ? Complex(-3e-6, -1e-6) : 0);
            });
            for (const QByteArray& text :
                 {QByteArray("s,N,m/s2\n" + rowsOf({seconds, record.force, record.response})), curve}) {
                const Import result = imported(text);
                VERIFY_CONTAINS(result.warnings.join(' '), QString("hum at %1 Hz").arg(std::round(mains)));
                VERIFY_CLOSE(*fitModes(*result.response->table, result.response->band).modes.at(0).frequency,
                             toolFrequency, 1e-3);
                VERIFY_CLOSE(assess(lightCutWith(result)).limits.robustDepth.value_or(0), closedFormLimit(knownMode),
                             0.02);
            }
        }
    }

    void aLowModeIsNoHum()
    {
        const Mode frame{.frequency = 50, .stiffness = 5e6, .dampingRatio = 0.02};
        const TapRecord record = tapped(frame, {{0.01, 200}}, 1);
        const TapResult result = analyseTaps(record, Sensed::Acceleration);
        QVERIFY(!result.hum);
        VERIFY_CLOSE(fitModes(result.table, {10, 200}).modes.at(0).stiffness, frame.stiffness, 0.02);
    }

    void anotherSpikeOrAnOddStiffnessIsAFinding()
    {
        const QByteArray spiked =
            curveText({knownMode}, {1, 2400}, 1, [](double f, Complex h) { return h + (f == 437 ? -2e-6 : 0); });
        QCOMPARE(codesOf(assess(lightCutWith(imported(spiked)))), "spike_in_curve");
        const Assessment stiff = assess(
            lightCutWith(imported(curveText({knownMode}, {2, 2400}, 2, [](double, Complex h) { return h / 200.0; }))));
        QCOMPARE(codesOf(stiff), "unusual_stiffness");
        VERIFY_CLOSE(stiff.findings.front().value, 200 * toolStiffness, 0.05);
    }
};

STILLCUT_TEST(CurveFindingsTest)
#include "curve_findings_test.moc"
