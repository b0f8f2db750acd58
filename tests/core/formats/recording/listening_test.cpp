#include "core/formats/recording/listening.h"
#include "tests/core/formats/measurement/binary_files.h"
#include "tests/support/checks.h"
#include "tests/support/shop_sounds.h"
#include "tests/support/sound_files.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QStandardPaths>
#include <QTemporaryDir>

using namespace stillcut;
using namespace stillcut::testing;

class ListeningTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    Sound m_chatter = petrakovSound(true);

    Listening listenToBytes(const QByteArray& bytes, const ImportAnswers& answers = {})
    {
        writeFile(m_folder.filePath("cut"), bytes);
        return listenTo({{m_folder.filePath("cut"), answers}, {1250}});
    }

    static bool isTheChatter(const Listening& listening)
    {
        return listening.hearing && listening.hearing->heard == Heard::Chatter &&
               std::abs(*listening.hearing->frequency / 335 - 1) < 0.05;
    }

    /// The chattering cut as FFmpeg saves it under this name.
    QByteArray converted(const QString& name, const QString& options = {})
    {
        writeFile(m_folder.filePath("in.wav"), wavOf(m_chatter));
        QProcess::execute("ffmpeg", QStringList{"-y", "-v", "error", "-i", m_folder.filePath("in.wav")}
                                        << options.split(' ', Qt::SkipEmptyParts) << m_folder.filePath(name));
        return readFile(m_folder.filePath(name));
    }

    static bool hasFfmpeg() { return !QStandardPaths::findExecutable("ffmpeg").isEmpty(); }

private slots:
    void everyFormatGivesTheSameAnswer_data()
    {
        QTest::addColumn<QString>("options");
        for (const char* name : {"a.flac", "a.mp3", "a.ogg", "a.opus", "a.m4a", "a.aac", "a.aiff", "a.caf", "a.wma"}) {
            QTest::newRow(name) << "";
        }
        QTest::newRow("bare.mp3") << "-id3v2_version 0 -write_xing 0";
        QTest::newRow("float.wav") << "-c:a pcm_f32le -ar 96000";
        QTest::newRow("video.mp4") << "-f lavfi -i color=s=64x64:d=3 -c:v mpeg4";
        QTest::newRow("video.mov") << "-f lavfi -i color=s=64x64:d=3 -c:v mpeg4 -ac 2";
    }
    void everyFormatGivesTheSameAnswer()
    {
        QFETCH(QString, options);
        if (!hasFfmpeg()) {
            QSKIP("FFmpeg is needed to write these files.");
        }
        const QByteArray bytes = converted(QTest::currentDataTag(), options);
        const Listening whole = listenToBytes(bytes);
        QVERIFY2(isTheChatter(whole), qPrintable(whole.log.problem));
        QCOMPARE(whole.log.warnings, QStringList());
        VERIFY_CLOSE(whole.hearing->duration, 3, 0.06);

        // Whatever the damage, there is either an answer or a reason.
        Random random(1);
        QByteArray damaged = bytes.left(bytes.size() * 3 / 4);
        for (int i = 0; i < 20; ++i) {
            damaged[static_cast<qsizetype>(random.spread(16, static_cast<double>(damaged.size())))] = '\xF3';
        }
        const Listening hurt = listenToBytes(damaged);
        QVERIFY(hurt.hearing.has_value() != !hurt.log.problem.isEmpty());
    }

    void aVideoWithoutSoundAndAMissingFfmpegAreNamed()
    {
        if (!hasFfmpeg()) {
            QSKIP("FFmpeg is needed to write these files.");
        }
        VERIFY_CONTAINS(
            listenToBytes(converted("mute.mp4", "-f lavfi -i color=s=64x64:d=1 -c:v mpeg4 -an")).log.problem,
            "no sound track");
        const QByteArray phone = converted("a.m4a");
        VERIFY_CONTAINS(listenToBytes(phone.left(2000)).log.problem, "damaged");
        const auto restore = qScopeGuard([path = qgetenv("PATH")] { qputenv("PATH", path); });
        qputenv("PATH", m_folder.path().toLocal8Bit());
        VERIFY_CONTAINS(listenToBytes(phone).log.problem, "FFmpeg, which is not installed");
    }

    void tablesAndMatlabFilesAreRead()
    {
        Sound times;
        QByteArray timed = "Time (ms);Acceleration (g)\r\n";
        QByteArray bare;
        for (const double sample : m_chatter) {
            times.push_back(static_cast<double>(times.size()) / cutRate);
            timed += QByteArray::number(1000 * times.back(), 'f', 4).replace('.', ',') + ';' +
                     QByteArray::number(90 * sample, 'f', 3).replace('.', ',') + "\r\n";
            bare += QByteArray::number(sample, 'f', 5) + '\n';
        }
        QVERIFY(isTheChatter(listenToBytes(timed)));
        QCOMPARE(listenToBytes(bare).log.problemFlag, "rate");
        QVERIFY(isTheChatter(listenToBytes(bare, {{"rate", "16000"}})));
        VERIFY_CONTAINS(listenToBytes(bare, {{"rate", "200"}}).log.problem, "sampling rate is 200 Hz");
        QVERIFY(isTheChatter(listenToBytes(matFile(matNumbers("t", times) + matNumbers("x", m_chatter)))));
        QVERIFY(isTheChatter(listenToBytes(matFile(matNumbers("x", m_chatter)), {{"rate", "16000"}})));
    }

    void theLoudestChannelIsUsedUnlessOneIsChosen()
    {
        const QByteArray stereo = testing::wavFile({petrakovSound(false), m_chatter}, 16'000);
        const Listening loudest = listenToBytes(stereo);
        QVERIFY(isTheChatter(loudest));
        VERIFY_CONTAINS(loudest.log.assumptions.join(' '), "Channel 2 of 2");
        QCOMPARE(listenToBytes(stereo, {{"channel", "1"}}).hearing.value().heard, Heard::Stable);
        QCOMPARE(listenToBytes(stereo, {{"channel", "3"}}).log.problemFlag, "channel");
    }

    void silenceAndDamageGetClearMessages()
    {
        VERIFY_CONTAINS(listenToBytes(wavOf(Sound(40'000))).log.problem, "cut: The recording is silent.");
        VERIFY_CONTAINS(listenToBytes(wavOf({})).log.problem, "holds no samples");
        VERIFY_CONTAINS(listenToBytes(wavOf(m_chatter).left(30)).log.problem, "cut: The sound file is damaged");
        VERIFY_CONTAINS(listenToBytes(wavOf(m_chatter).left(70'000)).log.warnings.join(' '), "cut short");
        const QByteArray floats =
            "RIFF" + littleEndian(quint32{4036}) + "WAVEfmt " +
            littleEndian(quint32{16}, quint16{3}, quint16{1}, quint32{8000}, quint32{32'000}, quint16{4}, quint16{32}) +
            "data" + littleEndian(quint32{4000}) + QByteArray(4000, '\xFF');
        VERIFY_CONTAINS(listenToBytes(floats).log.problem, "no numbers");
        VERIFY_CONTAINS(listenTo({{m_folder.filePath("none.wav")}, {1250}}).log.problem, "none.wav");
        VERIFY_CONTAINS(listenToBytes(stillcut::wavFile(std::vector<qint16>(3'700'000), 1000)).log.problem,
                        "limit of 60 minutes");
    }

    void aSelectionIsJudgedAndPlayedByItself()
    {
        Sound both = petrakovSound(false);
        both.insert(both.end(), m_chatter.begin(), m_chatter.end());
        const RecordingSource source{m_folder.filePath("both.wav")};
        writeFile(source.path, wavOf(both));
        QCOMPARE(listenTo({source, {1250}, {}, {0.5, 2.5}}).hearing.value().heard, Heard::Stable);
        QCOMPARE(listenTo({source, {1250}, {}, {3.5, 5.5}}).hearing.value().stretches.at(0).time, (Interval{3.5, 5.5}));
        VERIFY_CONTAINS(listenTo({source, {1250}, {}, {7, 8}}).log.problem, "ends before");
        const SoundClip clip = clipOf(source, {3.5, 5.5});
        QCOMPARE(clip.samples.size(), 32'000U);
        QVERIFY(std::abs(clip.samples[100] - m_chatter[8100]) < 1e-4);
    }

    void aWavFileIsReadWholeWhateverLengthItsHeaderGives()
    {
        const QByteArray whole = wavOf(m_chatter);
        const auto declaring = [](QByteArray wav, quint32 all, quint32 data) {
            return wav.replace(4, 4, littleEndian(all)).replace(40, 4, littleEndian(data));
        };
        const QByteArray note = "LIST" + littleEndian(quint32{6000}) + "INFO" + QByteArray(5996, '\0');
        const auto all = static_cast<quint32>(whole.size() - 8);
        for (const QByteArray& bytes :
             {declaring(whole, 36, 0), declaring(whole, 0, 0), declaring(whole, all, 0), declaring(whole, 8036, 8000),
              declaring(whole, 0xFFFF'FFFF, 0xFFFF'FFFF), whole + note, whole + "TAG" + QByteArray(125, 'a')}) {
            const Listening listening = listenToBytes(bytes);
            QVERIFY2(isTheChatter(listening), qPrintable(listening.log.problem));
            QCOMPARE(listening.hearing->duration, 3);
            QCOMPARE(listening.log.warnings, QStringList());
        }
        VERIFY_CONTAINS(listenToBytes(wavOf({}) + note).log.problem, "holds no samples");
    }

    void aLongRecordingIsRefusedUnreadAndJudgedInParts_data()
    {
        QTest::addColumn<QString>("options");
        QTest::newRow("long.wav") << "";
        QTest::newRow("long.flac") << "";
        QTest::newRow("long.mov") << "-c:a copy";
    }
    void aLongRecordingIsRefusedUnreadAndJudgedInParts()
    {
        QFETCH(QString, options);
        // The file is silent but for a tone of 300 Hz from 3,650 to 3,654 s.
        constexpr double rate = 1000;
        std::vector<qint16> levels(3'700'000);
        for (std::size_t i = 3'650'000; i < 3'654'000; ++i) {
            levels[i] = static_cast<qint16>(9000 * std::sin(twoPi * 300 * static_cast<double>(i) / rate));
        }
        const QString wav = m_folder.filePath("long.wav");
        writeFile(wav, stillcut::wavFile(levels, 1000));
        const RecordingSource source{m_folder.filePath(QTest::currentDataTag())};
        if (source.path != wav) {
            if (!hasFfmpeg()) {
                QSKIP("FFmpeg is needed to write these files.");
            }
            QProcess::execute("ffmpeg", QStringList{"-y", "-v", "error", "-i", wav}
                                            << options.split(' ', Qt::SkipEmptyParts) << source.path);
        }
        int blocks = 0;
        const Monitor counting{{}, [&](double) { ++blocks; }};
        VERIFY_CONTAINS(listenTo({source, {1250}}, counting).log.problem, "recording is longer than the limit");
        VERIFY_CONTAINS(listenTo({source, {1250}, {}, {20, 3690}}, counting).log.problem, "part is longer");
        QCOMPARE(blocks, 0);

        const Listening part = listenTo({source, {1250}, {}, {3646, 3658}, true}, counting);
        QVERIFY2(part.hearing, qPrintable(part.log.problem));
        QVERIFY(blocks > 0 && blocks < 50);
        VERIFY_CLOSE(part.hearing->frequency.value(), 300, 0.01);
        QCOMPARE(part.picture->time(), (Interval{3646, 3658}));
        const SoundClip clip = clipOf(source, {3649, 3651});
        const auto onset = std::find_if(clip.samples.begin(), clip.samples.end(), [](double x) { return x > 0.1; });
        VERIFY_CLOSE(static_cast<double>(onset - clip.samples.begin()) / clip.rate, 1, 0.005);
        VERIFY_CLOSE(listenTo({source, {1250}, {}, {3640, infinity}}).hearing.value().duration, 60, 1e-3);
        VERIFY_CONTAINS(listenTo({source, {1250}, {}, {3800, 3810}}).log.problem, "ends before");
    }

    void realChatterUnderOtherSoundsIsNeverStable()
    {
        REQUIRE_SAMPLES();
        const QDir folder(samplePath("recordings"));
        const QStringList names = folder.entryList({"chatter*.wav"}, QDir::Files);
        QVERIFY(!names.isEmpty());
        Random random(1);
        for (const QString& name : names) {
            const double rpm = QRegularExpression("(\\d+)rpm").match(name).captured(1).toDouble();
            const SoundClip cut = clipOf({folder.filePath(name)}, {0, infinity});
            for (const Sound& other :
                 {soundOfSpeech(6, cut.rate, random), soundOfRadio(6, cut.rate, random),
                  soundOfAir(6, cut.rate, 0.5, 0.3, random), soundOfAir(6, cut.rate, 9, 1, random)}) {
                Sound both(cut.samples.size());
                mixIn(both, cut.rate, cut.samples, 0.1 / random.spread(1, 10) / rootMeanSquare(cut.samples));
                mixIn(both, cut.rate, other, 0.1);
                QVERIFY2(heard(both, cut.rate, rpm).heard != Heard::Stable, qPrintable(name));
            }
        }
    }

    /// Khasawneh, Otto and Yesilli recorded and labelled these cuts (doi:10.17632/hvm4wh3jzx.1).
    void theRecordingsOfARealLathe()
    {
        REQUIRE_SAMPLES();
        const QDir folder(samplePath("recordings"));
        int plain = 0;
        for (const QString& name : folder.entryList(QDir::Files)) {
            const double rpm = QRegularExpression("(\\d+)rpm").match(name).captured(1).toDouble();
            const Hearing hearing = listenTo({{folder.filePath(name)}, {rpm}}).hearing.value();
            QVERIFY2(hearing.heard != (name.startsWith("chatter") ? Heard::Stable : Heard::Chatter), qPrintable(name));
            QVERIFY(hearing.heard != Heard::Chatter || (*hearing.frequency > 840 && *hearing.frequency < 1000));
            plain += hearing.heard == Heard::Unclear ? 0 : 1;
        }
        QCOMPARE_GE(plain, 11);
        const auto beside = [&](const char* name, const char* reference, double rpm) {
            return listenTo({{folder.filePath(name)}, {rpm}, RecordingSource{folder.filePath(reference)}});
        };
        QCOMPARE(beside("chatter_425rpm_0.508mm.wav", "stable_425rpm_0.254mm.wav", 425).hearing->heard, Heard::Chatter);
        QCOMPARE(beside("stable_320rpm_0.127mm.wav", "stable_320rpm_0.508mm.wav", 320).hearing->heard, Heard::Stable);
        const Listening itself = beside("chatter_770rpm_0.254mm.wav", "chatter_770rpm_0.254mm.wav", 770);
        QCOMPARE(itself.hearing->heard, Heard::Chatter);
        VERIFY_CONTAINS(itself.log.warnings.join(' '), "sounds like chatter itself");
    }
};

STILLCUT_TEST(ListeningTest)
#include "listening_test.moc"
