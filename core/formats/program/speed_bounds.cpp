#include "core/formats/program/speed_bounds.h"

namespace stillcut {
namespace {

Interval widened(Interval radii, Interval more)
{
    return {std::min(radii.low, more.low), std::max(radii.high, more.high)};
}

Interval radiiOf(const Move& move)
{
    return {std::min(move.from.x, move.to.x), std::max(move.from.x, move.to.x)};
}

} // namespace

bool guessesScale(const CheckedProgram& checked)
{
    const std::map<Assumed, int>& assumed = checked.program.assumed;
    return (assumed.contains(Assumed::Units) && !checked.options.units) ||
           (assumed.contains(Assumed::WholeNumbers) && !checked.options.wholeNumbers) ||
           assumed.contains(Assumed::Diameters) || assumed.contains(Assumed::Radii) ||
           assumed.contains(Assumed::InchSpeeds);
}

ProgramBounds::ProgramBounds(const CheckedProgram& checked, const ProgramLines& lines, const SpindlePaths& paths,
                             const Project& project)
    : m_checked(checked), m_topRpm(topRpmOf(project)),
      m_ceiling(std::min({m_topRpm, project.machine.workholdingRpm.value_or(infinity), lines.lowestCap()})),
      m_knowsChuck(project.machine.workholdingRpm.has_value()), m_knowsRadii(!guessesScale(checked))
{
    for (const Move& move : checked.check.machining.path.moves) {
        m_ceiling = std::min(m_ceiling, move.spindle.cap);
        Interval& radii = m_radii.try_emplace(move.mainLine(), radiiOf(move)).first->second;
        radii = widened(radii, radiiOf(move));
        // A drill on the axis may be a driven one, with the main spindle at rest.
        const bool turns =
            !move.isRapid() && move.travel != Travel::Drill && move.spindle.state == SpindleState::Running;
        if (turns && move.callerLine == 0 && paths.isAlwaysRun(move.line) &&
            paths.at(move.line).confirms(move.spindle) && (paths.at(move.line).cap || !move.spindle.capsFixedSpeed)) {
            double& proven = m_proven[{move.chucking, move.stops}];
            proven = std::max(proven, reachedBy(move));
        }
    }
}

double ProgramBounds::reachedBy(const Move& move) const
{
    const SpindleSetting& spindle = move.spindle;
    if (!spindle.isSurfaceSpeed()) {
        return std::min(spindle.word, spindle.cap);
    }
    if (!m_knowsRadii) {
        return 0;
    }
    // Without a cap, the speed near the axis is set by a limit in the control, which the program does not show.
    const Interval radii = radiiOf(move);
    return spindle.rpmAt(std::isfinite(spindle.cap) ? radii.low : radii.high, m_topRpm);
}

SpeedBounds ProgramBounds::of(const Stint& stint) const
{
    const Machining& machining = m_checked.check.machining;
    SpeedBounds bounds{.ceiling = m_ceiling, .proven = infinity, .knowsRadii = m_knowsRadii, .x = {infinity, 0}};
    double own = 0;
    for (const std::size_t index : stint.moves) {
        const Move& move = machining.path.moves[index];
        const auto proven = m_proven.find({move.chucking, move.stops});
        bounds.proven = std::min(bounds.proven, proven == m_proven.end() ? 0 : proven->second);
        bounds.x = widened(bounds.x, radiiOf(move));
        own = std::max(own, reachedBy(move));
    }
    // Wherever these cuts run at all, the part has stood their old speed.
    bounds.proven = m_knowsChuck ? infinity : std::max(bounds.proven, own);
    // The rapids within the lines, and the one that leaves the work, run at the new setting too.
    for (auto line = m_radii.lower_bound(stint.first); line != m_radii.upper_bound(stint.last + 1); ++line) {
        bounds.xWithRapids = widened(bounds.xWithRapids, line->second);
    }
    bounds.xWithRapids = widened(bounds.xWithRapids, bounds.x);
    bounds.partsOff = std::ranges::any_of(stint.cuts, [&](std::size_t cut) { return machining.cuts[cut].mayPartOff; });
    return bounds;
}

} // namespace stillcut
