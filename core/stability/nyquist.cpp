#include "core/stability/nyquist.h"

#include "core/numerics/sampling.h"

namespace stillcut {
namespace {

CurvePoint polarForm(double omega, Complex value)
{
    return {omega, magnitude(value), std::arg(value) / twoPi};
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
      m_monitor(monitor.silent()), m_table(polarTable())
{
}

OpenLoop NyquistCurve::openAt(double omega) const
{
    m_monitor.check();
    return m_loop->open(omega, m_gains, m_period);
}

CurvePoint NyquistCurve::polarAt(double omega) const
{
    return polarForm(omega, openAt(omega).gain);
}

std::vector<CurvePoint> NyquistCurve::polarTable() const
{
    // The cut moves the resonances away from where the loop's grid is fine, and a coupled L turns with the delay.
    const auto isCoarse = [this](const OpenLoop& a, const OpenLoop& b) {
        const bool turns = m_loop->isCoupled() && (b.omega - a.omega) * m_period > pi / 6 &&
                           m_loop->bounds(a.omega).size(m_gains) > 0.1;
        return turns || std::norm(b.inner - a.inner) > 0.02 * std::min(std::norm(a.inner), std::norm(b.inner));
    };
    std::vector<OpenLoop> coarse;
    for (const LoopSample& sample : m_loop->grid()) {
        coarse.push_back(openAt(sample.omega));
    }
    std::vector<CurvePoint> table;
    for (const OpenLoop& sample : refined(
             coarse, 24, [this](double omega) { return openAt(omega); }, isCoarse)) {
        table.push_back(polarForm(sample.omega, sample.gain));
    }
    insertPeaks(
        table, {1, 1}, [this](double omega) { return polarAt(omega); },
        [](const CurvePoint& point) { return point.height; });
    return table;
}

NyquistPoint NyquistCurve::at(double omega) const
{
    return {omega / twoPi, openAt(omega).gain * std::polar(1.0, -omega * m_period)};
}

std::optional<NyquistPoint> NyquistCurve::phaseCrossover() const
{
    const auto byHeight = [](const CurvePoint& a, const CurvePoint& b) { return a.height < b.height; };
    const double peak = std::max_element(m_table.begin(), m_table.end(), byHeight)->height;
    const CurvePoint& start = m_table.front();
    // A curve that starts on the positive real axis has a crossover at zero frequency.
    const double atRest = std::abs(start.phase) < 1e-9 ? start.height : 0;
    // Most crossovers lie near the peak, and the search is quick if it can ignore the rest of a measurement.
    for (const double floor : {std::max(atRest, 0.2 * peak), atRest}) {
        const PhaseCurve curve({{m_table, [this](double omega) { return polarAt(omega); }}}, floor);
        if (const auto crossing = curve.highestCrossing(m_period)) {
            return at(crossing->omega);
        }
    }
    return atRest > 0 ? std::optional(at(0)) : std::nullopt;
}

std::optional<NyquistPoint> NyquistCurve::gainCrossover() const
{
    std::optional<NyquistPoint> nearest;
    for (std::size_t i = 1; i < m_table.size(); ++i) {
        const Evaluation a{m_table[i - 1].omega, m_table[i - 1].height - 1};
        const Evaluation b{m_table[i].omega, m_table[i].height - 1};
        if ((a.value < 0) != (b.value < 0)) {
            const NyquistPoint point =
                at(findRoot([this](double omega) { return polarAt(omega).height - 1; }, a, b, 1e-14));
            if (!nearest || point.value.real() > nearest->value.real()) {
                nearest = point;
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
    };
    const auto turnsIn = [this](Interval omegas) { return omegas.width() * m_period / twoPi; };

    std::vector<Piece> pieces;
    for (std::size_t i = 1; i < m_table.size(); ++i) {
        pieces.push_back(
            {{m_table[i - 1].omega, m_table[i].omega}, std::max(m_table[i - 1].height, m_table[i].height)});
    }
    std::sort(pieces.begin(), pieces.end(), [](const Piece& a, const Piece& b) { return a.radius > b.radius; });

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
    std::sort(pieces.begin(), pieces.end(), [](const Piece& a, const Piece& b) { return a.omegas.low < b.omegas.low; });

    double reached = -1;
    for (const Piece& piece : pieces) {
        if (piece.omegas.low != reached) {
            result.stretches.push_back({at(piece.omegas.low)});
        }
        const auto steps = static_cast<std::size_t>(turnsIn(piece.omegas) * pointsPerTurn) + 2;
        for (std::size_t step = 1; step <= steps; ++step) {
            result.stretches.back().push_back(
                at(piece.omegas.at(static_cast<double>(step) / static_cast<double>(steps))));
        }
        reached = piece.omegas.high;
    }
    return result;
}

} // namespace stillcut
