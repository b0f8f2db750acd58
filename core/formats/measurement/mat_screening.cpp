#include "core/formats/measurement/mat_screening.h"

#include "core/formats/measurement/mat_header.h"
#include "core/formats/measurement/matio_library.h"
#include "core/formats/measurement/record.h"
#include "core/formats/table/cells.h"
#include "core/text/files.h"

#include <zlib.h>

namespace stillcut {
namespace {

constexpr int deepestNesting = 6;

/// Walks through the elements of a level 5 file.
class MatScreen {
public:
    explicit MatScreen(bool isBigEndian) : m_isBigEndian(isBigEndian) {}

    struct Element {
        std::size_t type = 0;
        std::string_view data;
    };

    /// Removes the first element from `rest`. One of up to four bytes may share eight with its type and size.
    Element take(std::string_view& rest) const
    {
        const std::size_t first = word(rest, 0);
        const bool isSmall = first > 0xFFFF;
        const std::size_t start = isSmall ? 4 : 8;
        const std::size_t size = isSmall ? first >> 16U : word(rest, 1);
        requireOfMat(size <= rest.size() - start && (!isSmall || size <= 4));
        const Element element{first & 0xFFFFU, rest.substr(start, size)};
        const std::size_t padded = element.type == MAT_T_COMPRESSED ? start + size : (start + size + 7) / 8 * 8;
        rest.remove_prefix(std::min(padded, rest.size()));
        return element;
    }

    /// Whether an array is of a kind that is read. Throws InputError if its sizes do not agree.
    // NOLINTNEXTLINE(misc-no-recursion): the depth is limited.
    bool isWanted(Element array, int depth)
    {
        requireOfMat(array.type == MAT_T_MATRIX);
        checkFileSize(++m_arrays, m_values);
        if (array.data.empty()) {
            return depth > 0;
        }
        const Element flags = take(array.data);
        requireOfMat(flags.type == MAT_T_UINT32 && flags.data.size() == 8);
        const std::size_t kind = word(flags.data, 0) & 0xFFU;
        const bool isContainer = kind == MAT_C_CELL || kind == MAT_C_STRUCT;
        if (depth > deepestNesting ||
            !(isContainer || kind == MAT_C_CHAR || (kind >= MAT_C_DOUBLE && kind <= MAT_C_UINT64))) {
            return false;
        }
        std::size_t count = countOf(take(array.data));
        requireOfMat(take(array.data).type == MAT_T_INT8);
        if (!isContainer) {
            requireData(array.data, count, kind == MAT_C_CHAR, (word(flags.data, 0) & MAT_F_COMPLEX) != 0);
            return true;
        }
        if (kind == MAT_C_STRUCT) {
            const Element length = take(array.data);
            const Element names = take(array.data);
            requireOfMat(length.type == MAT_T_INT32 && length.data.size() == 4 && word(length.data, 0) > 0 &&
                         names.type == MAT_T_INT8 && names.data.size() % word(length.data, 0) == 0);
            count *= names.data.size() / word(length.data, 0);
        }
        for (std::size_t i = 0; i < count; ++i) {
            if (!isWanted(take(array.data), depth + 1)) {
                return false;
            }
        }
        requireOfMat(array.data.empty());
        return count > 0 || depth > 0;
    }

private:
    [[nodiscard]] std::size_t word(std::string_view bytes, std::size_t index) const
    {
        return matWordAt(bytes, index, m_isBigEndian);
    }

    [[nodiscard]] std::size_t countOf(Element dimensions) const
    {
        requireOfMat(dimensions.type == MAT_T_INT32 && dimensions.data.size() % 4 == 0 && dimensions.data.size() >= 8 &&
                     dimensions.data.size() <= 128);
        std::size_t count = 1;
        for (std::size_t i = 0; i < dimensions.data.size() / 4; ++i) {
            count *= word(dimensions.data, i);
            checkFileSize(1, std::max(count, word(dimensions.data, i)));
        }
        return count;
    }

    void requireData(std::string_view rest, std::size_t count, bool isText, bool isComplex)
    {
        m_values += count * (isComplex ? 2 : 1);
        checkFileSize(m_arrays, m_values);
        for (int part = 0; part < (isComplex ? 2 : 1); ++part) {
            const Element data = take(rest);
            const bool isUnicode = data.type >= MAT_T_UTF8 && data.type <= MAT_T_UTF32;
            const bool isNumber = data.type >= MAT_T_INT8 && data.type <= MAT_T_UINT64;
            const std::size_t size =
                isNumber || isUnicode ? matioLibrary().sizeOf(static_cast<matio_types>(data.type)) : 0;
            requireOfMat(size > 0 && (isText || !isUnicode) && !(isText && isComplex) &&
                         (data.type == MAT_T_UTF8 ? data.data.size() >= count : data.data.size() == count * size));
        }
        requireOfMat(rest.empty());
    }

    bool m_isBigEndian;
    std::size_t m_arrays = 0;
    std::size_t m_values = 0;
};

/// Expands one compressed element. `expanded` counts the bytes that all of them have given.
QByteArray inflated(std::string_view compressed, qint64& expanded)
{
    z_stream stream{};
    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): zlib does not write to its input.
    stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(compressed.data()));
    stream.avail_in = static_cast<uInt>(compressed.size());
    requireOfMat(inflateInit(&stream) == Z_OK);
    const std::unique_ptr<z_stream, decltype(&inflateEnd)> guard(&stream, &inflateEnd);
    QByteArray content;
    std::vector<char> piece(1U << 16U);
    for (int status = Z_OK; status != Z_STREAM_END;) {
        stream.next_out = reinterpret_cast<Bytef*>(piece.data());
        stream.avail_out = static_cast<uInt>(piece.size());
        status = inflate(&stream, Z_NO_FLUSH);
        requireOfMat(status == Z_OK || status == Z_STREAM_END);
        const auto count = static_cast<qsizetype>(piece.size() - stream.avail_out);
        checkExpandedSize(expanded += count);
        content.append(piece.data(), count);
    }
    return content;
}

} // namespace

QByteArray screenedMatlabFile(std::string_view bytes)
{
    if (!hasLevel5Header(bytes)) {
        std::size_t variables = 0;
        for (std::string_view rest = bytes; !rest.empty(); rest.remove_prefix(oldVariableSize(rest))) {
            requireOfMat(oldVariableSize(rest) > 0);
            checkFileSize(++variables, bytes.size() / 8);
        }
        return copyOf(bytes);
    }
    const bool isBigEndian = bytes[matHeaderSize - 1] == 'I';
    if (bytes[matHeaderSize - (isBigEndian ? 4 : 3)] != 1) {
        throw InputError(
            Text::tr("This MATLAB file is in the format of version 7.3. Save it again with the option -v7."));
    }
    MatScreen screen(isBigEndian);
    QByteArray screened = copyOf(bytes.substr(0, matHeaderSize));
    qint64 expanded = 0;
    for (std::string_view rest = bytes.substr(matHeaderSize); !rest.empty();) {
        std::string_view whole = rest;
        const MatScreen::Element stored = screen.take(rest);
        const QByteArray content = stored.type == MAT_T_COMPRESSED ? inflated(stored.data, expanded) : QByteArray();
        whole = stored.type == MAT_T_COMPRESSED ? viewOf(content) : whole;
        std::string_view after = whole;
        const MatScreen::Element array = screen.take(after);
        if (screen.isWanted(array, 0)) {
            requireOfMat(array.data.size() % 8 == 0);
            screened += copyOf(whole.substr(0, whole.size() - after.size()));
        }
    }
    return screened;
}

} // namespace stillcut
