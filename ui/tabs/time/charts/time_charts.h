#pragma once

#include "core/simulation/growth.h"
#include "ui/tabs/time/charts/time_settings.h"

namespace stillcut {

/// What the charts of a simulation share. It lives no longer than its request and its monitor.
struct TimeJob {
    /// Throws InputError if the project cannot be simulated.
    TimeJob(const ChartRequest& asked, TimeSettings chosen, const Monitor& watcher);

    const ChartRequest& request;
    const Monitor& monitor;
    TimeSettings settings; ///< With the number of revolutions settled.
    Plant plant;
    bool stable = false;
    std::optional<Growth> growth;

    /// Why the closed form cannot give the run that the settings ask for. Empty if it can.
    [[nodiscard]] QString obstacle() const;
    /// By the method asked for if it applies, and else by RK4. With `times`, at those alone.
    [[nodiscard]] TimeResponse respond(const std::vector<double>& times = {}) const;
    /// Whether the vibration grows, and whatever the reader of this response should know.
    [[nodiscard]] QString describe(const TimeResponse& response) const;

    /// The chosen signal.
    [[nodiscard]] Series curveOf(const TimeResponse& response, Series style) const;
    /// A titled chart against time, with the revolutions on its top axis and marked in each of the panels.
    [[nodiscard]] Chart chartOverTime(const QString& title, double seconds, std::vector<Plot> panels) const;
};

[[nodiscard]] Table timeTable(const TimeResponse& response);

[[nodiscard]] Chart timeResponseChart(const TimeJob& job);
[[nodiscard]] Chart spectrumChart(const TimeJob& job);
/// The closed form and RK4 together, and their difference for three steps.
[[nodiscard]] Chart comparisonChart(const TimeJob& job);
/// The largest difference against the step.
[[nodiscard]] Chart convergenceChart(const TimeJob& job);
/// Each sequential response at its own delay, and their sum.
[[nodiscard]] Chart superpositionChart(const TimeJob& job);
/// The first sequential responses without any delay, whole and their vibrating parts.
[[nodiscard]] Chart sequentialChart(const TimeJob& job);
[[nodiscard]] Chart simpleDelayChart(const ChartRequest& request, double delay);

} // namespace stillcut
