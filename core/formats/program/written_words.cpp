#include "core/formats/program/written_words.h"

#include "core/formats/program/scanner.h"

#include <algorithm>

namespace stillcut {
namespace {

void passBrackets(Scanner& scanner)
{
    int depth = 0;
    do {
        const char c = scanner.take(1).front();
        depth += c == '[' || c == '(' ? 1 : (c == ']' || c == ')' ? -1 : 0);
    } while (depth > 0 && !scanner.atEnd());
}

void passUpTo(Scanner& scanner, char closing)
{
    scanner.take(1);
    while (!scanner.atEnd() && scanner.take(1).front() != closing) {
    }
}

WrittenWord readWrittenWord(Scanner& scanner)
{
    std::size_t length = 1;
    while (Scanner::isLetter(scanner.peek(length))) {
        ++length;
    }
    WrittenWord word{scanner.take(length)};
    // On a Siemens control the number of a spindle may stand before an equals sign.
    if (!scanner.accept("1=") && !scanner.accept("[1]=")) {
        scanner.accept("=");
    }
    const double sign = scanner.accept("-") ? -1 : 1;
    scanner.accept("+");
    if (scanner.startsNumber()) {
        const double value = sign * scanner.number();
        const bool goesOn =
            !scanner.atEnd() && std::string_view("=+-*/").find(scanner.peek()) != std::string_view::npos;
        word.value = goesOn ? std::nullopt : std::optional(value);
    }
    return word;
}

} // namespace

WrittenWords::WrittenWords(std::string_view code)
{
    Scanner scanner(code);
    m_hasSlash = scanner.peek() == '/';
    while (!scanner.atEnd()) {
        const char next = scanner.peek();
        if (Scanner::isLetter(next)) {
            m_words.push_back(readWrittenWord(scanner));
        } else if (next == '[' || next == '(') {
            passBrackets(scanner);
        } else if (next == '"' ||
                   (next == '<' && Scanner::isLetter(scanner.peek(1)) && code.find('>') != std::string_view::npos)) {
            passUpTo(scanner, next == '"' ? '"' : '>');
        } else {
            scanner.take(1);
        }
    }
}

bool WrittenWords::has(std::string_view name) const
{
    return std::ranges::any_of(m_words, [=](const WrittenWord& word) { return word.name == name; });
}

bool WrittenWords::has(std::string_view name, double value) const
{
    return std::ranges::any_of(m_words,
                               [=](const WrittenWord& word) { return word.name == name && word.value == value; });
}

bool WrittenWords::computes(std::string_view name) const
{
    return std::ranges::any_of(m_words, [=](const WrittenWord& word) { return word.name == name && !word.value; });
}

std::optional<double> WrittenWords::valueOf(std::string_view name) const
{
    const auto found = std::ranges::find(m_words, name, &WrittenWord::name);
    return found == m_words.end() ? std::nullopt : found->value;
}

} // namespace stillcut
