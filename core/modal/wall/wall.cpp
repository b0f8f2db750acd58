#include "core/modal/wall/wall.h"

#include "core/model/knocked_parts.h"

namespace stillcut {
namespace {

/// A step with a smaller bore, over its diameter, is as stiff against ovalling as the machine behind it.
constexpr double leastHollow = 0.55;
constexpr double negligibleShare = 0.01;

std::shared_ptr<const RevolvedBody> bodyOf(const Shaft& shaft, const Monitor& monitor)
{
    const double grip = shaft.support == Support::Centres ? 0 : shaft.grip;
    const Elasticity solid = fittedSolidOfWall(shaft);
    const auto solve = [&] {
        return std::make_shared<const RevolvedBody>(meshOf(shaft.steps, grip), solid,
                                                    shaft.support == Support::Tailstock);
    };
    return *monitor.remembered(std::tuple(shaft.steps, shaft.support, solid, grip), solve, {16});
}

} // namespace

bool isHollow(const ShaftStep& step)
{
    return step.bore > leastHollow * step.diameter;
}

bool hasDisc(const Shaft& shaft, double slenderness)
{
    const std::vector<ShaftStep>& steps = shaft.steps;
    for (std::size_t first = 0; first < steps.size(); ++first) {
        double thickness = first == 0 ? shaft.grip : 0;
        double rim = infinity;
        for (std::size_t last = first; last < steps.size(); ++last) {
            thickness += steps[last].length;
            rim = std::min(rim, steps[last].diameter);
            const double hub = std::max(first == 0 ? steps[0].bore : steps[first - 1].diameter,
                                        last + 1 < steps.size() ? steps[last + 1].diameter : 0);
            // A plate that is held at its rim is about as stiff as one half as wide that stands free.
            if ((rim - hub) / (first == 0 ? 4 : 2) > slenderness * thickness) {
                return true;
            }
        }
    }
    return false;
}

bool hasWall(const Shaft& shaft)
{
    return hasDisc(shaft) || std::ranges::any_of(shaft.steps, isHollow);
}

std::optional<double> WallAtCut::lowestFrequency() const
{
    std::optional<double> lowest;
    for (const WallMode& mode : modes) {
        lowest = mode.whole->waves == 1 ? lowest : std::min(lowest.value_or(infinity), mode.whole->frequency);
    }
    return lowest;
}

WallAtCut wallAt(const Shaft& shaft, SectionPoint point, const Monitor& monitor)
{
    if (!hasWall(shaft)) {
        return {};
    }
    WallAtCut wall{bodyOf(shaft, monitor)};
    double sum = 0;
    for (int waves = 0; waves <= RevolvedBody::mostWaves; ++waves) {
        monitor.check();
        Vector3 modal;
        for (const RevolvedMode& whole : wall.body->modesWith(waves)) {
            const Vector3 motion = wall.body->motionAt(whole, point);
            if (waves != 1 || std::abs(motion.axial) > std::abs(motion.radial)) {
                modal = modal + wall.modes.emplace_back(WallMode{&whole, motion}).compliances();
            }
        }
        if (waves != 1) {
            wall.residual = wall.residual + wall.body->complianceAt(waves, point) + modal * -1;
        }
        const double added = modal.radial + modal.axial;
        sum += added;
        if (waves >= 2 && added <= negligibleShare * sum) {
            break;
        }
    }
    return wall;
}

} // namespace stillcut
