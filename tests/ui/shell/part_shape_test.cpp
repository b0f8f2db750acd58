#include "core/assessment/weak_part.h"
#include "tests/support/form_driver.h"
#include "ui/tabs/lobes/charts/lobe_chart.h"
#include "ui/tabs/remedies/remedies_tab.h"
#include "ui/tabs/setup/charts/setup_drawing.h"
#include "ui/widgets/widget_tree.h"

#include <QCheckBox>

using namespace stillcut;
using namespace stillcut::testing;

class PartShapeTest : public QObject {
    Q_OBJECT

    static ShaftStep stepOf(const Project& project, std::size_t index)
    {
        return project.workpiece.shaft.value().steps.at(index);
    }

private slots:
    void aRingingTubeIsDescribedInTheFormAndCured()
    {
        const WindowDriver app(WindowDriver::StartPage);
        WindowDriver::click(*app.window, "This job chatters");
        const Document& draft = app.find<JobForm>().draft();
        app.find<QComboBox>("shape").setCurrentText("Tube or ring");
        app.type("wall_mm", "2.5");
        app.type("diameter_mm", "100");
        QCOMPARE(QApplication::focusWidget()->parentWidget()->objectName(), "wall_mm");
        app.type("length_mm", "100");
        VERIFY_CLOSE(stepOf(draft.project(), 0).bore, 95 * mm, 1e-9);

        // The tube stays the same, whichever side of it is cut.
        app.find<QComboBox>("work").setCurrentText("Boring, steel bar");
        VERIFY_CLOSE(draft.project().workpiece.diameter, 95 * mm, 1e-9);
        VERIFY_CLOSE(stepOf(draft.project(), 0).diameter, 100 * mm, 1e-9);
        app.find<QComboBox>("work").setCurrentText("Turning");
        VERIFY_CLOSE(draft.project().workpiece.diameter, 100 * mm, 1e-9);

        app.type("speed_rpm", "570");
        app.type("depth_mm", "0.4");
        app.type("feed_mm_per_rev", "0.12");
        finishForm(app);
        QTRY_VERIFY_WITH_TIMEOUT(app.showsWorkspace() && app.find<RemediesTab>().isCurrent(), 120'000);
        QVERIFY(std::ranges::any_of(app.find<RemediesTab>().findChildren<QLabel*>(),
                                    [](const QLabel* label) { return label->text().contains("damping plug"); }));
    }

    void aDiscIsDescribedInTheParameters()
    {
        const WindowDriver app;
        app.document().replace(chuckedShaft(90 * mm), {});
        app.find<QComboBox>("shape").setCurrentText("Disc or flange");
        app.type("diameter_mm", "280");
        app.type("hub_diameter_mm", "70");
        app.type("disc_thickness_mm", "10");
        app.type("hub_length_mm", "20");
        QVERIFY(app.project().workpiece.shaft->steps == facedDisc().workpiece.shaft->steps);
        QTRY_VERIFY(app.find<QWidget>("dampingWrap").isVisible());
        selfAndChildren<QCheckBox>(app.find<QWidget>("dampingWrap")).front()->click();
        QCOMPARE(app.project().workpiece.shaft->wallDampingRatio, 0.02);
    }

    void theDiagramIsShadedBeyondTheWall()
    {
        const Chart chart = lobeChart({chuckedTube(2 * mm)}, {});
        const std::vector<Series>& all = chart.panels.front().series;
        const auto wall = std::ranges::find(all, QString("Through the wall"), &Series::name);
        QVERIFY(wall != all.end());
        VERIFY_CLOSE(wall->points.front().y(), 2 * mm, 1e-9);
    }

    void theDrawingShowsTheWavesRoundATube()
    {
        const Project tube = chuckedTube(1 * mm);
        const WeakPart weak = weakPartOf(tube).value();
        QVERIFY(weak.ringing != nullptr && weak.ringing->waves >= 2);
        const SetupDrawing drawing = setupDrawing(tube, {}, weak);
        QCOMPARE(drawing.bounds(), setupDrawing(tube).bounds());
        const QPolygonF& ring = drawing.swings.back();
        const auto isOutside = [&](qsizetype i) {
            return QLineF(drawing.endView.center(), ring[i]).length() > 50 * mm;
        };
        int crossings = 0;
        for (qsizetype i = 1; i < ring.size() / 2; ++i) {
            crossings += isOutside(i) != isOutside(i - 1) ? 1 : 0;
        }
        QCOMPARE(crossings, 2 * weak.ringing->waves);
        QVERIFY(setupDrawing(chuckedShaft(0.1)).endView.isEmpty());
    }
};

STILLCUT_TEST(PartShapeTest)
#include "part_shape_test.moc"
