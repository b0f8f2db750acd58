#pragma once

#include "core/model/measured_response.h"

namespace stillcut {

/// The static stiffness of nearly every lathe tool, in N/m. A boring bar of ten diameters is near the low end.
inline constexpr Interval usualStiffness{1e5, 1e9};

/// What a measured curve cannot answer, or answers doubtfully. Each number is present only if the fault is.
struct CurveQuality {
    /// How many times as deep as the measured trough that of a mode above or below the band may be. Each is infinite if
    /// the real part is still falling at that end, and present only if it is above one.
    std::optional<double> troughAbove;
    std::optional<double> troughBelow;
    /// The frequency of a resonance that matters and has fewer than two lines within its half-power width, and the
    /// spacing of lines that it needs.
    std::optional<double> coarsePeak;
    double neededSpacing = 0;
    bool isPeakLost = false;     ///< That peak lies between the lines, and they do not show how high it is.
    std::optional<double> spike; ///< The frequency of a line that sets the limit and is no resonance.
    std::optional<double> delay; ///< The least delay of the response that explains its phase, in seconds.
    std::optional<double> unusualStiffness;
};

[[nodiscard]] CurveQuality qualityOfCurve(const MeasuredResponse& measured);

/// The static stiffness of the modes from the highest peak of the band upwards, in N/m. Frequencies well below that
/// peak are left out, since an accelerometer's noise would outweigh the rest.
[[nodiscard]] double staticStiffness(const ReceptanceTable& table, Interval band);

} // namespace stillcut
