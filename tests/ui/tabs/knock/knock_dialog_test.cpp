#include "tests/support/knock_sounds.h"
#include "tests/support/scripted_microphone.h"
#include "tests/support/window_driver.h"
#include "ui/tabs/knock/knock_dialog.h"
#include "ui/tabs/listen/recorder_view.h"

#include <QDoubleSpinBox>
#include <QTableView>

using namespace stillcut;
using namespace stillcut::testing;

class KnockDialogTest : public QObject {
    Q_OBJECT

    static Sound knocksOf(const std::vector<PlayedRing>& rings, int knocks = 5)
    {
        Random random(4);
        return knockSound({.rings = rings, .knocks = knocks, .echo = 0}, random).samples;
    }

    static QString answer(const KnockDialog& dialog)
    {
        (void)QTest::qWaitFor([&] { return dialog.isCurrent(); }, 60'000);
        return dialog.findChild<QLabel*>("knockAnswer")->text();
    }

    static QString dropped(const WindowDriver& app, KnockDialog& dialog, const std::vector<PlayedRing>& rings)
    {
        app.drop("knocks.wav", wavOf(knocksOf(rings)), &dialog);
        return answer(dialog);
    }

    /// Runs `steps` in the dialog that the banner offers, and cancels it if they leave it open.
    static void knocking(const WindowDriver& app, const Project& project,
                         const std::function<void(KnockDialog&)>& steps)
    {
        app.document().replace(project, {});
        app.settle();
        WindowDriver::answering({[&](QDialog& dialog) {
                                    steps(dynamic_cast<KnockDialog&>(dialog));
                                    dialog.close();
                                }},
                                [&] { WindowDriver::click(*app.window, "Knock on It to Be Sure…"); });
    }

private slots:
    void aDroppedRecordingMeasuresTheBarInOneUndoableStep()
    {
        const WindowDriver app;
        QVERIFY(!app.find<QAbstractButton>("askForKnock").isVisible());
        knocking(app, boringBar(6), [&](KnockDialog& dialog) {
            VERIFY_CONTAINS(dialog.findChild<QLabel*>("howToKnock")->text(), "Stop the spindle");
            VERIFY_CONTAINS(dropped(app, dialog, {{490, 0.018}}), "The tool rings at 490 Hz, damping ratio 0.018.");
            QCOMPARE(app.chart("ring").chart().panels.at(0).series.at(1).name, "Fitted decay");
            QCOMPARE(app.chart("beforeAndAfter").chart().panels.at(0).series.back().name, "Before");
            QVERIFY(!app.project().hasKnock());
            WindowDriver::click(dialog, "Use This Knock");
        });
        app.settle();
        QCOMPARE(app.find<QLabel>("grounds").text(), "Measured by a knock.");
        QVERIFY(!app.find<QAbstractButton>("askForKnock").isVisible());
        app.type("overhang_mm", "120");
        app.settle();
        VERIFY_CONTAINS(app.find<QLabel>("grounds").text(), "carried over to these dimensions");
        VERIFY_CONTAINS(app.find<QLabel>("knock").text(), "Knock at 150 mm: 490 Hz");
        WindowDriver::click(*app.window, "Forget the Knock");
        QVERIFY(!app.project().cutters[0].holder->knock);
        app.document().undoStack().setIndex(0);
        QCOMPARE(app.project(), boringBar(6));
    }

    void knocksAreCountedAsTheyCome()
    {
        const WindowDriver app;
        knocking(app, chuckedShaft(200 * mm), [&](KnockDialog& dialog) {
            auto* microphone = new ScriptedMicrophone;
            dialog.findChild<RecorderView*>()->setMicrophone(microphone);
            WindowDriver::click(dialog, "Record");
            for (const char* count : {"Knocks heard: 2.", "Knocks heard: 4."}) {
                emit microphone->heard(knocksOf({{340, 0.02}}, 2));
                QTRY_COMPARE(dialog.findChild<QLabel*>("liveComment")->text(), count);
            }
            WindowDriver::click(dialog, "Stop Recording");
            VERIFY_CONTAINS(answer(dialog), "The workpiece rings at 340 Hz");
            dialog.accept();
        });
        QVERIFY(app.project().workpiece.shaft->knock);
    }

    void aDoubtIsSettledByADimensionOrByNamingTheRing()
    {
        const WindowDriver app;
        knocking(app, boringBar(6), [&](KnockDialog& dialog) {
            VERIFY_CONTAINS(dropped(app, dialog, {{950, 0.02}}), "A dimension or the material is wrong");
            dialog.accept();
            QVERIFY(dialog.isVisible());
            auto* overhang = dialog.findChild<QWidget*>("overhang_mm")->findChild<QLineEdit*>();
            overhang->setFocus();
            overhang->selectAll();
            QTest::keyClicks(overhang, "115\r");
            VERIFY_CONTAINS(answer(dialog), "The tool rings at 950 Hz");
            VERIFY_CONTAINS(dropped(app, dialog, {{700, 0.01}, {1000, 0.01}}), "two rings");
            WindowDriver::click(dialog, "The Part Rings at 700 Hz");
            VERIFY_CONTAINS(answer(dialog), "The tool rings at 700 Hz");
            dialog.accept();
        });
        VERIFY_CLOSE(app.project().cutters[0].holder->knock.value().ring.length.value(), 115 * mm, 1e-9);
    }

    void theWeakerPartIsOfferedFirst()
    {
        const WindowDriver app;
        knocking(app, shaftAndShank(), [](KnockDialog& dialog) {
            QTRY_COMPARE(dialog.findChild<QComboBox*>("knockedPart")->currentText(), "Workpiece");
        });
        QCOMPARE(app.document().undoStack().count(), 0);
    }

    void marksGiveATestCutItsFrequency()
    {
        const WindowDriver app;
        app.document().replace(cutAt(boringBar(6), 600, 0.3 * mm), {});
        app.choose("Test Cuts");
        const auto enter = [&](const char* field, double value) {
            WindowDriver::answering({[&](QDialog& dialog) {
                                        dialog.findChild<QDoubleSpinBox*>(field)->setValue(value);
                                        dialog.accept();
                                    }},
                                    [&] { WindowDriver::click(*app.window, "Marks…"); });
        };
        enter("markCount", 50);
        QVERIFY(app.project().testCuts.at(0).outcome == Outcome::Chatter &&
                app.project().testCuts[0].heardFrequency == 500);
        app.find<QWidget>("testCutLog").findChild<QTableView*>()->selectRow(0);
        enter("markSpacing", 2);
        QVERIFY(app.project().testCuts.size() == 1 && app.project().testCuts[0].heardFrequency == 628);
    }
};

STILLCUT_TEST(KnockDialogTest)
#include "knock_dialog_test.moc"
