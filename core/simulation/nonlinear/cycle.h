#pragma once

#include "core/numerics/monitor.h"
#include "core/simulation/nonlinear/poincare_section.h"

namespace stillcut {

enum class CycleMethod { Direct, Shooting };

enum class CycleState {
    Steady,
    LimitCycle,
    Aperiodic,
    Unsettled, ///< Still changing when the run reached its limit.
};

struct CycleOptions {
    CycleMethod method = CycleMethod::Direct;
    /// The run ends as unsettled after this many steps of the way, or after twenty times as many RK4 steps. Its shots
    /// may take as many RK4 steps again, all together.
    double mostSteps = 1e7;
    /// Receives x against the way: every few steps at first, and in a long run its extremes alone.
    std::function<void(double way, double x)> record;
};

/// The motion into which a nonlinear cut settles.
struct Cycle {
    Cutting last;
    CycleState state = CycleState::Unsettled;
    double amplitude = 0;         ///< Half the peak-to-peak of x.
    std::optional<double> period; ///< The least period, if the motion is a limit cycle.
    bool leavesCut = false;
    double revolutions = 0; ///< The revolutions that were integrated in all.
    /// Only if shooting found the orbit. Where it was asked for and failed, the rest comes from direct integration.
    std::optional<double> multiplier;
};

/// Follows a cut from its start until it has settled. Throws Breakdown.
///
/// Shooting is tried now and then along the way, and an orbit is taken only if it is stable and lies close ahead,
/// so that both methods arrive at the same one where several exist.
[[nodiscard]] Cycle findCycle(Cutting start, const CycleOptions& options, const Monitor& monitor = {});

[[nodiscard]] inline Cutting kicked(const NonlinearModel& model, double kick)
{
    return {model, Cutting::stepFor(model), kick};
}

inline constexpr std::size_t mostCutSamples = 2'000'000;

/// Continues a cut for so many seconds, or until it has mostCutSamples. The step is the model's own, which divides a
/// revolution.
[[nodiscard]] std::vector<CutSample> samplesAfter(const Cutting& last, double seconds, const Monitor& monitor = {});

} // namespace stillcut
