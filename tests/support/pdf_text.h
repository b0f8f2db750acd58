#pragma once

#include <QProcess>
#include <QStandardPaths>
#include <QSysInfo>
#include <QTest>

/// Skips the rest of a test on a Windows that has no pdftotext. Elsewhere, scripts/test installs it.
#define REQUIRE_PDF_READER()                                                                                           \
    if (QStandardPaths::findExecutable("pdftotext").isEmpty()) {                                                       \
        QVERIFY2(QSysInfo::productType() == "windows", "This test needs pdftotext, which comes with poppler-utils.");  \
        QSKIP("Put Poppler's pdftotext on the PATH to have this test read the PDF.");                                  \
    }

namespace stillcut::testing {

/// The words in a PDF file, with one space between them.
inline QString pdfText(const QString& path)
{
    QProcess reader;
    reader.start("pdftotext", {path, "-"});
    reader.waitForFinished();
    return QString::fromUtf8(reader.readAllStandardOutput()).simplified();
}

} // namespace stillcut::testing
