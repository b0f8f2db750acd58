#include "core/assessment/assessor.h"
#include "core/planning/next_test.h"
#include "core/planning/trial_speeds.h"
#include "tests/support/checks.h"
#include "tests/support/simulated_lathe.h"

using namespace stillcut;
using namespace stillcut::testing;

class NextTestTest : public QObject {
    Q_OBJECT

    static std::vector<double> speedsOf(const std::vector<TrialSpeed>& trials)
    {
        std::vector<double> rpms;
        rpms.reserve(trials.size());
        for (const TrialSpeed& trial : trials) {
            rpms.push_back(trial.rpm);
        }
        return rpms;
    }

private slots:
    void aProposedTestKeepsItsRiskAndEveryLimit_data() { addSeeds(6); }
    void aProposedTestKeepsItsRiskAndEveryLimit()
    {
        QFETCH(int, seed);
        Random random(seed);
        const SimulatedLathe lathe(Uncertainty::estimated(), random);
        Project project = lathe.entered();
        project.planning.testRisk = random.uniform(0.1, 0.5);
        project.cutting.specificForce = 2000e6;
        project.machine.power = random.spread(1e3, 2e4);
        if (seed % 2 == 0) {
            project.machine.speeds = {1400, 1600, 1950};
        }
        const TestPlan plan = planTest(project);
        if (!plan.next) {
            // No test is needed only where a limit other than chatter has been reached.
            const double rpm = seed % 2 == 0 ? 1950 : *project.machine.maxRpm;
            VERIFY_CLOSE(plan.safeRate, removalRate(project, {{rpm}, Loads(project).depthCap({rpm}).depth}), 0.1);
            return;
        }
        const Cut cut = plan.next->assessment.cut;
        const Assessment fresh = assess(cutAt(project, cut.speed.rpm, cut.depth));
        QVERIFY(fresh.chatterProbability.value() <= *project.planning.testRisk && !fresh.isOverloaded());
        QVERIFY(plan.next->expectedRate > plan.safeRate);
        project.testCuts.push_back({cut.speed.rpm, cut.depth, Outcome::Stable});
        VERIFY_CLOSE(planTest(project).safeRate, plan.next->rateIfStable, 0.15);
    }

    void proposalsNeedFewerCutsThanSteppingByHand()
    {
        int proposed = 0;
        int stepped = 0;
        for (std::uint32_t seed = 101; seed <= 110; ++seed) {
            const TestSearch search = searchByProposals(Uncertainty::estimated(), seed);
            proposed += search.hasReached ? search.cuts : mostSearchCuts;
            stepped += searchByHand(Uncertainty::estimated(), seed).cuts;
        }
        QVERIFY2(proposed < stepped, qPrintable(QString("%1 against %2").arg(proposed).arg(stepped)));
    }

    void followingProposalsDoesNotRaiseTheTopSpeed()
    {
        Project project = cutAt(petrakov(), 1000, mm);
        project.testCuts = {{1000, mm, Outcome::Stable}};
        QCOMPARE(speedsOfTests(cutAt(project, 1990, mm)).high, 2000);
    }

    void theSpeedsToTryAreDeeperPocketsOfTheModel()
    {
        const RegenerativeLoop loop(petrakov());
        const LimitSolver solver(loop);
        const ChatterLimit heard = solver.at({4300}).limit.value();
        const std::vector<TrialSpeed> trials = speedsToTry(heard.frequency, {4300}, nullptr);
        QCOMPARE(trials.size(), 4U);
        for (const TrialSpeed& trial : trials) {
            QVERIFY(trial.isPocket && solver.at({trial.rpm}).limit->depth > 1.5 * heard.depth);
        }
    }

    void theSpeedsToTryKeepTheLimits()
    {
        // At a hundred waves in a revolution the pockets are 1 % apart, and only a slower speed can help.
        QCOMPARE(speedsOf(speedsToTry(950, {570}, nullptr)), (std::vector<double>{425, 313, 234}));
        Project project = cutAt(petrakov(), 4300, 1.5 * mm);
        project.machine = {.minRpm = 3000, .maxRpm = 4500};
        QCOMPARE(speedsOf(speedsToTry(330, {4300}, &project)), (std::vector<double>{3960, 3300}));
        project.testCuts = {{3960, 1.4 * mm, Outcome::Chatter}};
        QCOMPARE(std::ranges::count(speedsOf(speedsToTry(330, {4300}, &project)), 3960), 0);
        project.testCuts.clear();
        project.machine = {.speeds = {2100, 3550, 4300, 5000, 5700}};
        QCOMPARE(speedsOf(speedsToTry(330, {4300}, &project)), (std::vector<double>{5000, 3550, 2100}));
        // At a depth that those speeds do not allow, the model names the nearest one that does.
        project = cutAt(petrakov(), 1250, 2.5 * mm);
        const std::vector<TrialSpeed> nearest = speedsToTry(335, {1250}, &project);
        QCOMPARE(nearest.size(), 1U);
        QVERIFY(LimitSolver(RegenerativeLoop(project)).at({nearest[0].rpm}).limit->depth >= 2.5 * mm / 0.8);
    }
};

STILLCUT_TEST(NextTestTest)
#include "next_test_test.moc"
