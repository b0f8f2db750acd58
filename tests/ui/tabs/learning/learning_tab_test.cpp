#include "tests/support/real_cuts.h"
#include "tests/support/window_driver.h"
#include "ui/tabs/lobes/charts/lobe_chart.h"
#include "ui/tabs/lobes/charts/risk_chart.h"

#include <QClipboard>
#include <QPainterPath>
#include <QTableView>
#include <QTreeWidget>

using namespace stillcut;
using namespace stillcut::testing;

class LearningTabTest : public QObject {
    Q_OBJECT

    static bool shades(const Chart& chart, const QString& name, QPointF at)
    {
        QPolygonF piece;
        bool isInside = false;
        for (const Series& series : chart.panels.front().series) {
            for (const QPointF point : series.name == name ? series.points : QList<QPointF>()) {
                if (std::isnan(point.x())) {
                    isInside =
                        std::exchange(piece, {}).containsPoint({at.x(), at.y() / mm}, Qt::OddEvenFill) || isInside;
                } else {
                    piece += QPointF(point.x(), point.y() / mm);
                }
            }
        }
        return isInside;
    }

private slots:
    void theChartsShowWhatWasLearnt()
    {
        const Chart lobes = lobeChart({longRealBar()}, {});
        QVERIFY(shades(lobes, "Chance under 20 %", {320, 0.7 * mm}) &&
                !shades(lobes, "Chance under 20 %", {320, 0.127 * mm}));
        QVERIFY(shades(lobes, "Chatter, by the test cuts", {320, 0.14 * mm}));
        QVERIFY(shades(lobes, "Chatter, by the test cuts", {425, 0.6 * mm}));
        QVERIFY(!shades(lobes, "Chatter, by the test cuts", {425, 0.25 * mm}));
        const Chart risk = riskChart({.project = longRealBar(), .columns = 100}, {});
        QVERIFY(!shades(risk, "Over 50 %", {320, 0.7 * mm}) && shades(risk, "Over 50 %", {570, 0.1 * mm}));
    }

    void aProposalIsFollowedAndOnlyTheUserSaysWhatHappened()
    {
        const WindowDriver app;
        Project project = cutAt(petrakov(), 1600, 1 * mm);
        project.machine.maxRpm = 2000;
        app.document().replace(project, {});
        app.choose("Test Cuts");
        app.settle();
        VERIFY_CONTAINS(app.statement("lobes"), "Next, try ");
        const QPointF next = app.chart("lobes").chart().panels[0].series.back().points.at(0);
        WindowDriver::click(*app.window, "Make It the Present Cut");
        QCOMPARE(QPointF(app.project().operation.rpm, app.project().operation.depth), next);
        QVERIFY(app.project().testCuts.empty());

        WindowDriver::click(*app.window, "Chatter");
        QCOMPARE(app.project().testCuts.at(0).outcome, Outcome::Chatter);
        VERIFY_CONTAINS(app.verdict(), "Chatter: shown by a test cut.");
        QVERIFY(app.chart("lobes").chart().handle->hollow);
        VERIFY_CONTAINS(app.statement("lobes"), "The cuts have moved the cutting force by +");

        auto& table = app.find<QTableView>();
        table.edit(table.model()->index(0, 2));
        auto* outcome = table.findChild<QComboBox*>();
        QTRY_VERIFY(outcome->width() >= outcome->sizeHint().width());
        QTest::keyClick(outcome, Qt::Key_Home);
        QCOMPARE(app.project().testCuts.at(0).outcome, Outcome::Stable);
        QVERIFY(!app.verdict().startsWith("Chatter"));
    }

    void cutsAreSetAsideOnlyIfTheUserSaysThatTheSetUpHasChanged()
    {
        const WindowDriver app;
        Project project = boringBar(3);
        project.testCuts = {{project.operation.rpm, project.operation.depth, Outcome::Chatter}};
        app.document().replace(project, {});
        app.choose("Test Cuts");
        VERIFY_CONTAINS(app.verdict(), "shown by a test cut");
        const QWidget& question = app.find<QWidget>("setUpQuestion");
        QVERIFY(!question.isVisible());
        app.type("overhang_mm", "60");
        VERIFY_CONTAINS(app.verdict(), "shown by a test cut");
        QVERIFY(question.isVisible());
        WindowDriver::click(question, "Only the Description");
        QVERIFY(!question.isVisible() && app.project().testCuts[0].setUp->overhang == 60 * mm);
        app.document().undoStack().undo();
        WindowDriver::click(question, "The Set-up");
        QVERIFY(!question.isVisible());
        QVERIFY(!app.verdict().contains("shown by"));
        const QAbstractItemModel& model = *app.find<QTableView>().model();
        QCOMPARE(model.index(0, model.columnCount() - 1).data(), "not used, changed since: overhang");
        VERIFY_CONTAINS(app.find<QLabel>("assessmentDetail").text(), "Test cuts that are not used");
        WindowDriver::click(*app.window, "Made on This Set-up");
        VERIFY_CONTAINS(app.verdict(), "shown by a test cut");
    }

    void aFittedMaterialIsKeptForOtherProjects()
    {
        const WindowDriver app;
        app.document().replace(petrakov(), {});
        app.choose("Test Cuts");
        QGuiApplication::clipboard()->setText("0.1\t2\t711.3\n0.2\t2\t1196.3\n0.4\t2\t2011.9\n");
        WindowDriver::answering({[](QDialog& dialog) {
                                    const QLabel& result = *dialog.findChild<QLabel*>("forceFit");
                                    WindowDriver::click(dialog, "Paste Rows");
                                    VERIFY_CONTAINS(result.text(), "kc1.1 is 2,000 N/mm²");
                                    WindowDriver::click(dialog, "Keep and Use");
                                    VERIFY_CONTAINS(result.text(), "needs a name");
                                    QTest::keyClicks(dialog.findChild<QLineEdit*>("materialName"), "../Bar: 7");
                                    WindowDriver::click(dialog, "Keep and Use");
                                }},
                                [&] { WindowDriver::click(*app.window, "Fit Forces…"); });
        const Kienzle fitted = app.project().cutting.material.value();
        QVERIFY(fitted.cutting == 2000e6 && fitted.cuttingExponent == 0.25);
        QCOMPARE(app.find<QLabel>("materialSource").text(), "../Bar: 7");

        app.document().replace(berglind(), {});
        WindowDriver::answering({[](QDialog& dialog) {
                                    QTest::keyClicks(dialog.findChild<QLineEdit*>(), "bar: 7");
                                    QCOMPARE(dialog.findChild<QTreeWidget*>()->currentItem()->text(0), "../Bar: 7");
                                    dialog.accept();
                                }},
                                [&] { app.find<QAbstractButton>("findMaterial").click(); });
        QCOMPARE(app.project().cutting.material, fitted);
    }
};

STILLCUT_TEST(LearningTabTest)
#include "learning_tab_test.moc"
