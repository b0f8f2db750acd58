#include "core/formats/project/library.h"
#include "core/formats/project/project_file.h"
#include "tests/support/checks.h"
#include "tests/support/command_line.h"
#include "tests/support/shop_sounds.h"
#include "tests/support/sound_files.h"

#include <QTemporaryDir>
#include <QXmlStreamReader>

using namespace stillcut;
using namespace stillcut::testing;

/// The names and exit codes of `listen`, `learn` and `forces` are promised to scripts.
class MachineCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    [[nodiscard]] CommandAnswer run(const QString& line) const { return runIn(m_folder.path(), line); }

private slots:
    void initTestCase()
    {
        Project project = cutAt(petrakov(), 1250, 2.5 * mm);
        project.machine = {.minRpm = 1100, .maxRpm = 1300};
        project.testCuts = {{1250, 2.5 * mm, Outcome::Chatter, 355}};
        writeFile(m_folder.filePath("job.stillcut"), formatProject(project));
        project = planned(cutAt(project, 1250, 2.1 * mm), {.margin = 0});
        project.testCuts.clear();
        writeFile(m_folder.filePath("lighter.stillcut"), formatProject(project));
        writeFile(m_folder.filePath("a&b.wav"), wavOf(petrakovSound(true)));
        writeFile(m_folder.filePath("good.wav"), wavOf(petrakovSound(false)));
        writeFile(m_folder.filePath("silent.wav"), wavOf(Sound(40'000)));
        writeFile(m_folder.filePath("forces.csv"),
                  "feed_mm_per_rev,depth_mm,cutting_force_n\n0.1,2,711.3\n0.2,2,1196.3\n0.4,2,2011.9\n");
    }

    void listenAnswersWithItsExitCode()
    {
        const CommandAnswer chatter =
            run("listen a&b.wav --project lighter.stillcut --reference good.wav --json -o a.svg -o a.csv");
        QCOMPARE(chatter.exitCode, 1);
        QCOMPARE(chatter.json["state"], "chatter");
        VERIFY_CLOSE(chatter.json["chatter_hz"].toDouble(), 335, 0.03);
        QCOMPARE(chatter.json["stretches"][0]["to_s"], 3);
        const QJsonArray speeds = chatter.json["try_rpm"].toArray();
        QVERIFY(!speeds.isEmpty());
        for (const auto& rpm : speeds) {
            QVERIFY(rpm.toDouble() >= 1100 && rpm.toDouble() <= 1300);
        }
        // After the chatter that the first project has logged, no speed of its lathe is worth a trial at that depth.
        QCOMPARE(run("listen a&b.wav --project job.stillcut --json").json["try_rpm"], QJsonArray());
        QXmlStreamReader svg(readFile(m_folder.filePath("a.svg")));
        while (!svg.atEnd()) {
            svg.readNext();
        }
        QVERIFY(!svg.hasError());
        VERIFY_CONTAINS(readFile(m_folder.filePath("a.csv")), "from_s,to_s,frequency_hz,chatter");

        const CommandAnswer stable = run("listen good.wav --rpm 1250 --json");
        QCOMPARE(stable.exitCode, 0);
        QCOMPARE(stable.json["state"], "stable");
        QVERIFY(stable.json["chatter_hz"].isNull() && stable.json["stretches"] == QJsonArray() &&
                stable.json["try_rpm"] == QJsonArray());
        QCOMPARE(run("listen good.wav --rpm 1250 --to 0.1 --json").json["state"], "unclear");
    }

    void listenSaysWhatItCannotHear()
    {
        Random random(1);
        Sound sound = petrakovSound(false, 6);
        mixIn(sound, cutRate, soundOfSpeech(6, cutRate, random), 0.1);
        writeFile(m_folder.filePath("talk.wav"), wavOf(sound));
        const CommandAnswer talk = run("listen talk.wav --rpm 1250 --json");
        QCOMPARE(talk.exitCode, 0);
        const QString advice = talk.json["advice"].toVariant().toStringList().join(' ');
        // The cut is stable, and a listener may hear that through the speech.
        if (talk.json["state"] != "stable") {
            QCOMPARE(talk.json["state"], "unclear");
            QVERIFY(talk.json["stretches"][0]["frequency_hz"].isNull());
            VERIFY_CONTAINS(talk.json["advice"][0].toString(), "such as speech");
        }
        QCOMPARE(talk.json["heard_up_to_hz"], 7520);
        VERIFY_CONTAINS(advice, "up to 7,520 Hz");
    }

    void badInputIsRefused_data()
    {
        QTest::addColumn<QString>("names");
        QTest::newRow("listen good.wav") << "--rpm";
        QTest::newRow("listen silent.wav --rpm 500") << "silent.wav: The recording is silent";
        QTest::newRow("listen good.wav --rpm 500 --reference silent.wav") << "silent.wav";
        QTest::newRow("listen job.stillcut --rpm 500") << "job.stillcut";
        QTest::newRow("listen good.wav --rpm 12") << "20 rpm";
        QTest::newRow("listen good.wav --rpm 500 --from 2 --to 1") << "--to";
        QTest::newRow("listen good.wav --rpm 500 --rate 8000") << "--rate";
        QTest::newRow("listen good.wav --rpm 500 --reference forces.csv -o forces.csv") << "forces.csv";
        QTest::newRow("forces forces.csv --project job.stillcut --save job.stillcut") << "job.stillcut";
        QTest::newRow("forces forces.csv --save new.stillcut") << "--project";
        QTest::newRow("learn job.stillcut --test-risk 80") << "--test-risk";
    }
    void badInputIsRefused()
    {
        QFETCH(QString, names);
        const CommandAnswer answer = run(QTest::currentDataTag());
        QCOMPARE(answer.exitCode, 2);
        VERIFY_CONTAINS(answer.error, names);
    }

    void learnNamesTheShiftsAndTheNextTest()
    {
        const CommandAnswer answer = run("learn job.stillcut --test-risk 20 --json");
        QCOMPARE(answer.json["test_cuts_used"], 1);
        const QJsonArray moved = answer.json["moved"].toArray();
        QVERIFY(std::any_of(moved.begin(), moved.end(), [](const QJsonValue& shift) {
            return shift["input"] == "frequency" && shift["factor"].toDouble() > 1.04;
        }));
        const QJsonValue next = answer.json["next_test"];
        const CommandAnswer check = run(QString("check job.stillcut --rpm %1 --depth %2 --json")
                                            .arg(next["speed_rpm"].toDouble())
                                            .arg(next["depth_mm"].toDouble()));
        QCOMPARE(check.json["chatter_probability"], next["chatter_probability"]);
        QVERIFY(next["chatter_probability"].toDouble() <= 0.2 &&
                check.json["learnt_limit_mm"].toDouble() > next["depth_mm"].toDouble());
    }

    void forcesSavesTheMaterial()
    {
        const CommandAnswer answer =
            run("forces forces.csv --project job.stillcut --name Bar --save new.stillcut --json");
        VERIFY_CLOSE(answer.json["kc_n_per_mm2"].toDouble(), 2000, 1e-3);
        QVERIFY(answer.json["kf_n_per_mm2"].isNull());
        QCOMPARE(loadProject(m_folder.filePath("new.stillcut")).project.cutting.materialName, "Bar");
        // A better force law may describe the same material, so the cut that chattered still counts.
        QCOMPARE(run("learn new.stillcut --json").json["test_cuts_used"], 1);
        QCOMPARE(run("forces forces.csv --save bar.json").exitCode, 0);
        QCOMPARE(loadEntry(m_folder.filePath("bar.json")).content.cutting.material->cuttingExponent, 0.25);
    }
};

STILLCUT_TEST(MachineCommandsTest)
#include "machine_commands_test.moc"
