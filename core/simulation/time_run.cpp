#include "core/simulation/time_run.h"

#include "core/simulation/superposition.h"

#include <algorithm>

namespace stillcut {
namespace {

/// Returns half the peak-to-peak of a signal between two times.
double swingWithin(const TimeResponse& response, Signal signal, Interval times)
{
    Interval values{infinity, -infinity};
    for (const TimeSample& sample : response.samples) {
        if (times.contains(sample.time)) {
            values = {std::min(values.low, sample.*signal), std::max(values.high, sample.*signal)};
        }
    }
    return std::max(0.0, values.width() / 2);
}

} // namespace

RunOptions settledRun(const Plant& plant, RunOptions run, const std::optional<Growth>& growth)
{
    if (run.revolutions == 0) {
        const double needed = growth ? 2 + 3 / std::abs(std::log(growth->perRevolution)) : 0;
        const double affordable = 4e5 / plant.stepsPerRevolution(RunOptions().stepsPerWave);
        run.revolutions = static_cast<std::size_t>(std::max(2.0, std::min(std::clamp(needed, 8.0, 60.0), affordable)));
    }
    run.cutter = std::min(run.cutter, plant.cutters() - 1);
    return run;
}

bool closedFormGives(const Plant& plant, const RunOptions& run)
{
    return !obstacleToClosedForm(plant) && run.start == Start::FeedIn && !run.mayLeaveCut;
}

TimeResponse responseBy(TimeMethod method, const Plant& plant, const RunOptions& run, const std::vector<double>& times,
                        const Monitor& monitor)
{
    monitor.check();
    if (method == TimeMethod::Rk4 || !closedFormGives(plant, run)) {
        return times.empty() ? simulate(plant, run, monitor) : simulateAt(plant, run, times, monitor);
    }
    const SequentialResponses responses = sequentialResponsesOf(plant);
    return times.empty() ? superpose(responses, plant, run, monitor) : superposeAt(responses, plant, times, monitor);
}

std::optional<FinalSwing> finalSwingOf(const TimeResponse& response, double period, const Monitor& monitor)
{
    monitor.check();
    if (response.samples.size() < 2) {
        return std::nullopt;
    }
    const double end = response.samples.back().time;
    if (static_cast<double>(response.samples.size()) * response.step <= end / 1000) {
        return std::nullopt;
    }
    const Interval lastTurn{end - period, end};
    return FinalSwing{swingWithin(response, &TimeSample::displacement, lastTurn),
                      swingWithin(response, &TimeSample::acceleration, lastTurn) <
                          swingWithin(response, &TimeSample::acceleration, {0, 2 * period})};
}

std::optional<Evaluation> vibrationPeak(const Spectrum& spectrum, const Plant& plant)
{
    double lowest = infinity;
    for (const Resonance& mode : plant.resonances) {
        lowest = std::min(lowest, std::sqrt(mode.stiffness / mode.mass) / twoPi / 3);
    }
    return spectrum.peak(lowest);
}

} // namespace stillcut
