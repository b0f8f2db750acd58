#pragma once

// The closed form of Berglind and Ziegert. The j-th sequential response is what the tool does on its j-th pass over
// a unit ramp:  m ẍ_j + c ẋ_j + k_p x_j = bR x_(j−1),  with x_0 = t, k_p = k + bR and each starting from rest.

#include "core/simulation/plant.h"

#include <optional>

namespace stillcut {

/// Why a cut has no closed form.
enum class Obstacle { SeveralCutters, NotOneMode, ChipLag, NoOscillation };

[[nodiscard]] std::optional<Obstacle> obstacleToClosedForm(const Plant& plant);

/// The tool in the cut, along the surface normal.
struct CutOscillator {
    double mass = 0;
    double damper = 0;
    double stiffness = 0; ///< k_p
    double drive = 0;     ///< bR

    /// The oscillator of a plant that has one mode.
    [[nodiscard]] static CutOscillator of(const Plant& plant);

    [[nodiscard]] double decay() const { return damper / (2 * mass); }                             ///< A
    [[nodiscard]] double omega() const { return std::sqrt(stiffness / mass - decay() * decay()); } ///< ω_p
    [[nodiscard]] double slopeRatio() const { return drive / stiffness; }                          ///< V_0
    [[nodiscard]] double lag() const { return damper / stiffness; }                                ///< H
    bool operator==(const CutOscillator&) const = default;
};

/// The slope of the ramp that drives a plant with one mode as its feed-in does. For a straight edge it is the feed
/// rate. A curved edge is also loaded on its trailing flat, which does not regenerate.
[[nodiscard]] double rampRate(const Plant& plant);

struct Motion {
    double position = 0;
    double velocity = 0;
    double acceleration = 0;
};

/// The sequential responses of one tool at one depth. They hold no delay, so one object serves every speed
/// at which the tool's damping and the cutting coefficient are the same.
class SequentialResponses {
public:
    /// ẍ_j and its derivative.
    struct Pulse {
        double acceleration = 0;
        double jerk = 0;
    };

    /// Prepares the first `count` responses.
    SequentialResponses(CutOscillator oscillator, std::size_t count);

    [[nodiscard]] const CutOscillator& oscillator() const { return m_oscillator; }
    [[nodiscard]] std::size_t count() const { return m_logFactorials.size(); }

    /// Fills `pulses` with the accelerations of as many responses, in a form that cannot overflow before its value
    /// does: ẍ_j = (bR/m)^j t^j e^(−At) j_(j−1)(ω_p t) / ((j−1)! (2ω_p)^(j−1)), with j_n the spherical Bessel function.
    /// Returns false, and fills nothing, once all the pulses have died away for good.
    bool findPulses(double time, std::vector<Pulse>& pulses) const;

    /// x_1, x_2 and so on.
    [[nodiscard]] std::vector<Motion> at(double time) const;
    /// The straight line that x_j approaches, V_0^j (t − jH). The rest of x_j is its vibrating part.
    [[nodiscard]] double linearPart(std::size_t j, double time) const;

    /// The motion that has this pulse when it is driven by `input`, from the equation of motion and its derivative.
    [[nodiscard]] Motion motionWith(Pulse pulse, const Motion& input) const;

private:
    CutOscillator m_oscillator;
    std::vector<double> m_logFactorials;
};

} // namespace stillcut
