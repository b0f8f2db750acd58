#include "core/assessment/assessor.h"
#include "core/formats/project/project_file.h"
#include "core/report/findings.h"
#include "core/text/files.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"
#include "ui/shell/assessment_bar.h"
#include "ui/tabs/lobes/charts/lobe_chart.h"
#include "ui/tabs/recommendation/charts/sheet.h"
#include "ui/tabs/response/charts/nyquist_chart.h"
#include "ui/tabs/time/charts/time_settings.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLabel>
#include <QProcess>
#include <QTemporaryDir>

using namespace stillcut;
using namespace stillcut::testing;

/// The names and exit codes here are promised to scripts, and must hold in every later release.
class CliTest : public QObject {
    Q_OBJECT

    struct Answer {
        int exitCode = -1;
        QString out;
        QString error;
        QJsonDocument json;
    };

    QTemporaryDir m_folder;
    QSet<QString> m_statuses;

    /// A cut on either side of its limit, with one of the things that can speak against it.
    static Project troubledJob(int seed)
    {
        Random random(seed);
        Project project = seed % 9 == 0 ? random.head() : random.project();
        project.machine.speeds = {std::round(project.operation.rpm)};
        project.operation.rpm = project.machine.speeds.front();
        const std::optional<ChatterLimit> limit = assess(project).limits.limit;
        const double depth = std::min(limit ? limit->depth : infinity, 0.05) * random.uniform(0.3, 1.2);
        project.operation.depth = depth;
        project.cutting.specificForce = 2000e6;
        if (seed % 6 == 1) {
            project.testCuts = {{project.operation.rpm, random.uniform(0.5, 1.5) * depth, Outcome::Chatter}};
        } else if (seed % 6 == 2) {
            project.uncertainty = Uncertainty::measured();
        } else if (seed % 6 == 3) {
            project.machine.torque = random.uniform(0.5, 1.5) * 2000e6 * depth * project.operation.feed * 15 * mm;
        } else if (seed % 6 == 4) {
            project.workpiece.shaft = Shaft{.steps = {{60 * mm, 30 * mm}}};
        }
        return project;
    }

    /// Runs the words of `line` with the project as `job`, and no display.
    Answer run(const QString& line, const Project& project = petrakov())
    {
        writeFile(m_folder.filePath("job"), formatProject(project));
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "XDG_RUNTIME_DIR"}) {
            environment.remove(name);
        }
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(m_folder.path());
        process.start(STILLCUT_CLI, line.split(' ', Qt::SkipEmptyParts));
        process.waitForFinished(300'000);
        const QByteArray out = process.readAllStandardOutput();
        return {process.exitCode(), out, process.readAllStandardError(), QJsonDocument::fromJson(out)};
    }

private slots:
    void lobesByEachMethod()
    {
        for (const QString method : {"direct", "nyquist"}) {
            const Answer answer = run("lobes job --rpm 1250,1600 --json --method " + method);
            QCOMPARE(answer.error, "");
            const QJsonValue point = answer.json["points"][1];
            QCOMPARE(point["speed_rpm"], 1600);
            QCOMPARE(point["lobe"], 12);
            VERIFY_CLOSE(point["limit_mm"].toDouble(), 2.98050401, 1e-7);
            VERIFY_CLOSE(point["chatter_hz"].toDouble(), 330.261998, 1e-7);
            VERIFY_CLOSE(point["robust_limit_mm"].toDouble(), 1.93559549, 1e-7);
            QCOMPARE(point["unstable_intervals_mm"][0][0], point["limit_mm"]);
            QVERIFY(answer.json["solve_seconds"].isDouble());
        }
    }

    void lobesOverARangeAndWithoutALimit()
    {
        const Answer answer = run("lobes job --from 300 --to 1500 --points 5 --json", withProcessDamping());
        QCOMPARE(answer.json["points"].toArray().size(), 5);
        QVERIFY(answer.json["points"][0]["limit_mm"].isNull());
        VERIFY_CLOSE(answer.json["points"][4]["limit_mm"].toDouble(), 0.969376542, 1e-7);
        VERIFY_CONTAINS(run("lobes job").out, "deepest pockets");
    }

    void checkExitsWithItsVerdict()
    {
        const Answer chatter = run("check job --json");
        QCOMPARE(chatter.exitCode, 1);
        QCOMPARE(chatter.json["stable"], false);
        QCOMPARE(chatter.json["unstable_roots"], 2);
        QVERIFY(chatter.json["gain_margin_db"].toDouble() < 0 && chatter.json["phase_margin_deg"].toDouble() < 0);
        const Answer stable = run("check job --rpm 1600 --depth 1.49");
        QCOMPARE(stable.exitCode, 0);
        VERIFY_CONTAINS(stable.out, "Stable: 50 % below the 2.98 mm limit.");
    }

    void aCutThatChatteredIsNotStableToAScript()
    {
        Project project = petrakov();
        project.operation = {1600, 2.4 * mm};
        project.testCuts = {{1600, 2.4 * mm, Outcome::Chatter}};
        const Answer answer = run("check job --json", project);
        QCOMPARE(answer.exitCode, 1);
        QCOMPARE(answer.json["stable"], false);
        QCOMPARE(answer.json["unstable_roots"], 0);
        QCOMPARE(answer.json["test_cuts_contradict"], true);
        QCOMPARE(run("program job --json", project).json["stable"], false);
        QCOMPARE(run("check job --depth 1", project).exitCode, 0);
    }

    void aSavedPlanNeedsNoFlagsAndFlagsOverrideIt()
    {
        Project project = planned(petrakov(), {.margin = 0.5,
                                               .dialect = Dialect::Siemens,
                                               .speedMode = SpeedMode::ConstantSurfaceSpeed,
                                               .units = UnitSystem::Inch});
        project.machine.speeds = {1600};
        QCOMPARE(run("recommend job --json", project).json["best"]["depth_mm"], 1.49);
        QCOMPARE(run("recommend job --json --margin 20", project).json["best"]["depth_mm"], 2.38);
        VERIFY_CONTAINS(run("program job", project).out, "G700\nG96 S");
        VERIFY_CONTAINS(run("program job --dialect haas --units metric --constant-rpm", project).out, "G21\nG97 S1250");
        QCOMPARE(run("recommend job --margin 96").error, "--margin: 96 is outside the allowed range, 0 % to 95 %.\n");
        VERIFY_CONTAINS(run("recommend job --margin 0.2", project).error, "a margin of only 0.2 %");
    }

    void allCommandsAndTheBannerGiveOneStatus_data() { addSeeds(18); }
    void allCommandsAndTheBannerGiveOneStatus()
    {
        QFETCH(int, seed);
        const Project project = parseProject(formatProject(troubledJob(seed))).project;
        const QJsonValue expected = run("check job --json", project).json["assessment"];
        const QString status = expected["status"].toString();
        QVERIFY(!status.isEmpty());
        m_statuses.insert(status);
        for (const QString command : {"lobes --points 3", "simulate --revolutions 1", "recommend", "program"}) {
            const Answer answer = run(command + " job --json", project);
            QVERIFY2(answer.json["assessment"] == expected, qPrintable(command + answer.error + answer.out.left(600)));
        }
        QCOMPARE(run("check job", project).exitCode, status == "chatter" ? 1 : 0);

        Document document(project);
        AssessmentBar bar(document);
        bar.show();
        QTRY_VERIFY_WITH_TIMEOUT(bar.isCurrent(), 120'000);
        QCOMPARE(codeOf(bar.status().value()), status);
        const QString headline = bar.findChild<QLabel*>("verdict")->text();
        // An estimate puts the chance of chatter before its status.
        const QString verdict =
            project.isEstimated()
                ? headline.section("). ", 1).remove(QRegularExpression("^(As entered, the cut|That counts as) "))
                : headline;
        QVERIFY2(headline.startsWith(status + ':', Qt::CaseInsensitive) ||
                     verdict.startsWith(status, Qt::CaseInsensitive),
                 qPrintable(headline));
        for (const Recipe& recipe : {Recipe(lobeChart), Recipe(nyquistChart), timeRecipe({})}) {
            VERIFY_CONTAINS(recipe({project}, {}).statement, headline);
        }
        QCOMPARE(sheetFor(project).verdict, headline);
    }

    void thoseCutsHadEveryStatus() { QCOMPARE(m_statuses, (QSet<QString>{"stable", "doubtful", "chatter"})); }

    void simulateAtTimesInAnyOrderAndPastTheEnd()
    {
        for (const QString method : {"analytic", "rk4"}) {
            const Answer answer = run("simulate job --json --at 0.1013,0.0013,50 --method " + method, berglind());
            QCOMPARE(answer.json["method"], method);
            QCOMPARE(answer.json["time_s"][1], 0.0013);
            VERIFY_CLOSE(answer.json["displacement_um"][0].toDouble(), 8.7695208, 1e-5);
            VERIFY_CLOSE(answer.json["acceleration_m_per_s2"][1].toDouble(), -1.01369961, 1e-3);
            QVERIFY(answer.json["displacement_um"][2].isNull() && answer.json["solve_seconds"].isDouble());
            QCOMPARE(answer.json["ending"], "diverged");
        }
        const Answer replaced = run("simulate job --json --method analytic --revolutions 3");
        VERIFY_CONTAINS(replaced.error, "RK4 is used instead");
        VERIFY_CLOSE(replaced.json["time_s"].toArray().last().toDouble(), 3 * 60.0 / 1250, 1e-12);
    }

    void detuneAndBisection()
    {
        const Answer answer = run("detune job --json -o d.pdf -o d.csv", reith());
        VERIFY_CLOSE(answer.json["best_ratio"].toDouble(), 0.48616, 1e-3);
        VERIFY_CLOSE(answer.json["robust_limit_mm"].toDouble(), 3.61576214, 1e-7);
        VERIFY_CLOSE(answer.json["gain"].toDouble(), 3.61576214 / 0.812925063, 1e-6);
        QCOMPARE(answer.json["curve"][199]["ratio"], 1);
        QVERIFY(readFile(m_folder.filePath("d.csv")).startsWith("ratio,robust_limit_mm\n0.02,"));
        const Answer bisected = run("lobes job --rpm 1000 --method mdbm --all-boundaries -o b.csv --json", reith());
        VERIFY_CLOSE(bisected.json["points"][0]["limit_mm"].toDouble(), 6.30645312, 1e-6);
        QVERIFY(readFile(m_folder.filePath("b.csv")).startsWith("speed_rpm,depth_mm,chatter_hz,roots_gained\n"));
    }

    void cycleAndSweep()
    {
        const Answer cycle =
            run("cycle job --model B --kick 0.01 --method shooting --view surface -o s.csv --json", chandiramani());
        QCOMPARE(cycle.json["state"], "limit_cycle");
        VERIFY_CLOSE(cycle.json["amplitude_mm"].toDouble(), 0.014256, 1e-3);
        VERIFY_CLOSE(cycle.json["period_s"].toDouble(), 0.0101173, 1e-4);
        QVERIFY(cycle.json["revolutions"].toDouble() > 5 &&
                readFile(m_folder.filePath("s.csv")).startsWith("pass,arc_mm,"));
        const Answer sweep = run("sweep job --from 3.4 --to 4 --points 2 -o s.svg --json", chandiramani());
        QCOMPARE(sweep.json["up"][0]["state"], "steady");
        QCOMPARE(sweep.json["down"][1]["state"], "limit_cycle");
        QVERIFY(sweep.json["unsafe_from_mm"].toDouble() < sweep.json["critical_width_mm"].toDouble());
    }

    void recommendRiskAndVary()
    {
        Project project = petrakov();
        project.machine.speeds = {1250, 1600};
        project.uncertainty = Uncertainty{.coefficient = 0.15};
        const Answer plan = run("recommend job --margin 20 --json -o r.pdf", project);
        QCOMPARE(plan.json["best"]["depth_mm"], 2.38);
        QCOMPARE(plan.json["best"]["limited_by"], "chatter");
        QCOMPARE(plan.json["alternatives"][0]["speed_rpm"], 1250);
        VERIFY_CLOSE(run("check job --rpm 1600 --depth 2.9805 --json", project).json["chatter_probability"].toDouble(),
                     0.5, 0.01);
        project.cutting.chipLag = 0;
        const Answer varied = run("vary job --shape sine --amplitude 125 --period 0.96 --json -o v.svg", project);
        VERIFY_CLOSE(varied.json["limit_mm"].toDouble(), 3.56315, 1e-3);
        QVERIFY(varied.json["usable_depth_mm"].toDouble() < 3.5 && varied.json["transient_gain"].toDouble() >= 1);
    }

    void programAndPass()
    {
        Project project = petrakov();
        project.machine.speeds = {1250, 1600};
        project.uncertainty = Uncertainty::measured();
        const Answer blocks =
            run("program job --rpm 1600 --dialect haas --risk 5 --json -o sheet.pdf -o speeds.csv", project);
        QCOMPARE(blocks.json["stable"], true);
        VERIFY_CONTAINS(blocks.out, "G97 S1600");
        QVERIFY(readFile(m_folder.filePath("sheet.pdf")).contains("/Count 1"));
        QVERIFY(readFile(m_folder.filePath("speeds.csv")).contains("\n1600,"));
        project.operation.kind = OperationKind::Grooving;
        QCOMPARE(run("pass job --margin 20 --to-diameter 20 --json -o pass.csv", project).exitCode, 0);
        QVERIFY(readFile(m_folder.filePath("pass.csv")).contains("_mm"));
    }

    void everyCommandWritesEveryFormat()
    {
        QStringList commands{"lobes", "check", "response"};
        for (const QString view :
             {"response", "spectrum", "compare", "convergence", "superposition", "sequential", "intro"}) {
            commands += "simulate --revolutions 4 --view " + view;
        }
        for (const QString& command : commands) {
            const Answer answer =
                run(command + " job --rpm 12000 --page letter -o c.pdf -o c.svg -o c.png -o c.csv", berglind());
            QCOMPARE(answer.exitCode, 0);
            QCOMPARE(answer.error, "");
            const std::map<QString, QByteArray> marks{{"pdf", "%PDF"}, {"svg", "<svg"}, {"png", "PNG"}, {"csv", "_"}};
            for (const auto& mark : marks) {
                QVERIFY(readFile(m_folder.filePath("c." + mark.first)).left(200).contains(mark.second));
                QVERIFY(QFile::remove(m_folder.filePath("c." + mark.first)));
            }
        }
    }

    void badUsageExitsWithTwo_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* line, const char* message) {
            QTest::addRow("'%s'", line) << QString(line) << QString(message);
        };
        row("", "No command");
        row("lobe job", "\"lobe\" is not a command");
        row("lobes", "exactly one project");
        row("lobes missing", "missing: There is no such file");
        row("lobes job --speed 5", "speed");
        row("lobes job --rpm 5", "--rpm: 5 is outside the allowed range");
        row("lobes job --rpm 100,x", "--rpm: \"x\" is not a number");
        row("lobes job --rpm 100,200 --from 50", "either");
        row("lobes job --from 900 --to 800", "must be below");
        row("lobes job --points 99999999999", "--points");
        row("lobes job --method guess", "direct, nyquist");
        row("check job --depth 2,5", "--depth: Give one number");
        row("check job --rpm 100,200", "--rpm: Give one number");
        row("simulate job --revolutions 9000000", "the limit is");
        row("simulate job --at -1", "--at: -1 is outside");
        row("simulate job --view sequential", "chip lag");
        row("detune job", "has one cutter");
        row("cycle job", "this project does not have");
        row("recommend job --risk 5", "needs the project's uncertainty");
        row("vary job --amplitude 1300", "would stop the spindle");
        row("check job -o chart.gif", "chart.gif: The name must end in");
        row("check job -o no/chart.pdf", "cannot be written");
    }

    void badUsageExitsWithTwo()
    {
        QFETCH(QString, line);
        QFETCH(QString, message);
        const Answer answer = run(line);
        QCOMPARE(answer.exitCode, 2);
        QCOMPARE(answer.out, "");
        VERIFY_CONTAINS(answer.error, message);
    }
};

STILLCUT_TEST(CliTest)
#include "cli_test.moc"
