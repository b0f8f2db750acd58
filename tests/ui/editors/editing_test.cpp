#include "core/schema/consistency.h"
#include "tests/support/projects.h"
#include "tests/support/window_driver.h"
#include "ui/document/examples.h"

#include <QPlainTextEdit>
#include <QSignalSpy>
#include <QSlider>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

void scroll(ChartView& view, QPointF at, int notches)
{
    QWheelEvent event(at, view.mapToGlobal(at), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(&view, &event);
}

} // namespace

class EditingTest : public QObject {
    Q_OBJECT

private slots:
    void opensOnAWorkingExampleThatFitsASmallScreen()
    {
        const WindowDriver app;
        QCOMPARE(app.verdict(), "Stable: 19 % below the 2.98 mm limit. Chatter would be at 330 Hz.");
        QCOMPARE(app.window->size(), QSize(1366, 728));
        const QRectF area = app.chart("lobes").projection(0).area;
        QVERIFY(area.height() > 200 && area.width() > 800);
    }

    void draggingThePointIsOneUndoStepAndLeavesTheAxes()
    {
        const WindowDriver app;
        ChartView& lobes = app.chart("lobes");
        const Viewport before = lobes.viewport();
        WindowDriver::drag(lobes, {1600, 2.4 * mm}, {1250, 2.6 * mm});
        VERIFY_CLOSE(app.project().operation.rpm, 1250, 0.003);
        VERIFY_CLOSE(app.project().operation.depth, 2.6 * mm, 0.02);
        VERIFY_CONTAINS(app.verdict(), "Chatter:");
        QVERIFY(lobes.viewport() == before && app.window->isWindowModified());
        QTest::keyClick(app.window.get(), Qt::Key_Z, Qt::ControlModifier);
        VERIFY_CONTAINS(app.verdict(), "Stable: 19 %");
        QVERIFY(!app.window->isWindowModified());

        QTest::keyClick(&lobes, Qt::Key_Up);
        QVERIFY(app.project().operation.depth > 2.4 * mm);
        QCOMPARE(app.project().operation.rpm, 1600.0);
    }

    void fieldsAndSlidersMoveTheLimit()
    {
        const WindowDriver app;
        app.type("stiffness_n_per_um", "7");
        VERIFY_CONTAINS(app.verdict(), "5.96 mm");
        auto* slider = app.find<QWidget>("stiffness_n_per_um").findChild<QSlider*>();
        QTest::keyClick(slider, Qt::Key_End);
        VERIFY_CONTAINS(app.verdict(), "11.9 mm");
        QVERIFY(app.chart("lobes").viewport().y[0].high > 8 * mm);
    }

    void aBadEntryIsExplainedAndNotApplied()
    {
        const WindowDriver app;
        const Project before = example("petrakov");
        const auto* problem = app.find<QWidget>("damping_ratio").findChild<QLabel*>("problem");
        app.type("damping_ratio", "5");
        VERIFY_CONTAINS(problem->text(), "For 5 %, give 0.05");
        app.type("damping_ratio", "<b>x");
        VERIFY_CONTAINS(problem->text(), "\"<b>x\" is not a number");
        QVERIFY(problem->isVisible() && app.project() == before);
        app.type("damping_ratio", "0.03");
        QVERIFY(!problem->isVisible());
    }

    void aDecimalCommaIsTakenUnlessItCouldGroupThousands()
    {
        const WindowDriver app;
        for (const auto& [text, depth] : {std::pair("1,5", 1.5), {"0,125", 0.125}, {"2,25", 2.25}, {"1,250", 2.25}}) {
            app.type("depth_mm", text);
            VERIFY_CLOSE(app.project().operation.depth, depth * mm, 1e-12);
        }
    }

    void theFieldsFollowTheOperation()
    {
        const WindowDriver app;
        app.choose("Boring bar, estimated");
        app.type("boreLength", "70");
        VERIFY_CLOSE(*app.project().planning.boreLength, 70 * mm, 1e-12);
        app.window->document().replace(example("slender-shaft"), {});
        app.window->document().edit({}, [](Project& project) { project.operation.kind = OperationKind::Grooving; });
        QCOMPARE(app.find<QWidget>("depth_mm").findChild<QLabel*>()->text(), "Width of the insert");
    }

    void inchChangesWhatIsShownAndNotTheProject()
    {
        const WindowDriver app;
        app.choose("Inch");
        VERIFY_CONTAINS(app.verdict(), "0.117 in");
        QCOMPARE(app.chart("lobes").chart().panels[0].y.label, "Depth of cut (in)");
        QTest::keyClick(app.find<QWidget>("depth_mm").findChild<QLineEdit*>(), Qt::Key_Return);
        QVERIFY(!app.document().isModified());
        app.type("depth_mm", "0.1");
        VERIFY_CLOSE(app.project().operation.depth, 2.54 * mm, 1e-12);
    }

    void zoomIsResampledAndSurvivesAnEditUntilFit()
    {
        const WindowDriver app;
        ChartView& lobes = app.chart("lobes");
        const Viewport home = lobes.viewport();
        const QRectF area = lobes.projection(0).area;
        scroll(lobes, {area.center().x(), area.bottom() + 12}, 10);
        const Viewport zoomed = lobes.viewport();
        QVERIFY(zoomed.x.width() < home.x.width() / 9 && zoomed.y == home.y);
        app.type("damping_ratio", "0.04");
        app.settle();
        QVERIFY(lobes.viewport() == zoomed);
        QCOMPARE(lobes.chart().panels[0].series.back().points.first().x(), zoomed.x.low);

        WindowDriver::drag(lobes, {zoomed.x.at(0.6), 1 * mm}, {zoomed.x.at(0.4), 1 * mm});
        VERIFY_CLOSE(lobes.viewport().x.low, zoomed.x.at(0.2), 1e-3);
        QTest::mouseDClick(&lobes, Qt::LeftButton);
        app.settle();
        QVERIFY(lobes.viewport().x == home.x);
    }

    void theReadoutAndAPinnedCurve()
    {
        const WindowDriver app;
        ChartView& lobes = app.chart("lobes");
        const auto& panel = app.find<ChartPanel>("lobes");
        QTest::mouseMove(app.window->windowHandle(),
                         lobes.mapTo(app.window.get(), lobes.projection(0).toPixel({1250, 1 * mm}).toPoint()));
        VERIFY_CONTAINS(panel.findChild<QLabel*>("readout")->text(),
                        QRegularExpression("1,2[45]. rpm .*: limit .* 32. Hz, lobe 15"));

        const QPointF first = lobes.chart().panels[0].series.back().points.first();
        WindowDriver::click(panel, "Pin");
        app.type("damping_ratio", "0.04");
        app.settle();
        QCOMPARE(lobes.chart().panels[0].series.back().name, "Pinned");
        QCOMPARE(lobes.chart().panels[0].series.back().points.first(), first);
    }

    void aHiddenTabWaitsUntilItIsShown()
    {
        const WindowDriver app;
        (void)app.workspace().tab<QWidget>(Tab::Nyquist);
        const QSignalSpy shown(&app.find<ChartPanel>("nyquist"), &ChartPanel::chartShown);
        app.type("speed_rpm", "1250");
        app.settle();
        QVERIFY(shown.isEmpty() && app.chart("nyquist").isDimmed());
        app.choose("Nyquist");
        app.settle();
        VERIFY_CONTAINS(app.statement("nyquist"), "Unstable roots: 2.");
        QVERIFY(!app.chart("nyquist").isDimmed());
    }

    void modesComeAndGo()
    {
        const WindowDriver app;
        app.choose("Add Mode");
        WindowDriver::click(*app.window, "Remove");
        QCOMPARE(app.project().cutters[0].modes.size(), 1U);
        QCOMPARE(app.project().cutters[0].modes[0].frequency, 480.0);
        app.document().undoStack().setIndex(0);
        VERIFY_CONTAINS(app.verdict(), "2.98 mm");
    }

    void tooMuchTextIsRefusedWithItsReason()
    {
        const WindowDriver app;
        app.document().edit({}, [](Project& project) {
            project.name = project.notes = "a";
            project.testCuts = {{.rpm = 1000, .depth = mm, .note = std::string(mostTextCharacters - 3, 'x')}};
        });
        auto& name = app.find<QLineEdit>("name");
        auto& notes = app.find<QPlainTextEdit>("notes");
        const auto& problem = app.find<QLabel>("jobProblem");
        notes.insertPlainText("too long");
        VERIFY_CONTAINS(problem.text(), tooMuchText());
        QVERIFY(!problem.isHidden());
        QTRY_COMPARE(notes.toPlainText(), "a");

        name.end(false);
        QTest::keyClicks(&name, "b");
        QVERIFY(problem.isHidden());
        QTest::keyClicks(&name, "c");
        QVERIFY(!problem.isHidden());
        QTRY_COMPARE(name.text(), "ab");
        QVERIFY(app.project().name == "ab" && app.project().notes == "a");
    }

    void everyExampleShowsOnEveryTab()
    {
        const WindowDriver app;
        auto& tabs = app.workspace().tabs();
        for (const QString& name : exampleNames()) {
            app.choose(QString::fromStdString(example(name).name));
            for (int tab = 0; tab < tabs.pageCount(); ++tab) {
                tabs.openPage(tab);
                VERIFY_CONTAINS(app.verdict(), QRegularExpression("^(Stable|Doubtful|Chatter)"));
                for (const ChartPanel* panel : app.window->findChildren<ChartPanel*>()) {
                    QVERIFY(!panel->isVisible() || !panel->view().chart().statement.isEmpty());
                }
            }
        }
    }
};

STILLCUT_TEST(EditingTest)
#include "editing_test.moc"
