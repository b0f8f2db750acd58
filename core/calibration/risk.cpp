#include "core/calibration/risk.h"

#include "core/calibration/risk_samples.h"
#include "core/numerics/memo.h"
#include "core/numerics/parallel.h"
#include "core/stability/limits.h"
#include "core/stability/root_count.h"

#include <mutex>
#include <numbers>
#include <numeric>

namespace stillcut {
namespace {

// How exactly a test cut is observed, as standard deviations of the logarithm.
constexpr double outcomeBlur = 0.05;
constexpr double marginalBlur = 0.1;
constexpr double hearingBlur = 0.03;

/// A sample explains a test cut if it gives that cut at least this likelihood.
constexpr double plausible = 0.01;
/// The test cuts contradict the model unless this share of the samples explains them all.
constexpr double fewestExplaining = 0.01;
/// The weights are flattened until they are worth this share of the samples, so that a few never pass for certainty.
constexpr double fewestEffective = 0.02;

double bell(double deviations)
{
    return std::exp(-deviations * deviations / 2);
}

/// How well one sample explains a test cut, from 0 to 1, given its limits up to twice that cut's depth.
double likelihood(const SpeedLimits& limits, const TestCut& test)
{
    double distance = infinity;
    for (const Interval& depths : limits.unstable) {
        distance = std::min(
            {distance, std::abs(std::log(depths.low / test.depth)), std::abs(std::log(depths.high / test.depth))});
    }
    const bool agrees = limits.chattersAt(test.depth) == (test.outcome == Outcome::Chatter);
    double result = test.outcome == Outcome::Marginal
                        ? bell(distance / marginalBlur)
                        : std::erfc((agrees ? -distance : distance) / (outcomeBlur * std::numbers::sqrt2)) / 2;
    if (test.heardFrequency && test.outcome != Outcome::Stable && limits.limit) {
        result *= bell(std::log(limits.limit->frequency / *test.heardFrequency) / hearingBlur);
    }
    return result;
}

/// How many samples of equal weight these are worth.
double effectiveCount(const std::vector<double>& weights)
{
    const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
    return sum * sum / std::inner_product(weights.begin(), weights.end(), weights.begin(), 0.0);
}

/// Scales the weights so that the largest is 1, and evens them out until enough samples count.
std::vector<double> flattened(std::vector<double> weights)
{
    const double largest = *std::max_element(weights.begin(), weights.end());
    for (double& weight : weights) {
        weight /= largest;
    }
    const double wanted = fewestEffective * static_cast<double>(weights.size());
    for (int round = 0; round < 20 && effectiveCount(weights) < wanted; ++round) {
        for (double& weight : weights) {
            weight = std::pow(weight, 0.8);
        }
    }
    return weights;
}

void addChanges(std::vector<RiskProfile::Step>& changes, const SpeedLimits& limits, double ceiling, double chance)
{
    for (const Interval& depths : limits.unstable) {
        if (depths.low <= ceiling) {
            changes.push_back({depths.low, chance});
        }
        if (depths.high < ceiling) {
            changes.push_back({depths.high, -chance});
        }
    }
}

} // namespace

RiskProfile::RiskProfile(std::vector<Step> changes) : m_steps(std::move(changes))
{
    std::sort(m_steps.begin(), m_steps.end(),
              [](const Step& a, const Step& b) { return std::pair(a.depth, a.chance) < std::pair(b.depth, b.chance); });
    double sum = 0;
    for (Step& step : m_steps) {
        sum += step.chance;
        step.chance = sum < 1e-12 ? 0 : (sum > 1 - 1e-12 ? 1 : sum);
    }
}

double RiskProfile::probability(double depth) const
{
    const auto after =
        std::partition_point(m_steps.begin(), m_steps.end(), [=](const Step& step) { return step.depth <= depth; });
    return after == m_steps.begin() ? 0 : (after - 1)->chance;
}

std::vector<Interval> RiskProfile::riskyDepths(double risk) const
{
    std::vector<double> edges;
    for (const Step& step : m_steps) {
        // A chance that equals the risk but for rounding counts as risky.
        if ((step.chance > risk * (1 - 1e-9)) != (edges.size() % 2 == 1)) {
            edges.push_back(step.depth);
        }
    }
    return intervalsBetween(edges);
}

/// One way that the set-up may really be.
struct RiskModel::Variant {
    explicit Variant(const Project& project) : loop(project) {}

    /// The solver is made on first use, since the chance at a single cut may not need it.
    [[nodiscard]] const LimitSolver& solver() const
    {
        std::call_once(hasSolver, [this] { lazySolver.emplace(loop); });
        return *lazySolver;
    }

    /// The limits at one speed. The slices of a thousand samples would fill the memory, so none are kept.
    [[nodiscard]] SpeedLimits upTo(double ceiling, SpindleSpeed speed, const Monitor& monitor) const
    {
        return isSliced(loop) ? SlicedLimits(loop).once(speed, ceiling, monitor) : solver().upTo(ceiling, speed);
    }

    [[nodiscard]] bool chatters(Cut cut, const Monitor& monitor) const
    {
        if (isSliced(loop)) {
            return slicerOf(loop)->sliceAt(cut).unstableRoots(delayOf(loop, cut.speed)) != 0;
        }
        return isCostly(loop) ? unstableRoots(loop, cut, monitor) != 0
                              : solver().upTo(1.05 * cut.depth, cut.speed).chattersAt(cut.depth);
    }

    RegenerativeLoop loop;
    mutable std::once_flag hasSolver;
    mutable std::optional<LimitSolver> lazySolver;
};

struct RiskModel::Samples {
    std::vector<std::shared_ptr<const Variant>> variants;
    std::vector<double> weights;
    double total = 0;
    bool contradicted = false;
    double spread = 0; ///< The spread of a limit that is in proportion to stiffness, damping and force.

    void add(const std::shared_ptr<const Variant>& variant, double weight)
    {
        variants.push_back(variant);
        weights.push_back(weight);
        total += weight;
    }

    [[nodiscard]] RiskProfile profile(SpindleSpeed speed, double ceiling, const Monitor& monitor) const
    {
        std::vector<SpeedLimits> limits(variants.size());
        parallelFor(variants.size(), monitor,
                    [&](std::size_t i) { limits[i] = variants[i]->upTo(ceiling, speed, monitor); });
        std::vector<RiskProfile::Step> changes;
        for (std::size_t i = 0; i < limits.size(); ++i) {
            addChanges(changes, limits[i], ceiling, weights[i] / total);
        }
        return RiskProfile(std::move(changes));
    }

    /// Each sample is sliced once for all the speeds. Its errors are small beside the spread, and average out.
    [[nodiscard]] std::vector<RiskProfile> slicedProfiles(const std::vector<double>& rpms, double ceiling,
                                                          const Monitor& monitor) const
    {
        std::vector<std::vector<RiskProfile::Step>> changes(rpms.size());
        std::mutex guard;
        parallelFor(variants.size(), monitor, [&](std::size_t i) {
            const SlicedLimits::Roughness roughness{std::clamp(spread / 5, 0.002, 0.05),
                                                    std::clamp(0.7 * spread, 0.01, 0.25),
                                                    std::fmod(0.5 + static_cast<double>(i) * std::numbers::phi, 1)};
            const std::vector<SpeedLimits> limits =
                SlicedLimits(variants[i]->loop).roughlyAt(rpms, ceiling, roughness, monitor);
            const std::lock_guard lock(guard);
            for (std::size_t j = 0; j < rpms.size(); ++j) {
                addChanges(changes[j], limits[j], ceiling, weights[i] / total);
            }
        });
        std::vector<RiskProfile> result(rpms.size());
        parallelFor(rpms.size(), monitor.silent(),
                    [&](std::size_t j) { result[j] = RiskProfile(std::move(changes[j])); });
        return result;
    }
};

RiskModel::RiskModel(const Project& project, std::size_t samples, const Monitor& monitor)
{
    const Uncertainty spread = project.uncertainty.value();
    const std::size_t count = spread == Uncertainty() ? 1 : std::max<std::size_t>(samples, 1);
    const ProjectSampler sampler(project, spread, monitor.silent());
    std::vector<std::shared_ptr<const Variant>> variants(count);
    std::vector<double> weights(count, 1);
    std::vector<double> worst(count, 1);
    parallelFor(count, monitor, [&](std::size_t i) {
        variants[i] = std::make_shared<const Variant>(sampler.at(i));
        for (const TestCut& test : project.testCuts) {
            monitor.check();
            const double fit = likelihood(variants[i]->upTo(2 * test.depth, {test.rpm}, monitor), test);
            weights[i] *= fit;
            worst[i] = std::min(worst[i], fit);
        }
    });

    const auto explaining = std::count_if(worst.begin(), worst.end(), [](double fit) { return fit >= plausible; });
    Samples kept;
    kept.spread = std::hypot(spread.stiffness, spread.damping, spread.coefficient);
    kept.contradicted = static_cast<double>(explaining) < fewestExplaining * static_cast<double>(count) ||
                        *std::max_element(weights.begin(), weights.end()) == 0;
    weights = kept.contradicted ? std::vector<double>(count, 1) : flattened(std::move(weights));
    for (std::size_t i = 0; i < count; ++i) {
        if (weights[i] > 1e-6) {
            kept.add(variants[i], weights[i]);
        }
    }
    m_samples = std::make_shared<const Samples>(std::move(kept));
}

double RiskModel::probability(Cut cut, const Monitor& monitor) const
{
    const Samples& samples = *m_samples;
    std::vector<double> shares(size());
    parallelFor(cut.depth > 0 ? size() : 0, monitor, [&](std::size_t i) {
        shares[i] = samples.variants[i]->chatters(cut, monitor.silent()) ? samples.weights[i] : 0;
    });
    return std::accumulate(shares.begin(), shares.end(), 0.0) / samples.total;
}

std::vector<Interval> RiskModel::riskyDepths(SpindleSpeed speed, double risk, double ceiling,
                                             const Monitor& monitor) const
{
    return m_samples->profile(speed, ceiling, monitor).riskyDepths(risk);
}

std::vector<RiskProfile> RiskModel::profiles(const std::vector<double>& rpms, double ceiling,
                                             const Monitor& monitor) const
{
    if (isSliced(m_samples->variants.front()->loop)) {
        return m_samples->slicedProfiles(rpms, ceiling, monitor);
    }
    // A sample answers several neighbouring speeds while it is in the processor's cache.
    const std::size_t block = 1 + rpms.size() / 48;
    const Samples& samples = *m_samples;
    std::vector<RiskProfile> result(rpms.size());
    parallelFor((rpms.size() + block - 1) / block, monitor, [&](std::size_t index) {
        const std::size_t first = index * block;
        std::vector<std::vector<RiskProfile::Step>> changes(std::min(block, rpms.size() - first));
        for (std::vector<RiskProfile::Step>& column : changes) {
            column.reserve(size());
        }
        for (std::size_t i = 0; i < size(); ++i) {
            for (std::size_t j = 0; j < changes.size(); ++j) {
                monitor.check();
                addChanges(changes[j], samples.variants[i]->solver().upTo(ceiling, {rpms[first + j]}), ceiling,
                           samples.weights[i] / samples.total);
            }
        }
        for (std::size_t j = 0; j < changes.size(); ++j) {
            result[first + j] = RiskProfile(std::move(changes[j]));
        }
    });
    return result;
}

Interval RiskModel::onset(SpindleSpeed speed, double ceiling, const Monitor& monitor) const
{
    // A range of one or two digits needs no more samples than this.
    const std::shared_ptr<const Samples> samples = thinned(100).m_samples;
    std::vector<RiskProfile::Step> changes(samples->variants.size());
    parallelFor(changes.size(), monitor, [&](std::size_t i) {
        const std::optional<ChatterLimit> limit = samples->variants[i]->upTo(ceiling, speed, monitor).limit;
        changes[i] = {limit && limit->depth < ceiling ? limit->depth : infinity, samples->weights[i] / samples->total};
    });
    const RiskProfile profile(std::move(changes));
    return {profile.riskyDepths(0.1).front().low, profile.riskyDepths(0.9).front().low};
}

bool RiskModel::isContradicted() const
{
    return m_samples->contradicted;
}

std::size_t RiskModel::size() const
{
    return m_samples->variants.size();
}

RiskModel RiskModel::thinned(std::size_t samples) const
{
    Samples first;
    first.contradicted = isContradicted();
    first.spread = m_samples->spread;
    do {
        const std::size_t next = first.variants.size();
        first.add(m_samples->variants[next], m_samples->weights[next]);
    } while (first.variants.size() < size() && effectiveCount(first.weights) < static_cast<double>(samples));
    RiskModel model = *this;
    model.m_samples = std::make_shared<const Samples>(std::move(first));
    return model;
}

bool isCostly(const RegenerativeLoop& loop)
{
    return loop.cutters() > 1 || loop.law().processDamping > 0 || loop.hasEdge();
}

bool scansDepths(const RegenerativeLoop& loop)
{
    return !loop.hasOnePhase() && (loop.hasEdge() || (loop.law().processDamping != 0 && loop.law().depthExponent != 0));
}

RiskModel riskModelOf(const Project& project, const Monitor& monitor)
{
    // What cannot change the samples is left out, so that moving the operating point keeps them.
    Project setUp{.cutting = project.cutting,
                  .workpiece = project.workpiece,
                  .cutters = project.cutters,
                  .operation = {1000, CuttingLaw::referenceDepth, project.operation.feed, project.operation.kind},
                  .sharedModes = project.sharedModes,
                  .testCuts = project.testCuts,
                  .tool = project.tool,
                  .uncertainty = project.uncertainty.value_or(project.usualUncertainty())};
    if (!project.cutting.dependsOnSpeed() && !project.workpiece.shaft) {
        setUp.workpiece.diameter = 1;
    }
    static const Memo<Project, RiskModel> last;
    return *last.get(setUp, [&] {
        // Weighing a sample takes all its limits at each test cut, which is slow where depths must be scanned.
        const bool slow = !setUp.testCuts.empty() && scansDepths(RegenerativeLoop(setUp));
        return RiskModel(setUp, slow ? 200 : 1000, monitor);
    });
}

} // namespace stillcut
