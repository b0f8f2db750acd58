#include "core/formats/project/project_file.h"
#include "tests/support/window_driver.h"

using namespace stillcut;
using namespace stillcut::testing;

class NonlinearTabTest : public QObject {
    Q_OBJECT

private slots:
    void aProjectWithoutDataIsOfferedSome()
    {
        const WindowDriver app;
        app.choose("Nonlinear");
        app.settle();
        WindowDriver::click(*app.window, "Add Starting Values");
        app.settle();
        VERIFY_CONTAINS(app.statement("nonlinear"), "linear critical width");
        WindowDriver::click(*app.window, "Time shift");
        QCOMPARE(app.find<QComboBox>("preset").currentIndex(), -1);
        QVERIFY(!parseProject(formatProject(app.project())).project.nonlinear->effects.timeShift);
        app.document().undoStack().setIndex(0);
        app.settle();
        QVERIFY(app.chart("nonlinear").chart().offer);
    }

    void theKickIsPartOfTheProjectAndCanBeUndone()
    {
        const WindowDriver app;
        app.choose("Limit cycle with a jump");
        app.type("depth_mm", "3.4");
        app.choose("Nonlinear");
        app.settle();
        ChartView& view = app.chart("nonlinear");
        view.setFocus();
        QTest::keyClick(&view, Qt::Key_Plus);
        QVERIFY(view.viewport().x != view.chart().x.bounds);
        app.type("kick_mm", "0.25");
        app.settle();
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the undo below changes the original.
        const Project kickedHard = app.project();
        VERIFY_CLOSE(kickedHard.study.kick, 0.25e-3, 1e-12);
        QCOMPARE(app.document().undoStack().count(), 2);
        VERIFY_CONTAINS(app.statement("nonlinear"), "±0.0975");
        QVERIFY(view.viewport().x == view.chart().x.bounds);

        const auto* kick = app.find<QWidget>("kick_mm").findChild<QLineEdit*>();
        app.document().undoStack().undo();
        app.settle();
        QCOMPARE(kick->text(), "0.01");
        VERIFY_CONTAINS(app.statement("nonlinear"), "is steady");
        app.document().replace(kickedHard, {});
        QCOMPARE(kick->text(), "0.25");
    }

    void theCaseOfThePaperInEveryView()
    {
        const WindowDriver app;
        app.choose("Limit cycle with a jump");
        app.choose("Nonlinear");
        app.select("view", "Phase plane");
        VERIFY_CONTAINS(app.statement("nonlinear"), "limit cycle of ±0.1129 mm, with a period of 0.009945 s");
        QCOMPARE(app.chart("nonlinear").chart().panels[0].series.back().name, "Shooting");
        app.select("view", "Surface");
        VERIFY_CONTAINS(app.statement("nonlinear"), "from peak to valley");
        app.select("view", "Forces");
        app.type("depth_mm", "3.4");
        app.settle();
        VERIFY_CONTAINS(app.statement("nonlinear"), QRegularExpression("is steady.*This cut is in the unsafe zone"));
        app.type("kick_mm", "0.25");
        app.select("view", "Transient");
        VERIFY_CONTAINS(app.statement("nonlinear"), "±0.0975");
        app.select("view", "Sweep");
        QCOMPARE(app.chart("nonlinear").chart().panels[0].series.back().name, "Unsafe zone");

        app.type("friction_decay_s_per_m", "0");
        app.type("rake_deg", "-35");
        app.settle();
        VERIFY_CONTAINS(app.statement("nonlinear"), "Merchant's force is infinite");
        QVERIFY(app.chart("nonlinear").chart().panels.empty());
    }
};

STILLCUT_TEST(NonlinearTabTest)
#include "nonlinear_tab_test.moc"
