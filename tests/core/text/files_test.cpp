#include "core/text/files.h"
#include "tests/support/checks.h"
#include "tests/support/code_pages.h"

#include <QDir>
#include <QStringEncoder>
#include <QTemporaryDir>

#include <filesystem>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#endif

using namespace stillcut;
using namespace stillcut::testing;

class FilesTest : public QObject {
    Q_OBJECT

    static QString errorOfWriting(const QString& path, const QByteArray& bytes = "new")
    {
        return errorOf([&] { writeFile(path, bytes); });
    }

private slots:
    void anInputIsKnownUnderEverySpelling()
    {
        const QTemporaryDir folder;
        const QString input = folder.filePath("täp.csv");
        writeFile(input, "old");
        writeFile(folder.filePath("copy.csv"), "old");
        QVERIFY(QDir(folder.path()).mkdir("sub"));
        std::filesystem::create_hard_link(QFileInfo(input).filesystemFilePath(),
                                          QFileInfo(folder.filePath("hard.csv")).filesystemFilePath());
        QStringList spellings{"täp.csv", "./täp.csv", "sub/../täp.csv", "hard.csv"};
#ifdef Q_OS_WIN
        spellings += "TÄP.CSV";
#else
        QVERIFY(QFile::link("täp.csv", folder.filePath("soft.csv")));
        QVERIFY(QFile::link("..", folder.filePath("sub/up")));
        // The system takes this link for broken, but QSaveFile would follow it.
        QVERIFY(QFile::link("absent/../täp.csv", folder.filePath("odd.csv")));
        spellings += {"soft.csv", "sub/up/täp.csv", "odd.csv"};
#endif
        for (const QString& spelling : spellings) {
            const QString message = errorOf([&] { checkReplacesNoInput(folder.filePath(spelling), {input}); });
            VERIFY_CONTAINS(message, QDir::toNativeSeparators(spelling) + ": Writing");
            VERIFY_CONTAINS(message, "the input " + QDir::toNativeSeparators(input));
        }
        for (const char* other : {"copy.csv", "absent.csv"}) {
            QCOMPARE(errorOf([&] { checkReplacesNoInput(folder.filePath(other), {input, {}}); }), QString());
        }
    }

    void aFailedWriteSaysWhy()
    {
        const QTemporaryDir folder;
        VERIFY_CONTAINS(errorOfWriting(folder.path()), "it is a folder");
        VERIFY_CONTAINS(errorOfWriting(folder.filePath("absent/x.csv")), "its folder does not exist");
        // The shorter name is allowed, but that of its temporary file is not.
        for (const int length : {253, 300}) {
            const QString message = errorOfWriting(folder.filePath(QString(length, 'x')));
            QVERIFY2(!message.contains("Unknown") && (length < 300 || !message.isEmpty()), qPrintable(message));
        }
#ifdef Q_OS_UNIX
        VERIFY_CONTAINS(errorOfWriting(folder.filePath(QString(300, 'x'))), "too long");
        QVERIFY(QFile::link("loop.csv", folder.filePath("loop.csv")));
        VERIFY_CONTAINS(errorOfWriting(folder.filePath("loop.csv")), "circle");
#else
        VERIFY_CONTAINS(errorOfWriting(folder.filePath("part 3:4.csv")), "Windows allows none");
#endif
    }

    void aFileThatIsOpenElsewhereIsReplacedOrKeptWhole()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("Звіт 报告.pdf");
        writeFile(path, "old");
        QFile viewer(path);
        QVERIFY(viewer.open(QIODevice::ReadOnly));
#ifdef Q_OS_WIN
        VERIFY_CONTAINS(errorOfWriting(path), "another program seems to have it open");
        QCOMPARE(readFile(path), "old");
        viewer.close();
#endif
        QCOMPARE(errorOfWriting(path, "new\r\nline\n"), QString());
        QCOMPARE(readFile(path), "new\r\nline\n");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 1);
    }

    void aDeviceIsWrittenToAndNotReplaced()
    {
        if (std::error_code absent; !std::filesystem::is_character_file("/dev/full", absent)) {
            QSKIP("This system has no device that is always full.");
        }
        const QTemporaryDir folder;
        QVERIFY(QFile::link("/dev/full", folder.filePath("x.csv")));
        VERIFY_CONTAINS(errorOfWriting(folder.filePath("x.csv")), "No space left on device");
        QVERIFY(std::filesystem::is_character_file("/dev/full"));
    }

    void aWriteThatIsCutShortLeavesTheOldFile()
    {
#ifdef Q_OS_UNIX
        const QTemporaryDir folder;
        const QString path = folder.filePath("x.csv");
        writeFile(path, "old");
        rlimit usual{};
        QCOMPARE(getrlimit(RLIMIT_FSIZE, &usual), 0);
        // The smaller size would fit into Qt's buffer.
        for (const int size : {2'000, 200'000}) {
            const rlimit tight{1'000, usual.rlim_max};
            QCOMPARE(setrlimit(RLIMIT_FSIZE, &tight), 0);
            const QString message = errorOfWriting(path, QByteArray(size, 'x'));
            QCOMPARE(setrlimit(RLIMIT_FSIZE, &usual), 0);
            VERIFY_CONTAINS(message, "File too large");
            QCOMPARE(readFile(path), "old");
            QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{"x.csv"});
        }
#else
        QSKIP("This system has no limit on the size of files.");
#endif
    }

    void plainTextIsNotCopied()
    {
        const QByteArray text = "one\ntwo\n";
        QVERIFY(normalisedText(text).isSharedWith(text));
    }

    void longTextKeepsEveryCharacterInEveryEncoding()
    {
        const QString text = QString("a😀").repeated(100'000);
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE,
                                    QStringConverter::Utf32LE}) {
            QStringEncoder encoder(encoding, QStringConverter::Flag::WriteBom);
            QVERIFY(normalisedText(encoder.encode(text)) == text.toUtf8());
        }
    }

    void utf16NeedsNoByteOrderMark()
    {
        for (const auto encoding : {QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            for (const QString& text : QStringList{"Hz;Re\n", "µm;°\n", "1 车削\n"}) {
                QCOMPARE(normalisedText(QStringEncoder(encoding).encode(text)), text.toUtf8());
            }
        }
    }

    /// uchardet takes most of these for Central European or Nordic text, and the first even in UTF-8.
    void unitsKeepTheirSigns()
    {
        for (const QString& text : QStringList{"Hz;Re (µm/N)", "f [Hz];Betrag [µm/N];Phase [°]", "t (s);F (N);a (m/s²)",
                                               "kc N/mm²", "m·s-2", "Größe;Maß;cm³"}) {
            QCOMPARE(normalisedText(text.toLatin1()), text.toUtf8());
            QCOMPARE(normalisedText(text.toUtf8()), text.toUtf8());
        }
    }

    void aTitleIsReadInItsCodePage_data()
    {
        addPhrasesInCodePages();
    }
    void aTitleIsReadInItsCodePage()
    {
        QFETCH(QString, phrase);
        QFETCH(QByteArray, written);
        QCOMPARE(normalisedText(written + "\r\nC:\\taps\\~1\r\n100;1,5\r\n\x1a"),
                 phrase.toUtf8() + "\nC:\\taps\\~1\n100;1,5\n");
        for (const QString& unit : QStringList{"(µm)", "[m/s²]", "[°]", "(m·s-2)"}) {
            VERIFY_CONTAINS(normalisedText(written + '\n' + unit.toLatin1()), unit);
        }
    }
};

STILLCUT_TEST(FilesTest)
#include "files_test.moc"
