#pragma once

#include "core/model/dynamics.h"
#include "core/numerics/monitor.h"

namespace stillcut {

enum class InputKind { Coefficient, Frequency, Stiffness, Damping, ProcessDamping };

/// One input that the samples vary.
struct ScatteredInput {
    InputKind kind = InputKind::Coefficient;
    double modeFrequency = 0; ///< The nominal frequency of its mode. It is zero for an input of the force.
    double spread = 0;
};

/// A correction of the modes that chatter near `pitch`, which the samples then scatter about.
struct FrequencyShift {
    double pitch = 0;
    double factor = 1;

    bool operator==(const FrequencyShift&) const = default;
};

struct Sample {
    Dynamics dynamics;
    std::vector<double> deviations; ///< For each scattered input, the logarithm of its value over the nominal one.
};

/// Draws variants of some dynamics that scatter as their spreads say. They form an endless low-discrepancy sequence, in
/// which the same index always gives the same variant.
class Sampler {
public:
    Sampler(const Dynamics& nominal, FrequencyShift shift, const Monitor& monitor);

    [[nodiscard]] Sample at(std::size_t index) const;
    /// The force, any process damping with a spread, and the values of each mode. The two planes of a beam count once.
    /// A measured curve that shows no mode varies too, but is not listed.
    [[nodiscard]] const std::vector<ScatteredInput>& inputs() const { return m_inputs; }
    [[nodiscard]] Uncertainty spread() const { return m_median.spread; }

private:
    Dynamics m_median; ///< The centre of the scatter, with modes in place of the measured curves that show any.
    FrequencyShift m_shift;
    std::vector<std::vector<std::size_t>> m_groups; ///< The indices of the modes that move together.
    std::vector<ScatteredInput> m_inputs;
    /// For each dimension of the Halton sequence, a permutation of the digits of its prime base.
    std::vector<std::vector<std::size_t>> m_digits;
};

} // namespace stillcut
