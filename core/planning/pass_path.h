#pragma once

// The way that a pass takes, and the job as it stands at each place on it.

#include "core/stability/limits.h"

namespace stillcut {

/// A fixed spindle speed, or a constant surface speed up to a cap.
struct SpeedSetting {
    double rpm = 0; ///< With a surface speed, this is the cap on the spindle speed.
    std::optional<double> surfaceSpeed;

    [[nodiscard]] double rpmAt(double diameter) const;
    bool operator==(const SpeedSetting&) const = default;
};

/// A stretch of a pass that runs at one setting.
struct PassSegment {
    double from = 0;
    double to = 0;
    SpeedSetting speed;
};

/// What earlier passes have turned off the radius, and what this one has turned off behind the tool.
struct Removed {
    double before = 0;
    double behind = 0;
};

/// A place is a distance from the headstock in turning, and a diameter in facing and grooving.
/// Turning needs a shaft, and runs along all of it towards the headstock.
class PassPath {
public:
    explicit PassPath(Project project);

    [[nodiscard]] const Project& project() const { return m_project; }
    [[nodiscard]] bool isLongitudinal() const { return m_project.operation.kind == OperationKind::Turning; }
    [[nodiscard]] double start() const { return m_start; }
    [[nodiscard]] double end() const { return m_end; }
    [[nodiscard]] double topRpm() const { return m_topRpm; }
    /// The fastest that the spindle can turn within the cap, or zero if no gear is slow enough.
    [[nodiscard]] double fastestRpm() const;
    /// The project's own speed: fixed in turning and on a geared lathe, and else the surface speed at the start.
    [[nodiscard]] SpeedSetting presentSpeed() const;
    /// The thinnest wall, or radius, of the shaft. Infinite in facing and grooving.
    [[nodiscard]] double wall() const;

    /// The ends of so many equal steps and both sides of every shoulder, in cutting order.
    [[nodiscard]] std::vector<double> places(std::size_t steps) const;
    [[nodiscard]] double diameterAt(double place, double removed = 0) const;
    [[nodiscard]] Project projectAt(double place, Removed removed = {}) const;

private:
    Project m_project;
    double m_start = 0;
    double m_end = 0;
    double m_topRpm;
};

} // namespace stillcut
