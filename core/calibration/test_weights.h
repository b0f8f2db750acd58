#pragma once

#include "core/calibration/ensemble.h"
#include "core/model/test_cut.h"

#include <map>

namespace stillcut {

/// The distance of a depth from the nearest boundary, in logarithms. It is positive if the depth chatters.
[[nodiscard]] double excessOf(const SpeedLimits& limits, double depth);

/// How well that excess explains an outcome, from 0 to 1.
[[nodiscard]] double likelihoodOf(Outcome outcome, double excess);

/// What the test cuts say of each variant of a set-up.
struct TestWeights {
    std::vector<double> weights; ///< The largest is 1.
    /// For each test cut, its chance of chatter by the variants as all the other cuts weight them.
    std::vector<double> chancesFromOthers;
    /// Whether there is a cut, or a frequency heard in one, that hardly any variant explains.
    bool leavesUnexplained = false;
    std::optional<double> strangePitch; ///< The last such frequency.
};

/// Equally likely variants of a set-up, which keep what they have predicted for each test cut. A further cut therefore
/// costs only its own solutions. It is safe to share between threads.
class PriorEnsemble {
public:
    PriorEnsemble(const Dynamics& nominal, FrequencyShift shift, std::size_t count, const Monitor& monitor);

    [[nodiscard]] const Ensemble& ensemble() const { return m_ensemble; }
    [[nodiscard]] const std::vector<ScatteredInput>& inputs() const { return m_ensemble.sampler().inputs(); }

    [[nodiscard]] TestWeights weigh(const std::vector<TestCut>& tests, const Monitor& monitor) const;

private:
    struct Prediction {
        float excess = 0;
        float frequency = 0; ///< That of the chatter which begins first, or zero if none does.
    };
    using Predictions = std::shared_ptr<const std::vector<Prediction>>;
    struct Kept {
        std::mutex guard;
        std::map<std::tuple<double, double, bool>, Predictions> predictions;
    };

    [[nodiscard]] Predictions predict(const TestCut& test, const Monitor& monitor) const;

    Dynamics m_nominal;
    Ensemble m_ensemble;
    std::shared_ptr<Kept> m_kept = std::make_shared<Kept>();
};

} // namespace stillcut
