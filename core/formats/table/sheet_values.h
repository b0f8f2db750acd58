#pragma once

// These functions write the stored values of a worksheet as text that the table reader cannot take in another way.

#include <QString>

namespace stillcut {

/// Whether a number format shows a time, given its number in the workbook and its code, if the workbook states one.
[[nodiscard]] bool isTimeFormat(int number, QString code);

/// The text of a stored number. A time, which a workbook stores in days, becomes a clock time.
[[nodiscard]] QByteArray textOfSheetNumber(const QString& stored, bool isTime);

[[nodiscard]] QByteArray textOfSheetWords(const QString& stored);

} // namespace stillcut
