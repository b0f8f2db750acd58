#include "core/formats/project/project_file.h"
#include "tests/core/formats/measurement/binary_files.h"
#include "tests/support/form_driver.h"
#include "tests/support/sound_files.h"
#include "ui/tabs/import/import_dialog.h"

#include <QClipboard>
#include <QListWidget>
#include <QMessageBox>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

void acceptImport(QDialog& dialog)
{
    QTRY_VERIFY_WITH_TIMEOUT(dynamic_cast<ImportDialog&>(dialog).isCurrent(), 120'000);
    dialog.accept();
}

} // namespace

class DroppedFilesTest : public QObject {
    Q_OBJECT

private slots:
    void aRecordingGivesTheLoggedCutItsFrequency()
    {
        const WindowDriver app(WindowDriver::StartPage);
        app.drop("phone.wav", wavOf(petrakovSound(true)));
        QVERIFY(app.find<JobForm>().way() == Way::Chatter);
        app.type("speed_rpm", "1250");
        QTRY_VERIFY_WITH_TIMEOUT(app.find<JobForm>().isCurrent(), 120'000);
        VERIFY_CONTAINS(app.find<QLabel>("attached").text(), QRegularExpression("^phone.wav: .*[Cc]hatter"));
        finishForm(app);
        QVERIFY(app.workspace().currentTab() == Tab::Changes);
        VERIFY_CLOSE(*app.project().testCuts.at(0).heardFrequency, 335, 0.02);
    }

    void aTapTestDroppedOnTheStartPageBecomesTheToolOfAPlan()
    {
        const WindowDriver app(WindowDriver::StartPage);
        WindowDriver::answering({acceptImport}, [&] { app.drop("tap.csv", exampleFile("tap-test.csv")); });
        QTRY_VERIFY(!app.find<QWidget>("overhang_mm").isVisible());
        QVERIFY(app.find<JobForm>().way() == Way::Plan);
        app.find<QComboBox>("work").setCurrentText("Boring, steel bar");
        finishForm(app);
        QVERIFY(!app.project().isEstimated() && app.project().operation.kind == OperationKind::Boring);
        QVERIFY(app.project().operation.speed().cuttingSpeed(app.project().workpiece.diameter) <= 250.0 / 60);
        QCOMPARE(app.document().sourceFiles().size(), 1);
        app.settle();
        VERIFY_CONTAINS(app.find<QLabel>("grounds").text(), "From a measurement.");
        // The dimensions with which the form began are not those of the user's tool.
        QVERIFY(!app.project().cutters[0].standIn);
    }

    void aTapTestInTheFormKeepsTheDimensionsThatWereEntered()
    {
        const WindowDriver app(WindowDriver::StartPage);
        app.drop("phone.wav", wavOf(petrakovSound(true)));
        app.type("overhang_mm", "47");
        WindowDriver::answering({acceptImport}, [&] { app.drop("tap.csv", exampleFile("tap-test.csv")); });
        QTRY_VERIFY(!app.find<QWidget>("overhang_mm").isVisible());
        finishForm(app);
        VERIFY_CLOSE(app.project().cutters[0].standIn.value().holder.overhang, 47 * mm, 1e-9);
    }

    void everyKindOfFileGoesToItsPlace()
    {
        const WindowDriver app(WindowDriver::StartPage);
        writeFile(app.folder.filePath("part.txt"), exampleFile("pin.nc"));
        writeFile(app.folder.filePath("job.json"), formatProject(petrakov()));
        app.window->openFiles({app.folder.filePath("part.txt"), app.folder.filePath("job.json")});
        QTRY_VERIFY(app.showsWorkspace() && app.workspace().currentTab() == Tab::Program);
        QVERIFY(app.project().cutters == petrakov().cutters);

        app.drop("log.csv", "Speed;Depth;Outcome\r\n1250;2,4;chatter\r\n1600;2,4;stable\r\n");
        QVERIFY(app.workspace().currentTab() == Tab::TestCuts && app.project().testCuts.size() == 2);
        app.drop("lathe", R"({"format": "stillcut-machine", "version": 1, "name": "L", "machine": {"max_rpm": 900}})");
        QVERIFY(app.workspace().currentTab() == Tab::Library && !app.project().machine.maxRpm);
        QTRY_COMPARE(app.find<QWidget>("machines").findChild<QListWidget*>()->count(), 1);
        app.drop("cut.wav", wavOf(petrakovSound(true)));
        QVERIFY(app.workspace().currentTab() == Tab::Listen);

        app.choose("Lobes");
        const auto seeForces = [](QDialog& dialog) {
            VERIFY_CONTAINS(dialog.findChild<QLabel*>("forceFit")->text(), "kc1.1");
            dialog.reject();
        };
        WindowDriver::answering({seeForces}, [&] {
            app.drop("forces.csv", "feed_mm_per_rev,depth_mm,cutting_force_n\n0.1,1,300\n0.2,1,520\n0.4,1,900\n");
        });
        QString refusal;
        WindowDriver::answering({WindowDriver::button(QMessageBox::Ok, &refusal)},
                                [&] { app.drop("drawing.pdf", QByteArray("%PDF-1.4\n\0\1\2", 12)); });
        VERIFY_CONTAINS(refusal, "drawing.pdf");
    }

    void workbooksOfCutsAndOfForcesGoToTheirPlaces()
    {
        const WindowDriver app;
        app.document().replace(petrakov(), {});
        app.drop("log.xlsx", workbookFile({"Lathe 3", "Outcome\tSpeed (rpm)\tDepth (mm)\nchatter\t1250\t1.125"}));
        QCOMPARE(app.project().testCuts.size(), 1U);
        QCOMPARE(app.project().testCuts[0].rpm, 1250);
        VERIFY_CLOSE(app.project().testCuts[0].depth, 1.125 * mm, 1e-12);

        // These are the forces of 2,000 N/mm² with an exponent of 0.25.
        const QByteArray forces = "Feed (mm/rev)\tDepth (mm)\tCutting force (N)\n0.1\t2\t711.312\n0.2\t2\t1196.3\n";
        const auto pasteOneMore = [](QDialog& dialog) {
            QGuiApplication::clipboard()->setText("0,4\t2\t2.011,9\r\r\n");
            WindowDriver::click(dialog, "Paste Rows");
            const QString result = dialog.findChild<QLabel*>("forceFit")->text();
            dialog.reject();
            VERIFY_CONTAINS(result, "kc1.1 is 2,000 N/mm²");
        };
        WindowDriver::answering({pasteOneMore}, [&] { app.drop("forces.xlsx", workbookFile({forces})); });
    }

    void aTableOfTestCutsWaitsForItsJob()
    {
        const WindowDriver app(WindowDriver::StartPage);
        app.drop("log.csv", "1250,2.4,chatter\n");
        finishForm(app);
        QVERIFY(app.workspace().currentTab() == Tab::TestCuts && app.project().testCuts.size() == 1);
    }
};

STILLCUT_TEST(DroppedFilesTest)
#include "dropped_files_test.moc"
