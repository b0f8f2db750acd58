#include "core/toolpath/strokes.h"

namespace stillcut {
namespace {

/// The way back is sought among so many moves after a stroke.
constexpr std::size_t movesOfWayBack = 16;
constexpr double clearlyApart = 10e-6;

bool isSameTool(const Move& a, const Move& b)
{
    return a.tool == b.tool && a.chucking == b.chucking;
}

std::optional<double> crossingOf(const Move& move, double z)
{
    if ((move.from.z > z) == (move.to.z > z)) {
        return std::nullopt;
    }
    return move.from.towards(move.to, (z - move.from.z) / move.way().z).x;
}

int signOf(double distance)
{
    return std::abs(distance) < clearlyApart ? 0 : (distance > 0 ? 1 : -1);
}

/// Compares the stroke's longest move along Z with the first move that comes back past its middle.
int sideByWayBack(std::span<const Move> moves, const Stroke& stroke)
{
    const std::span own = moves.subspan(stroke.first, stroke.end - stroke.first);
    const auto reach = [](const Move& move) { return move.isSteep() ? 0 : std::abs(move.way().z); };
    // A lead-out at 45° runs in the air, so it counts for little.
    const auto weight = [&](const Move& move) {
        return reach(move) - 0.9 * std::min(reach(move), std::abs(move.way().x));
    };
    const auto longest =
        std::ranges::max_element(own, [&](const Move& a, const Move& b) { return weight(a) < weight(b); });
    if (reach(*longest) < clearlyApart) {
        return 0;
    }
    const Point middle = longest->from.towards(longest->to, 0.5);
    const std::size_t end = std::min(moves.size(), stroke.end + movesOfWayBack);
    for (std::size_t i = stroke.end; i < end && isSameTool(moves[i], *longest); ++i) {
        if (const std::optional<double> x = crossingOf(moves[i], middle.z); x && moves[i].isRapid()) {
            return signOf(*x - middle.x);
        }
    }
    // Without a way back, the tool leaves towards its own side.
    const bool leaves = stroke.end < moves.size() && isSameTool(moves[stroke.end], *longest);
    return signOf((leaves ? moves[stroke.end].to.x : own.back().to.x) - middle.x);
}

/// A tool that faces may come back on either side of the short move by which it has gone in.
bool isMostlyRadial(std::span<const Move> moves, const Stroke& stroke)
{
    Point travelled;
    for (std::size_t i = stroke.first; i < stroke.end; ++i) {
        travelled = travelled + Point{std::abs(moves[i].way().z), std::abs(moves[i].way().x)};
    }
    return stroke.z.width() < 10e-3 && travelled.x > travelled.z && travelled.x > 3e-3;
}

/// One tool may work both outside and in a bore, but the bore cannot be wider than the outside. Where the strokes of a
/// tool say that it is, they all take the side of the longer ones.
void settleSides(std::span<const Move> moves, std::span<Stroke> strokes)
{
    Interval wall{0, infinity};
    double vote = 0;
    for (const Stroke& stroke : strokes) {
        const double x = moves[stroke.first].to.x;
        wall = {stroke.side < 0 ? std::max(wall.low, x) : wall.low,
                stroke.side > 0 ? std::min(wall.high, x) : wall.high};
        vote += (stroke.side > 0 ? 1.5 : stroke.side) * stroke.z.width();
    }
    for (Stroke& stroke : strokes) {
        const bool mayErr = stroke.side != 0 && moves[stroke.first].travel != Travel::Plunge;
        stroke.side = wall.width() < 0 && mayErr ? (vote < 0 ? -1 : 1) : stroke.side;
    }
}

/// A stroke that tells nothing takes the side of the nearest one of its tool that does.
void shareSides(std::span<const Move> moves, std::vector<Stroke>& strokes)
{
    const auto inherit = [&](Stroke& stroke, const Stroke& other) {
        if (stroke.side == 0 && isSameTool(moves[stroke.first], moves[other.first])) {
            stroke.side = other.side;
        }
    };
    for (std::size_t i = 1; i < strokes.size(); ++i) {
        inherit(strokes[i], strokes[i - 1]);
    }
    for (std::size_t i = strokes.size(); i-- > 1;) {
        inherit(strokes[i - 1], strokes[i]);
    }
}

bool joinsStroke(const Move& move, const Move& before)
{
    return !before.isRapid() && isSameTool(move, before) && move.stops == before.stops &&
           move.travel == before.travel && (move.from - before.to).length() < samePlace;
}

} // namespace

std::vector<Move> onPositiveSide(std::vector<Move> moves)
{
    for (auto first = moves.begin(); first != moves.end();) {
        const auto end = std::find_if(first, moves.end(), [&](const Move& move) { return !isSameTool(move, *first); });
        Interval fed{0, 0};
        for (auto move = first; move != end; ++move) {
            if (!move->isRapid()) {
                fed = {std::min({fed.low, move->from.x, move->to.x}), std::max({fed.high, move->from.x, move->to.x})};
            }
        }
        for (; - fed.low > fed.high && first != end; ++first) {
            first->from.x *= -1;
            first->to.x *= -1;
            first->spindle.axis *= -1;
        }
        first = end;
    }
    return moves;
}

std::vector<Stroke> strokesOf(std::span<const Move> moves)
{
    std::vector<Stroke> strokes;
    for (std::size_t i = 0; i < moves.size(); ++i) {
        const Move& move = moves[i];
        if (move.isRapid()) {
            continue;
        }
        if (i == 0 || !joinsStroke(move, moves[i - 1])) {
            strokes.push_back({.first = i, .z = {move.from.z, move.from.z}, .isDrilling = true});
        }
        Stroke& stroke = strokes.back();
        stroke.end = i + 1;
        stroke.z = {std::min(stroke.z.low, move.to.z), std::max(stroke.z.high, move.to.z)};
        stroke.isDrilling = stroke.isDrilling && std::max(std::abs(move.from.x), std::abs(move.to.x)) < clearlyApart;
        stroke.isThreading = move.travel == Travel::Thread;
    }
    for (Stroke& stroke : strokes) {
        // A pass of a roughing cycle can happen to run along the axis. It lifts off, which no drill does.
        const bool lifts = stroke.end < moves.size() && moves[stroke.end].line == moves[stroke.first].line &&
                           std::abs(moves[stroke.end].way().x) > clearlyApart;
        stroke.isDrilling = stroke.isDrilling && !lifts;
        stroke.side = stroke.isDrilling || isMostlyRadial(moves, stroke) ? 0 : sideByWayBack(moves, stroke);
        if (const Move& first = moves[stroke.first]; first.travel == Travel::Plunge && first.isSteep()) {
            stroke.side = first.way().x < 0 ? 1 : -1;
        }
    }
    for (auto first = strokes.begin(); first != strokes.end();) {
        const auto end = std::find_if(first, strokes.end(), [&](const Stroke& one) {
            return !isSameTool(moves[one.first], moves[first->first]) || one.isThreading != first->isThreading;
        });
        settleSides(moves, {first, end});
        first = end;
    }
    shareSides(moves, strokes);
    return strokes;
}

} // namespace stillcut
