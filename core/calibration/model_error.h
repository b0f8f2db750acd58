#pragma once

#include "core/calibration/risk_profile.h"
#include "core/model/test_cut.h"
#include "core/numerics/classifier.h"

#include <array>

namespace stillcut {

/// What the test cuts say of the model's own error, which turns the physical chance of chatter into the learnt one.
///
/// It weighs three accounts by how well each predicts the cuts. In the first the physics is right. In the other two,
/// the cut chatters where a hidden value is above zero. That value is the sum of the physical chance on the probit
/// scale, a rise with the depth, and a Gaussian process over the logarithms of speed and depth. The process is small
/// in the second account, and in the third it is large and the physics hardly counts.
class ModelError {
public:
    static constexpr std::size_t processes = 2;

    /// The processes learn from `studied`, which is some or all of `tests`. `physical` is the chance of chatter of each
    /// studied cut, as predicted from the others.
    ModelError(std::vector<TestCut> tests, const std::vector<TestCut>& studied, const std::vector<double>& physical,
               bool isEstimate);

    /// The chance that the physics is right, but for the spreads of its inputs.
    [[nodiscard]] double trust() const { return m_trust; }

    [[nodiscard]] double chance(Cut cut, double physical) const;
    /// The learnt profile at a speed, up to `ceiling`. It agrees with `chance` at every depth.
    [[nodiscard]] RiskProfile corrected(const RiskProfile& physical, SpindleSpeed speed, double ceiling) const;

    /// The depths that a test cut within these speeds has shown to chatter. They reach from its own depth half way to
    /// the next stable test, and have no end if none lies above it.
    [[nodiscard]] std::vector<Interval> shownToChatter(Interval rpm) const;

    /// What is believed of the processes at one cut.
    struct Place {
        Cut cut;
        std::array<Belief, processes> beliefs; ///< These include the rise with the depth, but not the physics.
        std::array<std::vector<double>, processes> explained;
    };
    [[nodiscard]] Place placeOf(Cut cut) const;

    /// A trial that has not been made, with one of its outcomes.
    struct Supposition {
        const Place* trial = nullptr;
        double likelihood = 0;
        double trust = 0;
        std::array<double, processes> weights{};
        std::array<BeliefUpdate, processes> updates;
    };
    [[nodiscard]] Supposition suppose(const Place& trial, double physical, bool chatters) const;
    /// The chance at `place` if the supposition came true, given the physical chance that it would then have.
    [[nodiscard]] double chanceIf(const Supposition& supposed, const Place& place, double physical) const;

private:
    using Beliefs = std::array<Belief, processes>;
    struct Floor {
        Interval depths;
        double chance = 0;
    };

    [[nodiscard]] std::vector<Floor> floorsAt(Interval rpm) const;
    [[nodiscard]] Beliefs beliefsAtNode(SpindleSpeed speed, long node) const;
    [[nodiscard]] double blend(const Beliefs& beliefs, double physical) const;
    [[nodiscard]] double riseAt(double depth) const;

    std::vector<TestCut> m_tests;
    std::vector<Cut> m_observed;
    double m_usualDepth = 0; ///< The geometric mean of their depths, from which the rise is counted.
    std::vector<GaussianProcessClassifier> m_classifiers;
    double m_trust = 1;
    std::array<double, processes> m_weights{};
};

} // namespace stillcut
