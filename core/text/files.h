#pragma once

#include <QByteArray>
#include <QString>

namespace stillcut {

inline constexpr qint64 largestFile = qint64{200} * 1024 * 1024;

/// The bytes of a regular file. Throws InputError, without the path, if it cannot be read or is too large.
[[nodiscard]] QByteArray readFile(const QString& path);

/// Text as UTF-8 with "\n" line ends and no byte order mark, from UTF-8, UTF-16, UTF-32 or Windows-1252
/// with any line ends. Throws InputError for data that are not text.
[[nodiscard]] QByteArray normalisedText(const QByteArray& bytes);

/// Replaces the file in one step, so that a failure leaves the old one whole. Throws InputError with the path.
void writeFile(const QString& path, const QByteArray& bytes);

} // namespace stillcut
