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
#include <QTextCodec>
#include <QThread>
#include <uchardet.h>

#include <cerrno>
#include <csignal>
#include <cstring>
#include <filesystem>

namespace stillcut {
namespace {

constexpr bool isWindows = QOperatingSystemVersion::currentType() == QOperatingSystemVersion::Windows;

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

QByteArray codePageOf(QByteArrayView bytes)
{
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), static_cast<std::size_t>(bytes.size()));
    uchardet_data_end(detector.get());
    // Its other guesses spoil units: it takes the µm of a Western table for the Ám of a Central European one.
    // KOI8-U has the letters of KOI8-R and those of Ukrainian.
    const QByteArray guess = QByteArray(uchardet_get_charset(detector.get())).replace("KOI8-R", "KOI8-U");
    return QByteArrayList{"WINDOWS-1251", "KOI8-U", "GB18030", "SHIFT_JIS"}.contains(guess) ? guess : westernCodePage;
}

QString decodedText(QByteArrayView bytes, const QByteArray& codePage)
{
    return bytes.isValidUtf8()
               ? QString::fromUtf8(bytes)
               : QTextCodec::codecForName(codePage)->toUnicode(bytes.data(), static_cast<int>(bytes.size()));
}

QByteArray normalisedText(QByteArray bytes)
{
    // An analyser writes the signs of its units in Windows-1252 even under a title in the user's code page.
    static const QRegularExpression unitSign(QStringLiteral(R"((?<![\x80-\xFF])[°¹²³µ·](?![\x80-\xFF]))"));
    // UTF-16 without a byte order mark is known by its first character, of which one byte is zero.
    const auto first = static_cast<char16_t>(bytes.size() < 2 ? 0 : uchar(bytes.at(0)) | uchar(bytes.at(1)));
    if (const auto unicode = QStringConverter::encodingForData(bytes, first)) {
        bytes = QString(QStringDecoder(*unicode)(bytes)).toUtf8();
    } else if (!bytes.isValidUtf8()) {
        const bool hasUnitSigns = QString::fromLatin1(bytes).contains(unitSign);
        bytes = decodedText(bytes, hasUnitSigns ? westernCodePage : codePageOf(bytes)).toUtf8();
    }
    // The end-of-file mark of DOS is 1A, which ICU's table for Shift-JIS turns into 1C.
    if (bytes.endsWith('\x1a') || bytes.endsWith('\x1c')) {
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
