#pragma once

// These types hold the limits that a recommendation must respect. An absent value sets no limit.

#include <optional>
#include <vector>

namespace stillcut {

struct Machine {
    std::optional<double> minRpm;
    std::optional<double> maxRpm;
    std::optional<double> power; ///< The power that is available at the cut.
    std::optional<double> torque;
    std::vector<double> speeds;         ///< The speeds of a geared lathe in rpm, or none if any speed can be set.
    std::optional<double> acceleration; ///< The spindle's greatest acceleration, in rpm per second.

    bool operator==(const Machine&) const = default;
};

struct Insert {
    std::optional<double> minCuttingSpeed;
    std::optional<double> maxCuttingSpeed;
    std::optional<double> maxDepth;

    bool operator==(const Insert&) const = default;
};

/// The scatter of the inputs. Each member is the standard deviation of the logarithm of that input, whose nominal value
/// is the median.
struct Uncertainty {
    double frequency = 0;
    double damping = 0;
    double stiffness = 0;
    double coefficient = 0;

    [[nodiscard]] static constexpr Uncertainty measured() { return {0.01, 0.15, 0.1, 0.2}; }
    [[nodiscard]] static constexpr Uncertainty estimated() { return {0.1, 0.4, 0.3, 0.3}; }
    bool operator==(const Uncertainty&) const = default;
};

} // namespace stillcut
