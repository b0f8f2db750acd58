#include "tests/support/lathe_programs.h"
#include "tests/support/window_driver.h"
#include "ui/tabs/program/program_tab.h"

#include <QFileDialog>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSlider>

using namespace stillcut;
using namespace stillcut::testing;

class ProgramTabTest : public QObject {
    Q_OBJECT

    static QString headline(const WindowDriver& app)
    {
        QCoreApplication::processEvents();
        const bool isDone = QTest::qWaitFor([&] { return app.find<ProgramTab>().isCurrent(); }, 120'000);
        app.settle();
        return isDone ? app.find<QLabel>("programHeadline").text() : QString();
    }

    static void saveAs(QDialog& dialog, const QString& path)
    {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        dialog.accept();
    }

private slots:
    void lineMoveAndFindingSelectEachOther()
    {
        const WindowDriver app;
        app.document().replace(barJob(), {});
        app.drop(markupInName + "part.nc", twoPasses);
        VERIFY_CONTAINS(headline(app), markupInName + "part.nc: Chatter on line 5.");
        auto& listing = app.find<QListView>("listing");
        auto& findings = app.find<QListWidget>("programFindings");
        QCOMPARE(std::pair(listing.currentIndex().row(), findings.currentRow()), std::pair(4, 0));
        VERIFY_CONTAINS(findings.item(0)->text(), "turning 2.4 mm deep at 0.1 mm/rev and 1,250 rpm");
        QVERIFY(!app.chart("cutLobes").chart().panels.empty());

        ChartView& section = app.chart("section");
        QTest::mouseClick(&section, Qt::LeftButton, {}, section.projection(0).toPixel({-20 * mm, 10.2 * mm}).toPoint());
        QCOMPARE(listing.currentIndex().row(), 9);
        QVERIFY(findings.currentRow() != 0);
        QTest::mouseClick(findings.viewport(), Qt::LeftButton, {}, findings.visualItemRect(findings.item(0)).center());
        QCOMPARE(listing.currentIndex().row(), 4);
        listing.setCurrentIndex(listing.model()->index(0, 0));
        app.settle();
        QVERIFY(findings.currentRow() < 0 && app.chart("cutLobes").chart().panels.empty());
        QTest::keyClick(&app.find<QSlider>("cutsDone"), Qt::Key_Left);
        QCOMPARE(listing.currentIndex().row(), 4);
    }

    void followsTheProjectAndTheFile()
    {
        const WindowDriver app;
        app.document().replace(petrakov(), {});
        app.drop("part.nc", twoPasses);
        VERIFY_CONTAINS(headline(app), "Chatter on line 5.");
        VERIFY_CONTAINS(app.find<QLabel>("programFigures").text(), "guesses: the blank");
        const auto describe = [&](QDialog& dialog) {
            WindowDriver::click(dialog, "Enter the Blank");
            WindowDriver::click(dialog, "Describe T1");
            QTRY_VERIFY(dialog.findChild<QWidget*>("tool0") != nullptr);
            auto* diameter = dialog.findChildren<QWidget*>("blank").last()->findChild<QLineEdit*>();
            diameter->selectAll();
            diameter->setFocus();
            QTest::keyClicks(diameter, "27");
            QTest::keyClick(diameter, Qt::Key_Tab);
            dialog.accept();
        };
        WindowDriver::answering({describe}, [&] { WindowDriver::click(*app.window, "Blank and Tools…"); });
        VERIFY_CLOSE(app.project().stock.value_or(Blank()).diameter, 27 * mm, 1e-12);
        QCOMPARE(app.project().tools.size(), std::size_t{1});
        QVERIFY(!headline(app).contains("Chatter"));
        QVERIFY(!app.find<QPushButton>("mend").isEnabled());

        writeFile(app.folder.filePath("part.nc"), "G68\n" + twoPasses);
        QTRY_VERIFY_WITH_TIMEOUT(headline(app).contains("was not checked"), 60'000);
        VERIFY_CONTAINS(app.statement("section"), "Line 1, \"G68\"");
        QVERIFY(!app.find<QPushButton>("programReport").isEnabled());
    }

    void anotherJobClosesTheProgram()
    {
        const WindowDriver app;
        app.document().replace(barJob(), {});
        app.drop("part.nc", twoPasses);
        VERIFY_CONTAINS(headline(app), "Chatter on line 5.");
        app.document().replace(petrakov(), {});
        app.settle();
        QVERIFY(app.find<QLabel>("programHeadline").isHidden() && !app.find<QPushButton>("mend").isEnabled());
        QCOMPARE(app.find<QListView>("listing").model()->rowCount(), 0);
    }

    void asksWhatTheChuckAllowsBeforeItGoesFaster()
    {
        const WindowDriver app;
        Project job = barJob();
        job.machine = {.minRpm = 1250};
        app.document().replace(job, {});
        app.drop("part.nc", "G21 G99\nG97 S1250 M3\nG0 X25.2 Z2.\nG1 Z-40. F0.1\nG0 X34.\nM30\n");
        headline(app);
        bool savedAtFirst = true;
        const auto answer = [&](QDialog& dialog) {
            savedAtFirst = dialog.findChild<QPushButton*>("saveCopy")->isEnabled();
            auto* limit = dialog.findChild<QLineEdit*>();
            limit->setFocus();
            QTest::keyClicks(limit, "1800");
            QTest::keyClick(limit, Qt::Key_Return);
        };
        QString difference;
        const auto review = [&](QDialog& dialog) {
            difference = dialog.findChild<QPlainTextEdit*>("difference")->toPlainText();
            QVERIFY(dialog.findChild<QLabel*>("chuckQuestion") == nullptr);
            dialog.reject();
        };
        WindowDriver::answering({answer, review}, [&] { WindowDriver::click(*app.window, "Mend Speeds…"); });
        QVERIFY(!savedAtFirst);
        QCOMPARE(app.project().machine.workholdingRpm, std::optional(1800.0));
        VERIFY_CONTAINS(difference, "(STILLCUT WAS 1250)");
    }

    void savesAMendedCopyAndAReport()
    {
        const WindowDriver app;
        app.document().replace(barJob(), {});
        app.drop("part.nc", twoPasses);
        headline(app);
        WindowDriver::answering({[&](QDialog& dialog) { saveAs(dialog, app.folder.filePath("report.pdf")); }},
                                [&] { WindowDriver::click(*app.window, "Report…"); });
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(app.folder.filePath("report.pdf")), 60'000);

        QString difference;
        const auto review = [&](QDialog& dialog) {
            difference = dialog.findChild<QPlainTextEdit*>("difference")->toPlainText();
            QTimer::singleShot(0, &dialog, [&] {
                saveAs(*qobject_cast<QDialog*>(QApplication::activeModalWidget()), app.folder.filePath("copy.nc"));
            });
            dialog.findChild<QPushButton*>("saveCopy")->click();
        };

        WindowDriver::answering({review}, [&] { WindowDriver::click(*app.window, "Mend Speeds…"); });
        VERIFY_CONTAINS(difference, "(STILLCUT WAS 1250)");
        QVERIFY(headline(app).startsWith("copy.nc") && !headline(app).contains("Chatter"));
        QCOMPARE(readFile(app.folder.filePath("part.nc")), twoPasses);
    }
};

STILLCUT_TEST(ProgramTabTest)
#include "program_tab_test.moc"
