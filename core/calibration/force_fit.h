#pragma once

#include "core/model/project.h"
#include "core/numerics/roots.h"

namespace stillcut {

/// One cut in which the forces, or the spindle's power, were measured.
struct ForceReading {
    double feed = 0;
    double depth = 0;
    std::optional<double> cuttingForce; ///< Along the cutting speed.
    std::optional<double> feedForce;    ///< Along the feed.
    /// Without a cutting force these four give it, as the power above idle over the cutting speed.
    std::optional<double> rpm;
    std::optional<double> diameter;
    std::optional<double> power;
    std::optional<double> idlePower;
};

/// The law k h^−m of one force per chip area.
struct FittedLaw {
    double constant = 0;
    double exponent = 0;
    double constantSpread = 0; ///< The standard deviation of the constant's logarithm.
    double exponentError = 0;  ///< The standard deviation of the exponent.
    double slopeSpread = 0; ///< That of the logarithm of the force's slope at the project's chip, which chatter feels.
    std::vector<Evaluation> points; ///< The chip thickness and the force per chip area of each reading.
};

struct ForceFit {
    enum class Problem {
        None,
        TooFewReadings,
        FeedsTooClose,
        NotKienzle, ///< A force falls as the chip thickens, or grows clearly faster than it.
    };
    static constexpr std::size_t fewestReadings = 3;
    static constexpr double leastChipRatio = 1.5;

    Problem problem = Problem::None;
    FittedLaw cutting;
    std::optional<FittedLaw> feed;
    bool isFromPower = false;
    /// The spread of the force coefficient that the fit can stand behind.
    double spread = 0;

    [[nodiscard]] Kienzle law() const;
};

/// Fits Kienzle's constants by least squares in the logarithms. The chip is that of the project's first cutter, cutting
/// alone, so that the project reproduces the forces. Every reading must give a positive cutting force one way or the
/// other.
[[nodiscard]] ForceFit fitForces(const std::vector<ForceReading>& readings, const Project& project);

} // namespace stillcut
