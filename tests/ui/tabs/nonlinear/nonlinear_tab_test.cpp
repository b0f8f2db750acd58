#include "core/formats/project/project_file.h"
#include "tests/support/window_driver.h"

#include <QDoubleSpinBox>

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
        app.find<QDoubleSpinBox>("kick").setValue(0.25);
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
