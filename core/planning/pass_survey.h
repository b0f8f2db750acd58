#pragma once

// What each speed setting allows on each step of a pass.

#include "core/planning/pass_path.h"

namespace stillcut {

/// What one speed setting allows between two neighbouring places.
struct PassStep {
    std::vector<Interval> unsafe; ///< The depths that may chatter anywhere on it.
    double cap = 0;               ///< This is the greatest depth, or zero if machine or insert rule the speed out.
    double time = 0;
};

struct PassSurvey {
    std::vector<double> places;
    std::vector<SpeedSetting> settings;
    std::vector<std::vector<PassStep>> steps; ///< For each setting, one fewer than there are places.
};

/// The settings worth trying, in round numbers.
[[nodiscard]] std::vector<SpeedSetting> candidateSpeeds(const PassPath& path, double removed);

/// Surveys a pass, erring on the safe side: the speed may drift, and the force is taken a little too high.
[[nodiscard]] PassSurvey surveyPass(const PassPath& path, std::vector<SpeedSetting> settings, Removed removed,
                                    double margin, const Monitor& monitor);

} // namespace stillcut
