#pragma once

// This header includes Eigen, which is slow to compile and private to the core, so no other header may include it.

#include "core/simulation/plant.h"

#include <Eigen/Core>

namespace stillcut {

/// A linear cut as ẋ = A x + B w with the signals y = C x, in a state whose square is twice its energy.
///
/// The first inputs are the surfaces, each of which is the signal of the same number one gap earlier. The others are
/// what a change of the speed adds to the forces. Each of those is its signal at present, times the change of a factor
/// from the value that A holds.
struct DelayEquation {
    /// A holds the process damping of `slowness` times the plant's own period.
    DelayEquation(const Plant& plant, double slowness, bool forceFollowsSpeed);

    Eigen::MatrixXd system;  ///< A
    Eigen::MatrixXd inputs;  ///< B
    Eigen::MatrixXd signals; ///< C
    /// For each surface, the share of a revolution after which it is met.
    std::vector<double> gaps;
    /// So many inputs after the surfaces follow the process damping, and the rest follow the force coefficient.
    Eigen::Index rubbings = 0;
};

} // namespace stillcut
