#include "tests/support/checks.h"
#include "tests/support/projects.h"
#include "ui/document/document.h"
#include "ui/document/job.h"

#include <QSemaphore>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QThread>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

/// Work that runs until it is stopped, and says when it starts and when it is.
auto endless(const std::shared_ptr<QSemaphore>& steps)
{
    return [steps](const Monitor& monitor) {
        steps->release();
        while (!monitor.stop.stop_requested()) {
            QThread::msleep(1);
        }
        steps->release();
        return 1;
    };
}

} // namespace

class DocumentTest : public QObject {
    Q_OBJECT

private slots:
    void aGestureIsOneUndoStep()
    {
        Document document(petrakov());
        for (const double rpm : {1300, 1400, 1500}) {
            document.editContinuously("Move", [=](Project& project) { project.operation.rpm = rpm; });
        }
        document.endGesture();
        document.editContinuously("Move", [](Project& project) { project.operation.rpm = 1600; });
        QCOMPARE(document.undoStack().count(), 2);
        document.undoStack().undo();
        QCOMPARE(document.project().operation.rpm, 1500.0);
        document.undoStack().undo();
        QVERIFY(document.project() == petrakov() && !document.isModified());
    }

    void anEditAfterSavingIsNotMergedIntoTheSavedState()
    {
        const QTemporaryDir folder;
        Document document(petrakov());
        document.editContinuously("Rename", [](Project& project) { project.name = "a"; });
        document.saveAs(folder.filePath("job.stillcut"));
        document.editContinuously("Rename", [](Project& project) { project.name = "ab"; });
        QVERIFY(document.isModified());
    }

    void refusalsChangeNothing()
    {
        Document document(petrakov());
        VERIFY_CONTAINS(errorOf([&] { document.edit("", [](Project& project) { project.cutters[0].modes.clear(); }); }),
                        "at least one mode");
        QVERIFY(document.project() == petrakov());
        document.edit("", [](Project& project) { project.name = "a"; });
        VERIFY_CONTAINS(errorOf([&] { document.saveAs("/no/such/folder/job.stillcut"); }), "cannot be written");
        QVERIFY(document.isModified() && document.path().isEmpty());
    }

    void aNewJobStopsTheOldOneAndOnlyItIsDelivered()
    {
        Job job;
        QList<int> delivered;
        const auto deliver = [&](int result) { delivered += result; };
        const auto steps = std::make_shared<QSemaphore>();
        job.start(endless(steps), deliver);
        steps->acquire();
        job.start([main = thread()](const Monitor&) { return QThread::currentThread() == main ? 0 : 2; }, deliver);
        steps->acquire();
        QTRY_VERIFY(job.findChildren<QObject*>().isEmpty());
        QCOMPARE(delivered, QList<int>{2});
    }

    void destroyingAJobStopsItsWork()
    {
        const auto steps = std::make_shared<QSemaphore>();
        auto job = std::make_unique<Job>();
        job->start(endless(steps), [](int) { QFAIL("delivered after its owner had gone"); });
        steps->acquire();
        job.reset();
        QVERIFY(steps->tryAcquire(1, 60'000));
        QCoreApplication::processEvents();
    }

    void aFailureArrivesAsAMessage()
    {
        Job job;
        QSignalSpy failed(&job, &Job::failed);
        job.start([](const Monitor&) -> int { throw std::runtime_error("no convergence"); }, [](int) {});
        QVERIFY(failed.wait());
        VERIFY_CONTAINS(failed[0][0].toString(), "no convergence");
    }
};

STILLCUT_TEST(DocumentTest)
#include "document_test.moc"
