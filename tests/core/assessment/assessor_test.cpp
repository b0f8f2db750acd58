#include "core/planning/rules.h"

#include "core/report/findings.h"
#include "core/stability/loop/root_count.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

QString judged(const Project& project)
{
    const Assessment assessment = assess(project);
    return (codeOf(assessment.status()) + ' ' + codesOf(assessment)).trimmed();
}

/// A third of the 2.98 mm limit, with a force of 250 N at 151 m/min.
Project lightCut()
{
    Project project = cutAt(petrakov(), 1600, 1 * mm);
    project.cutting.specificForce = 2500e6;
    return project;
}

} // namespace

class AssessorTest : public QObject {
    Q_OBJECT

private slots:
    void theDepthMovesTheStatus()
    {
        QCOMPARE(judged(lightCut()), "stable");
        QVERIFY(!assess(cutAt(lightCut(), 1600, 0.89 * 2.9805 * mm)).has(Reason::NearLimit));
        QVERIFY(assess(cutAt(lightCut(), 1600, 0.91 * 2.9805 * mm)).has(Reason::NearLimit));
        QCOMPARE(judged(cutAt(lightCut(), 1600, 3 * mm)), "chatter unstable");
    }

    void eachLimitOfTheShopHoldsExactly()
    {
        const double power = 250 * pi * 0.03 * 1600 / 60;
        Project project = lightCut();
        project.machine = {.maxRpm = 1600, .power = power, .torque = 3.75};
        project.insert.maxDepth = 1 * mm;
        QCOMPARE(judged(project), "stable");
        project.operation.depth *= 1.001;
        QCOMPARE(judged(project), "doubtful over_power over_torque over_insert_depth");
        VERIFY_CLOSE(assess(project).findings[0].value, 1.001 * power, 1e-12);
        QCOMPARE(judged(cutAt(project, 1601, 0.5 * mm)), "doubtful speed_not_allowed");
        QCOMPARE(judged(cutAt(project, 1600, 4 * mm)), "chatter unstable over_power over_torque over_insert_depth");
    }

    void aTestCutOverrulesTheModel()
    {
        Project project = lightCut();
        project.testCuts = {{1600, 0.8 * mm, Outcome::Chatter}};
        QCOMPARE(judged(project), "chatter ruled_out_by_test tests_contradict");
        QVERIFY(chatterMapOf(project)->isRuledOut(project.operation.cut()));
        QCOMPARE(judged(cutAt(project, 1600, 0.4 * mm)), "doubtful over_risk tests_contradict");

        // A cut that ran well far above the limit puts the model in doubt too.
        project.testCuts = {{1600, 30 * mm, Outcome::Stable}};
        QVERIFY(judged(project).startsWith("doubtful tests_contradict"));
        project.testCuts = {{1600, 2 * mm, Outcome::Stable}};
        QCOMPARE(judged(project), "stable");
    }

    void aLimitOutsideTheMeasuredBandIsNotTrusted()
    {
        Project project = lightCut();
        const auto table = std::make_shared<const ReceptanceTable>(tabulated(project.cutters[0].modes, 1, 1000));
        project.cutters = {{.measured = MeasuredResponse{table, {}, {100, 800}}}};
        QCOMPARE(judged(project), "stable");
        project.cutters[0].measured->band = {100, 300};
        QCOMPARE(judged(project), "unknown mode_not_covered outside_measured_band");
    }

    void anEstimateIsDoubtfulAndHasAChance()
    {
        Project project = cutAt(berglind(), 2000, 0.01 * mm);
        project.cutters = {{}};
        project.workpiece.shaft = Shaft{.steps = {{90 * mm, 30 * mm}}};
        QCOMPARE(judged(project), "doubtful estimate");
        project.operation.depth = assess(project).limits.limit.value().depth / 2;
        const double chance = assess(project, {}, Chance::WithOnset).chatterProbability.value();
        QVERIFY(chance > 0.01 && chance < 0.5);
        project.uncertainty = Uncertainty::estimated();
        QCOMPARE(assess(project).chatterProbability, chance);
    }

    /// With the coefficient alone uncertain by 0.4, the chance is 20 % at e^(−0.842 · 0.4) = 0.71 of the limit.
    void theAcceptedRiskDecidesWhatIsGreen()
    {
        Project project = cutAt(petrakov(), 1600, 0.70 * 2.9805 * mm);
        project.uncertainty = Uncertainty{.coefficient = 0.4};
        QCOMPARE(judged(project), "stable");
        project.operation.depth = 0.74 * 2.9805 * mm;
        QCOMPARE(judged(project), "doubtful over_risk");
        QCOMPARE(assess(project, {}, Chance::ForStatus).status(), Status::Doubtful);
        QCOMPARE(judged(planned(project, {.risk = 0.3})), "stable");
    }

    void aSetUpThatCannotYieldIsDoubtful()
    {
        Project project = lightCut();
        project.cutters[0].modes[0].angle = pi / 2;
        QCOMPARE(judged(project), "doubtful nothing_yields");
    }

    void aVariationIsJudgedByItsFloquetSolution()
    {
        const Assessor assessor(petrakov());
        const Cut cut{{1250}, 2.4 * mm};
        const Variation variation{WaveShape::Sine, 125, 1};
        QCOMPARE(assessor.assess(cut, variation, {0.5, 3}, 3.5 * mm).status(), Status::Stable);
        QCOMPARE(codesOf(assessor.assess(cut, variation, {0.9, 30}, 2.5 * mm)), "swells near_limit");
        QCOMPARE(assessor.assess(cut, variation, {1.1, 30}, 2 * mm).status(), Status::Chatter);
    }

    void canBeCancelled()
    {
        std::stop_source source;
        const Assessor assessor(withProcessDamping(), {source.get_token(), {}});
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, (void)assessor.assess({{2000}, 1 * mm}));
    }

    /// The Assessor shifts the speed and reads limits. This shifts the natural frequencies and counts roots.
    void aNarrowPocketChattersWhenTheFrequencyMoves_data() { addSeeds(24); }
    void aNarrowPocketChattersWhenTheFrequencyMoves()
    {
        QFETCH(int, seed);
        Random random(seed);
        Project project = seed % 6 == 0 ? random.head() : random.project();
        project.cutting = {project.cutting.coefficient, project.cutting.forceAngle};
        const SpeedLimits limits = assess(project).limits;
        project.operation.depth = random.uniform(0.8, 0.999) * limits.limit.value().depth;
        const auto chattersNearby = [&](double depth) {
            for (const double shift : evenlySpaced({1 / 1.01, 1 / 0.99}, 81)) {
                Project moved = project;
                for (Cutter& cutter : moved.cutters) {
                    for (Mode& mode : cutter.modes) {
                        *mode.frequency *= shift;
                    }
                }
                for (SharedMode& shared : moved.sharedModes) {
                    *shared.mode.frequency *= shift;
                }
                if (unstableRoots(RegenerativeLoop(moved), {project.operation.speed(), depth}) != 0) {
                    return true;
                }
            }
            return false;
        };
        const double depth = project.operation.depth;
        const Assessment assessment = assess(project);
        QVERIFY(assessment.isFreeOfChatter());
        QVERIFY(assessment.has(Reason::NarrowPocket) ? chattersNearby(1.002 * depth) : !chattersNearby(0.99 * depth));
        QCOMPARE(Rules(planned(project, {.margin = 0})).allows(assessment.cut), !assessment.has(Reason::NarrowPocket));
    }
};

STILLCUT_TEST(AssessorTest)
#include "assessor_test.moc"
