// The members of FanucInterpreter that jump, loop and call.

#include "core/formats/program/fanuc.h"

#include <utility>

namespace stillcut {
namespace {

/// The letter that G65 passes in each of the variables from #1 on. A blank stands for none.
constexpr std::string_view argumentLetters = "ABCIJKDEF H M   QRSTUVWXYZ";

bool endsProgram(std::string_view code)
{
    for (std::size_t at = code.find('M'); at != std::string_view::npos; at = code.find('M', at + 1)) {
        if (Scanner rest(code.substr(at + 1)); rest.startsNumber()) {
            if (const double number = rest.number(); number == 2 || number == 30) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

void FanucInterpreter::indexLines()
{
    m_firstEnd = m_code.size();
    m_programStarts.push_back(0);
    bool hasCode = false;
    std::vector<std::size_t> openLoops;
    for (std::size_t line = 0; line < m_code.size(); ++line) {
        auto [scanner, number] = opened(line);
        if (number) {
            m_blocks[*number].push_back(line);
        }
        scanner.accept("%");
        if ((scanner.accept("O") || scanner.accept(":")) && scanner.startsNumber()) {
            m_programs.try_emplace(static_cast<int>(std::min(scanner.number(), 2e9)), line);
            if (hasCode) {
                m_programStarts.push_back(line);
            }
            continue;
        }
        hasCode = hasCode || (!scanner.atEnd() && scanner.peek() != '<');
        if (scanner.accept("WHILE") || scanner.accept("DO")) {
            openLoops.push_back(line);
        } else if (scanner.accept("END") && !openLoops.empty()) {
            m_loopEnds[line] = openLoops.back();
            m_loopEnds[openLoops.back()] = line;
            openLoops.pop_back();
        }
        m_firstEnd = line < m_firstEnd && endsProgram(m_code[line]) ? line : m_firstEnd;
    }
}

void FanucInterpreter::listJumps()
{
    for (const auto& [from, to] : m_loopEnds) {
        m_program.jumps[static_cast<int>(from + 1)].targets = {static_cast<int>(to + 1)};
    }
    for (auto start = m_programStarts.begin() + 1; start != m_programStarts.end(); ++start) {
        m_program.jumps[static_cast<int>(*start + 1)] = {.goesOn = false, .returns = true};
    }
    for (m_line = 0; m_line < m_code.size(); ++m_line) {
        const std::size_t at = m_code[m_line].find("GO");
        Scanner scanner(at == std::string::npos ? "" : std::string_view(m_code[m_line]).substr(at));
        if (!scanner.accept("GOTO")) {
            continue;
        }
        const std::optional<std::size_t> target =
            scanner.startsNumber() ? findBlock(static_cast<int>(std::min(scanner.number(), 2e9)), m_line + 1)
                                   : std::nullopt;
        m_program.jumps[static_cast<int>(m_line + 1)] = {.targets = target ? std::vector{static_cast<int>(*target + 1)}
                                                                           : std::vector<int>(),
                                                         .goesOn = false,
                                                         .isComputed = !target};
    }
}

std::optional<std::size_t> FanucInterpreter::findBlock(int number, std::size_t from) const
{
    const auto numbered = m_blocks.find(number);
    if (numbered == m_blocks.end()) {
        return std::nullopt;
    }
    const auto nextProgram = std::upper_bound(m_programStarts.begin(), m_programStarts.end(), m_line);
    const std::size_t end = nextProgram == m_programStarts.end() ? m_code.size() : *nextProgram;
    for (const std::size_t start : {from, *(nextProgram - 1)}) {
        const auto found = std::lower_bound(numbered->second.begin(), numbered->second.end(), start);
        if (found != numbered->second.end() && *found < end) {
            return *found;
        }
    }
    return std::nullopt;
}

std::size_t FanucInterpreter::requireBlock(int number, std::size_t from) const
{
    const std::optional<std::size_t> line = findBlock(number, from);
    if (!line) {
        throw InputError(Text::tr("The program has no block N%1.").arg(number));
    }
    return *line;
}

bool FanucInterpreter::executeStatement(Scanner& scanner)
{
    const auto holds = [&] { return std::abs(readOperand(scanner, m_variables)) > 0; };
    const auto otherEnd = [this] {
        const auto found = m_loopEnds.find(m_line);
        if (found == m_loopEnds.end()) {
            throw InputError(Text::tr("The loop lacks its start or its end."));
        }
        return found->second;
    };
    if (scanner.accept("IF")) {
        if (!holds()) {
            return true;
        }
        scanner.accept("THEN");
    }
    if (scanner.accept("GOTO")) {
        m_next = requireBlock(wholeNumber(readOperand(scanner, m_variables)), m_line + 1);
    } else if (scanner.accept("WHILE")) {
        const std::size_t end = otherEnd();
        m_next = holds() ? m_next : end + 1;
    } else if (scanner.accept("END")) {
        m_next = otherEnd();
    } else {
        return scanner.accept("DO") || scanner.accept("DPRNT") || scanner.accept("POPEN") || scanner.accept("PCLOS");
    }
    return true;
}

void FanucInterpreter::callProgram(int number, int repeats)
{
    const auto found = m_programs.find(number);
    if (found == m_programs.end()) {
        callMissing(QStringLiteral("O%1").arg(number));
        return;
    }
    call(found->second + 1, repeats);
    if (const std::optional<int> block = std::exchange(m_returnTo, {})) {
        m_next = requireBlock(*block, 0);
    }
}

void FanucInterpreter::callMacro(Block& block)
{
    const int number = wholeNumber(block.require("P").value);
    const int repeats = wholeNumber(block.takeValue("L").value_or(1));
    m_variables.enter();
    for (std::size_t i = 0; i < argumentLetters.size(); ++i) {
        if (const std::optional<double> value = block.takeValue(argumentLetters.substr(i, 1))) {
            m_variables.set('#' + std::to_string(i + 1), *value);
        }
    }
    block.checkAllTaken();
    callProgram(number, repeats);
    m_variables.leave();
}

void FanucInterpreter::takeCalls(Block& block)
{
    // Without P, M98 names a block of the same program in Q or, on some controls, in H.
    const bool namesBlock = !block.has("P") && block.hasAny("QH") && block.takeM(98);
    if (namesBlock || block.takeM(97)) {
        const Word& number = block.require(namesBlock ? (block.has("Q") ? "Q" : "H") : "P");
        const std::size_t first = requireBlock(wholeNumber(number.value), m_line + 1);
        call(first, wholeNumber(block.takeValue("L").value_or(1)));
    } else if (block.takeM(98) || block.takeM(198)) {
        // In P30020 the last four digits name the program, and those before them count the calls.
        const int given = wholeNumber(block.require("P").value);
        const bool hasCount = !block.has("L") && !m_programs.contains(given) && m_programs.contains(given % 10'000);
        callProgram(hasCount ? given % 10'000 : given,
                    hasCount ? given / 10'000 : wholeNumber(block.takeValue("L").value_or(1)));
    } else if (block.takeM(99)) {
        const std::optional<double> target = block.takeValue("P");
        if (m_depth > 0) {
            m_returnTo = target ? std::optional(wholeNumber(*target)) : std::nullopt;
            m_flow = Flow::Return;
        } else if (target && requireBlock(wholeNumber(*target), m_line + 1) > m_line) {
            m_next = requireBlock(wholeNumber(*target), m_line + 1);
        } else {
            m_lathe.assume(Assumed::RunsOnce);
            m_flow = Flow::End;
        }
    }
}

} // namespace stillcut
