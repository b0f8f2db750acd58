#include "tests/support/projects.h"
#include "tests/support/window_driver.h"
#include "ui/editors/setup_view.h"
#include "ui/tabs/remedies/remedies_tab.h"

#include <QTreeWidget>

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
            dialog.findChild<QComboBox*>("material")->setCurrentText("42CrMo4 (4140)");
            QTest::keyClick(overhang, Qt::Key_Return);
        };
        WindowDriver::answering({fill}, [&] { app.choose("Estimate a Boring Bar…"); });
        QTRY_VERIFY(app.project().isEstimated());
        app.settle();
        QCOMPARE(app.project().cutting.material->cutting, 2500e6);
        VERIFY_CLOSE(app.project().cutters[0].holder->overhang, 0.11, 1e-12);
        QCOMPARE(app.chart("lobes").chart().title, "Stability lobes (estimate)");
        VERIFY_CONTAINS(app.find<QLabel>("assessmentDetail").text(), "This is an estimate");
        QVERIFY(app.find<SetupView>().isVisible());

        app.type("overhang_mm", "200");
        VERIFY_CONTAINS(app.verdict(), "Chatter is very likely");
        app.type("overhang_mm", "30");
        VERIFY_CONTAINS(app.verdict(), "Doubtful: an estimate.");
        WindowDriver::click(*app.window, "Estimate Its Flexibility");
        app.type("length_mm", "1200");
        VERIFY_CONTAINS(app.verdict(), "the workpiece may whip");
        const std::vector<Series>& drawn = app.chart("lobes").chart().panels.front().series;
        for (const char* name : {"May whip", "Bends too far", "No chatter predicted"}) {
            QVERIFY2(std::any_of(drawn.begin(), drawn.end(), [&](const Series& one) { return one.name == name; }),
                     name);
        }
        app.document().undoStack().setIndex(0);
        VERIFY_CONTAINS(app.verdict(), "2.98 mm");
    }

    void aChatteringBarIsCuredByOneClick()
    {
        const WindowDriver app;
        app.document().replace(boringBar(7), {});
        VERIFY_CONTAINS(app.verdict(), "the cut chatters");
        WindowDriver::click(app.find<AssessmentBar>(), "What to Change");
        const auto& tab = app.find<RemediesTab>();
        QVERIFY(tab.isVisible());
        QTRY_VERIFY_WITH_TIMEOUT(tab.isCurrent(), 120'000);
        VERIFY_CONTAINS(app.find<QLabel>("cureDetails").text(), "allows no cut");
        WindowDriver::click(tab, "Apply");
        VERIFY_CONTAINS(app.verdict(), "Doubtful");
        QVERIFY(app.document().rival()->project == boringBar(7));
        app.document().undoStack().undo();
        QVERIFY(app.project() == boringBar(7));
    }

    void theFoldedBannerHidesNoFinding()
    {
        const WindowDriver app;
        Project project = cutAt(petrakov(), 1250, 2.4 * mm);
        project.insert.maxDepth = 2 * mm;
        app.document().replace(project, {});
        VERIFY_CONTAINS(app.verdict(), "Chatter:");
        QCOMPARE(app.find<QLabel>("grounds").text(), "From the modes as entered. Also: too deep for the insert.");
        QVERIFY(!app.find<QLabel>("assessmentDetail").isVisible());
        WindowDriver::click(app.find<AssessmentBar>(), "Details");
        QVERIFY(app.find<QLabel>("assessmentDetail").isVisible());
    }

    void theFormsEditRestsAbsorbersAndDirections()
    {
        const WindowDriver app;
        Project project = shaftAndShank();
        project.cutters[0].modes = {{90, {}, 40e6, 0.05}};
        app.document().replace(project, {});
        app.type("steady_rest_mm", "120");
        app.type("diameter_tolerance_um", "30");
        app.select("holderKind", "Boring bar");
        WindowDriver::click(*app.window, "Damped by a tuned absorber");
        WindowDriver::click(*app.window, "Advanced");
        app.type("mass_kg", "0.04");
        app.select("axis", "Oblique");
        app.type("axial", "-0.5");
        VERIFY_CLOSE(*app.project().workpiece.shaft->steadyRest, 120 * mm, 1e-12);
        VERIFY_CLOSE(*app.project().planning.diameterTolerance, 0.03 * mm, 1e-12);
        QVERIFY(app.project().cutters[0].holder->absorber == Absorber{0.04});
        QVERIFY(app.project().cutters[0].modes[0].direction == (Vector3{1, -0.5, 1}));

        app.select("holderKind", "Parting blade");
        QVERIFY(!app.project().cutters[0].holder->absorber && app.find<QWidget>("thickness_mm").isVisible());
        app.document().undoStack().setIndex(0);
        QVERIFY(app.project() == project);
    }

    void aMaterialIsFoundByItsUsName()
    {
        const WindowDriver app;
        const auto search = [](QDialog& dialog) {
            auto* words = dialog.findChild<QLineEdit*>("materialSearch");
            QTest::keyClicks(words, "316L");
            QCOMPARE(dialog.findChild<QTreeWidget*>()->topLevelItemCount(), 1);
            QTest::keyClick(words, Qt::Key_Return);
        };
        WindowDriver::answering({search}, [&] { app.find<QAbstractButton>("findMaterial").click(); });
        QCOMPARE(app.project().cutting.material->cutting, 2600e6);
        VERIFY_CONTAINS(app.find<QLabel>("materialSource").text(), "Tabellenbuch");
    }
};

STILLCUT_TEST(EstimateTest)
#include "estimate_test.moc"
