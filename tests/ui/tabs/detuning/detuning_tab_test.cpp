#include "tests/support/projects.h"
#include "tests/support/window_driver.h"
#include "ui/editors/cutter_editor.h"

#include <QClipboard>
#include <QTableView>

using namespace stillcut;
using namespace stillcut::testing;

class DetuningTabTest : public QObject {
    Q_OBJECT

private slots:
    void cuttersComeAndGoWithTheirShareOfAMode()
    {
        const WindowDriver app;
        app.choose("Detuning");
        app.settle();
        WindowDriver::click(*app.window, "Add a Second Cutter");
        WindowDriver::click(*app.window, "Add Shared Mode");
        WindowDriver::click(app.find<CutterEditor>(), "Copy");
        QCOMPARE(app.project().sharedModes.at(0).shape.size(), 3U);
        app.type("position_deg", "120");
        VERIFY_CONTAINS(app.find<QWidget>("position_deg").findChild<QLabel*>("problem")->text(), "Cutter 1 is at 120°");
        WindowDriver::click(*app.window, "Remove this cutter");
        QCOMPARE(app.project().cutters.size(), 2U);
        app.document().undoStack().setIndex(0);
        VERIFY_CONTAINS(app.verdict(), "2.98 mm");
    }

    void draggingTheDesignMovesTheLobesAndOneClickAppliesTheBest()
    {
        const WindowDriver app;
        Project equal = reith();
        equal.cutters[1] = equal.cutters[0];
        app.document().replace(equal, {});
        app.choose("Detuning");
        app.settle();
        VERIFY_CONTAINS(app.statement("detuning"),
                        "ratio of 0.486, with stiffnesses of 14.5 N/µm / 7.05 N/µm: 3.61 mm");
        const QPointF before = app.chart("lobes").chart().panels[0].series.back().points.first();
        WindowDriver::drag(app.chart("detuning"), app.chart("detuning").chart().handle->at, {0.8, 2 * mm});
        app.settle();
        VERIFY_CLOSE(app.project().cutters[1].modes[0].stiffness, 0.8 * 14.5e6, 0.01);
        QVERIFY(app.chart("lobes").chart().panels[0].series.back().points.first().y() > 2 * before.y());

        WindowDriver::click(*app.window, "Apply the Best");
        VERIFY_CONTAINS(app.verdict(), "Stable");
        QCOMPARE(app.document().undoStack().count(), 2);
        app.document().undoStack().setIndex(0);
        QVERIFY(app.project() == equal);
        app.select("means", "Added mass");
        VERIFY_CONTAINS(app.statement("detuning"), "modal masses of 11 kg /");
    }

    void theMeansArePartOfTheProjectAndCanBeUndone()
    {
        const WindowDriver app;
        app.document().replace(reith(), {});
        app.choose("Detuning");
        app.settle();
        ChartView& view = app.chart("detuning");
        view.setFocus();
        QTest::keyClick(&view, Qt::Key_Plus);
        QVERIFY(view.viewport().x.width() < 1);
        app.select("means", "Added mass");
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the undo below changes the original.
        const Project heavier = app.project();
        QCOMPARE(heavier.study.detuning, DetunedProperty::Mass);
        QCOMPARE(app.document().undoStack().count(), 1);
        QVERIFY(view.viewport().x.contains(8));

        app.document().undoStack().undo();
        app.settle();
        QCOMPARE(app.find<QComboBox>("means").currentText(), "Softer holder");
        VERIFY_CONTAINS(app.statement("detuning"), "with stiffnesses of");
        app.document().replace(heavier, {});
        app.settle();
        QCOMPARE(app.find<QComboBox>("means").currentText(), "Added mass");
        VERIFY_CONTAINS(app.statement("detuning"), "with modal masses of");
    }

    void allBoundariesCarryTheirRootCounts()
    {
        const WindowDriver app;
        app.choose("Two cutters, ideally detuned");
        app.select("overlay", "All boundaries");
        VERIFY_CONTAINS(app.chart("lobes").chart().readout({501, 9.5 * mm}, 0).text, "Unstable roots here: 6.");
    }

    void testCutsArePastedEditedAndDrawn()
    {
        const WindowDriver app;
        app.choose("Test Cuts");
        QGuiApplication::clipboard()->setText("1250\t2.4\tchatter\t324\n1600\t2.4\tstable\n");
        auto& table = app.find<QTableView>();
        table.setFocus();
        QTest::keyClick(&table, Qt::Key_V, Qt::ControlModifier);
        app.settle();
        const std::vector<Series> drawn = app.chart("lobes").chart().panels[0].series;
        QVERIFY(std::any_of(drawn.begin(), drawn.end(), [](const Series& one) { return one.name == "Test: chatter"; }));

        table.setCurrentIndex(table.model()->index(1, 1));
        table.edit(table.currentIndex());
        QTest::keyClicks(table.focusWidget(), "2.7\r");
        QTRY_VERIFY(std::abs(app.project().testCuts.at(1).depth - 2.7 * mm) < 1e-12);
        WindowDriver::click(*app.window, "Remove Rows");
        QCOMPARE(app.project().testCuts.size(), 1U);

        QGuiApplication::clipboard()->setText("1250\t1\tstable\n5\t1\tstable");
        WindowDriver::click(*app.window, "Paste Rows");
        VERIFY_CONTAINS(app.find<QLabel>("testProblem").text(), "Row 2: Spindle speed (rpm): 5 is outside");
        QCOMPARE(app.project().testCuts.size(), 1U);
    }
};

STILLCUT_TEST(DetuningTabTest)
#include "detuning_tab_test.moc"
