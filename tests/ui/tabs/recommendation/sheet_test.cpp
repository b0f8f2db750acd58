#include "core/assessment/assessor.h"
#include "core/calibration/set_up_record.h"
#include "core/planning/edits.h"
#include "core/report/findings.h"
#include "core/report/speed_table.h"
#include "core/text/files.h"
#include "tests/support/checks.h"
#include "tests/support/pdf_text.h"
#include "tests/support/projects.h"
#include "tests/support/solved.h"
#include "ui/document/examples.h"
#include "ui/tabs/recommendation/charts/sheet_pdf.h"

#include <QRegularExpression>
#include <QTemporaryDir>

using namespace stillcut;
using namespace stillcut::testing;

class SheetTest : public QObject {
    Q_OBJECT

private slots:
    void saysWhatItAssumes()
    {
        Project project = petrakov();
        project.name = "<b>Shaft</b>";
        const Sheet sheet = sheetFor(planned(project, {.dialect = Dialect::Siemens}));
        VERIFY_CONTAINS(sheet.title, "<b>Shaft</b>");
        VERIFY_CONTAINS(sheet.verdict, "Chatter");
        VERIFY_CONTAINS(sheet.remarks.join(' '), "does not keep");
        VERIFY_CONTAINS(sheet.blocks.join(' '), "; WARNING");
        VERIFY_CONTAINS(sheet.assumptions.join(' '), "20 %");
        VERIFY_CONTAINS(sheet.assumptions.join(' '), "unchecked");
        project.cutting.specificForce = 2e9;
        QVERIFY(!sheetFor(project).assumptions.join(' ').contains("unchecked"));
        VERIFY_CONTAINS(errorOf([&] { return sheetFor(planned(project, {.risk = 0.05})); }), "uncertainty");
    }

    void showsEveryAlternativeInTheDiagram()
    {
        const Sheet sheet = sheetFor(petrakov());
        const std::vector<Fix> proposals = recommend(petrakov()).bestCuts;
        QVERIFY(!proposals.empty());
        QCOMPARE(sheet.alternatives.size(), std::ssize(proposals) + 1);
        for (const Fix& proposal : proposals) {
            QVERIFY(sheet.diagram.x.range.contains(proposal.deepest.speed.rpm));
            QVERIFY(sheet.diagram.panels.front().y.range.contains(proposal.deepest.depth));
        }
    }

    void tellsTheOperatorWhatHasChangedAndOffersNothingUntried()
    {
        Project before = example("boring-bar");
        before.testCuts = {{1400, 1 * mm, Outcome::Chatter}};
        Project project = edited(before, {EditKind::Overhang, 90 * mm});
        rememberSetUps(project, before);
        const Sheet sheet = sheetFor(project);
        QCOMPARE(sheet.setUp, QStringList({"Tool: Boring bar, Steel, 25 mm, overhang 90 mm, Split sleeve",
                                           "Insert: nose radius 0.8 mm, entering angle 93°",
                                           "Changed since it chattered: overhang 90 mm, was 150 mm."}));
        QVERIFY(sheet.alternatives.isEmpty());
        project.testCuts.push_back({1400, 1 * mm, Outcome::Stable});
        QVERIFY(!sheetFor(project).alternatives.isEmpty());

        Project shaft = edited(example("slender-shaft"), {EditKind::SteadyRest, 200 * mm});
        VERIFY_CONTAINS(sheetFor(shaft).setUp.join('\n'), "steady rest at 200 mm");
        VERIFY_CONTAINS(sheetFor(shaft).setUp.join('\n'), "the tool cannot pass it");
        shaft.operation.kind = OperationKind::Grooving;
        VERIFY_CONTAINS(sheetFor(shaft).cut, "2 mm wide");
    }

    void fitsOnePage_data()
    {
        QTest::addColumn<int>("size");
        QTest::addColumn<QByteArray>("points");
        QTest::newRow("A4") << int{QPageSize::A4} << QByteArray("[0 0 595");
        QTest::newRow("Letter") << int{QPageSize::Letter} << QByteArray("[0 0 612");
    }

    void fitsOnePage()
    {
        QFETCH(int, size);
        QFETCH(QByteArray, points);
        Project project = petrakov();
        project.name = std::string(300, 'W');
        project.notes = QString("Check the jaws. ").repeated(200).toStdString();
        Sheet sheet = sheetFor(project);
        for (int cutter = 0; cutter < 8; ++cutter) {
            sheet.inputs.prepend(QString("320 Hz, 3.5 N/um, damping ratio 0.03; ").repeated(7));
        }
        sheet.assumptions += "The last line.";
        const QByteArray pdf = sheetPdf(sheet, static_cast<QPageSize::PageSizeId>(size));
        QCOMPARE(QString::fromLatin1(pdf).count(QRegularExpression(R"(/Type /Page\b)")), 1);
        QVERIFY(pdf.contains("/MediaBox " + points));
        QVERIFY(!pdf.contains("/Subtype /Image"));

        REQUIRE_PDF_READER();
        const QTemporaryDir folder;
        writeFile(folder.filePath("sheet.pdf"), pdf);
        const QString text = pdfText(folder.filePath("sheet.pdf"));
        VERIFY_CONTAINS(text, "G97 S1250");
        VERIFY_CONTAINS(text, "Spindle speed");
        VERIFY_CONTAINS(text, "The last line.");
    }

    void listsStableDepthsAtTheGears()
    {
        Project project = petrakov();
        project.machine = {.maxRpm = 2000, .speeds = {1600, 800, 2500, 1250}};
        const Table metric = speedTable(planned(project, {.margin = 0}));
        const QByteArrayList lines =
            formatCsv(speedTable(planned(project, {.margin = 0, .units = UnitSystem::Inch})), UnitSystem::Inch)
                .trimmed()
                .split('\n');
        QCOMPARE(lines.front(),
                 "speed_rpm,cutting_speed_ft_per_min,safe_depth_in,removal_rate_in3_per_min,status,findings");
        QCOMPARE(lines.size(), 4);
        QVERIFY(lines[1].startsWith("800,"));
        for (qsizetype i = 1; i < lines.size(); ++i) {
            const QByteArrayList cells = lines[i].split(',');
            const double depth = cells[2].toDouble() * 25.4 * mm;
            const double exact = metric.rows[static_cast<std::size_t>(i - 1)][2].value_or(0);
            QVERIFY(cells[2].size() <= 6);
            QVERIFY(depth <= exact + 1e-12 && depth > exact - 0.00255 * mm);
            const Assessment assessment = assess(cutAt(project, cells[0].toDouble(), depth));
            QVERIFY(assessment.isFreeOfChatter());
            QCOMPARE(cells[4], codeOf(assessment.status()));
            QCOMPARE(cells[5], codesOf(assessment));
        }
    }

    void spansTheMachinesRange()
    {
        Project project = petrakov();
        project.machine = {.minRpm = 1000, .maxRpm = 2000};
        const Table table = speedTable(project);
        QCOMPARE(table.rows.front()[0], 1000.0);
        QCOMPARE(table.rows[1][0], 1002.0);
        QCOMPARE(table.rows.back()[0], 2000.0);
        project.insert.maxCuttingSpeed = 0.1;
        VERIFY_CONTAINS(errorOf([&] { return speedTable(project); }), "No speed");
    }
};

STILLCUT_TEST(SheetTest)
#include "sheet_test.moc"
