#include "core/stability/limits/limits.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"
#include "ui/render/chart_export.h"
#include "ui/tabs/lobes/charts/risk_chart.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

QList<QPointF> pointsOf(const Chart& chart, const QString& name)
{
    QList<QPointF> points;
    for (const Series& series : chart.panels.front().series) {
        if (series.name == name) {
            points += series.points;
        }
    }
    points.removeIf([](QPointF point) { return std::isnan(point.x()); });
    return points;
}

} // namespace

class RiskChartTest : public QObject {
    Q_OBJECT

private slots:
    void offersSpreadsThatFitTheSource()
    {
        Project project = petrakov();
        riskChart({project}, {}).offer.value().apply(project);
        QVERIFY(project.uncertainty == Uncertainty::measured());
        project = petrakov();
        project.workpiece.shaft = Shaft{.steps = {{300 * mm, 30 * mm}}};
        const Chart estimate = riskChart({project}, {});
        QVERIFY(!estimate.offer);
        VERIFY_CONTAINS(estimate.caption.join(' '), "Spreads: frequency 10 %");
    }

    void drawsAndTabulatesTheClosedForm()
    {
        ChartRequest request{berglind()};
        request.project.uncertainty = {.coefficient = 0.15};
        request.project.operation = {12'000, 9.5 * mm};
        request.wantsTable = true;
        int previews = 0;
        request.preview = [&](const Chart& rough) { previews += pointsOf(rough, "5 %").isEmpty() ? 0 : 1; };
        const Chart chart = riskChart(request, {});
        QCOMPARE(previews, 2);
        QVERIFY(chart.handle && !chart.offer);
        VERIFY_CONTAINS(chart.statement, "The chance of chatter is 30 %");
        VERIFY_CONTAINS(chart.readout({12'000, 1 * mm}, 0).text, "under 1 %");
        QVERIFY(formatCsv(chart.table, request.units).startsWith("speed_rpm,depth_at_1_percent_mm,depth_at_5_"));

        const RegenerativeLoop loop(request.project);
        const LimitSolver solver(loop);
        const auto expected = [&](double rpm) { return solver.at({rpm}).limit->depth * std::exp(-1.6449 * 0.15); };
        QVERIFY(pointsOf(chart, "5 %").size() > 400);
        for (const QPointF point : pointsOf(chart, "5 %")) {
            VERIFY_CLOSE(point.y(), expected(point.x()), 0.01);
        }
        VERIFY_CLOSE(chart.table.rows.at(7)[2].value(), expected(*chart.table.rows[7][0]), 0.01);
        QVERIFY(!chartImage(chart, {}).isNull());
    }

    void followsTheFootOfDenseLobes()
    {
        ChartRequest request{petrakov()};
        request.project.uncertainty = {.coefficient = 0.15};
        request.viewport = {{100, 5000}, {{0, 10 * mm}}};
        request.viewportIsFixed = true;
        const RegenerativeLoop loop(request.project);
        const double foot = LimitSolver(loop).robustDepth({100}, 1).value();
        int checked = 0;
        for (const QPointF point : pointsOf(riskChart(request, {}), "50 %")) {
            if (point.x() < 1000) {
                VERIFY_CLOSE(point.y(), foot, 0.03);
                ++checked;
            }
        }
        QVERIFY(checked > 10);
    }

    void warnsOfContradiction()
    {
        Project project = petrakov();
        project.uncertainty = Uncertainty::measured();
        project.testCuts = {{1250, 0.1 * mm, Outcome::Chatter}};
        const Chart chart = riskChart({project}, {});
        VERIFY_CONTAINS(chart.statement, "contradict the model");
        QCOMPARE(pointsOf(chart, "Test: chatter").size(), 1);
    }
};

STILLCUT_TEST(RiskChartTest)
#include "risk_chart_test.moc"
