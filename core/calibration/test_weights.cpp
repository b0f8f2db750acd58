#include "core/calibration/test_weights.h"

#include "core/calibration/heard_frequency.h"
#include "core/numerics/normal.h"
#include "core/numerics/parallel.h"

#include <numeric>

namespace stillcut {
namespace {

// How exactly a test cut is observed, as standard deviations of the logarithm of its depth.
constexpr double outcomeBlur = 0.05;
constexpr double marginalBlur = 0.1;

/// No observation counts against a variant by more than this factor, so that one odd cut cannot undo all the others.
constexpr double leastLikelihood = 0.003;
/// An observation is unexplained if its likelihood, on average over the variants, is below this.
constexpr double unexplainedBelow = 0.01;
/// The weights are flattened until they are worth this share of the variants, so that a few never pass for certainty.
constexpr double fewestEffective = 0.02;
constexpr std::size_t mostKeptCuts = 1200;

double bell(double deviations)
{
    return std::exp(-deviations * deviations / 2);
}

/// Turns logarithms into weights of which the largest is 1, evened out until enough variants count.
std::vector<double> flattened(const std::vector<double>& logarithms)
{
    const double largest = *std::ranges::max_element(logarithms);
    std::vector<double> weights(logarithms.size());
    double power = 1;
    do {
        std::ranges::transform(logarithms, weights.begin(),
                               [=](double logarithm) { return std::exp(power * (logarithm - largest)); });
        power *= 0.9;
    } while (effectiveCount(weights) < fewestEffective * static_cast<double>(weights.size()));
    return weights;
}

/// The place among the inputs of the natural frequency that lies nearest to this one, if any is scattered.
std::optional<std::size_t> nearestFrequency(const std::vector<ScatteredInput>& inputs, double frequency)
{
    std::optional<std::size_t> nearest;
    const auto distance = [&](std::size_t i) { return std::abs(std::log(inputs[i].modeFrequency / frequency)); };
    for (std::size_t i = 0; i < inputs.size(); ++i) {
        if (inputs[i].kind == InputKind::Frequency && (!nearest || distance(i) < distance(*nearest))) {
            nearest = i;
        }
    }
    return nearest;
}

} // namespace

double likelihoodOf(Outcome outcome, double excess)
{
    if (outcome == Outcome::Marginal) {
        return bell(excess / marginalBlur);
    }
    return normalCdf((outcome == Outcome::Chatter ? excess : -excess) / outcomeBlur);
}

double excessOf(const SpeedLimits& limits, double depth)
{
    double distance = 10;
    for (const Interval& depths : limits.unstable) {
        distance =
            std::min({distance, std::abs(std::log(depths.low / depth)), std::abs(std::log(depths.high / depth))});
    }
    return limits.chattersAt(depth) ? distance : -distance;
}

PriorEnsemble::PriorEnsemble(const Dynamics& nominal, FrequencyShift shift, std::size_t count, const Monitor& monitor)
    : m_nominal(nominal), m_ensemble(Sampler(nominal, shift, monitor.silent()),
                                     nominal.spread == Uncertainty() ? 1 : std::max<std::size_t>(count, 1))
{
}

PriorEnsemble::Predictions PriorEnsemble::predict(const TestCut& test, const Monitor& monitor) const
{
    const std::tuple key(test.rpm, test.depth, test.heardFrequency && test.outcome != Outcome::Stable);
    if (const std::lock_guard lock(m_kept->guard); m_kept->predictions.contains(key)) {
        return m_kept->predictions.at(key);
    }
    // A variant that chatters only far deeper is given the pitch of the nominal model, moved along with its own mode.
    const std::optional<double> pitch = expectedPitch(m_nominal, test, monitor);
    const std::optional<std::size_t> mode = pitch ? nearestFrequency(inputs(), *pitch) : std::nullopt;
    std::vector<Prediction> all(m_ensemble.size());
    parallelFor(all.size(), monitor.silent(), [&](std::size_t i) {
        const Variant& variant = m_ensemble.variant(i);
        const SpeedLimits limits = variant.upTo(1.5 * test.depth, {test.rpm}, monitor);
        const double moved = mode ? *pitch * std::exp(variant.deviations()[*mode]) : 0;
        all[i] = {static_cast<float>(excessOf(limits, test.depth)),
                  static_cast<float>(limits.limit ? limits.limit->frequency : moved)};
    });
    const std::lock_guard lock(m_kept->guard);
    if (m_kept->predictions.size() >= mostKeptCuts) {
        m_kept->predictions.clear();
    }
    return m_kept->predictions[key] = std::make_shared<const std::vector<Prediction>>(std::move(all));
}

TestWeights PriorEnsemble::weigh(const std::vector<TestCut>& tests, const Monitor& monitor) const
{
    const std::size_t count = m_ensemble.size();
    TestWeights result;
    std::vector<Predictions> predictions;
    std::vector<double> logarithms(count);
    const auto observe = [&](const auto& likelihood) {
        double sum = 0;
        for (std::size_t i = 0; i < count; ++i) {
            const double value = likelihood(i);
            sum += value;
            logarithms[i] += std::log(leastLikelihood + value);
        }
        const bool isExplained = sum >= unexplainedBelow * static_cast<double>(count);
        result.leavesUnexplained = result.leavesUnexplained || !isExplained;
        return isExplained;
    };
    for (const TestCut& test : tests) {
        monitor.report(static_cast<double>(predictions.size()) / static_cast<double>(tests.size()));
        const std::vector<Prediction>& own = *predictions.emplace_back(predict(test, monitor));
        observe([&](std::size_t i) { return likelihoodOf(test.outcome, static_cast<double>(own[i].excess)); });
        if (test.heardFrequency && test.outcome != Outcome::Stable) {
            const bool isExplained = observe([&](std::size_t i) {
                return bell(std::log(static_cast<double>(own[i].frequency) / *test.heardFrequency) / hearingBlur);
            });
            result.strangePitch = isExplained ? result.strangePitch : test.heardFrequency;
        }
    }
    result.weights = flattened(logarithms);

    result.chancesFromOthers.resize(tests.size());
    parallelFor(tests.size(), monitor.silent(), [&](std::size_t j) {
        const auto excess = [&](std::size_t i) { return static_cast<double>((*predictions[j])[i].excess); };
        std::vector<double> others = logarithms;
        for (std::size_t i = 0; i < count; ++i) {
            others[i] -= std::log(leastLikelihood + likelihoodOf(tests[j].outcome, excess(i)));
        }
        const std::vector<double> weights = flattened(others);
        double chatter = 0;
        for (std::size_t i = 0; i < count; ++i) {
            chatter += weights[i] * likelihoodOf(Outcome::Chatter, excess(i));
        }
        result.chancesFromOthers[j] = chatter / std::accumulate(weights.begin(), weights.end(), 0.0);
    });
    return result;
}

} // namespace stillcut
