#include "core/assessment/assessor.h"
#include "core/report/plan_summaries.h"
#include "core/report/summaries.h"
#include "core/report/variation_summaries.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"
#include "tests/support/solved.h"

using namespace stillcut;
using namespace stillcut::testing;

namespace {

Summary summaryOf(const Project& project, double rpm, double depth, UnitSystem units = UnitSystem::Metric)
{
    return summarise(assess(cutAt(project, rpm, depth)), project, units);
}

} // namespace

class SummariesTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QLocale::setDefault(QLocale::c()); }

    void verdictsAreInPlainWords()
    {
        QCOMPARE(summaryOf(petrakov(), 1600, 2.4 * mm).headline,
                 "Stable: 19 % below the 2.98 mm limit. Chatter would be at 330 Hz.");
        QCOMPARE(summaryOf(petrakov(), 1250, 2.4 * mm).headline,
                 "Chatter: 20 % above the 1.98 mm limit. It starts at 324 Hz.");
        VERIFY_CONTAINS(summaryOf(petrakov(), 1600, 2.4 * mm, UnitSystem::Inch).headline, "0.117 in limit");
        QCOMPARE(summaryOf(petrakov(), 1600, 2.97 * mm).headline, "Doubtful: near the limit, in a narrow pocket.");
        const Summary damped = summaryOf(withProcessDamping(), 300, 5 * mm);
        QCOMPARE(damped.headline, "Doubtful: rests on process damping.");
        VERIFY_CONTAINS(damped.detail, "No chatter is predicted: no depth chatters at this speed.");
        VERIFY_CONTAINS(summaryOf(withProcessDamping(), 640, 500 * mm).headline, "a lighter cut chatters");
    }

    void aCutAboveABandIsPlacedAgainstTheNextOne()
    {
        Assessment assessment{{{1000}, 3 * mm}, {{Reason::LighterCutChatters, 2 * mm}}};
        assessment.limits.limit = {1 * mm, 300};
        assessment.limits.unstable = {{1 * mm, 2 * mm}};
        VERIFY_CONTAINS(summarise(assessment, petrakov(), UnitSystem::Metric).detail, "deeper than those that chatter");
        assessment.limits.unstable.push_back({4 * mm, infinity});
        VERIFY_CONTAINS(summarise(assessment, petrakov(), UnitSystem::Metric).detail,
                        "25 % below the one that starts at 4 mm");
        assessment.limits.unstable.back().low = 379 * mm;
        VERIFY_CONTAINS(summarise(assessment, petrakov(), UnitSystem::Metric).detail, "deeper than those that chatter");
    }

    void aRecommendationNamesTheRiskThatItKeeps()
    {
        Project project = petrakov();
        project.machine.speeds = {1250};
        project.uncertainty = {.coefficient = 0.4};
        const auto advice = [&] {
            return describeRecommendation(recommend(project), project, UnitSystem::Metric).join(' ');
        };
        VERIFY_CONTAINS(advice(), "With a margin of 20 % and a risk of at most 20 %, the best cut");
        project.planning.risk = 0.05;
        VERIFY_CONTAINS(advice(), "With a risk of at most 5 %, the best cut");
        VERIFY_CONTAINS(advice(), "That cut is stable.");
    }

    void theHaasPeriodIsGivenInBothUnits()
    {
        const QString text = describeHaasVariation({WaveShape::Sine, 125, 2.5});
        VERIFY_CONTAINS(text, "166 = 25 where it counts tenths of a second");
        VERIFY_CONTAINS(text, "or 2.5 where it counts seconds");
    }

    void aPrintedLimitIsNeverTooDeep()
    {
        QCOMPARE(formatLimit(7.6799 * mm, UnitSystem::Metric), "7.67 mm");
        QCOMPARE(formatLimit(9.9999 * mm, UnitSystem::Metric), "9.99 mm");
        QCOMPARE(formatLimit(2.4 * mm, UnitSystem::Metric), "2.4 mm");
        Random random(1);
        for (int i = 0; i < 1000; ++i) {
            const double value = random.spread(1e-4, 1e4);
            QVERIFY((Interval{0.99 * value, value}).contains(formatNumber(value, 3, Rounding::Down).toDouble()));
        }
    }

    void inchUnitsMatchThePublishedFactors()
    {
        VERIFY_CLOSE(unitOf(Quantity::Pressure, UnitSystem::Inch).size, 6.894757e6, 1e-6);
        VERIFY_CLOSE(unitOf(Quantity::Stiffness, UnitSystem::Inch).size, 175.1268, 1e-6);
        VERIFY_CLOSE(unitOf(Quantity::CuttingSpeed, UnitSystem::Inch).size, 5.08e-3, 1e-12);
    }

    void numbersTakeTheLocalesDecimalSignOrAPoint()
    {
        QVERIFY(!parseNumber("1,600") && !parseNumber("nan") && !parseNumber(""));
        QLocale::setDefault(QLocale(QLocale::German));
        QCOMPARE(parseNumber("2,5"), 2.5);
        QCOMPARE(parseNumber(" 2.5 "), 2.5);
    }

    void numbersAreNotGroupedWhereLanguageAndRegionDisagree()
    {
        QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
        QCOMPARE(formatNumber(1600), "1,600");
        QLocale::setDefault(QLocale(QLocale::German));
        QCOMPARE(formatNumber(1600.5, 5), "1600,5");
    }

    void anExponentIsWrittenAlikeInEveryLanguage()
    {
        QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
        QCOMPARE(formatNumber(8.61e-13, 2), "8.6e-13");
        for (const QLocale::Language language : {QLocale::German, QLocale::Swedish, QLocale::Ukrainian}) {
            QLocale::setDefault(QLocale(language));
            QCOMPARE(formatNumber(-2.5e12), "-2,5e+12");
        }
    }

    void aShareShowsNoNoiseFromRounding()
    {
        QLocale::setDefault(QLocale::c());
        QCOMPARE(formatPercent(8.6e-15), "0");
        QCOMPARE(formatPercent(0.00437), "0.4");
        QCOMPARE(formatPercent(0.281), "28");
    }
};

STILLCUT_TEST(SummariesTest)
#include "summaries_test.moc"
