#include "tests/support/window_driver.h"

#include <QCheckBox>
#include <QProgressBar>
#include <QSpinBox>

using namespace stillcut;
using namespace stillcut::testing;

class TimeTabTest : public QObject {
    Q_OBJECT

private slots:
    void saysWhetherTheVibrationGrowsOrDies()
    {
        const WindowDriver app;
        app.choose("Time Response");
        app.settle();
        VERIFY_CONTAINS(app.statement("time"), QRegularExpression("dies by .* per revolution"));
        app.type("speed_rpm", "1250");
        app.settle();
        VERIFY_CONTAINS(app.statement("time"), QRegularExpression("grows by .* per revolution, at 324 Hz"));
        VERIFY_CONTAINS(app.chart("spectrum").chart().brief, "chatter at 324 Hz");

        app.select("start", "Knock");
        WindowDriver::click(*app.window, "Tool can leave the cut");
        app.select("signal", "Chip thickness");
        VERIFY_CONTAINS(app.statement("time"), "The tool leaves the cut");
        QCOMPARE(app.chart("time").chart().panels[0].y.label, "Chip thickness (µm)");
    }

    void theRunIsPartOfTheProjectAndCanBeUndone()
    {
        const WindowDriver app;
        app.choose("Time Response");
        app.settle();
        const ChartView& view = app.chart("time");
        const Interval automatic = view.viewport().x;
        const double period = app.project().operation.speed().period();
        app.select("start", "Knock");
        WindowDriver::click(*app.window, "Tool can leave the cut");
        app.type("revolutions", "5");
        app.settle();
        const Project studied = app.project();
        QVERIFY(studied.study == (Study{Start::Knock, 5, true}));
        QCOMPARE(app.document().undoStack().count(), 3);
        VERIFY_CONTAINS(view.chart().title, "Response to a knock");
        VERIFY_CLOSE(view.viewport().x.high, 5 * period, 1e-9);
        app.type("revolutions", "0");
        VERIFY_CONTAINS(app.find<QWidget>("revolutions").findChild<QLabel*>("problem")->text(), "outside");
        QVERIFY(app.project() == studied);

        const auto* length = app.find<QWidget>("revolutions").findChild<QLineEdit*>();
        app.document().undoStack().setIndex(0);
        app.settle();
        QCOMPARE(app.find<QComboBox>("start").currentText(), "Feed-in");
        QVERIFY(!app.find<QCheckBox>("mayLeave").isChecked());
        QCOMPARE(length->text(), "");
        QVERIFY(view.viewport().x == automatic);

        app.document().replace(studied, {});
        app.settle();
        QCOMPARE(app.find<QComboBox>("start").currentText(), "Knock");
        QVERIFY(app.find<QCheckBox>("mayLeave").isChecked());
        QCOMPARE(length->text(), "5");
        VERIFY_CLOSE(view.viewport().x.high, 5 * period, 1e-9);
    }

    void theZoomSurvivesAnEditButNotAnotherRun()
    {
        const WindowDriver app;
        app.choose("Time Response");
        app.settle();
        ChartView& view = app.chart("time");
        view.setFocus();
        QTest::keyClick(&view, Qt::Key_Plus);
        const Interval zoomed = view.viewport().x;
        QVERIFY(zoomed != view.chart().x.bounds);
        app.type("depth_mm", "2.3");
        app.document().edit("Kick", [](Project& project) { project.study.kick *= 2; });
        app.settle();
        QVERIFY(view.viewport().x == zoomed);
        app.select("start", "Knock");
        QVERIFY(view.viewport().x == view.chart().x.bounds);
        QTest::keyClick(&view, Qt::Key_Plus);
        app.document().undoStack().undo();
        app.settle();
        QVERIFY(view.viewport().x == view.chart().x.bounds);
    }

    void aKnockInTheStudyLeavesTheClosedFormInTheComparison()
    {
        const WindowDriver app;
        app.choose("Berglind's tool");
        app.choose("Time Response");
        app.select("start", "Knock");
        app.select("view", "Analytical and RK4");
        QCOMPARE(app.chart("time").chart().panels[0].series[1].name, "Closed form");
    }

    void withoutAClosedFormItSaysSoAndOffersOne()
    {
        const WindowDriver app;
        app.choose("Time Response");
        app.select("method", "Analytical");
        VERIFY_CONTAINS(app.statement("time"), "chip lag. RK4 is used instead.");
        app.select("view", "Superposition");
        QVERIFY(app.chart("time").chart().panels.empty());
        WindowDriver::click(*app.window, "Simplify to One Mode Without Chip Lag");
        app.settle();
        QCOMPARE(app.project().cutting.chipLag, 0.0);
        QCOMPARE(app.chart("time").chart().panels.size(), 2U);
    }

    void theFiguresOfBerglindAndZiegert()
    {
        const WindowDriver app;
        app.choose("Berglind's tool");
        app.choose("Time Response");
        app.select("view", "Analytical and RK4");
        QCOMPARE(app.chart("time").chart().panels[0].series[1].name, "Closed form");
        app.select("view", "Error and step");
        VERIFY_CONTAINS(app.statement("time"), "to the power of 4.");
        app.select("view", "Superposition");
        VERIFY_CONTAINS(app.statement("time"), "cancel");
        app.type("speed_rpm", "2000");
        app.settle();
        VERIFY_CONTAINS(app.statement("time"), "pile up");
        app.select("view", "Sequential responses");
        VERIFY_CONTAINS(app.statement("time"), "factor of 0.104");
        app.select("view", "Simple delay equation");
        app.find<QDoubleSpinBox>("delay").setValue(1.6);
        app.settle();
        VERIFY_CONTAINS(app.statement("time"), "1.6 s grows");
    }

    void aLongRunShowsProgressAndCanBeCancelled()
    {
        const WindowDriver app;
        app.choose("Time Response");
        app.settle();
        app.type("revolutions", "1000000");
        const auto& panel = app.find<ChartPanel>("time");
        QTRY_VERIFY(panel.findChild<QProgressBar*>()->isVisible());
        WindowDriver::click(panel, "Cancel");
        VERIFY_CONTAINS(app.statement("time"), "Cancelled");
        QVERIFY(panel.view().isDimmed());
    }
};

STILLCUT_TEST(TimeTabTest)
#include "time_tab_test.moc"
