#include "core/modal/knock_fit.h"

#include "core/modal/estimates.h"
#include "core/model/knocked_parts.h"
#include "core/numerics/roots.h"

namespace stillcut {
namespace {

/// The factors on the supports, from one that hardly holds to one that is as good as rigid.
constexpr Interval supportFactors{0.003, 1000};
/// One public lathe behaves as if its tailstock had a tenth of the usual stiffness.
constexpr double softestSupport = 0.07;
/// A light head or a stiff grade of steel lets a part ring this much higher than its model on rigid supports.
constexpr double beyondRigid = 1.05;
/// Bending is seldom damped less than this, and a bare wall nearly always is.
constexpr double leastOfBending = 0.012;
/// A measured mode belongs to a holder only if its stiffness is within these factors of the model's.
constexpr Interval likeStiffness{0.2, 2.5};

double lengthOf(const Holder& holder)
{
    return holder.overhang;
}

double lengthOf(const Shaft& shaft)
{
    return shaft.length();
}

/// A knock is struck where the part yields most.
std::vector<BeamMode> struckModes(const Holder& holder)
{
    return beamOf(holder).modesAt(holder.overhang);
}

std::vector<BeamMode> struckModes(const Shaft& shaft)
{
    const double place = cutPosition(shaft);
    return beamOf(shaft, place).modesAt(place);
}

/// The first mode of a part whose supports are scaled by trial factors.
template <class Part>
class TrialSupports {
public:
    explicit TrialSupports(const Part& part) : m_trial(part)
    {
        m_trial.knock = {{}, std::make_shared<const Part>(part)};
    }

    [[nodiscard]] BeamMode modeWith(double factor) { return modesWith(factor).front(); }

    [[nodiscard]] ExpectedRings expected()
    {
        const std::vector<BeamMode> usual = modesWith(1);
        ExpectedRings rings{
            usual.front().frequency,
            {modeWith(supportFactors.low).frequency, beyondRigid * modeWith(supportFactors.high).frequency}};
        for (std::size_t i = 1; i < usual.size(); ++i) {
            rings.others.push_back(usual[i].frequency);
        }
        return rings;
    }

    /// The frequency must be a possible one.
    [[nodiscard]] KnockFit fit(const Knock& ring)
    {
        const auto miss = [&](double logFactor) {
            return std::log(modeWith(std::exp(logFactor)).frequency / ring.frequency);
        };
        const Interval logs{std::log(supportFactors.low), std::log(supportFactors.high)};
        const Evaluation rigid{logs.high, miss(logs.high)};
        const double factor =
            std::exp(rigid.value <= 0 ? logs.high : findRoot(miss, {logs.low, miss(logs.low)}, rigid, 1e-7));
        const BeamMode mode = modeWith(factor);
        const double frequency = rigid.value <= 0 ? ring.frequency / mode.frequency : 1;
        const double stiffness = std::pow(frequency / mode.deflection, 2);
        return {factor, frequency, ring.stiffness.value_or(stiffness) / stiffness, assumedDamping(mode)};
    }

private:
    std::vector<BeamMode> modesWith(double factor)
    {
        m_trial.knock->fit.supports = factor;
        return struckModes(m_trial);
    }

    Part m_trial;
};

template <class Part>
std::optional<KnockOn<Part>> fitted(const Part& present, Knock ring, const Monitor& monitor)
{
    const auto part = std::make_shared<const Part>(forKnock(present, ring.length));
    ring.length = ring.length.value_or(lengthOf(present));
    const ExpectedRings expected = expectedRingsOf(*part, monitor);
    if (expected.isOfWall(ring.frequency, ring.dampingRatio)) {
        const double factor = ring.frequency / *expected.wall;
        if (!Interval{1 / ringReach / ringReach, ringReach}.contains(factor)) {
            return std::nullopt;
        }
        return KnockOn<Part>{ring, part, {.frequency = factor, .isOfWall = true}};
    }
    if (!expected.possible.contains(ring.frequency)) {
        return std::nullopt;
    }
    const KnockFit fit = TrialSupports(*part).fit(ring);
    return likeStiffness.contains(fit.stiffness) ? std::optional(KnockOn<Part>{ring, part, fit}) : std::nullopt;
}

} // namespace

bool ExpectedRings::isOfWall(double frequency, double dampingRatio) const
{
    // Each miss counts in units of its usual spread. A wall has more rings above its lowest, and the bending has none.
    const auto misfit = [&](double ownFrequency, double ownDamping) {
        return std::hypot(std::log(frequency / ownFrequency) / 0.15, std::log(dampingRatio / ownDamping) / 0.7);
    };
    const bool lasts = wall && wallLeads && dampingRatio < leastOfBending && frequency > *wall / ringReach;
    return wall && (lasts || frequency > possible.high || misfit(*wall, wallDamping) < misfit(bending, 0.03));
}

ExpectedRings expectedRingsOf(const Holder& holder, const Monitor& /*monitor*/)
{
    const Holder bare = forKnock(holder);
    ExpectedRings rings = TrialSupports(bare).expected();
    if (holder.kind == HolderKind::Blade) {
        rings.sideways = sidewaysBeamOf(bare).modesAt(bare.overhang).front().frequency;
    }
    return rings;
}

ExpectedRings expectedRingsOf(const Shaft& shaft, const Monitor& monitor)
{
    const Shaft bare = forKnock(shaft);
    TrialSupports trials(bare);
    ExpectedRings rings = trials.expected();
    if (bare.hasSupportBeyondChuck()) {
        rings.onSoftSupports = trials.modeWith(softestSupport).frequency;
    }
    if (hasWall(bare)) {
        const ShaftStep widest = std::ranges::max(bare.steps, {}, &ShaftStep::diameter);
        const SetUp alone{{.workpiece = {widest.diameter, bare}}};
        const WallAtCut wall = wallAt(bare, {widest.diameter / 2, cutPosition(alone, monitor)}, monitor);
        const BeamMode bending = std::ranges::max(struckModes(bare), {}, &BeamMode::share);
        rings.wall = wall.lowestFrequency();
        rings.wallDamping = bare.wallDampingRatio;
        rings.wallLeads = std::ranges::any_of(wall.modes, [&](const WallMode& mode) {
            return mode.compliance() / rings.wallDamping > std::pow(bending.deflection, 2) / assumedDamping(bending);
        });
    }
    return rings;
}

std::optional<KnockOn<Holder>> fitKnock(const Holder& holder, Knock ring, const Monitor& monitor)
{
    // An absorber splits the ring of a bar in two, and damps both within a few waves.
    return holder.absorber ? std::nullopt : fitted(holder, ring, monitor);
}

std::optional<KnockOn<Shaft>> fitKnock(const Shaft& shaft, Knock ring, const Monitor& monitor)
{
    return fitted(shaft, ring, monitor);
}

StandIn standInFor(const Holder& holder, const std::vector<Mode>& measured)
{
    StandIn standIn{forKnock(holder)};
    const ExpectedRings expected = expectedRingsOf(holder);
    const Interval near = Interval{1 / ringReach, ringReach}.scaled(expected.bending);
    for (const Mode& mode : measured) {
        const double frequency = mode.naturalFrequency();
        if (!standIn.holder.knock && near.contains(frequency) && mode.dampingRatio <= Knock::mostDamping) {
            standIn.holder.knock = fitKnock(holder, {frequency,
                                                     mode.dampingRatio,
                                                     {},
                                                     Uncertainty::measured().damping,
                                                     mode.stiffness,
                                                     mode.angle,
                                                     mode.axis});
        }
    }
    // The holder has its own second plane and higher modes, so only what lies below its ring is the machine's.
    for (const Mode& mode : measured) {
        if (!standIn.holder.knock || mode.naturalFrequency() < 0.85 * standIn.holder.knock->ring.frequency) {
            standIn.modes.push_back(mode);
        }
    }
    return standIn;
}

} // namespace stillcut
