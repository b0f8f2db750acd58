#include "core/formats/program/speed_edits.h"

namespace stillcut {
namespace {

std::string wordValue(double number)
{
    return QString::number(number, 'f', std::abs(number - std::round(number)) < 1e-9 ? 0 : 4).toStdString();
}

std::string commentOf(const std::string& words, Dialect dialect)
{
    return traitsOf(dialect).hasSemicolonComments ? " ; STILLCUT " + words : " (STILLCUT " + words + ')';
}

bool keepsKind(const SpeedChange& change)
{
    return change.from.isSurfaceSpeed() == change.to.isSurfaceSpeed();
}

/// Whether the new setting may also hold in rapids whose radii were not looked at.
bool mayLinger(const SpeedChange& change)
{
    return change.to.cap == change.from.cap && (!change.to.isSurfaceSpeed() || change.to.word < change.from.word);
}

} // namespace

std::string speedBlock(const SpindleSetting& from, const SpindleSetting& to, const Program& program)
{
    const SpindleWords& words = program.spindleWords;
    const std::string speed = words.speed + wordValue(to.word) + words.afterSpeed;
    const std::string cap = std::isfinite(to.cap) ? words.cap + wordValue(to.cap) + words.afterCap : std::string();
    if (program.traits().cap == SpeedCap::WordD && to.isSurfaceSpeed()) {
        return "G96 " + (cap.empty() ? cap : cap + ' ') + speed;
    }
    if (from.cap != to.cap) {
        return cap;
    }
    // On a Siemens control G97 would bring LIMS into force, and G96 would change the kind of feed.
    if (program.traits().cap == SpeedCap::Lims && from.isSurfaceSpeed() == to.isSurfaceSpeed()) {
        return speed;
    }
    return (to.isSurfaceSpeed() ? "G96 " : "G97 ") + speed;
}

bool SpeedEditor::keepsSetting(int line, const SpeedChange& change, std::size_t depth) const
{
    const SpindleOrder* order = m_lines.orderOf(line);
    const bool isOwnWord = depth == 0 && line == change.speedLine;
    if (order != nullptr && !isOwnWord &&
        (order->speed || order->cap || order->isSurfaceSpeed != change.to.isSurfaceSpeed() || !keepsKind(change))) {
        return false;
    }
    for (int inner = line + 1; inner <= m_lines.endOf(line); ++inner) {
        if (m_lines.factsOf(inner).isOptional || m_lines.isLanding(inner)) {
            return false;
        }
    }
    const auto call = m_lines.program().calls.find(line);
    if (call == m_lines.program().calls.end()) {
        return true;
    }
    const int last = call->second.last.value_or(m_lines.size());
    for (int inner = call->second.first; inner <= last; inner = m_lines.endOf(inner) + 1) {
        const LineFacts facts = m_lines.factsOf(inner);
        const bool leaves = (facts.jump.returns || facts.ends) && !facts.isOptional && !facts.isUnread;
        if (depth >= deepestCalls || !(leaves || facts.isPlain()) || !keepsSetting(inner, change, depth + 1)) {
            return false;
        }
        if (leaves) {
            break;
        }
    }
    return true;
}

bool SpeedEditor::isStraight(const SpeedChange& change) const
{
    for (int line = change.start(); line <= change.last; line = m_lines.endOf(line) + 1) {
        if (!m_paths.isMainOnly(line) || !m_lines.factsOf(line).isPlain() ||
            (line > change.start() && m_lines.isLanding(line)) || !keepsSetting(line, change, 0)) {
            return false;
        }
    }
    return true;
}

bool SpeedEditor::linksIdly(int from, int to) const
{
    bool isRapid = WrittenWords(m_lines.codeOf(from)).has("G", 0);
    for (int line = from + 1; line < to; ++line) {
        if (!isPassable(line, isRapid)) {
            return false;
        }
    }
    return from < to && !m_lines.isLanding(to);
}

bool SpeedEditor::isPassable(int line, bool& isRapid) const
{
    return m_paths.isMainOnly(line) && !m_lines.isLanding(line) && m_lines.orderOf(line) == nullptr &&
           m_lines.isIdle(line, isRapid);
}

bool SpeedEditor::leadsIdlyTo(const SpeedChange& change) const
{
    const SpindleOrder* order = m_lines.orderOf(change.speedLine);
    if (change.speedLine >= change.first || !mayLinger(change) || order == nullptr ||
        order->speed != change.from.word || !(keepsKind(change) || order->surfaceCode)) {
        return false;
    }
    bool isRapid = false;
    return m_paths.isMainOnly(change.speedLine) && m_lines.isIdle(change.speedLine, isRapid) &&
           linksIdly(change.speedLine, change.first);
}

std::optional<TextEdit> SpeedEditor::blockAt(int line, const SpindleSetting& from, const SpindleSetting& to,
                                             const char* comment) const
{
    const Program& program = m_lines.program();
    const auto index = static_cast<std::size_t>(line - 1);
    const std::string text = speedBlock(from, to, program) + commentOf(comment, program.dialect);
    const auto tight = program.tightLines.find(line);
    if (tight == program.tightLines.end()) {
        // A program that ends its blocks with semicolons gets them on the new ones too.
        const std::string_view model = m_listing.characters(index > 0 ? index - 1 : 0);
        const std::size_t end = model.find_last_not_of(" \t");
        const bool hasMark =
            !program.traits().hasSemicolonComments && end != std::string_view::npos && model[end] == ';';
        return TextEdit{index, 0, 0, hasMark ? text + ';' : text, true};
    }
    if (tight->second == 0 || from.cap != to.cap || !program.spindleWords.afterSpeed.empty() ||
        !m_paths.isMainOnly(line) || m_lines.isLanding(line) || m_lines.orderOf(line) != nullptr) {
        return std::nullopt;
    }
    return TextEdit{index, tight->second, 0,
                    ' ' + text.substr(from.isSurfaceSpeed() == to.isSurfaceSpeed() ? text.find('S') : 0)};
}

void SpeedEditor::editWord(const SpeedChange& change, std::vector<TextEdit>& edits) const
{
    const SpindleOrder& order = *m_lines.orderOf(change.speedLine);
    const Dialect dialect = m_lines.program().dialect;
    const auto line = static_cast<std::size_t>(change.speedLine - 1);
    edits.push_back({line, order.speedPlace.column, order.speedPlace.length, wordValue(change.to.word)});
    if (!keepsKind(change) && order.surfaceCode) {
        edits.push_back({line, order.surfaceCode->column, order.surfaceCode->length, "97"});
    }
    // A comment in brackets goes after the words, and before a semicolon that ends the block.
    const std::string_view text = m_listing.characters(line);
    const std::size_t end =
        traitsOf(dialect).hasSemicolonComments ? text.size() : m_lines.codeOf(change.speedLine).size();
    edits.push_back(
        {line, text.find_last_not_of(" \t", end - 1) + 1, 0, commentOf("WAS " + wordValue(change.from.word), dialect)});
}

bool SpeedEditor::addSetting(const SpeedChange& change, std::vector<TextEdit>& edits) const
{
    const bool changesCap = change.to.cap != change.from.cap;
    const SpindleOrder* own = change.start() == change.speedLine ? m_lines.orderOf(change.speedLine) : nullptr;
    if (leadsIdlyTo(change) || (own != nullptr && !changesCap && (keepsKind(change) || own->surfaceCode))) {
        editWord(change, edits);
        return true;
    }
    // A jump would pass a new block by, and the line's own words would undo it.
    const bool isUndone = own != nullptr && (changesCap ? own->cap.has_value() : own->isSurfaceSpeed.has_value());
    const std::optional<TextEdit> block = blockAt(change.start(), change.from, change.to, "AGAINST CHATTER");
    if (!block || isUndone || m_lines.isLanding(change.start())) {
        return false;
    }
    edits.push_back(*block);
    if (own != nullptr && !changesCap) {
        editWord(change, edits);
    }
    return true;
}

bool SpeedEditor::endsByItself(int line, bool isRapid, const SpeedChange& change) const
{
    for (; line <= m_lines.size() && change.to.cap == change.from.cap; ++line) {
        const LineFacts facts = m_lines.factsOf(line);
        if (const SpindleOrder* order = m_lines.orderOf(line)) {
            // A control remembers its last surface speed, so only an S of the old kind takes the place of the new one.
            return facts.isPlain() && order->speed > 0 &&
                   order->isSurfaceSpeed.value_or(change.to.isSurfaceSpeed()) == change.from.isSurfaceSpeed();
        }
        if (facts.ends) {
            return !facts.isOptional &&
                   std::ranges::all_of(WrittenWords(m_lines.codeOf(line)).all(),
                                       [](const WrittenWord& word) { return word.name == "N" || word.name == "M"; });
        }
        if (!mayLinger(change) || !m_lines.isIdle(line, isRapid)) {
            break;
        }
    }
    return false;
}

bool SpeedEditor::addRestoring(const SpeedChange& change, std::vector<TextEdit>& edits) const
{
    // The old speed comes back once the tool has left the work.
    int line = change.last + 1;
    bool isRapid = false;
    isRapid = isPassable(line, isRapid) && isRapid;
    line += isRapid ? 1 : 0;
    for (;; ++line) {
        if (endsByItself(line, isRapid, change)) {
            return true;
        }
        if (const std::optional<TextEdit> block = blockAt(line, change.to, change.from, "RESTORED")) {
            edits.push_back(*block);
            return true;
        }
        if (!mayLinger(change) || !isPassable(line, isRapid)) {
            return false;
        }
    }
}

std::optional<std::vector<TextEdit>> SpeedEditor::editsFor(const SpeedChange& change) const
{
    const CertainSpindle certain = m_paths.at(change.start());
    std::vector<TextEdit> edits;
    if (certain.confirms(change.from) && (change.to.cap == change.from.cap || certain.cap == change.from.cap) &&
        isStraight(change) && addSetting(change, edits) && addRestoring(change, edits)) {
        return edits;
    }
    return std::nullopt;
}

} // namespace stillcut
