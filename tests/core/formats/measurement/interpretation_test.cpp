#include "core/formats/measurement/measurement_file.h"
#include "tests/core/formats/measurement/written_files.h"
#include "tests/support/checks.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

using Cells = std::vector<double>;

Import interpret(const QByteArray& text, const ImportAnswers& answers = {})
{
    return interpretMeasurement({parseMeasurement(text, "file")}, answers);
}

/// The largest relative error around the resonance.
double misfit(const Import& result)
{
    double worst = result.response ? 0 : 1;
    for (int frequency = 600; result.response && frequency <= 1000; frequency += 20) {
        worst = std::max(worst, std::abs(result.response->at(frequency) / toolReceptance(frequency) - 1.0));
    }
    return worst;
}

QByteArray parts(const QByteArray& header, const std::function<Complex(double, Complex)>& stored)
{
    return responseTable(header, [&](double f, Complex h) {
        return Cells{f, stored(f, h).real(), stored(f, h).imag()};
    });
}

Complex accelerance(double frequency, Complex receptance)
{
    return -std::pow(twoPi * frequency, 2) * receptance;
}

} // namespace

class InterpretationTest : public QObject {
    Q_OBJECT

private slots:
    void labelledTablesGiveTheSameReceptance_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::newRow("unit row") << parts(
            "Tap 3\nFrequency\tReal\tImaginary\nHz\tg/lbf\tg/lbf\n",
            [](double f, Complex h) { return accelerance(f, h) * 4.4482216152605 / 9.80665; });
        QTest::newRow("mobility") << parts("f [Hz]\tRe [(mm/s)/N]\tIm [(mm/s)/N]\n",
                                           [](double f, Complex h) { return h * Complex(0, 1e3 * twoPi * f); });
        QTest::newRow("unit in the title") << parts("Accelerance in m/s^2/N\n", accelerance);
        QTest::newRow("keys") << parts("frequency_hz\treal_um_per_n\timaginary_um_per_n\n",
                                       [](double, Complex h) { return 1e6 * h; });
        QTest::newRow("other order") << responseTable("No\tImag (m/N)\tCoherence\tReal (m/N)\tFrequency (kHz)\n",
                                                      [](double f, Complex h) {
                                                          return Cells{f / 4, h.imag(), 1, h.real(), f / 1000};
                                                      });
        QTest::newRow("degrees") << responseTable("Hz\tMagnitude (mm/N)\tPhase\n", [](double f, Complex h) {
            return Cells{f, 1e3 * std::abs(h), std::arg(h) * 180 / pi};
        });
        QTest::newRow("decibels") << responseTable("rad/s\tdB re 1 m/N\tPhase (rad)\n", [](double f, Complex h) {
            return Cells{twoPi * f, 20 * std::log10(std::abs(h)), std::arg(h)};
        });
    }

    void labelledTablesGiveTheSameReceptance()
    {
        QFETCH(QByteArray, text);
        const Import result = interpret(text);
        QCOMPARE(result.problem, "");
        QCOMPARE(result.warnings, QStringList());
        QVERIFY(misfit(result) < 1e-8);
    }

    void signAndPhaseAreCorrectedAloud()
    {
        for (const int fault : {1, 2, 3}) {
            const bool reversed = fault != 2;
            const bool conjugated = fault != 1;
            const Import result = interpret(parts(
                "", [&](double, Complex h) { return (conjugated ? std::conj(h) : h) * (reversed ? -1.0 : 1.0); }));
            QVERIFY(misfit(result) < 1e-8);
            QCOMPARE(result.warnings.join(' ').contains("reversed"), reversed);
            QCOMPARE(result.warnings.join(' ').contains("conjugated"), conjugated);
        }
    }

    void aTransferResponseIsCaught()
    {
        const QByteArray text = parts("", [](double f, Complex h) { return h - 0.5 * toolReceptance(f / 1.7); });
        VERIFY_CONTAINS(interpret(text).problem, "driving point");
        VERIFY_CONTAINS(interpret(text, {{"phase", "keep"}}).warnings.join(' '), "driving point");
    }

    void answersSettleWhatIsOpen()
    {
        const QByteArray bare = parts("", accelerance);
        QCOMPARE(interpret(bare).problemFlag, "quantity");
        QVERIFY(misfit(interpret(bare, {{"quantity", "acceleration"}})) < 1e-8);
        QCOMPARE(interpret(bare, {{"quantity", "jerk"}}).problemFlag, "quantity");

        const QByteArray two = responseTable("Hz\tRe X\tIm X\tRe Y\tIm Y\n", [](double f, Complex h) {
            return Cells{f, 2 * h.real(), 2 * h.imag(), h.real(), h.imag()};
        });
        const Import open = interpret(two);
        QCOMPARE(open.problemFlag, "record");
        QCOMPARE(open.questions.back().keys, (QStringList{"1", "2"}));
        QVERIFY(misfit(interpret(two, {{"record", "2"}})) < 1e-8);
    }

    void tapsInOneFile()
    {
        const QByteArray bare = tapTable("", [](double t, double f, double a) { return Cells{t, f, a}; });
        QCOMPARE(interpret(bare).problemFlag, "quantity");
        QVERIFY(misfit(interpret(bare, {{"quantity", "acceleration"}})) < 0.02);
        QVERIFY(misfit(interpret(tapTable("Time (ms)\tTip (g)\tHammer (kN)\n", [](double t, double f, double a) {
                    return Cells{1e3 * t, a / 9.80665, f / 1e3};
                }))) < 0.02);
    }

    void tapsInVoltsAndTwoFiles()
    {
        const MeasurementFiles files{parseMeasurement(tapTable("s\tAcceleration (V)\n",
                                                               [](double t, double, double a) {
                                                                   return Cells{t, 0.01 * a / 9.80665};
                                                               }),
                                                      "a"),
                                     parseMeasurement(tapTable("s\tForce (mV)\n",
                                                               [](double t, double f, double) {
                                                                   return Cells{t, 2.25 * f};
                                                               }),
                                                      "f")};
        QCOMPARE(interpretMeasurement(files, {}).problemFlag, "sensitivity");
        QCOMPARE(interpretMeasurement(files, {{"sensitivity", "10"}}).problemFlag, "force-sensitivity");
        const Import result = interpretMeasurement(files, {{"sensitivity", "10"}, {"force-sensitivity", "2.25"}});
        QVERIFY(misfit(result) < 0.02);
        for (const ImportQuestion& question : result.questions) {
            QVERIFY(importFlags().contains(question.flag));
        }
    }
};

STILLCUT_TEST(InterpretationTest)
#include "interpretation_test.moc"
