#include "core/formats/program/listing.h"

#include "core/text/files.h"

#include <QFileInfo>
#include <QStringDecoder>

#include <algorithm>

namespace stillcut {
namespace {

void checkProgramSize(qint64 bytes)
{
    if (bytes > largestProgram) {
        throw InputError(Text::tr("A program can have at most %1 MB.").arg(largestProgram / 1024 / 1024));
    }
}

/// The end of the comment that opens at `start`. Brackets within it are taken as a pair only if the line closes both.
std::size_t endOfComment(const std::string& line, std::size_t start)
{
    int depth = 0;
    for (std::size_t i = start; i < line.size(); ++i) {
        depth += line[i] == '(' ? 1 : (line[i] == ')' ? -1 : 0);
        if (depth == 0) {
            return i + 1;
        }
    }
    return std::min(line.find(')', start), line.size() - 1) + 1;
}

void blankComments(std::string& line, bool hasBracketComments)
{
    bool isQuoted = false;
    for (std::size_t i = 0; i < line.size(); ++i) {
        isQuoted = isQuoted != (!hasBracketComments && line[i] == '"');
        if (line[i] == ';' && !isQuoted) {
            line.resize(i);
        } else if (line[i] == '(' && hasBracketComments) {
            const std::size_t length = endOfComment(line, i) - i;
            line.replace(i, length, length, ' ');
        }
    }
    line.erase(line.find_last_not_of(' ') + 1);
}

/// Controls that send through a serial port end their lines with two returns beside the line feed.
std::size_t lengthOfLineEnd(std::string_view text)
{
    for (const std::string_view end : {"\r\r\n", "\n\r\r", "\r\n"}) {
        if (text.starts_with(end) && (end.back() == '\n' || !text.substr(end.size()).starts_with('\n'))) {
            return end.size();
        }
    }
    return 1;
}

} // namespace

Listing::Listing(QByteArray bytes) : m_bytes(std::move(bytes))
{
    checkProgramSize(m_bytes.size());
    m_isBigEndian = m_bytes.startsWith("\xFE\xFF");
    if (m_isBigEndian || m_bytes.startsWith("\xFF\xFE")) {
        m_markBytes = m_unitBytes = 2;
        for (qsizetype i = 2; i + 1 < m_bytes.size(); i += 2) {
            const char high = m_bytes[i + (m_isBigEndian ? 0 : 1)];
            m_characters += high == 0 ? m_bytes[i + (m_isBigEndian ? 1 : 0)] : '?';
        }
    } else {
        m_markBytes = m_bytes.startsWith("\xEF\xBB\xBF") ? 3 : 0;
        m_characters = m_bytes.sliced(static_cast<qsizetype>(m_markBytes)).toStdString();
        m_codePage = m_bytes.isValidUtf8() ? westernCodePage : codePageOf(m_bytes);
    }
    // A file that came from punched tape may have null bytes and device controls round its text.
    const auto controls = std::ranges::count_if(
        m_characters, [](char c) { return c > 0 && c < ' ' && c != '\t' && c != '\n' && c != '\r'; });
    if (controls > 8 + static_cast<std::ptrdiff_t>(m_characters.size() / 50)) {
        throw InputError(Text::tr("The file is not text, so it is no program that Stillcut can read."));
    }
    splitLines();
}

Listing Listing::ofFile(const QString& path)
{
    checkProgramSize(QFileInfo(path).size());
    return Listing(readFile(path));
}

void Listing::splitLines()
{
    for (std::size_t start = 0; start < m_characters.size();) {
        const std::size_t end = std::min(m_characters.find_first_of("\r\n", start), m_characters.size());
        const std::size_t next = end + lengthOfLineEnd(std::string_view(m_characters).substr(end));
        if (end - start > longestProgramLine) {
            throw InputError(Text::tr("Line %1 is longer than the %2 characters that a line can have.")
                                 .arg(m_lines.size() + 1)
                                 .arg(formatNumber(longestProgramLine)));
        }
        if (m_lines.size() == mostProgramLines) {
            throw InputError(Text::tr("A program can have at most %1 lines.").arg(formatNumber(mostProgramLines)));
        }
        m_lines.push_back({start, end - start});
        start = next;
    }
}

std::string_view Listing::characters(std::size_t line) const
{
    return std::string_view(m_characters).substr(m_lines.at(line).start, m_lines[line].length);
}

std::string Listing::endOf(std::size_t line) const
{
    const std::size_t end = m_lines.at(line).start + m_lines[line].length;
    if (end == m_characters.size()) {
        return line > 0 ? endOf(line - 1) : "\n";
    }
    return m_characters.substr(end, lengthOfLineEnd(std::string_view(m_characters).substr(end)));
}

qsizetype Listing::byteOf(std::size_t character) const
{
    const std::size_t byte = m_markBytes + m_unitBytes * character;
    return static_cast<qsizetype>(byte);
}

QString Listing::text(std::size_t line) const
{
    const qsizetype first = byteOf(m_lines.at(line).start);
    const qsizetype end = byteOf(m_lines[line].start + m_lines[line].length);
    const QByteArrayView bytes = QByteArrayView(m_bytes).sliced(first, end - first);
    const auto wide = m_isBigEndian ? QStringDecoder::Utf16BE : QStringDecoder::Utf16LE;
    return m_unitBytes == 1 ? decodedText(bytes, m_codePage) : QString(QStringDecoder(wide)(bytes));
}

std::vector<std::string> Listing::code(Dialect dialect) const
{
    std::vector<std::string> lines(size());
    for (std::size_t i = 0; i < size(); ++i) {
        std::string& line = lines[i] = characters(i);
        for (char& c : line) {
            c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : (c >= 0 && c < ' ' ? ' ' : c);
        }
        // A word processor or a web page leaves no-break spaces, in UTF-8 or in a code page.
        for (std::size_t at = line.find('\xA0'); at != std::string::npos; at = line.find('\xA0', at)) {
            line[at] = line[at > 0 && line[at - 1] == '\xC2' ? at - 1 : at] = ' ';
        }
        blankComments(line, !traitsOf(dialect).hasSemicolonComments);
    }
    return lines;
}

QByteArray Listing::encoded(std::string_view text) const
{
    QByteArray bytes;
    for (const char c : text) {
        bytes.append(m_unitBytes == 2 && m_isBigEndian ? 1 : 0, '\0');
        bytes.append(c);
        bytes.append(m_unitBytes == 2 && !m_isBigEndian ? 1 : 0, '\0');
    }
    return bytes;
}

QByteArray Listing::edited(std::vector<TextEdit> edits) const
{
    std::ranges::stable_sort(edits, {},
                             [](const TextEdit& at) { return std::tuple(at.line, !at.addsLine, at.column); });
    const bool endsOpen = !m_lines.empty() && m_lines.back().start + m_lines.back().length == m_characters.size();
    QByteArray copy;
    qsizetype copied = 0;
    for (const TextEdit& edit : edits) {
        const std::size_t place = edit.line < size() ? m_lines[edit.line].start + edit.column : m_characters.size();
        const qsizetype from = byteOf(place);
        copy += m_bytes.sliced(copied, from - copied);
        const bool followsOpenEnd = edit.line == size() && endsOpen;
        const std::string end = edit.addsLine ? endOf(std::min(edit.line, size() - 1)) : std::string();
        copy += encoded(followsOpenEnd ? end + edit.text : edit.text + end);
        copied = from + static_cast<qsizetype>(m_unitBytes * edit.length);
    }
    return copy + m_bytes.sliced(copied);
}

InputError atLine(const InputError& error, const Listing& listing, std::size_t line)
{
    return error.within(
        Text::tr("Line %1, \"%2\"").arg(QString::number(line + 1), oneLine(listing.text(line).trimmed(), 60)));
}

} // namespace stillcut
