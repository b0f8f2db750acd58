#include "core/formats/program/program_lines.h"

#include <algorithm>

namespace stillcut {
namespace {

Disturbs disturbanceBy(Unread cause)
{
    switch (cause) {
    case Unread::Cycle:
        return Disturbs::Speed;
    case Unread::Milling:
        return Disturbs::SpeedAndKind;
    case Unread::MissingSubprogram:
        return Disturbs::Everything;
    case Unread::UnknownStart:
    case Unread::NeverRun:
        break;
    }
    return Disturbs::Nothing;
}

/// Whether the word has one of these addresses, or is one of these G or M codes.
bool isAmong(const WrittenWord& word, std::string_view letters, std::initializer_list<double> gCodes,
             std::initializer_list<double> mCodes)
{
    if (word.name == "G" || word.name == "M") {
        return word.value && std::ranges::count(word.name == "G" ? gCodes : mCodes, *word.value) > 0;
    }
    return word.name.size() == 1 && letters.find(word.name) != std::string_view::npos;
}

/// Whether a line could run other lines of its own program. Only a line that has run shows which.
bool callsOwnLines(const WrittenWords& words)
{
    return words.has("M", 97) || (words.has("M", 98) && !words.has("P")) || (words.has("REPEAT") && !words.has("O")) ||
           ((words.has("G", 70) || words.has("G", 72)) && words.has("P") && words.has("Q"));
}

} // namespace

ProgramLines::ProgramLines(const Listing& listing, const Program& program)
    : m_program(program), m_code(listing.code(program.dialect)), m_unread(m_code.size() + 1)
{
    for (const UnreadStretch& stretch : program.unread) {
        for (int line = stretch.line; line <= stretch.lastLine; ++line) {
            std::optional<Disturbs>& known = m_unread[static_cast<std::size_t>(line)];
            known = std::max(known.value_or(Disturbs::Nothing), disturbanceBy(stretch.cause));
        }
    }
    for (const auto& entry : program.jumps) {
        m_landings.insert(entry.second.targets.begin(), entry.second.targets.end());
    }
    for (const auto& entry : program.stopLines) {
        m_stops.insert(entry.second);
    }
}

const SpindleOrder* ProgramLines::orderOf(int line) const
{
    const auto found = m_program.orders.find(line);
    return found == m_program.orders.end() ? nullptr : &found->second;
}

int ProgramLines::endOf(int line) const
{
    const auto cycle = m_program.cycles.find(line);
    return cycle == m_program.cycles.end() ? line : std::max(line, cycle->second.last);
}

std::vector<int> ProgramLines::successorsOf(int line, const LineFacts& facts, bool isInMain) const
{
    std::vector<int> lines = facts.jump.targets;
    lines.insert(lines.end(), facts.jump.goesOn ? 1 : 0, endOf(line) + 1);
    lines.insert(lines.end(), facts.isOptional ? 1 : 0, line + 1);
    lines.insert(lines.end(), facts.jump.returns && isInMain ? 1 : 0, 1);
    return lines;
}

Disturbs ProgramLines::disturbanceOf(int line, const WrittenWords& words) const
{
    if (!m_program.hasRun[static_cast<std::size_t>(line - 1)]) {
        const bool onlyMoves = std::ranges::all_of(words.all(), [](const WrittenWord& word) {
            return word.name == "ENDIF" ||
                   isAmong(word, "NXZUWIKRFACT", {0, 1, 2, 3, 28, 40, 41, 42}, {0, 1, 2, 3, 4, 5, 8, 9, 17, 30, 99});
        });
        return onlyMoves || m_program.jumps.contains(line) ? Disturbs::Nothing : Disturbs::Everything;
    }
    // A variable that was vacant has left no order behind.
    const SpindleOrder* order = orderOf(line);
    const bool mayBeVacant = !m_program.traits().hasNamedVariables;
    const bool hidesSpeed = words.computes("S") && mayBeVacant && (order == nullptr || (!order->speed && !order->cap));
    if (hidesSpeed || words.computes("G") || (words.computes("M") && mayBeVacant) ||
        (words.computes("P") && m_program.calls.contains(line))) {
        return Disturbs::Everything;
    }
    return m_unread[static_cast<std::size_t>(line)].value_or(Disturbs::Nothing);
}

LineFacts ProgramLines::factsOf(int line) const
{
    const WrittenWords words(codeOf(line));
    const bool hasRun = m_program.hasRun[static_cast<std::size_t>(line - 1)];
    const auto jump = m_program.jumps.find(line);
    LineFacts facts{.jump = jump == m_program.jumps.end() ? Jump() : jump->second,
                    .isOptional = words.isOptional(),
                    .ends = words.has("M", 2) || words.has("M", 30),
                    .stops = words.has("M", 0) || words.has("M", 1) || m_stops.contains(line),
                    .isUnread = !hasRun || m_unread[static_cast<std::size_t>(line)].has_value(),
                    .disturbs = disturbanceOf(line, words)};
    const bool returns =
        m_program.traits().hasFileSubprograms ? words.has("M", 17) || words.has("RET") : words.has("M", 99);
    facts.jump.returns = facts.jump.returns || returns;
    facts.jump.isComputed = facts.jump.isComputed || (returns && words.has("P")) || (!hasRun && callsOwnLines(words));
    facts.jump.goesOn = facts.isOptional || (facts.jump.goesOn && !facts.jump.returns && !facts.ends);
    return facts;
}

bool ProgramLines::isIdle(int line, bool& isRapid) const
{
    const WrittenWords words(codeOf(line));
    isRapid = isRapid || words.has("G", 0);
    const bool mayMove = isRapid || words.has("G", 28);
    return factsOf(line).isPlain() && std::ranges::all_of(words.all(), [=](const WrittenWord& word) {
               return word.name == "LIMS" || isAmong(word, mayMove ? "NFDTSPXZUW" : "NFDTSP",
                                                     {0, 18, 28, 40, 41, 42, 54, 95, 96, 97, 99}, {3, 4, 5, 7, 8, 9});
           });
}

double ProgramLines::lowestCap() const
{
    double lowest = infinity;
    for (const std::string& code : m_code) {
        const WrittenWords words(code);
        std::optional<double> cap;
        switch (m_program.traits().cap) {
        case SpeedCap::OwnBlock:
            if (words.has("G", 50) || (words.has("G", 92) && m_program.system != CodeSystem::A)) {
                cap = words.valueOf("S");
            }
            break;
        case SpeedCap::WordD:
            cap = words.has("G", 96) ? words.valueOf("D") : std::nullopt;
            break;
        case SpeedCap::Lims:
            cap = words.valueOf(words.has("G", 26) ? "S" : "LIMS");
            break;
        }
        lowest = cap > 0 ? std::min(lowest, *cap) : lowest;
    }
    return lowest;
}

} // namespace stillcut
