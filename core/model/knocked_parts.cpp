#include "core/model/knocked_parts.h"

#include "core/model/clamps.h"
#include "core/numerics/interval.h"

#include <cmath>
#include <numbers>

namespace stillcut {
namespace {

double apart(double a, double b)
{
    return std::abs(std::log(a / b));
}

/// Whether the part differs from the knocked one in more than its length and what has been cut off it.
bool isAnother(const Holder& now)
{
    Holder then = *now.knock->part;
    then.overhang = now.overhang;
    then.dampingRatio = now.dampingRatio;
    then.tipOffset = now.tipOffset;
    return then != forKnock(now);
}

bool isAnother(const Shaft& now)
{
    const Shaft& then = *now.knock->part;
    const auto toEnd = [](const Shaft& shaft) { return shaft.length() - shaft.steadyRest.value_or(0); };
    return now.support != then.support || now.solid != then.solid || now.clamp != then.clamp || now.followRest ||
           now.steadyRest.has_value() != then.steadyRest.has_value() ||
           (now.steadyRest && apart(toEnd(now) + 0.1 * now.length(), toEnd(then) + 0.1 * now.length()) > 0.1) ||
           (now.support != Support::Chuck && now.tailstockStiffness != then.tailstockStiffness) ||
           (now.knock->fit.isOfWall && now.isWrapped() != then.isWrapped());
}

template <class Part>
bool hasBendingKnock(const Part& part)
{
    return part.knock && !part.knock->fit.isOfWall;
}

/// What was found worse than assumed carries over to another part, and what was found better does not.
double carried(double factor, bool isOther)
{
    return isOther ? std::min(factor, 1.0) : factor;
}

template <class Part>
double factorOnSupports(const Part& part, bool isReplaced)
{
    return carried(part.knock->fit.supports, isReplaced) * carried(part.knock->fit.stiffness, isAnother(part));
}

/// No real clamp is rigid, so a fit starts from the usual one where a stiffness is absent.
template <class Part>
Clamp fittedClamp(const Part& part, ClampKind usual, double leastFactor = 0)
{
    const double factor = std::max(leastFactor, factorOnSupports(part, part.clamp != part.knock->part->clamp));
    return {factor * part.clamp.stiffness.value_or(*clampOf(usual).stiffness),
            factor * part.clamp.tiltStiffness.value_or(*clampOf(usual).tiltStiffness)};
}

template <class Part>
Elasticity scaledSolid(const Part& part, bool isOfWall)
{
    Elasticity solid = Elasticity::of(part.solid);
    if (part.knock && part.knock->fit.isOfWall == isOfWall) {
        const bool isOther = isAnother(part);
        const double stiffness = carried(part.knock->fit.stiffness, isOther);
        solid.modulus *= stiffness * std::pow(carried(part.knock->fit.frequency, isOther), 2);
        solid.density *= stiffness;
    }
    return solid;
}

template <class Part>
double bendingDamping(const Part& part, double assumed)
{
    if (!hasBendingKnock(part)) {
        return part.dampingRatio.value_or(assumed);
    }
    const double heard = part.knock->ring.dampingRatio * std::min(1.0, assumed / part.knock->fit.assumedDamping);
    return std::min(heard, part.dampingRatio.value_or(isAnother(part) ? assumed : heard));
}

/// Of the `given` spreads, a knock narrows those that are the `assumed` ones. `doubt` widens that of the stiffness.
Uncertainty narrowed(Uncertainty given, Uncertainty assumed, const Knock& ring, double doubt, double departure)
{
    const Uncertainty heard{0.02, ring.dampingSpread, std::hypot(0.15, doubt)};
    for (const auto member : {&Uncertainty::frequency, &Uncertainty::damping, &Uncertainty::stiffness}) {
        given.*member =
            given.*member == assumed.*member ? std::lerp(heard.*member, given.*member, departure) : given.*member;
    }
    return given;
}

} // namespace

Holder forKnock(Holder holder, std::optional<double> overhang)
{
    holder.knock.reset();
    holder.overhang = overhang.value_or(holder.overhang);
    return holder;
}

Shaft forKnock(Shaft shaft, std::optional<double> length)
{
    shaft.knock.reset();
    shaft.position.reset();
    shaft.followRest.reset();
    if (length && std::abs(*length - shaft.length()) > 1e-9) {
        shaft.pushIntoChuck(shaft.length() - *length);
        shaft.steadyRest = shaft.steadyRest > 0 ? shaft.steadyRest : std::nullopt;
    }
    return shaft;
}

double departureOf(const Holder& holder)
{
    return !holder.knock || isAnother(holder)
               ? 1
               : std::min(1.0, apart(holder.overhang, holder.knock->part->overhang) / std::numbers::ln2);
}

double departureOf(const Shaft& shaft)
{
    if (!shaft.knock || isAnother(shaft)) {
        return 1;
    }
    // A frequency goes with the thickness, and with the inverse square of the length.
    const Shaft& then = *shaft.knock->part;
    const std::vector<double> shares = evenlySpaced({0.02, 0.98}, 25);
    double distance = apart(shaft.length(), then.length());
    for (const double share : shares) {
        distance += apart(shaft.stepAt(share * shaft.length()).wall(), then.stepAt(share * then.length()).wall()) /
                    static_cast<double>(2 * shares.size());
    }
    return std::min(1.0, distance / std::numbers::ln2);
}

Holder withFittedSupports(Holder holder)
{
    if (hasBendingKnock(holder)) {
        holder.clamp = fittedClamp(holder, clampsFor(holder.kind).front());
    }
    return holder;
}

Shaft withFittedSupports(Shaft shaft)
{
    if (!hasBendingKnock(shaft)) {
        return shaft;
    }
    const Shaft& then = *shaft.knock->part;
    Shaft fitted = shaft;
    // Tailstocks differ far more than chucks. To soften both alike would flatter the end of a shaft on a soft one.
    fitted.clamp = fittedClamp(shaft, workpieceClamps.front(), then.hasSupportBeyondChuck() ? 0.5 : 0);
    if (then.support != Support::Chuck) {
        fitted.tailstockStiffness = shaft.tailstockStiffness.value_or(Shaft::usualTailstock) *
                                    factorOnSupports(shaft, shaft.tailstockStiffness != then.tailstockStiffness);
    }
    if (then.steadyRest) {
        fitted.restStiffness *= factorOnSupports(shaft, shaft.followRest || shaft.restStiffness != then.restStiffness);
    }
    return fitted;
}

Elasticity fittedSolid(const Holder& holder)
{
    return scaledSolid(holder, false);
}

Elasticity fittedSolid(const Shaft& shaft)
{
    return scaledSolid(shaft, false);
}

Elasticity fittedSolidOfWall(const Shaft& shaft)
{
    // A wrap damps a wall, but leaves its frequencies as they were.
    Shaft bare = shaft;
    bare.wallDampingRatio = shaft.knock ? shaft.knock->part->wallDampingRatio : shaft.wallDampingRatio;
    return scaledSolid(bare, true);
}

double dampingOf(const Holder& holder, double assumed)
{
    return bendingDamping(holder, assumed);
}

double dampingOf(const Shaft& shaft, double assumed)
{
    return bendingDamping(shaft, assumed);
}

double dampingOfWall(const Shaft& shaft)
{
    if (!shaft.knock || !shaft.knock->fit.isOfWall || shaft.wallDampingRatio != shaft.knock->part->wallDampingRatio) {
        return shaft.wallDampingRatio;
    }
    const double heard = shaft.knock->ring.dampingRatio;
    return isAnother(shaft) ? std::min(heard, shaft.wallDampingRatio) : heard;
}

Uncertainty spreadAfterKnock(const Holder& holder, Uncertainty given)
{
    return narrowed(given, Uncertainty::estimated(), holder.knock->ring, 0, departureOf(holder));
}

Uncertainty spreadAfterKnock(const Shaft& shaft, Uncertainty given)
{
    // One ring cannot say which of several supports is off.
    const double doubt =
        shaft.hasSupportBeyondChuck() ? 0.12 * (1 + std::min(2.0, apart(shaft.knock->fit.supports, 1))) : 0;
    return narrowed(given, Uncertainty::estimated(), shaft.knock->ring, doubt, departureOf(shaft));
}

Uncertainty spreadOfWall(const Shaft& shaft)
{
    const Uncertainty assumed{.frequency = 0.15, .damping = shaft.isWrapped() ? 0.4 : 0.7, .stiffness = 0.3};
    if (!shaft.knock || !shaft.knock->fit.isOfWall) {
        return assumed;
    }
    // A ring above the estimate may have been that of a higher mode, and the wall is then less stiff than it seems.
    return narrowed(assumed, assumed, shaft.knock->ring, 2 * std::log(std::max(1.0, shaft.knock->fit.frequency)),
                    departureOf(shaft));
}

} // namespace stillcut
