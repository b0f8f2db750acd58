#include "core/formats/measurement/labels.h"
#include "core/formats/measurement/unit_symbols.h"
#include "tests/core/formats/measurement/known_tool.h"
#include "tests/support/checks.h"

using namespace stillcut;
using namespace stillcut::testing;

class UnitGrammarTest : public QObject {
    Q_OBJECT

private slots:
    void responsesHaveTheirSize_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<int>("order");
        QTest::addColumn<double>("size");
        const auto rows = [](const QString& spellings, int order, double size) {
            for (const QString& text : spellings.split('|')) {
                QTest::newRow(qPrintable(text)) << text << order << size;
            }
        };
        rows("m/N|m N-1|m·N⁻¹|mN^-1|metres per newton|s2/kg", 0, 1);
        rows("µm/N|μm / N|Âµm/N|micron/N|mm/kN|um_N|1e-6 m/N|×10⁻⁶ m/N|мкм/Н", 0, 1e-6);
        rows("um/daN|0.1 um/N|um/10N", 0, 1e-7);
        rows("in/lbf|inches/lb|in_lbf", 0, 0.0254 / pound);
        rows("mm/kgf|mm/kp", 0, 1e-3 / gravity);
        rows("m/s/N|m/Ns|m/(N·s)|s/kg|ms-1/N", 1, 1);
        rows("(m/s²)/N|m/s/s/N|m/s**2/N|m/s²N|m/Ns2|ms^-2 N^-1|(1/N)*(m/s^2)|(m/s²)(N)|1/kg|m_s2_N", 2, 1);
        rows("g/N|G/N|g's/N|g pk/N|gpk/N|g (pk)/N|g rms/N rms|g/N rms|g N^-1|[g]/[N]|dB re 1 g/N|mg/mN", 2, gravity);
        rows("mg/N|milli-g/N|g/kN", 2, gravity / 1000);
        rows("g rms/N pk", 2, gravity * std::sqrt(2));
        rows("g p-p/N peak", 2, gravity / 2);
    }

    void responsesHaveTheirSize()
    {
        QFETCH(QString, text);
        QFETCH(int, order);
        QFETCH(double, size);
        const FileUnit unit = parseUnit(plainSpelling(text)).value_or(FileUnit());
        QVERIFY(unit.kind == UnitKind::Response && !unit.isInverse);
        QCOMPARE(unit.sensed, static_cast<Sensed>(order));
        VERIFY_CLOSE(unit.motion->size / unit.force->size, size, 1e-12);
    }

    void caseTellsPrefixesApart()
    {
        QCOMPARE(parseUnit("MN/m")->force->size, 1e6);
        QVERIFY(parseUnit("MN/m")->isInverse);
        QCOMPARE(parseUnit("mN")->force->size, 1e-3);
        QCOMPARE(parseUnit("Nm")->kind, UnitKind::Other);
        QCOMPARE(parseUnit("KHZ")->size, 1e3);
    }

    void axesAndVoltsAreRead()
    {
        VERIFY_CLOSE(parseUnit("rad/sec")->size, 1 / twoPi, 1e-12);
        VERIFY_CLOSE(parseUnit("1/min")->size, 1.0 / 60, 1e-12);
        QCOMPARE(parseUnit("msec")->size, 1e-3);
        const FileUnit volts = parseUnit("mV/V").value();
        QVERIFY(volts.motion->equals({1e-3, true}) && volts.force->equals({1, true}) && !volts.sensed);
        QCOMPARE(parseUnit("mV/g")->kind, UnitKind::Other);
    }

    void labelsGiveTheirUnit()
    {
        for (const char* label :
             {"accel_g_1", "Accel (g pk)", "a/g", "Beschleunigung in g", "CH 2 [g]", "Acceleration (X) [g]", "accel_g2",
              "Accel (g, 10 mV/g)", "accelG", "Accel g spindle"}) {
            const UnitStatements units = readLabel(label, {}).units;
            QVERIFY2(units.size() == 1 && units[0].unit && units[0].unit->motion->equals({gravity}), label);
        }
        QCOMPARE(readLabel("force_in_lbf", {}).units.at(0).unit->kind, UnitKind::Force);
        QCOMPARE(readLabel("Real in mN^-1", {}).units.at(0).unit->motion->size, 1);
        for (const char* label : {"Re(G)", "Acceleration (X)", "real_part", "H1(Response,Force)", "Tool tip"}) {
            QVERIFY2(readLabel(label, {}).units.empty(), label);
        }
    }

    void whatIsNotUnderstoodIsNeverPassedOver()
    {
        for (const char* label :
             {"Real (furlong/N)", "Real (m/tonf)", "Real m/tonf", "Real (EU)", "accel_counts", "accel_foo",
              "Sensor in gee", "sensor_gee", "Real x10 (m/N)", "Real (m/N) x 10", "Real (m/N x10)", "Real 10 m/N",
              "Real (tenth m/N)", "Accel (g/10)", "Accel dg", "Real (10E-6 m/N)", "real_dm_N",
              "Magnitude in gee / sthene", "Real in gee per sthene"}) {
            const UnitStatements units = readLabel(label, {}).units;
            const auto isWhole = [](const UnitStatement& one) { return one.unit && one.unit->motion; };
            QVERIFY2(!units.empty() && std::none_of(units.begin(), units.end(), isWhole), label);
        }
    }

    void aValueInATitleIsNoUnitOfTheData()
    {
        for (const char* title : {"Tool tip, bandwidth 2 kHz", "static stiffness 20 N/um", "Stiffness (N/um): 20",
                                  "Frequency range in kHz", "Sensitivity (mV/N)", "Bar in lathe N 3"}) {
            QVERIFY2(unitsInTitle(title, {}).empty(), title);
        }
        QCOMPARE(unitsInTitle("Frequency in kHz, accelerance in g/N", {}).size(), 2U);
        QCOMPARE(unitsInTitle("H11 m/daN", {}).size() + unitsInTitle("Point 3 m/daN", {}).size(), 2U);
    }
};

STILLCUT_TEST(UnitGrammarTest)
#include "unit_grammar_test.moc"
