#include "core/formats/project/project_file.h"
#include "tests/support/checks.h"
#include "tests/support/command_line.h"
#include "tests/support/knock_sounds.h"
#include "tests/support/sound_files.h"

#include <QStandardPaths>
#include <QTemporaryDir>

using namespace stillcut;
using namespace stillcut::testing;

/// The names and exit codes of `knock` and `marks` are promised to scripts.
class KnockCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    [[nodiscard]] CommandAnswer run(const QString& line) const { return runIn(m_folder.path(), line); }

    void writeKnocks(const QString& name, const KnockScene& scene) const
    {
        Random random(2);
        writeFile(m_folder.filePath(name), wavOf(knockSound(scene, random).samples));
    }

    static QJsonValue ringNear(const CommandAnswer& answer, double frequency)
    {
        for (const auto& ring : answer.json["rings"].toArray()) {
            if (std::abs(QJsonValue(ring)["frequency_hz"].toDouble() / frequency - 1) < 0.005) {
                return ring;
            }
        }
        return {};
    }

private slots:
    void initTestCase()
    {
        writeFile(m_folder.filePath("bar.stillcut"), formatProject(boringBar(6)));
        writeFile(m_folder.filePath("both.stillcut"), formatProject(shaftAndShank()));
        writeFile(m_folder.filePath("modes.stillcut"), formatProject(petrakov()));
        writeKnocks("bar.wav", {{{490, 0.018}, {2980, 0.02}}});
        writeKnocks("two.wav", {{{490, 0.018}, {700, 0.02}}});
        writeKnocks("none.wav", {.knocks = 0});
    }

    void aKnockGoesIntoTheProject()
    {
        const CommandAnswer alone = run("knock bar.wav --json -o ring.svg -o ring.csv");
        QCOMPARE(alone.json["knocks"], 5);
        QCOMPARE(alone.json["rings"].toArray().size(), 2);
        VERIFY_CLOSE(ringNear(alone, 490)["damping_ratio"].toDouble(), 0.018, 0.1);
        VERIFY_CONTAINS(readFile(m_folder.filePath("ring.csv")).left(80), "time_s,heard_amplitude,fitted_amplitude");

        const CommandAnswer fitted = run("knock bar.wav --project bar.stillcut --on tool --json -o out.stillcut");
        VERIFY_CLOSE(fitted.json["frequency_hz"].toDouble(), 490, 0.005);
        // A separate beam program gives this for the same bar on a clamp that makes it ring at 490 Hz.
        VERIFY_CLOSE(fitted.json["stiffness_n_per_um"].toDouble(), 1.674, 0.05);
        const CommandAnswer checked = run("check out.stillcut --json");
        QCOMPARE(checked.exitCode, 1);
        VERIFY_CLOSE(checked.json["chatter_hz"].toDouble(), 510, 0.05);
    }

    void whatCannotBeDoneNamesItsCause_data()
    {
        QTest::addColumn<QString>("cause");
        QTest::newRow("none.wav") << "none.wav: No knock was heard";
        QTest::newRow("two.wav --project bar.stillcut -o never.stillcut") << "two rings that could both be";
        QTest::newRow("bar.wav --project both.stillcut") << "--on";
        QTest::newRow("bar.wav --project modes.stillcut") << "needs the dimensions";
        QTest::newRow("bar.wav --project bar.stillcut --on workpiece") << "needs the dimensions";
        QTest::newRow("bar.wav -o never.stillcut") << "--project";
        QTest::newRow("bar.wav --project bar.stillcut -o bar.stillcut") << "bar.stillcut";
    }
    void whatCannotBeDoneNamesItsCause()
    {
        QFETCH(QString, cause);
        const CommandAnswer answer = run(QString("knock ") + QTest::currentDataTag());
        QCOMPARE(answer.exitCode, 2);
        VERIFY_CONTAINS(answer.error, cause);
        QVERIFY(!QFile::exists(m_folder.filePath("never.stillcut")));
    }

    void aRingThatIsNamedIsTaken()
    {
        VERIFY_CLOSE(run("knock two.wav --project bar.stillcut --ring 700 --json").json["frequency_hz"].toDouble(), 700,
                     0.005);
    }

    void aLongRecordingIsRefused()
    {
        writeFile(m_folder.filePath("long.wav"), wavOf(Sound(130'000), 1000));
        VERIFY_CONTAINS(run("knock long.wav").error, "at most 120 seconds");
    }

    void aPhonesCodingKeepsTheRingAndWidensItsSpread()
    {
        if (QStandardPaths::findExecutable("ffmpeg").isEmpty()) {
            QSKIP("FFmpeg is needed to write these files.");
        }
        for (const QString name : {"bar.m4a", "bar.mp3", "bar.opus"}) {
            QProcess::execute(
                "ffmpeg", {"-v", "error", "-i", m_folder.filePath("bar.wav"), "-b:a", "48k", m_folder.filePath(name)});
            const QJsonValue ring = ringNear(run("knock --json " + name), 490);
            VERIFY_CLOSE(ring["damping_ratio"].toDouble(), 0.018, 0.15);
            QVERIFY(ring["damping_spread"].toDouble() > 0.35);
        }
    }

    /// The figures are those of the full fit, which has the hammer's force too.
    void theResponseAloneOfARealTapTestAgreesWithItsFullFit()
    {
        REQUIRE_SAMPLES();
        const CommandAnswer tool = run("knock --channel 2 --json " + samplePath("tap/ubc_hammer_accel_first0p5s.txt"));
        VERIFY_CLOSE(ringNear(tool, 1072.4)["damping_ratio"].toDouble(), 0.0345, 0.25);
        const CommandAnswer plate = run("knock --json " + samplePath("tap/plate_accel_pt18.txt"));
        VERIFY_CLOSE(ringNear(plate, 120.9)["damping_ratio"].toDouble(), 0.0253, 0.25);
    }

    void marksGiveTheFrequency()
    {
        QCOMPARE(run("marks bar.stillcut --rpm 600 --count 50 --json").json["chatter_hz"], 500);
        // At 600 rpm the surface of a bore of Ø40 mm passes at 1,257 mm/s.
        VERIFY_CLOSE(run("marks bar.stillcut --rpm 600 --spacing 2 --json").json["chatter_hz"].toDouble(), 628.3, 1e-4);
        VERIFY_CONTAINS(run("marks bar.stillcut --spacing 100").error, "cannot be chatter");
        QCOMPARE(run("marks bar.stillcut").exitCode, 2);
    }
};

STILLCUT_TEST(KnockCommandTest)
#include "knock_command_test.moc"
