#include "core/diagnosis/sound_picture.h"
#include "core/formats/audio/sound.h"
#include "core/formats/audio/sound_reader.h"
#include "core/stability/limits/limits.h"
#include "tests/support/checks.h"
#include "tests/support/sounds.h"

using namespace stillcut;
using namespace stillcut::testing;

class ListenerTest : public QObject {
    Q_OBJECT

    static constexpr double rate = 16'000;

    static Sound shopNoise(double seconds, std::uint32_t seed = 1)
    {
        Random random(seed);
        Sound sound(static_cast<std::size_t>(seconds * rate));
        addNoise(sound, 0.02, random);
        addTone(sound, rate, 100, 0.05);
        addTone(sound, rate, 300, 0.02);
        return sound;
    }

    /// The shop's noise with a chattering cut added from one time to another.
    static Sound chatterWithin(Interval time, double seconds)
    {
        Random random(2);
        Sound sound = shopNoise(seconds);
        const Sound cut = soundOfNoisyCut(cutAt(petrakov(), 1250, 5 * mm), time.width(), rate, 0, random);
        const auto start = static_cast<std::size_t>(time.low * rate);
        for (std::size_t i = 0; i < std::min(cut.size(), sound.size() - start); ++i) {
            sound[start + i] += 0.2 * cut[i];
        }
        return sound;
    }

private slots:
    void aRandomRecordingIsNeverJudgedWrongly_data() { addSeeds(24); }
    void aRandomRecordingIsNeverJudgedWrongly()
    {
        QFETCH(int, seed);
        const bool chatters = seed % 2 == 0;
        Random random(1000 + seed);
        const RecordedCut cut = recordedCut(chatters, random);
        const Hearing hearing = heard(cut.sound, cut.rate, cut.statedRpm);
        QVERIFY(hearing.heard != (chatters ? Heard::Stable : Heard::Chatter));
        if (hearing.heard == Heard::Chatter) {
            VERIFY_CLOSE(hearing.frequency.value(), cut.frequency, 0.12);
        }
    }

    void theSimulatorsSoundIsHeardAsItsLimitSays_data()
    {
        QTest::addColumn<double>("rpm");
        QTest::addColumn<double>("share");
        for (const double rpm : {1250, 1600}) {
            for (const double share : {0.3, 0.6, 1.6, 2.5}) {
                QTest::addRow("%g rpm at %g", rpm, share) << rpm << share;
            }
        }
    }
    void theSimulatorsSoundIsHeardAsItsLimitSays()
    {
        QFETCH(double, rpm);
        QFETCH(double, share);
        const RegenerativeLoop loop(petrakov());
        const ChatterLimit limit = LimitSolver(loop).at({rpm}).limit.value();
        SoundReader reader(soundOfCut(cutAt(petrakov(), rpm, share * limit.depth)));
        Sound sound(200'000);
        sound.resize(reader.read(sound));
        Random random(3);
        addNoise(sound, 0.02, random);
        addTone(sound, reader.rate(), 120, 0.05);
        clip(sound, 0.35);
        const Hearing hearing = heard(sound, reader.rate(), 1.02 * rpm);
        QCOMPARE(hearing.heard, share > 1 ? Heard::Chatter : Heard::Stable);
        QCOMPARE(hearing.isClipped, share > 1);
        if (share > 1) {
            VERIFY_CLOSE(hearing.frequency.value(), limit.frequency, 0.07);
        }
    }

    void chatterIsPlacedInTime()
    {
        const Hearing hearing = heard(chatterWithin({3, 7}, 10), rate, 1250);
        QCOMPARE(hearing.heard, Heard::Chatter);
        QCOMPARE(hearing.stretches.size(), 1U);
        QVERIFY(std::abs(hearing.stretches[0].time.low - 3) <= 0.5 &&
                std::abs(hearing.stretches[0].time.high - 7) <= 0.5);
        QVERIFY(heard(chatterWithin({4, 4.6}, 10), rate, 1250).heard != Heard::Stable);
        QVERIFY(heard(chatterWithin({9, 10}, 10.2), rate, 1250).heard != Heard::Stable);
        for (const Interval edge : {Interval{0, 0.4}, Interval{9.6, 10}}) {
            QVERIFY(heard(chatterWithin(edge, 10), rate, 1250).heard != Heard::Stable);
        }
        Sound fading = chatterWithin({0, 8}, 8);
        const Sound noise = shopNoise(8, 9);
        for (std::size_t i = 0; i < fading.size(); ++i) {
            fading[i] = noise[i] + 5 * fading[i] * std::exp(-0.8 * static_cast<double>(i) / rate);
        }
        QVERIFY(heard(fading, rate, 1250).heard != Heard::Stable);
    }

    void neitherGainNorBlocksChangeTheAnswer()
    {
        Sound sound = chatterWithin({1, 4}, 5.3);
        const Hearing whole = heard(sound, rate, 1250);
        for (double& sample : sound) {
            sample *= 1e-4;
        }
        Listener listener(rate, {1250});
        for (std::size_t i = 0; i < sound.size(); i += 777) {
            listener.hear(std::span(sound).subspan(i, std::min<std::size_t>(777, sound.size() - i)));
        }
        const Hearing quiet = listener.finish();
        QCOMPARE(quiet.heard, Heard::Chatter);
        QCOMPARE(quiet.stretches.at(0).time, whole.stretches.at(0).time);
        VERIFY_CLOSE(quiet.frequency.value(), whole.frequency.value(), 1e-9);
    }

    void aWrongSpeedDoesNotHideChatter()
    {
        for (const double rpm : {300, 700, 2500, 9000}) {
            QVERIFY(heard(chatterWithin({0, 4}, 4), rate, rpm).heard != Heard::Stable);
        }
    }

    void loudHumAndRunOutAreNoChatter()
    {
        Sound sound = shopNoise(4);
        addTone(sound, rate, 100, 2);
        for (int order = 1; order <= 20; ++order) {
            addTone(sound, rate, order * 1228 / 60.0, 0.5 / order);
        }
        const Hearing hearing = heard(sound, rate, 1250);
        QCOMPARE(hearing.heard, Heard::Stable);
        VERIFY_CLOSE(hearing.trueSpeed.value().rpm, 1228, 1e-3);
    }

    void aLoudLineThatOnlyResemblesHumOrAHarmonicIsUnclear()
    {
        Random random(1);
        Sound lone(48'000);
        addNoise(lone, 0.01, random);
        Sound series = lone;
        addTone(lone, rate, 120.3, 0.5);
        QCOMPARE(heard(lone, rate, 437).doubt, SoundDoubt::NearMains);
        for (int order = 1; order <= 5; ++order) {
            addTone(series, rate, 27 * order, order == 5 ? 0.6 : 0.03);
        }
        QCOMPARE(heard(series, rate, 1620).doubt, SoundDoubt::OnHarmonic);
    }

    void anInterruptedCutIsNoChatter()
    {
        Sound sound = shopNoise(4);
        for (std::size_t i = 0; i < sound.size(); ++i) {
            const double sinceBlow = std::fmod(static_cast<double>(i) / rate, 60.0 / 591);
            sound[i] += 3 * std::exp(-0.03 * twoPi * 830 * sinceBlow) * std::sin(twoPi * 830 * sinceBlow);
        }
        const Hearing hearing = heard(sound, rate, 600);
        QVERIFY(hearing.heard != Heard::Chatter);
        QVERIFY(hearing.heard == Heard::Stable || hearing.doubt == SoundDoubt::OnHarmonic);
    }

    void aReferenceExplainsAWhineButNotChatter()
    {
        const auto whining = [](Sound sound, double gain) {
            addTone(sound, rate, 698, 0.2);
            for (double& sample : sound) {
                sample *= gain;
            }
            return sound;
        };
        const Hearing idle = heard(whining(shopNoise(3, 5), 0.1), rate, 1250);
        QVERIFY(idle.heard == Heard::Stable || idle.isSteadyTone);
        QCOMPARE(heard(whining(shopNoise(3), 2), rate, 1250, idle.profile).heard, Heard::Stable);
        const Hearing cutting = heard(whining(chatterWithin({0, 3}, 3), 2), rate, 1250, idle.profile);
        QCOMPARE(cutting.heard, Heard::Chatter);
        VERIFY_CLOSE(cutting.frequency.value(), 335, 0.05);
    }

    void silenceAndAMomentAreNotCalledStable()
    {
        Random random(1);
        Sound dither(50'000);
        for (double& sample : dither) {
            sample = std::round(random.uniform(-1.4, 1.4)) / 32'768;
        }
        for (const Sound& sound : {Sound(50'000), Sound(50'000, 0.3), dither, Sound()}) {
            const Hearing hearing = heard(sound, rate, 1250);
            QVERIFY(hearing.isSilent && hearing.heard == Heard::Unclear);
        }
        QCOMPARE(heard(shopNoise(0.2), rate, 1250).doubt, SoundDoubt::TooShort);
        QCOMPARE(heard(shopNoise(2), rate, 60).doubt, SoundDoubt::TooShort);
    }

    void thePictureOfALongRecordingStaysSmall()
    {
        SoundPicture picture(2000);
        Fourier fourier;
        Sound second(2000);
        addTone(second, 2000, 440, 0.5);
        for (int i = 0; i < 300; ++i) {
            picture.add(second, fourier);
        }
        QVERIFY(picture.columns().size() <= SoundPicture::mostColumns &&
                picture.waves().size() <= SoundPicture::mostWaves);
        VERIFY_CLOSE(static_cast<double>(picture.columns().size()) * picture.columnSeconds(), 300, 0.005);
        const std::vector<float>& column = picture.columns().at(400);
        const auto loudest = std::max_element(column.begin(), column.end()) - column.begin();
        QVERIFY(std::abs(static_cast<double>(loudest) * picture.rowHertz() - 440) < picture.rowHertz());
        VERIFY_CLOSE(picture.waves().at(4000).high, 0.5, 0.02);
        VERIFY_CLOSE(std::accumulate(column.begin(), column.end(), 0.0), 0.125, 0.01);
    }
};

STILLCUT_TEST(ListenerTest)
#include "listener_test.moc"
