#pragma once

// The sums that slice the loop of one cutter, over several frequencies at once.
//
// With z = e^{−sT}, the characteristic function det(I + G (W₀ − W₁ z + s C/V · N)) is c₀ − c₁ z + c₂ z². By the test of
// Schur and Cohn, a root z lies on the unit circle where (|c₀|² − |c₂|²)² = |c̄₀ c₁ − c₂ c̄₁|². Both sides are
// polynomials in the entries of G, so the frequencies that resolve G resolve their difference at every depth.

#include "core/model/dynamics.h"
#include "core/stability/slices/depth_slice.h"

#include <span>

namespace stillcut::cutter {

/// The entries of the receptance G that can change a chip, named by the direction of the motion and that of the force.
/// The last two belong to vibrations that follow the mean normal, and are spread over the others at each depth.
enum Entry : std::size_t {
    RadialRadial,
    RadialAxial,
    AxialAxial,
    RadialAlong,
    AxialAlong,
    NormalNormal,
    NormalAlong,
    Entries
};

/// The widest vector holds so many numbers.
inline constexpr std::size_t lanes = 8;
using Lanes = std::array<double, lanes>;
static_assert(Entries <= lanes);

/// The modes that are plain oscillators.
struct PlainModes {
    /// These three are padded to whole vectors.
    std::vector<double> stiffnesses;
    std::vector<double> masses;
    std::vector<double> dampers;
    std::vector<Lanes> shares; ///< What each mode adds to the entries, for each unit of its receptance.
    bool followNormal = false; ///< Whether any vibration does, plain or not. Otherwise the last two entries are idle.
};

/// The entries of G at one frequency.
struct Receptance {
    Lanes real{};
    Lanes imaginary{};
};

/// The entries of G at neighbouring frequencies of the grid.
struct GridBlock {
    Lanes omegas{};
    std::array<Lanes, Entries> real{};
    std::array<Lanes, Entries> imaginary{};
};

/// Bounds on the magnitude of each entry of G, in each of several bands.
struct BandBounds {
    Lanes lowest{};
    Lanes highest{};
    std::array<Lanes, Entries> largest{};
};

/// A matrix W that gives the radial, axial and tangential force for a radial and an axial motion.
struct ForceMatrix {
    Vector3 radial;
    Vector3 axial;

    void add(Vector3 force, Vector3 normal)
    {
        radial = radial + force * normal.radial;
        axial = axial + force * normal.axial;
    }
};

/// What the edge does at one depth and one cutting speed.
struct EdgeForces {
    ForceMatrix present; ///< W₀
    ForceMatrix delayed; ///< W₁
    ForceMatrix flank;   ///< C/V · N
    Vector3 normal;
    double chipLag = 0;
    bool isGeneral =
        false; ///< Whether there is a chip lag or a vibration that follows the normal. No estimate has one.
};

struct Quadratic {
    Complex constant; ///< c₀
    Complex linear;   ///< c₁
    Complex square;   ///< c₂
    /// Where one gain has the magnitude 1, it points this way.
    Complex towardsGain;
};

// These two add the plain modes to what the other vibrations have put there.
void addModes(GridBlock& block, const PlainModes& modes);
void addModes(BandBounds& bounds, const PlainModes& modes);

/// A bit for each band, which is set if the loop is weak there for every z in the unit disc.
[[nodiscard]] unsigned weakBands(const BandBounds& bounds, const EdgeForces& forces);

// For these two `others` is the receptance of the vibrations that are not plain modes, or null if there are none.
[[nodiscard]] Quadratic quadraticAt(double omega, const PlainModes& modes, const Receptance* others,
                                    const EdgeForces& forces);
[[nodiscard]] GainProbe probeAt(double omega, const PlainModes& modes, const Receptance* others,
                                const EdgeForces& forces);

inline constexpr std::size_t mostBlocksAtOnce = 24;

/// Appends the probes of neighbouring blocks, but leaps over those between which nothing happens.
void sweepBlocks(std::span<const GridBlock* const> blocks, const EdgeForces& forces, std::vector<GainProbe>& probes);

} // namespace stillcut::cutter
