#pragma once

#include "core/calibration/risk_profile.h"
#include "core/calibration/risk_samples.h"
#include "core/stability/limits/limits.h"

namespace stillcut {

/// One way that the set-up may really be.
class Variant {
public:
    explicit Variant(ProjectSample sample) : m_loop(sample.project), m_deviations(std::move(sample.deviations)) {}

    [[nodiscard]] const RegenerativeLoop& loop() const { return m_loop; }
    /// The logarithm of each scattered input over its nominal value, in the order of `ProjectSampler::inputs`.
    [[nodiscard]] const std::vector<double>& deviations() const { return m_deviations; }

    [[nodiscard]] const LimitMethod& method() const { return *m_method; }
    [[nodiscard]] SpeedLimits upTo(double ceiling, SpindleSpeed speed, const Monitor& monitor) const
    {
        return m_method->once(speed, ceiling, monitor);
    }
    [[nodiscard]] bool chatters(Cut cut, const Monitor& monitor) const { return m_method->chatters(cut, monitor); }

private:
    RegenerativeLoop m_loop;
    std::vector<double> m_deviations;
    std::unique_ptr<const LimitMethod> m_method = limitMethod(m_loop);
};

/// Weighted variants of a set-up, and the chance of chatter that they give. It is safe to share between threads.
class Ensemble {
public:
    /// Draws `count` variants of equal weight.
    Ensemble(const ProjectSampler& sampler, std::size_t count, const Monitor& monitor);

    [[nodiscard]] std::size_t size() const { return m_variants.size(); }
    [[nodiscard]] const Variant& variant(std::size_t index) const { return *m_variants[index]; }
    /// The weights add up to 1.
    [[nodiscard]] const std::vector<double>& weights() const { return m_weights; }

    /// The same variants with other weights, of which the largest is 1. Those that hardly count are left out.
    [[nodiscard]] Ensemble weighted(const std::vector<double>& weights) const;
    /// A quicker and coarser ensemble of at most `count` variants.
    [[nodiscard]] Ensemble thinned(std::size_t count) const;

    [[nodiscard]] double probability(Cut cut, const Monitor& monitor) const;
    [[nodiscard]] RiskProfile profile(SpindleSpeed speed, double ceiling, const Monitor& monitor) const;
    /// Gives a profile for each speed. This is quicker than asking speed by speed, but a sliced variant's boundaries
    /// may then be off by a tenth of the spread, either way.
    [[nodiscard]] std::vector<RiskProfile> profiles(const std::vector<double>& rpms, double ceiling,
                                                    const Monitor& monitor) const;
    /// The limits of one variant at each speed, as roughly as `profiles` takes them.
    [[nodiscard]] std::vector<SpeedLimits> roughLimits(std::size_t index, const std::vector<double>& rpms,
                                                       double ceiling, const Monitor& monitor) const;

private:
    explicit Ensemble(double spread) : m_spread(spread) {}

    void normalise();
    [[nodiscard]] std::vector<RiskProfile> slicedProfiles(const std::vector<double>& rpms, double ceiling,
                                                          const Monitor& monitor) const;

    std::vector<std::shared_ptr<const Variant>> m_variants;
    std::vector<double> m_weights;
    double m_spread = 0; ///< The spread of a limit that is in proportion to stiffness, damping and force.
};

/// How many samples of equal weight these are worth.
[[nodiscard]] double effectiveCount(const std::vector<double>& weights);

} // namespace stillcut
