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
    for (int round = 0; round < 4; ++round) {
        QThreadPool::globalInstance()->waitForDone();
        QCoreApplication::processEvents();
    }
}

/// Holds every worker thread, so that a job which is started meanwhile is late, and stays under way.
class BusyWorkers {
public:
    BusyWorkers()
    {
        for (int i = 0; i < QThreadPool::globalInstance()->maxThreadCount(); ++i) {
            QThreadPool::globalInstance()->start([this] { m_isFree.wait(false); });
        }
    }
    Q_DISABLE_COPY_MOVE(BusyWorkers)

    ~BusyWorkers()
    {
        m_isFree = true;
        m_isFree.notify_all();
        finishJobs();
    }

private:
    std::atomic<bool> m_isFree = false;
};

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
                    QCoreApplication::processEvents();
                    check(tab);
                }
            }
        };
        visitAll([](Tab) { finishJobs(); });
        const BusyWorkers busy;
        visitAll([&](Tab tab) {
            for (const ChartPanel* chart : app.window->findChildren<ChartPanel*>()) {
                QVERIFY2(!chart->isVisible() || chart->isCurrent(), qPrintable(keyOf(tab)));
            }
            QTest::qWait(150);
            for (const ProgressLine* line : app.window->findChildren<ProgressLine*>()) {
                QVERIFY2(!line->isVisible(), qPrintable(keyOf(tab)));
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
        {
            const BusyWorkers busy;
            app.document().edit("", [](Project& project) { project.operation.depth *= 1.1; });
            QTRY_VERIFY(line->isVisible());
            QCoreApplication::processEvents();
            QCOMPARE(lastRow->mapTo(app.window.get(), QPoint()), place);
            line->findChild<QAbstractButton*>("cancel")->click();
        }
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
