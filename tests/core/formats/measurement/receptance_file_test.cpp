#include "core/formats/measurement/measurement_file.h"
#include "core/formats/measurement/receptance_file.h"
#include "core/stability/limits/limits.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

using namespace stillcut;
using namespace stillcut::testing;

class ReceptanceFileTest : public QObject {
    Q_OBJECT

private slots:
    void ordinaryFilesReadLikeACleanOne_data()
    {
        QTest::addColumn<QByteArray>("text");
        const auto row = [](const char* name, const char* text) { QTest::newRow(name) << QByteArray(text); };
        row("tabs", "100\t2.5e-007\t-1e-008\n200.5\t-1e-007\t-3e-007");
        row("commas", "Hz,Real,Imag\r\n100, 2.5e-7, -1e-8\r\n\r\n200.5, -1e-7, -3e-7\r\n,,\r\n");
        row("empty columns", ";Hz;;Re mm/N;Im mm/N\n;100;;2.5e-4;-1e-5\n;200.5;;-1e-4;-3e-4\n");
        row("bare commas", "100,2.5e-7,-1e-8\n200.5,-1e-7,-3e-7\n");
        row("decimal commas", "Messung 3\nf;Re;Im\n100;2,5E-07;-1E-08;\n200,5;-1E-07;-3E-07;\n");
        row("spaces and decimal commas", "  100   2,5D-07  -1D-08\n  200,5  -1D-07  -3D-07\n");
        row("quoted", "\"100\",\"2,5e-7\",\"-1e-8\"\n\"200,5\",\"-1e-7\",\"-3e-7\"\n");
        row("labels after the first row", "100\t2.5e-7\t-1e-8\tFrequency\tReal [m/N]\n200.5\t-1e-7\t-3e-7\t\t\n");
        row("microns, Windows", "Hz\tRe (\xB5m/N)\tIm (\xB5m/N)\n100\t+0.25\t-0.01\n# note\n200.5\t-0.1\t-0.3\n");
    }

    void ordinaryFilesReadLikeACleanOne()
    {
        QFETCH(QByteArray, text);
        const ImportedResponse imported = importReceptance(parseMeasurement(text, "tap.txt"));
        const ReceptanceTable& table = *imported.response.table;
        QCOMPARE(table.size(), 2U);
        QCOMPARE(table[1].frequency, 200.5);
        VERIFY_CLOSE(table[0].value.real(), 2.5e-7, 1e-14);
        VERIFY_CLOSE(table[1].value.imag(), -3e-7, 1e-14);
        VERIFY_CONTAINS(imported.assumptions.join(' '), "m/N");
    }

    void whatWouldMisleadIsRefused_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* text, const char* message) {
            QTest::newRow(message) << QByteArray(text) << QString(message);
        };
        row("", "No table was found");
        row("1 2e-7 -1e-8\n2 2e-7 x\n3 2e-7 -1e-8\n", "line 2: Expected 3 numbers");
        row("1,2e-7,-1e-8\n2,2e-7,-1e-8\n1,003,2e-7,-1e-8\n", "line 3: Expected 3 numbers");
        row("1 2e-7 -1e-8\n\n2 nan nan\n", "values are missing, the first at line 3");
        row("2 2e-7 -1e-8\n1 2e-7 -1e-8\n", "line 2: The frequencies must rise");
        row("1 2e-7 -1e-8 1\n2 2e-7 -1e-8 1\n", "has 4 columns");
        row("0 1 -1\n0.001 2 -1\n", "too few for a tap test");
        row("Hz Magnitude Phase\n1 2e-7 -1e-4\n2 2e-7 -1e-4\n", "Set \"form\" to one of");
        row("1 2e-7 -10\n2 2e-7 -90\n", "may hold magnitude and phase");
        row("Hz Re(Pa/N) Im(Pa/N)\n1 2e7 1e4\n2 2e7 1e4\n", "line 1, column 2: The unit \"Pa/N\"");
        row("Hz Re(mm/N) Im(m/N)\n1 2e-7 -1e-8\n2 2e-7 -1e-8\n",
            "by line 1, column 2, but \"m/N\" by line 1, column 3");
        row("1 0.2 -0.1\n2 0.2 -0.3\n", "Check its unit");
        row("1 2e-7 1e-8\n2 2e-7 3e-7\n", "phase conjugated");
    }

    void whatWouldMisleadIsRefused()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, message);
        VERIFY_CONTAINS(errorOf([&] { return importReceptance(parseMeasurement(text, "tap.txt")); }), message);
    }

    void aDamagedFirstRowIsNamed()
    {
        const ImportedResponse imported =
            importReceptance(parseMeasurement("1x;2e-7;-1e-8\n2;2e-7;-1e-8\n3;2e-7;-2e-8\n", "tap.txt"));
        VERIFY_CONTAINS(imported.warnings.join(' '), "\"1x;2e-7;-1e-8\" is taken as a title");
    }

    void publicMeasurementsGetABandWithoutTheirNoise()
    {
        REQUIRE_SAMPLES();
        Project project = berglind();
        project.cutters = {{{}, importReceptance(readMeasurementFile(samplePath("frf/ubc_tool_point1.txt"))).response}};
        const RegenerativeLoop loop(project);
        const SpeedLimits limits = LimitSolver(loop).at({300});
        VERIFY_CLOSE(limits.robustDepth.value(), 2.528 * mm, 0.002);
        VERIFY_CLOSE(limits.limit.value().frequency, 1104, 0.01);

        QVERIFY(
            (Interval{200, 450})
                .contains(
                    importReceptance(readMeasurementFile(samplePath("frf/ubc_tool_point2.txt"))).response.band.low));
        QCOMPARE(importReceptance(readMeasurementFile(samplePath("frf/cutpro_matlab_FRFX.frf"))).response.band,
                 (Interval{0, 8000}));
    }
};

STILLCUT_TEST(ReceptanceFileTest)
#include "receptance_file_test.moc"
