#include "core/calibration/chatter_map.h"
#include "core/modal/set_up_dynamics.h"
#include "core/stability/limits/limits.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

Project uncertain(Project project, Uncertainty spread = Uncertainty::measured())
{
    project.uncertainty = spread;
    return project;
}

SpeedLimits nominal(const Project& project, double rpm)
{
    const RegenerativeLoop loop(project);
    return LimitSolver(loop).at({rpm});
}

double depthAt(const RiskModel& model, double rpm, double risk)
{
    return model.profiles({rpm}, 200 * mm).front().riskyDepths(risk).at(0).low;
}

double normalCdf(double z)
{
    return std::erfc(-z / std::sqrt(2.0)) / 2;
}

} // namespace

class RiskTest : public QObject {
    Q_OBJECT

private slots:
    /// The limit is inversely proportional to the coefficient. With that alone uncertain, the chance of chatter at a
    /// depth b is therefore Φ(ln(b / limit) / spread).
    void anUncertainCoefficientGivesTheNormalDistribution()
    {
        const RiskModel model = riskModelOf(uncertain(berglind(), {.coefficient = 0.15}));
        const double expected = normalCdf(std::log(9.5 * mm / nominal(berglind(), 12'000).limit->depth) / 0.15);
        QVERIFY(expected > 0.1 && expected < 0.9);
        QVERIFY(std::abs(model.probability({{12'000}, 9.5 * mm}) - expected) < 0.005);
    }

    /// The limit is proportional to stiffness over coefficient, so it is log-normal too.
    void matchesTheClosedForm()
    {
        Project listed = berglind();
        listed.cutting.material = Kienzle{1800e6, 0.25, 400e6};
        Project estimated = berglind();
        estimated.cutters = {{}};
        estimated.cutting.processDamping = 0;
        estimated.workpiece.shaft = Shaft{.steps = {{300 * mm, 30 * mm}}};
        const std::vector<std::pair<Project, Uncertainty>> cases{{berglind(), {.stiffness = 0.1, .coefficient = 0.2}},
                                                                 {twoModes(), {.coefficient = 0.2}},
                                                                 {reith(), {.coefficient = 0.2}},
                                                                 {listed, {.coefficient = 0.2}},
                                                                 {estimated, {.coefficient = 0.2}}};
        for (const auto& [project, spread] : cases) {
            const RiskModel model = riskModelOf(uncertain(project, spread));
            const double limit = nominal(project, 2000).limit->depth;
            for (const double z : {-1.6, 0.0, 0.7}) {
                const double depth = limit * std::exp(z * std::hypot(spread.stiffness, spread.coefficient));
                QVERIFY(std::abs(model.probability({{2000}, depth}) - normalCdf(z)) < 0.01);
            }
        }
    }

    void agreesWithRandomSamplesOfIndependentModes()
    {
        const Uncertainty spread{0.02, 0.3, 0.3, 0.1};
        const Cut cut{{2000}, nominal(twoModes(), 2000).limit->depth};
        Random random(1);
        const auto factor = [&](double deviation) {
            const double radius = std::sqrt(-2 * std::log(1 - random.uniform(0, 1)));
            return std::exp(deviation * radius * std::cos(random.uniform(0, twoPi)));
        };
        double share = 0;
        for (int i = 0; i < 10'000; ++i) {
            Project project = twoModes();
            project.cutting.coefficient *= factor(spread.coefficient);
            for (Mode& mode : project.cutters[0].modes) {
                *mode.frequency *= factor(spread.frequency);
                mode.dampingRatio *= factor(spread.damping);
                mode.stiffness *= factor(spread.stiffness);
            }
            share += nominal(project, 2000).chattersAt(cut.depth) ? 1e-4 : 0;
        }
        QVERIFY(std::abs(riskModelOf(uncertain(twoModes(), spread)).probability(cut) - share) < 0.025);
    }

    void theTwoPlanesOfABeamShareTheirSpreads()
    {
        const Dynamics nominal = dynamicsOf(boringBar(5));
        // The first mode of each plane, of which there are three in all.
        const auto ratio = [](const Dynamics& of, auto value) {
            return std::log(value(of.modes.at(0)) / value(of.modes.at(3)));
        };
        const auto frequency = [](const Resonance& mode) { return mode.frequency(); };
        const auto stiffness = [](const Resonance& mode) { return mode.stiffness; };
        const auto damping = [](const Resonance& mode) { return mode.dampingRatio(); };
        QVERIFY(std::abs(ratio(nominal, frequency)) < 1e-12);
        const Sampler sampler(nominal, {}, {});
        double parting = 0;
        double common = 0;
        for (std::size_t i = 0; i < 1000; ++i) {
            const Dynamics sample = sampler.at(i).dynamics;
            QVERIFY(std::abs(ratio(sample, stiffness) - ratio(nominal, stiffness)) < 1e-12);
            QVERIFY(std::abs(ratio(sample, damping)) < 1e-12);
            parting += std::pow(ratio(sample, frequency), 2) / 1000;
            common += std::pow(std::log(sample.modes[0].frequency() / nominal.modes[0].frequency()), 2) / 1000;
        }
        VERIFY_CLOSE(std::sqrt(parting), 0.03, 0.02);
        VERIFY_CLOSE(std::sqrt(common), std::hypot(0.1, 0.015), 0.02);
    }

    void anEnteredModeKeepsItsOwnSpreadsBesideAnEstimate()
    {
        Project project = chuckedShaft(100 * mm);
        project.cutters[0].modes = {{500, {}, 20e6, 0.03}};
        QVERIFY(dynamicsOf(project).modes.front().scatter.spread == Uncertainty::measured());
        QVERIFY(dynamicsOf(project).modes.back().scatter.spread == Uncertainty::estimated());
        project.uncertainty = Uncertainty{0.05};
        QVERIFY(dynamicsOf(project).modes.front().scatter.spread == Uncertainty{0.05});
    }

    void aComparisonThatStopsEarlyAgreesWithAllSamples()
    {
        const Project project = boringBar(5.5);
        const RiskModel whole = riskModelOf(project);
        const RiskModel early = riskModelOf(project);
        Random random(1);
        for (int i = 0; i < 60; ++i) {
            const Cut cut{{random.uniform(800, 2000)}, random.spread(0.03, 3) * mm};
            const double threshold = random.uniform(0.03, 0.5);
            QCOMPARE(early.probability(cut, {}, {&threshold, 1}) > threshold, whole.probability(cut) > threshold);
            QVERIFY(std::abs(early.probability(cut) - whole.probability(cut)) < 1e-12);
        }
    }

    void repeatsItselfHoweverItIsAsked()
    {
        const Project project = uncertain(withProcessDamping());
        const Cut cut{{2000}, nominal(project, 2000).limit->depth};
        const double chance = riskModelOf(project).probability(cut);
        QVERIFY(chance > 0.2 && chance < 0.8);
        QCOMPARE(riskModelOf(project).probability(cut), chance);
        QCOMPARE(riskModelOf(project).profiles({1500, 2000}, 5 * cut.depth)[1].probability(cut.depth),
                 riskModelOf(project).profiles({2000, 9000}, 2 * cut.depth)[0].probability(cut.depth));
    }

    /// A map takes each sample in cells of depth and of speed, and the chance of one cut takes it exactly.
    void aMapAgreesWithTheChanceOfEachCut_data() { addSeeds(4); }
    void aMapAgreesWithTheChanceOfEachCut()
    {
        QFETCH(int, seed);
        const Project project =
            std::array{uncertain(withProcessDamping()), shaftAndShank(), boringBar(6), chuckedTube(3 * mm)}.at(seed %
                                                                                                               4);
        const RiskModel model = riskModelOf(project);
        Random random(seed);
        double bias = 0;
        constexpr int cuts = 40;
        for (int i = 0; i < cuts; ++i) {
            const Cut cut{{random.spread(400, 4000)}, random.spread(0.03, 4) * mm};
            const double error =
                model.profiles({cut.speed.rpm}, 5 * mm)[0].probability(cut.depth) - model.probability(cut);
            // Two counts of a thousand samples that were drawn apart would have a difference whose deviation is up to
            // 0.022.
            QVERIFY2(std::abs(error) < 0.035, qPrintable(QString::number(error)));
            bias += error / cuts;
        }
        QVERIFY2(std::abs(bias) < 0.004, qPrintable(QString::number(bias)));
    }

    void keepsTheRobustLimitOfAMeasuredCurve()
    {
        Project project = uncertain(petrakov(), {});
        const auto table = std::make_shared<const ReceptanceTable>(tabulated(project.cutters[0].modes, 8, 1000));
        project.cutters = {{.measured = MeasuredResponse{table, {}, {100, 800}}}};
        double lowest = infinity;
        for (const RiskProfile& at : riskModelOf(project).profiles(evenlySpaced({1000, 1100}, 500), 1)) {
            lowest = std::min(lowest, at.riskyDepths(0.5).at(0).low);
        }
        VERIFY_CLOSE(lowest, *nominal(project, 1000).robustDepth, 1e-3);
    }

    void findsStableDepthsAboveUnstableOnes()
    {
        Project project = uncertain(petrakov(), {.coefficient = 0.01});
        project.cutting = {2000e6};
        // The straight edge pushes this mode back, and so undoes what the nose does to it.
        project.cutting.forceAngle = 70 * degree;
        project.cutters[0].modes[0].direction = {1, -0.1, 0.4};
        project.tool = {95 * degree, 0.8 * mm};
        const std::vector<Interval> unstable = nominal(project, 1250).unstable;
        QVERIFY(!unstable.empty() && unstable[0].high < 50 * mm);
        const std::vector<Interval> risky = riskModelOf(project).profiles({1250}, 100 * mm).front().riskyDepths(0.5);
        VERIFY_CLOSE(risky.at(0).low, unstable[0].low, 0.002);
        VERIFY_CLOSE(risky.at(0).high, unstable[0].high, 0.002);
    }

    void testCutsNarrowTheZone()
    {
        Project project = uncertain(berglind());
        const double limit = nominal(project, 12'000).limit->depth;
        const RiskModel before = riskModelOf(project);
        project.testCuts = {{12'000, 1.1 * limit, Outcome::Stable}, {12'000, 1.3 * limit, Outcome::Chatter}};
        const RiskModel after = riskModelOf(project);
        const auto width = [](const RiskModel& model) {
            return std::log(depthAt(model, 12'000, 0.95) / depthAt(model, 12'000, 0.05));
        };
        QVERIFY(!after.isContradicted());
        QVERIFY(width(after) < width(before) / 2);
        VERIFY_CLOSE(depthAt(after, 12'000, 0.5), 1.2 * limit, 0.04);
    }

    void aHeardFrequencyMovesThePockets()
    {
        Project truth = petrakov();
        truth.cutters[0].modes[0].frequency = 345;
        const ChatterLimit limit = *nominal(truth, 10'000).limit;
        Project project = uncertain(petrakov(), {.frequency = 0.1});
        project.testCuts = {{10'000, 3 * limit.depth, Outcome::Chatter}};
        const double exact = nominal(truth, 30'000).limit->depth;
        const auto miss = [&] { return std::abs(depthAt(riskModelOf(project), 30'000, 0.5) - exact); };
        const double unheard = miss();
        project.testCuts[0].heardFrequency = limit.frequency;
        QVERIFY(miss() < unheard / 2);
    }

    void noticesContradiction()
    {
        Project project = uncertain(berglind());
        for (const TestCut& test : {TestCut{2000, 1 * mm, Outcome::Chatter}, TestCut{2000, 60 * mm, Outcome::Stable},
                                    TestCut{2000, 12 * mm, Outcome::Chatter, 300}}) {
            project.testCuts = {test};
            const RiskModel model = riskModelOf(project);
            QVERIFY(model.isContradicted());
            QCOMPARE(model.probability({{test.rpm}, test.depth}) > 0.5, test.outcome == Outcome::Chatter);
        }
    }

    void canBeCancelled()
    {
        const RiskModel model = riskModelOf(uncertain(reith()));
        std::stop_source source;
        const Monitor monitor{source.get_token(), [&](double) { source.request_stop(); }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, (void)model.profiles(evenlySpaced({500, 2000}, 40), 20 * mm, monitor));
    }
};

STILLCUT_TEST(RiskTest)
#include "risk_test.moc"
