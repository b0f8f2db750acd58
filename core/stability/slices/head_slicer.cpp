// The slicer of a head of several cutters, whose gains are the eigenvalues of the open loop. Only their number outside
// the unit circle is followed along the frequency, so the equal eigenvalues of equal cutters need not be told apart.

#include "core/stability/slices/slicer.h"

#include "core/numerics/sampling.h"

#include <functional>
#include <utility>

namespace stillcut {
namespace {

std::vector<LoopBounds> boundsOn(const RegenerativeLoop& loop, const std::vector<double>& omegas)
{
    std::vector<LoopBounds> bounds(omegas.size());
    std::ranges::transform(omegas, bounds.begin(), [&](double omega) { return loop.bounds(omega); });
    return bounds;
}

class HeadSlicer : public Slicer {
public:
    explicit HeadSlicer(const RegenerativeLoop& loop)
        : m_loop(loop), m_omegas(loop.structure().gridFrequencies(sliceStride)),
          m_bounds(loop.hasEdge() ? std::vector<LoopBounds>() : boundsOn(loop, m_omegas))
    {
    }

    [[nodiscard]] std::unique_ptr<FrozenLoop> frozenAt(Cut cut) const override;

    /// The gains of the cutters multiply, so two resonances that pass each other make a brief peak that no slice on
    /// either side foretells.
    [[nodiscard]] double widestStep() const override { return 0.024; }

    /// The bounds of a loop from atDepth on the grid. `scratch` holds them if they differ from depth to depth.
    [[nodiscard]] const std::vector<LoopBounds>& boundsOf(const RegenerativeLoop& here,
                                                          std::vector<LoopBounds>& scratch) const
    {
        return m_loop.hasEdge() ? (scratch = boundsOn(here, m_omegas)) : m_bounds;
    }

private:
    const RegenerativeLoop& m_loop;
    std::vector<double> m_omegas;
    std::vector<LoopBounds> m_bounds;
};

class FrozenHead : public FrozenLoop {
public:
    FrozenHead(const HeadSlicer& slicer, std::shared_ptr<const RegenerativeLoop> loop, Cut cut)
        : m_slicer(slicer), m_loop(std::move(loop)), m_gains(m_loop->gains(cut))
    {
    }

    [[nodiscard]] GainProbe probe(double omega) const override { return sampleAt(omega); }

    [[nodiscard]] double marginOfRank(const GainProbe& probe, int rank) const override
    {
        return std::abs(sampleAt(probe.omega).levels[rank]);
    }

    void sweep(std::vector<GainProbe>& probes) const override
    {
        const auto sample = [this](double omega) { return sampleAt(omega); };
        // The cut moves the resonances away from where the grid is fine, and one gain may have a peak that is sharper
        // still.
        const auto isCoarse = [](const Sample& a, const Sample& b) {
            const auto isNear = [](double one, double other) { return std::abs(one - other) < 0.15; };
            return std::norm(b.inner - a.inner) > 0.15 * std::min(std::norm(a.inner), std::norm(b.inner)) ||
                   !std::equal(a.levels.begin(), a.levels.begin() + static_cast<std::ptrdiff_t>(a.count),
                               b.levels.begin(), isNear);
        };
        const auto isWeak = [this](const LoopBounds& bounds) { return bounds.size(m_gains) < 0.7; };
        std::vector<Sample> samples;
        samples.reserve(128);
        std::optional<Sample> last;
        const auto stepTo = [&](double omega) {
            const Sample next = sampleAt(omega);
            if (last) {
                walkRefined(*last, next, 20, sample, isCoarse,
                            [&](const Sample&, const Sample& end) { samples.push_back(end); });
            } else {
                samples.push_back(next);
            }
            last = next;
        };

        std::vector<LoopBounds> scratch;
        const std::vector<LoopBounds>& grid = m_slicer.boundsOf(*m_loop, scratch);
        for (std::size_t i = 0; i < grid.size(); ++i) {
            if (i > 0 && isWeak(grid[i - 1]) && isWeak(grid[i]) && isWeak(grid[std::min(i + 1, grid.size() - 1)])) {
                last.reset();
            } else {
                stepTo(grid[i].omega);
            }
        }
        while (last && !isWeak(m_loop->bounds(last->omega))) {
            stepTo(1.1 * last->omega);
        }
        addTurningPoints(samples);
        probes.insert(probes.end(), samples.begin(), samples.end());
    }

    void addCrossings(double omega, int count, int direction, std::vector<UnitCrossing>& crossings) const override
    {
        WaveGains loop = m_loop->waveGains(omega, m_gains);
        const auto nearest = loop.gains.begin() + count;
        std::partial_sort(loop.gains.begin(), nearest, loop.gains.begin() + static_cast<std::ptrdiff_t>(loop.count),
                          [](Complex a, Complex b) { return marginOf(a) < marginOf(b); });
        // The order by phase keeps each of several equal gains in its place from one depth to the next.
        std::sort(loop.gains.begin(), nearest, [](Complex a, Complex b) { return turnsOf(a) < turnsOf(b); });
        std::for_each(loop.gains.begin(), nearest, [&](Complex gain) {
            crossings.push_back({omega, turnsOf(gain), direction});
        });
    }

    [[nodiscard]] Complex characteristic(double omega, double delay) const override
    {
        if (m_loop->isCoupled()) {
            return m_loop->characteristic(omega, m_gains, omega * delay * static_cast<double>(m_loop->phaseTurns()));
        }
        const OpenLoop loop = m_loop->open(omega, m_gains, delay);
        const Complex z = std::polar(1.0, -omega * delay);
        return loop.inner * (1.0 - loop.gains[0] * z) * (1.0 - loop.gains[1] * z);
    }

private:
    struct Sample : GainProbe {
        Complex inner;
        /// Near zero these are the logarithms of the gains' magnitudes. They are in falling order.
        std::array<double, std::tuple_size_v<decltype(WaveGains::gains)>> levels{};
        std::size_t count = 0;
    };

    /// The margin is that of the gain nearest to the circle, which can hide another that passes it between two samples.
    /// So each level gets a sample wherever it turns round near the circle. A level has a corner where it meets its
    /// neighbour, and that may bring out further turns, so this is done twice.
    void addTurningPoints(std::vector<Sample>& samples) const
    {
        const auto sample = [this](double omega) { return sampleAt(omega); };
        const std::size_t count = samples.front().count;
        for (std::size_t turn = 0, before = 0; turn < 2 && std::exchange(before, samples.size()) != samples.size();
             ++turn) {
            for (std::size_t rank = 0; rank < count; ++rank) {
                for (const double side : {1.0, -1.0}) {
                    insertPeaks(samples, {-0.3, 0}, sample, [=](const Sample& at) { return side * at.levels[rank]; });
                }
            }
        }
    }

    /// Near the unit circle this is the logarithm of the gain's magnitude, without its sign.
    [[nodiscard]] static double marginOf(Complex gain) { return std::abs(std::norm(gain) - 1) / (std::norm(gain) + 1); }

    [[nodiscard]] Sample sampleAt(double omega) const
    {
        const WaveGains loop = m_loop->waveGains(omega, m_gains);
        Sample sample{{omega, 0, 1, loop.inner}, loop.inner};
        for (std::size_t i = 0; i < loop.count; ++i) {
            sample.outside += std::norm(loop.gains[i]) > 1 ? 1 : 0;
            sample.margin = std::min(sample.margin, marginOf(loop.gains[i]));
            sample.undelayed = times(sample.undelayed, 1.0 - loop.gains[i]);
            sample.levels[i] = std::copysign(marginOf(loop.gains[i]), std::norm(loop.gains[i]) - 1);
        }
        sample.count = loop.count;
        std::sort(sample.levels.begin(), sample.levels.begin() + static_cast<std::ptrdiff_t>(loop.count),
                  std::greater());
        return sample;
    }

    const HeadSlicer& m_slicer;
    std::shared_ptr<const RegenerativeLoop> m_loop;
    LoopGains m_gains;
};

std::unique_ptr<FrozenLoop> HeadSlicer::frozenAt(Cut cut) const
{
    return std::make_unique<FrozenHead>(*this, m_loop.atDepth(cut.depth), cut);
}

} // namespace

std::unique_ptr<Slicer> headSlicer(const RegenerativeLoop& loop)
{
    return std::make_unique<HeadSlicer>(loop);
}

} // namespace stillcut
