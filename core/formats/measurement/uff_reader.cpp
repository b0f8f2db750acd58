#include "core/formats/measurement/uff_reader.h"

#include "core/formats/measurement/missing_points.h"
#include "core/formats/measurement/uff_header.h"
#include "core/formats/table/cells.h"

#include <QtEndian>

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

namespace stillcut {
namespace {

/// Each faulty conversion of a file adds a return to its line ends.
constexpr std::size_t mostReturnsInEnding = 8;

bool isDelimiter(std::string_view line)
{
    return trimmed(line, " \t") == "-1" && line.find('1') < 10;
}

/// The length of the line feed with which `text` starts, with the returns before it. It is zero if there is none.
std::size_t endingLength(std::string_view text)
{
    const std::size_t feed = text.substr(0, mostReturnsInEnding + 1).find_first_not_of('\r');
    return feed != std::string_view::npos && text[feed] == '\n' ? feed + 1 : 0;
}

/// Reads a file line by line, with any kind of line ending, and hands out the binary data that may stand between lines.
class Lines {
public:
    explicit Lines(std::string_view bytes) : m_rest(bytes)
    {
        const std::size_t end = bytes.find_first_of("\r\n");
        m_bareReturns = end != std::string_view::npos && endingLength(bytes.substr(end)) == 0;
    }

    [[nodiscard]] bool atEnd() const { return m_rest.empty(); }
    [[nodiscard]] int number() const { return m_number; }
    /// Whether the line that was read last had an ending.
    [[nodiscard]] bool wasEnded() const { return m_wasEnded; }

    std::string_view next()
    {
        if (atEnd()) {
            throw InputError(Text::tr("The file is truncated: it ends within a dataset."));
        }
        ++m_number;
        const auto isEnd = [](char character) { return character == '\n' || character == '\r'; };
        const std::string_view line(m_rest.begin(), std::ranges::find_if(m_rest, isEnd));
        m_rest.remove_prefix(line.size());
        m_wasEnded = !m_rest.empty();
        take(m_bareReturns ? 1 : std::max<std::size_t>(endingLength(m_rest), 1));
        return line;
    }

    /// Takes the next `count` bytes, or fewer if the file ends first.
    std::string_view take(std::size_t count)
    {
        const std::string_view bytes = m_rest.substr(0, count);
        m_rest.remove_prefix(bytes.size());
        return bytes;
    }

private:
    std::string_view m_rest;
    int m_number = 0;
    bool m_bareReturns = false;
    bool m_wasEnded = false;
};

/// Appends numbers that are parted by blanks or by their signs. Returns false if something else is among them.
bool appendFree(std::string_view line, std::vector<double>& numbers)
{
    const auto isBlank = [](char character) { return character == ' ' || character == '\t'; };
    for (std::size_t start = 0, end = 1; start < line.size(); start = end++) {
        if (isBlank(line[start])) {
            continue;
        }
        while (end < line.size() && !isBlank(line[end]) &&
               ((line[end] != '-' && line[end] != '+') || line[end - 1] > '9')) {
            ++end;
        }
        const std::optional<double> number = toNumber(line.substr(start, end - start));
        if (!number) {
            return false;
        }
        numbers.push_back(*number);
    }
    return true;
}

/// Appends the numbers on a line. Fields that touch without a sign can only be told apart by their `widths`, which
/// repeat along the line.
void appendNumbers(std::string_view line, const std::vector<std::size_t>& widths, std::vector<double>& numbers)
{
    const std::size_t before = numbers.size();
    if (line.size() < 1000 && appendFree(line, numbers)) {
        return;
    }
    numbers.resize(before);
    for (std::size_t i = 0, start = 0; start < line.size() && !trimmed(line.substr(start)).empty(); ++i) {
        const std::size_t width = widths[i % widths.size()];
        const std::optional<double> number = toNumber(trimmed(line.substr(start, width)));
        if (!number) {
            throw InputError(Text::tr("Expected numbers, but found \"%1\".").arg(oneLine(toText(line), 60)));
        }
        numbers.push_back(*number);
        start += width;
    }
}

/// The content of header record 7 of dataset 58, which selects one of eight data layouts: single or double precision,
/// real or complex, and evenly spaced or not.
struct Layout {
    bool isDouble = false;
    bool isComplex = false;
    bool isEven = false;
    std::size_t points = 0;
    double start = 0;
    double step = 0;

    [[nodiscard]] std::size_t stride() const { return (isComplex ? 2U : 1U) + (isEven ? 0U : 1U); }

    /// Returns the width of each number that makes up a point, given the widths of an abscissa and of an ordinate.
    [[nodiscard]] std::vector<std::size_t> sizes(std::size_t abscissa, std::size_t ordinate) const
    {
        std::vector<std::size_t> all(stride(), ordinate);
        all.front() = isEven ? ordinate : abscissa;
        return all;
    }

    [[nodiscard]] InputError truncated(std::size_t found) const
    {
        return InputError(
            Text::tr("The record is truncated: it declares %1 points, but holds %2.").arg(points).arg(found));
    }
};

Layout layoutOf(std::string_view line)
{
    std::vector<double> fields;
    appendNumbers(line, {10, 10, 10, 13, 13, 13}, fields);
    fields.resize(6);
    const double type = fields[0];
    if ((type != 2 && type != 4 && type != 5 && type != 6) || !std::isfinite(fields[1]) || fields[1] < 1 ||
        (fields[2] != 0 && fields[2] != 1)) {
        throw InputError(
            Text::tr("\"%1\" is not a data type, a number of points and a spacing.").arg(oneLine(toText(line), 60)));
    }
    // The limit on points is checked only as they arrive, so that a truncated file is reported as truncated and not as
    // too large.
    return {type == 4 || type == 6,
            type >= 5,
            fields[2] == 1,
            static_cast<std::size_t>(std::min(fields[1], 1e9)),
            fields[3],
            fields[4]};
}

std::vector<double> readText(Lines& lines, const Layout& layout)
{
    const std::vector<std::size_t> widths = layout.sizes(13, layout.isDouble ? 20 : 13);
    const std::size_t wanted = layout.points * layout.stride();
    std::vector<double> numbers;
    const std::size_t pointWidth = std::accumulate(widths.begin(), widths.end(), std::size_t{0});
    while (!lines.atEnd()) {
        const std::string_view line = trimmed(lines.next(), "\x1a");
        if (isDelimiter(line)) {
            break;
        }
        // A file may lack its last -1, but a last line that stops within a number has been cut.
        if (!lines.wasEnded() && line.size() % pointWidth != 0) {
            break;
        }
        appendNumbers(line, widths, numbers);
        for (; numbers.size() > wanted; numbers.pop_back()) {
            if (numbers.back() != 0) {
                throw InputError(
                    Text::tr("The record holds more than the %1 points that it declares.").arg(layout.points));
            }
        }
        checkRecordSize(numbers.size() / layout.stride());
    }
    if (numbers.size() < wanted) {
        throw layout.truncated(numbers.size() / layout.stride());
    }
    return numbers;
}

template <class Real, class Bits>
double decode(const char* bytes, bool bigEndian)
{
    return static_cast<double>(
        std::bit_cast<Real>(bigEndian ? qFromBigEndian<Bits>(bytes) : qFromLittleEndian<Bits>(bytes)));
}

/// Reads the binary data of dataset 58b. `format` holds the byte order, the number format, the count of header lines
/// and the count of bytes.
std::vector<double> readBinary(Lines& lines, const Layout& layout, std::vector<double> format)
{
    format.resize(4);
    if ((format[0] != 1 && format[0] != 2) || format[1] != 2) {
        throw InputError(Text::tr("The binary numbers are not in IEEE 754 format with a known byte order."));
    }
    // The abscissa is single precision by the specification, but some programs write it like the ordinate.
    const bool allDouble = layout.isDouble && format[3] == static_cast<double>(8 * layout.stride() * layout.points);
    const std::vector<std::size_t> sizes = layout.sizes(allDouble ? 8 : 4, layout.isDouble ? 8 : 4);
    const std::size_t pointSize = sizes.front() + (sizes.size() - 1) * sizes.back();
    const std::string_view bytes = lines.take(pointSize * layout.points);
    if (bytes.size() < pointSize * layout.points) {
        throw layout.truncated(bytes.size() / pointSize);
    }
    checkRecordSize(layout.points);
    std::vector<double> numbers;
    for (std::size_t at = 0; at < bytes.size();) {
        const std::size_t size = sizes[numbers.size() % sizes.size()];
        numbers.push_back(size == 8 ? decode<double, quint64>(&bytes[at], format[0] == 2)
                                    : decode<float, quint32>(&bytes[at], format[0] == 2));
        at += size;
    }
    std::string_view after;
    while (after.empty() && !lines.atEnd()) {
        after = trimmed(lines.next(), std::string_view(" \t\0", 3));
    }
    if (!after.empty() && after != "-1") {
        throw InputError(
            Text::tr("The binary data do not end after the %1 points that the record declares.").arg(layout.points));
    }
    return numbers;
}

Record readFunction(Lines& lines, std::string_view typeLine, const std::optional<UffUnits>& units)
{
    QStringList header;
    const int firstLine = lines.number() + 1;
    Layout layout;
    for (int i = 0; i < 11; ++i) {
        const std::string_view line = lines.next();
        header += toText(line);
        layout = i == 6 ? layoutOf(line) : layout;
    }
    std::vector<double> format;
    const bool isBinary = typeLine.size() > 2 && (typeLine[2] == 'b' || typeLine[2] == 'B');
    if (isBinary) {
        appendNumbers(typeLine.substr(3), {6, 6, 12, 12, 6, 6, 12, 12}, format);
    }
    const std::vector<double> numbers = isBinary ? readBinary(lines, layout, format) : readText(lines, layout);

    Record record = describeUffFunction(header, firstLine, units);
    record.hasPhase = layout.isComplex;
    for (std::size_t i = 0; i < layout.points; ++i) {
        const std::size_t at = i * layout.stride() + (layout.isEven ? 0 : 1);
        const double x = layout.isEven ? layout.start + static_cast<double>(i) * layout.step : numbers[at - 1];
        const Complex y(numbers[at], layout.isComplex ? numbers[at + 1] : 0);
        // A first point at 0 Hz may hold an analyser's division by zero, and is then read as zero.
        const bool isPlaceholder = i == 0 && x == 0 && record.kind != RecordKind::Time && !std::isfinite(std::abs(y));
        record.x.push_back(x);
        record.y.push_back(isPlaceholder ? 0 : y);
    }
    mendMissingPoints(record);
    return record;
}

/// Dataset 164 gives the factors by which the file's values are divided to reach SI.
UffUnits readUnits(Lines& lines)
{
    lines.next();
    std::vector<double> factors;
    appendNumbers(lines.next(), {25}, factors);
    const Interval sane{1e-12, 1e12};
    if (factors.size() < 2 || !sane.contains(factors[0]) || !sane.contains(factors[1])) {
        throw InputError(Text::tr("The unit factors of dataset 164 must be positive numbers."));
    }
    return {1 / factors[0], 1 / factors[1]};
}

std::string_view nextFilled(Lines& lines)
{
    std::string_view line;
    while (line.empty() && !lines.atEnd()) {
        line = trimmed(lines.next(), std::string_view(" \t\x1a\0", 4));
    }
    return line;
}

std::vector<Record> readDatasets(Lines& lines)
{
    std::vector<Record> records;
    std::optional<UffUnits> units;
    std::size_t values = 0;
    for (std::string_view line = nextFilled(lines); !line.empty(); line = nextFilled(lines)) {
        if (line != "-1") {
            throw InputError(
                Text::tr("Expected the -1 that starts a dataset, but found \"%1\".").arg(oneLine(toText(line), 60)));
        }
        const std::string_view typeLine = nextFilled(lines);
        const std::string_view type = typeLine.substr(0, typeLine.find_first_not_of("0123456789"));
        if (type == "58") {
            records.push_back(readFunction(lines, typeLine, units));
            values += records.back().x.size();
            checkFileSize(records.size(), values);
            continue;
        }
        if (type == "164") {
            units = readUnits(lines);
        }
        for (bool ended = false; !ended && !lines.atEnd();) {
            ended = isDelimiter(lines.next());
        }
    }
    return records;
}

} // namespace

bool isUniversalFile(std::string_view bytes)
{
    Lines lines(bytes.substr(0, 4000));
    return nextFilled(lines) == "-1";
}

std::vector<Record> parseUniversalFile(std::string_view bytes)
{
    Lines lines(bytes);
    std::vector<Record> records;
    try {
        records = readDatasets(lines);
    } catch (const InputError& error) {
        throw error.within(Text::tr("line %1").arg(lines.number()));
    }
    if (records.empty()) {
        throw InputError(Text::tr("This Universal File holds no measured function (dataset 58)."));
    }
    return records;
}

} // namespace stillcut
