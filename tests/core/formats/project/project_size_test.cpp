#include "core/formats/project/project_file.h"
#include "core/formats/project/project_size.h"
#include "core/schema/consistency.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

using namespace stillcut;
using namespace stillcut::testing;

class ProjectSizeTest : public QObject {
    Q_OBJECT

    static QString errorOfParsing(const QByteArray& text)
    {
        return errorOf([&] { return parseProject(text); });
    }

private slots:
    void editingAndOpeningAllowTheSameText()
    {
        Project project = petrakov();
        project.name = "Ø😀";
        project.testCuts = {{.rpm = 1000, .depth = mm, .note = "\"\\\x01"}};
        project.cutters[0].measured = {
            .table = std::make_shared<const ReceptanceTable>(tabulated(project.cutters[0].modes, 100, 1000))};
        project.cutters[0].measured->band = {100, 900};
        project.cutters[0].measured->source = "轴.csv";
        project.notes = QString("я\n").repeated((mostTextCharacters - 10) / 2).toStdString();
        QCOMPARE(errorOf([&] { checkConsistent(project); }), QString());
        QCOMPARE(errorOfParsing(formatProject(project)), QString());
        QCOMPARE(errorOfParsing(formatProject(project).replace("😀", "\\ud83d\\ude00")), QString());

        project.notes += '.';
        QCOMPARE(errorOf([&] { checkConsistent(project); }), tooMuchText());
        VERIFY_CONTAINS(errorOfParsing(formatProject(project)), "cutters[0].frf.source: " + tooMuchText());
    }

    void excessIsRefusedBeforeParsing_data()
    {
        QTest::addColumn<QByteArray>("start");
        QTest::addColumn<QByteArray>("repeated");
        QTest::addColumn<int>("times");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* start, const char* repeated, int times, const char* message) {
            QTest::newRow(start) << QByteArray(start) << QByteArray(repeated) << times << QString(message);
        };
        row("{\n \"notes\": \"", "x", 1'000'001, "line 2, column 11: notes: A project's name");
        row("{\"name\": \"", "\\udc00", 1'000'001, "name: A project's name");
        row("{\"test_cuts\": [{}, {\"note\": \"", "x", 1'000'001, "test_cuts[1].note: A project's name");
        row("{\"", "x", 1'000'001, "The keys, choices and file names");
        row("{\"format\": \"", "x", 1'000'001, "format: The keys, choices and file names");
        row("{\"list\": [", "0,", 100'001, "list: The file holds more than");
        row("{\"object\": {", "\"\":0,", 100'001, "object: The file holds more than");
        row("{\"deep\": ", "[", 33, "deep: Brackets are nested");
        row("{\"points_hz_m_per_n\": [", "[],", 4'000'001, "measured points in all");
    }

    /// None of these texts is valid JSON, so the parser would give another message.
    void excessIsRefusedBeforeParsing()
    {
        QFETCH(QByteArray, start);
        QFETCH(QByteArray, repeated);
        QFETCH(int, times);
        QFETCH(QString, message);
        VERIFY_CONTAINS(errorOfParsing(start + repeated.repeated(times)), message);
    }

    void aFileThatEndsAnywhereIsLeftToTheParser()
    {
        const QByteArray text = "]},{\"name\": \"\\ud83d\\ude00\\\\\", \"a\": [[1], {\"b\": \"\\u00e9\"}]}";
        for (qsizetype length = 0; length <= text.size(); ++length) {
            QCOMPARE(errorOf([&] { checkProjectSize(text.left(length)); }), QString());
        }
    }

    void theFullestProjectOpens()
    {
        Project project = petrakov();
        const Mode mode = project.cutters[0].modes[0];
        project.cutters.assign(mostCutters, {.modes = std::vector(mostModes, mode)});
        project.cutters[0].measured = {.table = std::make_shared<const ReceptanceTable>(tabulated({mode}, 0.03, 1000))};
        project.cutters[0].measured->band = {100, 900};
        project.sharedModes.assign(mostModes, {mode, std::vector(mostCutters, 1.0)});
        project.testCuts.assign(mostTestCuts, {1000, mm, Outcome::Marginal, 300.0, 1e-6, "note"});
        QCOMPARE(errorOfParsing(formatProject(project)), QString());
    }
};

STILLCUT_TEST(ProjectSizeTest)
#include "project_size_test.moc"
