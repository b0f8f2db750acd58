#pragma once
#include "core/assessment/assessment.h"

// What machine, insert, deflection and whirl allow, chatter apart.

namespace stillcut {

/// The mean tangential force of all cutters together, or nothing if the project gives no way to know it.
[[nodiscard]] std::optional<double> meanForce(const Project& project, double depth);

/// The volume that the cut removes in a second.
[[nodiscard]] double removalRate(const Project& project, Cut cut);

/// The speeds that both spindle and insert allow, up to the highest that an estimate assumes. Its width is negative if
/// there are none.
[[nodiscard]] Interval allowedSpeeds(const Project& project);

/// The finding on a speed that is more than chuck and part allow.
[[nodiscard]] std::optional<Finding> findingOnWorkholding(const Machine& machine, double rpm);

/// What keeps a cut from going deeper.
enum class Bound { Chatter, Power, Torque, InsertDepth, Workpiece, Deflection };

struct DepthCap {
    double depth = 0;
    Bound bound = Bound::Workpiece;
};

/// The limits of one set-up that have nothing to do with chatter.
class Loads {
public:
    /// The project must outlive this object. `modal` is the project with its estimates turned into modes.
    Loads(const Project& project, const Project& modal);
    explicit Loads(const Project& project);

    /// The allowed speeds that are also safe from whirl.
    [[nodiscard]] Interval speeds() const;
    [[nodiscard]] std::optional<double> whirlLimit() const { return m_whirlLimit; }

    /// The deepest cut that power, torque, the insert, deflection and the workpiece's radius allow at this speed.
    /// The first two are taken at `diameter`, which by default is the workpiece's.
    [[nodiscard]] DepthCap depthCap(SpindleSpeed speed, std::optional<double> diameter = {}) const;

    /// The same without deflection.
    [[nodiscard]] DepthCap forceCap(SpindleSpeed speed, std::optional<double> diameter = {}) const;

    /// The least depth that bends the set-up too far or breaks the tolerance of the diameter, if any does.
    [[nodiscard]] std::optional<double> deflectionLimit() const { return m_deflectionLimit; }

    /// Gives the assessment its deflection, and adds the findings on these limits and on a blade that is too thick.
    void judge(Assessment& assessment) const;

private:
    /// The share by which the deflection at this depth passes the nearer of its two limits.
    [[nodiscard]] double overDeflection(double depth) const;

    const Project& m_project;
    Compliance m_compliance;
    std::optional<double> m_whirlLimit;
    std::optional<double> m_deflectionLimit;
};

/// Rounds a depth down to a hundredth of a millimetre.
[[nodiscard]] inline double roundedDown(double depth)
{
    return std::floor(depth * 1e5 + 1e-9) / 1e5;
}

[[nodiscard]] inline double roundedUp(double depth)
{
    return -roundedDown(-depth);
}

/// The deepest rounded cut up to `cap` that stays `margin` clear of all the intervals, or nothing.
[[nodiscard]] std::optional<double> deepestClearOf(const std::vector<Interval>& unsafe, double margin, double cap);
[[nodiscard]] bool isClearOf(const std::vector<Interval>& unsafe, double margin, double depth);

} // namespace stillcut
