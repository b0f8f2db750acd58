// Runs the tests of one file, named as in "core/stability/limits/limits". Further arguments go to Qt Test.

#include "tests/support/checks.h"

#include <QApplication>
#include <QDir>

#include <cstdio>

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    QCoreApplication::setAttribute(Qt::AA_Use96Dpi);
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
    QStringList arguments = QCoreApplication::arguments();
    const QString ending = '/' + (arguments.size() > 1 ? arguments.takeAt(1) : QString()) + "_test.cpp";
    for (const auto& [file, make] : stillcut::testing::registeredTests()) {
        if (QDir::fromNativeSeparators(QString::fromStdString(file)).endsWith(ending)) {
            return QTest::qExec(make().get(), arguments);
        }
    }
    std::fputs("Name one of these files, without its ending \"_test.cpp\":\n", stderr);
    for (const auto& test : stillcut::testing::registeredTests()) {
        std::fprintf(stderr, "  %s\n", test.first.c_str());
    }
    return 2;
}
