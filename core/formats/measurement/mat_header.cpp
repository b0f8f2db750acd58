#include "core/formats/measurement/mat_header.h"

#include "core/formats/measurement/record.h"
#include "core/text/text.h"

#include <QtEndian>

#include <array>

namespace stillcut {

void requireOfMat(bool holds)
{
    if (!holds) {
        throw InputError(Text::tr("The MATLAB file is damaged or cut short."));
    }
}

std::size_t matWordAt(std::string_view bytes, std::size_t index, bool isBigEndian)
{
    requireOfMat(bytes.size() >= 4 * index + 4);
    return isBigEndian ? qFromBigEndian<quint32>(&bytes[4 * index]) : qFromLittleEndian<quint32>(&bytes[4 * index]);
}

std::size_t oldVariableSize(std::string_view bytes)
{
    constexpr std::size_t oldMatHeaderSize = 20;
    if (bytes.size() <= oldMatHeaderSize) {
        return 0;
    }
    // The digits of the type are the byte order, a zero, the precision, and whether it is text.
    const bool isBigEndian = matWordAt(bytes, 0) > 1000;
    const auto word = [&](std::size_t index) { return matWordAt(bytes, index, isBigEndian); };
    const std::size_t type = word(0) - (isBigEndian ? 1000 : 0);
    constexpr std::array<std::size_t, 6> sizes{8, 4, 4, 2, 2, 1};
    if (type / 10 >= sizes.size() || type % 10 > 1 || word(3) > 1 || word(4) < 2 || word(4) > 64 ||
        word(1) > mostValuesInFile || word(2) > mostValuesInFile) {
        return 0;
    }
    const std::size_t size = oldMatHeaderSize + word(4) + word(1) * word(2) * sizes.at(type / 10) * (1 + word(3));
    return size <= bytes.size() && bytes[oldMatHeaderSize + word(4) - 1] == '\0' ? size : 0;
}

bool hasLevel5Header(std::string_view bytes)
{
    const std::string_view mark = bytes.size() < matHeaderSize ? "" : bytes.substr(matHeaderSize - 4, 4);
    return (mark.ends_with("IM") && mark[0] == 0) || (mark.ends_with("MI") && mark[1] == 0);
}

bool isMatlabFile(std::string_view bytes)
{
    return hasLevel5Header(bytes) || oldVariableSize(bytes) > 0;
}

} // namespace stillcut
