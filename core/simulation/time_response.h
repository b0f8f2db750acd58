#pragma once

#include "core/numerics/monitor.h"
#include "core/numerics/spectrum.h"
#include "core/simulation/integrator.h"

namespace stillcut {

inline constexpr std::size_t mostSamples = 1'000'000;
inline constexpr double mostStepsPerRevolution = 4e6;
inline constexpr double mostSteps = 1e9;
/// A run ends when the tool has moved this many metres.
inline constexpr double divergedBeyond = 1;

using Signal = double TimeSample::*;

struct RunOptions {
    std::size_t revolutions = 20;
    Start start = Start::FeedIn;
    bool mayLeaveCut = false;
    std::size_t cutter = 0;
    /// The signal whose peaks survive when a long run is thinned, and whose spectrum is taken.
    Signal signal = &TimeSample::displacement;
    /// With 40 steps to a wave, RK4 adds less than a millionth to the damping ratio.
    double stepsPerWave = 40;

    bool operator==(const RunOptions&) const = default;
};

enum class Ending {
    Complete,
    Diverged,
    LostDigits, ///< Rounding in the closed form's sum would have shown.
    TooLong,    ///< The closed form would be too slow: its cost grows with the square of the revolutions.
};

struct TimeResponse {
    /// The samples are in order of time, and never more than `mostSamples`.
    std::vector<TimeSample> samples;
    double step = 0;
    Ending ending = Ending::Complete;
    /// Whether the samples are only the lowest and the highest of the signal in each stretch of a few steps.
    bool thinned = false;
    bool leftCut = false;
};

/// The run by RK4. The caller keeps it within `mostStepsPerRevolution` and `mostSteps`.
[[nodiscard]] TimeResponse simulate(const Plant& plant, const RunOptions& options, const Monitor& monitor = {});

/// The run by RK4 at the given times, which must not fall. Those after the end of a diverging run are left out.
[[nodiscard]] TimeResponse simulateAt(const Plant& plant, const RunOptions& options, const std::vector<double>& times,
                                      const Monitor& monitor = {});

/// The spectrum of the run after its first revolution, or of its last quarter of a million steps.
[[nodiscard]] Spectrum simulateSpectrum(const Plant& plant, const RunOptions& options, const Monitor& monitor = {});

} // namespace stillcut
