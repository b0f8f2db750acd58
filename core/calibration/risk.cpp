#include "core/calibration/risk.h"

#include "core/numerics/parallel.h"

namespace stillcut {
namespace {

std::vector<InputShift> shiftsOf(const Ensemble& ensemble, const std::vector<ScatteredInput>& inputs)
{
    // Few samples stray from the centre by chance, and that must not be reported as something learnt.
    const double noticeable = std::max(0.2, 2.8 / std::sqrt(effectiveCount(ensemble.weights())));
    std::vector<InputShift> shifts;
    for (std::size_t input = 0; input < inputs.size(); ++input) {
        double mean = 0;
        double square = 0;
        for (std::size_t i = 0; i < ensemble.size(); ++i) {
            const double deviation = ensemble.variant(i).deviations()[input];
            mean += ensemble.weights()[i] * deviation;
            square += ensemble.weights()[i] * deviation * deviation;
        }
        const double spread = std::sqrt(std::max(0.0, square - mean * mean));
        const double before = inputs[input].spread;
        if (std::abs(mean) > std::max(noticeable * before, 0.002) || spread < 0.5 * before) {
            shifts.push_back({inputs[input], std::exp(mean), spread});
        }
    }
    return shifts;
}

/// At most a hundred cuts, since each costs a solution of every sample. The latest come first. Repeats are left out
/// before any other cut is, and those that did not run well have half of the places to themselves.
std::vector<TestCut> studiedOf(const std::vector<TestCut>& tests)
{
    constexpr std::size_t most = 100;
    if (tests.size() <= most) {
        return tests;
    }
    std::vector<TestCut> studied;
    for (const bool takesStable : {false, true}) {
        for (auto test = tests.rbegin(); test != tests.rend() && studied.size() < (takesStable ? most : most / 2);
             ++test) {
            const auto repeats = [&](const TestCut& other) {
                return other.outcome == test->outcome && other.ranAt({test->rpm}) &&
                       std::abs(other.depth / test->depth - 1) < 0.05;
            };
            if ((takesStable || test->outcome != Outcome::Stable) && std::ranges::none_of(studied, repeats)) {
                studied.push_back(*test);
            }
        }
    }
    return studied;
}

} // namespace

RiskModel::RiskModel(const PriorEnsemble& prior, const std::vector<TestCut>& tests, bool isEstimate,
                     const Monitor& monitor)
{
    if (tests.empty()) {
        m_ensemble = std::make_shared<const Ensemble>(prior.ensemble());
        return;
    }
    const std::vector<TestCut> studied = studiedOf(tests);
    const TestWeights weighed = prior.weigh(studied, monitor);
    m_strangePitch = weighed.strangePitch;
    m_ensemble = std::make_shared<const Ensemble>(prior.ensemble().weighted(weighed.weights));
    m_error = std::make_shared<const ModelError>(tests, studied, weighed.chancesFromOthers, isEstimate);
    const bool isDistrusted = m_error->trust() < 0.25;
    m_isContradicted = weighed.leavesUnexplained || isDistrusted;
    m_shifts = shiftsOf(*m_ensemble, prior.inputs());
    // A model that cannot explain the outcomes is bent towards them by the weights, which says nothing of its inputs.
    const bool hasHeard =
        std::ranges::any_of(tests, [](const TestCut& test) { return test.heardFrequency.has_value(); });
    std::erase_if(m_shifts, [&](const InputShift& shift) {
        return isDistrusted && !(hasHeard && shift.input.kind == InputKind::Frequency);
    });
}

double RiskModel::probability(Cut cut, const Monitor& monitor, std::span<const double> thresholds) const
{
    const double physical = m_ensemble->probability(cut, monitor, m_error ? std::span<const double>() : thresholds);
    return m_error ? m_error->chance(cut, physical) : physical;
}

std::vector<RiskProfile> RiskModel::profiles(const std::vector<double>& rpms, double ceiling,
                                             const Monitor& monitor) const
{
    std::vector<RiskProfile> result = m_ensemble->profiles(rpms, ceiling, monitor);
    parallelFor(m_error ? rpms.size() : 0, monitor.silent(),
                [&](std::size_t i) { result[i] = m_error->corrected(result[i], {rpms[i]}, ceiling); });
    return result;
}

Interval RiskModel::onset(SpindleSpeed speed, double ceiling, const Monitor& monitor) const
{
    // A range of one or two digits needs no more samples than this.
    const Ensemble few = m_ensemble->thinned(100);
    std::vector<RiskProfile::Step> changes(few.size());
    parallelFor(changes.size(), monitor, [&](std::size_t i) {
        const std::optional<ChatterLimit> limit = few.variant(i).method().once(speed, 0, ceiling, monitor).limit;
        changes[i] = {limit && limit->depth < ceiling ? limit->depth : infinity, few.weights()[i]};
    });
    const RiskProfile profile(std::move(changes));
    return {profile.riskyDepths(0.1).front().low, profile.riskyDepths(0.9).front().low};
}

RiskModel RiskModel::thinned(std::size_t samples) const
{
    RiskModel model = *this;
    model.m_ensemble = std::make_shared<const Ensemble>(m_ensemble->thinned(samples));
    return model;
}

} // namespace stillcut
