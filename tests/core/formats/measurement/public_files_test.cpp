#include "core/formats/measurement/measurement_file.h"
#include "core/formats/measurement/receptance_file.h"
#include "core/stability/limits/limits.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

#include <QDirIterator>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

/// Why the file gives no receptance by itself, or nothing if it does.
QString expectedRefusal(const QString& name)
{
    const QList<std::pair<QString, QString>> reasons{
        {"cutpro|ubc_tool", ""},
        {"milestone|multi_time|empty_fields", "truncated"},
        {"units._only|no58", "no measured function"},
        {"coherence|spectrum|psd", "neither a frequency response"},
        {"case[1256]_", "needs its phase"},
        {"plate_|force_time|nospacing|mic_time|binary8byte|short_last", "one channel only"},
        {"accel_only|lvm_long", "No channel is a force"},
        {"lvm_short", "too few"},
        {"ubc_hammer", "what the sensor measures"},
        {"58b_frf", "2 records to choose from"},
        {"non_ascii", "which no tool or workpiece does"},
        {"inch_164", "cannot be at the point of the blow"},
        {"jl_frf", "\"Receptance\" means displacement"},
        {"case[3478]_|beam", "driving point"}};
    for (const auto& reason : reasons) {
        if (name.contains(QRegularExpression(reason.first))) {
            return reason.second;
        }
    }
    return "a file that this test does not know";
}

double robustLimit(const QString& name, const ImportAnswers& answers)
{
    Project project = berglind();
    project.cutters = {{{}, importReceptance(readMeasurementFile(samplePath(name)), answers).response}};
    const RegenerativeLoop loop(project);
    return LimitSolver(loop).at({300}).robustDepth.value_or(0);
}

} // namespace

class PublicFilesTest : public QObject {
    Q_OBJECT

private slots:
    void eachLoadsOrIsRefusedForItsReason()
    {
        REQUIRE_SAMPLES();
        for (const char* folder : {"uff", "frf", "tap"}) {
            QDirIterator files(samplePath(folder), QDir::Files);
            QVERIFY(files.hasNext());
            while (files.hasNext()) {
                const QString error = errorOf([&] { return importReceptance(readMeasurementFile(files.next())); });
                const QString expected = expectedRefusal(files.fileName());
                QVERIFY2(expected.isEmpty() ? error.isEmpty() : error.contains(expected),
                         qPrintable(files.fileName() + ": " + error));
            }
        }
    }

    void everyLayoutHoldsTheSameCurve()
    {
        REQUIRE_SAMPLES();
        for (int layout = 1; layout <= 8; ++layout) {
            const auto text = readMeasurementFile(samplePath(QString("uff/jl_case%1_ascii.unv").arg(layout)));
            const auto binary = readMeasurementFile(samplePath(QString("uff/jl_case%1_binary.unv").arg(layout)));
            const std::vector<Complex>& values = text->records.at(0).y;
            QCOMPARE(binary->records.at(0).y.size(), values.size());
            for (std::size_t i = 0; i < values.size(); ++i) {
                QVERIFY(std::abs(binary->records[0].y[i] - values[i]) <= 1e-5 * std::abs(values[i]));
            }
        }
    }

    void aTapAwayFromTheSensorIsCaught()
    {
        REQUIRE_SAMPLES();
        const Import result =
            interpretMeasurement({readMeasurementFile(samplePath("tap/plate_accel_pt18.txt")),
                                  readMeasurementFile(samplePath("tap/plate_impact_pt8.txt"))},
                                 {{"quantity", "acceleration"}, {"sensitivity", "10"}, {"force-sensitivity", "2.248"}});
        VERIFY_CONTAINS(result.problem, "driving point"); // The blow is at point 8, and the sensor at point 18.
        VERIFY_CONTAINS(result.assumptions.join(' '), "Force: record 2");
    }

    void rawTapAgreesWithTheAnalyser()
    {
        REQUIRE_SAMPLES();
        const double tapped = robustLimit("tap/ubc_hammer_accel_first0p5s.txt", {{"quantity", "acceleration"}});
        const double analysed = robustLimit("frf/ubc_tool_point1.txt", {});
        qInfo("Robust limit: %.3f mm from the tap, %.3f mm from the analyser", tapped / mm, analysed / mm);
        QVERIFY(analysed > 0);
        VERIFY_CLOSE(tapped, analysed, 0.1);
    }
};

STILLCUT_TEST(PublicFilesTest)
#include "public_files_test.moc"
