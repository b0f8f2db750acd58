#include "core/text/files.h"
#include "tests/core/formats/measurement/written_files.h"
#include "tests/support/checks.h"
#include "tests/support/command_line.h"

#include <QTemporaryDir>

using namespace stillcut;
using namespace stillcut::testing;

class MeasurementCommandsTest : public QObject {
    Q_OBJECT

    using Answer = CommandAnswer;

    QTemporaryDir m_folder;

    [[nodiscard]] Answer run(const QString& line) const { return runIn(m_folder.path(), line); }

private slots:
    void initTestCase()
    {
        writeFile(m_folder.filePath("curve"), responseTable("", [](double f, Complex h) {
                      return std::vector{f, h.real(), h.imag()};
                  }));
        writeFile(m_folder.filePath("tap"), tapTable("", [](double t, double f, double a) {
                      return std::vector{t, f, a};
                  }));
    }

    void inspectListsRecordsAsStored()
    {
        const QJsonValue record = run("inspect curve --json").json["records"][0];
        QCOMPARE(record["kind"], "frf");
        QCOMPARE(record["points"], 500);
        QCOMPARE(record["last_x"], 2000);
        QCOMPARE(record["peak_x"], 800);
        QVERIFY(record["y_unit"].isNull());
        QCOMPARE(run("inspect tap --json").json["records"][1]["kind"], "time");
    }

    void fitFindsTheMode()
    {
        for (const QString source : {"curve", "tap --quantity acceleration"}) {
            const Answer answer = run("fit " + source + " --band 300,1500 --json -o fit.svg");
            QCOMPARE(answer.exitCode, 0);
            VERIFY_CONTAINS(answer.error, "is taken as");
            const QJsonValue mode = answer.json["modes"][0];
            VERIFY_CLOSE(mode["frequency_hz"].toDouble(), toolFrequency, 1e-3);
            VERIFY_CLOSE(mode["stiffness_n_per_um"].toDouble(), toolStiffness / 1e6, 0.02);
            VERIFY_CLOSE(mode["damping_ratio"].toDouble(), toolDamping, 0.02);
            QCOMPARE(answer.json["band_hz"].toArray(), (QJsonArray{300, 1500}));
            QVERIFY(readFile(m_folder.filePath("fit.svg")).contains("<svg"));
        }
    }

    void warningsLookLikeWarningsInEveryCommand()
    {
        writeFile(m_folder.filePath("short"), responseTable("", [](double f, Complex h) {
                      return std::vector{f, -h.real(), -h.imag()};
                  }));
        writeFile(m_folder.filePath("job.stillcut"), R"({"format": "stillcut", "version": 1,
            "cutting": {"coefficient_n_per_mm2": 2000}, "workpiece": {"diameter_mm": 40},
            "operation": {"speed_rpm": 1500, "depth_mm": 0.1},
            "cutters": [{"frf": {"file": "short", "band_hz": [4, 810], "rate": 100}}]})");
        for (const QString command : {"check", "lobes --rpm 1500", "response", "recommend", "simulate"}) {
            const Answer answer = run(command + " job.stillcut --json");
            VERIFY_CONTAINS(answer.error, "\nWarning: The sensor was reversed");
            VERIFY_CONTAINS(answer.error, "\nWarning: The key \"rate\" does not apply");
            VERIFY_CONTAINS(answer.error, "\nWarning: The measurement ends at 810 Hz");
        }
        QCOMPARE(run("check job.stillcut").exitCode, 1);
        VERIFY_CONTAINS(run("vary job.stillcut --amplitude 100 --period 1").error,
                        "misses the one that sets the limit");
        VERIFY_CONTAINS(run("fit short --band 4,810").error, "\nWarning: The measurement ends at 810 Hz");
    }

    void badInputNamesTheFlag()
    {
        const QList<std::pair<QString, QString>> cases{{"fit tap", "--quantity"},
                                                       {"fit curve --record 2", "--record"},
                                                       {"fit curve --band 900,100", "--band"},
                                                       {"fit curve --rate 100", "--rate"},
                                                       {"fit curve --columns frequency,real", "--columns"},
                                                       {"fit curve --unit furlong", "--unit"},
                                                       {"fit curve --x-unit s", "--x-unit"},
                                                       {"inspect absent", "no such file"},
                                                       {"inspect curve tap", "exactly one"}};
        for (const auto& bad : cases) {
            const Answer answer = run(bad.first);
            QCOMPARE(answer.exitCode, 2);
            VERIFY_CONTAINS(answer.error, bad.second);
        }
    }
};

STILLCUT_TEST(MeasurementCommandsTest)
#include "measurement_commands_test.moc"
