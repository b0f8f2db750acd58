#pragma once

#include <cmath>

namespace stillcut {

enum class MachineAxis { Radial, Axial, Tangential };

/// A vector at a cutting edge, in the machine's axes. Each part is positive away from the work, which for the
/// tangential one is the direction in which the cutting force pushes the tool.
struct Vector3 {
    double radial = 0;
    double axial = 0;
    double tangential = 0;

    [[nodiscard]] double dot(Vector3 other) const
    {
        return radial * other.radial + axial * other.axial + tangential * other.tangential;
    }
    [[nodiscard]] double length() const { return std::sqrt(dot(*this)); }
    /// The vector must not be zero.
    [[nodiscard]] Vector3 unit() const { return *this * (1 / length()); }

    [[nodiscard]] Vector3 operator*(double factor) const
    {
        return {factor * radial, factor * axial, factor * tangential};
    }
    [[nodiscard]] Vector3 operator+(Vector3 other) const
    {
        return {radial + other.radial, axial + other.axial, tangential + other.tangential};
    }

    bool operator==(const Vector3&) const = default;
};

/// The cosine, but exactly zero at a right angle. cos 90° is 6e-17 in doubles, and would give a mode that cannot
/// chatter a limit of light years.
[[nodiscard]] inline double cosine(double angle)
{
    const double value = std::cos(angle);
    return std::abs(value) < 1e-12 ? 0 : value;
}

} // namespace stillcut
