#include "core/text/files.h"

#include "core/text/text.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QOperatingSystemVersion>
#include <QRegularExpression>
#include <QSaveFile>
#include <QSettings>
#include <QStandardPaths>
#include <QStringDecoder>
#include <QStringEncoder>
#include <QThread>

#include <cerrno>
#include <csignal>
#include <cstring>
#include <filesystem>

namespace stillcut {
namespace {

constexpr bool isWindows = QOperatingSystemVersion::currentType() == QOperatingSystemVersion::Windows;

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
QString fromWindows1252(QByteArrayView bytes)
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

/// Converts to UTF-8 piece by piece, so that the whole text never exists as a QString.
template <class Decode>
QByteArray transcoded(QByteArrayView bytes, const Decode& decode)
{
    constexpr qsizetype piece = 1 << 16;
    QStringEncoder encoder(QStringConverter::Utf8);
    QByteArray text;
    for (qsizetype start = 0; start < bytes.size(); start += piece) {
        const QString decoded = decode(bytes.sliced(start, std::min(piece, bytes.size() - start)));
        text.append(QByteArray(encoder.encode(decoded)));
    }
    return text;
}

/// The returns before a line feed belong to its line end, however many there are: a program that writes CR LF in
/// Windows' text mode leaves CR CR LF. Any other return ends a line of its own.
void unifyLineEnds(QByteArray& bytes)
{
    char* const start = bytes.data();
    char* target = start;
    for (std::string_view rest(start, static_cast<std::size_t>(bytes.size())); !rest.empty();) {
        const std::size_t length = std::min(rest.find('\r'), rest.size());
        const std::size_t after = std::min(rest.find_first_not_of('\r', length), rest.size());
        std::memmove(target, rest.data(), length);
        rest.remove_prefix(after);
        target = std::fill_n(target + length, rest.starts_with('\n') ? 0 : after - length, '\n');
    }
    bytes.truncate(target - start);
}

std::filesystem::path systemPath(const QString& path)
{
    return QFileInfo(path).filesystemFilePath();
}

/// The file that QSaveFile replaces. Qt follows links by their text, and Windows shortcuts too, so this need not be the
/// file that the system would open.
QString replacedFile(const QString& path)
{
    constexpr int mostLinks = 128;
    QFileInfo info(path);
    for (int link = 0; link < mostLinks && info.isSymLink(); ++link) {
        info.setFile(info.symLinkTarget());
    }
    return info.filePath();
}

/// Windows ends its own messages with a full stop, and Linux does not.
QString asClause(const QString& cause)
{
    return cause.endsWith('.') ? cause.chopped(1) : cause;
}

[[noreturn]] void failToWrite(const QString& path, const QString& cause)
{
    throw InputError(Text::tr("The file cannot be written: %1.").arg(asClause(cause)))
        .within(QDir::toNativeSeparators(path));
}

/// Qt 6.4 loses the cause of some failures and calls them unknown. The system's error number still tells it then.
[[noreturn]] void failToWrite(const QString& path, const QFileDevice& file)
{
    const int number = errno;
    if (file.errorString() != QFile().errorString()) {
        failToWrite(path, file.errorString());
    }
    failToWrite(path, number != 0 ? QString::fromLocal8Bit(std::strerror(number))
                                  : Text::tr("the system did not take all of the data"));
}

/// QSaveFile commits a file even if its last buffer could not be written, so nothing is buffered here.
void writeAll(QFileDevice& file, const QString& path, const QByteArray& bytes)
{
    errno = 0;
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        failToWrite(path, file);
    }
    // A write that is cut short reports no cause, but the attempt to write the rest does.
    for (qint64 done = 0; done < bytes.size();) {
        const qint64 written = file.write(bytes.constData() + done, bytes.size() - done);
        if (written <= 0) {
            failToWrite(path, file);
        }
        done += written;
    }
}

/// Windows replaces no file that another program has open. A virus scanner or the search index soon lets go, so the
/// write is tried a few times there.
void replaceFile(const QString& path, const QByteArray& bytes)
{
    for (int triesLeft = 4;; --triesLeft) {
        QSaveFile file(path);
        writeAll(file, path, bytes);
        errno = 0;
        if (file.commit()) {
            return;
        }
        if (!isWindows || file.error() != QFile::RenameError || !QFileInfo::exists(path)) {
            failToWrite(path, file);
        }
        if (triesLeft == 0) {
            failToWrite(path,
                        Text::tr("another program seems to have it open. Close it there, or choose another name"));
        }
        QThread::msleep(100);
    }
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
        throw InputError(Text::tr("The file cannot be read: %1.").arg(asClause(file.errorString())));
    }
    return bytes;
}

void checkExpandedSize(qint64 bytes)
{
    if (bytes > largestFile) {
        throw InputError(
            Text::tr("The compressed file expands to more than the limit of %1 MB.").arg(largestFile / 1024 / 1024));
    }
}

QByteArray normalisedText(QByteArray bytes)
{
    const auto encoding = unicodeEncoding(bytes);
    if (encoding == QStringConverter::Utf8 && bytes.isValidUtf8()) {
        bytes.remove(0, 3); // These bytes are the byte order mark.
    } else if (encoding) {
        QStringDecoder decoder(*encoding);
        bytes = transcoded(bytes, [&](QByteArrayView piece) { return QString(decoder.decode(piece)); });
    } else if (!bytes.isValidUtf8()) {
        bytes = transcoded(bytes, fromWindows1252);
    }
    if (bytes.endsWith('\x1a')) { // The end-of-file mark of DOS.
        bytes.chop(1);
    }
    if (bytes.contains('\0')) {
        throw InputError(Text::tr("This is not a text file."));
    }
    if (bytes.contains('\r')) {
        unifyLineEnds(bytes);
    }
    return bytes;
}

void writeFile(const QString& path, const QByteArray& bytes)
{
#ifdef SIGXFSZ
    // A write beyond the user's limit on file sizes then fails, where it would end the program.
    (void)std::signal(SIGXFSZ, SIG_IGN);
#endif
    if (const QString forbidden = R"(:*?"<>|)";
        isWindows && QFileInfo(path).fileName().contains(QRegularExpression('[' + forbidden + ']'))) {
        failToWrite(path, Text::tr("Windows allows none of the signs %1 in a name").arg(forbidden));
    }
    std::error_code error;
    const std::filesystem::file_status status = std::filesystem::status(systemPath(path), error);
    if (error == std::errc::filename_too_long) {
        failToWrite(path, Text::tr("its name is too long"));
    }
    if (error == std::errc::too_many_symbolic_link_levels) {
        failToWrite(path, Text::tr("it is a link that leads round in a circle"));
    }
    if (std::filesystem::is_directory(status)) {
        failToWrite(path, Text::tr("it is a folder"));
    }
    if (std::filesystem::is_character_file(status) || std::filesystem::is_block_file(status) ||
        std::filesystem::is_fifo(status) || std::filesystem::is_socket(status)) {
        QFile device(path);
        writeAll(device, path, bytes);
        return;
    }
    if (error != std::errc::permission_denied && !QFileInfo(replacedFile(path)).dir().exists()) {
        failToWrite(path, Text::tr("its folder does not exist"));
    }
    replaceFile(path, bytes);
}

void checkReplacesNoInput(const QString& output, const QStringList& inputs)
{
    for (const QString& input : inputs) {
        const auto isInput = [&](const QString& path) {
            std::error_code absent;
            return std::filesystem::equivalent(systemPath(path), systemPath(input), absent);
        };
        if (isInput(output) || isInput(replacedFile(output))) {
            throw InputError(Text::tr("Writing this file would replace the input %1. Choose another name.")
                                 .arg(QDir::toNativeSeparators(input)))
                .within(QDir::toNativeSeparators(output));
        }
    }
}

QString dataFolder(const QString& name)
{
    const QString usual = QStandardPaths::writableLocation(QStandardPaths::AppDataLocation);
    return QSettings().value("dataFolder", usual).toString() + '/' + name;
}

} // namespace stillcut
