#include "core/calibration/knocked_project.h"
#include "core/modal/estimates.h"
#include "core/modal/knock_fit.h"
#include "core/modal/set_up_dynamics.h"
#include "tests/support/checks.h"
#include "tests/support/knocked_lathe.h"

using namespace stillcut;
using namespace stillcut::testing;

class KnockFitTest : public QObject {
    Q_OBJECT

    template <class Part>
    static Part knocked(Part part, const Knock& ring)
    {
        part.knock = fitKnock(part, ring).value();
        return part;
    }

    static Holder looseBar() { return knocked(*boringBar(6).cutters[0].holder, {490, 0.012}); }

    static Scatter scatterOf(const Holder& holder)
    {
        Project project = boringBar(6);
        project.cutters[0].holder = holder;
        return dynamicsOf(project).modes.front().scatter;
    }

private slots:
    void aStiffBarOnALooseClampHasTheMassOfARigidBody()
    {
        // The bar tilts about its clamp, so the mass at its tip is a third of its own, and a little for its thickness.
        const Holder bar = knocked(Holder{.size = 20 * mm, .overhang = 200 * mm, .clamp = {1e12, 200e3}}, {60, 0.02});
        const double mass = 7850 * pi / 4 * 0.02 * 0.02 * 0.2 * (1. / 3 + 1. / 1600);
        VERIFY_CLOSE(modesOf(bar).front().stiffness, mass * std::pow(twoPi * 60, 2), 0.01);
    }

    void theStiffnessFollowsFromTheRingWhateverTheClamp_data() { addSeeds(30); }
    void theStiffnessFollowsFromTheRingWhateverTheClamp()
    {
        QFETCH(int, seed);
        Random random(seed);
        UnknownLathe lathe(random);
        for (Project* project : {&lathe.truth, &lathe.entered}) {
            if (std::optional<Shaft>& shaft = project->workpiece.shaft) {
                shaft->position = (shaft->support == Support::Chuck ? 1 : 0.7) * shaft->length();
            }
        }
        const KnockPlace place = knockPlacesOf(lathe.truth).front();
        const Mode truth = withPartAt(lathe.truth, place, [](const auto& part) { return modesOf(part).front(); });
        withPartAt(lathe.entered, place, [&](const auto& entered) {
            const auto part = knocked(entered, {truth.naturalFrequency(), truth.dampingRatio});
            const Mode fitted = modesOf(part).front();
            VERIFY_CLOSE(fitted.naturalFrequency(), truth.naturalFrequency(), 1e-4);
            VERIFY_CLOSE(fitted.dampingRatio, truth.dampingRatio, 1e-3);
            VERIFY_CLOSE(fitted.stiffness, truth.stiffness,
                         2 * spreadAfterKnock(part, Uncertainty::estimated()).stiffness);
        });
    }

    void oneKnockServesEveryOverhangWithWiderSpreads()
    {
        Holder truth = *boringBar(6).cutters[0].holder;
        truth.clamp = {90e6, 60e3};
        Holder bar = knocked(*boringBar(6).cutters[0].holder, {modesOf(truth)[0].naturalFrequency(), 0.012});
        QVERIFY((scatterOf(bar).spread == Uncertainty{0.02, 0.25, 0.15, 0.3}));
        double spread = 0.02;
        for (const double overhang : {135 * mm, 110 * mm, 80 * mm}) {
            truth.overhang = bar.overhang = overhang;
            VERIFY_CLOSE(modesOf(bar)[0].stiffness, modesOf(truth)[0].stiffness, 1e-4);
            QCOMPARE(modesOf(bar)[0].dampingRatio, 0.012);
            const double nearer = std::exchange(spread, scatterOf(bar).spread.frequency);
            QVERIFY(spread > nearer && spread < 0.1);
        }
        bar.overhang = 220 * mm;
        QVERIFY(modesOf(bar)[0].dampingRatio < 0.012);
        bar.overhang = 310 * mm;
        QVERIFY(scatterOf(bar).spread == Uncertainty::estimated() && !isKnocked(bar));
    }

    void anotherBarKeepsWhatWasWorseButNotWhatWasBetter()
    {
        Holder carbide = looseBar();
        carbide.solid = Solid::Carbide;
        QVERIFY(!scatterOf(carbide).isHeard);
        QVERIFY(modesOf(carbide)[0].stiffness < 0.6 * modesOf(forKnock(carbide))[0].stiffness);
        QVERIFY(modesOf(carbide)[0].dampingRatio <= 0.012);
        Holder damped = knocked(forKnock(looseBar()), {630, 0.09});
        damped.size = 32 * mm;
        QVERIFY(modesOf(damped)[0].dampingRatio < 0.045);
    }

    void aTailstockThatCameLaterIsNotScaled()
    {
        Shaft shaft = knocked(*chuckedShaft(200 * mm).workpiece.shaft, {340, 0.02});
        shaft.support = Support::Tailstock;
        QVERIFY(withFittedSupports(shaft).clamp.stiffness < 0.5 * *shaft.clamp.stiffness);
        QCOMPARE(withFittedSupports(shaft).tailstockStiffness, shaft.tailstockStiffness);
        QVERIFY(!isKnocked(shaft));
    }

    void aSoftTailstockIsNotBlamedOnTheChuck()
    {
        Shaft entered = *chuckedShaft(450 * mm).workpiece.shaft;
        entered.support = Support::Tailstock;
        entered.tailstockStiffness = 20e6;
        entered.position = 450 * mm;
        Shaft truth = entered;
        truth.tailstockStiffness = 2.5e6;
        const Shaft fitted = knocked(entered, {modesOf(truth)[0].naturalFrequency(), 0.02});
        // One factor on both supports would double the stiffness.
        QVERIFY(std::abs(std::log(modesOf(fitted)[0].stiffness / modesOf(truth)[0].stiffness)) <
                spreadAfterKnock(fitted, Uncertainty::estimated()).stiffness);
    }

    void whatTheUserStatesIsNotOverruledForTheBetter()
    {
        Holder bar = looseBar();
        bar.dampingRatio = 0.005;
        QCOMPARE(modesOf(knocked(bar, {490, 0.05}))[0].dampingRatio, 0.005);
        bar.dampingRatio = 0.05;
        VERIFY_CLOSE(modesOf(bar)[0].dampingRatio, 0.012, 1e-6);
        QVERIFY((spreadAfterKnock(bar, {0.2, 0.4, 0.05, 0.3}) == Uncertainty{0.2, 0.25, 0.05, 0.3}));
    }

    void aRigidClampIsFittedTooButNothingBeyondIt()
    {
        Holder bar = forKnock(looseBar());
        bar.clamp = {};
        const double rigid = modesOf(bar)[0].naturalFrequency();
        VERIFY_CLOSE(modesOf(knocked(bar, {490, 0.02}))[0].stiffness, modesOf(looseBar())[0].stiffness, 1e-5);
        VERIFY_CLOSE(modesOf(knocked(bar, {1.03 * rigid, 0.02}))[0].naturalFrequency(), 1.03 * rigid, 1e-4);
        QVERIFY(!fitKnock(bar, {1.1 * rigid, 0.02}));
    }

    void aWallsRingScalesAllItsModesAtAFixedMass()
    {
        Project tube = chuckedTube(2 * mm);
        const Dynamics before = dynamicsOf(tube);
        Shaft& shaft = *tube.workpiece.shaft;
        shaft = knocked(shaft, {0.9 * *before.lowestWallFrequency, 0.001});
        const Dynamics after = dynamicsOf(tube);
        QCOMPARE(after.modes.size(), before.modes.size());
        for (std::size_t i = 0; i < after.modes.size(); ++i) {
            const bool isOfWall = after.modes[i].isOfWall;
            VERIFY_CLOSE(after.modes[i].frequency(), (isOfWall ? 0.9 : 1) * before.modes[i].frequency(), 1e-5);
            VERIFY_CLOSE(after.modes[i].mass, before.modes[i].mass, 1e-4);
            VERIFY_CLOSE(after.modes[i].dampingRatio(), isOfWall ? 0.001 : before.modes[i].dampingRatio(), 1e-9);
        }
        shaft.wallDampingRatio = Shaft::wrappedWall;
        QCOMPARE(dampingOfWall(shaft), Shaft::wrappedWall);
        VERIFY_CLOSE(*dynamicsOf(tube).lowestWallFrequency, *after.lowestWallFrequency, 1e-9);
    }

    void aStandInAgreesWithTheTapTestAndKeepsTheMachinesMode()
    {
        const Mode bar{.frequency = 520, .stiffness = 1.5e6, .dampingRatio = 0.017, .angle = 0.3};
        const Mode turret{.frequency = 180, .stiffness = 60e6, .dampingRatio = 0.05};
        Project project = boringBar(6);
        Cutter& cutter = project.cutters[0];
        cutter = {.modes = {bar, turret}, .standIn = standInFor(*cutter.holder, {bar, turret})};
        QVERIFY(!project.isEstimated() && dynamicsOf(project).modes.size() == 2);
        cutter.useStandIn();
        QVERIFY(cutter.modes == std::vector{turret});
        const Mode own = modesOf(*cutter.holder).front();
        VERIFY_CLOSE(own.naturalFrequency(), 520, 1e-5);
        VERIFY_CLOSE(own.stiffness, 1.5e6, 1e-5);
        QVERIFY(own.angle == 0.3 && std::abs(own.dampingRatio - 0.017) < 1e-6);
        // The measurement had no process damping assumed, so a change must not gain by one.
        cutter.modes.clear();
        QCOMPARE(project.processDamping(), 0);
    }
};

STILLCUT_TEST(KnockFitTest)
#include "knock_fit_test.moc"
