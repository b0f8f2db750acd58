#pragma once

#include "app/cli/invocation.h"
#include "core/assessment/assessor.h"

#include <QJsonArray>

namespace stillcut {

/// The keys that `lobes` gives for each speed and `check` for its one.
[[nodiscard]] inline QJsonObject limitsJson(const SpeedLimits& limits, const Assessor& assessor)
{

    const auto& limit = limits.limit;
    return {{"speed_rpm", jsonNumber(limits.speed.rpm)},
            {"limit_mm", limit ? jsonNumber(limit->depth, Quantity::Length) : QJsonValue()},
            {"chatter_hz", limit ? jsonNumber(limit->frequency) : QJsonValue()},
            {"lobe", limit ? QJsonValue(limit->lobe) : QJsonValue()},
            {"robust_limit_mm", jsonNumber(limits.robustDepth, Quantity::Length)},
            {"unstable_intervals_mm", mapped<QJsonArray>(limits.unstable, jsonLengths)},
            {"outside_measured_band", assessor.map().isExtrapolated(limits)},
            {"ruled_out_from_mm", jsonNumber(assessor.map().ruledOutFrom(limits), Quantity::Length)},
            {"learnt_limit_mm", jsonNumber(assessor.map().learntLimit(limits.speed), Quantity::Length)}};
}

} // namespace stillcut
