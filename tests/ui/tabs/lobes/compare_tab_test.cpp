#include "core/formats/project/project_file.h"
#include "tests/support/projects.h"
#include "tests/support/window_driver.h"
#include "ui/tabs/lobes/charts/compare_chart.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

double lowestOf(const Chart& chart, const QString& name)
{
    double lowest = infinity;
    for (const Series& series : chart.panels.at(0).series) {
        for (const QPointF point : series.name == name ? series.points : QList<QPointF>()) {
            lowest = std::isnan(point.x()) ? lowest : std::min(lowest, point.y());
        }
    }
    return lowest;
}

} // namespace

class CompareTabTest : public QObject {
    Q_OBJECT

private slots:
    void twiceTheStiffnessDrawsTwiceTheLimit()
    {
        const WindowDriver app;
        app.type("speed_rpm", "1250");
        app.choose("Compare");
        app.settle();
        VERIFY_CONTAINS(app.statement("comparison"), "Keep this set-up and then change it");
        WindowDriver::click(*app.window, "Keep This Set-up to Compare");
        app.type("stiffness_n_per_um", "7");
        app.settle();
        const Chart& chart = app.chart("comparison").chart();
        VERIFY_CLOSE(lowestOf(chart, "Stability limit"), 2 * lowestOf(chart, "The kept set-up"), 1e-3);
        VERIFY_CONTAINS(app.statement("comparison"),
                        QRegularExpression("^This set-up – Stable.*\nThe kept set-up – Chatter"));

        app.document().replace(berglind(), {});
        app.settle();
        QVERIFY(app.chart("comparison").chart().panels.empty());
        writeFile(app.folder.filePath("other.stillcut"), formatProject(twoModes()));
        WindowDriver::answering({WindowDriver::file(app.folder.filePath("other.stillcut"))},
                                [&] { WindowDriver::click(*app.window, "Compare with a Project…"); });
        QTRY_VERIFY(app.statement("comparison").contains("\nother – "));
    }

    void theTableHoldsBothLimits()
    {
        Project stiffer = petrakov();
        stiffer.cutters[0].modes[0].stiffness *= 3;
        const Chart chart =
            compareChart({.project = petrakov(), .wantsTable = true}, stiffer, {"This set-up", "Stiffer"}, {});
        QCOMPARE(chart.table.columns.back().name, "other_limit");
        QVERIFY(chart.panels[0].y.range.high > lowestOf(chart, "Stiffer"));
        for (const Table::Row& row : chart.table.rows) {
            VERIFY_CLOSE(*row.back(), 3 * *row[2], 1e-6);
        }
    }
};

STILLCUT_TEST(CompareTabTest)
#include "compare_tab_test.moc"
