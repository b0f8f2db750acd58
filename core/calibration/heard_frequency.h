#pragma once

#include "core/calibration/risk_samples.h"
#include "core/model/test_cut.h"

namespace stillcut {

/// How exactly the pitch of chatter is heard and predicted, as a standard deviation of the logarithm.
inline constexpr double hearingBlur = 0.03;

/// The frequency at which the model as entered would most readily chatter near the speed of a test cut.
/// It is empty if the cut gives no frequency, or the model no chatter.
[[nodiscard]] std::optional<double> expectedPitch(const Dynamics& nominal, const TestCut& test, const Monitor& monitor);

/// The shift that brings the samples' natural frequencies within reach of those heard in the test cuts.
///
/// Weights alone cannot reach a frequency that lies several spreads from the model's. A frequency that is very far off
/// shifts nothing, since it is more likely that of a part which the project leaves out.
[[nodiscard]] FrequencyShift shiftByHearing(const Dynamics& nominal, const std::vector<TestCut>& tests,
                                            const Monitor& monitor);

} // namespace stillcut
