#include "core/formats/table/sheet_values.h"

#include "core/formats/table/cells.h"
#include "core/formats/table/number_cell.h"

#include <QRegularExpression>

#include <cmath>

namespace stillcut {

bool isTimeFormat(int number, QString code)
{
    // ECMA-376, part 1, section 18.8.30, lists the formats that a workbook need not state.
    if (code.isEmpty()) {
        return (number >= 18 && number <= 22) || (number >= 45 && number <= 47);
    }
    static const QRegularExpression literals(QStringLiteral(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\])"));
    return code.remove(literals).contains('s', Qt::CaseInsensitive) && (code.contains(':') || code.contains("s."));
}

QByteArray textOfSheetNumber(const QString& stored, bool isTime)
{
    const QByteArray text = stored.toUtf8();
    const std::optional<NumberCell> number = readNumberCell(viewOf(text));
    if (number && isTime) {
        const long long nanoseconds = std::llround((number->value - std::floor(number->value)) * 86'400e9);
        const long long seconds = nanoseconds / 1'000'000'000;
        return QString::asprintf("%02lld:%02lld:%02lld.%09lld", seconds / 3600, seconds / 60 % 60, seconds % 60,
                                 nanoseconds % 1'000'000'000)
            .toUtf8();
    }
    // A fourth decimal shows that the point parts no thousands.
    return number && number->mayBeGrouped ? QByteArray(text + '0') : text;
}

QByteArray textOfSheetWords(const QString& stored)
{
    QByteArray text = stored.toUtf8();
    return text.contains('"') ? QByteArray('"' + text.replace('"', "\"\"") + '"') : text;
}

} // namespace stillcut
