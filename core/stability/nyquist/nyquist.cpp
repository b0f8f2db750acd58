#include "core/stability/nyquist/nyquist.h"

#include "core/numerics/sampling.h"

namespace stillcut {
namespace {

CurvePoint polarForm(double omega, Complex value)
{
    return {omega, magnitude(value), std::arg(value) / twoPi};
}

/// The two gains, ordered so that each continues the one at its place in `model`.
std::array<Complex, 2> continuing(const std::array<Complex, 2>& model, const std::array<Complex, 2>& gains)
{
    return ((gains[0] - gains[1]) * std::conj(model[0] - model[1])).real() >= 0 ? gains
                                                                                : std::array{gains[1], gains[0]};
}

} // namespace

std::optional<double> NyquistMargins::gainMargin() const
{
    return phaseCrossover ? std::optional(1 / magnitude(phaseCrossover->value)) : std::nullopt;
}

std::optional<double> NyquistMargins::phaseMargin() const
{
    return gainCrossover ? std::optional(std::abs(std::arg(gainCrossover->value))) : std::nullopt;
}

NyquistCurve::NyquistCurve(const RegenerativeLoop& loop, Cut cut, const Monitor& monitor)
    : m_loop(loop.atDepth(cut.depth)), m_gains(m_loop->gains(cut)), m_period(cut.speed.period()),
      m_monitor(monitor.silent()), m_samples(sampled()), m_tables(m_loop->branches())
{
    for (std::size_t branch = 0; branch < m_tables.size(); ++branch) {
        for (const OpenLoop& sample : m_samples) {
            m_tables[branch].push_back(polarForm(sample.omega, sample.gains[branch]));
        }
        insertPeaks(
            m_tables[branch], {1, 1}, [&](double omega) { return polarAt(omega, branch); },
            [](const CurvePoint& point) { return point.height; });
    }
}

OpenLoop NyquistCurve::openAt(double omega) const
{
    m_monitor.check();
    return m_loop->open(omega, m_gains, m_period);
}

Complex NyquistCurve::gainAt(double omega, std::size_t branch) const
{
    const OpenLoop here = openAt(omega);
    if (m_tables.size() == 1) {
        return here.gains.front();
    }
    const auto after = std::partition_point(m_samples.begin() + 1, m_samples.end() - 1,
                                            [=](const OpenLoop& sample) { return sample.omega < omega; });
    const OpenLoop& nearest = after->omega - omega < omega - (after - 1)->omega ? *after : *(after - 1);
    return continuing(nearest.gains, here.gains)[branch];
}

CurvePoint NyquistCurve::polarAt(double omega, std::size_t branch) const
{
    return polarForm(omega, gainAt(omega, branch));
}

std::vector<OpenLoop> NyquistCurve::sampled() const
{
    // The cut moves the resonances away from where the loop's grid is fine, and a coupled L turns with the delay.
    const auto isCoarse = [this](const OpenLoop& a, const OpenLoop& b) {
        const bool turns = m_loop->isCoupled() && (b.omega - a.omega) * m_period > pi / 6 &&
                           m_loop->bounds(a.omega).size(m_gains) > 0.1;
        // Two gains that turn about each other may be mixed up.
        const Complex swing = (b.gains[0] - b.gains[1]) * std::conj(a.gains[0] - a.gains[1]);
        const bool mingles = m_loop->branches() == 2 && std::norm(a.gains[0]) + std::norm(a.gains[1]) > 1e-4 &&
                             std::abs(swing.imag()) > 0.5 * std::abs(swing.real());
        return turns || mingles ||
               std::norm(b.inner - a.inner) > 0.02 * std::min(std::norm(a.inner), std::norm(b.inner));
    };
    std::vector<OpenLoop> coarse;
    for (const LoopSample& sample : m_loop->grid()) {
        coarse.push_back(openAt(sample.omega));
    }
    std::vector<OpenLoop> samples = refined(
        coarse, 24, [this](double omega) { return openAt(omega); }, isCoarse);
    for (std::size_t i = 1; m_loop->branches() == 2 && i < samples.size(); ++i) {
        samples[i].gains = continuing(samples[i - 1].gains, samples[i].gains);
    }
    return samples;
}

NyquistPoint NyquistCurve::at(double omega, std::size_t branch) const
{
    return {omega / twoPi, gainAt(omega, branch) * std::polar(1.0, -omega * m_period)};
}

std::optional<NyquistPoint> NyquistCurve::phaseCrossover(std::size_t branch) const
{
    const std::vector<CurvePoint>& table = m_tables[branch];
    const auto byHeight = [](const CurvePoint& a, const CurvePoint& b) { return a.height < b.height; };
    const double peak = std::ranges::max_element(table, byHeight)->height;
    const CurvePoint& start = table.front();
    // A curve that starts on the positive real axis has a crossover at zero frequency.
    const double atRest = std::abs(start.phase) < 1e-9 ? start.height : 0;
    // The second gain of a straight edge is zero but for rounding, and has no phase to follow.
    const double noise = m_tables.size() > 1 ? 1e-7 : 0;

    // The outermost crossover mostly lies near the peak of |L|. Looking there first skips most points of a measurement.
    for (const double floor : {std::max({atRest, 0.2 * peak, noise}), std::max(atRest, noise)}) {
        const PhaseCurve curve({{table, [this, branch](double omega) { return polarAt(omega, branch); }}}, floor);
        if (const auto crossing = curve.highestCrossing(m_period)) {
            return at(crossing->omega, branch);
        }
    }
    return atRest > noise ? std::optional(at(0, branch)) : std::nullopt;
}

std::optional<NyquistPoint> NyquistCurve::phaseCrossover() const
{
    std::optional<NyquistPoint> outermost;
    for (std::size_t branch = 0; branch < m_tables.size(); ++branch) {
        const std::optional<NyquistPoint> point = phaseCrossover(branch);
        outermost = point && (!outermost || point->value.real() > outermost->value.real()) ? point : outermost;
    }
    return outermost;
}

std::optional<NyquistPoint> NyquistCurve::gainCrossover() const
{
    std::optional<NyquistPoint> nearest;
    for (std::size_t branch = 0; branch < m_tables.size(); ++branch) {
        const std::vector<CurvePoint>& table = m_tables[branch];
        const auto excess = [&](double omega) { return polarAt(omega, branch).height - 1; };
        for (std::size_t i = 1; i < table.size(); ++i) {
            const Evaluation a{table[i - 1].omega, table[i - 1].height - 1};
            const Evaluation b{table[i].omega, table[i].height - 1};
            if ((a.value < 0) != (b.value < 0)) {
                const NyquistPoint point = at(findRoot(excess, a, b, 1e-14), branch);
                nearest = !nearest || point.value.real() > nearest->value.real() ? point : nearest;
            }
        }
    }
    return nearest;
}

NyquistMargins NyquistCurve::margins() const
{
    return {phaseCrossover(), gainCrossover()};
}

NyquistTrace NyquistCurve::trace(double turns) const
{
    constexpr double pointsPerTurn = 90;
    struct Piece {
        Interval omegas;
        double radius = 0;
        std::size_t branch = 0;
    };
    const auto turnsIn = [this](Interval omegas) { return omegas.width() * m_period / twoPi; };

    std::vector<Piece> pieces;
    for (std::size_t branch = 0; branch < m_tables.size(); ++branch) {
        const std::vector<CurvePoint>& table = m_tables[branch];
        for (std::size_t i = 1; i < table.size(); ++i) {
            pieces.push_back(
                {{table[i - 1].omega, table[i].omega}, std::max(table[i - 1].height, table[i].height), branch});
        }
    }
    std::ranges::sort(pieces, [](const Piece& a, const Piece& b) { return a.radius > b.radius; });

    NyquistTrace result;
    const double invisible = 0.01 * std::min(pieces.front().radius, 1.0);
    std::size_t kept = 0;
    for (double budget = turns; kept < pieces.size() && pieces[kept].radius > invisible; ++kept) {
        Piece& piece = pieces[kept];
        budget -= turnsIn(piece.omegas);
        if (budget < 0 && kept > 0) {
            result.omittedRadius = piece.radius;
            break;
        }
        piece.omegas.high = std::min(piece.omegas.high, piece.omegas.low + turns * twoPi / m_period);
    }
    pieces.resize(kept);
    std::ranges::sort(pieces, [](const Piece& a, const Piece& b) {
        return std::pair(a.branch, a.omegas.low) < std::pair(b.branch, b.omegas.low);
    });

    std::pair<std::size_t, double> reached{0, -1};
    for (const Piece& piece : pieces) {
        if (std::pair(piece.branch, piece.omegas.low) != reached) {
            result.stretches.push_back({at(piece.omegas.low, piece.branch)});
        }
        const auto steps = static_cast<std::size_t>(turnsIn(piece.omegas) * pointsPerTurn) + 2;
        for (std::size_t step = 1; step <= steps; ++step) {
            result.stretches.back().push_back(
                at(piece.omegas.at(static_cast<double>(step) / static_cast<double>(steps)), piece.branch));
        }
        reached = {piece.branch, piece.omegas.high};
    }
    return result;
}

} // namespace stillcut
