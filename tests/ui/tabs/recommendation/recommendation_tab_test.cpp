#include "tests/support/window_driver.h"
#include "ui/tabs/recommendation/recommendation_tab.h"

using namespace stillcut;
using namespace stillcut::testing;

class RecommendationTabTest : public QObject {
    Q_OBJECT

private slots:
    void oneClickAppliesTheBestCutOfAGearedLathe()
    {
        const WindowDriver app;
        QTest::keyClicks(&app.find<QLineEdit>("speeds_rpm"), "630, 800 1000 1250 1600 2000\r");
        app.type("speed_rpm", "1250");
        app.settle();
        QCOMPARE(app.chart("lobes").chart().panels[0].series.back().name, "Speeds of the lathe");
        app.choose("Recommendation");
        const auto& tab = app.find<RecommendationTab>();
        QTRY_VERIFY(tab.isCurrent());
        VERIFY_CONTAINS(app.find<QLabel>("adviceDetails").text(), "the best cut is 1,600 rpm and 2.38 mm deep");
        VERIFY_CONTAINS(app.find<QLabel>("adviceDetails").text(), "Power, torque and deflection are unchecked");
        QCOMPARE(app.find<QLabel>("advice").text(), "Cut 2.38 mm deep at 1,600 rpm.");
        QCOMPARE(app.find<QLabel>("adviceRemark").text(),
                 "That cut is stable. 1,600 rpm is faster than today, so make sure that the chuck allows it with this "
                 "part. Check that the machine and the insert can take it.");
        WindowDriver::click(tab, "Use This Cut");
        VERIFY_CONTAINS(app.verdict(), "Stable: 20 %");
        QTRY_VERIFY(
            app.find<QLabel>("adviceDetails").text().contains("Today's cut is stable. It keeps a margin of 20 %."));
        QCOMPARE(app.window->focusWidget()->property("text"), "Set-up Sheet…");
        QTest::keyClick(app.window->focusWidget(), Qt::Key_Tab);
        QTest::keyClick(app.window->focusWidget(), Qt::Key_Tab);
        VERIFY_CONTAINS(app.window->focusWidget()->accessibleDescription(), "Best");

        app.type("planning.risk_percent", "5");
        QVERIFY(app.project().uncertainty == Uncertainty::measured());
        QTRY_VERIFY_WITH_TIMEOUT(app.find<QLabel>("adviceDetails").text().contains("a risk of at most 5 %"), 60'000);

        app.choose("Undo Change Accepted risk");
        QVERIFY(!app.project().uncertainty && app.project().planning == Planning());
        app.type("planning.margin_percent", "50");
        QTRY_VERIFY(app.find<QLabel>("adviceDetails")
                        .text()
                        .contains("a margin of 50 %, the best cut is 1,600 rpm and 1.49 mm"));
    }
};

STILLCUT_TEST(RecommendationTabTest)
#include "recommendation_tab_test.moc"
