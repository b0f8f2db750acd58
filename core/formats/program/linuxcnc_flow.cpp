// The members of LinuxCncInterpreter that carry out O words.

#include "core/formats/program/linuxcnc.h"

#include <array>
#include <utility>

namespace stillcut {

LinuxCncInterpreter::OWord LinuxCncInterpreter::readOWord(Scanner& scanner)
{
    // They are in the order of Keyword, in which none comes after another that starts like it.
    constexpr std::array<std::string_view, 15> names{"SUB",    "ENDSUB", "CALL",      "RETURN", "IF",
                                                     "ELSEIF", "ELSE",   "ENDIF",     "WHILE",  "ENDWHILE",
                                                     "DO",     "REPEAT", "ENDREPEAT", "BREAK",  "CONTINUE"};
    OWord word;
    if (scanner.accept("<")) {
        word.label = '<' + std::string(scanner.until('>')) + '>';
        std::erase(word.label, ' ');
    } else {
        word.label = std::to_string(wholeNumber(scanner.number()));
    }
    for (std::size_t i = 0; i < names.size() && word.keyword == Keyword::None; ++i) {
        word.keyword = scanner.accept(names.at(i)) ? static_cast<Keyword>(i + 1) : Keyword::None;
    }
    return word;
}

void LinuxCncInterpreter::indexLines()
{
    for (std::size_t line = 0; line < m_code.size(); ++line) {
        Scanner scanner = opened(line).first;
        try {
            if (scanner.accept("O")) {
                const OWord word = readOWord(scanner);
                m_oWords[word.label][line] = word.keyword;
                if (word.keyword == Keyword::Sub || word.keyword == Keyword::None) {
                    m_subroutines.try_emplace(word.label, line);
                }
            }
        } catch (const InputError& error) {
            throw atLine(error, m_listing, line);
        }
    }
}

/// The lines of one branch or loop are chained in both directions, which covers every way between them.
void LinuxCncInterpreter::listJumps()
{
    for (const auto& entry : m_oWords) {
        int previous = 0;
        for (const auto& [index, keyword] : entry.second) {
            const int line = static_cast<int>(index + 1);
            if (keyword == Keyword::Sub) {
                m_program.jumps[line].goesOn = false;
                previous = line;
            } else if (keyword == Keyword::EndSub || keyword == Keyword::Return) {
                m_program.jumps[line] = {.goesOn = false, .returns = true};
                if (keyword == Keyword::EndSub && previous > 0) {
                    m_program.jumps[std::exchange(previous, 0)].targets = {line + 1};
                }
            } else if (keyword >= Keyword::If) {
                Jump& jump = m_program.jumps[line];
                if (previous > 0) {
                    jump.targets.push_back(previous);
                    m_program.jumps[previous].targets.push_back(line);
                }
                const bool closes =
                    keyword == Keyword::EndIf || keyword == Keyword::EndWhile || keyword == Keyword::EndRepeat;
                previous = closes ? 0 : line;
            }
        }
    }
}

std::size_t LinuxCncInterpreter::partner(const std::string& label, std::size_t line,
                                         std::initializer_list<Keyword> keywords, bool isAfter) const
{
    const std::map<std::size_t, Keyword>& lines = m_oWords.at(label);
    const auto matches = [&](const auto& one) { return std::ranges::count(keywords, one.second) > 0; };
    if (const auto found =
            std::find_if(lines.upper_bound(line), isAfter ? lines.end() : lines.upper_bound(line), matches);
        isAfter && found != lines.end()) {
        return found->first;
    }
    if (const auto found = std::find_if(isAfter ? lines.rend() : std::reverse_iterator(lines.lower_bound(line)),
                                        lines.rend(), matches);
        found != lines.rend()) {
        return found->first;
    }
    throw InputError(Text::tr("%1 lacks its start or its end.").arg('O' + shownCode(label)));
}

void LinuxCncInterpreter::callSubroutine(const std::string& label, const std::vector<double>& arguments, int repeats)
{
    if (!m_subroutines.contains(label)) {
        callMissing('O' + shownCode(label));
        return;
    }
    m_variables.enter();
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        m_variables.set('#' + std::to_string(i + 1), arguments[i]);
    }
    call(m_subroutines[label] + 1, repeats);
    m_variables.leave();
}

void LinuxCncInterpreter::executeOWord(Scanner& scanner)
{
    const OWord word = readOWord(scanner);
    if (word.keyword == Keyword::Sub) {
        m_next = partner(word.label, m_line, {Keyword::EndSub}) + 1;
    } else if (word.keyword == Keyword::EndSub || word.keyword == Keyword::Return) {
        if (!scanner.atEnd()) {
            m_variables.set("<_VALUE>", readOperand(scanner, m_variables));
        }
        m_flow = Flow::Return;
    } else if (word.keyword == Keyword::Call) {
        std::vector<double> arguments;
        while (scanner.peek() == '[') {
            arguments.push_back(readOperand(scanner, m_variables));
        }
        callSubroutine(word.label, arguments, 1);
    } else if (word.keyword >= Keyword::While) {
        loop(word, scanner);
    } else if (word.keyword >= Keyword::If) {
        branch(word, scanner);
    }
    if (!scanner.atEnd()) {
        scanner.fail();
    }
}

void LinuxCncInterpreter::branch(const OWord& word, Scanner& scanner)
{
    const bool isTried = word.keyword == Keyword::If || std::exchange(m_triedBranch, {}) == m_line;
    if (word.keyword == Keyword::EndIf) {
        return;
    }
    if (!isTried) {
        m_next = partner(word.label, m_line, {Keyword::EndIf});
        scanner.skipRest();
    } else if (word.keyword != Keyword::Else && readOperand(scanner, m_variables) == 0) {
        m_triedBranch = m_next = partner(word.label, m_line, {Keyword::ElseIf, Keyword::Else, Keyword::EndIf});
    }
}

void LinuxCncInterpreter::loop(const OWord& word, Scanner& scanner)
{
    const std::string& label = word.label;
    if (word.keyword == Keyword::While) {
        const bool holds = readOperand(scanner, m_variables) != 0;
        const std::map<std::size_t, Keyword>& lines = m_oWords.at(label);
        const auto opens = std::find_if(std::reverse_iterator(lines.lower_bound(m_line)), lines.rend(),
                                        [](const auto& one) { return one.second < Keyword::Break; });
        if (opens != lines.rend() && opens->second == Keyword::Do) {
            m_next = holds ? opens->first : m_next;
        } else {
            m_next = holds ? m_next : partner(label, m_line, {Keyword::EndWhile}) + 1;
        }
    } else if (word.keyword == Keyword::EndWhile) {
        m_next = partner(label, m_line, {Keyword::While}, false);
    } else if (word.keyword == Keyword::Repeat) {
        const int count = m_repeatsLeft[{m_depth, m_line}] = wholeNumber(readOperand(scanner, m_variables));
        m_next = count > 0 ? m_next : partner(label, m_line, {Keyword::EndRepeat}) + 1;
    } else if (word.keyword == Keyword::EndRepeat) {
        const std::size_t start = partner(label, m_line, {Keyword::Repeat}, false);
        m_next = --m_repeatsLeft[{m_depth, start}] > 0 ? start + 1 : m_next;
    } else if (word.keyword != Keyword::Do) {
        m_next = partner(label, m_line, {Keyword::EndWhile, Keyword::While, Keyword::EndRepeat}) +
                 (word.keyword == Keyword::Break ? 1 : 0);
    }
}

} // namespace stillcut
