// The members of SiemensInterpreter that jump, loop and call.

#include "core/formats/program/siemens.h"

#include <utility>

namespace stillcut {
namespace {

/// The name in the heading of a program, such as L10 in "%_N_L10_SPF" and in "PROC L10".
std::string_view programNameIn(Scanner scanner)
{
    if (scanner.acceptName("PROC")) {
        return scanner.name();
    }
    const std::string_view name = scanner.accept("%_N") ? scanner.name() : std::string_view();
    return name.size() > 5 ? name.substr(1, name.size() - 5) : std::string_view();
}

std::string readLabel(Scanner& scanner)
{
    std::string label(scanner.name());
    if (label.empty()) {
        label = 'N' + std::to_string(wholeNumber(scanner.number()));
    } else if (label.size() > 1 && label[0] == 'N' && Scanner::isDigit(label[1])) {
        label = 'N' + std::to_string(wholeNumber(Scanner(std::string_view(label).substr(1)).number()));
    }
    return label;
}

} // namespace

void SiemensInterpreter::indexLines()
{
    std::vector<std::size_t> open;
    bool hasCode = false;
    for (std::size_t line = 0; line < m_code.size(); ++line) {
        auto [scanner, number] = opened(line);
        if (number) {
            m_labels['N' + std::to_string(*number)].push_back(line);
        }
        if (const std::string_view name = programNameIn(scanner); !name.empty()) {
            m_subprograms[std::string(name)] = line;
            if (std::exchange(hasCode, false)) {
                m_programStarts.insert(line);
            }
            continue;
        }
        hasCode = hasCode || (!scanner.atEnd() && scanner.peek() != '%');
        std::string_view name = scanner.name();
        if (!name.empty() && scanner.accept(":")) {
            m_labels[std::string(name)].push_back(line);
            name = scanner.name();
        }
        const bool endsLoop = name == "ENDWHILE" || name == "ENDFOR" || name == "ENDLOOP" || name == "UNTIL";
        if ((endsLoop || name == "ELSE" || name == "ENDIF") && !open.empty()) {
            m_structures[open.back()] = line;
            if (endsLoop) {
                m_structures[line] = open.back();
            }
            open.pop_back();
        }
        if (name == "WHILE" || name == "FOR" || name == "LOOP" || name == "ELSE" ||
            (name == "REPEAT" && scanner.atEnd()) || (name == "IF" && m_code[line].find("GOTO") == std::string::npos)) {
            open.push_back(line);
        }
    }
}

void SiemensInterpreter::listJumps()
{
    for (const auto& [from, to] : m_structures) {
        m_program.jumps[static_cast<int>(from + 1)].targets = {static_cast<int>(to + 1)};
    }
    for (const std::size_t start : m_programStarts) {
        m_program.jumps[static_cast<int>(start + 1)] = {.goesOn = false, .returns = true};
    }
    for (m_line = 0; m_line < m_code.size(); ++m_line) {
        const std::string_view code = m_code[m_line];
        for (std::size_t at = code.find("GOTO"); at < code.find('"'); at = code.find("GOTO", at + 1)) {
            Jump& jump = m_program.jumps[static_cast<int>(m_line + 1)];
            jump.goesOn = false;
            Scanner scanner(code.substr(at));
            const std::string_view name = scanner.name();
            try {
                jump.targets.push_back(
                    name == "GOTOS" ? 1 : static_cast<int>(findLabel(readLabel(scanner), name != "GOTOB") + 1));
            } catch (const InputError&) {
                jump.isComputed = true;
            }
        }
    }
}

std::size_t SiemensInterpreter::findLabel(const std::string& label, bool isForwards) const
{
    const auto found = m_labels.find(label);
    if (found == m_labels.end()) {
        throw InputError(Text::tr("The program has no label %1.").arg(shownCode(label)));
    }
    const std::vector<std::size_t>& lines = found->second;
    const auto after = std::upper_bound(lines.begin(), lines.end(), m_line);
    return (isForwards && after != lines.end()) || after == lines.begin() ? *after : *(after - 1);
}

std::size_t SiemensInterpreter::otherEnd() const
{
    const auto found = m_structures.find(m_line);
    if (found == m_structures.end()) {
        throw InputError(Text::tr("The loop lacks its start or its end."));
    }
    return found->second;
}

void SiemensInterpreter::define(Scanner& scanner)
{
    if (const std::string_view type = scanner.name(); type != "REAL" && type != "INT" && type != "BOOL") {
        throw InputError(Text::tr("Variables of the type %1 are not understood.").arg(shownCode(type)));
    }
    do {
        const std::string name(scanner.name());
        if (name.empty()) {
            scanner.fail();
        }
        m_variables.set(name, scanner.accept("=") ? readExpression(scanner, m_variables) : 0);
    } while (scanner.accept(","));
}

bool SiemensInterpreter::executeJump(Scanner& scanner)
{
    const bool isBack = scanner.acceptName("GOTOB");
    if (isBack || scanner.acceptName("GOTOF") || scanner.acceptName("GOTO") || scanner.acceptName("GOTOC")) {
        m_next = findLabel(readLabel(scanner), !isBack);
        return true;
    }
    if (scanner.acceptName("GOTOS")) {
        m_lathe.assume(Assumed::RunsOnce);
        m_flow = Flow::End;
        return true;
    }
    return false;
}

bool SiemensInterpreter::executeLoop(Scanner& scanner)
{
    if (scanner.acceptName("WHILE")) {
        m_next = readExpression(scanner, m_variables) != 0 ? m_next : otherEnd() + 1;
    } else if (scanner.acceptName("UNTIL")) {
        m_next = readExpression(scanner, m_variables) != 0 ? m_next : otherEnd();
    } else if (scanner.acceptName("ENDWHILE") || scanner.acceptName("ENDLOOP")) {
        m_next = otherEnd();
    } else if (scanner.acceptName("ENDFOR")) {
        m_repeated = m_next = otherEnd();
    } else if (scanner.acceptName("FOR")) {
        const std::string counter(scanner.name());
        scanner.expect(counter.empty() ? "R" : "=");
        const double first = readExpression(scanner, m_variables);
        scanner.expect("TO");
        const double value = std::exchange(m_repeated, {}) == m_line ? m_variables.get(counter) + 1 : first;
        m_variables.set(counter, value);
        m_next = value <= readExpression(scanner, m_variables) ? m_next : otherEnd() + 1;
    } else if (scanner.acceptName("REPEAT")) {
        if (scanner.atEnd()) {
            return true;
        }
        const std::size_t first = findLabel(readLabel(scanner), false);
        const bool hasEnd = !scanner.atEnd() && !(scanner.peek() == 'P' && !Scanner::isLetter(scanner.peek(1)));
        const std::size_t last =
            hasEnd ? findLabel(readLabel(scanner), first > m_line) : std::max<std::size_t>(m_line, 1) - 1;
        const bool isCounted = scanner.accept("P=") || scanner.accept("P");
        runCalled(first, last, isCounted ? wholeNumber(readExpression(scanner, m_variables)) : 1);
    } else {
        return scanner.acceptName("LOOP");
    }
    return true;
}

bool SiemensInterpreter::executeStatement(Scanner& scanner)
{
    if (scanner.acceptName("PROC") || scanner.acceptName("EXTERN")) {
        return true;
    }
    if (scanner.acceptName("IF")) {
        const bool holds = readExpression(scanner, m_variables) != 0;
        if (scanner.atEnd()) {
            m_next = holds ? m_next : otherEnd() + 1;
        } else if (!holds) {
            // A line may hold several conditional jumps.
            scanner.name();
            (void)readLabel(scanner);
            return scanner.atEnd() || executeStatement(scanner);
        } else if (!executeJump(scanner)) {
            scanner.fail();
        }
        return true;
    }
    if (scanner.acceptName("DEF")) {
        define(scanner);
    } else if (scanner.acceptName("ELSE")) {
        m_next = otherEnd() + 1;
    } else if (!scanner.acceptName("ENDIF") && !executeJump(scanner) && !executeLoop(scanner)) {
        return false;
    }
    if (!scanner.atEnd()) {
        scanner.fail();
    }
    return true;
}

void SiemensInterpreter::callSubprogram(const Call& called, int repeats)
{
    const auto found = m_subprograms.find(called.name);
    if (found == m_subprograms.end()) {
        callMissing(shownCode(called.name));
        return;
    }
    Scanner heading = opened(found->second).first;
    if (heading.acceptName("PROC") && !heading.name().empty() && heading.accept("(")) {
        for (std::size_t i = 0; !heading.name().empty(); ++i) {
            const std::string parameter(heading.name());
            if (parameter.empty()) {
                heading.fail();
            }
            m_variables.set(parameter, called[i]);
            heading.accept(",");
        }
    }
    call(found->second + 1, repeats);
}

} // namespace stillcut
