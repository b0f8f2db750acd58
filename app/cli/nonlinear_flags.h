#pragma once

// What the commands `cycle` and `sweep` share.

#include "app/cli/command.h"
#include "app/cli/invocation.h"
#include "core/report/cycle_summaries.h"

namespace stillcut {

[[nodiscard]] inline QCommandLineOption modelOption()
{
    return {"model",
            Text::tr("A (Merchant's force alone), B (with flank damping) or C (all). The default is the project's."),
            "MODEL"};
}

/// Returns the project with the effects that `--model` selects.
[[nodiscard]] inline Project projectWithModel(const Invocation& call)
{
    Project project = call.projectAtOneSpeed();
    const auto preset = static_cast<Preset>(call.choice("model", {"a", "b", "c"}));
    if (project.nonlinear && call.has("model")) {
        project.nonlinear->effects = effectsOf(preset);
    }
    return project;
}

/// Returns the JSON keys that say where a cut ends up.
[[nodiscard]] inline QJsonObject cycleJson(CycleState state, double amplitude, std::optional<double> period)
{
    return {{"state", QStringList{"steady", "limit_cycle", "aperiodic", "unsettled"}.at(static_cast<int>(state))},
            {"amplitude_mm", state == CycleState::Unsettled ? QJsonValue() : jsonNumber(amplitude, Quantity::Length)},
            {"period_s", jsonNumber(period)}};
}

/// Runs `work` and returns its exit code. A model that breaks down in steady cutting is bad input, and throws
/// InputError. One that breaks down during the run is a failed computation.
template <class Work>
ExitCode reportingBreakdown(const NonlinearModel& model, const Work& work)
{
    explainingBreakdown([&] { return NonlinearForce(model); });
    try {
        return work();
    } catch (const Breakdown& breakdown) {
        printMessage(describeBreakdown(breakdown.cause));
        return ExitCode::Failed;
    }
}

} // namespace stillcut
