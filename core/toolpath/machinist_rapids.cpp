// The members of Machinist that find where the tip of a tool runs through material.

#include "core/toolpath/machinist.h"

namespace stillcut {
namespace {

/// A path that goes less deep than this only grazes the surface, as every retract along a wall does.
constexpr double grazingDepth = 0.05e-3;

/// Where two moves meet, their poses leave slivers. Material that a line or an arc meets for longer is no sliver.
constexpr double longestSliver = 1e-3;

double lengthThrough(const Stock& stock, Point from, Point to)
{
    const Point along = (to - from).unit();
    const Point aside = along.leftwards() * grazingDepth;
    double length = 0;
    for (const Interval stretch : stock.along(from, to)) {
        const auto isDeepAt = [&](double share) {
            const Point point = from + along * stretch.at(share);
            return stock.holds(point + aside) && stock.holds(point - aside);
        };
        if (stretch.width() > 2 * grazingDepth && (isDeepAt(0.1) || isDeepAt(0.5) || isDeepAt(0.9))) {
            length += stretch.width();
        }
    }
    return length;
}

/// Where a rapid turns if both axes run equally fast until one of them has arrived.
Point cornerOfRapid(const Move& move)
{
    const Point way = move.way();
    const double both = std::min(std::abs(way.z), std::abs(way.x));
    return move.from + Point{std::copysign(both, way.z), std::copysign(both, way.x)};
}

} // namespace

double Machinist::buriedLength(std::size_t move, Point from, Point to)
{
    // The programmed tip lies outside a round nose, and so under the surface of every taper.
    const auto lengthOn = [&](double up) {
        const Point toNose = Point{toolOf(move).hand, up} * (0.3 * toolOf(move).noseRadius);
        return lengthThrough(m_stock, from + toNose, to + toNose);
    };
    const double length = lengthThrough(m_stock, from, to);
    return length > 0 ? std::min({length, lengthOn(1), lengthOn(-1)}) : 0;
}

void Machinist::checkFeeds(const Stroke& stroke)
{
    double length = 0;
    for (std::size_t i = stroke.first; i < stroke.end; ++i) {
        length = (m_moves[i].continues ? length : 0) + buriedLength(i, m_moves[i].from, m_moves[i].to);
        if (length > longestSliver) {
            m_result.unmeasuredMoves.push_back(i);
        }
    }
}

void Machinist::checkRapids(std::size_t first, std::size_t end, int side)
{
    const auto isThread = [&](std::size_t i) { return i < m_moves.size() && m_moves[i].travel == Travel::Thread; };
    for (std::size_t i = first; i < end; ++i) {
        // The groove of a thread is not taken out of the section, so the ways into and out of it seem to hit.
        if (isThread(i + 1) || (i > 0 && isThread(i - 1))) {
            continue;
        }
        const Move& move = m_moves[i];
        const Point corner = cornerOfRapid(move);
        const bool hitsStraight = buriedLength(i, move.from, move.to) > 0;
        const bool hitsBent =
            move.mayBend ? buriedLength(i, move.from, corner) + buriedLength(i, corner, move.to) > 0 : hitsStraight;
        if (hitsStraight || hitsBent) {
            (hitsStraight && hitsBent ? m_result.rapidsInMaterial : m_result.doubtfulRapids).push_back(i);
        }
        // A rapid shows where a guessed blank has no material.
        if (hitsStraight && hitsBent && chucking().source == BlankSource::Guess) {
            const double up = (side < 0 ? -2 : 2) * m_stock.blankRadius();
            remove(i, {{0, 0}, {0, up}}, move.from, move.to);
        }
    }
}

} // namespace stillcut
