#pragma once

// What the tests of the start page, of its forms and of dropped files share.

#include "tests/support/window_driver.h"
#include "ui/shell/job_form.h"

#include <QPushButton>

namespace stillcut::testing {

inline QByteArray exampleFile(const QString& name)
{
    return readFile(STILLCUT_TESTS "/../resources/examples/" + name);
}

/// Types into whatever has the focus. A carriage return is the Enter key.
inline void keys(const QString& text)
{
    for (const QChar key : text) {
        key == '\r' ? QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return)
                    : QTest::keyClicks(QApplication::focusWidget(), key);
    }
}

inline void finishForm(const WindowDriver& app)
{
    QTRY_VERIFY_WITH_TIMEOUT(app.find<JobForm>().isCurrent(), 120'000);
    app.find<QPushButton>("finish").click();
    QTRY_VERIFY_WITH_TIMEOUT(app.showsWorkspace(), 120'000);
}

} // namespace stillcut::testing
