// The members of SiemensInterpreter that read the words of a line.

#include "core/formats/program/siemens.h"

namespace stillcut {

SiemensInterpreter::Call SiemensInterpreter::readCall(std::string_view name, Scanner& scanner)
{
    Call called{std::string(name)};
    if (name == "MSG" || name == "WORKPIECE") {
        scanner.skipRest();
    }
    if (!scanner.accept("(")) {
        return called;
    }
    do {
        std::optional<double>& argument = called.arguments.emplace_back();
        if (scanner.accept("\"")) {
            const std::string_view text = scanner.until('"');
            called.text = called.text.empty() ? text : called.text;
        } else if (scanner.peek() != ',' && scanner.peek() != ')') {
            argument = readExpression(scanner, m_variables);
            (void)wholeNumber(*argument);
        }
    } while (scanner.accept(","));
    scanner.expect(")");
    return called;
}

/// Reads what follows the "=" after an address or a variable.
void SiemensInterpreter::readValue(Scanner& scanner, Word word, Block& block)
{
    const std::string name(word.name);
    if (name == "T" && scanner.accept("\"")) {
        std::vector<std::string>& names = m_program.path.toolNames;
        const std::string_view tool = scanner.until('"');
        const auto index = std::ranges::find(names, tool) - names.begin();
        if (index == std::ssize(names)) {
            names.emplace_back(tool);
        }
        changeTool(-1 - static_cast<int>(index));
        return;
    }
    if (const bool isIncrement = scanner.acceptName("IC");
        isIncrement || scanner.acceptName("AC") || scanner.acceptName("DC")) {
        word.isIncrement = isIncrement;
    }
    (void)scanner.peek();
    word.column = scanner.column();
    word.value = readExpression(scanner, m_variables);
    word.text = scanner.since(word.column);
    word.text = word.text.substr(0, word.text.find_last_not_of(' ') + 1);
    const bool isParameter = name.size() > 1 && name[0] == 'R' && Scanner::isDigit(name[1]);
    if (isParameter || name[0] == '$' || m_variables.has(name)) {
        m_variables.set(name, word.value);
        return;
    }
    // An index names a spindle, and the first is the main one.
    word.name = name == "S1" || name == "M1" ? word.name.substr(0, 1) : word.name;
    block.add(word);
}

Block SiemensInterpreter::readBlock(Scanner& scanner, std::vector<Call>& calls)
{
    Block block;
    while (!scanner.atEnd()) {
        Scanner ahead = scanner;
        const std::string_view name = ahead.name();
        if (name.empty()) {
            scanner.fail();
        }
        if (name == "LIMS") {
            ahead.accept("[1]");
        }
        const bool isLetter = name.size() == 1 || Scanner::isDigit(name[1]);
        // In G1X=5 the name is a word of its own and the address of another.
        if (ahead.peek() == '=' && (!isLetter || name.find_first_not_of("0123456789", 1) == std::string_view::npos)) {
            scanner = ahead;
            scanner.expect("=");
            readValue(scanner, {name}, block);
        } else if (!isLetter || name[0] == 'L') {
            scanner = ahead;
            calls.push_back(readCall(name, scanner));
        } else {
            Word word{scanner.take(1)};
            (void)scanner.peek();
            word.column = scanner.column();
            const double sign = scanner.accept("-") ? -1 : 1;
            scanner.accept("+");
            word.value = sign * scanner.number();
            word.text = scanner.since(word.column);
            block.add(word);
        }
    }
    return block;
}

} // namespace stillcut
