#include "core/assessment/assessor.h"
#include "core/assessment/insert_limits.h"
#include "core/formats/project/project_file.h"
#include "core/planning/cures.h"
#include "tests/support/sound_files.h"
#include "tests/support/window_driver.h"
#include "ui/document/examples.h"
#include "ui/document/lessons.h"
#include "ui/shell/job_entries.h"
#include "ui/shell/job_form.h"
#include "ui/tabs/import/import_dialog.h"
#include "ui/tabs/program/program_tab.h"
#include "ui/tabs/recommendation/recommendation_tab.h"
#include "ui/tabs/remedies/remedies_tab.h"

#include <QListWidget>
#include <QMessageBox>
#include <QProcess>
#include <QPushButton>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

QByteArray exampleFile(const QString& name)
{
    return readFile(STILLCUT_TESTS "/../resources/examples/" + name);
}

/// Types into whatever has the focus. A carriage return is the Enter key.
void keys(const QString& text)
{
    for (const QChar key : text) {
        key == '\r' ? QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return)
                    : QTest::keyClicks(QApplication::focusWidget(), key);
    }
}

void press(Qt::Key key)
{
    QTest::keyClick(QApplication::focusWidget(), key);
}

qsizetype entriesOnShow(const WindowDriver& app)
{
    QList<QWidget*> entries = app.find<JobEntries>().findChildren<QWidget*>();
    entries.removeIf([](const QWidget* one) { return !one->isVisible() || !one->property("isEntry").toBool(); });
    return entries.size();
}

void finishForm(const WindowDriver& app)
{
    QTRY_VERIFY_WITH_TIMEOUT(app.find<JobForm>().isCurrent(), 120'000);
    app.find<QPushButton>("finish").click();
    QTRY_VERIFY_WITH_TIMEOUT(app.showsWorkspace(), 120'000);
}

void acceptImport(QDialog& dialog)
{
    QTRY_VERIFY_WITH_TIMEOUT(dynamic_cast<ImportDialog&>(dialog).isCurrent(), 120'000);
    dialog.accept();
}

} // namespace

class StartTest : public QObject {
    Q_OBJECT

private slots:
    void nothingIsJudgedBeforeAJobIsDescribed()
    {
        const WindowDriver app(WindowDriver::StartPage);
        for (const char* way : {"This job chatters", "Plan a new job", "Check a program"}) {
            WindowDriver::click(*app.window, way);
            QVERIFY(app.find<JobForm>().isVisible() && app.window->findChild<AssessmentBar*>() == nullptr);
            auto& work = app.find<QComboBox>("work");
            for (int index = 0; index < work.count(); ++index) {
                work.setCurrentIndex(index);
                QVERIFY2(entriesOnShow(app) >= 7 && entriesOnShow(app) <= 12, qPrintable(way + work.currentText()));
            }
            app.find<JobForm>().draft().undoStack().setIndex(0);
            WindowDriver::click(*app.window, "Back");
        }
        WindowDriver::answering({}, [&] { QVERIFY(app.window->close()); });
    }

    void fromASingingBarToASheetByKeyboardAlone()
    {
        const WindowDriver app(WindowDriver::StartPage);
        keys("\r");
        press(Qt::Key_Down);
        press(Qt::Key_Down);
        keys("\rS25T-SCLCR 09, CCMT 09T308\r\r150\r");
        press(Qt::Key_Down);
        keys("\r\r45\r70\r\r\r160\r1\r0.2\r");
        QCOMPARE(QApplication::focusWidget()->objectName(), "finish");
        keys("\r");
        QTRY_VERIFY_WITH_TIMEOUT(app.showsWorkspace() && app.find<RemediesTab>().hasAnswer(), 120'000);

        const Holder bar = *app.project().cutters[0].holder;
        QVERIFY(bar.size == 0.025 && bar.overhang == 0.15 && clampKindOf(bar) == ClampKind::SetScrews);
        QCOMPARE(app.project().operation.rpm, 1132); // That is 160 m/min on 45 mm.
        QVERIFY(app.project().testCuts.at(0).outcome == Outcome::Chatter && app.document().isModified());
        QVERIFY(app.verdict().startsWith("Chatter"));
        VERIFY_CONTAINS(app.find<QLabel>("cure").text(), QRegularExpression("^Shorten the overhang to \\d+ mm\\.$"));

        keys("\r");
        const double overhang = app.project().cutters[0].holder->overhang;
        QVERIFY(overhang >= 70 * mm && overhang < 110 * mm);
        QTRY_VERIFY_WITH_TIMEOUT(app.find<RemediesTab>().hasAnswer(), 120'000);
        VERIFY_CONTAINS(app.verdict(), "Doubtful");
        const QString sheet = app.folder.filePath("sheet.pdf");
        WindowDriver::answering({WindowDriver::file(sheet)}, [] { keys("\r"); });
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(sheet), 120'000);
        QProcess reader;
        reader.start("pdftotext", {sheet, "-"});
        QVERIFY(reader.waitForFinished());
        const QString text = reader.readAllStandardOutput();
        VERIFY_CONTAINS(text, QString("Overhang %1 mm").arg(qRound(overhang / mm)));
        VERIFY_CONTAINS(text, "G97 S1132");
    }

    void aRecordingGivesTheLoggedCutItsFrequency()
    {
        const WindowDriver app(WindowDriver::StartPage);
        app.drop("phone.wav", wavOf(petrakovSound(true)));
        QVERIFY(app.find<JobForm>().way() == Way::Chatter);
        app.type("speed_rpm", "1250");
        QTRY_VERIFY_WITH_TIMEOUT(app.find<JobForm>().isCurrent(), 120'000);
        VERIFY_CONTAINS(app.find<QLabel>("attached").text(), QRegularExpression("^phone.wav: .*[Cc]hatter"));
        finishForm(app);
        QVERIFY(app.workspace().currentTab() == Tab::Changes);
        VERIFY_CLOSE(*app.project().testCuts.at(0).heardFrequency, 335, 0.02);
    }

    void aRefusedEntryHoldsTheFormBack()
    {
        const WindowDriver app(WindowDriver::StartPage);
        WindowDriver::click(*app.window, "This job chatters");
        app.type("overhang_mm", "long");
        WindowDriver::click(*app.window, "Show What to Change");
        QVERIFY(app.find<JobForm>().isCurrent() &&
                app.find<QWidget>("overhang_mm").isAncestorOf(QApplication::focusWidget()));
        // A number that is typed but not entered counts.
        keys("55");
        finishForm(app);
        QCOMPARE(app.project().cutters[0].holder->overhang, 55 * mm);
    }

    void aPlanEndsOnItsBestCut()
    {
        const WindowDriver app(WindowDriver::StartPage);
        WindowDriver::click(*app.window, "Plan a new job");
        app.type("diameter_mm", "30");
        app.find<QComboBox>("holding").setCurrentText("Chuck and tailstock");
        app.type("length_mm", "220");
        app.type("max_rpm", "2000");
        finishForm(app);
        QTRY_VERIFY_WITH_TIMEOUT(app.find<RecommendationTab>().isVisible() && app.find<RecommendationTab>().isCurrent(),
                                 120'000);
        QCOMPARE(app.project().operation.rpm, 2000);
        QCOMPARE(app.find<QLabel>("advice").text(),
                 QString("Cut %1 mm deep at 2,000 rpm.").arg(app.project().operation.depth / mm));
        QCOMPARE(app.find<QPushButton>("adviceAction").text(), "Set-up Sheet…");
        VERIFY_CONTAINS(app.verdict(), "Doubtful");
    }

    void aTapTestDroppedOnTheStartPageBecomesTheToolOfAPlan()
    {
        const WindowDriver app(WindowDriver::StartPage);
        WindowDriver::answering({acceptImport}, [&] { app.drop("tap.csv", exampleFile("tap-test.csv")); });
        QTRY_VERIFY(!app.find<QWidget>("overhang_mm").isVisible());
        QVERIFY(app.find<JobForm>().way() == Way::Plan);
        app.find<QComboBox>("work").setCurrentText("Boring, steel bar");
        finishForm(app);
        QVERIFY(!app.project().isEstimated() && app.project().operation.kind == OperationKind::Boring);
        QVERIFY(app.project().operation.speed().cuttingSpeed(app.project().workpiece.diameter) <= 250.0 / 60);
        QCOMPARE(app.document().sourceFiles().size(), 1);
        app.settle();
        VERIFY_CONTAINS(app.find<QLabel>("grounds").text(), "From a measurement.");
    }

    void aProgramIsCheckedOnTheBlankThatItShows()
    {
        const WindowDriver app(WindowDriver::StartPage);
        WindowDriver::click(*app.window, "Check a program");
        WindowDriver::click(*app.window, "Check the Program");
        VERIFY_CONTAINS(app.find<QLabel>("formStatus").text(), "Choose the program first");
        writeFile(app.folder.filePath("pin.nc"), exampleFile("pin.nc"));
        WindowDriver::answering({WindowDriver::file(app.folder.filePath("pin.nc"))}, [] { keys("\r"); });
        QTRY_VERIFY_WITH_TIMEOUT(app.find<JobForm>().isCurrent(), 120'000);
        // The cycle starts at 30 mm, and leaves an allowance of 0.4 mm.
        VERIFY_CLOSE(app.find<JobForm>().draft().project().workpiece.diameter, 30.4 * mm, 1e-9);
        app.type("diameter_mm", "40");
        app.type("length_mm", "300");
        finishForm(app);
        QVERIFY(app.project().stock->diameter == 40 * mm && app.project().stock->length == 300 * mm);
        QTRY_VERIFY_WITH_TIMEOUT(app.find<ProgramTab>().isVisible() && app.find<ProgramTab>().isCurrent(), 120'000);
        VERIFY_CONTAINS(app.find<QLabel>("programHeadline").text(),
                        QRegularExpression("^pin.nc: .*[Cc]hatter on lines"));
    }

    void whatWasEnteredForAProgramOutranksItsOwnBlank()
    {
        const WindowDriver app(WindowDriver::StartPage);
        WindowDriver::click(*app.window, "Check a program");
        app.type("length_mm", "200");
        app.find<QComboBox>("work").setCurrentText("Boring, steel bar");
        app.drop("bar.nc",
                 "G21\nG1901 D30. L40.\nT0101\nG97 S1500 M3\nG99\nG0 X27. Z2.\nG1 Z-20. F0.2\nG0 X40.\nM30\n");
        finishForm(app);
        QVERIFY(app.project().stock->diameter == 30 * mm && app.project().stock->length == 200 * mm);
        QTRY_VERIFY_WITH_TIMEOUT(app.find<ProgramTab>().isCurrent(), 120'000);
        VERIFY_CONTAINS(app.find<QListWidget>("programFindings").item(0)->text(), "unsupported over 6.");
    }

    void aChoiceTakesNoEntryAway()
    {
        const WindowDriver app(WindowDriver::StartPage);
        WindowDriver::click(*app.window, "This job chatters");
        const Document& draft = app.find<JobForm>().draft();
        app.type("diameter_mm", "20");
        app.find<QComboBox>("holding").setCurrentText("Chuck and tailstock");
        app.type("length_mm", "333");
        app.type("speed_rpm", "777");
        app.type("depth_mm", "1.7");
        app.type("feed_mm_per_rev", "0.17");
        const Project entered = draft.project();
        for (const char* work : {"Boring, steel bar", "Boring, carbide bar", "Turning"}) {
            app.find<QComboBox>("work").setCurrentText(work);
        }
        QVERIFY(draft.project().workpiece == entered.workpiece && draft.project().operation == entered.operation);

        // The edge of this insert allows 3.9 mm in steel, and must not allow that in hardened steel.
        app.type("toolCode", "WNMG 080408");
        auto& material = app.find<QComboBox>("material");
        for (int index = material.count() - 1; index >= 0; --index) {
            material.setCurrentIndex(index);
            Project bare = draft.project();
            bare.insert = {};
            VERIFY_CLOSE(*insertDepth(draft.project()), std::min(*insertDepth(bare), 3.9 * mm), 1e-9);
        }
        WindowDriver::answering({[](QDialog& dialog) { dialog.reject(); }}, [&] { QVERIFY(!app.window->close()); });
    }

    void anAppliedCureKeepsItsPromise_data()
    {
        QTest::addColumn<QString>("length");
        QTest::newRow("Turning") << "200";
        QTest::newRow("Grooving") << "120";
        QTest::newRow("Parting with a blade") << "90";
        QTest::newRow("Boring, steel bar") << "";
    }
    void anAppliedCureKeepsItsPromise()
    {
        QFETCH(QString, length);
        const WindowDriver app(WindowDriver::StartPage);
        WindowDriver::click(*app.window, "This job chatters");
        app.find<QComboBox>("work").setCurrentText(QTest::currentDataTag());
        length.isEmpty() ? app.type("overhang_mm", "100") : app.type("length_mm", length);
        finishForm(app);
        QTRY_VERIFY_WITH_TIMEOUT(app.find<RemediesTab>().hasAnswer(), 120'000);
        const Cures cures = curesFor(app.project(), Variations::Skip);
        for (const Cure& cure : cures.ranked) {
            Document copy(app.project());
            copy.edit({}, [&](Project& project) { project = cured(project, cure, cures.remedies); });
            const Assessment after = assess(copy.project());
            const auto* remedy = std::get_if<Remedy>(&cure);
            QVERIFY(!isEnough(cure) || after.isFreeOfChatter());
            QVERIFY(remedy == nullptr || !remedy->capacity.chance ||
                    std::abs(*after.chatterProbability - *remedy->capacity.chance) < 0.01);
        }
    }

    void aFormSaysWhatCannotBeCut()
    {
        const WindowDriver app(WindowDriver::StartPage);
        WindowDriver::click(*app.window, "This job chatters");
        app.find<QComboBox>("work").setCurrentText("Parting with a blade");
        QVERIFY(!app.find<QLabel>("bladeReach").isVisible());
        app.type("diameter_mm", "60");
        QVERIFY(app.find<QLabel>("bladeReach").isVisible());
        app.find<QComboBox>("work").setCurrentText("Boring, steel bar");
        app.type("diameter_mm", "16");
        app.find<QPushButton>("finish").click();
        VERIFY_CONTAINS(app.find<QLabel>("formStatus").text(), "The bar needs a bore of");
    }

    void aJobIsProgrammedInTheUnitsOnShow()
    {
        const WindowDriver app(WindowDriver::StartPage);
        WindowDriver::click(*app.window, "This job chatters");
        app.find<JobForm>().draft().setUnits(UnitSystem::Inch);
        app.type("overhang_mm", "1 1/2");
        app.type("nose_radius_mm", "1/64");
        finishForm(app);
        VERIFY_CLOSE(app.project().cutters[0].holder->overhang, 38.1 * mm, 1e-9);
        VERIFY_CLOSE(app.project().tool->noseRadius, 25.4 * mm / 64, 1e-6);
        QVERIFY(app.project().planning.units == UnitSystem::Inch);
    }

    void anUntouchedFormHasRoundValuesInEitherUnits()
    {
        const WindowDriver app(WindowDriver::StartPage);
        WindowDriver::click(*app.window, "This job chatters");
        const Document& draft = app.find<JobForm>().draft();
        app.choose("Inch");
        VERIFY_CLOSE(draft.project().cutters[0].holder->size, 25.4 * mm, 1e-9);
        app.type("overhang_mm", "2");
        const Project entered = draft.project();
        app.choose("Metric");
        QVERIFY(draft.project() == entered);
    }

    void aGrooveKeepsTheWidthOfItsInsert()
    {
        const WindowDriver app(WindowDriver::StartPage);
        WindowDriver::click(*app.window, "Plan a new job");
        app.find<QComboBox>("work").setCurrentText("Grooving");
        finishForm(app);
        QTRY_VERIFY_WITH_TIMEOUT(app.find<RecommendationTab>().isVisible() && app.find<RecommendationTab>().isCurrent(),
                                 120'000);
        QCOMPARE(app.project().operation.depth, 3 * mm);
        QCOMPARE(app.find<QLabel>("advice").text(), "No speed qualifies for an insert that is 3 mm wide.");
        QCOMPARE(app.find<QPushButton>("adviceAction").text(), "What to Change");
    }

    void learningStartsTheFirstLessonHere()
    {
        const WindowDriver app(WindowDriver::StartPage);
        WindowDriver::click(*app.window, "Learn why chatter happens");
        QCOMPARE(app.find<QLabel>("notice").text(), lessons().front().text);
        QVERIFY(app.workspace().currentTab() == Tab::Animation);
        VERIFY_CONTAINS(app.verdict(), "Chatter:");
    }

    void examplesAndRecentProjectsOpenByOneClickAndTheOpenJobIsKept()
    {
        const WindowDriver app(WindowDriver::StartPage);
        const auto clickFirst = [&](const char* name) {
            const auto& list = app.find<QListWidget>(name);
            QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(list.item(0)).center());
        };
        clickFirst("examples");
        QVERIFY(app.project() == example(exampleNames().front()));
        WindowDriver::answering({WindowDriver::file(app.folder.filePath("mine"))}, [&] { app.choose("Save"); });
        app.type("depth_mm", "0.7");

        // Undo on a form belongs to the form.
        app.choose("New");
        WindowDriver::click(*app.window, "This job chatters");
        app.type("overhang_mm", "77");
        app.choose("Undo Change Overhang");
        QCOMPARE(app.find<JobForm>().draft().project().cutters[0].holder->overhang, 40 * mm);
        WindowDriver::answering({WindowDriver::button(QMessageBox::Cancel)},
                                [&] { app.find<QPushButton>("finish").click(); });
        WindowDriver::click(*app.window, "Back");
        WindowDriver::click(*app.window, "Back to the Open Job");
        QVERIFY(app.showsWorkspace() && app.project().operation.depth == 0.7 * mm);

        app.choose("New");
        WindowDriver::answering({WindowDriver::button(QMessageBox::Discard)}, [&] { clickFirst("recent"); });
        QTRY_VERIFY(app.showsWorkspace() && app.project().operation.depth == 1 * mm);
    }

    void theTwoListsStandLevel()
    {
        const WindowDriver app(WindowDriver::StartPage);
        const auto& recent = app.find<QListWidget>("recent");
        const auto& examples = app.find<QListWidget>("examples");
        for (const int height : {500, 768, 1200}) {
            app.window->resize(1366, height);
            QCoreApplication::processEvents();
            QCOMPARE(examples.y(), recent.y());
            QCOMPARE(examples.height(), recent.height());
        }
    }

    void aFormKeepsItsEntriesInAnotherLanguage()
    {
        const WindowDriver app(WindowDriver::StartPage);
        WindowDriver::click(*app.window, "Plan a new job");
        app.type("overhang_mm", "61");
        app.choose("Deutsch");
        QTRY_VERIFY(app.find<QPushButton>("finish").text() != "Find the Best Cut");
        app.choose("English");
        QTRY_COMPARE(app.find<QPushButton>("finish").text(), "Find the Best Cut");
        QVERIFY(app.find<JobForm>().isVisible());
        QCOMPARE(app.find<JobForm>().draft().project().cutters[0].holder->overhang, 61 * mm);
    }

    void everyKindOfFileGoesToItsPlace()
    {
        const WindowDriver app(WindowDriver::StartPage);
        writeFile(app.folder.filePath("part.txt"), exampleFile("pin.nc"));
        writeFile(app.folder.filePath("job.json"), formatProject(petrakov()));
        app.window->openFiles({app.folder.filePath("part.txt"), app.folder.filePath("job.json")});
        QTRY_VERIFY(app.showsWorkspace() && app.workspace().currentTab() == Tab::Program);
        QVERIFY(app.project().cutters == petrakov().cutters);

        app.drop("log.csv", "Speed;Depth;Outcome\r\n1250;2,4;chatter\r\n1600;2,4;stable\r\n");
        QVERIFY(app.workspace().currentTab() == Tab::TestCuts && app.project().testCuts.size() == 2);
        app.drop("lathe", R"({"format": "stillcut-machine", "version": 1, "name": "L", "machine": {"max_rpm": 900}})");
        QVERIFY(app.workspace().currentTab() == Tab::Library && !app.project().machine.maxRpm);
        QTRY_COMPARE(app.find<QWidget>("machines").findChild<QListWidget*>()->count(), 1);
        app.drop("cut.wav", wavOf(petrakovSound(true)));
        QVERIFY(app.workspace().currentTab() == Tab::Listen);

        app.choose("Lobes");
        const auto seeForces = [](QDialog& dialog) {
            VERIFY_CONTAINS(dialog.findChild<QLabel*>("forceFit")->text(), "kc1.1");
            dialog.reject();
        };
        WindowDriver::answering({seeForces}, [&] {
            app.drop("forces.csv", "feed_mm_per_rev,depth_mm,cutting_force_n\n0.1,1,300\n0.2,1,520\n0.4,1,900\n");
        });
        QString refusal;
        WindowDriver::answering({WindowDriver::button(QMessageBox::Ok, &refusal)},
                                [&] { app.drop("drawing.pdf", QByteArray("%PDF-1.4\n\0\1\2", 12)); });
        VERIFY_CONTAINS(refusal, "drawing.pdf");
    }

    void aTableOfTestCutsWaitsForItsJob()
    {
        const WindowDriver app(WindowDriver::StartPage);
        app.drop("log.csv", "1250,2.4,chatter\n");
        finishForm(app);
        QVERIFY(app.workspace().currentTab() == Tab::TestCuts && app.project().testCuts.size() == 1);
    }
};

STILLCUT_TEST(StartTest)
#include "start_test.moc"
