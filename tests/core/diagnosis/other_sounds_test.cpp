#include "tests/support/checks.h"
#include "tests/support/shop_sounds.h"
#include "tests/support/sound_files.h"

using namespace stillcut;
using namespace stillcut::testing;

class OtherSoundsTest : public QObject {
    Q_OBJECT

    static constexpr int kinds = 5;

    /// Speech, a radio, puffs of air, a steady jet or a crowd, with a mean square of about 1.
    static Sound disturbance(int kind, double seconds, double rate, Random& random)
    {
        switch (kind % kinds) {
        case 0:
            return soundOfSpeech(seconds, rate, random);
        case 1:
            return soundOfRadio(seconds, rate, random);
        case 2:
            return soundOfAir(seconds, rate, 0.4, 0.3, random);
        case 3:
            return soundOfAir(seconds, rate, 2 * seconds, 1, random);
        default:
            Sound crowd = soundOfSpeech(seconds, rate, random);
            for (int i = 0; i < 5; ++i) {
                mixIn(crowd, rate, soundOfSpeech(seconds, rate, random), 0.4);
            }
            return crowd;
        }
    }

    static bool isWithin(double second, const std::vector<Interval>& times)
    {
        return std::any_of(times.begin(), times.end(), [&](Interval time) { return time.contains(second); });
    }

private slots:
    void chatterUnderOtherSoundsIsNeverStable_data() { addSeeds(20); }
    void chatterUnderOtherSoundsIsNeverStable()
    {
        QFETCH(int, seed);
        Random random(3000 + seed);
        RecordedCut cut = recordedCut(true, random);
        const double level = rootMeanSquare(cut.sound);
        const Sound other = disturbance(seed, 5, cut.rate, random);
        mixIn(cut.sound, cut.rate, other, level * random.spread(0.5, 30));
        // The loudness of a hiss counts, so the sound is recorded as a phone would set its level.
        Sound recorded(cut.sound.size());
        mixIn(recorded, cut.rate, cut.sound, 0.1 / rootMeanSquare(cut.sound));
        QVERIFY(heard(recorded, cut.rate, cut.statedRpm).heard != Heard::Stable);
    }

    void aSoundThatCoversTheCutIsNamedAndIsNoChatter_data() { addSeeds(8); }
    void aSoundThatCoversTheCutIsNamedAndIsNoChatter()
    {
        QFETCH(int, seed);
        Random random(4000 + seed);
        Sound sound = petrakovSound(false, 6);
        const Sound other = disturbance(seed % 4, 6, cutRate, random);
        mixIn(sound, cutRate, other, 0.2);
        const Hearing hearing = heard(sound, cutRate, 1250);
        const SoundDoubt cover = seed % 4 == 3 ? SoundDoubt::Hiss : SoundDoubt::Covered;
        QVERIFY(hearing.heard != Heard::Chatter && !hearing.frequency);
        QVERIFY(hearing.heard == Heard::Stable || hearing.doubt == cover);

        // A listener may hear through the cover, but only if it then also tells a chattering cut from this one.
        const Sound chatter = petrakovSound(true, 6);
        Sound under(chatter.size());
        mixIn(under, cutRate, chatter, rootMeanSquare(petrakovSound(false, 6)) / rootMeanSquare(chatter));
        mixIn(under, cutRate, other, 0.2);
        QVERIFY(heard(under, cutRate, 1250).heard != Heard::Stable);
    }

    void theGapsDecide()
    {
        Random random(1);
        const Sound words = soundOfSpeech(1.5, cutRate, random);
        for (const Sound& other : {words, soundOfAir(7, cutRate, 0.6, 1.5, random)}) {
            Sound stable = petrakovSound(false, 10);
            Sound chatter = petrakovSound(true, 10);
            mixIn(stable, cutRate, other, 0.2, 2);
            mixIn(chatter, cutRate, other, 2, 2);
            const Hearing hearing = heard(stable, cutRate, 1250);
            QCOMPARE(hearing.heard, Heard::Stable);
            QVERIFY(isWithin(2.3, hearing.bridged) && !isWithin(1, hearing.bridged));
            VERIFY_CLOSE(heard(chatter, cutRate, 1250).frequency.value(), 335, 0.05);
            QCOMPARE(heard(chatter, cutRate, 1250).heard, Heard::Chatter);
        }
    }

    void theGapsDoNotVouchForChatterThatBeginsUnderCover()
    {
        for (int kind = 0; kind < kinds; ++kind) {
            for (const Interval time : {Interval{4, 7}, Interval{10.2, 12}}) {
                Random random(kind);
                Sound sound = petrakovSound(false, 12);
                mixIn(sound, cutRate, petrakovSound(true, time.width()), 0.25, time.low);
                mixIn(sound, cutRate, disturbance(kind, time.width() + 1, cutRate, random), 0.3, time.low - 0.5);
                QVERIFY2(heard(sound, cutRate, 1250).heard != Heard::Stable, qPrintable(QString::number(kind)));
            }
        }
    }

    void anyRateSpeedAndLengthGivesOrderedStretches_data() { addSeeds(20); }
    void anyRateSpeedAndLengthGivesOrderedStretches()
    {
        QFETCH(int, seed);
        Random random(5000 + seed);
        const double rate = random.spread(heardRates.low, 20'000);
        const double seconds = random.spread(0.3, 30);
        Sound sound(static_cast<std::size_t>(rate * seconds));
        addNoise(sound, 0.003, random);
        const double blast = random.spread(0.1, 3);
        const Sound air = soundOfAir(seconds, rate, blast, random.spread(0.2, 15), random);
        mixIn(sound, rate, air, 0.1, random.uniform(0, seconds / 2));
        const Hearing hearing = heard(sound, rate, random.spread(heardSpeeds.low, heardSpeeds.high));
        QVERIFY(hearing.heard != Heard::Chatter);
        double last = 0;
        for (const SoundStretch& stretch : hearing.stretches) {
            QVERIFY(stretch.time.low >= last - 1e-6 && stretch.time.width() > 0);
            last = stretch.time.high;
        }
        QVERIFY(last <= hearing.duration);
    }

    void theHighestFrequencyIsThatOfTheRateOrOfALowPass()
    {
        for (const double rate : {8000, 48'000}) {
            Random random(1);
            Sound noise(static_cast<std::size_t>(2 * rate));
            addNoise(noise, 0.01, random);
            addTone(noise, rate, 900, 0.5);
            QCOMPARE(heard(noise, rate, 1250).highestFrequency, rate == 8000 ? 3760 : 12'000);
        }
        // A telephone passes nothing above 3,400 Hz, whatever rate the file is saved at.
        Random random(2);
        Sound call(32'000);
        addNoise(call, 1e-4, random);
        for (int i = 0; i < 340; ++i) {
            addTone(call, cutRate, 10 * (i + random.uniform(0, 1)), 0.001);
        }
        VERIFY_CLOSE(heard(call, cutRate, 1250).highestFrequency, 3400, 0.03);
    }
};

STILLCUT_TEST(OtherSoundsTest)
#include "other_sounds_test.moc"
