#include "core/stability/limits/limits.h"
#include "tests/core/formats/measurement/binary_files.h"
#include "tests/core/formats/measurement/known_tool.h"
#include "tests/support/checks.h"

#include <QStringEncoder>

#include <random>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

/// A way to write a unit, with its size in SI and what a user who knows it would answer.
struct Spelling {
    QString text;
    double size = 1;
    QString answer;
    int order = 0;
};

/// Writes the known tool in a form that the seed chooses.
class RandomFile {
public:
    explicit RandomFile(int seed) : m_random(static_cast<unsigned>(seed))
    {
        const auto motion = oneOf<Spelling>({{"m", 1, "m"},
                                             {"µm", 1e-6, "um"},
                                             {"micron", 1e-6, "um"},
                                             {"mil", 25.4e-6, "mil"},
                                             {"mm/s", 1e-3, "mm/s", 1},
                                             {"m/s²", 1, "m/s2", 2},
                                             {"m/sec^2", 1, "m/s2", 2},
                                             {"g", gravity, "g", 2},
                                             {"g pk", gravity, "g", 2},
                                             {"mg", gravity / 1000, "mg", 2},
                                             {"gee", gravity, "g", 2}});
        const auto force = oneOf<Spelling>({{"N", 1, "N"},
                                            {"Newton", 1, "N"},
                                            {"daN", 10, "daN"},
                                            {"kN", 1e3, "kN"},
                                            {"lbf", pound, "lbf"},
                                            {"kp", gravity, "kgf"},
                                            {"sthene", 1e3, "kN"}});
        isUnderstood = motion.text != "gee" && force.text != "sthene";
        truth = {{"unit", motion.answer},
                 {"force-unit", force.answer},
                 {"quantity", QStringList{"displacement", "velocity", "acceleration"}.at(motion.order)}};
        if (chance(3)) {
            makeTap(motion, force);
        } else {
            makeResponse(motion, force);
        }
        if (chance(2)) {
            std::swap(m_columns[1], m_columns[2]);
            m_names.swapItemsAt(1, 2);
            m_units.swapItemsAt(1, 2);
        }
    }

    QByteArray bytes()
    {
        const auto separator = oneOf<QChar>({'\t', '\t', ';', ',', '|'});
        const bool isWorkbook = separator == '\t' && chance(3);
        // These are two statements, so that every compiler draws the random numbers in the same order.
        QList<QStringList> lines = headings();
        lines += rows(separator != ',' && !isWorkbook && chance(2), separator != ',');
        addColumns(lines);
        QStringList text;
        for (const QStringList& cells : lines) {
            text += cells.join(separator);
        }
        if (chance(2)) {
            text.prepend(oneOf<QString>(
                {"Tool tip, bandwidth 2 kHz", "Static stiffness 20 N/um", "# 2026-03-04 10:15", "Averages: 5"}));
        }
        if (chance(3)) {
            text += oneOf<QString>({"End of data", "", "Overload: false"});
        }
        return isWorkbook ? workbookFile({text.join('\n').toUtf8()})
                          : encoded(text.join(oneOf<QString>({"\n", "\r\n", "\r"})));
    }

    ImportAnswers truth;
    bool isUnderstood = true;

private:
    bool chance(unsigned oneIn) { return m_random() % oneIn == 0; }

    template <class Value>
    Value oneOf(const std::vector<Value>& values)
    {
        return values[m_random() % values.size()];
    }

    void makeResponse(const Spelling& motion, const Spelling& force)
    {
        const auto axis = oneOf<Spelling>({{"Hz"}, {"Hz"}, {"kHz", 1e3}, {"rad/s", 1 / twoPi}, {"1/min", 1.0 / 60}});
        m_columns = times(responseColumns(force.size / motion.size, motion.order), 0, 1 / axis.size);
        QString unit =
            oneOf<QString>({"%1/%2", "%1 / %2", "%1 per %2", "(%1)/%2", "(%1)(%2)"}).arg(motion.text, force.text);
        const bool isInverse = isUnderstood && chance(5);
        const bool isPolar = chance(3);
        for (std::size_t i = 0; i < m_columns[0].size(); ++i) {
            const Complex value = std::pow(Complex(m_columns[1][i], m_columns[2][i]), isInverse ? -1 : 1);
            m_columns[1][i] = isPolar ? std::abs(value) : value.real();
            m_columns[2][i] = isPolar ? std::arg(value) / degree : value.imag();
        }
        unit = isInverse ? QString("%1/(%2)").arg(force.text, motion.text) : unit;
        m_names = isPolar ? QStringList{"Frequency", "Magnitude", "Phase"}
                          : oneOf<QStringList>({{"Frequency", "Real", "Imaginary"}, {"f", "Re", "Im"}});
        m_units = {axis.text, unit, isPolar ? "deg" : unit};
    }

    void makeTap(const Spelling& motion, const Spelling& force)
    {
        const auto axis = oneOf<Spelling>({{"s"}, {"sec"}, {"ms", 1e-3}, {"msec", 1e-3}, {"µs", 1e-6}});
        m_columns = times(times(tapColumns(), 0, 1 / axis.size), 1, 1 / force.size);
        m_columns[2] = tapped(knownMode, {{0.005, 200}}, 0.06, static_cast<Sensed>(motion.order)).response;
        m_columns = times(m_columns, 2, 1 / motion.size);
        m_names = oneOf<QStringList>({{"Time", "Force", "Response"}, {"t", "Hammer", "Sensor"}});
        m_units = {axis.text, force.text, motion.text};
    }

    QList<QStringList> headings()
    {
        if (chance(3)) {
            return {m_names, m_units};
        }
        const auto pattern = oneOf<QString>({"%1 (%2)", "%1 [%2]", "%1 in %2"});
        QStringList labels;
        for (qsizetype i = 0; i < m_names.size(); ++i) {
            labels += pattern.arg(m_names[i], m_units[i]);
        }
        return {labels};
    }

    QList<QStringList> rows(bool hasDecimalComma, bool mayGroup)
    {
        QLocale locale(hasDecimalComma ? QLocale::German : QLocale::English);
        locale.setNumberOptions(mayGroup && chance(2) ? QLocale::DefaultNumberOptions : QLocale::OmitGroupSeparator);
        const auto format = oneOf<char>({'g', 'e', 'E'});
        const std::size_t missing = chance(3) ? 300 + m_random() % 90 : 0;
        QList<QStringList> lines;
        for (std::size_t row = 0; row < m_columns[0].size(); ++row) {
            QStringList& cells = lines.emplace_back();
            for (const std::vector<double>& column : m_columns) {
                cells += locale.toString(column[row], format, 8);
            }
            if (row == missing && missing > 0) {
                cells.last() = oneOf<QString>({"NaN", "", "#N/A"});
            }
        }
        return lines;
    }

    /// Adds an empty column, an index or remarks.
    void addColumns(QList<QStringList>& lines)
    {
        const qsizetype headed = lines.size() - std::ssize(m_columns[0]);
        const bool hasEmpty = chance(4);
        const bool hasIndex = chance(3);
        const bool hasRemarks = chance(3);
        for (qsizetype i = 0; i < lines.size(); ++i) {
            if (hasEmpty) {
                lines[i].insert(1, QString());
            }
            if (hasIndex) {
                lines[i].prepend(i < headed ? QString(i == 0 ? "Index" : "") : QString::number(i - headed));
            }
            if (hasRemarks) {
                lines[i] += i == 0 ? "Comment" : (i % 97 == 5 ? "checked twice" : "");
            }
        }
    }

    QByteArray encoded(const QString& text)
    {
        const auto encoding = oneOf<QStringConverter::Encoding>(
            {QStringConverter::Utf8, QStringConverter::Latin1, QStringConverter::Utf16LE, QStringConverter::Utf16BE});
        const bool isMarked = encoding != QStringConverter::Latin1 && chance(2);
        return QStringEncoder(encoding,
                              isMarked ? QStringConverter::Flag::WriteBom : QStringConverter::Flag::Default)(text);
    }

    std::mt19937 m_random;
    Columns m_columns;
    QStringList m_names;
    QStringList m_units;
};

} // namespace

class AnyFormTest : public QObject {
    Q_OBJECT

private slots:
    void theSameLimitOrAQuestion_data() { addSeeds(150); }

    /// A question is allowed only for a unit that was made up, and a true answer to each must lead to the limit.
    void theSameLimitOrAQuestion()
    {
        QFETCH(int, seed);
        RandomFile file(seed);
        const QByteArray bytes = file.bytes();
        ImportAnswers answers;
        Import result = imported(bytes);
        QVERIFY2(result.response.has_value() == file.isUnderstood,
                 qPrintable(result.problem + bytes.left(200).replace('\0', "")));
        while (!result.response) {
            QVERIFY2(file.truth.contains(result.problemFlag) && !answers.contains(result.problemFlag),
                     qPrintable(result.problem));
            answers[result.problemFlag] = file.truth[result.problemFlag];
            result = imported(bytes, answers);
        }
        QVERIFY2(faultOf(result).isEmpty(), qPrintable(faultOf(result) + bytes.left(200).replace('\0', "")));
        Project project = berglind();
        project.cutting = {.coefficient = 2e9};
        project.cutters = {{{}, result.response}};
        const RegenerativeLoop loop(project);
        VERIFY_CLOSE(LimitSolver(loop).at({1500}).robustDepth.value_or(0),
                     2 * toolStiffness * toolDamping * (1 + toolDamping) / 2e9, 0.02);
    }
};

STILLCUT_TEST(AnyFormTest)
#include "any_form_test.moc"
