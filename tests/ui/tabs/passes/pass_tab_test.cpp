#include "tests/support/projects.h"
#include "tests/support/window_driver.h"

#include <QDoubleSpinBox>

using namespace stillcut;
using namespace stillcut::testing;

class PassTabTest : public QObject {
    Q_OBJECT

private slots:
    void aRigidWorkpieceIsOfferedAShaft()
    {
        const WindowDriver app;
        app.document().replace(petrakov(), {});
        app.choose("Whole Pass");
        app.settle();
        WindowDriver::click(*app.window, "Make It a Shaft");
        app.settle();
        VERIFY_CONTAINS(app.statement("pass"), "Safe throughout");
        QVERIFY(!app.find<QDoubleSpinBox>("passEnd").isVisible());
        app.find<QDoubleSpinBox>("passStock").setValue(3);
        app.settle();
        VERIFY_CONTAINS(app.statement("pass"), "3 mm of stock takes");
    }

    void facingFollowsItsControlsAndTheUnits()
    {
        const WindowDriver app;
        Project project = petrakov();
        project.workpiece.diameter = 60 * mm;
        project.operation.kind = OperationKind::Facing;
        app.document().replace(project, {});
        app.choose("Whole Pass");
        app.find<QDoubleSpinBox>("passEnd").setValue(25.4);
        app.find<QDoubleSpinBox>("passCap").setValue(2200);
        app.settle();
        VERIFY_CONTAINS(app.statement("pass"), "200 rpm) chatters on");
        VERIFY_CLOSE(app.chart("pass").chart().x.range.low, 25.4 * mm, 1e-9);
        app.document().setUnits(UnitSystem::Inch);
        app.settle();
        QCOMPARE(app.find<QDoubleSpinBox>("passEnd").value(), 1.0);
        VERIFY_CONTAINS(app.statement("pass"), " in deep");
    }
};

STILLCUT_TEST(PassTabTest)
#include "pass_tab_test.moc"
