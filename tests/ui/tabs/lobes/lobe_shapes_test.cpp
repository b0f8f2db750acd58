#include "tests/support/checks.h"
#include "tests/support/projects.h"
#include "ui/render/geometry.h"
#include "ui/tabs/lobes/charts/lobe_shapes.h"

using namespace stillcut;
using namespace stillcut::testing;

class LobeShapesTest : public QObject {
    Q_OBJECT

private slots:
    void theLimitHasNoLooseEndsWhereItFoldsBack()
    {
        Project project = reith();
        project.cutters[0].modes = {{{}, 5.2, 4.11e6, 0.0686}};
        project.cutters[1].modes = {{{}, 8.57, 2.6e6, 0.0409}};
        const LobeWindow window{{800, 2000}, 12 * mm, 600};
        const QList<QPolygonF> lines =
            strokes(lobeShapes(lobeDiagram(RegenerativeLoop(project), window)).back().points);
        QVERIFY(lines.size() > 5);
        QList<QPointF> ends;
        for (const QPolygonF& line : lines) {
            ends << line.front() << line.back();
        }
        for (const QPointF end : ends) {
            const bool onFrame = end.x() == window.rpm.low || end.x() == window.rpm.high || end.y() == window.ceiling;
            QVERIFY(onFrame || ends.count(end) % 2 == 0);
        }
    }
};

STILLCUT_TEST(LobeShapesTest)
#include "lobe_shapes_test.moc"
