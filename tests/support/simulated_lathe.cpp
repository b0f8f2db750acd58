#include "tests/support/simulated_lathe.h"

#include "core/calibration/chatter_map.h"
#include "core/planning/next_test.h"

namespace stillcut::testing {
namespace {

double robustLimitOf(const Project& project)
{
    const Mode& mode = project.cutters.front().modes.front();
    return 2 * mode.stiffness * mode.dampingRatio * (1 + mode.dampingRatio) / project.cutting.coefficient;
}

Project enteredLathe(Uncertainty spread, Random& random)
{
    Project project = berglind();
    project.cutting = {.coefficient = 800e6};
    project.workpiece.diameter = 0.1;
    const double frequency = random.spread(120, 900);
    project.cutters = {{.modes = {{.frequency = frequency,
                                   .stiffness = random.spread(10e6, 30e6),
                                   .dampingRatio = random.spread(0.02, 0.05)}}}};
    project.machine.maxRpm = std::round(random.uniform(2000, 4000));
    project.machine.minRpm = std::round(*project.machine.maxRpm / 3);
    project.insert.maxDepth = 6 * robustLimitOf(project);
    project.operation = {*project.machine.maxRpm, robustLimitOf(project)};
    project.uncertainty = spread;
    return project;
}

Project trueLathe(Project project, Random& random)
{
    const Uncertainty spread = *project.uncertainty;
    Mode& mode = project.cutters.front().modes.front();
    *mode.frequency *= random.factor(spread.frequency);
    mode.stiffness *= random.factor(spread.stiffness);
    mode.dampingRatio *= random.factor(spread.damping);
    project.cutting.coefficient *= random.factor(spread.coefficient);
    return project;
}

/// Makes one more cut of a search, and returns whether the search goes on.
bool makeCut(TestSearch& search, const TestCut& test, double best)
{
    ++search.cuts;
    search.chattering += test.outcome == Outcome::Chatter ? 1 : 0;
    search.hasReached = test.outcome == Outcome::Stable && test.rpm * test.depth >= 0.8 * best;
    return !search.hasReached && search.cuts < mostSearchCuts;
}

} // namespace

SimulatedLathe::SimulatedLathe(Uncertainty spread, Random& random)
    : m_entered(enteredLathe(spread, random)), m_truth(trueLathe(m_entered, random)), m_loop(m_truth), m_solver(m_loop),
      m_robustLimit(robustLimitOf(m_entered))
{
}

TestCut SimulatedLathe::tryCut(double rpm, double depth, Random& random) const
{
    const SpeedLimits limits = m_solver.at({rpm});
    if (!limits.chattersAt(depth)) {
        return {rpm, depth, Outcome::Stable};
    }
    return {rpm, depth, Outcome::Chatter, limits.limit->frequency * random.factor(0.01)};
}

TestCut SimulatedLathe::tryAnyCut(Random& random) const
{
    const double rpm = random.spread(*m_entered.machine.minRpm, *m_entered.machine.maxRpm);
    return tryCut(rpm, m_robustLimit * random.spread(0.5, 3), random);
}

double SimulatedLathe::bestRate() const
{
    double best = 0;
    // A pocket counts only as deep as it is within 1 % of the speed, as it does for a proposal.
    for (const double rpm : evenlySpaced({*m_entered.machine.minRpm, *m_entered.machine.maxRpm}, 600)) {
        double depth = *m_entered.insert.maxDepth;
        for (const double share : evenlySpaced({0.99, 1.01}, 7)) {
            depth = std::min(depth, m_solver.at({share * rpm}).limit->depth);
        }
        best = std::max(best, rpm * depth);
    }
    return best;
}

void scorePredictions(PredictionScore& score, Uncertainty spread, int tests, std::uint32_t seed)
{
    Random random(seed);
    const SimulatedLathe lathe(spread, random);
    Project project = lathe.entered();
    const RiskModel untaught = riskModelOf(project);
    for (int i = 0; i < tests; ++i) {
        project.testCuts.push_back(lathe.tryAnyCut(random));
    }
    const RiskModel taught = riskModelOf(project);
    const std::vector<TestCut>& tried = project.testCuts;
    for (int made = 0; made < 40;) {
        const TestCut cut = lathe.tryAnyCut(random);
        if (std::any_of(tried.begin(), tried.end(), [&](const TestCut& test) { return test.ranAt({cut.rpm}); })) {
            continue;
        }
        ++made;
        const auto distance = [&](const TestCut& test) {
            return std::hypot(std::log(test.rpm / cut.rpm), std::log(test.depth / cut.depth));
        };
        const TestCut& nearest = *std::min_element(
            tried.begin(), tried.end(), [&](const TestCut& a, const TestCut& b) { return distance(a) < distance(b); });
        const double truth = cut.outcome == Outcome::Chatter ? 1 : 0;
        const double chance = taught.probability({{cut.rpm}, cut.depth});
        score.cuts += 1;
        score.right += std::abs(chance - truth) < 0.5 ? 1 : 0;
        score.squaredError += std::pow(chance - truth, 2);
        score.nearestRight += nearest.outcome == cut.outcome ? 1 : 0;
        score.untaughtSquaredError += std::pow(untaught.probability({{cut.rpm}, cut.depth}) - truth, 2);
        score.calledSafe += chance <= 0.05 ? 1 : 0;
        score.wronglySafe += chance <= 0.05 ? truth : 0;
    }
}

TestSearch searchByProposals(Uncertainty spread, std::uint32_t seed)
{
    Random random(seed);
    const SimulatedLathe lathe(spread, random);
    const double best = lathe.bestRate();
    Project project = lathe.entered();
    TestSearch search;
    Cache cache;
    while (const std::optional<NextTest> next = planTest(project, {.cache = &cache}).next) {
        const Cut cut = next->assessment.cut;
        if (!makeCut(search, project.testCuts.emplace_back(lathe.tryCut(cut.speed.rpm, cut.depth, random)), best)) {
            break;
        }
    }
    return search;
}

TestSearch searchByHand(Uncertainty spread, std::uint32_t seed)
{
    Random random(seed);
    const SimulatedLathe lathe(spread, random);
    const double best = lathe.bestRate();
    const Project& entered = lathe.entered();
    TestSearch search;
    double rpm = *entered.machine.maxRpm;
    double depth = 0.8 * lathe.enteredRobustLimit();
    double reached = 0;
    for (TestCut test = lathe.tryCut(rpm, depth, random); makeCut(search, test, best);
         test = lathe.tryCut(rpm, depth, random)) {
        if (test.outcome == Outcome::Stable) {
            reached = rpm * depth;
        } else if (reached > 0) {
            rpm = 0.95 * rpm < 0.7 * *entered.machine.maxRpm ? 0.975 * *entered.machine.maxRpm : 0.95 * rpm;
        }
        depth = std::min(reached > 0 ? 1.2 * reached / rpm : 0.7 * depth, *entered.insert.maxDepth);
    }
    return search;
}

} // namespace stillcut::testing
