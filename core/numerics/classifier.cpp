#include "core/numerics/classifier.h"

#include "core/numerics/normal.h"

#include <Eigen/Cholesky>

#include <numeric>

namespace stillcut {

double Belief::chanceAbove() const
{
    return normalCdf(mean / std::sqrt(1 + variance));
}

BeliefUpdate updateOf(Belief belief, Sign sign)
{
    const double total = 1 + belief.variance;
    const double scale = std::sqrt(total);
    if (sign == Sign::Zero) {
        return {normalDensity(belief.mean / scale) / scale, -belief.mean / total, 1 / total};
    }
    const auto side = static_cast<double>(sign);
    const double z = std::max(side * belief.mean / scale, -30.0);
    const double likelihood = normalCdf(z);
    const double ratio = normalDensity(z) / likelihood;
    return {likelihood, side * ratio / scale, ratio * (z + ratio) / total};
}

GaussianProcessClassifier::GaussianProcessClassifier(const std::function<double(std::size_t, std::size_t)>& covariance,
                                                     const std::vector<double>& offsets, const std::vector<Sign>& signs)
{
    const auto count = static_cast<Eigen::Index>(signs.size());
    const Eigen::MatrixXd prior = Eigen::MatrixXd::NullaryExpr(count, count, [&](Eigen::Index i, Eigen::Index j) {
        return covariance(static_cast<std::size_t>(i), static_cast<std::size_t>(j));
    });
    // Expectation propagation replaces each sign by a normal factor. `pull` is that factor's precision times its mean.
    Eigen::VectorXd precision = Eigen::VectorXd::Zero(count);
    Eigen::VectorXd pull = Eigen::VectorXd::Zero(count);
    Eigen::MatrixXd posterior = prior;
    double ofFactors = 0;
    double change = 1;
    for (int sweep = 0; sweep < 50 && change > 1e-5; ++sweep) {
        change = ofFactors = 0;
        for (Eigen::Index i = 0; i < count; ++i) {
            const Eigen::VectorXd column = posterior.col(i);
            const double variance = 1 / (1 / column(i) - precision(i));
            const double mean = variance * (column.dot(pull) / column(i) - pull(i));
            const auto index = static_cast<std::size_t>(i);
            const BeliefUpdate update = updateOf({mean + offsets[index], variance}, signs[index]);
            const double kept = 1 - variance * update.narrowing;
            const double gained = update.narrowing / kept - precision(i);
            const double newPull = (update.shift + mean * update.narrowing) / kept;
            change = std::max({change, std::abs(gained), std::abs(newPull - pull(i))});
            precision(i) += gained;
            pull(i) = newPull;
            posterior.noalias() -= gained / (1 + gained * column(i)) * column * column.transpose();
            // The factor is scaled so that, against the belief without it, it has the sign's own likelihood.
            const double wider = 1 + variance * precision(i);
            ofFactors += std::log(std::max(update.likelihood, 1e-300)) + std::log(wider) / 2 -
                         (variance * newPull * newPull + 2 * mean * newPull - precision(i) * mean * mean) / (2 * wider);
        }
    }
    const Eigen::MatrixXd roots = precision.cwiseMax(0).cwiseSqrt().asDiagonal();
    const Eigen::LLT<Eigen::MatrixXd> factor(Eigen::MatrixXd::Identity(count, count) + roots * prior * roots);
    const Eigen::MatrixXd whitening = factor.matrixL().solve(roots);
    const Eigen::VectorXd weights = pull - whitening.transpose() * (whitening * (prior * pull));
    m_logEvidence = ofFactors + pull.dot(posterior * pull) / 2 - factor.matrixLLT().diagonal().array().log().sum();
    m_weights.assign(weights.begin(), weights.end());
    for (Eigen::Index i = 0; i < count; ++i) {
        for (Eigen::Index j = 0; j <= i; ++j) {
            m_whitening.push_back(whitening(i, j));
        }
    }
}

double GaussianProcessClassifier::meanAt(std::span<const double> covariances) const
{
    return std::inner_product(m_weights.begin(), m_weights.end(), covariances.begin(), 0.0);
}

std::vector<double> GaussianProcessClassifier::explained(std::span<const double> covariances) const
{
    std::vector<double> parts(m_weights.size());
    const double* row = m_whitening.data();
    for (std::size_t i = 0; i < parts.size(); row += ++i) {
        const auto length = static_cast<Eigen::Index>(i + 1);
        parts[i] = Eigen::Map<const Eigen::VectorXd>(row, length)
                       .dot(Eigen::Map<const Eigen::VectorXd>(covariances.data(), length));
    }
    return parts;
}

} // namespace stillcut
