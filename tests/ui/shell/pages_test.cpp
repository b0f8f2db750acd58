#include "tests/support/projects.h"
#include "tests/support/window_driver.h"
#include "ui/tabs/remedies/remedies_tab.h"
#include "ui/widgets/progress_line.h"

#include <QPushButton>
#include <QThreadPool>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

void finishJobs()
{
    for (int round = 0; round < 6; ++round) {
        QThreadPool::globalInstance()->waitForDone();
        QCoreApplication::processEvents();
    }
}

} // namespace

class PagesTest : public QObject {
    Q_OBJECT

private slots:
    void comingBackToAPageComputesNothing()
    {
        const WindowDriver app;
        app.document().replace(example("boring-bar"), {});
        const auto visitAll = [&](const std::function<void(Tab)>& check) {
            for (const TabGroup& group : tabGroups()) {
                for (const Tab tab : group.tabs) {
                    app.workspace().openTab(tab);
                    check(tab);
                }
            }
        };
        visitAll([](Tab) { finishJobs(); });
        // A job ends only through the event loop, so one that has been started is still running here.
        visitAll([&](Tab tab) {
            for (const ChartPanel* chart : app.window->findChildren<ChartPanel*>()) {
                QVERIFY2(!chart->isVisible() || chart->isCurrent(), qPrintable(keyOf(tab)));
            }
            for (const PageJob* job : app.window->findChildren<PageJob*>()) {
                QVERIFY2(job->isCurrent(), qPrintable(keyOf(tab)));
            }
        });
    }

    void aLatePageShowsProgressAndCanBeCancelledWithoutMovingItsRows()
    {
        const WindowDriver app;
        app.document().replace(example("boring-bar"), {});
        app.workspace().openTab(Tab::Changes);
        auto& page = app.find<RemediesTab>();
        QTRY_VERIFY_WITH_TIMEOUT(page.isCurrent(), 120'000);
        finishJobs();
        auto* line = page.findChild<ProgressLine*>();
        QPushButton* lastRow = page.findChildren<QPushButton*>().back();
        const QPoint place = lastRow->mapTo(app.window.get(), QPoint());
        page.findChild<PageJob*>()->setDelay(std::chrono::seconds(2));
        app.document().edit("", [](Project& project) { project.operation.depth *= 1.1; });
        QTRY_VERIFY(line->isVisible());
        QCOMPARE(lastRow->mapTo(app.window.get(), QPoint()), place);
        line->findChild<QAbstractButton*>("cancel")->click();
        page.findChild<PageJob*>()->setDelay({});
        // The rows on show belong to the earlier depth, so they must not be applied.
        const Project before = app.project();
        lastRow->click();
        QVERIFY(!page.isCurrent() && app.project() == before);
        QVERIFY(line->findChild<QAbstractButton*>("restart")->isVisible());
        line->findChild<QAbstractButton*>("restart")->click();
        QTRY_VERIFY_WITH_TIMEOUT(page.isCurrent(), 120'000);
        QVERIFY(!line->isVisible());
    }
};

STILLCUT_TEST(PagesTest)
#include "pages_test.moc"
