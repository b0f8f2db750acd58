#pragma once

#include "core/stability/limits/limits.h"
#include "tests/support/projects.h"

namespace stillcut::testing {

/// A lathe for which the model is right, but whose inputs are off from those that its owner has entered, by their
/// spreads.
class SimulatedLathe {
public:
    SimulatedLathe(Uncertainty spread, Random& random);

    /// What the owner has entered. It has one mode, a range of speeds and an insert's depth.
    [[nodiscard]] const Project& entered() const { return m_entered; }
    [[nodiscard]] const Project& truth() const { return m_truth; }

    /// Makes the cut, and hears the frequency of any chatter to about 1 %.
    [[nodiscard]] TestCut tryCut(double rpm, double depth, Random& random) const;
    /// A cut at any allowed speed, from 0.5 to 3 times as deep as the entered model's robust limit.
    [[nodiscard]] TestCut tryAnyCut(Random& random) const;
    /// The highest product of speed and depth that is stable and allowed.
    [[nodiscard]] double bestRate() const;
    [[nodiscard]] double enteredRobustLimit() const { return m_robustLimit; }

private:
    Project m_entered;
    Project m_truth;
    RegenerativeLoop m_loop;
    LimitSolver m_solver;
    double m_robustLimit;
};

/// How well cuts at untried speeds are predicted, added up over lathes.
struct PredictionScore {
    double cuts = 0;
    double right = 0;
    double squaredError = 0;
    double nearestRight = 0; ///< By copying the outcome of the nearest test, in the logarithms of speed and depth.
    double untaughtSquaredError = 0;
    double calledSafe = 0; ///< The cuts with a chance of at most 5 %, and those of them that chatter.
    double wronglySafe = 0;
};

/// Teaches one lathe by `tests` random cuts, and adds the score of 40 others.
void scorePredictions(PredictionScore& score, Uncertainty spread, int tests, std::uint32_t seed);

/// A search for the best cut, until a stable one has 80 % of the best rate.
struct TestSearch {
    int cuts = 0;
    int chattering = 0;
    bool hasReached = false;
};
inline constexpr int mostSearchCuts = 20;

/// Makes each test that the program proposes, and ends when it proposes none.
TestSearch searchByProposals(Uncertainty spread, std::uint32_t seed);
/// Starts at the top speed and 80 % of the entered robust limit, and goes a fifth deeper after each stable cut. After
/// chatter it goes 5 % slower at a depth that would gain, and starts again lighter if nothing has been stable yet.
TestSearch searchByHand(Uncertainty spread, std::uint32_t seed);

} // namespace stillcut::testing
