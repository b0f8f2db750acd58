#include "core/calibration/ensemble.h"

#include "core/numerics/parallel.h"

#include <mutex>
#include <numbers>
#include <numeric>

namespace stillcut {

Ensemble::Ensemble(const ProjectSampler& sampler, std::size_t count, const Monitor& monitor)
    : m_variants(count), m_weights(count, 1),
      m_spread(std::hypot(sampler.spread().stiffness, sampler.spread().damping, sampler.spread().coefficient))
{
    parallelFor(count, monitor, [&](std::size_t i) { m_variants[i] = std::make_shared<const Variant>(sampler.at(i)); });
    normalise();
}

void Ensemble::normalise()
{
    const double total = std::accumulate(m_weights.begin(), m_weights.end(), 0.0);
    for (double& weight : m_weights) {
        weight /= total;
    }
}

Ensemble Ensemble::weighted(const std::vector<double>& weights) const
{
    Ensemble kept(m_spread);
    for (std::size_t i = 0; i < size(); ++i) {
        if (weights[i] > 1e-4) {
            kept.m_variants.push_back(m_variants[i]);
            kept.m_weights.push_back(weights[i]);
        }
    }
    kept.normalise();
    return kept;
}

Ensemble Ensemble::thinned(std::size_t count) const
{
    if (count >= size()) {
        return *this;
    }
    count = std::max<std::size_t>(count, 1);
    Ensemble few(m_spread);
    // The start of a low-discrepancy sequence is one too. Uneven weights are drawn from at even steps instead.
    const bool isEven =
        std::adjacent_find(m_weights.begin(), m_weights.end(), std::not_equal_to<>()) == m_weights.end();
    double due = 0.5;
    for (std::size_t i = 0; i < (isEven ? count : size()); ++i) {
        due += isEven ? 1 : m_weights[i] * static_cast<double>(count);
        if (const double draws = std::floor(due); draws > 0) {
            few.m_variants.push_back(m_variants[i]);
            few.m_weights.push_back(draws);
            due -= draws;
        }
    }
    few.normalise();
    return few;
}

double Ensemble::probability(Cut cut, const Monitor& monitor) const
{
    std::vector<double> shares(size());
    parallelFor(cut.depth > 0 ? size() : 0, monitor,
                [&](std::size_t i) { shares[i] = variant(i).chatters(cut, monitor.silent()) ? m_weights[i] : 0; });
    const double sum = std::accumulate(shares.begin(), shares.end(), 0.0);
    return sum > 1 - 1e-12 ? 1 : sum;
}

RiskProfile Ensemble::profile(SpindleSpeed speed, double ceiling, const Monitor& monitor) const
{
    std::vector<SpeedLimits> limits(size());
    parallelFor(size(), monitor, [&](std::size_t i) { limits[i] = variant(i).upTo(ceiling, speed, monitor); });
    std::vector<RiskProfile::Step> changes;
    for (std::size_t i = 0; i < limits.size(); ++i) {
        addChanges(changes, limits[i].unstable, ceiling, m_weights[i]);
    }
    return RiskProfile(std::move(changes));
}

std::vector<SpeedLimits> Ensemble::roughLimits(std::size_t index, const std::vector<double>& rpms, double ceiling,
                                               const Monitor& monitor) const
{
    // A variant's errors are small beside the spread, and average out.
    const Roughness roughness{std::clamp(m_spread / 5, 0.002, 0.05), std::clamp(0.7 * m_spread, 0.01, 0.25),
                              std::fmod(0.5 + static_cast<double>(index) * std::numbers::phi, 1)};
    return variant(index).method().roughlyAt(rpms, ceiling, roughness, monitor);
}

std::vector<RiskProfile> Ensemble::slicedProfiles(const std::vector<double>& rpms, double ceiling,
                                                  const Monitor& monitor) const
{
    std::vector<std::vector<RiskProfile::Step>> changes(rpms.size());
    std::mutex guard;
    parallelFor(size(), monitor, [&](std::size_t i) {
        const std::vector<SpeedLimits> limits = roughLimits(i, rpms, ceiling, monitor);
        const std::lock_guard lock(guard);
        for (std::size_t j = 0; j < rpms.size(); ++j) {
            addChanges(changes[j], limits[j].unstable, ceiling, m_weights[i]);
        }
    });
    std::vector<RiskProfile> result(rpms.size());
    parallelFor(rpms.size(), monitor.silent(), [&](std::size_t j) { result[j] = RiskProfile(std::move(changes[j])); });
    return result;
}

std::vector<RiskProfile> Ensemble::profiles(const std::vector<double>& rpms, double ceiling,
                                            const Monitor& monitor) const
{
    if (speedsShareCost(variant(0).loop())) {
        return slicedProfiles(rpms, ceiling, monitor);
    }
    // A variant answers several neighbouring speeds while it is in the processor's cache.
    const std::size_t block = 1 + rpms.size() / 48;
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
                addChanges(changes[j], variant(i).upTo(ceiling, {rpms[first + j]}, monitor).unstable, ceiling,
                           m_weights[i]);
            }
        }
        for (std::size_t j = 0; j < changes.size(); ++j) {
            result[first + j] = RiskProfile(std::move(changes[j]));
        }
    });
    return result;
}

double effectiveCount(const std::vector<double>& weights)
{
    const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
    return sum * sum / std::inner_product(weights.begin(), weights.end(), weights.begin(), 0.0);
}

} // namespace stillcut
