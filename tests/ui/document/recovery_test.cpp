#include "core/formats/project/project_file.h"
#include "core/text/files.h"
#include "tests/support/projects.h"
#include "tests/support/window_driver.h"
#include "ui/shell/project_actions.h"

#include <QDir>
#include <QMessageBox>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

QStringList copies()
{
    return QDir(Recovery::usualFolder()).entryList({"*.stillcut"});
}

/// Ends the window, but leaves its copies behind as a crash would.
void crash(WindowDriver& app)
{
    QTRY_COMPARE_WITH_TIMEOUT(copies().size(), 1, 60'000);
    const QDir folder(Recovery::usualFolder());
    QMap<QString, QByteArray> left;
    for (const QString& name : folder.entryList({"*.stillcut", "*.origin"})) {
        left[folder.filePath(name)] = readFile(folder.filePath(name));
    }
    app.reopen();
    QVERIFY(copies().isEmpty());
    for (const auto& [path, bytes] : left.asKeyValueRange()) {
        writeFile(path, bytes);
    }
}

void answerOffer(const WindowDriver& app, const QString& expected, const QString& button)
{
    WindowDriver::answering({[&](QDialog& dialog) {
                                const QString text = static_cast<QMessageBox&>(dialog).text();
                                WindowDriver::click(dialog, button);
                                VERIFY_CONTAINS(text, expected);
                            }},
                            [&] { app.window->projectActions().offerAbandonedWork(); });
}

} // namespace

class RecoveryTest : public QObject {
    Q_OBJECT

private slots:
    void restoredWorkStillKnowsItsMeasurements()
    {
        WindowDriver app;
        const QStringList sources{app.folder.filePath("tap.csv")};
        app.document().addSourceFiles(sources);
        app.type("depth_mm", "1.7");
        crash(app);
        answerOffer(app, "unsaved changes", "Restore");
        QCOMPARE(app.document().sourceFiles(), sources);
    }

    void theCopyOfARunningProgramIsNotOfferedAndGoesWhenSaved()
    {
        const WindowDriver app;
        app.type("depth_mm", "1.7");
        QTRY_COMPARE_WITH_TIMEOUT(copies().size(), 1, 60'000);
        QVERIFY(Recovery::abandonedIn(Recovery::usualFolder()).isEmpty());
        app.document().saveAs(app.folder.filePath("job.stillcut"));
        QTRY_VERIFY_WITH_TIMEOUT(copies().isEmpty(), 60'000);
    }

    void workComesBackUnsavedAndWithItsPath()
    {
        WindowDriver app;
        const QString path = app.folder.filePath("job.stillcut");
        app.document().saveAs(path);
        app.type("depth_mm", "1.7");
        crash(app);
        answerOffer(app, "job.stillcut", "Ask Next Time");
        QVERIFY(!app.document().isModified());
        answerOffer(app, "job.stillcut", "Restore");
        QVERIFY(app.document().isModified() && app.document().path() == path);
        VERIFY_CLOSE(app.project().operation.depth, 1.7 * mm, 1e-12);
        VERIFY_CLOSE(loadProject(path).project.operation.depth, 2.4 * mm, 1e-12);

        // A second crash straight away loses nothing either.
        QCOMPARE(copies().size(), 1);
        crash(app);
        answerOffer(app, "job.stillcut", "Discard");
        QVERIFY(copies().isEmpty());
    }

    void aDamagedCopyIsReportedOnceAndKept()
    {
        const WindowDriver app;
        const QString copy = Recovery::usualFolder() + "/cut-short.stillcut";
        writeFile(copy, "{ \"format\": ");
        answerOffer(app, "could not be restored", "OK");
        QVERIFY(copies().isEmpty() && QFile::exists(copy + ".damaged"));
    }
};

STILLCUT_TEST(RecoveryTest)
#include "recovery_test.moc"
