#include "core/planning/rules.h"
#include "core/report/mend_summaries.h"
#include "tests/support/checks.h"
#include "tests/support/code_pages.h"
#include "tests/support/lathe_programs.h"

#include <QRegularExpression>
#include <QStringEncoder>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

Project firmlyHeldBar()
{
    Project project = barJob();
    project.machine.workholdingRpm = 3000;
    return project;
}

Mending mendText(const QByteArray& text, const Project& project = firmlyHeldBar())
{
    return mendProgram(checkText(text, project), project);
}

/// The text without its spindle words, its comments and the lines that are then empty.
QString withoutSpindleWords(const QByteArray& text)
{
    const QRegularExpression words(R"(\([^)]*\)|;[^\r\n]*|G50 S\d+|G9[67]( D\d+)?|LIMS=\d+|\bS\d+| )");
    return QString(text).remove(words).split(QRegularExpression("[\r\n]+"), Qt::SkipEmptyParts).join('\n');
}

/// Passes of any depth and a face, under any kind of speed, in one of three dialects.
QByteArray randomProgram(Random& random, int dialect)
{
    const bool isSurface = random.chance(0.5);
    const auto speed = [&] {
        return QByteArray::number(std::round(isSurface ? random.uniform(70, 130) : random.uniform(900, 2000)));
    };
    const QByteArrayList starts{"G21 G99\nT0101\nG50 S3000\n", "G710 G95 DIAMON\nT1 D1\nLIMS=3000\n",
                                "G21 G7 G95\nT1 M6\n"};
    QByteArray text =
        starts[dialect] + (isSurface ? (dialect == 2 ? "G96 D3000 S" : "G96 S") : "G97 S") + speed() + " M3\n";
    text += "G0 X34. Z-" + QByteArray::number(random.uniform(0.5, 2.3), 'f', 2) + "\nG1 X0. F0.1\nG0 Z2.\n";
    double diameter = 30;
    for (int pass = 0; pass < 4; ++pass) {
        diameter -= 2 * random.uniform(1.6, 2.5);
        text += "G0 X" + QByteArray::number(diameter, 'f', 2) + "\nG1 Z-" + QByteArray::number(40 - 3 * pass) + '.';
        text += (random.chance(0.3) ? " S" + speed() : QByteArray()) + "\nG0 X34.\nZ2.\n";
    }
    text += "G0 X8.\nG33 Z-9. " + QByteArray(dialect == 0 ? "F1." : "K1.") + "\nG0 X34.\nM30\n";
    return random.chance(0.5) ? text.replace('\n', "\r\n") : text;
}

} // namespace

class MendingTest : public QObject {
    Q_OBJECT

private slots:
    void changesTheOneWordByTheLeastThatWillDo()
    {
        const Mending mending = mendText(twoPasses);
        const double rpm = mending.mends.at(0).search.setting.value_or(SpindleSetting()).word;
        QCOMPARE(mending.copy.listing->bytes(),
                 QByteArray(twoPasses).replace("S1250 M3", 'S' + QByteArray::number(rpm) + " M3 (STILLCUT WAS 1250)"));
        // The judge of a single cut is asked for every speed in between.
        const Rules rules(petrakov());
        const auto isProposal = [&](double speed) { return rules.allows(Cut{{speed}, 2.4 * mm}); };
        QVERIFY(isProposal(rpm));
        for (int speed = 700; speed < 2500; ++speed) {
            QVERIFY2(std::abs(std::log(speed / 1250.0)) > std::abs(std::log(rpm / 1250)) - 0.005 || !isProposal(speed),
                     qPrintable(QString::number(speed)));
        }
        QVERIFY(chatterLines(findingsOf(mending.copy, UnitSystem::Metric)).empty());
        VERIFY_CLOSE(mending.copy.check.feedTime, 60 * 420 * (1 / rpm + 1 / 1600.0), 1e-9);
    }

    void aMendedProgramHasTheSameMotion_data() { addSeeds(18); }
    void aMendedProgramHasTheSameMotion()
    {
        QFETCH(int, seed);
        Random random(seed);
        const QByteArray text = randomProgram(random, seed % 3);
        const CheckedProgram before = checkText(text);
        const Mending mending = mendProgram(before, barJob());
        const CheckedProgram& after = mending.copy;
        QCOMPARE(withoutSpindleWords(after.listing->bytes()), withoutSpindleWords(text));
        QCOMPARE(traceOf(readText(after.listing->bytes())), traceOf(readText(text)));
        QCOMPARE(after.listing->bytes().count('\r') > 0,
                 after.listing->bytes().count('\r') == after.listing->bytes().count('\n'));
        QCOMPARE(after.check.cuts.size(), before.check.cuts.size());
        for (std::size_t i = 0; i < before.check.cuts.size(); ++i) {
            const int line = before.moveOf(i).line;
            const auto mend = std::find_if(mending.mends.begin(), mending.mends.end(),
                                           [=](const Mend& one) { return one.line <= line && line <= one.lastLine; });
            QCOMPARE(mend != mending.mends.end(), before.check.cuts[i].status() == Status::Chatter);
            QCOMPARE(after.check.cuts[i].feed, before.check.cuts[i].feed);
            if (mend != mending.mends.end() && mend->search.setting) {
                QVERIFY(mend->outcome == MendOutcome::Mended);
                QVERIFY(after.check.cuts[i].status() <= Status::Doubtful && after.check.cuts[i].rpm.high <= 3000);
            } else {
                QVERIFY(after.check.cuts[i].rpm == before.check.cuts[i].rpm);
            }
        }
    }

    void aFaceGetsAFixedSpeedAndTheOldOneComesBack()
    {
        const QByteArray copy =
            mendText("G21 G99\nG50 S3000\nG0 X34. Z-2.4\nG96 S120 M3\nG1 X0. F0.1\nG0 Z2.\nX28.\nG1 Z-9.")
                .copy.listing->bytes();
        QVERIFY2(QString(copy).contains(QRegularExpression("G97 S\\d+ .*\nG1 X0. F0.1\nG0 Z2.\nG96 S120 .*\nX28.")),
                 copy);
    }

    void aCapIsLoweredWhereOnlyTheEndChatters()
    {
        // The face ends at the cap, 1,650 rpm, just beyond the pocket in which it starts.
        const Mending mending =
            mendText("G21 G99\nG50 S1650\nG96 S151 M3\nG0 X30. Z-2.4\nG1 X0. F0.1\nG0 Z2.\nX28.\nG1 Z-9.\n",
                     planned(firmlyHeldBar(), {.margin = 0}));
        const SpindleSetting setting = mending.mends.at(0).search.setting.value_or(SpindleSetting());
        QVERIFY(setting.isSurfaceSpeed() && setting.word == 151 && setting.cap < 1650);
        VERIFY_CONTAINS(mending.copy.listing->bytes(), "G0 Z2.\nG50 S1650 (STILLCUT RESTORED)\n");
    }

    void aSubprogramIsMendedAtTheCallThatChatters()
    {
        const QByteArray text =
            "G21 G99\nG97 S1250 M3\nG0 X29. Z2.\nG1 Z-45. F0.1\nG0 U1.\nZ2.\nX29.\nM98 P2\nS1600\nM98 P2\nM30\n"
            "O2\nG0 U-4.8\nG1 W-42.\nG0 U1.\nW42.\nU-1.\nM99\n";
        const Mending mending = mendText(text);
        QCOMPARE(mending.mends.at(0).line, 8);
        QVERIFY(mending.copy.listing->bytes().endsWith(text.mid(text.indexOf("S1600"))));
        QVERIFY(chatterLines(findingsOf(mending.copy, UnitSystem::Metric)).empty());
    }

    /// On Fanuc a block without a move repeats a box cycle, and can upset the nose compensation.
    void noBlockIsAddedWithinABoxCycleOrUnderCompensation()
    {
        const QByteArray start = "G21 G99\nG97 S1250 M3\nG0 X32. Z2.\n";
        for (const QByteArray& text :
             {start + "G90 X29. Z-45. F0.1\nX24.2 (DEEP)\nX19.5\nX19.\nG0 Z9.\n",
              start +
                  "G42 X29.\nG1 Z-45. F0.1\nG0 U1.\nZ2.\nX24.2\nG1 Z-40.\nG0 U1.\nZ2.\nX24.\nG1 Z-9.\nG40 G0 X34.\n"}) {
            const Mending mending = mendText(text);
            QVERIFY(chatterLines(findingsOf(mending.copy, UnitSystem::Metric)).empty());
            QCOMPARE(mending.copy.listing->bytes().count('\n'), text.count('\n'));
            QCOMPARE(mending.copy.check.cuts.back().rpm.low, 1250.0);
        }
    }

    void anOptionalBlockIsNotReliedOn()
    {
        const Mending mending = mendText(QByteArray(twoPasses).replace("G97 S1250 M3", "G97 S1250 M3\n/S1240"));
        QVERIFY(mending.edits.empty() && mending.mends.at(0).hindrance == Hindrance::UncertainSpeed);
    }

    void aJumpPastTheNewBlockIsLeftToTheUser()
    {
        const Mending mending = mendText(
            "G21 G99\nG97 S1250 M3\nG0 X29. Z2.\nG1 Z-45. F0.1\nG0 U1.\nZ2.\nX24.2\nGOTO9\nN9 G1 Z-40.\nG0 U1.\nM30\n");
        QVERIFY(mending.mends.at(0).outcome == MendOutcome::ByHand && mending.edits.empty());
    }

    void aFeedPerMinuteIsOnlyAdvised()
    {
        const QByteArray text = QByteArray(twoPasses).replace("G99", "G98").replace("F0.1", "F125.");
        const Mending mending = mendText(text);
        QCOMPARE(mending.copy.listing->bytes(), text);
        VERIFY_CONTAINS(describeMend(mending.mends.at(0), mending.copy.program, UnitSystem::Metric),
                        "Program a feed of 0.1 mm/rev");
    }

    void withoutASpeedItNamesADepthOrAChange()
    {
        const Mend deep = mendText(QByteArray(twoPasses).replace("X25.2", "X18.")).mends.at(0);
        const Rules rules(petrakov());
        const double depth = deep.search.advice.fixes.at(0).edits.at(0).value;
        QVERIFY(!deep.search.setting && depth > 1.5 * mm && rules.allows(Cut{{1250}, depth}));

        Project bar = boringBar(7);
        bar.stock = Blank{80 * mm, 60 * mm, 40 * mm};
        const Mend bored =
            mendText("G21 G99\nG97 S1200 M3\nG0 X42. Z2.\nG1 Z-30. F0.15\nG0 U-3.\nZ2.\n", bar).mends.at(0);
        QVERIFY(bored.outcome == MendOutcome::NoSpeed &&
                bored.search.advice.fixes.at(bored.search.advice.fixes.size() - 1).changesSetUp());
    }

    void aGearedLatheGetsOneOfItsSpeeds()
    {
        Project geared = barJob();
        geared.machine.speeds = {1000, 1250, 1600, 2000};
        // At 1,600 rpm the cut is 19 % below its limit, which the usual margin does not allow.
        QVERIFY(!mendText(twoPasses, geared).mends.at(0).search.setting);
        VERIFY_CONTAINS(mendText(twoPasses, planned(geared, {.margin = 0.15})).copy.listing->bytes(), "G97 S1600 M3");
    }

    void theEncodingStays()
    {
        const auto wide = [](const QByteArray& text) {
            return QByteArray(
                QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(QString::fromUtf8(text)));
        };
        const QByteArray text = QByteArray(twoPasses).replace("FIRST", "Ø25 粗");
        QCOMPARE(mendText(wide(text)).copy.listing->bytes(), wide(mendText(text).copy.listing->bytes()));
        VERIFY_CONTAINS(mendText(text).copy.listing->bytes(), "(Ø25 粗)");
    }

    void aCommentInACodePageIsShownAndKeepsItsBytes_data() { addPhrasesInCodePages(); }
    void aCommentInACodePageIsShownAndKeepsItsBytes()
    {
        QFETCH(QString, phrase);
        QFETCH(QByteArray, written);
        const QByteArray text = QByteArray(twoPasses).replace("FIRST", written);
        QCOMPARE(Listing(text).text(4), "G1 Z-40. F0.1 (" + phrase + ')');
        const QByteArray mended = mendText(text).copy.listing->bytes();
        QVERIFY(mended != text);
        QCOMPARE(mended, QByteArray(mendText(twoPasses).copy.listing->bytes()).replace("FIRST", written));
    }
};

STILLCUT_TEST(MendingTest)
#include "mending_test.moc"
