// The members of Interpreter that run lines and keep the modal state.

#include "core/formats/program/interpreter.h"

#include <QRegularExpression>

#include <utility>

namespace stillcut {
namespace {

bool hasFeedCode(const std::string& code)
{
    static const QRegularExpression feed(QStringLiteral(R"(G *(0*[123]|7[0-6]|9[04] *[XZUW].*)(?!\d)|CYCLE\d)"));
    return QString::fromLatin1(code.c_str()).contains(feed);
}

/// Whether a comment at a stop tells the operator to turn the part round.
bool asksToTurnPart(const Listing& listing, std::size_t stop)
{
    static const QRegularExpression words(
        QStringLiteral(R"(FLIP|(TURN|REVERSE|ROTATE) (THE )?(PART|WORK)|TURN (IT )?A?ROUND|RE-?CHUCK|\bOP ?20?\b|)"
                       R"((SECOND|2ND|OTHER) (OP|SIDE|END)|UMSPANN|UMDREH|WENDEN)"),
        QRegularExpression::CaseInsensitiveOption);
    for (std::size_t line = stop - std::min<std::size_t>(stop, 2); line < std::min(stop + 4, listing.size()); ++line) {
        if (listing.text(line).contains(words)) {
            return true;
        }
    }
    return false;
}

double literalValueOf(const Word& word)
{
    return word.isLiteral() ? word.value : std::numeric_limits<double>::quiet_NaN();
}

} // namespace

Interpreter::Interpreter(const Listing& listing, Program& program, const Monitor& monitor)
    : m_listing(listing), m_program(program), m_code(listing.code(program.dialect)), m_variables(program.dialect),
      m_lathe(program), m_state(m_lathe.state), m_monitor(monitor), m_runs(m_code.size())
{
    setUnits(program.units);
    m_state.isUnitStated = false;
    m_variables.machineValue = [this](const std::string& name) -> std::optional<double> {
        const HashVariables& names = m_variables.traits().variables;
        const bool isX = std::ranges::count(names.positionX, name) > 0;
        const bool isZ = std::ranges::count(names.positionZ, name) > 0;
        if (isX || isZ) {
            return (isZ ? m_lathe.here().z : m_lathe.here().x * (m_state.isDiameter && names.giveDiameter ? 2 : 1)) /
                   m_state.unit;
        }
        if (name == "<_METRIC>" || name == "<_IMPERIAL>") {
            return m_state.isMetric() == (name == "<_METRIC>") ? 1 : 0;
        }
        return std::nullopt;
    };
}

void Interpreter::run()
{
    try {
        runLines(0, 0, m_code.size());
    } catch (const InputError& error) {
        throw atLine(error, m_listing, m_line);
    }
    listUnrunLines();
    listJumps();
    std::ranges::transform(m_runs, std::back_inserter(m_program.hasRun),
                           [](LineRun run) { return run != LineRun::Never; });
}

/// Lines after an end or a return are listed. A branch that the program's own values pass by is not.
void Interpreter::listUnrunLines()
{
    bool followsEnd = !m_lathe.hasCut();
    std::optional<std::size_t> stretch;
    for (std::size_t line = 0; line < m_code.size(); ++line) {
        if (m_runs[line] != LineRun::Never) {
            followsEnd = m_runs[line] == LineRun::Ended || !m_lathe.hasCut();
            stretch.reset();
        } else if (followsEnd && hasFeedCode(m_code[line])) {
            if (!stretch) {
                stretch = m_program.unread.size();
                m_program.unread.push_back({Unread::NeverRun, static_cast<int>(line + 1)});
            }
            m_program.unread[*stretch].lastLine = static_cast<int>(line + 1);
        }
    }
}

void Interpreter::runLine()
{
    const std::size_t line = m_line;
    const std::string& code = m_code[line];
    const bool isTight = !m_program.traits().allowsIdleBlocks && m_profiles == 0 &&
                         (m_state.next.isCompensated || (m_state.motion >= 900 && m_state.motion <= 940));
    const bool isOptional = Scanner(code).peek() == '/';
    const std::size_t moves = m_program.path.moves.size();
    m_runs[line] = std::max(m_runs[line], LineRun::Ran);
    if (!code.empty() && !(isOptional && m_program.skipsOptionalBlocks)) {
        m_state.next.line = m_profiles > 0 ? m_state.next.line : static_cast<int>(line + 1);
        if (isOptional) {
            m_lathe.assume(Assumed::OptionalBlocksRun);
        }
        Scanner scanner = opened(line).first;
        execute(scanner);
    }
    m_runs[line] = m_flow == Flow::Onwards ? m_runs[line] : LineRun::Ended;
    if (isTight) {
        const bool takesSpeed = m_program.path.moves.size() > moves && !isOptional &&
                                m_program.path.moves.back().line == static_cast<int>(line + 1) &&
                                m_state.next.speedLine != static_cast<int>(line + 1);
        m_program.tightLines[static_cast<int>(line + 1)] = takesSpeed ? code.find_last_not_of(' ') + 1 : 0;
    }
}

std::pair<Scanner, std::optional<int>> Interpreter::opened(std::size_t line) const
{
    Scanner scanner(m_code[line]);
    if (scanner.accept("/") && scanner.startsNumber()) {
        scanner.number();
    }
    Scanner ahead = scanner;
    const bool isNumbered =
        (ahead.accept("N") || (m_program.traits().hasColonNumbers && ahead.accept(":"))) && ahead.startsNumber();
    if (!isNumbered) {
        return {scanner, std::nullopt};
    }
    const double number = ahead.number();
    return {ahead, static_cast<int>(std::min(number, 2e9))};
}

/// After an error `m_line` is left at the line that caused it.
void Interpreter::runLines(std::size_t first, std::size_t low, std::size_t high)
{
    if (m_depth + m_profiles > deepestCalls) {
        throw InputError(Text::tr("Subprograms are nested more than %1 deep.").arg(deepestCalls));
    }
    const std::size_t line = m_line;
    const std::size_t next = std::exchange(m_next, first);
    do {
        m_line = std::min(m_next, m_code.size() - 1);
        // A long line counts as several blocks, so that the limit bounds the time.
        m_executed += 1 + m_code[m_line].size() / 100;
        if (m_executed > mostExecutedBlocks) {
            throw InputError(Text::tr("The program has run %1 blocks, the most that are followed, and is still going "
                                      "round this line. It may be in a loop without end.")
                                 .arg(formatNumber(mostExecutedBlocks)));
        }
        m_monitor.report(static_cast<double>(m_executed + m_program.path.moves.size()) /
                         (mostExecutedBlocks + mostMoves));
        if (m_next++ < m_code.size()) {
            runLine();
        }
    } while (m_flow == Flow::Onwards && m_next >= low && m_next < high);
    m_line = line;
    m_next = next;
}

void Interpreter::runProfile(std::size_t first, std::size_t last)
{
    if (!m_lathe.isRecording()) {
        m_program.calls[static_cast<int>(m_line + 1)] = {static_cast<int>(first + 1), static_cast<int>(last + 1)};
    }
    ++m_profiles;
    runLines(first, first, last + 1);
    --m_profiles;
    m_flow = Flow::Onwards;
}

void Interpreter::runCalled(std::size_t first, std::optional<std::size_t> last, int repeats)
{
    const int line = m_state.next.line;
    const int caller = m_state.next.callerLine;
    m_program.calls[static_cast<int>(m_line + 1)] = {static_cast<int>(first + 1),
                                                     last ? std::optional(static_cast<int>(*last + 1)) : std::nullopt};
    m_state.next.callerLine = m_state.next.mainLine();
    ++m_depth;
    for (int i = 0; i < repeats && m_flow == Flow::Onwards; ++i) {
        runLines(first, last ? first : 0, last ? std::min(*last + 1, m_code.size()) : m_code.size());
        m_flow = last || m_flow == Flow::End ? m_flow : Flow::Onwards;
    }
    --m_depth;
    m_state.next.line = line;
    m_state.next.callerLine = caller;
}

void Interpreter::call(std::size_t first, int repeats)
{
    runCalled(first, std::nullopt, repeats);
}

void Interpreter::callMissing(const QString& name)
{
    if (m_lathe.isRecording()) {
        throw InputError(Text::tr("The profile calls %1, which is not in this file.").arg(name));
    }
    m_lathe.markUnread(Unread::MissingSubprogram, name);
    m_state.at = {};
    m_state.next.spindle.word = 0;
}

void Interpreter::setUnits(UnitSystem units)
{
    m_state.unit = units == UnitSystem::Metric ? 1e-3 : 0.0254;
    m_state.isUnitStated = true;
}

void Interpreter::noteCap(const Word& cap, const std::string& code)
{
    order().cap = literalValueOf(cap);
    m_program.spindleWords.cap = code;
}

void Interpreter::setSurfaceSpeed(const Word& code)
{
    SpindleSetting& spindle = m_state.next.spindle;
    spindle.word = spindle.isSurfaceSpeed() ? spindle.word : 0;
    spindle.surfaceUnit = (m_state.isMetric() ? 1 : 0.3048) / 60;
    order().isSurfaceSpeed = true;
    if (code.text == "96") {
        order().surfaceCode = {code.column, code.text.size()};
    }
}

void Interpreter::setFixedSpeed()
{
    SpindleSetting& spindle = m_state.next.spindle;
    order().isSurfaceSpeed = false;
    if (spindle.isSurfaceSpeed()) {
        const double kept = m_state.at.x ? spindle.rpmAt(*m_state.at.x, infinity) : 0;
        spindle.word = kept < 1e5 ? kept : 0;
        spindle.surfaceUnit = 0;
    }
}

void Interpreter::takeSpeed(Block& block)
{
    if (const Word* speed = block.take("S")) {
        if (speed->value < 0) {
            throw InputError(Text::tr("A speed cannot be negative."));
        }
        m_state.next.spindle.word = speed->value;
        m_state.next.speedLine = static_cast<int>(m_line + 1);
        order().speed = literalValueOf(*speed);
        order().speedPlace = {speed->column, speed->text.size()};
    }
}

void Interpreter::takePlane(Block& block)
{
    if (const std::optional<int> plane = block.takeAnyG({170, 180, 190})) {
        m_state.isInTurningPlane = *plane == 180;
    }
}

void Interpreter::takeCompensation(Block& block)
{
    if (const std::optional<int> code = block.takeAnyG({400, 410, 420, 411, 421})) {
        m_state.next.isCompensated = *code != 400;
    }
}

void Interpreter::takeSpindleCodes(Block& block)
{
    for (const int code : {3, 4, 13, 14}) {
        if (block.takeM(code) && m_state.spindleState != SpindleState::Varying) {
            m_state.spindleState = SpindleState::Running;
        }
    }
}

void Interpreter::finishBlock(Block& block)
{
    if (block.takeM(5) || block.takeM(19)) {
        m_state.spindleState = SpindleState::Stopped;
    }
    if (block.takeM(0)) {
        stopForOperator();
    }
    if (block.takeM(2) || block.takeM(30)) {
        m_flow = m_depth > 0 && m_program.traits().hasFileSubprograms ? Flow::Return : Flow::End;
    }
    while (const Word* code = block.take("M")) {
        const int number = wholeNumber(code->value);
        if (number != 1 && (number < 6 || number > 9)) {
            m_program.machineCodes.insert(number);
        }
    }
    if (m_isMilling) {
        UnreadStretch& stretch = m_program.unread[m_millingStretch];
        stretch.lastLine = m_depth == 0 ? std::max(stretch.lastLine, m_state.next.line) : stretch.lastLine;
    } else {
        block.checkAllTaken();
    }
}

void Interpreter::stopForOperator()
{
    m_program.stopLines[++m_state.next.stops] = static_cast<int>(m_line + 1);
    if (m_lathe.hasCut() && asksToTurnPart(m_listing, m_line)) {
        const Position at = m_state.at;
        startChucking();
        m_state.at = at;
    } else if (m_lathe.hasCut()) {
        m_lathe.assume(Assumed::PartStaysAtStop);
    }
}

void Interpreter::changeTool(int tool)
{
    m_isMilling = m_isMilling && tool == m_state.next.tool;
    m_state.next.tool = tool;
}

void Interpreter::selectOffset(int offset)
{
    if (std::exchange(m_offset, offset).value_or(540) != offset) {
        startChucking();
    }
}

void Interpreter::startChucking()
{
    const std::vector<Move>& moves = m_program.path.moves;
    const auto lastFeed = std::find_if(moves.rbegin(), moves.rend(), [this](const Move& move) {
        return !move.isRapid() || move.chucking != m_state.next.chucking;
    });
    if (m_lathe.hasCut() && lastFeed != moves.rend() && lastFeed->chucking == m_state.next.chucking) {
        ++m_state.next.chucking;
    }
    m_state.at.z.reset();
}

void Interpreter::startMilling()
{
    if (m_profiles > 0) {
        throw InputError(Text::tr("The profile of a cycle cannot mill."));
    }
    if (!std::exchange(m_isMilling, true)) {
        m_lathe.markUnread(Unread::Milling);
        m_millingStretch = m_program.unread.size() - 1;
    }
    m_state.at = {};
}

} // namespace stillcut
