#pragma once

// These types hold what a user knows without a tap test: the tool's shape, the dimensions of the set-up and the
// material.

#include "core/model/knock.h"
#include "core/numerics/constants.h"

#include <optional>
#include <vector>

namespace stillcut {

struct ToolGeometry {
    double enteringAngle = pi / 2;
    double noseRadius = 0;

    bool operator==(const ToolGeometry&) const = default;
};

/// Kienzle's law, F = k b h^(1 − m) with h in mm, for the cutting force and, if known, the feed force.
struct Kienzle {
    double cutting = 0;
    double cuttingExponent = 0;
    std::optional<double> feed;
    double feedExponent = 0.7;

    bool operator==(const Kienzle&) const = default;
};

enum class Solid { Steel, HeavyMetal, Carbide, CastIron, Aluminium, Brass, Titanium };

/// The clamp that holds the end of a beam. Where a stiffness is absent, the clamp is rigid in that direction.
struct Clamp {
    std::optional<double> stiffness;
    std::optional<double> tiltStiffness;

    bool operator==(const Clamp&) const = default;
};

/// A boring bar points along the spindle axis. A shank points at that axis, and so does a parting blade, which is a
/// thin plate.
enum class HolderKind { BoringBar, Shank, Blade };
enum class CrossSection { Round, Square };

[[nodiscard]] constexpr CrossSection usualSection(HolderKind kind)
{
    return kind == HolderKind::BoringBar ? CrossSection::Round : CrossSection::Square;
}

/// The tuned absorber in the head of a damped bar. What is absent is chosen to suit the bar.
struct Absorber {
    std::optional<double> mass;
    std::optional<double> frequency;
    std::optional<double> dampingRatio;

    /// Without a frequency, it is taken to ring this share below the best one.
    static constexpr double mistuning = 0.2;

    bool operator==(const Absorber&) const = default;
};

/// A tool holder described as a clamped beam, from which its modes are estimated.
struct Holder {
    HolderKind kind = HolderKind::BoringBar;
    CrossSection section = CrossSection::Round;
    Solid solid = Solid::Steel;
    double size = 0; ///< The diameter of a round section, the side of a square one, or the height of a blade.
    double bore = 0;
    double overhang = 0;
    std::optional<double> dampingRatio; ///< Without it, each mode is damped by the share that the clamp has in it.
    Clamp clamp;
    std::optional<double> tipOffset; ///< The distance of the cutting edge from the holder's axis.
    double thickness = 2.4e-3;       ///< Only a blade has one.
    std::optional<Absorber> absorber;
    std::optional<KnockOn<Holder>> knock;

    /// The usual thickness of a blade, over the width of its insert.
    static constexpr double bladeShare = 0.8;

    [[nodiscard]] bool isFittedToTapTest() const { return knock && knock->ring.stiffness; }

    /// A blade's edge lies lower than its top, which the block grips.
    [[nodiscard]] double offset() const
    {
        return tipOffset.value_or((kind == HolderKind::BoringBar ? 0.65 : (kind == HolderKind::Shank ? 0.5 : 0.3)) *
                                  size);
    }

    bool operator==(const Holder&) const = default;
};

struct ShaftStep {
    double length = 0;
    double diameter = 0;
    double bore = 0;

    /// A bore may be up to this share of the diameter.
    static constexpr double widestBore = 0.999;

    [[nodiscard]] double wall() const { return (diameter - bore) / 2; }
    bool operator==(const ShaftStep&) const = default;
};

enum class Support { Chuck, Tailstock, Centres };

/// The workpiece as a body of revolution, which bends as a beam and, if it is thin, out of shape.
struct Shaft {
    std::vector<ShaftStep> steps; ///< The steps are listed from the headstock outwards.
    Support support = Support::Chuck;
    Solid solid = Solid::Steel;
    /// The distance of the cut from the headstock. Without it the cut is where the shaft yields most.
    std::optional<double> position;
    std::optional<double> dampingRatio; ///< Without it, each mode is damped by the share that the supports have in it.
    std::optional<double> tailstockStiffness;
    Clamp clamp;
    std::optional<double> steadyRest; ///< The distance of a steady rest from the headstock.
    std::optional<double> followRest; ///< The distance by which a follow rest trails the tool.
    double restStiffness = 30e6;
    double grip = 15e-3; ///< The length by which the first step goes on into the jaws.
    double wallDampingRatio = bareWall;
    std::optional<KnockOn<Shaft>> knock;

    /// The damping ratios that are assumed for a wall or a disc as it is, and under a damping wrap or plug.
    static constexpr double bareWall = 0.002;
    static constexpr double wrappedWall = 0.02;

    /// The stiffness of a live centre, which a new shaft starts with and a proposed tailstock is given.
    static constexpr double usualTailstock = 20e6;

    /// Test cuts can lower the damping of a wrap a long way, and it is still a wrap.
    [[nodiscard]] bool isWrapped() const { return wallDampingRatio > 2 * bareWall; }
    [[nodiscard]] bool hasSupportBeyondChuck() const { return support != Support::Chuck || steadyRest; }
    [[nodiscard]] double length() const
    {
        double sum = 0;
        for (const ShaftStep& step : steps) {
            sum += step.length;
        }
        return sum;
    }
    /// The step at this distance from the headstock. A shoulder belongs to the step before it.
    [[nodiscard]] const ShaftStep& stepAt(double place) const
    {
        std::size_t step = 0;
        for (; step + 1 < steps.size() && place > steps[step].length + 1e-9; ++step) {
            place -= steps[step].length;
        }
        return steps[step];
    }
    /// A negative length pulls it out. The shaft must be longer than that, and the cut and a steady rest must lie
    /// further out.
    void pushIntoChuck(double by)
    {
        for (std::optional<double>* place : {&position, &steadyRest}) {
            *place = *place ? std::optional(**place - by) : std::nullopt;
        }
        for (; steps.size() > 1 && steps.front().length < by + 1e-6; steps.erase(steps.begin())) {
            by -= steps.front().length;
        }
        steps.front().length -= by;
    }
    bool operator==(const Shaft&) const = default;
};

} // namespace stillcut
