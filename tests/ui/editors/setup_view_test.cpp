#include "tests/support/projects.h"
#include "tests/support/window_driver.h"
#include "ui/editors/setup_view.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

const Dimension& dimensionOf(const SetupDrawing& drawing, const char* key)
{
    return *std::find_if(drawing.dimensions.begin(), drawing.dimensions.end(),
                         [=](const Dimension& one) { return qstrcmp(one.parameter->key, key) == 0; });
}

SetupView& drawingOf(const WindowDriver& app, const Project& project)
{
    app.document().replace(project, {});
    app.choose("Drawing");
    app.settle();
    return app.find<SetupView>("drawing");
}

/// Drags the handle of a dimension by a distance on the lathe.
void dragHandle(SetupView& view, const char* key, QPointF by)
{
    const DrawingLayout layout = view.drawingLayout();
    const QPointF start = layout.lineOf(dimensionOf(view.drawing(), key)).p2();
    const QPointF shift = by * layout.toPixels().m11();
    QTest::mousePress(&view, Qt::LeftButton, {}, start.toPoint());
    QTest::mouseMove(&view, (start + shift / 2).toPoint());
    QTest::mouseMove(&view, (start + shift).toPoint());
    QTest::mouseRelease(&view, Qt::LeftButton, {}, (start + shift).toPoint());
}

} // namespace

class SetupViewTest : public QObject {
    Q_OBJECT

private slots:
    void everyDimensionIsDrawnToScaleAndSetsItself_data() { addSeeds(30); }
    void everyDimensionIsDrawnToScaleAndSetsItself()
    {
        QFETCH(int, seed);
        const Project project = Random(seed).estimate();
        const SetupDrawing drawing = setupDrawing(project, {}, weakPartOf(project));
        QVERIFY(drawing.dimensions.size() >= 3 && drawing.arrow);
        const QRectF area(0, 0, 900, 500);
        const DrawingLayout layout(drawing, area, QFontMetricsF(QFont()), DrawingLayout::Size::Full);
        QCOMPARE(layout.toPixels().m11(), layout.toPixels().m22());
        QVERIFY(area.contains(layout.toPixels().mapRect(drawing.bounds())));
        for (std::size_t i = 0; i < drawing.dimensions.size(); ++i) {
            const Dimension& dimension = drawing.dimensions[i];
            VERIFY_CLOSE(layout.lineOf(dimension).length(), dimension.value * layout.toPixels().m11(), 1e-9);
            QVERIFY2(area.contains(layout.lineOf(dimension).p2()), dimension.parameter->key);
            Project edited = project;
            dimension.set(edited, 1.01 * dimension.value);
            VERIFY_CLOSE(setupDrawing(edited).dimensions.at(i).value, 1.01 * dimension.value, 1e-9);
        }
    }

    void aDragIsOneStepAndTheVerdictFollows()
    {
        const WindowDriver app;
        SetupView& view = drawingOf(app, boringBar(7));
        VERIFY_CONTAINS(app.verdict(), "the cut chatters");
        dragHandle(view, "overhang_mm", {-100 * mm, 0});
        VERIFY_CLOSE(app.project().cutters[0].holder->overhang, 75 * mm, 1e-9);
        QCOMPARE(app.document().undoStack().count(), 1);
        VERIFY_CONTAINS(app.verdict(), "Doubtful");
        dragHandle(view, "diameter_mm", {0, -5 * mm});
        VERIFY_CLOSE(app.project().workpiece.diameter, 50 * mm, 0.021);
        QTRY_VERIFY(view.isCurrent());
        VERIFY_CONTAINS(app.find<QLabel>("weakPart").text(), "The tool vibrates most easily");
    }

    void theFieldInHandIsMarkedAndTheKeysChangeIt()
    {
        const WindowDriver app;
        Project project = shaftAndShank();
        project.workpiece.shaft->steps = {{100 * mm, 40 * mm}, {150 * mm, 20 * mm}};
        project.workpiece.shaft->position.reset();
        SetupView& view = drawingOf(app, project);
        QTRY_VERIFY(view.isCurrent());
        VERIFY_CONTAINS(app.find<QLabel>("weakPart").text(), "The workpiece vibrates");
        QCOMPARE(view.drawing().swings.size(), 2);

        app.window->findChildren<QWidget*>("length_mm").back()->findChild<QLineEdit*>()->setFocus();
        QCOMPARE(view.marked()->value, 150 * mm);
        view.setFocus();
        QTest::keyClick(&view, Qt::Key_Up);
        VERIFY_CLOSE(app.project().workpiece.shaft->steps[1].length, 151 * mm, 1e-9);
        QTest::keyClick(&view, Qt::Key_Right);
        QTest::keyClick(&view, Qt::Key_Down);
        VERIFY_CLOSE(app.project().workpiece.shaft->steps[1].diameter, 19 * mm, 1e-9);
        QCOMPARE(view.accessibleDescription(), "Ø 19 mm");
    }

    void theShopsWordsSetTheNumbers()
    {
        const WindowDriver app;
        app.document().replace(boringBar(5), {});
        app.select("holderClamp", "Set screws");
        QVERIFY(app.project().cutters[0].holder->clamp == clampOf(ClampKind::SetScrews));
        QVERIFY(!app.find<QWidget>("clamp_tilt_knm_per_rad").isVisible());
        app.type("clamp_tilt_knm_per_rad", "123");
        QCOMPARE(app.find<QComboBox>("holderClamp").currentIndex(), -1);

        app.type("toolCode", "E20S-SDUCR 11 DCMT 11T304");
        QCOMPARE(app.find<QLabel>("codeReading").text(),
                 "Filled in: Boring bar 20 mm, Carbide, entering angle 93°, nose radius 0.4 mm.");
        app.type("size_mm", "16");
        QVERIFY(app.find<QWidget>("toolCode").findChild<QLineEdit*>()->text().isEmpty());

        app.choose("Inch");
        app.type("diameter_mm", "2");
        app.type("cutting_speed_m_per_min", "500");
        QCOMPARE(app.project().operation.rpm, 955); // That is 12 × 500 / (π × 2).
    }
};

STILLCUT_TEST(SetupViewTest)
#include "setup_view_test.moc"
