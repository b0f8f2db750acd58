#pragma once

#include "core/calibration/risk_profile.h"
#include "core/calibration/risk_samples.h"
#include "core/stability/limits/limits.h"

#include <map>
#include <mutex>
#include <span>

namespace stillcut {

/// One way that the set-up may really be.
class Variant {
public:
    explicit Variant(Sample sample) : m_loop(std::move(sample.dynamics)), m_deviations(std::move(sample.deviations)) {}

    [[nodiscard]] const RegenerativeLoop& loop() const { return m_loop; }
    /// The logarithm of each scattered input over its nominal value, in the order of `Sampler::inputs`.
    [[nodiscard]] const std::vector<double>& deviations() const { return m_deviations; }

    [[nodiscard]] const LimitMethod& method() const { return *m_method; }
    [[nodiscard]] SpeedLimits upTo(double ceiling, SpindleSpeed speed, const Monitor& monitor) const
    {
        return m_method->once(speed, ceiling, ceiling, monitor);
    }

private:
    RegenerativeLoop m_loop;
    std::vector<double> m_deviations;
    std::unique_ptr<const LimitMethod> m_method = limitMethod(m_loop);
};

/// Weighted variants of a set-up, and the chance of chatter that they give. It is safe to share between threads.
class Ensemble {
public:
    /// Has `count` variants of equal weight, each of which is drawn when it is first needed.
    Ensemble(Sampler sampler, std::size_t count);

    [[nodiscard]] std::size_t size() const { return m_indices.size(); }
    [[nodiscard]] const Variant& variant(std::size_t index) const;
    [[nodiscard]] const Sampler& sampler() const { return m_pool->sampler; }
    /// The weights add up to 1.
    [[nodiscard]] const std::vector<double>& weights() const { return m_weights; }

    /// The same variants with other weights, of which the largest is 1. Those that hardly count are left out.
    [[nodiscard]] Ensemble weighted(const std::vector<double>& weights) const;
    /// A quicker and coarser ensemble of at most `count` variants.
    [[nodiscard]] Ensemble thinned(std::size_t count) const;

    /// The chance of chatter. If it only has to be compared with some `thresholds`, variants of equal weight are asked
    /// just until the rest could hardly carry it across one of them. A later question about the cut goes on from there.
    [[nodiscard]] double probability(Cut cut, const Monitor& monitor, std::span<const double> thresholds = {}) const;
    /// Gives a profile for each speed. A sliced variant's boundaries may then be off by a sixth of the spread, either
    /// way.
    [[nodiscard]] std::vector<RiskProfile> profiles(const std::vector<double>& rpms, double ceiling,
                                                    const Monitor& monitor) const;
    /// The limits of one variant at each speed, as roughly as `profiles` takes them, or as finely as test cuts need.
    [[nodiscard]] std::vector<SpeedLimits> roughLimits(std::size_t index, const std::vector<double>& rpms,
                                                       double ceiling, bool forTests, const Monitor& monitor) const;

private:
    struct Pool {
        Sampler sampler;
        std::vector<Lazy<Variant>> variants;
    };
    /// How many variants have been asked about a cut, and the weight of those that chatter.
    struct Tally {
        std::size_t asked = 0;
        double weight = 0;
    };
    struct Tallies {
        std::mutex guard;
        std::map<std::pair<double, double>, Tally> byCut;
    };

    Ensemble(std::shared_ptr<const Pool> pool, bool isWeighted) : m_pool(std::move(pool)), m_isWeighted(isWeighted) {}

    void normalise();
    [[nodiscard]] bool isEven() const;
    [[nodiscard]] std::vector<RiskProfile> slicedProfiles(const std::vector<double>& rpms, double ceiling,
                                                          const Monitor& monitor) const;

    std::shared_ptr<const Pool> m_pool;
    bool m_isWeighted = false; ///< Whether test cuts have chosen the variants.
    std::vector<std::size_t> m_indices;
    std::vector<double> m_weights;
    std::shared_ptr<Tallies> m_tallies = std::make_shared<Tallies>();
};

/// How many samples of equal weight these are worth.
[[nodiscard]] double effectiveCount(const std::vector<double>& weights);

} // namespace stillcut
