#include "core/formats/project/project_size.h"

#include "core/formats/project/json_text.h"
#include "core/schema/consistency.h"
#include "core/text/files.h"
#include "core/text/text.h"

#include <optional>
#include <string_view>
#include <vector>

namespace stillcut {
namespace {

class SizeScan {
public:
    explicit SizeScan(QByteArrayView text) : m_text(text.data(), static_cast<std::size_t>(text.size())) {}

    void run()
    {
        for (; m_at < m_text.size(); ++m_at) {
            const char byte = m_text[m_at];
            if (byte == '"') {
                readString();
            } else if (byte == '{' || byte == '[') {
                open(byte == '[');
            } else if ((byte == '}' || byte == ']') && !m_levels.empty()) {
                m_levels.pop_back();
            } else if (byte == ',' && !m_levels.empty()) {
                ++m_levels.back().index;
                m_levels.back().key.reset();
                countValue();
            }
        }
    }

private:
    /// A list or an object that is open at the present place.
    struct Level {
        bool isList = false;
        bool isInTable = false; ///< It is a table of embedded points, or a list within one.
        std::size_t index = 0;
        std::optional<std::string_view> key; ///< The key of the present member, once it has been read.
    };

    void open(bool isList)
    {
        if (m_levels.size() == deepestNesting) {
            fail(Text::tr("Brackets are nested more than %1 deep.").arg(deepestNesting), 1);
        }
        const Level outer = m_levels.empty() ? Level() : m_levels.back();
        if (outer.isInTable && ++m_rows > mostEmbeddedPoints) {
            failOnPoints();
        }
        m_levels.push_back({isList, isList && (outer.isInTable || outer.key == "points_hz_m_per_n")});
        countValue();
    }

    /// A value follows every opening bracket and every comma. A point is four values: its row and three numbers.
    void countValue()
    {
        if (m_levels.back().isInTable) {
            if (++m_tableValues > 4 * mostEmbeddedPoints) {
                failOnPoints();
            }
        } else if (++m_values > mostProjectValues) {
            fail(Text::tr("The file holds more than %1 values besides measured points, or a bracket is missing.")
                     .arg(formatNumber(mostProjectValues)),
                 m_levels.size() - 1);
        }
    }

    void readString()
    {
        Level* const level = m_levels.empty() ? nullptr : &m_levels.back();
        const std::string_view key = level != nullptr ? level->key.value_or("") : "";
        const bool isText = key == "name" || key == "notes" || key == "note" || key == "source";
        std::size_t& count = isText ? m_textCharacters : m_keyCharacters;
        const std::size_t most = isText ? mostTextCharacters : mostKeyCharacters;
        std::size_t end = m_at + 1;
        for (; end < m_text.size() && m_text[end] != '"'; end += lengthOfCharacter(end)) {
            if (++count > most) {
                fail(isText ? tooMuchText()
                            : Text::tr("The keys, choices and file names have more than %1 characters in all, or a "
                                       "quotation mark is missing.")
                                  .arg(formatNumber(mostKeyCharacters)),
                     m_levels.size());
            }
        }
        if (level != nullptr && !level->isList && !level->key) {
            level->key = m_text.substr(m_at + 1, end - m_at - 1);
        }
        m_at = end;
    }

    /// The number of bytes in which a string spells the character that starts at `at`.
    [[nodiscard]] std::size_t lengthOfCharacter(std::size_t at) const
    {
        if (m_text[at] != '\\') {
            std::size_t length = 1;
            while (at + length < m_text.size() && !startsCharacter(m_text[at + length])) {
                ++length;
            }
            return length;
        }
        const std::optional<char32_t> first = escapedUnit(at);
        if (!first) {
            return 2;
        }
        return QChar::isHighSurrogate(*first) && QChar::isLowSurrogate(escapedUnit(at + 6).value_or(0)) ? 12 : 6;
    }

    /// The unit of UTF-16 that is given at `at` by an escape with four hexadecimal digits, if there is one.
    [[nodiscard]] std::optional<char32_t> escapedUnit(std::size_t at) const
    {
        if (at + 6 > m_text.size() || m_text.substr(at, 2) != "\\u") {
            return std::nullopt;
        }
        bool isNumber = false;
        const char32_t unit = QByteArrayView(m_text.data() + at + 2, 4).toUShort(&isNumber, 16);
        return isNumber ? std::optional(unit) : std::nullopt;
    }

    [[noreturn]] void failOnPoints() const
    {
        fail(Text::tr("A project can hold at most %1 measured points in all.").arg(formatNumber(mostEmbeddedPoints)),
             m_levels.size());
    }

    /// The message names the line, the column and the path through the outermost `depth` levels.
    [[noreturn]] void fail(const QString& message, std::size_t depth) const
    {
        QString path;
        for (std::size_t i = 0; i < depth; ++i) {
            if (const Level& level = m_levels[i]; level.isList) {
                path += '[' + QString::number(level.index) + ']';
            } else if (level.key) {
                path += (path.isEmpty() ? "" : ".") + QString::fromStdString(std::string(*level.key));
            }
        }
        const InputError error = path.isEmpty() ? InputError(message) : InputError(message).within(oneLine(path));
        throw error.within(lineAndColumn(m_text, static_cast<qsizetype>(m_at)));
    }

    std::string_view m_text;
    std::size_t m_at = 0;
    std::vector<Level> m_levels;
    std::size_t m_textCharacters = 0;
    std::size_t m_keyCharacters = 0;
    std::size_t m_values = 0;
    std::size_t m_tableValues = 0;
    std::size_t m_rows = 0;
};

} // namespace

void checkProjectSize(QByteArrayView text)
{
    SizeScan(text).run();
}

} // namespace stillcut
