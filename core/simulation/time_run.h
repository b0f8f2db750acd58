#pragma once

// How long a time response runs, which method computes it, and what can be read from its samples.

#include "core/simulation/growth.h"
#include "core/simulation/time_response.h"

namespace stillcut {

enum class TimeMethod { Rk4, Analytic };

/// Returns the options with a cutter that the plant has, and with a length if they have no revolutions.
///
/// That length lets the vibration change twentyfold, as far as such a run is quick to compute and its revolutions can
/// be told apart in a chart.
[[nodiscard]] RunOptions settledRun(const Plant& plant, RunOptions run, const std::optional<Growth>& growth);

/// Tells whether the closed form can give this run. The plant must have one, and the run must be a feed-in during which
/// the tool stays in the cut.
[[nodiscard]] bool closedFormGives(const Plant& plant, const RunOptions& run);

/// Computes the run by the method asked for, or by RK4 where the closed form cannot give it.
/// If `times` is not empty, the response holds those times alone. They must not fall.
[[nodiscard]] TimeResponse responseBy(TimeMethod method, const Plant& plant, const RunOptions& run,
                                      const std::vector<double>& times = {}, const Monitor& monitor = {});

/// How a run ends. A swing is half the peak-to-peak of a signal.
struct FinalSwing {
    double displacement = 0; ///< The swing of the displacement in the last revolution.
    /// Whether the acceleration swings less in the last revolution than in the first two.
    bool belowStart = false;
};

/// Returns how the run ends, or nothing if its samples are too sparse to tell. `period` is that of a revolution.
[[nodiscard]] std::optional<FinalSwing> finalSwingOf(const TimeResponse& response, double period,
                                                     const Monitor& monitor = {});

/// Returns the highest peak of a run's spectrum above a third of the lowest natural frequency.
/// Below that, the spectrum holds only the creep towards the steady deflection.
[[nodiscard]] std::optional<Evaluation> vibrationPeak(const Spectrum& spectrum, const Plant& plant);

} // namespace stillcut
