#include "core/formats/program/spindle_paths.h"

#include <cmath>

namespace stillcut {
namespace {

constexpr std::size_t mostPathSteps = 8 * mostProgramLines;

CertainSpindle common(const CertainSpindle& a, const CertainSpindle& b)
{
    const auto same = [](const auto& one, const auto& other) { return one == other ? one : std::nullopt; };
    return {same(a.speed, b.speed), same(a.isSurfaceSpeed, b.isSurfaceSpeed), same(a.cap, b.cap)};
}

void joinInto(std::optional<CertainSpindle>& known, const CertainSpindle& more)
{
    known = known ? common(*known, more) : more;
}

CertainSpindle ordered(CertainSpindle state, const SpindleOrder& order)
{
    const auto literal = [](double value) { return std::isnan(value) ? std::nullopt : std::optional(value); };
    // After a change of kind without a new S, the speed is one that the control remembers or works out.
    if (order.isSurfaceSpeed && order.isSurfaceSpeed != state.isSurfaceSpeed) {
        state.speed.reset();
        state.isSurfaceSpeed = order.isSurfaceSpeed;
    }
    state.speed = order.speed ? literal(*order.speed) : state.speed;
    state.cap = order.cap ? literal(*order.cap) : state.cap;
    return state;
}

CertainSpindle disturbed(const CertainSpindle& state, Disturbs what)
{
    return {what >= Disturbs::Speed ? std::nullopt : state.speed,
            what >= Disturbs::SpeedAndKind ? std::nullopt : state.isSurfaceSpeed,
            what == Disturbs::Everything ? std::nullopt : state.cap};
}

} // namespace

SpindlePaths::SpindlePaths(const ProgramLines& lines, const Monitor& monitor)
    : m_lines(lines), m_monitor(monitor), m_isCalled(static_cast<std::size_t>(lines.size()) + 1),
      m_isAlwaysRun(m_isCalled.size())
{
    // A control starts with its speed in rpm.
    follow({1}, {std::nullopt, false, infinity}, 0);
    if (m_isTangled) {
        m_main.clear();
    }
    findAlwaysRunLines();
}

CertainSpindle SpindlePaths::at(int line) const
{
    const auto found = m_main.find(line);
    return found == m_main.end() ? CertainSpindle() : found->second;
}

bool SpindlePaths::isMainOnly(int line) const
{
    return (m_ends || !m_returns) && m_main.contains(line) && !m_isCalled[static_cast<std::size_t>(line)];
}

std::optional<CertainSpindle> SpindlePaths::pass(int line, const LineFacts& facts, const CertainSpindle& before,
                                                 std::size_t depth)
{
    const SpindleOrder* order = m_lines.orderOf(line);
    std::optional<CertainSpindle> state =
        disturbed(order != nullptr ? ordered(before, *order) : before, facts.disturbs);
    if (depth == 0) {
        m_main[line] = *state;
        m_ends = m_ends || facts.ends;
        m_returns = m_returns || (facts.jump.returns && !m_lines.program().jumps.contains(line));
    } else {
        m_isCalled[static_cast<std::size_t>(line)] = true;
    }
    if (const auto call = m_lines.program().calls.find(line); call != m_lines.program().calls.end()) {
        // A count may run the lines again, with what they have left behind, or not at all.
        const WrittenWords words(m_lines.codeOf(line));
        const bool isCounted = words.has("L") || (m_lines.program().traits().hasFileSubprograms && words.has("P"));
        const CertainSpindle start = *state;
        state = follow(call->second, start, depth + 1);
        if (isCounted) {
            joinInto(state, start);
        }
        state = state ? std::optional(disturbed(*state, facts.disturbs)) : state;
    }
    if (facts.isOptional) {
        joinInto(state, before);
    }
    return state;
}

std::optional<CertainSpindle> SpindlePaths::follow(CalledLines lines, CertainSpindle start, std::size_t depth)
{
    const int last = lines.last.value_or(m_lines.size());
    // A call that is still being followed returns with nothing certain.
    const auto [known, isNew] =
        m_calls.try_emplace({lines.first, last, start.speed, start.isSurfaceSpeed, start.cap}, CertainSpindle());
    m_isTangled = m_isTangled || depth > deepestCalls;
    if (!isNew || m_isTangled) {
        return known->second;
    }
    States entries;
    std::set<int> waiting;
    std::optional<CertainSpindle> result;
    const auto reach = [&](int line, const CertainSpindle& state) {
        if (line > last || (lines.last && line < lines.first)) {
            joinInto(result, state);
            return;
        }
        const auto [entry, isFirst] = entries.try_emplace(line, state);
        if (const CertainSpindle joined = common(entry->second, state); isFirst || joined != entry->second) {
            entry->second = joined;
            waiting.insert(line);
        }
    };
    reach(lines.first, start);
    while (!waiting.empty() && !m_isTangled) {
        m_monitor.check();
        const int line = waiting.extract(waiting.begin()).value();
        const LineFacts facts = m_lines.factsOf(line);
        m_isTangled = facts.jump.isComputed || ++m_steps > mostPathSteps;
        const std::optional<CertainSpindle> after = pass(line, facts, entries.at(line), depth);
        if (!after) {
            continue;
        }
        for (const int next : m_lines.successorsOf(line, facts, depth == 0)) {
            reach(next, *after);
        }
        if (facts.jump.returns || (facts.ends && m_lines.program().traits().hasFileSubprograms)) {
            joinInto(result, *after);
        }
    }
    return known->second = result;
}

void SpindlePaths::findAlwaysRunLines()
{
    int skippedUpTo = 0;
    for (int line = 1; line <= m_lines.size(); ++line) {
        if (!m_main.contains(line)) {
            continue;
        }
        const LineFacts facts = m_lines.factsOf(line);
        m_isAlwaysRun[static_cast<std::size_t>(line)] = line >= skippedUpTo && !facts.isOptional;
        for (const int target : facts.jump.targets) {
            skippedUpTo = std::max(skippedUpTo, target);
        }
        if (facts.ends || facts.jump.returns) {
            return;
        }
    }
}

} // namespace stillcut
