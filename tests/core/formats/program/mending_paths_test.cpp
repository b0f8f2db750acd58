// Random programs are mended, and then run on every path by a simulator that shares no code with the reader. It takes
// the spindle words from the code, and the flow from marks in the comments.

#include "core/formats/program/mending.h"
#include "tests/support/checks.h"
#include "tests/support/lathe_programs.h"

#include <QRegularExpression>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

/// How one control writes each thing. %1 is a number.
struct Phrases {
    QString start;
    QString comment;
    QString cap;
    QString surfaceSpeed;
    QString variableSpeed;
    QString skip;
    QString label;
    QString loopStart;
    QString loopEnd;
    QString call;
    QString missingCall;
    QString unread;
    QString thread;
    QString subprogram;
    QString back;
    bool definesFirst = false;
};

const std::array<Phrases, 3> controls{
    {{"G21 G99 #1=1250 #2=1", " (%1)", "G50 S%1", "G96 S%1", "G97 S#1", "IF [#2 EQ %2] GOTO%1", "N%1", "N%1",
      "IF [#2 EQ 7] GOTO%1", "M98 P100", "M98 P55", "G65 P9010 A1.", "G32 Z-9. F1.", "O100", "M99"},
     {"G710 G95 DIAMON R1=1250 R2=1", " ; %1", "LIMS=%1", "G96 S%1", "G97 S=R1", "IF R2==%2 GOTOF N%1", "N%1", "N%1",
      "IF R2==7 GOTOB N%1", "L100", "L55", "CYCLE99(0,20,-9,20)", "G33 Z-9. K1.", "PROC L100", "RET"},
     {"G21 G7 G95 #1=1250 #2=1", " (%1)", "G96 D%1 S100", "G96 D2600 S%1", "G97 S#1", "O%1 IF [#2 NE %2]", "O%1 ENDIF",
      "O%1 DO", "O%1 WHILE [#2 EQ 7]", "O100 CALL", "O55 CALL", "O56 CALL", "G33 Z-9. K1.", "O100 SUB", "O100 ENDSUB",
      true}}};

class ProgramWriter {
public:
    ProgramWriter(Random& random, const Phrases& phrases) : m_random(random), m_phrases(phrases)
    {
        add(phrases.start);
        if (phrases.definesFirst) {
            addSubprogram();
        }
        add(phrases.cap.arg(2600));
        add("G97 S1250 M3");
        for (int i = 0; i < 6; ++i) {
            addStep(true);
        }
        add("M30", "END");
        if (!phrases.definesFirst) {
            addSubprogram();
        }
    }

    [[nodiscard]] QByteArray text() const { return m_lines.join('\n').toLatin1() + '\n'; }

private:
    void add(const QString& code, const QString& mark = {})
    {
        m_lines += code + m_phrases.comment.arg(QStringLiteral("@%1 %2").arg(m_lines.size() + 1).arg(mark));
    }

    QString slash(double chance) { return m_random.chance(chance) ? "/" : ""; }

    QString speed()
    {
        const double kind = m_random.uniform(0, 1);
        if (kind < 0.25) {
            return m_phrases.surfaceSpeed.arg(std::round(m_random.uniform(80, 130)));
        }
        return kind < 0.35 ? m_phrases.variableSpeed : (kind < 0.8 ? "G97 S1250" : "G97 S1700");
    }

    void addSubprogram()
    {
        add(m_phrases.subprogram, "SUB");
        if (m_random.chance(0.2)) {
            add(speed());
        }
        add("G1 Z-40. F0.1", "WORK");
        add("G0 X90.");
        add(m_phrases.back, "BACK");
    }

    void addPass(bool isCalled)
    {
        m_diameter -= 2 * m_random.uniform(2.2, 2.45);
        add(QStringLiteral("G0 X%1 Z2.").arg(m_diameter, 0, 'f', 2));
        if (isCalled) {
            add(slash(0.1) + m_phrases.call, "CALL");
        } else {
            add(QStringLiteral("G1 Z-20. F0.1") + (m_random.chance(0.1) ? " S1250" : ""), "WORK");
            add(slash(0.15) + "Z-40.", "WORK");
            add(slash(0.1) + "G0 X90.", "WORK_IF_FEED");
        }
        add("G0 X90. Z2.");
    }

    void addStep(bool mayNest)
    {
        const double kind = m_random.uniform(0, mayNest ? 1 : 0.8);
        if (kind < 0.45) {
            addPass(kind < 0.12);
        } else if (kind < 0.6) {
            add(slash(0.3) + speed());
        } else if (kind < 0.64) {
            add(slash(0.5) + m_phrases.cap.arg(2400));
        } else if (kind < 0.74) {
            add(kind < 0.69 ? m_phrases.missingCall : m_phrases.unread, "LOST");
            add("T2");
            add("T1");
            add(m_random.chance(0.7) ? "G97 S1250" : "M8");
        } else if (kind < 0.8) {
            add("G0 X88. Z2.");
            add(m_phrases.thread, "WORK");
            add("G0 X90. Z2.");
        } else {
            const int label = 1000 + ++m_labels;
            const bool loops = kind > 0.93;
            add(loops ? m_phrases.loopStart.arg(label) : m_phrases.skip.arg(label).arg(m_random.chance(0.5) ? 1 : 0),
                QString(loops ? "LABEL%1" : "JUMP%1").arg(label));
            addStep(false);
            addStep(false);
            add((loops ? m_phrases.loopEnd : m_phrases.label).arg(label),
                QString(loops ? "JUMP%1" : "LABEL%1").arg(label));
        }
    }

    Random& m_random;
    const Phrases& m_phrases;
    QStringList m_lines;
    double m_diameter = 80;
    int m_labels = 0;
};

/// The spindle at a line that works. Lines are those of the original.
struct Worked {
    int line = 0;
    int mainLine = 0;
    bool isSurfaceSpeed = false;
    double speed = 0;
    double cap = 0;

    bool operator==(const Worked&) const = default;
};

class PathSimulator {
public:
    /// Bit 0 of `switches` skips the optional blocks, bit 1 changes the variable and lets unread lines change the
    /// speed, and each further one takes a jump.
    PathSimulator(const QByteArray& text, unsigned switches) : m_lines(QString(text).split('\n')), m_switches(switches)
    {
        for (qsizetype at = 0; at < m_lines.size();) {
            at = m_lines[at].startsWith('/') && (switches & 1U) != 0 ? at + 1 : step(at);
        }
    }

    std::vector<Worked> worked;

private:
    static double numberIn(const QString& text, const char* pattern, double otherwise)
    {
        const QRegularExpressionMatch match = QRegularExpression(pattern).match(text);
        return match.hasMatch() ? match.captured(1).toDouble() : otherwise;
    }

    [[nodiscard]] qsizetype lineWith(const QString& mark) const
    {
        return m_lines.indexOf(QRegularExpression(".*@\\d+ " + mark + "\\b.*"));
    }

    void takeWords(const QString& code)
    {
        const double cap = numberIn(code, R"((?:G50 S|LIMS=|G96 D)(\d+))", 0);
        m_now.cap = cap > 0 ? cap : m_now.cap;
        m_now.isSurfaceSpeed = code.contains("G96") || (m_now.isSurfaceSpeed && !code.contains("G97"));
        m_now.speed = code.contains("G50") ? m_now.speed : numberIn(code, R"(\bS(\d+))", m_now.speed);
        if (code.contains("S#1") || code.contains("S=R1")) {
            m_now.speed = (m_switches & 2U) != 0 ? 333 : 1250;
        }
        m_isRapid = code.contains("G0") || (m_isRapid && !code.contains("G1"));
    }

    qsizetype step(qsizetype at)
    {
        const QString& line = m_lines[at];
        takeWords(line.section(QRegularExpression("[;(]"), 0, 0));
        m_now.line = static_cast<int>(numberIn(line, R"(@(\d+))", 0));
        m_now.mainLine = m_caller < 0 ? m_now.line : m_now.mainLine;
        const QString mark = QRegularExpression(R"(@\d+ (\w+))").match(line).captured(1);
        if (mark == "WORK" || mark == "LOST" || (mark == "WORK_IF_FEED" && !m_isRapid)) {
            worked.push_back(m_now);
        }
        m_now.speed = mark == "LOST" && (m_switches & 2U) != 0 ? 444 : m_now.speed;
        if (mark.startsWith("JUMP") && ((m_switches >> (mark.mid(4).toUInt() - 999)) & 1U) != 0 &&
            m_taken.insert(at).second) {
            return lineWith("LABEL" + mark.mid(4));
        }
        if (mark == "CALL") {
            m_caller = at;
            return lineWith("SUB") + 1;
        }
        if (mark == "SUB" || mark == "BACK") {
            return (mark == "SUB" ? lineWith("BACK") : std::exchange(m_caller, -1)) + 1;
        }
        return mark == "END" ? m_lines.size() : at + 1;
    }

    QStringList m_lines;
    unsigned m_switches;
    Worked m_now;
    bool m_isRapid = false;
    qsizetype m_caller = -1;
    std::set<qsizetype> m_taken;
};

/// What the copy must do at a line, given what the original does there.
Worked wantedOf(Worked old, const Mending& mending)
{
    for (const Mend& mend : mending.mends) {
        if (mend.outcome == MendOutcome::Mended && mend.line <= old.mainLine && old.mainLine <= mend.lastLine) {
            const SpindleSetting setting = mend.search.setting.value_or(SpindleSetting());
            // A speed is replaced only if it is the same on every path.
            old.speed = old.speed == mend.old.word ? setting.word : -1;
            old.isSurfaceSpeed = setting.isSurfaceSpeed();
            old.cap = setting.cap == mend.old.cap ? old.cap : setting.cap;
        }
    }
    return old;
}

} // namespace

class MendingPathsTest : public QObject {
    Q_OBJECT

private slots:
    void everyOtherLineKeepsItsSpeedOnEveryPath_data() { addSeeds(60); }
    void everyOtherLineKeepsItsSpeedOnEveryPath()
    {
        QFETCH(int, seed);
        Random random(seed);
        const QByteArray text = ProgramWriter(random, controls.at(seed % 3)).text();
        Project project = petrakov();
        project.stock = Blank{80 * mm, 60 * mm};
        project.machine.workholdingRpm = seed % 4 == 0 ? std::nullopt : std::optional(2200.0);
        if (!errorOf([&] { return readText(text); }).isEmpty()) {
            VERIFY_CONTAINS(errorOf([&] { return readText(text); }), "no feed move");
            return;
        }
        const Mending mending = mendProgram(checkText(text, project), project);
        const QByteArray copy = mending.copy.listing->bytes();
        m_written += std::ranges::count(mending.mends, MendOutcome::Mended, &Mend::outcome);
        for (unsigned switches = 0; switches < 4U << text.count("JUMP"); ++switches) {
            std::vector<Worked> wanted = PathSimulator(text, switches).worked;
            std::ranges::transform(wanted, wanted.begin(), [&](const Worked& old) { return wantedOf(old, mending); });
            QVERIFY2(PathSimulator(copy, switches).worked == wanted, QByteArray::number(switches) + '\n' + copy);
        }
        const double limit = project.machine.workholdingRpm.value_or(1700);
        for (std::size_t cut = 0; cut < mending.copy.check.cuts.size(); ++cut) {
            const bool isNew =
                mending.copy.listing
                    ->text(mending.copy.moveOf(cut).speedLine > 0 ? mending.copy.moveOf(cut).speedLine - 1 : 0)
                    .contains(QRegularExpression("AGAINST|WAS"));
            QVERIFY2(!isNew || mending.copy.check.cuts[cut].rpm.high <= limit, copy);
        }
    }

    /// The property would hold for a mending that never writes anything.
    void manyOfThoseCutsWereMended() const { QVERIFY2(m_written > 25, qPrintable(QString::number(m_written))); }

private:
    std::ptrdiff_t m_written = 0;
};

STILLCUT_TEST(MendingPathsTest)
#include "mending_paths_test.moc"
