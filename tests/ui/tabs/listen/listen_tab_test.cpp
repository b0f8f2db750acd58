#include "tests/support/scripted_microphone.h"
#include "tests/support/window_driver.h"
#include "ui/tabs/listen/listen_tab.h"
#include "ui/tabs/listen/recorder_view.h"

#include <QDoubleSpinBox>
#include <QInputDialog>
#include <QMimeData>
#include <QPushButton>

using namespace stillcut;
using namespace stillcut::testing;

class ListenTabTest : public QObject {
    Q_OBJECT

    static QString answer(const WindowDriver& app)
    {
        (void)QTest::qWaitFor([&] { return app.find<ListenTab>().isCurrent(); }, 60'000);
        app.settle();
        return app.find<QLabel>("hearing").text();
    }

    static void cutAtTheRecordedSpeed(const WindowDriver& app)
    {
        app.document().replace(cutAt(petrakov(), 1250, 2.5 * mm), {});
    }

private slots:
    void aDroppedRecordingIsJudgedLoggedAndFollowed()
    {
        const WindowDriver app;
        cutAtTheRecordedSpeed(app);
        Sound both = petrakovSound(false);
        const Sound chatter = petrakovSound(true);
        both.insert(both.end(), chatter.begin(), chatter.end());
        app.drop(markupInName + "cut.wav", wavOf(both));
        VERIFY_CONTAINS(answer(app), "Chatter at 33");
        VERIFY_CONTAINS(answer(app), "Speeds to try");
        ChartView& view = app.chart("recording");
        QVERIFY(view.isVisible() && view.chart().panels.at(1).raster);
        QCOMPARE(view.chart().panels[0].labels.at(0).text, "Chatter");
        VERIFY_CONTAINS(view.chart().panels[1].series.at(0).name, "Harmonics of 1,250 rpm");

        // Trying another speed must not change what is logged.
        QAction* trial = app.find<QPushButton>("trySpeed").menu()->actions().at(0);
        trial->trigger();
        QVERIFY(app.project().operation.rpm != 1250);
        WindowDriver::click(*app.window, "Log as Chatter");
        const TestCut logged = app.project().testCuts.at(0);
        QVERIFY(logged.rpm == 1250 && logged.depth == 2.5 * mm && logged.outcome == Outcome::Chatter && logged.setUp);
        VERIFY_CLOSE(logged.heardFrequency.value(), 335, 0.03);
        QVERIFY(!app.find<QPushButton>("logRecording").isEnabled());
        app.document().undoStack().undo();
        QVERIFY(app.find<QPushButton>("logRecording").isEnabled());

        answer(app);
        const Projection shown = view.projection(0);
        QTest::mousePress(&view, Qt::LeftButton, Qt::ShiftModifier, shown.toPixel({2.5, 0}).toPoint());
        QTest::mouseMove(&view, shown.toPixel({1, 0}).toPoint());
        QTest::mouseRelease(&view, Qt::LeftButton, Qt::ShiftModifier, shown.toPixel({0.5, 0}).toPoint());
        VERIFY_CONTAINS(answer(app), "Stable: nothing");
        QCOMPARE(app.find<QDoubleSpinBox>("selectionTo").value(), 2.5);
        app.find<QDoubleSpinBox>("selectionTo").setValue(5.5);
        VERIFY_CONTAINS(answer(app), "to 5.5 s");
        app.find<QDoubleSpinBox>("recordedSpeed").setValue(1230);
        app.find<QDoubleSpinBox>("recordedDepth").setValue(3);
        answer(app);
        WindowDriver::click(*app.window, "Log as Chatter");
        QVERIFY(app.project().testCuts.at(0).rpm == 1230 && app.project().testCuts[0].depth == 3 * mm);
    }

    void theMicrophoneShowsItsSpectrumAndIsJudged()
    {
        const WindowDriver app;
        cutAtTheRecordedSpeed(app);
        app.choose("Listen");
        auto* microphone = new ScriptedMicrophone;
        app.find<RecorderView>().setMicrophone(microphone);
        WindowDriver::click(*app.window, "Record");
        emit microphone->heard(petrakovSound(true));
        QTRY_VERIFY(app.find<QLabel>("recorderStatus").text().startsWith("Recording: 3 s."));
        VERIFY_CLOSE(app.find<ChartView>("liveSpectrum").chart().panels.at(0).labels.at(0).at.x(), 335, 0.05);
        QTRY_VERIFY(app.find<QLabel>("liveComment").text().startsWith("Chatter at 33"));
        WindowDriver::click(*app.window, "Stop Recording");
        VERIFY_CONTAINS(answer(app), "throughout");

        // What was heard before the plug was pulled is kept.
        WindowDriver::click(*app.window, "Record");
        emit microphone->heard(petrakovSound(false));
        QTRY_COMPARE(app.find<QLabel>("liveComment").text(), "No chatter is heard.");
        emit microphone->lost();
        QTRY_VERIFY(!app.find<RecorderView>().isRecording());
        VERIFY_CONTAINS(answer(app), "Stable");

        WindowDriver::click(*app.window, "Record");
        WindowDriver::click(*app.window, "Stop Recording");
        answer(app);
        VERIFY_CONTAINS(app.statement("recording"), "The microphone gave no sound.");
    }

    void theLastJobsRecordingIsForgotten()
    {
        const WindowDriver app;
        cutAtTheRecordedSpeed(app);
        app.drop("cut.wav", wavOf(petrakovSound(true)));
        VERIFY_CONTAINS(answer(app), "chatter can be heard up to 7,520 Hz");
        app.document().replace(cutAt(petrakov(), 900, 1 * mm), {});
        QCOMPARE(answer(app), "");
        VERIFY_CONTAINS(app.statement("recording"), "Record a few seconds");
        QVERIFY(!app.find<QPushButton>("logRecording").isVisible() && !app.find<QPushButton>("play").isEnabled());
        QCOMPARE(app.find<QDoubleSpinBox>("recordedSpeed").value(), 900);

        auto* microphone = new ScriptedMicrophone;
        app.find<RecorderView>().setMicrophone(microphone);
        WindowDriver::click(*app.window, "Record");
        emit microphone->heard(petrakovSound(true));
        app.document().replace(petrakov(), {});
        QVERIFY(!app.find<RecorderView>().isRecording());
        QCOMPARE(answer(app), "");
    }

    void aMissingMicrophoneIsNamed()
    {
        if (errorOf([] { return SystemMicrophone().start(); }).isEmpty()) {
            QSKIP("This computer has a microphone.");
        }
        const WindowDriver app;
        app.choose("Listen");
        QString said;
        WindowDriver::answering({[&](QDialog& dialog) {
                                    for (const QLabel* label : dialog.findChildren<QLabel*>()) {
                                        said += label->text();
                                    }
                                    dialog.accept();
                                }},
                                [&] { WindowDriver::click(*app.window, "Record"); });
        VERIFY_CONTAINS(said, "No microphone was found.");
        QVERIFY(!app.find<RecorderView>().isRecording());
    }

    void badFilesAreExplainedAndNothingCanBeLogged()
    {
        const WindowDriver app;
        cutAtTheRecordedSpeed(app);
        app.drop("silent.wav", wavOf(Sound(40'000)));
        VERIFY_CONTAINS(answer(app), "The recording is silent.");
        QVERIFY(!app.find<QPushButton>("logRecording").isVisible());
        app.drop("broken.wav", wavOf(Sound(40'000)).left(30));
        answer(app);
        VERIFY_CONTAINS(app.statement("recording"), "broken.wav: The sound file is damaged");
        app.drop("short.wav", wavOf(petrakovSound(true, 0.1)));
        VERIFY_CONTAINS(answer(app), "Unclear: the recording is too short.");
        QVERIFY(!app.find<QPushButton>("logRecording").isVisible());
    }

    void aTableWithoutTimesAsksForItsRate()
    {
        const WindowDriver app;
        cutAtTheRecordedSpeed(app);
        app.choose("Listen");
        QByteArray table;
        for (const double sample : petrakovSound(true, 2)) {
            table += QByteArray::number(sample) + '\n';
        }
        WindowDriver::answering({[](QDialog& dialog) {
                                    static_cast<QInputDialog&>(dialog).setTextValue("16000");
                                    dialog.accept();
                                }},
                                [&] { app.drop("sensor.txt", table); });
        QTRY_VERIFY(answer(app).startsWith("Chatter at 33"));
    }
};

STILLCUT_TEST(ListenTabTest)
#include "listen_tab_test.moc"
