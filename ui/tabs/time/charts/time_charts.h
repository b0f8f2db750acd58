#pragma once

#include "core/assessment/assessment.h"
#include "ui/tabs/time/charts/time_settings.h"

namespace stillcut {

/// What the charts of one simulation share. A job must not outlive its request or its monitor.
struct TimeJob {
    /// Throws InputError if the project cannot be simulated.
    TimeJob(const ChartRequest& asked, TimeSettings chosen, const Monitor& watcher);

    const ChartRequest& request;
    const Monitor& monitor;
    TimeSettings settings; ///< These settings always have a number of revolutions.
    Plant plant;
    std::shared_ptr<const ChatterMap> map;
    bool modelIsStable;
    std::optional<Growth> growth;

    /// The run that the settings ask for. The monitor's cache keeps the latest.
    [[nodiscard]] std::shared_ptr<const TimeResponse> response() const;
    /// Says why the closed form cannot give the run that the settings ask for. The text is empty if it can.
    [[nodiscard]] QString obstacle() const;
    /// Says whether the vibration grows, and whatever else the reader of this response should know.
    [[nodiscard]] QString describe(const TimeResponse& response) const;

    /// Returns the chosen signal of the response as a series in the given style.
    [[nodiscard]] Series curveOf(const TimeResponse& response, Series style) const;
    /// Returns a titled chart against time, with the revolutions on its top axis and marked in each of the panels.
    [[nodiscard]] Chart chartOverTime(const QString& title, double seconds, std::vector<Plot> panels) const;
};

[[nodiscard]] Table timeTable(const TimeResponse& response);

[[nodiscard]] Chart timeResponseChart(const TimeJob& job);
[[nodiscard]] Chart spectrumChart(const TimeJob& job);
/// Draws the closed form and RK4 together, and their difference for three lengths of the step.
[[nodiscard]] Chart comparisonChart(const TimeJob& job);
/// Draws the largest error of RK4 against its step.
[[nodiscard]] Chart convergenceChart(const TimeJob& job);
/// Draws each sequential response at its own delay, and their sum.
[[nodiscard]] Chart superpositionChart(const TimeJob& job);
/// Draws the first sequential responses without any delay, and their vibrating parts below them.
[[nodiscard]] Chart sequentialChart(const TimeJob& job);
/// Draws the solution of y′(t) + y(t − τ) = 0 for a delay in seconds, and the responses that add up to it.
[[nodiscard]] Chart simpleDelayChart(const ChartRequest& request, double delay, const Monitor& monitor);

} // namespace stillcut
