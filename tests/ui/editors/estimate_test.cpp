#include "tests/support/window_driver.h"
#include "ui/editors/setup_sketch.h"

using namespace stillcut;
using namespace stillcut::testing;

class EstimateTest : public QObject {
    Q_OBJECT

private slots:
    void fromABarsDimensionsAndAMaterialToADiagram()
    {
        const WindowDriver app;
        const auto fill = [](QDialog& dialog) {
            auto* overhang = dialog.findChild<QWidget*>("overhang_mm")->findChild<QLineEdit*>();
            overhang->selectAll();
            QTest::keyClicks(overhang, "110");
            dialog.findChild<QComboBox*>("material")->setCurrentText("42CrMo4");
            QTest::keyClick(overhang, Qt::Key_Return);
        };
        WindowDriver::answering({fill}, [&] { app.choose("Estimate a Boring Bar…"); });
        QTRY_VERIFY(app.project().isEstimated());
        app.settle();
        QCOMPARE(app.project().cutting.material->cutting, 2500e6);
        VERIFY_CLOSE(app.project().cutters[0].holder->overhang, 0.11, 1e-12);
        QCOMPARE(app.chart("lobes").chart().title, "Stability lobes (estimate)");
        VERIFY_CONTAINS(app.find<QLabel>("assessmentDetail").text(), "This is an estimate");
        QVERIFY(app.find<SetupSketch>().isVisible());

        app.type("depth_mm", "0.8");
        VERIFY_CONTAINS(app.verdict(), "Chatter: cuts from");
        app.type("overhang_mm", "30");
        VERIFY_CONTAINS(app.verdict(), "Doubtful: an estimate.");
        WindowDriver::click(*app.window, "Estimate Its Flexibility");
        app.type("length_mm", "400");
        VERIFY_CONTAINS(app.verdict(), "Chatter");
        app.document().undoStack().setIndex(0);
        VERIFY_CONTAINS(app.verdict(), "2.98 mm");
    }
};

STILLCUT_TEST(EstimateTest)
#include "estimate_test.moc"
