// The members of Machinist that find where the tip of a tool runs through material.

#include "core/toolpath/machinist.h"

namespace stillcut {
namespace {

/// A path that goes less deep than this only grazes the surface, as every retract along a wall does.
constexpr double grazingDepth = 0.05e-3;

bool runsThrough(const Stock& stock, Point from, Point to)
{
    const Point along = (to - from).unit();
    const Point aside = along.leftwards() * grazingDepth;
    for (const Interval stretch : stock.along(from, to)) {
        for (const double share : {0.1, 0.5, 0.9}) {
            const Point point = from + along * stretch.at(share);
            if (stretch.width() > 2 * grazingDepth && stock.holds(point + aside) && stock.holds(point - aside)) {
                return true;
            }
        }
    }
    return false;
}

/// Where a rapid turns if both axes run equally fast until one of them has arrived.
Point cornerOfRapid(const Move& move)
{
    const Point way = move.way();
    const double both = std::min(std::abs(way.z), std::abs(way.x));
    return move.from + Point{std::copysign(both, way.z), std::copysign(both, way.x)};
}

} // namespace

bool Machinist::isBuried(std::size_t move, Point from, Point to)
{
    // The programmed tip lies outside a round nose, and so under the surface of every taper.
    const auto isBuriedOn = [&](double up) {
        const Point toNose = Point{toolOf(move).hand, up} * (0.3 * toolOf(move).noseRadius);
        return runsThrough(m_stock, from + toNose, to + toNose);
    };
    return runsThrough(m_stock, from, to) && isBuriedOn(1) && isBuriedOn(-1);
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
        const bool hitsStraight = isBuried(i, move.from, move.to);
        const bool hitsBent =
            move.mayBend ? isBuried(i, move.from, corner) || isBuried(i, corner, move.to) : hitsStraight;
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
