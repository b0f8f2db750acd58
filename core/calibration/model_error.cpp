#include "core/calibration/model_error.h"

#include "core/numerics/normal.h"

#include <numeric>
#include <utility>

namespace stillcut {
namespace {

/// One way in which the model may be wrong. The sizes are standard deviations on the probit scale.
struct Account {
    double priorIfMeasured;
    double priorIfEstimated;
    double physics; ///< The factor on the physical chance.
    double rise;    ///< The rise for each unit of the logarithm of the depth.
    double local;   ///< The size of the error that is local in both speed and depth.
    double bySpeed; ///< The size of the error that all depths of one speed share.
    double overall; ///< The size of the error that all cuts share.
};

constexpr std::array<Account, ModelError::processes> accounts{
    {{0.05, 0.12, 1, 0.5, 1.2, 0.5, 1}, {0.01, 0.08, 0.25, 1, 4, 1.5, 1.5}}};

/// The distances, in the logarithms of speed and depth, over which the error changes.
constexpr double speedScale = 0.35;
constexpr double depthScale = 1;

/// The physical chance is trusted to this far from 0 and from 1.
constexpr double surestPhysics = 0.003;
/// These chances hold at least at the speed of a marginal and of a chattering test cut, from its depth on.
constexpr double floorIfMarginal = 0.35;
constexpr double floorIfChatter = 0.75;
/// A logged depth is rounded, so one this close to it is the same.
constexpr double sameDepth = 0.001;

// The learnt chance takes the process as constant over cells of 2 % in depth, and straight over each ten of them.
constexpr double cellWidth = 0.02;
constexpr long cellsPerNode = 10;
constexpr double shallowestCell = 5e-6;

/// The correlation of Matérn with the smoothness 3/2.
double matern(double distance)
{
    const double scaled = std::numbers::sqrt3 * std::abs(distance);
    return (1 + scaled) * std::exp(-scaled);
}

struct Closeness {
    double inSpeed = 1;
    double inDepth = 1;

    [[nodiscard]] static Closeness of(Cut a, Cut b)
    {
        return {matern(std::log(a.speed.rpm / b.speed.rpm) / speedScale),
                matern(std::log(a.depth / b.depth) / depthScale)};
    }
    [[nodiscard]] double covariance(const Account& account) const
    {
        return inSpeed * (account.local * account.local * inDepth + account.bySpeed * account.bySpeed) +
               account.overall * account.overall;
    }
};

double probitOf(double chance)
{
    constexpr std::size_t steps = 2000;
    static const std::vector<double> table = [] {
        std::vector<double> values = evenlySpaced({0, 1}, steps + 1);
        for (double& value : values) {
            value = normalQuantile(std::clamp(value, surestPhysics, 1 - surestPhysics));
        }
        return values;
    }();
    const double place = std::clamp(chance, 0.0, 1.0) * steps;
    const std::size_t index = std::min(static_cast<std::size_t>(place), steps - 1);
    return std::lerp(table[index], table[index + 1], place - static_cast<double>(index));
}

Belief withPhysics(Belief belief, const Account& account, double probit)
{
    return {belief.mean + account.physics * probit, belief.variance};
}

Sign signOf(Outcome outcome)
{
    return static_cast<Sign>(static_cast<int>(outcome) - 1);
}

long cellOf(double depth)
{
    return std::max(0L, static_cast<long>(std::floor(std::log(depth / shallowestCell) / cellWidth)));
}

template <std::size_t Count>
std::array<Belief, Count> inCell(long cell, std::array<Belief, Count> below, const std::array<Belief, Count>& above)
{
    const double share = (static_cast<double>(cell % cellsPerNode) + 0.5) / cellsPerNode;
    for (std::size_t h = 0; h < Count; ++h) {
        below[h] = {below[h].mean + share * (above[h].mean - below[h].mean),
                    below[h].variance + share * (above[h].variance - below[h].variance)};
    }
    return below;
}

} // namespace

ModelError::ModelError(std::vector<TestCut> tests, const std::vector<TestCut>& studied,
                       const std::vector<double>& physical, bool isEstimate)
    : m_tests(std::move(tests))
{
    std::vector<Sign> signs;
    double logDepths = 0;
    double ofPhysics = 0;
    for (std::size_t i = 0; i < studied.size(); ++i) {
        m_observed.push_back({{studied[i].rpm}, studied[i].depth});
        signs.push_back(signOf(studied[i].outcome));
        logDepths += std::log(studied[i].depth);
        m_usualDepth = std::exp(logDepths / static_cast<double>(signs.size()));
        ofPhysics += std::log(updateOf({probitOf(physical[i]), 0}, signs.back()).likelihood);
    }

    std::array<double, processes> logWeights{};
    double physicsPrior = 1;
    for (std::size_t h = 0; h < processes; ++h) {
        const Account& account = accounts[h];
        std::vector<double> offsets;
        for (std::size_t i = 0; i < studied.size(); ++i) {
            offsets.push_back(account.physics * probitOf(physical[i]) + account.rise * riseAt(studied[i].depth));
        }
        m_classifiers.emplace_back(
            [&](std::size_t i, std::size_t j) {
                return Closeness::of(m_observed[i], m_observed[j]).covariance(account);
            },
            offsets, signs);
        const double prior = isEstimate ? account.priorIfEstimated : account.priorIfMeasured;
        physicsPrior -= prior;
        logWeights[h] = std::log(prior) + m_classifiers.back().logEvidence();
    }
    ofPhysics += std::log(physicsPrior);
    const double largest = std::max(ofPhysics, *std::ranges::max_element(logWeights));
    m_trust = std::exp(ofPhysics - largest);
    std::ranges::transform(logWeights, m_weights.begin(),
                           [=](double logWeight) { return std::exp(logWeight - largest); });
    const double total = std::accumulate(m_weights.begin(), m_weights.end(), m_trust);
    m_trust /= total;
    for (double& weight : m_weights) {
        weight /= total;
    }
}

double ModelError::riseAt(double depth) const
{
    return m_usualDepth > 0 ? std::log(depth / m_usualDepth) : 0;
}

ModelError::Place ModelError::placeOf(Cut cut) const
{
    Place place{cut};
    std::vector<Closeness> closeness;
    closeness.reserve(m_observed.size());
    for (const Cut observed : m_observed) {
        closeness.push_back(Closeness::of(cut, observed));
    }
    std::vector<double> covariances(closeness.size());
    for (std::size_t h = 0; h < processes; ++h) {
        std::ranges::transform(closeness, covariances.begin(),
                               [=](Closeness close) { return close.covariance(accounts[h]); });
        const std::vector<double>& parts = place.explained[h] = m_classifiers[h].explained(covariances);
        place.beliefs[h] = {m_classifiers[h].meanAt(covariances) + accounts[h].rise * riseAt(cut.depth),
                            Closeness().covariance(accounts[h]) -
                                std::inner_product(parts.begin(), parts.end(), parts.begin(), 0.0)};
    }
    return place;
}

ModelError::Beliefs ModelError::beliefsAtNode(SpindleSpeed speed, long node) const
{
    return placeOf({speed, shallowestCell * std::exp(static_cast<double>(node * cellsPerNode) * cellWidth)}).beliefs;
}

double ModelError::blend(const Beliefs& beliefs, double physical) const
{
    const double probit = probitOf(physical);
    double sum = m_trust * physical;
    for (std::size_t h = 0; h < processes; ++h) {
        sum += m_weights[h] * withPhysics(beliefs[h], accounts[h], probit).chanceAbove();
    }
    return sum;
}

std::vector<ModelError::Floor> ModelError::floorsAt(Interval rpm) const
{
    std::vector<Floor> floors;
    for (const TestCut& test : m_tests) {
        if (test.outcome == Outcome::Stable || !test.ranAt({rpm.clamp(test.rpm)})) {
            continue;
        }
        double cleared = infinity;
        for (const TestCut& other : m_tests) {
            if (other.outcome == Outcome::Stable && test.ranAt({other.rpm}) &&
                other.depth > (1 + sameDepth) * test.depth) {
                cleared = std::min(cleared, other.depth);
            }
        }
        floors.push_back({{(1 - sameDepth) * test.depth, std::sqrt(test.depth * cleared)},
                          test.outcome == Outcome::Chatter ? floorIfChatter : floorIfMarginal});
    }
    return floors;
}

std::vector<Interval> ModelError::shownToChatter(Interval rpm) const
{
    std::vector<Interval> depths;
    for (const Floor& floor : floorsAt(rpm)) {
        if (floor.chance == floorIfChatter) {
            depths.push_back(floor.depths);
        }
    }
    return joined(std::move(depths));
}

double ModelError::chance(Cut cut, double physical) const
{
    if (!(cut.depth > 0)) {
        return 0;
    }
    const long cell = cellOf(cut.depth);
    const long node = cell / cellsPerNode;
    double result = blend(inCell(cell, beliefsAtNode(cut.speed, node), beliefsAtNode(cut.speed, node + 1)), physical);
    for (const Floor& floor : floorsAt({cut.speed.rpm, cut.speed.rpm})) {
        result = floor.depths.contains(cut.depth) ? std::max(result, floor.chance) : result;
    }
    return result;
}

RiskProfile ModelError::corrected(const RiskProfile& physical, SpindleSpeed speed, double ceiling) const
{
    const std::vector<Floor> floors = floorsAt({speed.rpm, speed.rpm});
    std::vector<double> breaks;
    for (const RiskProfile::Step& step : physical.steps()) {
        breaks.push_back(step.depth);
    }
    for (const Floor& floor : floors) {
        for (const double depth : {floor.depths.low, floor.depths.high}) {
            breaks.insert(std::upper_bound(breaks.begin(), breaks.end(), depth), depth);
        }
    }

    std::vector<RiskProfile::Step> steps;
    steps.reserve(breaks.size() + static_cast<std::size_t>(cellOf(ceiling)) + 1);
    auto next = breaks.begin();
    auto passed = physical.steps().begin();
    double physicalChance = 0;
    Beliefs below;
    Beliefs above = beliefsAtNode(speed, 0);
    double depth = 0;
    for (long cell = 0; depth <= ceiling; ++cell) {
        if (cell % cellsPerNode == 0) {
            below = std::exchange(above, beliefsAtNode(speed, cell / cellsPerNode + 1));
        }
        const Beliefs beliefs = inCell(cell, below, above);
        const double end = shallowestCell * std::exp(static_cast<double>(cell + 1) * cellWidth);
        while (depth < end) {
            for (; passed != physical.steps().end() && passed->depth <= depth; ++passed) {
                physicalChance = passed->chance;
            }
            double learnt = blend(beliefs, physicalChance);
            for (const Floor& floor : floors) {
                learnt =
                    floor.depths.low <= depth && depth < floor.depths.high ? std::max(learnt, floor.chance) : learnt;
            }
            steps.push_back({depth, learnt});
            next = std::find_if(next, breaks.end(), [=](double at) { return at > depth; });
            depth = next == breaks.end() ? end : std::min(*next, end);
        }
    }
    return RiskProfile::ofSteps(std::move(steps));
}

ModelError::Supposition ModelError::suppose(const Place& trial, double physical, bool chatters) const
{
    Supposition supposed{&trial, 0, m_trust * (chatters ? physical : 1 - physical)};
    for (std::size_t h = 0; h < processes; ++h) {
        supposed.updates[h] = updateOf(withPhysics(trial.beliefs[h], accounts[h], probitOf(physical)),
                                       chatters ? Sign::Above : Sign::Below);
        supposed.weights[h] = m_weights[h] * supposed.updates[h].likelihood;
    }
    supposed.likelihood = std::accumulate(supposed.weights.begin(), supposed.weights.end(), supposed.trust);
    return supposed;
}

double ModelError::chanceIf(const Supposition& supposed, const Place& place, double physical) const
{
    const Closeness closeness = Closeness::of(supposed.trial->cut, place.cut);
    double sum = supposed.trust * physical;
    for (std::size_t h = 0; h < processes; ++h) {
        const std::vector<double>& parts = place.explained[h];
        const double covariance =
            closeness.covariance(accounts[h]) -
            std::inner_product(parts.begin(), parts.end(), supposed.trial->explained[h].begin(), 0.0);
        const BeliefUpdate& update = supposed.updates[h];
        // A first test cut becomes the depth from which the rise is counted.
        const double rise =
            m_usualDepth > 0 ? 0 : accounts[h].rise * std::log(place.cut.depth / supposed.trial->cut.depth);
        const Belief after{place.beliefs[h].mean + rise + covariance * update.shift,
                           place.beliefs[h].variance - covariance * covariance * update.narrowing};
        sum += supposed.weights[h] * withPhysics(after, accounts[h], probitOf(physical)).chanceAbove();
    }
    return sum / supposed.likelihood;
}

} // namespace stillcut
