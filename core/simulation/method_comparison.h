#pragma once

// The error of RK4. Its reference is the closed form or, where that cannot give the run, RK4 with a far shorter step.
// The caller keeps each run, that of the reference included, within `mostStepsPerRevolution` and `mostSteps`.

#include "core/simulation/time_response.h"

namespace stillcut {

/// The steps per wave with which RK4 stands in for the closed form.
inline constexpr int referenceStepsPerWave = 640;

/// Returns how many of the run's revolutions are compared. A long run is cut short, to keep the comparison quick.
[[nodiscard]] std::size_t comparedRevolutions(const Plant& plant, const RunOptions& run);

/// One run of RK4, sampled at the times of the reference.
struct StepTrial {
    int stepsPerWave = 0;
    TimeResponse response;
    /// The run's signal less that of the reference, for each sample that both have.
    std::vector<double> differences;
    double largestDifference = 0;
};

struct MethodComparison {
    TimeResponse reference;
    std::vector<StepTrial> trials;
};

/// Compares the run's signal with the reference, once for each number of steps per wave.
[[nodiscard]] MethodComparison compareMethods(const Plant& plant, const RunOptions& run,
                                              const std::vector<int>& stepsPerWave, const Monitor& monitor = {});

struct Convergence {
    TimeResponse reference;
    /// The largest difference against the step in seconds. It is kept above zero, so that it has a logarithm.
    std::vector<Evaluation> errors;
    /// The power of the step by which the error falls, between the middle step and the shortest.
    double order = 0;
};

/// Finds how the error falls with the step. `stepsPerWave` needs at least two entries, in falling order.
[[nodiscard]] Convergence convergenceOf(const Plant& plant, const RunOptions& run, const std::vector<int>& stepsPerWave,
                                        const Monitor& monitor = {});

} // namespace stillcut
