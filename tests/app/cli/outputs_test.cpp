#include "core/formats/project/project_file.h"
#include "core/text/files.h"
#include "tests/core/formats/measurement/written_files.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

using namespace stillcut;
using namespace stillcut::testing;

class OutputsTest : public QObject {
    Q_OBJECT

    struct Answer {
        int exitCode = -1;
        QString error;
        QByteArray output;
    };

    QTemporaryDir m_folder;

    Answer run(const QString& line)
    {
        QProcess process;
        process.setWorkingDirectory(m_folder.path());
        process.start(STILLCUT_CLI, line.split(' '));
        process.waitForFinished(120'000);
        return {process.exitCode(), process.readAllStandardError(), process.readAllStandardOutput()};
    }

private slots:
    void initTestCase()
    {
        writeFile(m_folder.filePath("tap.csv"), responseTable("", [](double f, Complex h) {
                      return std::vector{f, h.real(), h.imag()};
                  }));
        for (const char* name : {"job.csv", "job.pdf"}) {
            writeFile(m_folder.filePath(name), formatProject(petrakov()));
        }
        QJsonObject measured = QJsonDocument::fromJson(formatProject(petrakov())).object();
        measured["cutters"] = QJsonArray{QJsonObject{{"frf", QJsonObject{{"file", "tap.csv"}}}}};
        writeFile(m_folder.filePath("measured"), QJsonDocument(measured).toJson());
    }

    void noOutputReplacesAnInput()
    {
        const QList<std::pair<QString, QString>> cases{{"fit tap.csv -o ./tap.csv", "tap.csv"},
                                                       {"fit job.csv tap.csv -o tap.csv", "tap.csv"},
                                                       {"lobes measured -o first.csv -o tap.csv", "tap.csv"},
                                                       {"check job.csv --output job.csv", "job.csv"},
                                                       {"program measured -o tap.csv", "tap.csv"},
                                                       {"program job.pdf -o job.pdf", "job.pdf"}};
        for (const auto& bad : cases) {
            const QByteArray before = readFile(m_folder.filePath(bad.second));
            const Answer answer = run(bad.first);
            QCOMPARE(answer.exitCode, 2);
            VERIFY_CONTAINS(answer.error, "would replace the input");
            QCOMPARE(answer.error.count(bad.second), 2);
            QCOMPARE(readFile(m_folder.filePath(bad.second)), before);
            QVERIFY(answer.output.isEmpty() && !QFile::exists(m_folder.filePath("first.csv")));
        }
    }

    void noOutputReplacesAnother()
    {
        for (const char* line :
             {"lobes measured -o same.pdf -o ./same.pdf", "program job.csv -o same.pdf -o same.pdf"}) {
            const Answer answer = run(line);
            QCOMPARE(answer.exitCode, 2);
            VERIFY_CONTAINS(answer.error, "Two outputs have this name");
            QVERIFY(!QFile::exists(m_folder.filePath("same.pdf")));
        }
    }

    void theHelpOffersWhatTheCommandWrites()
    {
        const QByteArray program = run("program --help").output;
        QVERIFY(program.contains("--output") && !program.contains(".svg") && !program.contains("--portrait"));
        VERIFY_CONTAINS(run("program job.csv -o x.gif").error, "must end in .pdf or .csv.");

        const QByteArray inspect = run("inspect --help").output;
        const QByteArray fit = run("fit --help").output;
        for (const char* flag : {"--output", "--page", "--portrait"}) {
            QVERIFY2(!inspect.contains(flag) && fit.contains(flag), flag);
        }
    }

    void aFlagThatWouldDoNothingIsRefused()
    {
        for (const char* line :
             {"program job.csv --portrait", "improve job.csv --page=a3", "improve job.csv --portrait",
              "inspect tap.csv --page=a3", "inspect tap.csv --portrait", "inspect tap.csv -o x.pdf"}) {
            const Answer answer = run(line);
            QCOMPARE(answer.exitCode, 2);
            VERIFY_CONTAINS(answer.error, "Unknown option");
        }
        QVERIFY(!run("inspect tap.csv").error.contains("QCommandLineParser"));
    }

    void pointsThatAreWrittenRowByRowFormOneObject()
    {
        for (const int points : {1, 2, 500}) {
            const QByteArray output = run("lobes job.csv --json --points " + QString::number(points)).output;
            const QJsonDocument json = QJsonDocument::fromJson(output);
            QCOMPARE(json["points"].toArray().size(), points);
            QCOMPARE(json["estimated"], false);
            QVERIFY(json["solve_seconds"].isDouble());
            QCOMPARE(output.trimmed(), json.toJson(QJsonDocument::Compact));
        }
    }
};

STILLCUT_TEST(OutputsTest)
#include "outputs_test.moc"
