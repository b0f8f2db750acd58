// The slicer of one cutter. With z = e^{−sT}, the characteristic function det(I + G (W₀ − W₁ z + s C/V · N)) is c₀ − c₁
// z + c₂ z². By the test of Schur and Cohn, a root z lies on the unit circle where (|c₀|² − |c₂|²)² = |c̄₀ c₁ − c₂
// c̄₁|². Both sides are polynomials in the entries of G, so the frequencies that resolve G resolve their difference at
// every depth.

#include "core/stability/slices/slicer.h"

// GCC on Linux can compile a function a second time for wider vectors, and picks the form that the processor has. Both
// give the same numbers.
#if defined(__GNUC__) && !defined(__clang__) && defined(__x86_64__) && defined(__GLIBC__) &&                           \
    !defined(__SANITIZE_THREAD__)
#define STILLCUT_WIDE_VECTORS gnu::target_clones("avx2", "default")
#else
#define STILLCUT_WIDE_VECTORS
#endif

namespace stillcut {
namespace {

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

template <class Number>
using Tensor = std::array<Number, Entries>;

/// A 2 × 2 matrix, row by row, whose rows and columns are radial and axial.
template <class Number>
using Square = std::array<Number, 4>;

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

/// The product G W.
template <class Number>
Square<Number> driven(const Tensor<Number>& g, const ForceMatrix& w)
{
    const auto radial = [&](Vector3 f) {
        return g[RadialRadial] * f.radial + g[RadialAxial] * f.axial + g[RadialAlong] * f.tangential;
    };
    const auto axial = [&](Vector3 f) {
        return g[RadialAxial] * f.radial + g[AxialAxial] * f.axial + g[AxialAlong] * f.tangential;
    };
    return {radial(w.radial), radial(w.axial), axial(w.radial), axial(w.axial)};
}

template <class Number>
Tensor<Number> withNormal(Tensor<Number> g, Vector3 n)
{
    g[RadialRadial] += g[NormalNormal] * (n.radial * n.radial);
    g[RadialAxial] += g[NormalNormal] * (n.radial * n.axial);
    g[AxialAxial] += g[NormalNormal] * (n.axial * n.axial);
    g[RadialAlong] += g[NormalAlong] * n.radial;
    g[AxialAlong] += g[NormalAlong] * n.axial;
    return g;
}

Vector3 sizesOf(Vector3 vector)
{
    return {std::abs(vector.radial), std::abs(vector.axial), std::abs(vector.tangential)};
}

struct Quadratic {
    Complex constant; ///< c₀
    Complex linear;   ///< c₁
    Complex square;   ///< c₂

    [[nodiscard]] double surplus() const { return std::norm(constant) - std::norm(square); }
    /// c̄₀ c₁ − c₂ c̄₁. Where a gain has the magnitude 1, that gain is this over the surplus.
    [[nodiscard]] Complex reduced() const
    {
        return times(std::conj(constant), linear) - times(square, std::conj(linear));
    }

    /// Schur and Cohn's test value, which is negative where exactly one gain lies outside the unit circle.
    [[nodiscard]] double clearance() const
    {
        return (surplus() * surplus() - std::norm(reduced())) / (std::norm(constant) + std::norm(square));
    }
};

/// The receptances at a few neighbouring frequencies of the grid, laid out so that the compiler can vectorise over
/// them.
struct GridBlock {
    static constexpr std::size_t size = 8;
    using Lanes = std::array<double, size>;

    Lanes omegas{};
    Lanes lagReal{};
    Lanes lagImaginary{};
    Tensor<Lanes> real{};
    Tensor<Lanes> imaginary{};
    Tensor<double> largest{}; ///< The largest magnitude of each entry, here and at the frequencies on either side.
};

class CutterSlicer : public Slicer {
public:
    explicit CutterSlicer(const RegenerativeLoop& loop) : m_loop(loop), m_structure(loop.structure())
    {
        for (const ModeShape* shape : m_structure.shapes()) {
            const Vector3 u = shape->motions.front();
            m_followsNormal = m_followsNormal || shape->followsNormal;
            m_shares.push_back(shape->followsNormal
                                   ? Tensor<double>{0, 0, 0, 0, 0, u.radial * u.radial, u.radial * u.tangential}
                                   : Tensor<double>{u.radial * u.radial, u.radial * u.axial, u.axial * u.axial,
                                                    u.radial * u.tangential, u.axial * u.tangential});
        }
        std::vector<double> omegas = m_structure.gridFrequencies(sliceStride);
        while (omegas.size() % GridBlock::size != 0) {
            omegas.push_back(1.1 * omegas.back());
        }
        m_blocks.resize(omegas.size() / GridBlock::size);
        for (std::size_t i = 0; i < m_blocks.size(); ++i) {
            std::copy_n(&omegas[i * GridBlock::size], GridBlock::size, m_blocks[i].omegas.begin());
            fill(m_blocks[i]);
        }
        for (std::size_t i = 0; i < m_blocks.size(); ++i) {
            for (std::size_t entry = 0; entry < Entries; ++entry) {
                const auto squareAt = [=](const GridBlock& block, std::size_t lane) {
                    return std::norm(Complex(block.real[entry][lane], block.imaginary[entry][lane]));
                };
                double square = std::max(squareAt(m_blocks[i > 0 ? i - 1 : 0], GridBlock::size - 1),
                                         squareAt(m_blocks[std::min(i + 1, m_blocks.size() - 1)], 0));
                for (std::size_t lane = 0; lane < GridBlock::size; ++lane) {
                    square = std::max(square, squareAt(m_blocks[i], lane));
                }
                m_blocks[i].largest[entry] = std::sqrt(square);
            }
        }
    }

    [[nodiscard]] std::unique_ptr<FrozenLoop> frozenAt(Cut cut) const override;

    [[nodiscard]] const std::vector<GridBlock>& blocks() const { return m_blocks; }
    [[nodiscard]] bool followsNormal() const { return m_followsNormal; }
    [[nodiscard]] const CuttingLaw& law() const { return m_loop.law(); }

    [[nodiscard]] Tensor<Complex> receptanceAt(double omega) const
    {
        Tensor<Complex> sum{};
        m_structure.visitReceptances(omega, [&](std::size_t term, Complex receptance) {
            const Tensor<double>& shares = m_shares[term];
            for (std::size_t entry = 0; entry < NormalNormal; ++entry) {
                sum[entry] += shares[entry] * receptance;
            }
            if (m_followsNormal) {
                sum[NormalNormal] += shares[NormalNormal] * receptance;
                sum[NormalAlong] += shares[NormalAlong] * receptance;
            }
        });
        return sum;
    }

private:
    /// Sums the receptances of all terms at the block's frequencies.
    [[gnu::flatten, STILLCUT_WIDE_VECTORS]] void fill(GridBlock& block) const
    {
        using Lanes = GridBlock::Lanes;
        m_structure.visitReceptances(block.omegas, [&](std::size_t term, const Lanes& real, const Lanes& imaginary) {
            for (std::size_t entry = 0; entry < Entries; ++entry) {
                const double share = m_shares[term][entry];
                for (std::size_t lane = 0; share != 0 && lane < GridBlock::size; ++lane) {
                    block.real[entry][lane] += share * real[lane];
                    block.imaginary[entry][lane] += share * imaginary[lane];
                }
            }
        });
        for (std::size_t lane = 0; lane < GridBlock::size; ++lane) {
            const Complex lag = law().lagAt(block.omegas[lane]);
            block.lagReal[lane] = lag.real();
            block.lagImaginary[lane] = lag.imag();
        }
    }

    const RegenerativeLoop& m_loop;
    const LoopStructure& m_structure;
    std::vector<Tensor<double>> m_shares; ///< What each term adds to the entries, for each unit of its receptance.
    bool m_followsNormal = false;
    std::vector<GridBlock> m_blocks;
};

class FrozenCutter : public FrozenLoop {
public:
    FrozenCutter(const CutterSlicer& slicer, const Engagement& engagement, LoopGains gains)
        : m_slicer(slicer), m_normal(engagement.meanNormal), m_isDamped(gains.damping > 0)
    {
        for (const Strip& strip : engagement.strips) {
            const Vector3 force = engagement.forceOn(strip) * gains.cutting;
            m_present.add(force, strip.normal);
            m_delayed.add(strip.regenerates ? force : Vector3(), strip.normal);
            m_flank.add(strip.normal * (strip.length * gains.damping), strip.normal);
        }
    }

    [[nodiscard]] GainProbe probe(double omega) const override
    {
        const Quadratic function = quadraticAt(omega);
        return probeOf(omega, function.clearance(), function.surplus(),
                       function.constant - function.linear + function.square);
    }

    void sweep(std::vector<GainProbe>& probes) const override
    {
        const ForceMatrix chipSizes{sizesOf(m_present.radial) + sizesOf(m_delayed.radial),
                                    sizesOf(m_present.axial) + sizesOf(m_delayed.axial)};
        const ForceMatrix flankSizes{sizesOf(m_flank.radial), sizesOf(m_flank.axial)};
        // The loop is weak where this bound on |D − 1| is small, for it holds on the whole unit disc of z.
        const auto isWeak = [&](const Tensor<double>& largest, double omega) {
            const Square<double> m =
                driven(m_slicer.followsNormal() ? withNormal(largest, sizesOf(m_normal)) : largest,
                       {chipSizes.radial + flankSizes.radial * omega, chipSizes.axial + flankSizes.axial * omega});
            return m[0] + m[3] + m[0] * m[3] + m[1] * m[2] < 0.8;
        };
        bool wasWeak = true;
        for (const GridBlock& block : m_slicer.blocks()) {
            const bool weak = isWeak(block.largest, block.omegas.back());
            if (!weak) {
                sweepBlock(block, probes);
            } else if (probes.empty()) {
                probes.push_back({0, 0, 1, 1});
            }
            wasWeak = weak;
        }
        // In a very deep cut a gain can reach 1 above the last frequency of the grid, so the sweep goes on until none
        // can.
        for (double omega = probes.back().omega; !wasWeak;) {
            omega *= 1.1;
            probes.push_back(probe(omega));
            const Tensor<Complex> receptance = m_slicer.receptanceAt(omega);
            Tensor<double> sizes{};
            std::ranges::transform(receptance, sizes.begin(), magnitude);
            wasWeak = isWeak(sizes, omega);
        }
    }

    void addCrossings(double omega, int count, int direction, std::vector<UnitCrossing>& crossings) const override
    {
        const Quadratic function = quadraticAt(omega);
        if (count == 1) {
            crossings.push_back({omega, turnsOf(function.reduced() * function.surplus()), direction});
            return;
        }
        const Complex spread = std::sqrt(function.linear * function.linear - 4.0 * function.constant * function.square);
        for (const Complex twice : {function.linear + spread, function.linear - spread}) {
            crossings.push_back({omega, turnsOf(twice * std::conj(function.constant)), direction});
        }
    }

    [[nodiscard]] Complex characteristic(double omega, double delay) const override
    {
        const Quadratic function = quadraticAt(omega);
        const Complex z = std::polar(1.0, -omega * delay);
        return function.constant + times(z, times(z, function.square) - function.linear);
    }

private:
    [[nodiscard]] static GainProbe probeOf(double omega, double clearance, double surplus, Complex undelayed)
    {
        return {omega, clearance < 0 ? 1 : (surplus > 0 ? 0 : 2), std::abs(clearance), undelayed};
    }

    /// The general form takes in a chip lag and vibrations that follow the normal, which no estimate has.
    template <bool IsGeneral, bool IsDamped>
    [[nodiscard]] Quadratic quadraticOf(Tensor<Complex> g, double omega, Complex lag) const
    {
        if constexpr (IsGeneral) {
            g = withNormal(g, m_normal);
        }
        Square<Complex> a = driven(g, m_present);
        Square<Complex> b = driven(g, m_delayed);
        if constexpr (IsGeneral) {
            a = {times(lag, a[0]), times(lag, a[1]), times(lag, a[2]), times(lag, a[3])};
            b = {times(lag, b[0]), times(lag, b[1]), times(lag, b[2]), times(lag, b[3])};
        }
        if constexpr (IsDamped) {
            const auto rubbed = [&](Entry first, Entry second, Vector3 force) {
                const Complex sum = g[first] * force.radial + g[second] * force.axial;
                return Complex(-omega * sum.imag(), omega * sum.real());
            };
            a = {a[0] + rubbed(RadialRadial, RadialAxial, m_flank.radial),
                 a[1] + rubbed(RadialRadial, RadialAxial, m_flank.axial),
                 a[2] + rubbed(RadialAxial, AxialAxial, m_flank.radial),
                 a[3] + rubbed(RadialAxial, AxialAxial, m_flank.axial)};
        }
        a[0] += 1;
        a[3] += 1;
        return {times(a[0], a[3]) - times(a[1], a[2]),
                times(a[0], b[3]) + times(b[0], a[3]) - times(a[1], b[2]) - times(b[1], a[2]),
                times(b[0], b[3]) - times(b[1], b[2])};
    }

    [[nodiscard]] bool isGeneral() const { return m_slicer.followsNormal() || m_slicer.law().chipLag > 0; }

    [[nodiscard, gnu::flatten, STILLCUT_WIDE_VECTORS]] Quadratic quadraticAt(double omega) const
    {
        const Tensor<Complex> g = m_slicer.receptanceAt(omega);
        return isGeneral() ? quadraticOf<true, true>(g, omega, m_slicer.law().lagAt(omega))
                           : quadraticOf<false, true>(g, omega, 1);
    }

    template <bool IsGeneral, bool IsDamped>
    [[gnu::flatten, STILLCUT_WIDE_VECTORS]] void sweepBlockAs(const GridBlock& block,
                                                              std::vector<GainProbe>& probes) const
    {
        std::array<GridBlock::Lanes, 4> results;
        for (std::size_t i = 0; i < GridBlock::size; ++i) {
            const auto at = [&](Entry entry) { return Complex(block.real[entry][i], block.imaginary[entry][i]); };
            const Quadratic function =
                quadraticOf<IsGeneral, IsDamped>({at(RadialRadial), at(RadialAxial), at(AxialAxial), at(RadialAlong),
                                                  at(AxialAlong), at(NormalNormal), at(NormalAlong)},
                                                 block.omegas[i], {block.lagReal[i], block.lagImaginary[i]});
            const Complex undelayed = function.constant - function.linear + function.square;
            results[0][i] = function.clearance();
            results[1][i] = function.surplus();
            results[2][i] = undelayed.real();
            results[3][i] = undelayed.imag();
        }
        for (std::size_t i = 0; i < GridBlock::size; ++i) {
            probes.emplace_back() =
                probeOf(block.omegas[i], results[0][i], results[1][i], {results[2][i], results[3][i]});
        }
    }

    void sweepBlock(const GridBlock& block, std::vector<GainProbe>& probes) const
    {
        if (isGeneral()) {
            sweepBlockAs<true, true>(block, probes);
        } else if (m_isDamped) {
            sweepBlockAs<false, true>(block, probes);
        } else {
            sweepBlockAs<false, false>(block, probes);
        }
    }

    const CutterSlicer& m_slicer;
    Vector3 m_normal;
    bool m_isDamped;
    ForceMatrix m_present; ///< W₀
    ForceMatrix m_delayed; ///< W₁
    ForceMatrix m_flank;   ///< C/V · N
};

std::unique_ptr<FrozenLoop> CutterSlicer::frozenAt(Cut cut) const
{
    const double speed = m_loop.cuttingSpeed(cut.speed);
    return std::make_unique<FrozenCutter>(
        *this, m_structure.edges().front().at(cut.depth),
        LoopGains{law().speedFactor(speed) * law().depthFactor(cut.depth), m_loop.dynamics().processDamping / speed});
}

} // namespace

std::unique_ptr<Slicer> cutterSlicer(const RegenerativeLoop& loop)
{
    return std::make_unique<CutterSlicer>(loop);
}

} // namespace stillcut
