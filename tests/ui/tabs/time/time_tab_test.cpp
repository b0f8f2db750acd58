#include "tests/support/window_driver.h"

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
        app.find<QSpinBox>("revolutions").setValue(1'000'000);
        const auto& panel = app.find<ChartPanel>("time");
        QTRY_VERIFY(panel.findChild<QProgressBar*>()->isVisible());
        WindowDriver::click(panel, "Cancel");
        VERIFY_CONTAINS(app.statement("time"), "Cancelled");
        QVERIFY(panel.view().isDimmed());
    }
};

STILLCUT_TEST(TimeTabTest)
#include "time_tab_test.moc"
