#include "core/diagnosis/knock/own_ring.h"
#include "tests/support/checks.h"
#include "tests/support/knock_sounds.h"

using namespace stillcut;
using namespace stillcut::testing;

class KnockSoundTest : public QObject {
    Q_OBJECT

    /// A bar that should ring near 630 Hz, and can reach 820 Hz.
    static ExpectedRings ofBar() { return {.bending = 630, .possible = {40, 820}, .others = {3500, 8000}}; }

    static KnockHearing hearingOf(const KnockScene& scene, std::uint32_t seed = 1)
    {
        Random random(seed);
        return hearKnocks(knockSound(scene, random));
    }

    static KnockDoubt doubtOn(const KnockScene& scene) { return ownRing(hearingOf(scene), ofBar()).doubt; }

private slots:
    void twoDecayingSinesAreRecoveredBesideAToneAndAClick()
    {
        const std::array poles{Complex(-60, twoPi * 500), Complex(-90, twoPi * 545)};
        Sound sound(1600);
        for (std::size_t i = 0; i < sound.size(); ++i) {
            const double time = static_cast<double>(i) / 16'000;
            sound[i] = (2.0 * std::exp(poles[0] * time) + Complex(0, 1) * std::exp(poles[1] * time)).real();
        }
        addTone(sound, 16'000, 450, 0.3);
        sound[1] += 20;
        const SineFit fit = SineFitter(sound, 16'000, {400, 650})
                                .fit({{-40, twoPi * 495}, {-40, twoPi * 555}}, {{0, twoPi * 450}})
                                .value();
        QVERIFY(std::abs(fit.sines[0].pole - poles[0]) < 0.05 && std::abs(fit.sines[1].pole - poles[1]) < 0.1);
        QVERIFY(std::abs(fit.sines[0].amplitude - 2.0) < 0.005 &&
                std::abs(fit.sines[1].amplitude - Complex(0, 1)) < 0.005);
        QVERIFY(!SineFitter(std::span(sound).first(80), 16'000, {400, 650}).fit({poles[0]}, {}));
    }

    void anyRingIsHeard_data() { addSeeds(30); }
    void anyRingIsHeard()
    {
        QFETCH(int, seed);
        Random random(seed);
        const PlayedRing played{random.spread(100, 3000), random.spread(0.005, 0.06)};
        const KnockScene scene{.rings = {played, {random.uniform(3, 6) * played.frequency, 0.02}},
                               .knocks = 2 + seed % 5,
                               .rate = seed % 2 == 0 ? 16'000.0 : 44'100.0,
                               .gain = seed % 3 == 0 ? 3.0 : 1.0};
        const KnockHearing hearing = hearKnocks(knockSound(scene, random));
        QCOMPARE(hearing.knocks, static_cast<std::size_t>(scene.knocks));
        const double estimate = played.frequency * random.uniform(0.9, 1.4);
        const RingChoice choice = ownRing(hearing, {estimate, {10, 1.3 * estimate}});
        QCOMPARE(choice.doubt, KnockDoubt::None);
        VERIFY_CLOSE(choice.ring->frequency, played.frequency, 0.01);
        VERIFY_CLOSE(choice.ring->dampingRatio, played.dampingRatio, 0.2);
    }

    void twoPlanesThatBeatDoNotPassForDamping()
    {
        const RingChoice choice = ownRing(hearingOf({{{600, 0.01}, {620, 0.01, 0.8}}}), ofBar());
        QCOMPARE(choice.doubt, KnockDoubt::None);
        VERIFY_CLOSE(choice.ring->dampingRatio, 0.01, 0.25);
    }

    void whatCannotBeToldIsSaid()
    {
        QCOMPARE(doubtOn({.knocks = 0}), KnockDoubt::NoKnock);
        QCOMPARE(ownRing(hearKnocks({16'000, Sound(20'000)}), ofBar()).doubt, KnockDoubt::NoKnock);
        QCOMPARE(ownRing(hearKnocks({16'000}), ofBar()).doubt, KnockDoubt::NoKnock);
        QVERIFY(doubtOn({}) == KnockDoubt::NoRing || doubtOn({}) == KnockDoubt::Unclear);
        QCOMPARE(doubtOn({{{480, 0.02}, {700, 0.02}}}), KnockDoubt::TwoRings);
        QCOMPARE(doubtOn({{{950, 0.02}}}), KnockDoubt::TooHigh);
        QCOMPARE(doubtOn({{{300, 0.02}}}), KnockDoubt::NoneNear);
        QCOMPARE(doubtOn({{{3400, 0.02}}}), KnockDoubt::NoneNear);
        QCOMPARE(doubtOn({{{700, 0.0008}}}), KnockDoubt::Striker);
        int told = 0;
        for (std::uint32_t seed = 1; seed <= 10; ++seed) {
            told += ownRing(hearingOf({.rings = {{600, 0.03}}, .echo = 2}, seed), ofBar()).doubt == KnockDoubt::None
                        ? 1
                        : 0;
        }
        QVERIFY2(told <= 2, qPrintable(QString::number(told)));
    }

    void knocksThatDisagreeAreRefusedButOneStrayIsNot()
    {
        const auto doubtWith = [](PlayedRing other, int others) {
            Random random(3);
            SoundClip clip = knockSound({.rings = {{600, 0.01}}, .knocks = 6 - others}, random);
            const Sound more = knockSound({.rings = {other}, .knocks = others}, random).samples;
            clip.samples.insert(clip.samples.end(), more.begin(), more.end());
            return ownRing(hearKnocks(clip), ofBar()).doubt;
        };
        QCOMPARE(doubtWith({520, 0.01}, 3), KnockDoubt::Disagree);
        QCOMPARE(doubtWith({600, 0.04}, 3), KnockDoubt::Disagree);
        QCOMPARE(doubtWith({600, 0.04}, 4), KnockDoubt::Disagree);
        QCOMPARE(doubtWith({520, 0.01}, 1), KnockDoubt::None);
    }

    void aSpannerIsPassedOverAndARingMayBeNamed()
    {
        VERIFY_CLOSE(ownRing(hearingOf({{{560, 0.02}, {720, 0.0006, 2}}}), ofBar()).ring->frequency, 560, 0.01);
        const RingChoice named = ownRing(hearingOf({{{480, 0.02}, {700, 0.03}}}), ofBar(), 690);
        QCOMPARE(named.doubt, KnockDoubt::None);
        VERIFY_CLOSE(named.ring->dampingRatio, 0.03, 0.15);
    }

    void aWallIsToldByItsLowestRing()
    {
        const ExpectedRings tube{2500, {100, 4000}, 1100, {}, {9000}, 0.002, true};
        const RingChoice choice = ownRing(hearingOf({{{1010, 0.0015, 0.6}, {1190, 0.002}, {1480, 0.002}}}), tube);
        QCOMPARE(choice.doubt, KnockDoubt::None);
        VERIFY_CLOSE(choice.ring->frequency, 1010, 0.002);
        VERIFY_CLOSE(choice.ring->dampingRatio, 0.0015, 0.15);
        VERIFY_CLOSE(ownRing(hearingOf({{{1010, 0.003, 0.1}, {1560, 0.003}}}), tube).ring->frequency, 1010, 0.002);
    }

    void onASoftTailstockTheSecondModeIsNotTakenForTheFirst()
    {
        const ExpectedRings shaft{.bending = 640, .possible = {150, 1100}, .others = {1500}, .onSoftSupports = 230};
        const RingChoice choice = ownRing(hearingOf({{{280, 0.02, 0.15}, {880, 0.02}}}), shaft);
        QCOMPARE(choice.doubt, KnockDoubt::None);
        VERIFY_CLOSE(choice.ring->frequency, 280, 0.01);
    }

    void aRingThatAGateCutsOffIsRefused()
    {
        Random random(1);
        SoundClip clip = knockSound({{{600, 0.01}}}, random);
        suppressNoise(clip, 0.015, random);
        QCOMPARE(ownRing(hearKnocks(clip), ofBar()).doubt, KnockDoubt::Suppressed);
    }

    void aPhonesProcessingSeldomOverstatesTheDampingBeyondItsSpread()
    {
        int told = 0;
        int widened = 0;
        int overstated = 0;
        for (std::uint32_t seed = 1; seed <= 40; ++seed) {
            Random random(seed);
            const PlayedRing played{random.spread(200, 2000), random.spread(0.008, 0.04)};
            SoundClip clip = knockSound({.rings = {played}, .noise = 0.01}, random);
            seed % 2 == 0 ? applyAutomaticGain(clip, random) : suppressNoise(clip, 0.005, random);
            if (const RingChoice choice = loudestRing(hearKnocks(clip)); choice.doubt == KnockDoubt::None) {
                ++told;
                widened += choice.ring->dampingSpread > 0.34 ? 1 : 0;
                overstated +=
                    std::log(choice.ring->dampingRatio / played.dampingRatio) > choice.ring->dampingSpread ? 1 : 0;
            }
        }
        // An honest spread is exceeded on one side in a sixth of all cases.
        QVERIFY2(told >= 36 && widened >= told / 3 && overstated <= told / 6,
                 qPrintable(QString("%1 %2 %3").arg(told).arg(widened).arg(overstated)));
        QVERIFY(loudestRing(hearingOf({{{600, 0.02}}})).ring->dampingSpread < 0.26);
    }
};

STILLCUT_TEST(KnockSoundTest)
#include "knock_test.moc"
