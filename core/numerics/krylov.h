#pragma once

// Methods for a large linear map that is known only by what it does to a vector.
// This header includes Eigen, which is slow to compile and private to the core, so no other header may include it.

#include "core/numerics/constants.h"

#include <Eigen/Core>

#include <functional>
#include <span>

namespace stillcut {

using RealVector = Eigen::VectorXd;
using LinearMap = std::function<RealVector(const RealVector&)>;

// The integrators hand over their states as plain numbers, which keeps Eigen out of their headers.

[[nodiscard]] inline RealVector vectorOf(std::span<const double> entries)
{
    return Eigen::Map<const RealVector>(entries.data(), std::ssize(entries));
}

[[nodiscard]] inline std::span<const double> entriesOf(const RealVector& vector)
{
    return {vector.data(), static_cast<std::size_t>(vector.size())};
}

[[nodiscard]] inline std::span<double> entriesOf(RealVector& vector)
{
    return {vector.data(), static_cast<std::size_t>(vector.size())};
}

/// GMRES: the x that leaves the least residual of map(x) = `right`, after at most `budget` uses of the map.
/// It stops once the residual is `tolerance` times that of x = 0.
[[nodiscard]] RealVector gmres(const LinearMap& map, const RealVector& right, double tolerance, int budget);

struct RitzPair {
    Complex value;
    RealVector real; ///< The parts of its vector.
    RealVector imaginary;
    bool converged = false;
    double residual = infinity; ///< How far the map misses this pair, in the units of the value.
};

/// The eigenvalue of largest magnitude by Arnoldi's method, to a residual of `tolerance` times that magnitude.
[[nodiscard]] RitzPair arnoldiEigenpair(const LinearMap& map, const RealVector& start, double tolerance, int budget);

} // namespace stillcut
