#pragma once

#include <functional>
#include <span>
#include <vector>

namespace stillcut {

/// A normal belief about a hidden value.
struct Belief {
    double mean = 0;
    double variance = 0;

    /// The chance that the value, with unit noise added, is above zero.
    [[nodiscard]] double chanceAbove() const;
};

/// What is seen of a hidden value with unit noise: that it is below zero, at zero, or above.
enum class Sign { Below = -1, Zero = 0, Above = 1 };

/// How a sign changes a belief. Any value whose covariance with the observed one is c gains c · `shift` in its mean,
/// and loses c² · `narrowing` of its variance.
struct BeliefUpdate {
    double likelihood = 0;
    double shift = 0;
    double narrowing = 0;
};

[[nodiscard]] BeliefUpdate updateOf(Belief belief, Sign sign);

/// A Gaussian process that is observed through signs, solved by expectation propagation (Rasmussen and Williams,
/// "Gaussian Processes for Machine Learning", 2006, section 3.6).
class GaussianProcessClassifier {
public:
    /// The process has a mean of zero, and at each observation `offsets` is added to it before its sign is seen.
    GaussianProcessClassifier(const std::function<double(std::size_t, std::size_t)>& covariance,
                              const std::vector<double>& offsets, const std::vector<Sign>& signs);

    /// The logarithm of the chance of the signs, before any of them was seen.
    [[nodiscard]] double logEvidence() const { return m_logEvidence; }

    /// The mean of the process at a place that has these covariances with the observations.
    [[nodiscard]] double meanAt(std::span<const double> covariances) const;
    /// The observations lower the covariance of two places by the dot product of their two vectors.
    [[nodiscard]] std::vector<double> explained(std::span<const double> covariances) const;

private:
    std::vector<double> m_weights;
    std::vector<double> m_whitening; ///< A lower triangular matrix, row by row.
    double m_logEvidence = 0;
};

} // namespace stillcut
