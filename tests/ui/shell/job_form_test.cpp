#include "core/assessment/insert_limits.h"
#include "tests/support/form_driver.h"
#include "ui/tabs/program/program_tab.h"

#include <QListWidget>

using namespace stillcut;
using namespace stillcut::testing;

class JobFormTest : public QObject {
    Q_OBJECT

private slots:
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
        VERIFY_CONTAINS(app.find<QLabel>("formStatus").text(), "The tool needs a bore of");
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
};

STILLCUT_TEST(JobFormTest)
#include "job_form_test.moc"
