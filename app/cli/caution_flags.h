#pragma once

#include "app/cli/invocation.h"
#include "core/report/plan_summaries.h"

namespace stillcut {

[[nodiscard]] inline QList<QCommandLineOption> cautionOptions()
{
    return {{"margin", Text::tr("Stay this many per cent clear of the limit. The default is 20."), "PERCENT"},
            {"risk", Text::tr("In its place, the greatest chance of chatter."), "PERCENT"}};
}

[[nodiscard]] inline Caution cautionOf(const Invocation& call)
{
    if (call.has("margin") && call.has("risk")) {
        throw InputError(Text::tr("Give either --margin or --risk, and not both."));
    }
    Caution caution;
    if (const std::optional<double> margin = call.number("margin", flagRange(Quantity::Ratio, {0, 95}))) {
        caution.margin = *margin / 100;
    }
    if (const std::optional<double> risk = call.number("risk", flagRange(Quantity::Ratio, {0.1, 95}))) {
        caution.risk = *risk / 100;
    }
    checkCaution(call.project(), caution);
    return caution;
}

} // namespace stillcut
