#pragma once

#include "core/simulation/nonlinear/cycle.h"

namespace stillcut {

enum class Swept {
    Width,
    Speed, ///< In rpm.
    Feed,
    FlankFactors, ///< The one along x, with the other in proportion.
    Ploughing,
};

[[nodiscard]] double valueOf(const NonlinearModel& model, Swept swept);
[[nodiscard]] NonlinearModel withValue(NonlinearModel model, Swept swept, double value);
/// A range round the model's own value that shows where chatter sets in.
[[nodiscard]] Interval usualRange(const NonlinearModel& model, Swept swept, const Monitor& monitor = {});

struct SweepPoint {
    double value = 0;
    CycleState state = CycleState::Unsettled;
    double amplitude = 0;
    std::optional<double> period;
    std::optional<Breakdown::Cause> breakdown;
};

/// The points of the way up and of the way down, each in the order in which they were visited.
struct Sweep {
    std::vector<SweepPoint> up;
    std::vector<SweepPoint> down;
};

/// Walks the values up and down at once, each cut going on from the one before, so that hysteresis shows. A steady cut
/// gets a slight kick, but the way down starts with a hard one. `show` receives the points so far, one call at a time.
[[nodiscard]] Sweep sweep(const NonlinearModel& model, Swept swept, const std::vector<double>& values,
                          const std::function<void(const Sweep&)>& show = {}, const Monitor& monitor = {});

struct CriticalWidths {
    std::optional<double> linear;
    /// The start of the unsafe zone, within 0.2 %, if there is one. From this width up to the linear critical one the
    /// steady cut is stable, yet a knock starts chatter that lasts.
    std::optional<double> unsafeFrom;
};

[[nodiscard]] CriticalWidths criticalWidths(const NonlinearModel& model, const Monitor& monitor = {});

} // namespace stillcut
