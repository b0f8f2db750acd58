#include "core/numerics/krylov.h"
#include "core/simulation/nonlinear/onset.h"
#include "core/simulation/nonlinear/shooting.h"
#include "core/simulation/nonlinear/sweep.h"
#include "core/stability/limits/limits.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

NonlinearModel paper(Preset preset = Preset::C, double width = 4 * mm)
{
    NonlinearModel model = *NonlinearModel::of(chandiramani());
    model.law.effects = effectsOf(preset);
    model.width = width;
    return model;
}

Cycle cycleOf(const NonlinearModel& model, CycleMethod method = CycleMethod::Direct, double kick = 0.01 * mm)
{
    return findCycle(kicked(model, kick), {method});
}

std::optional<Breakdown::Cause> breakdownOf(const NonlinearModel& model)
{
    try {
        (void)cycleOf(model);
    } catch (const Breakdown& breakdown) {
        return breakdown.cause;
    }
    return std::nullopt;
}

/// The right sides of equations 6 and 7, angle by angle as printed.
PlaneVector printedForce(const NonlinearModel& model, double chip, double slope, PlaneVector velocity)
{
    const NonlinearLaw& law = model.law;
    const double speed = model.speed();
    const double eta = std::atan(velocity.x / (speed + velocity.y));
    const double plane = law.shear + std::atan(slope);
    const double chipSpeed =
        ((speed + velocity.y) * std::sin(plane) - velocity.x * std::cos(plane)) / std::cos(plane - law.rake);
    const double lean = std::atan(law.friction * std::exp(-law.frictionDecay * chipSpeed)) - (law.rake - eta);
    const double resultant =
        model.width * chip * law.shearStrength / (std::sin(plane - eta) * std::cos(plane - eta + lean));
    const double cutting = resultant * std::cos(lean);
    const double thrust = resultant * std::sin(lean);
    const double opening = speed * std::tan(law.clearance) + velocity.x;
    const double volume = model.width * (speed / opening - std::pow(speed / opening, 2) * std::tan(law.clearance) / 2) *
                          std::pow(law.penetration, 2);
    const double ploughing = law.ploughing * std::max(volume, 0.0);
    return {-cutting * std::sin(eta) + thrust * std::cos(eta) + ploughing,
            -cutting * std::cos(eta) - thrust * std::sin(eta) - law.ploughingFriction * ploughing};
}

} // namespace

class NonlinearTest : public QObject {
    Q_OBJECT

private slots:
    void theForceIsThatOfThePrintedEquations()
    {
        const NonlinearModel model = paper();
        const PlaneVector steady = printedForce(model, model.feed, 0, {});
        Random random(1);
        for (int trial = 0; trial < 200; ++trial) {
            const double chip = random.uniform(0, 0.4) * mm;
            const double slope = random.uniform(-0.05, 0.05);
            const PlaneVector velocity{random.uniform(-0.2, 0.2), random.uniform(-0.3, 0.3)};
            const PlaneVector excess = NonlinearForce(model).inCut(chip, slope, velocity).excess;
            const PlaneVector printed = printedForce(model, chip, slope, velocity);
            QVERIFY(std::hypot(excess.x + steady.x - printed.x, excess.y + steady.y - printed.y) < 1e-9);
        }
    }

    void bothMethodsGiveTheIndependentValues_data()
    {
        QTest::addColumn<int>("preset");
        QTest::addColumn<double>("width");
        QTest::addColumn<double>("kick");
        QTest::addColumn<double>("amplitude");
        QTest::addColumn<double>("period");
        QTest::newRow("base") << 2 << 4.0 << 0.01 << 0.112914 << 0.0099446;
        QTest::newRow("hard kick") << 2 << 3.4 << 0.25 << 0.097527 << 0.0099307;
        QTest::newRow("flank alone") << 1 << 4.0 << 0.01 << 0.014256 << 0.0101173;
    }
    void bothMethodsGiveTheIndependentValues()
    {
        QFETCH(int, preset);
        QFETCH(double, width);
        QFETCH(double, kick);
        QFETCH(double, amplitude);
        QFETCH(double, period);
        const NonlinearModel model = paper(static_cast<Preset>(preset), width * mm);
        const Cycle direct = cycleOf(model, CycleMethod::Direct, kick * mm);
        const Cycle shot = cycleOf(model, CycleMethod::Shooting, kick * mm);
        QVERIFY(direct.state == CycleState::LimitCycle && shot.multiplier);
        VERIFY_CLOSE(direct.amplitude, amplitude * mm, 1e-3);
        VERIFY_CLOSE(*direct.period, period, 1e-4);
        VERIFY_CLOSE(shot.amplitude, direct.amplitude, 1e-4);
        VERIFY_CLOSE(*shot.period, *direct.period, 1e-5);
    }

    void theMultiplierIsTheRateAtWhichADisturbanceDies()
    {
        const Cycle shot = cycleOf(paper(Preset::B), CycleMethod::Shooting);
        Cutting cutting = shot.last;
        cutting.setState(entriesOf(1.01 * vectorOf(cutting.state())), cutting.step());
        PoincareSection section;
        while (section.count() < 200) {
            cutting.advance();
            section.observe(cutting);
        }
        const double shrinkage =
            (section.amplitude(200, 1) - shot.amplitude) / (section.amplitude(100, 1) - shot.amplitude);
        VERIFY_CLOSE(1 - *shot.multiplier, 1 - std::pow(shrinkage, 0.01), 0.05);
    }

    void shootingFindsTheUnstableOrbitThatGuardsTheUnsafeZone()
    {
        const Cycle large = cycleOf(paper(Preset::C, 3.4 * mm), CycleMethod::Direct, 0.25 * mm);
        Cutting between = large.last;
        between.setState(entriesOf(0.6 * vectorOf(between.state())), between.step());
        for (int step = 0; step < 3000; ++step) {
            between.advance();
        }
        const Shot shot = shoot(between, *large.period, {0.3, 1.6});
        QVERIFY(shot.orbit && shot.orbit->multiplier > 1 && shot.orbit->amplitude < 0.9 * large.amplitude);
    }

    void withoutItsEffectsTheOnsetIsThatOfTheLobeDiagram_data() { addSeeds(10); }
    void withoutItsEffectsTheOnsetIsThatOfTheLobeDiagram()
    {
        QFETCH(int, seed);
        Random random(seed);
        Project project = berglind();
        project.cutting.forceAngle = random.uniform(0, 80) * degree;
        project.operation.rpm = random.spread(500, 20'000);
        project.nonlinear = startingLaw(project.cutting);
        project.nonlinear->effects = {false, false, false, false, false};
        VERIFY_CLOSE(*criticalWidth(*NonlinearModel::of(project)),
                     limitsAt(RegenerativeLoop(project), {project.operation.rpm})[0].limit->depth, 1e-6);
    }

    void aSmallKickDiesBelowTheOnsetAndGrowsAboveIt_data() { addSeeds(6); }
    void aSmallKickDiesBelowTheOnsetAndGrowsAboveIt()
    {
        QFETCH(int, seed);
        NonlinearModel model = paper(static_cast<Preset>(seed % 3));
        Random random(seed);
        model.rpm = random.uniform(2300, 2800);
        model.feed = random.uniform(0.1, 0.6) * mm;
        const double onset = criticalWidth(model).value();
        for (const double share : {0.997, 1.003}) {
            Cutting cutting = kicked(withValue(model, Swept::Width, share * onset), 1e-12);
            PoincareSection section;
            while (section.count() < 1000) {
                cutting.advance();
                section.observe(cutting);
            }
            QCOMPARE(section.amplitude(1000, 50) > section.amplitude(500, 50), share > 1);
        }
    }

    void aSlowTransientIsNeverCalledConverged()
    {
        NonlinearModel model = paper(Preset::B);
        for (const double share : {1.000001, 1.0001, 1.001}) {
            model.width = share * *criticalWidth(model);
            QVERIFY(findCycle(kicked(model, 1e-9), {CycleMethod::Direct, 6e5}).state == CycleState::Unsettled);
        }
    }

    void motionThatDoesNotRepeatIsToldApart()
    {
        const Cycle cycle = cycleOf(paper(Preset::A), CycleMethod::Shooting);
        QVERIFY(cycle.state == CycleState::Aperiodic && !cycle.multiplier && !cycle.period);
    }

    void everySwitchChangesTheMotion()
    {
        const auto endOf = [](const NonlinearModel& model) {
            return samplesAfter(kicked(model, 0.2 * mm), 0.1).back().position.x;
        };
        const NonlinearModel all = paper(Preset::C, 5 * mm);
        for (const auto effect :
             {&Effects::shearAngle, &Effects::rakeAngle, &Effects::frictionDecay, &Effects::flankDamping,
              &Effects::ploughing, &Effects::leavingCut, &Effects::multipleRegeneration, &Effects::timeShift}) {
            NonlinearModel model = all;
            model.law.effects.*effect = false;
            QVERIFY(std::abs(endOf(model) - endOf(all)) > 1e-9);
        }
    }

    void theSweepShowsTheJumpAndTheUnsafeZone()
    {
        const Sweep points = sweep(paper(), Swept::Width, {2.9 * mm, 3.4 * mm, 3.7 * mm, 4 * mm});
        QVERIFY(points.up[1].state == CycleState::Steady && points.down[3].state == CycleState::Steady);
        VERIFY_CLOSE(points.down[2].amplitude, 0.097527 * mm, 1e-3);
        const CriticalWidths widths = criticalWidths(paper());
        VERIFY_CLOSE(*widths.linear, 3.57 * mm, 0.005);
        QVERIFY(*widths.unsafeFrom > 2.9 * mm && *widths.unsafeFrom < 3.2 * mm);
        QVERIFY(!criticalWidths(paper(Preset::B)).unsafeFrom);
    }

    void aBreakdownNamesItsCause()
    {
        NonlinearModel model = paper();
        model.law.rake = -35 * degree;
        model.law.frictionDecay = 0;
        QVERIFY(breakdownOf(model) == Breakdown::Cause::MerchantAngle);
        model = paper(Preset::A);
        model.law.effects = {false, false, false, false, false, false, false, false};
        model.law.shearStrength *= 3;
        model.y.reset();
        QVERIFY(breakdownOf(model) == Breakdown::Cause::Diverged);
    }

    void aRunAndAShotStayWithinTheirWork()
    {
        // With hardly any clearance, the flank damps so hard that a step must be halved many times.
        NonlinearModel rubbing = paper();
        rubbing.law.clearance = 0.1 * degree;
        rubbing.law.flankFactorY = 100;
        rubbing.y->dampingRatio = 1;
        const Cycle cycle = findCycle(kicked(rubbing, 1 * mm), {CycleMethod::Direct, 1000});
        QVERIFY(cycle.state == CycleState::Unsettled);
        QVERIFY(cycle.last.work() >= 20'000 && cycle.last.way() < 500 * cycle.last.step());

        const Cycle settled = findCycle(kicked(paper(), 0.01 * mm), {CycleMethod::Shooting});
        const Shot shot = shoot(settled.last, settled.period.value(), {0.5, 2}, {}, 100);
        QVERIFY(!shot.orbit && shot.work < 300);
    }

    void krylovMethodsOnAKnownMatrix()
    {
        // A rotation by 1 rad that shrinks to 0.9, beside a falling diagonal.
        const LinearMap map = [](RealVector v) {
            const Complex turned = std::polar(0.9, 1.0) * Complex(v[0], v[1]);
            for (Eigen::Index i = 2; i < v.size(); ++i) {
                v[i] *= 0.1 + 1 / static_cast<double>(i);
            }
            v[0] = turned.real();
            v[1] = turned.imag();
            return v;
        };
        const RealVector ones = RealVector::Ones(60);
        QVERIFY((map(gmres(map, ones, 1e-10, 60)) - ones).norm() < 1e-8);
        const RitzPair largest = arnoldiEigenpair(map, ones, 1e-10, 60);
        QVERIFY(largest.converged &&
                std::abs(Complex(largest.value.real(), std::abs(largest.value.imag())) - std::polar(0.9, 1.0)) < 1e-9);
    }
};

STILLCUT_TEST(NonlinearTest)
#include "nonlinear_test.moc"
