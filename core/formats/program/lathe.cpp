#include "core/formats/program/lathe.h"

#include <utility>

namespace stillcut {
namespace {

constexpr double farthestPlace = 20;

/// Cuts so much off the start of a path, and tells whether the path was long enough.
bool shorten(std::vector<Point>& path, double length)
{
    constexpr double rounding = 3e-6;
    std::size_t first = 0;
    for (; first + 1 < path.size(); ++first) {
        const double piece = (path[first + 1] - path[first]).length();
        if (piece > length + samePlace) {
            path[first] = path[first].towards(path[first + 1], length / piece);
            length = 0;
            break;
        }
        length -= piece;
    }
    path.erase(path.begin(), path.begin() + static_cast<std::ptrdiff_t>(first));
    return length < rounding;
}

double legOf(Corner corner, double turn)
{
    if (corner.kind == Corner::Kind::Chamfer) {
        return corner.size;
    }
    return corner.kind == Corner::Kind::ChamferByLength ? corner.size / 2 / std::cos(turn / 2)
                                                        : corner.size * std::tan(std::abs(turn) / 2);
}

} // namespace

Point Lathe::here() const
{
    if (!state.at.isKnown()) {
        throw InputError(
            Text::tr("This block needs the position of the tool, and the program has not yet given both X and Z."));
    }
    return {*state.at.z, *state.at.x};
}

Move Lathe::nextMove(Travel travel)
{
    Move move = state.next;
    move.travel = travel;
    move.spindle.axis = state.zero.x;
    if (!state.isUnitStated) {
        assume(Assumed::Units);
    }
    if (travel == Travel::Rapid || isRecording()) {
        return move;
    }
    m_hasCut = true;
    // No lathe feeds more than this in one revolution, and few feed less in a minute.
    constexpr double largestFeed = 4e-3;
    move.isPerMinute = state.isPerMinute.value_or(state.feed > largestFeed) && travel != Travel::Thread;
    move.feed = travel == Travel::Thread ? state.lead : state.feed / (move.isPerMinute ? 60 : 1);
    move.spindle.state = state.spindleState.value_or(SpindleState::Running);
    if (!state.isPerMinute && travel != Travel::Thread) {
        assume(move.isPerMinute ? Assumed::FeedPerMinute : Assumed::FeedPerRevolution);
    }
    if (!state.spindleState && move.spindle.word > 0) {
        assume(Assumed::SpindleRuns);
    }
    if (m_program.traits().mayCapFixedSpeed && !move.spindle.isSurfaceSpeed() && move.spindle.word > move.spindle.cap) {
        assume(Assumed::CapSparesFixedSpeed);
    }
    if (move.isCompensated) {
        assume(Assumed::Compensation);
    }
    return move;
}

void Lathe::addMove(Move move, Point from, Point to, bool continues)
{
    if (!(to.length() < farthestPlace)) {
        throw InputError(Text::tr("The move ends more than %1 m from the zero point.").arg(farthestPlace));
    }
    if (m_moves->size() == mostMoves) {
        throw InputError(
            Text::tr("The program makes more than the %1 moves that can be checked. It may be in a loop without end.")
                .arg(formatNumber(mostMoves)));
    }
    // A profile starts with the end of its first block, even if that block does not move.
    if ((to - from).length() > samePlace || (isRecording() && m_moves->empty())) {
        move.from = from;
        move.to = to;
        move.continues = continues;
        m_moves->push_back(move);
    }
}

/// Shortens the last element and the one with these points, and joins their ends by the chamfer or the radius.
void Lathe::turnCorner(std::vector<Point>& points)
{
    const Corner corner = *std::exchange(m_corner, {});
    const Move last = m_moves->back();
    const Point onwards = points[1] - points[0];
    const double turn = std::atan2(last.way().cross(onwards), last.way().dot(onwards));
    if ((last.to - points[0]).length() > samePlace || std::abs(turn) < 1e-4 || std::abs(turn) > pi - 1e-4) {
        return;
    }
    std::vector<Point> back{last.to};
    for (bool goesOn = true; goesOn && !m_moves->empty(); m_moves->pop_back()) {
        back.push_back(m_moves->back().from);
        goesOn = m_moves->back().continues;
    }
    if (const double leg = legOf(corner, turn); !shorten(back, leg) || !shorten(points, leg)) {
        throw InputError(
            Text::tr("The chamfer or radius before this block is too large for the two moves that it joins."));
    }
    for (std::size_t i = back.size() - 1; i > 0; --i) {
        addMove(last, back[i], back[i - 1], i + 1 < back.size());
    }
    const Point from = back.front();
    const Point to = points.front();
    if ((to - from).length() < samePlace) {
        return;
    }
    Point at = from;
    for (const Point next : corner.kind == Corner::Kind::Radius
                                ? arcPoints(from, to, arcCentre(from, to, corner.size, turn < 0), turn < 0)
                                : std::vector{to}) {
        addMove(last, at, next, !(at == from));
        at = next;
    }
}

void Lathe::addElement(const Move& like, std::vector<Point> points)
{
    std::ranges::for_each(points, [this](Point& point) { point = point + state.zero; });
    if (m_corner && (points[1] - points[0]).length() > samePlace) {
        turnCorner(points);
    }
    for (std::size_t i = 1; i < points.size(); ++i) {
        addMove(like, points[i - 1], points[i], i > 1);
    }
}

void Lathe::go(Travel travel, Position to)
{
    const Position from = std::exchange(state.at, to);
    const Move move = nextMove(travel);
    if (from.isKnown() && to.isKnown()) {
        addElement(move, {{*from.z, *from.x}, {*to.z, *to.x}});
    } else if (travel != Travel::Rapid) {
        markUnread(Unread::UnknownStart);
    }
}

void Lathe::trace(Travel travel, const std::vector<Point>& points)
{
    std::vector<Point> whole{here()};
    whole.insert(whole.end(), points.begin(), points.end());
    addElement(nextMove(travel), whole);
    state.at = {whole.back().z, whole.back().x};
}

void Lathe::follow(const Profile& path, Travel feed)
{
    for (const Waypoint& waypoint : path) {
        const std::size_t count = m_moves->size();
        go(waypoint.isRapid ? Travel::Rapid : feed, waypoint.to);
        if (m_moves->size() > count && count > 0 && waypoint.continues && !(*m_moves)[count - 1].isRapid()) {
            m_moves->back().continues = true;
        }
    }
}

void Lathe::breakCorner(Corner corner)
{
    if (corner.size > samePlace && !m_moves->empty()) {
        m_corner = corner;
    }
}

void Lathe::shiftZero(Point shift)
{
    state.zero = state.zero + shift;
    state.at.z = state.at.z ? std::optional(*state.at.z - shift.z) : std::nullopt;
    state.at.x = state.at.x ? std::optional(*state.at.x - shift.x) : std::nullopt;
}

Profile Lathe::record(const std::function<void()>& run)
{
    if (isRecording()) {
        throw InputError(Text::tr("A cycle cannot stand within the profile of another one."));
    }
    std::vector<Move> moves;
    const LatheState before = state;
    m_moves = &moves;
    m_corner.reset();
    run();
    m_moves = &m_program.path.moves;
    m_corner.reset();
    state = before;
    Profile profile;
    for (const Move& move : moves) {
        profile.push_back({move.to - state.zero, move.isRapid(), move.continues});
    }
    if (profile.size() < 2) {
        throw InputError(Text::tr("The profile of the cycle needs at least two moves."));
    }
    return profile;
}

void Lathe::markUnread(Unread cause, const QString& name)
{
    const int line = state.next.line;
    if (m_unreadLines.insert(line).second) {
        m_program.unread.push_back({cause, line, line, name});
    }
}

} // namespace stillcut
