// The slicer of one cutter. It keeps the receptances on its grid, and works them out only where some cut is not weak.

#include "core/stability/slices/slicer.h"

#include "core/stability/slices/cutter_kernel.h"

#include <utility>

namespace stillcut {
namespace {

using cutter::BandBounds;
using cutter::GridBlock;
using cutter::Lanes;
using cutter::lanes;

Lanes sharesOf(const ModeShape& shape)
{
    const Vector3 u = shape.motions.front();
    return shape.followsNormal ? Lanes{0, 0, 0, 0, 0, u.radial * u.radial, u.radial * u.tangential}
                               : Lanes{u.radial * u.radial, u.radial * u.axial, u.axial * u.axial,
                                       u.radial * u.tangential, u.axial * u.tangential};
}

class CutterSlicer : public Slicer {
public:
    explicit CutterSlicer(const RegenerativeLoop& loop)
        : m_loop(loop), m_structure(loop.structure()), m_omegas(m_structure.gridFrequencies(sliceStride)),
          m_blocks((m_omegas.size() + lanes - 1) / lanes)
    {
        sortTerms();
        while (m_omegas.size() % lanes != 0) {
            m_omegas.push_back(1.1 * m_omegas.back());
        }
        m_bounds.reserve(m_blocks.size() / lanes + 1);
        for (std::size_t first = 0; first < m_blocks.size(); first += lanes) {
            m_bounds.push_back(boundsOn(m_omegas, first));
        }
    }

    [[nodiscard]] std::unique_ptr<FrozenLoop> frozenAt(Cut cut) const override;

    /// Puts a question about one frequency to the kernel.
    template <class Question>
    [[nodiscard]] auto ask(Question question, double omega, const cutter::EdgeForces& forces) const
    {
        if (m_others.empty()) {
            return question(omega, m_modes, nullptr, forces);
        }
        const cutter::Receptance others = othersAt(omega);
        return question(omega, m_modes, &others, forces);
    }

    void sweep(const cutter::EdgeForces& forces, std::vector<GainProbe>& probes) const
    {
        std::array<const GridBlock*, cutter::mostBlocksAtOnce> run{};
        std::size_t length = 0;
        unsigned weakBlocks = 0;
        bool isWeak = true;
        for (std::size_t i = 0; i < m_blocks.size(); ++i) {
            weakBlocks = i % lanes == 0 ? cutter::weakBands(m_bounds[i / lanes], forces) : weakBlocks >> 1U;
            isWeak = (weakBlocks & 1U) != 0;
            if (!isWeak) {
                run[length++] = &m_blocks[i].get([&] { return blockAt(&m_omegas[i * lanes]); });
            } else if (i == 0) {
                probes.push_back({0, 0, 1, 1});
            }
            if (length > 0 && (isWeak || length == run.size() || i + 1 == m_blocks.size())) {
                cutter::sweepBlocks({run.data(), std::exchange(length, 0)}, forces, probes);
            }
        }
        // In a very deep cut a gain can reach 1 above the last frequency of the grid, so the sweep goes on until none
        // can.
        while (!isWeak) {
            Lanes omegas{1.1 * probes.back().omega};
            for (std::size_t i = 1; i < lanes; ++i) {
                omegas[i] = 1.1 * omegas[i - 1];
            }
            const GridBlock block = blockAt(omegas.data());
            cutter::sweepBlocks(std::array{&block}, forces, probes);
            isWeak = (cutter::weakBands(boundsOn(omegas, 0), forces) & 1U) != 0;
        }
    }

private:
    /// A vibration with an absorber, or a measured one.
    struct OtherTerm {
        std::size_t index = 0;
        Lanes shares{};
    };

    void sortTerms()
    {
        const std::vector<const Resonance*>& modes = m_structure.modes();
        const std::size_t padded = (modes.size() + lanes - 1) / lanes * lanes;
        m_modes = {std::vector<double>(padded, 1), std::vector<double>(padded), std::vector<double>(padded)};
        m_modes.shares.reserve(modes.size());
        for (std::size_t term = 0; term < m_structure.shapes().size(); ++term) {
            const ModeShape& shape = *m_structure.shapes()[term];
            m_modes.followNormal = m_modes.followNormal || shape.followsNormal;
            if (term >= modes.size() || modes[term]->absorber) {
                m_others.push_back({term, sharesOf(shape)});
                continue;
            }
            const std::size_t place = m_modes.shares.size();
            m_modes.stiffnesses[place] = modes[term]->stiffness;
            m_modes.masses[place] = modes[term]->mass;
            m_modes.dampers[place] = modes[term]->damper;
            m_modes.shares.push_back(sharesOf(shape));
        }
    }

    [[nodiscard]] cutter::Receptance othersAt(double omega) const
    {
        cutter::Receptance sum;
        for (const OtherTerm& term : m_others) {
            const Complex receptance = m_structure.receptanceOf(term.index, omega);
            for (std::size_t entry = 0; entry < cutter::Entries; ++entry) {
                sum.real[entry] += term.shares[entry] * receptance.real();
                sum.imaginary[entry] += term.shares[entry] * receptance.imag();
            }
        }
        return sum;
    }

    [[nodiscard]] GridBlock blockAt(const double* omegas) const
    {
        GridBlock block;
        std::copy_n(omegas, lanes, block.omegas.begin());
        for (std::size_t i = 0; i < lanes && !m_others.empty(); ++i) {
            const cutter::Receptance others = othersAt(omegas[i]);
            for (std::size_t entry = 0; entry < cutter::Entries; ++entry) {
                block.real[entry][i] = others.real[entry];
                block.imaginary[entry][i] = others.imaginary[entry];
            }
        }
        cutter::addModes(block, m_modes);
        return block;
    }

    /// The bounds for the blocks of a grid from `first` on. Each band reaches to the frequencies on either side.
    [[nodiscard]] BandBounds boundsOn(std::span<const double> omegas, std::size_t first) const
    {
        BandBounds bounds;
        for (std::size_t lane = 0; lane < lanes && (first + lane) * lanes < omegas.size(); ++lane) {
            const std::size_t low = std::max<std::size_t>((first + lane) * lanes, 1) - 1;
            const std::size_t high = std::min((first + lane + 1) * lanes, omegas.size() - 1);
            bounds.lowest[lane] = omegas[low];
            bounds.highest[lane] = omegas[high];
            for (const OtherTerm& term : m_others) {
                double square = 0;
                for (std::size_t i = low; i <= high; ++i) {
                    square = std::max(square, std::norm(m_structure.receptanceOf(term.index, omegas[i])));
                }
                for (std::size_t entry = 0; entry < cutter::Entries; ++entry) {
                    bounds.largest[entry][lane] += std::abs(term.shares[entry]) * std::sqrt(square);
                }
            }
        }
        cutter::addModes(bounds, m_modes);
        return bounds;
    }

    const RegenerativeLoop& m_loop;
    const LoopStructure& m_structure;
    cutter::PlainModes m_modes;
    std::vector<OtherTerm> m_others;
    std::vector<double> m_omegas;
    std::vector<Lazy<GridBlock>> m_blocks;
    std::vector<BandBounds> m_bounds; ///< Each holds those of as many blocks as it has lanes.
};

class FrozenCutter : public FrozenLoop {
public:
    FrozenCutter(const CutterSlicer& slicer, const cutter::EdgeForces& forces, unsigned piece)
        : m_slicer(slicer), m_forces(forces), m_piece(piece)
    {
    }

    [[nodiscard]] std::optional<unsigned> piece() const override { return m_piece; }

    [[nodiscard]] GainProbe probe(double omega) const override
    {
        return m_slicer.ask(cutter::probeAt, omega, m_forces);
    }

    void sweep(std::vector<GainProbe>& probes) const override { m_slicer.sweep(m_forces, probes); }

    void addCrossings(double omega, int count, int direction, std::vector<UnitCrossing>& crossings) const override
    {
        const cutter::Quadratic function = m_slicer.ask(cutter::quadraticAt, omega, m_forces);
        if (count == 1) {
            crossings.push_back({omega, turnsOf(function.towardsGain), direction});
            return;
        }
        const Complex spread = std::sqrt(function.linear * function.linear - 4.0 * function.constant * function.square);
        for (const Complex twice : {function.linear + spread, function.linear - spread}) {
            crossings.push_back({omega, turnsOf(twice * std::conj(function.constant)), direction});
        }
    }

    [[nodiscard]] Complex characteristic(double omega, double delay) const override
    {
        const cutter::Quadratic function = m_slicer.ask(cutter::quadraticAt, omega, m_forces);
        const Complex z = std::polar(1.0, -omega * delay);
        return function.constant + times(z, times(z, function.square) - function.linear);
    }

private:
    const CutterSlicer& m_slicer;
    cutter::EdgeForces m_forces;
    unsigned m_piece;
};

std::unique_ptr<FrozenLoop> CutterSlicer::frozenAt(Cut cut) const
{
    const CuttingLaw& law = m_loop.law();
    const double speed = m_loop.cuttingSpeed(cut.speed);
    const LoopGains gains{law.speedFactor(speed) * law.depthFactor(cut.depth),
                          m_loop.dynamics().processDamping / speed};
    const Engagement engagement = m_structure.edges().front().at(cut.depth);
    cutter::EdgeForces forces{
        .normal = engagement.meanNormal, .chipLag = law.chipLag, .isGeneral = m_modes.followNormal || law.chipLag > 0};
    for (const Strip& strip : engagement.strips) {
        const Vector3 force = engagement.forceOn(strip) * gains.cutting;
        forces.present.add(force, strip.normal);
        forces.delayed.add(strip.regenerates ? force : Vector3(), strip.normal);
        forces.flank.add(strip.normal * (strip.length * gains.damping), strip.normal);
    }
    return std::make_unique<FrozenCutter>(*this, forces, engagement.piece);
}

} // namespace

std::unique_ptr<Slicer> cutterSlicer(const RegenerativeLoop& loop)
{
    return std::make_unique<CutterSlicer>(loop);
}

} // namespace stillcut
