#include "app/cli/terminal.h"

#include "core/text/text.h"

#include <QElapsedTimer>

#include <atomic>
#include <cerrno>
#include <cstdio>
#include <cstring>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <qt_windows.h>
#else
#include <unistd.h>
#endif

namespace stillcut {
namespace {

#ifdef Q_OS_WIN

/// Windows calls the device NUL a terminal too, but only a console has a mode.
HANDLE consoleOf(std::FILE* stream)
{
    const auto handle = reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));
    DWORD mode = 0;
    return GetConsoleMode(handle, &mode) != 0 ? handle : nullptr;
}

#endif

bool isTerminal(std::FILE* stream)
{
#ifdef Q_OS_WIN
    return consoleOf(stream) != nullptr;
#else
    return isatty(fileno(stream)) != 0;
#endif
}

void writeTo(std::FILE* stream, const QByteArray& bytes)
{
#ifdef Q_OS_WIN
    if (HANDLE console = consoleOf(stream)) {
        const std::wstring text = QString::fromUtf8(bytes).replace('\n', "\r\n").toStdWString();
        DWORD written = 0;
        WriteConsoleW(console, text.data(), static_cast<DWORD>(text.size()), &written, nullptr);
        return;
    }
    _setmode(_fileno(stream), _O_BINARY);
#endif
    std::fwrite(bytes.constData(), 1, static_cast<std::size_t>(bytes.size()), stream);
}

void writeToError(const QString& text)
{
    writeTo(stderr, text.toUtf8());
    std::fflush(stderr);
}

} // namespace

bool printPart(const QByteArray& bytes)
{
    writeTo(stdout, bytes);
    return std::ferror(stdout) == 0;
}

void printLine(const QByteArray& bytes)
{
    if (!printPart(bytes + '\n') || std::fflush(stdout) != 0) {
        throw InputError(Text::tr("The answer cannot be written to standard output: %1.")
                             .arg(QString::fromLocal8Bit(std::strerror(errno))));
    }
}

void printMessage(const QString& text)
{
    writeToError(text + '\n');
}

void printWarning(const QString& text)
{
    printMessage(Text::tr("Warning: %1").arg(text));
}

Monitor progressOnTerminal()
{
    struct Line {
        QElapsedTimer timer;
        std::atomic<qint64> shownAt = 800;
        bool used = false;

        ~Line() { writeToError(used ? "     \r" : ""); }
    };
    if (!isTerminal(stderr)) {
        return {};
    }
    const auto line = std::make_shared<Line>();
    line->timer.start();
    return {{}, [line](double fraction) {
                qint64 last = line->shownAt;
                if (const qint64 now = line->timer.elapsed();
                    now > last + 200 && line->shownAt.compare_exchange_strong(last, now)) {
                    line->used = true;
                    writeToError(QString::asprintf("%3.0f %%\r", 100 * fraction));
                }
            }};
}

} // namespace stillcut
