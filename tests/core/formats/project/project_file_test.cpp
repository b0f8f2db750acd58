#include "core/formats/project/project_file.h"
#include "core/schema/parameters.h"
#include "core/text/files.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStringEncoder>
#include <QTemporaryDir>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

/// A file of format version 1. It must open, whole, in every later release.
QByteArray versionOne()
{
    return R"({
  "format": "stillcut", "version": 1, "name": "Welle Ø30", "notes": "two\nlines",
  "cutting": { "coefficient_n_per_mm2": 2000, "force_angle_deg": 70, "chip_lag_s": 0.0001,
    "process_damping_n_per_m": 1000, "speed_exponent": -0.1, "reference_speed_m_per_min": 120, "depth_exponent": -0.2 },
  "workpiece": { "diameter_mm": 30 },
  "cutters": [ {
    "modes": [ { "frequency_hz": 1200, "stiffness_n_per_um": 50, "damping_ratio": 0.05, "angle_deg": -30 },
               { "mass_kg": 2, "stiffness_n_per_um": 8, "damping_ratio": 0.02 } ],
    "frf": { "source": "tap.txt", "band_hz": [10, 30], "angle_deg": 45,
             "points_hz_m_per_n": [[0, 1e-7, 0], [10, 2e-7, -1e-8], [30, -1e-7, -3e-7]] } } ],
  "operation": { "speed_rpm": 2000, "depth_mm": 2.5, "feed_mm_per_rev": 0.2 }
})";
}

} // namespace

class ProjectFileTest : public QObject {
    Q_OBJECT

private slots:
    void versionOneOpensWhole()
    {
        const Project project = parseProject(versionOne()).project;
        QCOMPARE(QString::fromStdString(project.name + project.notes), "Welle Ø30two\nlines");
        const CuttingLaw& law = project.cutting;
        const Cutter& cutter = project.cutters.at(0);
        const std::vector<std::pair<double, double>> values{{law.coefficient, 2e9},
                                                            {law.forceAngle, 70 * degree},
                                                            {law.chipLag, 1e-4},
                                                            {law.processDamping.value(), 1000},
                                                            {law.speedExponent, -0.1},
                                                            {law.referenceSpeed, 2},
                                                            {law.depthExponent, -0.2},
                                                            {project.workpiece.diameter, 0.03},
                                                            {project.operation.rpm, 2000},
                                                            {project.operation.depth, 2.5e-3},
                                                            {project.operation.feed, 2e-4},
                                                            {cutter.modes.at(0).frequency.value(), 1200},
                                                            {cutter.modes[0].stiffness, 5e7},
                                                            {cutter.modes[0].dampingRatio, 0.05},
                                                            {cutter.modes[0].angle, -30 * degree},
                                                            {cutter.modes.at(1).naturalOmega(), 2000},
                                                            {cutter.measured.value().angle, 45 * degree},
                                                            {cutter.measured->band.low, 10},
                                                            {cutter.measured->at(20).imag(), -1.55e-7}};
        for (const auto& pair : values) {
            VERIFY_CLOSE(pair.first, pair.second, 1e-14);
        }
    }

    void savingKeepsEveryValueAsTyped()
    {
        const Project project = parseProject(versionOne()).project;
        const QByteArray saved = formatProject(project);
        Project again = parseProject(saved).project;
        QCOMPARE(formatProject(again), saved);
        again.cutters[0].measured->table = project.cutters[0].measured->table;
        QVERIFY(again == project);
        QVERIFY(saved.startsWith("{\n  \"format\": \"stillcut\",\n  \"version\": 1,"));
        VERIFY_CONTAINS(saved, "\"force_angle_deg\": 70,");
        VERIFY_CONTAINS(saved, "[10, 2e-07, -1e-08],\n");
    }

    void encodingsAndLineEndsMakeNoDifference()
    {
        const QString text = QString::fromUtf8(versionOne()).replace("\n", "\r\n");
        const QByteArray expected = formatProject(parseProject(versionOne()).project);
        for (const auto encoding :
             {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE, QStringEncoder::Latin1}) {
            const QByteArray bytes = QStringEncoder(encoding, QStringEncoder::Flag::WriteBom).encode(text);
            QCOMPARE(formatProject(parseProject(bytes).project), expected);
        }
    }

    void badInputNamesPlaceAndCause_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* from, const char* to, const char* message) {
            QTest::newRow(message) << versionOne().replace(from, to) << QString(message);
        };
        row("0.05", "5",
            "cutters[0].modes[0].damping_ratio: 5 is outside the allowed range, 0.0001 to 1. For 5 %, give 0.05.");
        row(": 8,", ": -8,", "cutters[0].modes[1].stiffness_n_per_um: -8 is outside");
        row("force_angle", "force_angel",
            R"(cutting.force_angel_deg: This key is unknown. Did you mean "force_angle_deg"?)");
        row("\"version\": 1", "\"version\": 99, \"future\": 1", "version: The file has version 99");
        row("\"stillcut\"", "\"other\"", "format: This must be");
        row("30 },", "30 }", "line 6, column 3: This is not valid JSON");
        row("2.5", "\"2.5\"", R"(operation.depth_mm: Expected a number, but found "2.5".)");
        row("\"diameter_mm\": 30", "", "workpiece.diameter_mm: This key is required");
        row("\"depth_mm\"", R"("depth_mm": 1, "depth_mm")", R"(The key "depth_mm" is given twice)");
        row("\"mass_kg\": 2", R"("mass_kg": 2, "frequency_hz": 9)", "cutters[0].modes[1]: Give either");
        row("\"mass_kg\": 2", "\"mass_kg\": 0.000001", "give a natural frequency of");
        row("[10, 30]", "[30, 10]", "cutters[0].frf.band_hz: The band from 30 to 10 Hz");
        row("[30, -1e-7", "[5, -1e-7", "points_hz_m_per_n[2]: The frequencies must rise");
        QTest::newRow("empty") << QByteArray(" \n") << "The file is empty.";
        QTest::newRow("list") << QByteArray("[]") << "one JSON object";
        QTest::newRow("binary") << QByteArray("PK\3\4\0\0", 6) << "not a text file";
    }

    void badInputNamesPlaceAndCause()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, message);
        VERIFY_CONTAINS(errorOf([&] { return parseProject(text); }), message);
    }

    void aMeasurementIsFoundBesideTheProjectAndThenTravelsInIt()
    {
        const QTemporaryDir folder;
        QByteArray text = versionOne();
        text.replace(text.indexOf("\"source\""), text.indexOf("]] }") + 2 - text.indexOf("\"source\""),
                     R"("file": "tap.txt")");
        writeFile(folder.filePath("job.stillcut"), text);
        VERIFY_CONTAINS(errorOf([&] { return loadProject(folder.filePath("job.stillcut")); }),
                        "tap.txt: There is no such file.");

        writeFile(folder.filePath("tap.txt"), "10 2e-7 -1e-8\n20 3e-7 -2e-7\n30 -1e-7 -3e-7\n");
        const LoadedProject loaded = loadProject(folder.filePath("job.stillcut"));
        VERIFY_CONTAINS(loaded.assumptions.join(' '), "m/N");
        QCOMPARE(loaded.measurementFiles, QStringList{QFileInfo(folder.filePath("tap.txt")).canonicalFilePath()});
        const Project moved = parseProject(formatProject(loaded.project), "/nowhere").project;
        QCOMPARE(moved.cutters[0].measured.value().at(20), Complex(3e-7, -2e-7));
        QCOMPARE(moved.cutters[0].measured->source, "tap.txt");
    }

    void planningAndStudySurviveSaving()
    {
        const QByteArray keys = R"({
          "planning": { "margin_percent": 25, "risk_percent": 2, "allowance_mm": 6, "to_diameter_mm": 12, "max_rpm": 2800,
                        "dialect": "siemens", "speed_mode": "surface_speed", "units": "inch" },
          "study": { "start": "knock", "revolutions": 40, "leave_cut": true, "kick_mm": 0.05, "detune_by": "mass" }, )";
        const QByteArray text = keys + versionOne().mid(1);
        const Project project = parseProject(text).project;
        VERIFY_CLOSE(project.planning.margin.value_or(0), 0.25, 1e-12);
        VERIFY_CLOSE(project.study.kick, 0.05 * mm, 1e-12);
        QVERIFY(project.planning.dialect == Dialect::Siemens && project.study.detuning == DetunedProperty::Mass);
        const QByteArray saved = formatProject(project);
        const Project again = parseProject(saved).project;
        QVERIFY(again.planning == project.planning && again.study == project.study);
        const QJsonObject plain = QJsonDocument::fromJson(formatProject(parseProject(versionOne()).project)).object();
        for (const QString key : {"planning", "study"}) {
            QCOMPARE(QJsonDocument::fromJson(saved)[key], QJsonDocument::fromJson(text)[key]);
            QVERIFY(!plain.contains(key));
        }
    }

    void onlyAFractionIsTakenForAPercentage()
    {
        VERIFY_CONTAINS(errorOf([] { return parameterOf<Mode>("damping_ratio").accept(96); }), "For 96 %, give 0.96.");
        const QString message = errorOf([] { return parameterOf<NonlinearLaw>("friction").accept(96); });
        QVERIFY2(message.contains("outside") && !message.contains('%'), qPrintable(message));
    }

    void anUnwritablePathIsNamed()
    {
        const QTemporaryDir folder;
        VERIFY_CONTAINS(errorOf([&] { writeFile(folder.filePath("no/job.stillcut"), "x"); }),
                        "job.stillcut: The file cannot be written: its folder does not exist.");
        VERIFY_CONTAINS(errorOf([&] { writeFile(folder.path(), "x"); }), "cannot be written");
    }
};

STILLCUT_TEST(ProjectFileTest)
#include "project_file_test.moc"
