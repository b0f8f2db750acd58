#include "core/formats/project/project_file.h"
#include "core/text/files.h"
#include "tests/support/projects.h"
#include "tests/support/window_driver.h"
#include "ui/document/examples.h"
#include "ui/document/export_job.h"
#include "ui/shell/project_actions.h"
#include "ui/tabs/import/import_dialog.h"

#include <QClipboard>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QMenu>
#include <QMessageBox>
#include <QSemaphore>
#include <QTextBrowser>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

/// Chooses an existing file in the dialog that `action` opens, agrees to replace it, and returns the refusal.
QString refusalToReplace(const QString& path, const std::function<void()>& action)
{
    QString refusal;
    // The question whether to replace the file opens while the file dialog is still being answered.
    const WindowDriver::Answer choose = [path](QDialog& dialog) {
        WindowDriver::answering({WindowDriver::button(QMessageBox::Yes)}, [&] { WindowDriver::file(path)(dialog); });
    };
    WindowDriver::answering(
        {choose, WindowDriver::button(QMessageBox::Ok, &refusal), [](QDialog& dialog) { dialog.reject(); }}, action);
    return refusal;
}

QByteArray noisyMeasurement()
{
    QByteArray text;
    for (const ReceptancePoint& point : tabulated(petrakov().cutters[0].modes, 0.25, 1500)) {
        const double drift = 1e-3 / (1 + point.frequency * point.frequency) * std::exp(-point.frequency / 50);
        text += QString("%1\t%2\t%3\r\n")
                    .arg(point.frequency)
                    .arg(point.value.real() - drift)
                    .arg(point.value.imag())
                    .toUtf8();
    }
    return text;
}

} // namespace

class ProjectActionsTest : public QObject {
    Q_OBJECT

private slots:
    void anImportDoesNotInheritTheAssumptionsOfAnExample()
    {
        const WindowDriver app;
        writeFile(app.folder.filePath("tap.txt"), noisyMeasurement());
        WindowDriver::answering(
            {WindowDriver::file(app.folder.filePath("tap.txt")), [](QDialog& dialog) { dialog.accept(); }},
            [&] { app.choose("Import Measurement…"); });
        QTRY_VERIFY(app.project().cutters[0].measured);
        QVERIFY(app.project().name.empty() && app.project().notes.empty());
        QCOMPARE(app.project().cutting.coefficient, 2000e6);
    }

    void anExampleIsKnownWhateverWasEdited()
    {
        Project project = example("petrakov");
        project.notes = "Tuesday's job";
        QCOMPARE(withoutExampleContent(project).cutting.coefficient, 2000e6);
        QCOMPARE(withoutExampleContent(project).notes, project.notes);
        project.name = "Flange";
        QCOMPARE(withoutExampleContent(project).cutting.coefficient, 2000e6);

        // A coefficient of one's own keeps the angle that it was meant for.
        project = example("petrakov");
        project.cutting.coefficient = 800e6;
        QVERIFY(withoutExampleContent(project).cutting == CuttingLaw{.coefficient = 800e6});
    }

    void anExportOutlivesItsTabAndHoldsTheWindowOpen()
    {
        const WindowDriver app;
        const auto gate = std::make_shared<QSemaphore>();
        bool finished = false;
        auto* tab = new QWidget(app.window->centralWidget());
        (new ExportJob(*tab, {}))
            ->run([gate](const Monitor&) { return gate->tryAcquire(1, 60'000); },
                  [&](bool opened) {
                      finished = opened;
                      return QString();
                  });
        delete tab;
        WindowDriver::answering({WindowDriver::button(QMessageBox::Cancel)}, [&] { app.window->close(); });
        QVERIFY(app.window->isVisible());
        gate->release();
        QTRY_VERIFY(finished);
        QVERIFY(app.window->close());
    }

    void importDragExportSaveAndReopen()
    {
        const WindowDriver app;
        const QString measurement = app.folder.filePath("tap.txt");
        writeFile(measurement, noisyMeasurement());
        app.document().edit({}, [](Project& project) {
            project.name = project.notes = "My own job";
            project.cutters[0].modes[0].frequency = 400;
        });
        WindowDriver::answering({WindowDriver::file(measurement), [](QDialog& dialog) { dialog.accept(); }},
                                [&] { app.choose("Import Measurement…"); });
        QTRY_VERIFY(app.project().cutters[0].measured);
        QVERIFY(app.project().cutters[0].modes.empty() && app.project().cutters[0].measured->band.low > 20);
        VERIFY_CONTAINS(app.verdict(), "2.98 mm");

        app.choose("Time Response");
        app.settle();
        VERIFY_CONTAINS(app.statement("time"), QRegularExpression("dies by 2. % .* at 330 Hz.*modes fitted"));
        app.choose("Lobes");

        app.type("band_from_hz", "1");
        VERIFY_CONTAINS(app.verdict(), "Chatter:");
        WindowDriver::click(*app.window, "Auto Band");
        app.settle();
        WindowDriver::drag(app.chart("lobes"), {1600, 2.4 * mm}, {2390, 2.8 * mm});
        const QString verdict = app.verdict();
        VERIFY_CONTAINS(verdict, "Stable");

        for (const QString name : {"chart", "chart.csv"}) {
            WindowDriver::answering({WindowDriver::file(app.folder.filePath(name))},
                                    [&] { app.choose("Export Chart…"); });
        }
        QTRY_VERIFY(QFile::exists(app.folder.filePath("chart.pdf")) && QFile::exists(app.folder.filePath("chart.csv")));
        QVERIFY(readFile(app.folder.filePath("chart.pdf")).startsWith("%PDF"));
        QCOMPARE(readFile(app.folder.filePath("chart.csv")).count('\n'), 1002);

        WindowDriver::answering({WindowDriver::file(app.folder.filePath("job"))}, [&] { app.choose("Save"); });
        QFile::remove(measurement);
        app.choose("Berglind's tool");
        QVERIFY(app.verdict() != verdict);
        QMenu recent;
        app.window->projectActions().fillRecentMenu(recent);
        recent.actions().front()->trigger();
        QTRY_COMPARE(app.document().path(), app.folder.filePath("job.stillcut"));
        QCOMPARE(app.verdict(), verdict);
    }

    void nothingReplacesTheFilesThatAProjectWasLoadedFrom()
    {
        const WindowDriver app;
        const QString measurement = app.folder.filePath("tap.csv");
        const QString path = app.folder.filePath("job.csv");
        writeFile(measurement, noisyMeasurement());
        QJsonObject json = QJsonDocument::fromJson(formatProject(petrakov())).object();
        json["cutters"] = QJsonArray{QJsonObject{{"frf", QJsonObject{{"file", "tap.csv"}}}}};
        writeFile(path, QJsonDocument(json).toJson());
        app.window->projectActions().open(path);
        QTRY_COMPARE(app.document().path(), path);
        app.settle();

        const auto exportChart = [&] { app.choose("Export Chart…"); };
        VERIFY_CONTAINS(refusalToReplace(measurement, exportChart), "tap.csv. Choose another name.");
        VERIFY_CONTAINS(refusalToReplace(path, exportChart), "job.csv. Choose another name.");
        VERIFY_CONTAINS(refusalToReplace(measurement, [&] { app.window->projectActions().saveAs(); }), "tap.csv");
        VERIFY_CONTAINS(errorOf([&] { app.document().saveAs(measurement); }), "would replace the input");
        QCOMPARE(readFile(measurement), noisyMeasurement());

        QVERIFY(app.window->projectActions().save());
        QCOMPARE(app.document().sourceFiles().size(), 1);
        app.choose("Berglind's tool");
        QVERIFY(app.document().inputFiles().isEmpty());
    }

    void nothingReplacesAMeasurementDuringOrAfterItsImport()
    {
        const WindowDriver app;
        const QString measurement = app.folder.filePath("tap.csv");
        writeFile(measurement, noisyMeasurement());
        {
            const MeasurementFiles files{readMeasurementFile(measurement)};
            ImportDialog dialog(app.document(), 0, files, interpretMeasurement(files, {}));
            VERIFY_CONTAINS(refusalToReplace(measurement, [&] { dialog.findChild<ChartPanel*>()->exportChart(); }),
                            "would replace the input");
        }
        WindowDriver::answering({WindowDriver::file(measurement), [](QDialog& dialog) { dialog.accept(); }},
                                [&] { app.choose("Import Measurement…"); });
        QTRY_VERIFY(app.project().cutters[0].measured);
        app.settle();
        VERIFY_CONTAINS(refusalToReplace(measurement, [&] { app.choose("Export Chart…"); }), "would replace the input");
        QCOMPARE(readFile(measurement), noisyMeasurement());
    }

    void theManualLooksTheSameAfterGoingBackAndForward()
    {
        const WindowDriver app;
        app.choose("Manual");
        auto& pages = app.find<QTextBrowser>();
        pages.setSource(QUrl("qrc:/manual/docs/project-file.md"));
        const QString styled = pages.toHtml();
        pages.backward();
        pages.forward();
        QVERIFY(pages.toHtml() == styled);
    }

    void unsavedChangesAreAskedAbout()
    {
        const WindowDriver app;
        auto* depth = app.find<QWidget>("depth_mm").findChild<QLineEdit*>();
        depth->setFocus();
        depth->selectAll();
        QTest::keyClicks(depth, "1.5");
        WindowDriver::answering({WindowDriver::button(QMessageBox::Cancel)}, [&] { QVERIFY(!app.window->close()); });
        QCOMPARE(app.project().operation.depth, 1.5 * mm);

        app.window->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(app.window.get()));
        WindowDriver::answering({WindowDriver::button(QMessageBox::Save), [](QDialog& dialog) { dialog.reject(); }},
                                [&] { app.choose("Berglind's tool"); });
        QVERIFY(app.document().isModified());
        WindowDriver::answering({WindowDriver::button(QMessageBox::Discard)}, [&] { app.choose("Berglind's tool"); });
        QVERIFY(app.project() == example("berglind") && !app.document().isModified());
    }

    void aBadFileLeavesTheProjectAlone()
    {
        const WindowDriver app;
        app.type("depth_mm", "1.5");
        const Project before = app.project();
        const QString path = app.folder.filePath("broken.stillcut");
        writeFile(path, "{\n  \"format\": stillcut }");
        QString message;
        WindowDriver::answering({WindowDriver::file(path), WindowDriver::button(QMessageBox::Ok, &message)},
                                [&] { app.choose("Open…"); });
        VERIFY_CONTAINS(message, "broken.stillcut: line 2");
        QVERIFY(app.project() == before && app.document().undoStack().canUndo());
    }

    void copyPutsAPictureOnTheClipboard()
    {
        const WindowDriver app;
        app.choose("Copy Chart");
        QTRY_VERIFY(QApplication::clipboard()->image().width() > 2000);
    }
};

STILLCUT_TEST(ProjectActionsTest)
#include "project_actions_test.moc"
