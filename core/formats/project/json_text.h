#pragma once

#include <QByteArray>
#include <QJsonObject>
#include <QStringList>

namespace stillcut {

/// Names the place of a byte in UTF-8 text, as in "line 3, column 14".
[[nodiscard]] QString lineAndColumn(QByteArrayView text, qsizetype offset);

/// Parses UTF-8 JSON that holds one object. Throws InputError with the line and column of a fault.
/// A key given twice is a fault, since one of its values would be dropped unseen.
[[nodiscard]] QJsonObject parseJsonObject(const QByteArray& text);

/// JSON laid out for reading and diffing: keys in the given order, others after them, a row of numbers on one line.
[[nodiscard]] QByteArray formatJson(const QJsonObject& object, const QStringList& keyOrder);

} // namespace stillcut
