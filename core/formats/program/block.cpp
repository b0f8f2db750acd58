#include "core/formats/program/block.h"

#include <algorithm>
#include <cmath>

namespace stillcut {
namespace {

bool isG(const Word& word, int tenths)
{
    return word.name == "G" && std::abs(10 * word.value - tenths) < 0.01;
}

} // namespace

InputError notUnderstood(std::string_view code)
{
    return InputError(
        Text::tr("%1 is not understood here, and could change the path or the speed.").arg(shownCode(code)));
}

Block Block::read(Scanner& scanner, Variables& variables)
{
    Block block;
    // LinuxCNC makes the assignments of a line only after it has read all of it.
    std::vector<std::pair<std::string, double>> assignments;
    while (!scanner.atEnd()) {
        if (scanner.accept("#")) {
            const std::string name = readVariableName(scanner, variables);
            scanner.expect("=");
            assignments.emplace_back(name, readExpression(scanner, variables));
            continue;
        }
        const std::size_t length = scanner.peek() == ',' ? 2 : 1;
        if (const char letter = scanner.peek(length - 1); (letter < 'A' || letter > 'Z') && letter != '$') {
            scanner.fail();
        }
        Scanner start = scanner;
        Word word{scanner.take(length)};
        if (Scanner ahead = scanner; scanner.peek() == '=' || (!ahead.name().empty() && ahead.peek() != '[')) {
            start.fail();
        }
        word.column = scanner.column();
        word.value = readOperand(scanner, variables);
        word.text = scanner.since(word.column);
        // A word whose variable is vacant counts as not written.
        if (!std::isnan(word.value)) {
            block.add(word);
        }
    }
    for (const auto& [name, value] : assignments) {
        variables.set(name, value);
    }
    return block;
}

void Block::add(const Word& word)
{
    (void)wholeNumber(word.value);
    if (word.name != "G" && word.name != "M" && has(word.name)) {
        throw InputError(Text::tr("%1 stands twice in the block.").arg(shownCode(word.name)));
    }
    m_words.push_back(word);
}

bool Block::has(std::string_view name) const
{
    return std::ranges::any_of(m_words, [=](const Word& word) { return word.name == name && !word.isTaken; });
}

bool Block::hasAny(std::string_view letters) const
{
    return std::ranges::any_of(letters, [this](const char& letter) { return has({&letter, 1}); });
}

const Word* Block::take(std::string_view name)
{
    for (Word& word : m_words) {
        if (word.name == name && !word.isTaken) {
            word.isTaken = true;
            return &word;
        }
    }
    return nullptr;
}

std::optional<double> Block::takeValue(std::string_view name)
{
    const Word* word = take(name);
    return word != nullptr ? std::optional(word->value) : std::nullopt;
}

const Word& Block::require(std::string_view name)
{
    const Word* word = take(name);
    if (word == nullptr) {
        throw InputError(Text::tr("The block needs the word %1.").arg(shownCode(name)));
    }
    return *word;
}

void Block::ignore(std::string_view letters)
{
    for (const char& letter : letters) {
        take({&letter, 1});
    }
}

bool Block::hasG(int tenths) const
{
    return std::ranges::any_of(m_words, [=](const Word& word) { return isG(word, tenths) && !word.isTaken; });
}

const Word* Block::takeG(int tenths)
{
    const Word* taken = nullptr;
    for (Word& word : m_words) {
        if (isG(word, tenths) && !word.isTaken) {
            word.isTaken = true;
            taken = &word;
        }
    }
    return taken;
}

std::optional<int> Block::takeAnyG(std::initializer_list<int> tenths)
{
    std::optional<int> last;
    for (Word& word : m_words) {
        const auto* found = word.isTaken || word.name != "G"
                                ? tenths.end()
                                : std::ranges::find_if(tenths, [&](int code) { return isG(word, code); });
        if (found != tenths.end()) {
            word.isTaken = true;
            last = *found;
        }
    }
    return last;
}

bool Block::hasM(int code) const
{
    return std::ranges::any_of(
        m_words, [=](const Word& word) { return word.name == "M" && word.value == code && !word.isTaken; });
}

bool Block::takeM(int code)
{
    bool found = false;
    for (Word& word : m_words) {
        if (word.name == "M" && word.value == code && !word.isTaken) {
            found = word.isTaken = true;
        }
    }
    return found;
}

void Block::checkAllTaken() const
{
    for (const Word& word : m_words) {
        if (!word.isTaken) {
            throw notUnderstood(std::string(word.name) + (word.name.size() > 2 && !word.text.empty() ? "=" : "") +
                                std::string(word.text));
        }
    }
}

} // namespace stillcut
