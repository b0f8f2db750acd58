#pragma once

#include "core/calibration/model_error.h"
#include "core/calibration/test_weights.h"

namespace stillcut {

/// How far the test cuts have moved one input.
struct InputShift {
    ScatteredInput input;
    double factor = 1; ///< Its new median over its nominal value.
    double spread = 0; ///< The spread that remains.
};

/// The chance of chatter. It comes from a low-discrepancy sample of a set-up's spreads, which its test cuts
/// weight and then correct for the model's own error. The same set-up always gives the same numbers. It is safe to
/// share between threads.
class RiskModel {
public:
    /// Learns from these test cuts, which must all be evidence for the set-up of `prior`.
    RiskModel(const PriorEnsemble& prior, const std::vector<TestCut>& tests, bool isEstimate, const Monitor& monitor);

    /// With `thresholds`, the chance is only as exact as is needed to compare it with each of them.
    [[nodiscard]] double probability(Cut cut, const Monitor& monitor = {},
                                     std::span<const double> thresholds = {}) const;
    /// Gives a profile for each speed, valid up to `ceiling`, as roughly as `Ensemble::profiles` does.
    [[nodiscard]] std::vector<RiskProfile> profiles(const std::vector<double>& rpms, double ceiling,
                                                    const Monitor& monitor = {}) const;
    /// The depths between which chatter begins at this speed for eight samples in ten, by the physics alone. An end
    /// that lies beyond `ceiling` is infinite.
    [[nodiscard]] Interval onset(SpindleSpeed speed, double ceiling, const Monitor& monitor = {}) const;

    /// Whether the spreads of the inputs cannot explain the test cuts.
    [[nodiscard]] bool isContradicted() const { return m_isContradicted; }
    /// A frequency that was heard in a test cut, and at which hardly any sample chatters.
    [[nodiscard]] std::optional<double> strangePitch() const { return m_strangePitch; }
    /// The inputs that the test cuts have moved or narrowed by more than chance would.
    [[nodiscard]] const std::vector<InputShift>& shifts() const { return m_shifts; }

    [[nodiscard]] const Ensemble& ensemble() const { return *m_ensemble; }
    /// This is null without test cuts.
    [[nodiscard]] const ModelError* error() const { return m_error.get(); }

    /// The samples that carry weight.
    [[nodiscard]] std::size_t size() const { return m_ensemble->size(); }
    /// A quicker and coarser model, of at most this many samples.
    [[nodiscard]] RiskModel thinned(std::size_t samples) const;

private:
    std::shared_ptr<const Ensemble> m_ensemble;
    std::shared_ptr<const ModelError> m_error;
    std::vector<InputShift> m_shifts;
    bool m_isContradicted = false;
    std::optional<double> m_strangePitch;
};

} // namespace stillcut
