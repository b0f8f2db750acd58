#pragma once

#include <QByteArray>
#include <QStringList>

namespace stillcut {

inline constexpr qint64 largestFile = qint64{200} * 1024 * 1024;

/// The bytes of a regular file. Throws InputError, without the path, if it cannot be read or is too large.
[[nodiscard]] QByteArray readFile(const QString& path);

/// Throws InputError if a compressed file has expanded to so many bytes that a plain one would be refused.
void checkExpandedSize(qint64 bytes);

inline const QByteArray westernCodePage = QByteArrayLiteral("WINDOWS-1252");

/// The Cyrillic, Chinese or Japanese code page that uchardet finds in text that is not Unicode, or else the Western
/// one.
[[nodiscard]] QByteArray codePageOf(QByteArrayView bytes);

/// Decodes valid UTF-8 as such, and other text by the code page.
[[nodiscard]] QString decodedText(QByteArrayView bytes, const QByteArray& codePage = westernCodePage);

/// Text as UTF-8 with "\n" line ends and no byte order mark, from UTF-8, UTF-16, UTF-32 or a code page with any line
/// ends. Throws InputError for data that are not text. Plain UTF-8 that is moved in is never copied.
[[nodiscard]] QByteArray normalisedText(QByteArray bytes);

/// Whether this byte of UTF-8 is the first of a character.
[[nodiscard]] constexpr bool startsCharacter(char byte)
{
    return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
}

/// Replaces the file in one step, so that a failure leaves the old one whole. A device or a pipe is written to and
/// never replaced. Throws InputError with the path and the cause.
void writeFile(const QString& path, const QByteArray& bytes);

/// Throws InputError, which names both files, if `output` is one of `inputs` under any spelling of its path or through
/// any link.
void checkReplacesNoInput(const QString& output, const QStringList& inputs);

/// The folder of this name among the user's data, such as recordings. It need not exist yet.
[[nodiscard]] QString dataFolder(const QString& name);

} // namespace stillcut
