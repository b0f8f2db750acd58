#include "core/numerics/monitor.h"
#include "core/numerics/parallel.h"
#include "tests/support/checks.h"

using namespace stillcut;

class CacheTest : public QObject {
    Q_OBJECT

private slots:
    void keepsTheLatestResultsOfEachShelf()
    {
        Cache cache;
        int computed = 0;
        const auto square = [&](int key, int shelf = 0) {
            const auto compute = [&] {
                ++computed;
                return key * key;
            };
            return *Monitor{.cache = &cache}.remembered(key, compute, {2, shelf});
        };
        QCOMPARE(square(2) + square(3) + square(2), 17);
        QCOMPARE(computed, 2);
        // Another shelf pushes nothing out, and a third key pushes out the one that was asked for longest ago.
        QCOMPARE(square(4, 1) + square(5) + square(2), 45);
        QCOMPARE(computed, 4);
        QCOMPARE(square(3), 9);
        QCOMPARE(computed, 5);
    }

    void threadsThatAskAtOnceGetOneResult()
    {
        Cache cache;
        std::vector<std::shared_ptr<const std::size_t>> answers(500);
        parallelFor(answers.size(), {}, [&](std::size_t i) { answers[i] = cache.get(0, [=] { return i; }, {}); });
        QCOMPARE(std::ranges::count(answers, answers.front()), std::ssize(answers));
    }
};

STILLCUT_TEST(CacheTest)
#include "cache_test.moc"
