#include "tests/support/window_driver.h"

using namespace stillcut;
using namespace stillcut::testing;

class VariationTabTest : public QObject {
    Q_OBJECT

private slots:
    void theMapOffersTheBestSettingThatTheSpindleCanRun()
    {
        const WindowDriver app;
        app.type("speed_rpm", "1250");
        app.type("max_rpm", "1330");
        app.type("acceleration_rpm_per_s", "500");
        app.choose("Speed Variation");
        app.settle();
        WindowDriver::click(*app.window, "Add a Speed Variation");
        app.settle();
        VERIFY_CONTAINS(app.statement("variedResponse"), "past the top speed");
        WindowDriver::click(*app.window, "Apply the Best");
        app.settle();
        const Variation best = *app.project().variation;
        QVERIFY(best.amplitude <= 80 && best.acceleration() <= 500);
        VERIFY_CONTAINS(
            app.statement("variedResponse"),
            QRegularExpression("against 1.98 mm at constant speed. Your cut is stable under this variation."));

        WindowDriver::drag(app.chart("variationMap"), {best.period, best.amplitude}, {0.2, 75});
        app.settle();
        VERIFY_CONTAINS(app.statement("variedResponse"), "too short for the drive");
    }

    void theLobeDiagramShowsGainAndRisk()
    {
        const WindowDriver app;
        app.select("overlay", "With speed variation");
        app.document().edit({}, [](Project& project) { project.variation = {WaveShape::Sine, 160, 0.3}; });
        app.settle();
        const Series dots = app.chart("lobes").chart().panels[0].series.back();
        QCOMPARE(dots.name, "Usable with ±10 % every 0.3 s");
        QCOMPARE(dots.points.size(), 41);
        app.select("uncertainty", "Measured");
        app.select("overlay", "Risk of chatter");
        VERIFY_CONTAINS(app.statement("lobes"), "%");
    }
};

STILLCUT_TEST(VariationTabTest)
#include "variation_tab_test.moc"
