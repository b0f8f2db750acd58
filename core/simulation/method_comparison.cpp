#include "core/simulation/method_comparison.h"

#include "core/simulation/time_run.h"

#include <algorithm>

namespace stillcut {
namespace {

/// Runs RK4 with this many steps per wave, and samples it at the times of another response.
TimeResponse integratedAlong(const TimeResponse& other, const Plant& plant, RunOptions run, int stepsPerWave,
                             const Monitor& monitor)
{
    monitor.check();
    std::vector<double> times(other.samples.size());
    std::ranges::transform(other.samples, times.begin(), [](const TimeSample& sample) { return sample.time; });
    run.stepsPerWave = stepsPerWave;
    return simulateAt(plant, run, times, monitor);
}

TimeResponse referenceFor(const Plant& plant, RunOptions run, const Monitor& monitor)
{
    run.revolutions = comparedRevolutions(plant, run);
    run.stepsPerWave = 24;
    TimeResponse reference = responseBy(TimeMethod::Analytic, plant, run, {}, monitor);
    if (!closedFormGives(plant, run)) {
        reference.samples = integratedAlong(reference, plant, run, referenceStepsPerWave, monitor).samples;
    }
    return reference;
}

StepTrial trialAgainst(const TimeResponse& reference, const Plant& plant, const RunOptions& run, int stepsPerWave,
                       const Monitor& monitor)
{
    StepTrial trial{stepsPerWave, integratedAlong(reference, plant, run, stepsPerWave, monitor)};
    for (std::size_t i = 0; i < trial.response.samples.size(); ++i) {
        trial.differences.push_back(trial.response.samples[i].*run.signal - reference.samples[i].*run.signal);
        trial.largestDifference = std::max(trial.largestDifference, std::abs(trial.differences.back()));
    }
    return trial;
}

} // namespace

std::size_t comparedRevolutions(const Plant& plant, const RunOptions& run)
{
    const double affordable = 2e5 / plant.stepsPerRevolution(run.stepsPerWave);
    return std::min(run.revolutions, std::max<std::size_t>(1, static_cast<std::size_t>(affordable)));
}

MethodComparison compareMethods(const Plant& plant, const RunOptions& run, const std::vector<int>& stepsPerWave,
                                const Monitor& monitor)
{
    MethodComparison comparison{referenceFor(plant, run, monitor)};
    for (const int steps : stepsPerWave) {
        comparison.trials.push_back(trialAgainst(comparison.reference, plant, run, steps, monitor));
    }
    return comparison;
}

Convergence convergenceOf(const Plant& plant, const RunOptions& run, const std::vector<int>& stepsPerWave,
                          const Monitor& monitor)
{
    Convergence convergence{referenceFor(plant, run, monitor)};
    for (const int steps : stepsPerWave) {
        const StepTrial trial = trialAgainst(convergence.reference, plant, run, steps, monitor);
        convergence.errors.push_back({trial.response.step, std::max(trial.largestDifference, 1e-30)});
    }
    const Evaluation fine = convergence.errors.front();
    const Evaluation middle = convergence.errors[convergence.errors.size() / 2];
    convergence.order = std::log(middle.value / fine.value) / std::log(middle.x / fine.x);
    return convergence;
}

} // namespace stillcut
