#include "core/calibration/ensemble.h"

#include "core/numerics/parallel.h"

#include <mutex>
#include <numbers>
#include <numeric>

namespace stillcut {
namespace {

/// The variants that are asked first. If none of so many chatters, the chance is taken to be under 14 %.
constexpr std::size_t firstAsked = 48;
/// A comparison is settled once a share like the one found would have a chance of less than e to the minus this if the
/// whole ensemble lay on the other side. That is Chernoff's bound for random samples, and ours are more even than
/// those.
constexpr double settledEvidence = 7;
/// Most comparisons are settled by so many variants, so these keep what their cuts share. Fresh memory is slow
/// too, so they begin to only after a few cuts.
constexpr std::size_t manyCuts = 12;
constexpr std::size_t oftenAsked = 250;
constexpr std::size_t mostTallies = 4096;

bool isSettled(double share, std::size_t asked, std::size_t all, double threshold)
{
    const auto term = [](double p, double q) { return p > 0 ? p * std::log(p / q) : 0; };
    const double divergence = term(share, threshold) + term(1 - share, 1 - threshold);
    return static_cast<double>(asked) * divergence >
           settledEvidence * static_cast<double>(all - asked) / static_cast<double>(all);
}

} // namespace

Ensemble::Ensemble(Sampler sampler, std::size_t count)
    : m_pool(std::make_shared<const Pool>(Pool{std::move(sampler), std::vector<Lazy<Variant>>(count)})),
      m_indices(count), m_weights(count, 1)
{
    std::iota(m_indices.begin(), m_indices.end(), std::size_t{0});
    normalise();
}

const Variant& Ensemble::variant(std::size_t index) const
{
    return m_pool->variants[m_indices[index]].get([&] { return Variant(sampler().at(m_indices[index])); });
}

bool Ensemble::isEven() const
{
    return std::ranges::adjacent_find(m_weights, std::not_equal_to()) == m_weights.end();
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
    Ensemble kept(m_pool, true);
    for (std::size_t i = 0; i < size(); ++i) {
        if (weights[i] > 1e-4) {
            kept.m_indices.push_back(m_indices[i]);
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
    Ensemble few(m_pool, m_isWeighted);
    // The start of a low-discrepancy sequence is one too. Uneven weights are drawn from at even steps instead.
    const bool takesStart = isEven();
    double due = 0.5;
    for (std::size_t i = 0; i < (takesStart ? count : size()); ++i) {
        due += takesStart ? 1 : m_weights[i] * static_cast<double>(count);
        if (const double draws = std::floor(due); draws > 0) {
            few.m_indices.push_back(m_indices[i]);
            few.m_weights.push_back(draws);
            due -= draws;
        }
    }
    few.normalise();
    return few;
}

double Ensemble::probability(Cut cut, const Monitor& monitor, std::span<const double> thresholds) const
{
    const std::pair key(cut.speed.rpm, cut.depth);
    std::unique_lock lock(m_tallies->guard);
    Tally tally = cut.depth > 0 ? m_tallies->byCut[key] : Tally{size()};
    const bool isAskedAgain = m_tallies->byCut.size() > manyCuts;
    lock.unlock();
    const Monitor quiet = monitor.silent();
    const auto share = [&] { return tally.weight * static_cast<double>(size()) / static_cast<double>(tally.asked); };
    const auto settles = [&](double threshold) { return isSettled(share(), tally.asked, size(), threshold); };
    const bool mayStop = !thresholds.empty() && isEven();
    while (tally.asked < size() && !(mayStop && tally.asked > 0 && std::ranges::all_of(thresholds, settles))) {
        std::vector<double> shares(
            std::min(size() - tally.asked, mayStop ? std::max(firstAsked, tally.asked / 2) : size()));
        parallelFor(shares.size(), quiet, [&](std::size_t i) {
            const std::size_t index = tally.asked + i;
            const auto question = m_indices[index] < oftenAsked && isAskedAgain ? &LimitMethod::chattersAmongMany
                                                                                : &LimitMethod::chatters;
            shares[i] = (variant(index).method().*question)(cut, quiet) ? m_weights[index] : 0;
        });
        tally = {tally.asked + shares.size(), std::accumulate(shares.begin(), shares.end(), tally.weight)};
    }
    lock.lock();
    if (m_tallies->byCut.size() > mostTallies) {
        m_tallies->byCut.clear();
    }
    m_tallies->byCut[key] = tally;
    return share() > 1 - 1e-12 ? 1 : share();
}

std::vector<SpeedLimits> Ensemble::roughLimits(std::size_t index, const std::vector<double>& rpms, double ceiling,
                                               bool forTests, const Monitor& monitor) const
{
    // A variant's errors average out, but they blur the chance by the square of their share of the spread. That is at
    // most a tenth of a per cent. Test cuts narrow the spread, so they need finer cells.
    const Uncertainty inputs = sampler().spread();
    const double spread = std::hypot(inputs.stiffness, inputs.damping, inputs.coefficient);
    // Unless the force changes with it, another speed is the same as another process damping.
    const Dynamics& dynamics = variant(index).loop().dynamics();
    const bool isFine = m_isWeighted || forTests;
    const double speeds = std::max(std::clamp(0.7 * spread, 0.01, 0.25),
                                   isFine || dynamics.law.speedExponent != 0 ? 0 : 0.7 * dynamics.processDampingSpread);
    const auto offset = [=](double step) { return std::fmod(0.5 + static_cast<double>(index) * step, 1); };
    const Roughness roughness{std::clamp(spread / (isFine ? 7 : 3), 0.002, 0.2), speeds, offset(std::numbers::sqrt2),
                              offset(std::numbers::phi)};
    return variant(index).method().roughlyAt(rpms, ceiling, roughness, monitor);
}

std::vector<RiskProfile> Ensemble::slicedProfiles(const std::vector<double>& rpms, double ceiling,
                                                  const Monitor& monitor) const
{
    std::vector<std::vector<RiskProfile::Step>> changes(rpms.size());
    std::mutex guard;
    parallelFor(size(), monitor, [&](std::size_t i) {
        const std::vector<SpeedLimits> limits = roughLimits(i, rpms, ceiling, false, monitor);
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
