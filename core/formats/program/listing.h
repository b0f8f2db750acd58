#pragma once

#include "core/schema/dialect_table.h"
#include "core/text/text.h"

#include <QByteArray>

#include <string_view>
#include <vector>

namespace stillcut {

inline constexpr qint64 largestProgram = qint64{16} * 1024 * 1024;
inline constexpr std::size_t mostProgramLines = 1'000'000;
inline constexpr std::size_t longestProgramLine = 4000;

/// A change to a listing, in ASCII. It replaces `length` characters of a line from `column` on.
struct TextEdit {
    std::size_t line = 0; ///< It counts from 0.
    std::size_t column = 0;
    std::size_t length = 0;
    std::string text;
    bool addsLine = false; ///< The text becomes a line of its own before that line, which may be one past the last.
};

/// The text of a program, line by line, with every byte of its file kept.
class Listing {
public:
    /// Throws InputError for data that are too large or are not text.
    explicit Listing(QByteArray bytes);

    /// Throws InputError, without the path, if the file cannot be read.
    [[nodiscard]] static Listing ofFile(const QString& path);

    [[nodiscard]] std::size_t size() const { return m_lines.size(); }
    [[nodiscard]] const QByteArray& bytes() const { return m_bytes; }
    /// A line without its end, with one character for each byte, or for each unit of UTF-16.
    [[nodiscard]] std::string_view characters(std::size_t line) const;
    /// A line as people read it.
    [[nodiscard]] QString text(std::size_t line) const;

    /// Each line in capitals, with blanks in place of its comments, so that the columns stay the same.
    [[nodiscard]] std::vector<std::string> code(Dialect dialect) const;

    /// The file with these edits, and otherwise byte for byte as it was. The edits must not overlap.
    [[nodiscard]] QByteArray edited(std::vector<TextEdit> edits) const;

private:
    struct Line {
        std::size_t start = 0;
        std::size_t length = 0;
    };

    void splitLines();
    /// The end of this line or, if it has none, of the one before it.
    [[nodiscard]] std::string endOf(std::size_t line) const;
    [[nodiscard]] qsizetype byteOf(std::size_t character) const;
    [[nodiscard]] QByteArray encoded(std::string_view text) const;

    QByteArray m_bytes;
    std::size_t m_markBytes = 0; ///< The length of the byte order mark.
    std::size_t m_unitBytes = 1;
    bool m_isBigEndian = false;
    QByteArray m_codePage; ///< It serves only to show the lines that are not UTF-8.
    std::string m_characters;
    std::vector<Line> m_lines;
};

/// The error with the number and the text of a line, counted from 0, in front of its message.
[[nodiscard]] InputError atLine(const InputError& error, const Listing& listing, std::size_t line);

} // namespace stillcut
