// Highway compiles this file once for each set of vector instructions, and picks the widest that the processor has.

#include "core/stability/slices/cutter_kernel.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/stability/slices/cutter_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace stillcut::cutter::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

using Many = hn::CappedTag<double, lanes>;
/// A lone frequency fills the narrowest true vector, since the compiler fuses no products in a single lane.
using One = hn::CappedTag<double, 2>;
using Vector = hn::Vec<Many>;
constexpr std::size_t width = hn::MaxLanes(Many());

HWY_INLINE Vector load(const double* from)
{
    return hn::LoadU(Many(), from);
}

HWY_INLINE void store(Vector vector, double* to)
{
    hn::StoreU(vector, Many(), to);
}

template <class V>
HWY_INLINE V scaled(V vector, double factor)
{
    return vector * hn::Set(hn::DFromV<V>(), factor);
}

/// A complex number in each lane.
template <class V>
struct Numbers {
    V real;
    V imaginary;

    HWY_INLINE Numbers operator+(Numbers other) const { return {real + other.real, imaginary + other.imaginary}; }
    HWY_INLINE Numbers operator-(Numbers other) const { return {real - other.real, imaginary - other.imaginary}; }
    HWY_INLINE Numbers operator*(Numbers other) const
    {
        return {hn::NegMulAdd(imaginary, other.imaginary, real * other.real),
                hn::MulAdd(imaginary, other.real, real * other.imaginary)};
    }
    [[nodiscard]] HWY_INLINE Numbers conjugate() const { return {real, hn::Neg(imaginary)}; }
    [[nodiscard]] HWY_INLINE V norm() const { return hn::MulAdd(real, real, imaginary * imaginary); }
    [[nodiscard]] HWY_INLINE Numbers inverse() const
    {
        const V factor = hn::Set(hn::DFromV<V>(), 1) / norm();
        return {real * factor, hn::Neg(imaginary) * factor};
    }
};

template <class V>
HWY_INLINE Numbers<V> scaled(Numbers<V> numbers, double factor)
{
    return {scaled(numbers.real, factor), scaled(numbers.imaginary, factor)};
}

HWY_INLINE Numbers<Vector> dynamicStiffness(Vector stiffness, Vector mass, Vector damper, Vector omega)
{
    return {hn::NegMulAdd(mass * omega, omega, stiffness), damper * omega};
}

HWY_INLINE Numbers<Vector> dynamicStiffness(const PlainModes& modes, std::size_t j, Vector omega)
{
    return dynamicStiffness(hn::Set(Many(), modes.stiffnesses[j]), hn::Set(Many(), modes.masses[j]),
                            hn::Set(Many(), modes.dampers[j]), omega);
}

/// G in the machine's axes.
template <class Number>
struct Tensor {
    Number radialRadial, radialAxial, axialAxial, radialAlong, axialAlong;
};

/// A 2 × 2 matrix whose rows and columns are radial and axial.
template <class Number>
struct Square {
    Number radialRadial, radialAxial, axialRadial, axialAxial;
};

/// Gathers the entries that `at` gives, and spreads those that follow the normal over the others.
template <bool IsGeneral, class At>
HWY_INLINE auto tensorOf(const At& at, Vector3 n)
{
    Tensor<decltype(at(0))> g{at(RadialRadial), at(RadialAxial), at(AxialAxial), at(RadialAlong), at(AxialAlong)};
    if constexpr (IsGeneral) {
        g = {g.radialRadial + scaled(at(NormalNormal), n.radial * n.radial),
             g.radialAxial + scaled(at(NormalNormal), n.radial * n.axial),
             g.axialAxial + scaled(at(NormalNormal), n.axial * n.axial),
             g.radialAlong + scaled(at(NormalAlong), n.radial), g.axialAlong + scaled(at(NormalAlong), n.axial)};
    }
    return g;
}

/// The product G W. The flank's force has no part along the cutting speed.
template <bool IsFlank, class Number>
HWY_INLINE Square<Number> driven(const Tensor<Number>& g, const ForceMatrix& w)
{
    const auto row = [](Number radial, Number axial, Number along, Vector3 force) HWY_ATTR {
        const Number sum = scaled(radial, force.radial) + scaled(axial, force.axial);
        return IsFlank ? sum : sum + scaled(along, force.tangential);
    };
    return {row(g.radialRadial, g.radialAxial, g.radialAlong, w.radial),
            row(g.radialRadial, g.radialAxial, g.radialAlong, w.axial),
            row(g.radialAxial, g.axialAxial, g.axialAlong, w.radial),
            row(g.radialAxial, g.axialAxial, g.axialAlong, w.axial)};
}

/// The characteristic function in each lane, and what Schur and Cohn's test says of it.
template <class V>
struct Quadratics {
    Numbers<V> constant, linear, square;

    [[nodiscard]] HWY_INLINE V surplus() const { return constant.norm() - square.norm(); }
    /// c̄₀ c₁ − c₂ c̄₁. Where a gain has the magnitude 1, that gain is this over the surplus.
    [[nodiscard]] HWY_INLINE Numbers<V> reduced() const
    {
        return constant.conjugate() * linear - square * linear.conjugate();
    }
    /// The test value, which is negative where exactly one gain lies outside the unit circle.
    [[nodiscard]] HWY_INLINE V clearance() const
    {
        return (surplus() * surplus() - reduced().norm()) / (constant.norm() + square.norm());
    }
    [[nodiscard]] HWY_INLINE V outside() const
    {
        const hn::DFromV<V> tag;
        return hn::IfThenElse(clearance() < hn::Zero(tag), hn::Set(tag, 1),
                              hn::IfThenZeroElse(surplus() > hn::Zero(tag), hn::Set(tag, 2)));
    }
    [[nodiscard]] HWY_INLINE Numbers<V> undelayed() const { return constant - linear + square; }
};

template <bool IsGeneral, class V, class At>
HWY_INLINE Quadratics<V> quadraticsOf(const At& at, V omega, const EdgeForces& forces)
{
    using Number = Numbers<V>;
    const hn::DFromV<V> tag;
    const Tensor<Number> g = tensorOf<IsGeneral>(at, forces.normal);
    Square<Number> a = driven<false>(g, forces.present);
    Square<Number> b = driven<false>(g, forces.delayed);
    if constexpr (IsGeneral) {
        const Number lag = Number{hn::Set(tag, 1), scaled(omega, forces.chipLag)}.inverse();
        a = {lag * a.radialRadial, lag * a.radialAxial, lag * a.axialRadial, lag * a.axialAxial};
        b = {lag * b.radialRadial, lag * b.radialAxial, lag * b.axialRadial, lag * b.axialAxial};
    }
    const Square<Number> flank = driven<true>(g, forces.flank);
    const auto rubbed = [&](Number sum, Number part) HWY_ATTR {
        return Number{hn::NegMulAdd(omega, part.imaginary, sum.real), hn::MulAdd(omega, part.real, sum.imaginary)};
    };
    a = {rubbed(a.radialRadial, flank.radialRadial), rubbed(a.radialAxial, flank.radialAxial),
         rubbed(a.axialRadial, flank.axialRadial), rubbed(a.axialAxial, flank.axialAxial)};
    a.radialRadial.real += hn::Set(tag, 1);
    a.axialAxial.real += hn::Set(tag, 1);
    return {a.radialRadial * a.axialAxial - a.radialAxial * a.axialRadial,
            a.radialRadial * b.axialAxial + b.radialRadial * a.axialAxial - a.radialAxial * b.axialRadial -
                b.radialAxial * a.axialRadial,
            b.radialRadial * b.axialAxial - b.radialAxial * b.axialRadial};
}

template <std::size_t Count>
HWY_INLINE void addEntries(GridBlock& block, const PlainModes& modes)
{
    for (std::size_t i = 0; i < lanes; i += width) {
        std::array<Numbers<Vector>, Count> sums;
        for (std::size_t entry = 0; entry < Count; ++entry) {
            sums[entry] = {load(&block.real[entry][i]), load(&block.imaginary[entry][i])};
        }
        for (std::size_t j = 0; j < modes.shares.size(); ++j) {
            const Numbers<Vector> receptance = dynamicStiffness(modes, j, load(&block.omegas[i])).inverse();
            for (std::size_t entry = 0; entry < Count; ++entry) {
                sums[entry] = sums[entry] + scaled(receptance, modes.shares[j][entry]);
            }
        }
        for (std::size_t entry = 0; entry < Count; ++entry) {
            store(sums[entry].real, &block.real[entry][i]);
            store(sums[entry].imaginary, &block.imaginary[entry][i]);
        }
    }
}

void addToBlock(GridBlock& block, const PlainModes& modes)
{
    modes.followNormal ? addEntries<Entries>(block, modes) : addEntries<NormalNormal>(block, modes);
}

void addToBounds(BandBounds& bounds, const PlainModes& modes)
{
    for (std::size_t j = 0; j < modes.shares.size(); ++j) {
        const double decay = modes.dampers[j] / modes.masses[j];
        const Vector peak =
            hn::Set(Many(), std::sqrt(std::max(0.0, modes.stiffnesses[j] / modes.masses[j] - decay * decay / 2)));
        for (std::size_t i = 0; i < lanes; i += width) {
            const Vector nearest = hn::Min(hn::Max(peak, load(&bounds.lowest[i])), load(&bounds.highest[i]));
            const Vector size = hn::Set(Many(), 1) / hn::Sqrt(dynamicStiffness(modes, j, nearest).norm());
            for (std::size_t entry = 0; entry < Entries; ++entry) {
                double* const sum = &bounds.largest[entry][i];
                store(load(sum) + scaled(size, std::abs(modes.shares[j][entry])), sum);
            }
        }
    }
}

template <class Mask>
HWY_INLINE unsigned bitsOf(Mask mask)
{
    std::array<std::uint8_t, 8> bytes{};
    hn::StoreMaskBits(Many(), mask, bytes.data());
    return bytes[0];
}

HWY_INLINE Vector3 sizesOf(Vector3 vector)
{
    return {std::abs(vector.radial), std::abs(vector.axial), std::abs(vector.tangential)};
}

/// The loop is weak where a bound on the distance of the characteristic function from 1 is small.
unsigned findWeakBands(const BandBounds& bounds, const EdgeForces& forces)
{
    const ForceMatrix chipSizes{sizesOf(forces.present.radial) + sizesOf(forces.delayed.radial),
                                sizesOf(forces.present.axial) + sizesOf(forces.delayed.axial)};
    const ForceMatrix flankSizes{sizesOf(forces.flank.radial), sizesOf(forces.flank.axial)};
    unsigned weak = 0;
    for (std::size_t i = 0; i < lanes; i += width) {
        const auto at = [&](std::size_t entry) HWY_ATTR { return load(&bounds.largest[entry][i]); };
        const Tensor<Vector> g = tensorOf<true>(at, sizesOf(forces.normal));
        const Square<Vector> chip = driven<false>(g, chipSizes);
        const Square<Vector> flank = driven<true>(g, flankSizes);
        const Vector omega = load(&bounds.highest[i]);
        const Square<Vector> m{hn::MulAdd(omega, flank.radialRadial, chip.radialRadial),
                               hn::MulAdd(omega, flank.radialAxial, chip.radialAxial),
                               hn::MulAdd(omega, flank.axialRadial, chip.axialRadial),
                               hn::MulAdd(omega, flank.axialAxial, chip.axialAxial)};
        const Vector distance =
            m.radialRadial + m.axialAxial + m.radialRadial * m.axialAxial + m.radialAxial * m.axialRadial;
        weak |= bitsOf(distance < hn::Set(Many(), 0.8)) << i;
    }
    return weak;
}

using Single = hn::Vec<One>;

/// At one frequency the lanes hold first the modes, and then the entries.
HWY_INLINE Quadratics<Single> quadraticsAt(double omega, const PlainModes& modes, const Receptance* others,
                                           const EdgeForces& forces)
{
    std::array<Numbers<Vector>, lanes / width> sums;
    for (std::size_t i = 0; i < sums.size(); ++i) {
        sums[i] = others == nullptr
                      ? Numbers<Vector>{hn::Zero(Many()), hn::Zero(Many())}
                      : Numbers<Vector>{load(&others->real[i * width]), load(&others->imaginary[i * width])};
    }
    alignas(sizeof(Lanes)) Receptance parts;
    for (std::size_t first = 0; first < modes.shares.size(); first += lanes) {
        for (std::size_t i = 0; i < lanes; i += width) {
            const Numbers<Vector> values =
                dynamicStiffness(load(&modes.stiffnesses[first + i]), load(&modes.masses[first + i]),
                                 load(&modes.dampers[first + i]), hn::Set(Many(), omega))
                    .inverse();
            store(values.real, &parts.real[i]);
            store(values.imaginary, &parts.imaginary[i]);
        }
        for (std::size_t j = 0; j < std::min(lanes, modes.shares.size() - first); ++j) {
            for (std::size_t i = 0; i < sums.size(); ++i) {
                const Vector shares = load(&modes.shares[first + j][i * width]);
                sums[i] = sums[i] + Numbers<Vector>{scaled(shares, parts.real[j]), scaled(shares, parts.imaginary[j])};
            }
        }
    }
    for (std::size_t i = 0; i < sums.size(); ++i) {
        store(sums[i].real, &parts.real[i * width]);
        store(sums[i].imaginary, &parts.imaginary[i * width]);
    }
    const auto at = [&](std::size_t entry) HWY_ATTR {
        return Numbers<Single>{hn::Set(One(), parts.real[entry]), hn::Set(One(), parts.imaginary[entry])};
    };
    const Single single = hn::Set(One(), omega);
    return forces.isGeneral ? quadraticsOf<true>(at, single, forces) : quadraticsOf<false>(at, single, forces);
}

HWY_INLINE Complex firstOf(Numbers<Single> numbers)
{
    return {hn::GetLane(numbers.real), hn::GetLane(numbers.imaginary)};
}

Quadratic findQuadratic(double omega, const PlainModes& modes, const Receptance* others, const EdgeForces& forces)
{
    const Quadratics<Single> function = quadraticsAt(omega, modes, others, forces);
    return {firstOf(function.constant), firstOf(function.linear), firstOf(function.square),
            firstOf(function.reduced()) * hn::GetLane(function.surplus())};
}

GainProbe findProbe(double omega, const PlainModes& modes, const Receptance* others, const EdgeForces& forces)
{
    const Quadratics<Single> function = quadraticsAt(omega, modes, others, forces);
    return {omega, static_cast<int>(hn::GetLane(function.outside())), std::abs(hn::GetLane(function.clearance())),
            firstOf(function.undelayed())};
}

/// The probes of some blocks, member by member. Each row has a spare place at either end.
struct Sweep {
    using Row = std::array<double, lanes * mostBlocksAtOnce + 2>;
    Row outside, margin, real, imaginary;
};

template <bool IsGeneral>
HWY_INLINE void probeBlock(const GridBlock& block, const EdgeForces& forces, Sweep& sweep, std::size_t place)
{
    for (std::size_t i = 0; i < lanes; i += width) {
        const auto at = [&](std::size_t entry) HWY_ATTR {
            return Numbers<Vector>{load(&block.real[entry][i]), load(&block.imaginary[entry][i])};
        };
        const Quadratics<Vector> function = quadraticsOf<IsGeneral>(at, load(&block.omegas[i]), forces);
        store(function.outside(), &sweep.outside[place + i]);
        store(hn::Abs(function.clearance()), &sweep.margin[place + i]);
        store(function.undelayed().real, &sweep.real[place + i]);
        store(function.undelayed().imaginary, &sweep.imaginary[place + i]);
    }
}

/// A bit for each probe of a block, which is set where the margin dips, or where on the way from the probe before a
/// gain passes 1 or the undelayed function may pass the negative real axis.
HWY_INLINE unsigned eventsFrom(const Sweep& sweep, std::size_t place)
{
    unsigned events = 0;
    for (std::size_t i = 0, at = place; i < lanes; i += width, at += width) {
        const Numbers<Vector> before{load(&sweep.real[at - 1]), load(&sweep.imaginary[at - 1])};
        const Numbers<Vector> here{load(&sweep.real[at]), load(&sweep.imaginary[at])};
        const Vector margin = load(&sweep.margin[at]);
        const Vector zero = hn::Zero(Many());
        const auto dips = hn::And(margin < load(&sweep.margin[at - 1]), hn::Not(margin > load(&sweep.margin[at + 1])));
        const auto passesAxis =
            hn::And(before.real + here.real < zero, hn::Xor(before.imaginary < zero, here.imaginary < zero));
        const auto isNearOrigin = (here - before).norm() > scaled(hn::Min(before.norm(), here.norm()), clearOfOrigin);
        const auto crosses = load(&sweep.outside[at]) != load(&sweep.outside[at - 1]);
        events |= bitsOf(hn::Or(hn::Or(dips, crosses), hn::Or(passesAxis, isNearOrigin))) << i;
    }
    return events;
}

void appendProbes(std::span<const GridBlock* const> blocks, const EdgeForces& forces, std::vector<GainProbe>& probes)
{
    Sweep sweep;
    const std::size_t count = lanes * blocks.size();
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        forces.isGeneral ? probeBlock<true>(*blocks[i], forces, sweep, 1 + lanes * i)
                         : probeBlock<false>(*blocks[i], forces, sweep, 1 + lanes * i);
    }
    for (Sweep::Row* row : {&sweep.outside, &sweep.margin, &sweep.real, &sweep.imaginary}) {
        (*row)[0] = (*row)[count + 1] = 0;
    }
    std::size_t next = 0;
    for (std::size_t block = 0; block < blocks.size(); ++block) {
        // Nothing is known here of the probes beyond the two ends.
        unsigned events = eventsFrom(sweep, 1 + lanes * block) | (block == 0 ? 1U : 0U) |
                          (block + 1 == blocks.size() ? 1U << (lanes - 1) : 0U);
        for (; events != 0; events &= events - 1) {
            const std::size_t event = lanes * block + hwy::Num0BitsBelowLS1Bit_Nonzero32(events);
            // A dip that hides beside a crossing shows only with more of the probes on either side.
            const double* const around = &sweep.outside[std::max<std::size_t>(event, 1)];
            const double* const last = &sweep.outside[std::min(event + 3, count)];
            const bool crosses = std::any_of(around, last, [=](double outside) { return outside != *last; });
            const std::size_t before = crosses ? 3 : 1;
            for (std::size_t i = std::max(next + before, event) - before;
                 i < std::min(event + (crosses ? 3 : 2), count); next = ++i) {
                probes.push_back({blocks[i / lanes]->omegas[i % lanes],
                                  static_cast<int>(sweep.outside[i + 1]),
                                  sweep.margin[i + 1],
                                  {sweep.real[i + 1], sweep.imaginary[i + 1]},
                                  i > next});
            }
        }
    }
}

} // namespace
} // namespace stillcut::cutter::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace stillcut::cutter {

HWY_EXPORT(addToBlock);
HWY_EXPORT(addToBounds);
HWY_EXPORT(findWeakBands);
HWY_EXPORT(findQuadratic);
HWY_EXPORT(findProbe);
HWY_EXPORT(appendProbes);

void addModes(GridBlock& block, const PlainModes& modes)
{
    HWY_DYNAMIC_DISPATCH(addToBlock)(block, modes);
}

void addModes(BandBounds& bounds, const PlainModes& modes)
{
    HWY_DYNAMIC_DISPATCH(addToBounds)(bounds, modes);
}

unsigned weakBands(const BandBounds& bounds, const EdgeForces& forces)
{
    return HWY_DYNAMIC_DISPATCH(findWeakBands)(bounds, forces);
}

Quadratic quadraticAt(double omega, const PlainModes& modes, const Receptance* others, const EdgeForces& forces)
{
    return HWY_DYNAMIC_DISPATCH(findQuadratic)(omega, modes, others, forces);
}

GainProbe probeAt(double omega, const PlainModes& modes, const Receptance* others, const EdgeForces& forces)
{
    return HWY_DYNAMIC_DISPATCH(findProbe)(omega, modes, others, forces);
}

void sweepBlocks(std::span<const GridBlock* const> blocks, const EdgeForces& forces, std::vector<GainProbe>& probes)
{
    HWY_DYNAMIC_DISPATCH(appendProbes)(blocks, forces, probes);
}

} // namespace stillcut::cutter
#endif
