#include "core/text/files.h"

#include "core/text/text.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>
#include <QStringDecoder>

namespace stillcut {
namespace {

std::optional<QStringConverter::Encoding> unicodeEncoding(const QByteArray& bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return marked;
    }
    if (bytes.size() >= 4 && (bytes[0] == 0) != (bytes[1] == 0) && (bytes[2] == 0) != (bytes[3] == 0)) {
        return bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    }
    return std::nullopt;
}

/// Qt 6.4 decodes Latin-1, from which Windows-1252 differs in one block of 32 characters.
QString fromWindows1252(const QByteArray& bytes)
{
    const QString block = QStringLiteral("€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ");
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text) {
        if (character.unicode() >= 0x80 && character.unicode() < 0xA0) {
            character = block[character.unicode() - 0x80];
        }
    }
    return text;
}

} // namespace

QByteArray readFile(const QString& path)
{
    const QFileInfo info(path);
    if (!info.isFile()) {
        throw InputError(info.exists() ? Text::tr("This is not a file.") : Text::tr("There is no such file."));
    }
    if (info.size() > largestFile) {
        throw InputError(Text::tr("The file is larger than the limit of %1 MB.").arg(largestFile / 1024 / 1024));
    }
    QFile file(path);
    QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (file.error() != QFile::NoError) {
        throw InputError(Text::tr("The file cannot be read: %1.").arg(file.errorString()));
    }
    return bytes;
}

QByteArray normalisedText(const QByteArray& bytes)
{
    QByteArray text = bytes;
    if (const auto encoding = unicodeEncoding(bytes)) {
        text = QString(QStringDecoder(*encoding).decode(bytes)).toUtf8();
    } else if (!bytes.isValidUtf8()) {
        text = fromWindows1252(bytes).toUtf8();
    }
    if (text.endsWith('\x1a')) { // The end-of-file mark of DOS.
        text.chop(1);
    }
    if (text.contains('\0')) {
        throw InputError(Text::tr("This is not a text file."));
    }
    return text.replace("\r\n", "\n").replace('\r', '\n');
}

void writeFile(const QString& path, const QByteArray& bytes)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit()) {
        const QString cause =
            QFileInfo(path).dir().exists() ? file.errorString() : Text::tr("its folder does not exist");
        throw InputError(Text::tr("The file cannot be written: %1.").arg(cause)).within(QDir::toNativeSeparators(path));
    }
}

} // namespace stillcut
