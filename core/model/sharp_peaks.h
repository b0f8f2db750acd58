#pragma once

#include "core/model/measured_response.h"

namespace stillcut {

/// A curve near one resonance: H = offset + residue / (pole − f²). It is a circle in the complex plane, so three points
/// settle it however far apart they lie.
struct LocalMode {
    Complex offset;
    Complex residue;
    Complex pole;

    [[nodiscard]] Complex at(double frequency) const { return offset + residue / (pole - frequency * frequency); }
    [[nodiscard]] double dampingRatio() const { return pole.imag() / (2 * pole.real()); }
    /// The distance between the half-power points, in Hz.
    [[nodiscard]] double width() const { return pole.imag() / std::sqrt(pole.real()); }
};

/// The mode through point `peak` and its two neighbours, if the next two points lie on it too and it has a positive
/// stiffness. Hum and noise seldom pass that test.
[[nodiscard]] std::optional<LocalMode> localModeAt(const ReceptanceTable& table, std::size_t peak);

/// A peak within the band beside which the curve moves by a large share of its size from one line to the next.
struct SharpPeak {
    std::size_t point = 0;
    std::optional<LocalMode> mode;
};

[[nodiscard]] std::vector<SharpPeak> sharpPeaksOf(const MeasuredResponse& measured);

/// The curve with further points on the circle of each sharp resonance. A straight line between points that lie far
/// apart cuts off the trough of the real part, which would raise the limit. The measured points stay as they are.
[[nodiscard]] MeasuredResponse withPeaksResolved(MeasuredResponse measured);

} // namespace stillcut
