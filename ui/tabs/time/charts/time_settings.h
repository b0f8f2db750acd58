#pragma once

#include "core/simulation/time_run.h"
#include "ui/render/recipe.h"

namespace stillcut {

enum class TimeView { Response, Spectrum, Comparison, Convergence, Superposition, Sequential, SimpleDelay };

struct SignalKind {
    Signal signal;
    QString name;
    Table::Column column;
};

/// Returns the signals that a chart can show: displacement, acceleration, force and chip thickness.
[[nodiscard]] std::vector<SignalKind> signalKinds();

/// The choice of a time chart, and of the run behind it.
struct TimeSettings {
    TimeView view = TimeView::Response;
    TimeMethod method = TimeMethod::Rk4;
    /// A run with zero revolutions gets as many as it takes to see the vibration grow or die.
    RunOptions run{.revolutions = 0};
    double simpleDelay = 0.5; ///< The delay τ of the introductory equation, in seconds.

    [[nodiscard]] SignalKind kind() const;
    /// Returns these settings with the run that the study asks for. Only the response and its spectrum may start with
    /// a knock or leave the cut, because the other views explain the closed form of the feed-in.
    [[nodiscard]] TimeSettings following(const Study& study) const;
};

inline constexpr Interval simpleDelays{0.05, 3};

/// Draws the chart that the settings ask for, whatever the project's study says.
/// The recipe throws InputError if the project cannot be simulated.
[[nodiscard]] Recipe timeRecipe(const TimeSettings& settings);
/// Draws the same chart for the run that the project's study asks for.
[[nodiscard]] Recipe studiedTimeRecipe(const TimeSettings& settings);

} // namespace stillcut
