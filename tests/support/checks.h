#pragma once

#include <QTest>

#include <cmath>
#include <functional>
#include <map>
#include <memory>

/// Fails unless `actual` is within a relative `tolerance` of `expected`.
#define VERIFY_CLOSE(actual, expected, tolerance)                                                                      \
    do {                                                                                                               \
        const double closeActual = (actual);                                                                           \
        const double closeExpected = (expected);                                                                       \
        QVERIFY2(                                                                                                      \
            std::abs(closeActual - closeExpected) <= (tolerance)*std::abs(closeExpected),                              \
            qPrintable(                                                                                                \
                QString(#actual " is %1, expected %2").arg(closeActual, 0, 'g', 12).arg(closeExpected, 0, 'g', 12)));  \
    } while (false)

#define VERIFY_CONTAINS(text, part)                                                                                    \
    do {                                                                                                               \
        const QString whole = QString() + (text);                                                                      \
        QVERIFY2(whole.contains(part), qPrintable(whole));                                                             \
    } while (false)

/// Skips the test unless the public measurement files are at hand.
#define REQUIRE_SAMPLES()                                                                                              \
    if (qEnvironmentVariableIsEmpty("STILLCUT_SAMPLES")) {                                                             \
        QSKIP("Set STILLCUT_SAMPLES to the folder of public measurement files to run this test.");                     \
    }

/// Makes a test class part of its test program, under the name of its file.
#define STILLCUT_TEST(Class) const bool isRegistered##Class = stillcut::testing::registerTest<Class>(__FILE__);

namespace stillcut::testing {

/// The test classes of this program, by the path of their file.
inline std::map<std::string, std::function<std::unique_ptr<QObject>()>>& registeredTests()
{
    static std::map<std::string, std::function<std::unique_ptr<QObject>()>> tests;
    return tests;
}

template <class Test>
bool registerTest(const char* file)
{
    registeredTests()[file] = [] { return std::make_unique<Test>(); };
    return true;
}

inline QString samplePath(const QString& name)
{
    return qEnvironmentVariable("STILLCUT_SAMPLES") + '/' + name;
}

/// The message of what `action` throws, or nothing.
template <class Action>
QString errorOf(const Action& action)
{
    try {
        (void)action();
    } catch (const std::exception& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

/// One data row for each seed, so that a failure names the one to repeat.
inline void addSeeds(int count)
{
    QTest::addColumn<int>("seed");
    const int factor = std::max(1, qEnvironmentVariableIntValue("STILLCUT_MORE_SEEDS"));
    for (int seed = 1; seed <= count * factor; ++seed) {
        QTest::addRow("%d", seed) << seed;
    }
}

} // namespace stillcut::testing
