#pragma once

#include "core/simulation/time_response.h"
#include "ui/render/recipe.h"

namespace stillcut {

enum class TimeView { Response, Spectrum, Comparison, Convergence, Superposition, Sequential, SimpleDelay };
enum class TimeMethod { Rk4, Analytic };

struct SignalKind {
    Signal signal;
    QString name;
    Table::Column column;
};

/// Displacement, acceleration, force and chip thickness.
[[nodiscard]] std::vector<SignalKind> signalKinds();

struct TimeSettings {
    TimeView view = TimeView::Response;
    TimeMethod method = TimeMethod::Rk4;
    /// With no revolutions, there are as many as it takes to see the vibration grow or die.
    RunOptions run{.revolutions = 0};
    double simpleDelay = 0.5; ///< τ of the introductory equation, in seconds.

    [[nodiscard]] SignalKind kind() const;
};

inline constexpr Interval simpleDelays{0.05, 3};

/// The chart that the settings ask for. Throws InputError if the project cannot be simulated.
[[nodiscard]] Recipe timeRecipe(const TimeSettings& settings);

} // namespace stillcut
