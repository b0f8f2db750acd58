#pragma once

// The words of a line as they are written, for lines that may never have been carried out.

#include <optional>
#include <string_view>
#include <vector>

namespace stillcut {

struct WrittenWord {
    std::string_view name;       ///< An address, or a longer name such as GOTO.
    std::optional<double> value; ///< It is empty unless a plain number follows the name.
};

class WrittenWords {
public:
    /// Takes a line of Listing::code, which must outlive the words. What stands in brackets or quotes is passed over.
    explicit WrittenWords(std::string_view code);

    [[nodiscard]] const std::vector<WrittenWord>& all() const { return m_words; }
    [[nodiscard]] bool has(std::string_view name) const;
    [[nodiscard]] bool has(std::string_view name, double value) const;
    /// Whether a word with this address takes its value from a variable or an expression.
    [[nodiscard]] bool computes(std::string_view name) const;
    [[nodiscard]] std::optional<double> valueOf(std::string_view name) const;
    /// Whether the control may pass the line by, for its slash or its condition.
    [[nodiscard]] bool isOptional() const { return m_hasSlash || has("IF"); }

private:
    std::vector<WrittenWord> m_words;
    bool m_hasSlash = false;
};

} // namespace stillcut
