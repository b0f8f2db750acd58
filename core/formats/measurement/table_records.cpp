#include "core/formats/measurement/table_records.h"

#include <algorithm>
#include <cmath>

namespace stillcut {
namespace {

using Indices = std::vector<std::size_t>;

/// The ways in which two columns can hold a complex number, in the order of the keys of the "form" question.
enum class Form { RealImaginary, Degrees, Radians, DecibelDegrees, DecibelRadians };

/// Works out what each column of a table holds, and builds records from the columns.
class Columns {
public:
    Columns(const NumericRows& table, Interview& interview) : m_table(table), m_interview(interview)
    {
        for (const QString& text : table.labels) {
            m_roles.push_back(roleOf(text));
        }
    }

    std::vector<Record> records()
    {
        const Indices times = with(ColumnRole::Time);
        const Indices frequencies = with(ColumnRole::Frequency);
        const double step = m_table.at(1, 0) - m_table.at(0, 0);
        const bool hasParts = !with(ColumnRole::Imaginary).empty() || !with(ColumnRole::Phase).empty();
        const bool looksLikeTime = frequencies.empty() && !hasParts && (!times.empty() || (step > 0 && step < 0.01));
        const bool isTap = m_interview.choose(kindQuestion(looksLikeTime)) == 1;
        const Indices& axes = isTap ? times : frequencies;
        m_abscissa = axes.empty() ? 0 : axes.front();
        if (axes.empty() && !m_interview.answered("kind")) {
            m_interview.assume(isTap ? Text::tr("The first column rises in steps under 0.01, so it is taken as time.")
                                     : Text::tr("The first column is taken as frequency."));
        }
        return isTap ? channels() : responses();
    }

private:
    [[nodiscard]] QString label(std::size_t column) const { return m_table.labels[static_cast<qsizetype>(column)]; }

    [[nodiscard]] Indices with(ColumnRole role) const
    {
        Indices found;
        for (std::size_t column = 0; column < m_roles.size(); ++column) {
            if (m_roles[column] == role) {
                found.push_back(column);
            }
        }
        return found;
    }

    /// The columns that are neither an abscissa nor a count nor a coherence.
    [[nodiscard]] Indices ordinates() const
    {
        Indices found;
        for (std::size_t column = 0; column < m_roles.size(); ++column) {
            const ColumnRole role = m_roles[column];
            const bool repeatsAxis = role == ColumnRole::Time && label(column) == label(m_abscissa);
            if (column != m_abscissa && role != ColumnRole::Index && role != ColumnRole::Coherence && !repeatsAxis) {
                found.push_back(column);
            }
        }
        return found;
    }

    [[nodiscard]] Interval rangeOf(std::size_t column) const
    {
        Interval range{m_table.at(0, column), m_table.at(0, column)};
        for (std::size_t row = 1; row < m_table.rows(); ++row) {
            range = {std::min(range.low, m_table.at(row, column)), std::max(range.high, m_table.at(row, column))};
        }
        return range;
    }

    [[nodiscard]] Record recordOf(std::size_t column, RecordKind kind) const
    {
        Record record;
        record.kind = kind;
        record.name = label(column).isEmpty() ? Text::tr("column %1").arg(column + 1) : label(column);
        record.unit = label(column);
        record.xUnit = abscissaUnit(label(m_abscissa), kind == RecordKind::Time).key;
        if (label(m_abscissa).isEmpty() && kind != RecordKind::Time) {
            record.xUnit = abscissaUnit(QString(m_table.titles).remove("rpm", Qt::CaseInsensitive), false).key;
        }
        record.lines = m_table.lines;
        for (std::size_t row = 0; row < m_table.rows(); ++row) {
            record.x.push_back(m_table.at(row, m_abscissa));
            record.y.emplace_back(m_table.at(row, column));
        }
        return record;
    }

    [[nodiscard]] std::vector<Record> channels() const
    {
        std::vector<Record> records;
        for (const std::size_t column : ordinates()) {
            Record record = recordOf(column, RecordKind::Time);
            record.meaning = meaningOfSignal(record.unit);
            if (!complete(record.meaning, meaningOfName(record.unit))) {
                record.warnings +=
                    Text::tr("The name and the unit in \"%1\" disagree. Check the quantity.").arg(record.unit);
            }
            records.push_back(std::move(record));
        }
        return records;
    }

    /// Guesses the form of a pair of columns from their labels and numbers. Returns nothing if these leave it open.
    [[nodiscard]] std::optional<Form> likelyForm(std::size_t first, std::size_t second) const
    {
        const bool labelled = m_roles[first] != ColumnRole::None || m_roles[second] != ColumnRole::None;
        const QString words = labelled ? label(first) + ' ' + label(second) : m_table.titles;
        const Interval sizes = rangeOf(first);
        const Interval phases = rangeOf(second);
        const double widest = std::max(-phases.low, phases.high);
        if (m_roles[second] == ColumnRole::Imaginary || mentions(words, "real|imag\\p{L}*")) {
            return Form::RealImaginary;
        }
        if (m_roles[second] != ColumnRole::Phase && !mentions(words, "phase|magnitude|db")) {
            const bool couldBePolar = Interval{1.5, 361}.contains(widest) && (sizes.low >= 0 || sizes.high < -20);
            return couldBePolar ? std::nullopt : std::optional(Form::RealImaginary);
        }
        const bool isDecibel = mentions(words, "db");
        if (mentions(words, "deg|degrees?|grad|°") || (widest > 6.3 && !mentions(words, "rad|radians?"))) {
            return isDecibel ? Form::DecibelDegrees : Form::Degrees;
        }
        if (mentions(words, "rad|radians?") || widest > 1.5) {
            return isDecibel ? Form::DecibelRadians : Form::Radians;
        }
        return std::nullopt;
    }

    Form formOf(std::size_t first, std::size_t second)
    {
        const QStringList keys{"real-imag", "mag-deg", "mag-rad", "db-deg", "db-rad"};
        const QStringList titles{Text::tr("real and imaginary part"), Text::tr("magnitude and phase in degrees"),
                                 Text::tr("magnitude and phase in radians"), Text::tr("dB and phase in degrees"),
                                 Text::tr("dB and phase in radians")};
        const std::optional<Form> likely = likelyForm(first, second);
        const qsizetype form = m_interview.choose(
            {"form", Text::tr("Columns"), keys, titles, likely ? keys[static_cast<qsizetype>(*likely)] : QString()},
            Text::tr("The columns may hold magnitude and phase, but their labels leave the form open."));
        if (!m_interview.answered("form")) {
            m_interview.assume(
                Text::tr("Columns %1 and %2 are taken as %3.").arg(first + 1).arg(second + 1).arg(titles[form]));
        }
        if (static_cast<Form>(form) >= Form::DecibelDegrees) {
            m_interview.assume(Text::tr("0 dB is taken as one unit of the response, and 20 dB as ten."));
        }
        return static_cast<Form>(form);
    }

    Record responseOf(std::size_t first, std::size_t second)
    {
        const Form form = formOf(first, second);
        Record record = recordOf(first, RecordKind::Frf);
        record.hasPhase = true;
        const double angleUnit = form == Form::Degrees || form == Form::DecibelDegrees ? pi / 180 : 1;
        for (std::size_t row = 0; row < m_table.rows(); ++row) {
            const double a = m_table.at(row, first);
            const double b = m_table.at(row, second);
            const double size = form >= Form::DecibelDegrees ? std::pow(10, a / 20) : a;
            if (form != Form::RealImaginary && size < 0) {
                m_interview.stop("form", InputError(Text::tr("A magnitude cannot be negative."))
                                             .within(Text::tr("line %1").arg(m_table.lines[row]))
                                             .message());
            }
            record.y[row] = form == Form::RealImaginary ? Complex(a, b) : size * std::polar(1.0, b * angleUnit);
        }
        for (const QString& words : {label(first), label(second), m_table.titles}) {
            if (!record.meaning.sensed && record.meaning.foreign.isEmpty()) {
                record.meaning = meaningOfRatio(words);
            }
        }
        if (!record.meaning.sensed && record.meaning.foreign.isEmpty()) {
            record.meaning = meaningOfSignal(label(first));
        }
        const Meaning other = meaningOfRatio(label(second));
        if (other.sensed &&
            (other.motionSize != record.meaning.motionSize || other.forceSize != record.meaning.forceSize)) {
            throw InputError(
                Text::tr("The columns \"%1\" and \"%2\" have different units.").arg(label(first), label(second)));
        }
        Meaning named = meaningOfName(record.meaning.sensed ? label(first) : m_table.titles);
        named.isForce = false;
        if (!complete(record.meaning, named)) {
            record.warnings +=
                Text::tr("The name and the unit in \"%1\" disagree. Check the quantity.").arg(record.unit);
        }
        return record;
    }

    std::vector<Record> responses()
    {
        Indices firsts = with(ColumnRole::Real);
        Indices seconds = with(ColumnRole::Imaginary);
        if (firsts.empty() || firsts.size() != seconds.size()) {
            firsts = with(ColumnRole::Magnitude);
            seconds = with(ColumnRole::Phase);
        }
        if (firsts.empty() || firsts.size() != seconds.size()) {
            const Indices rest = ordinates();
            if (rest.size() != 2) {
                throw InputError(Text::tr("The table has %1 columns. A frequency response needs three, or labels such "
                                          "as Hz, real and imaginary.")
                                     .arg(m_table.columns));
            }
            const bool swapped = m_roles[rest[0]] == ColumnRole::Imaginary || m_roles[rest[0]] == ColumnRole::Phase;
            firsts = {rest[swapped ? 1 : 0]};
            seconds = {rest[swapped ? 0 : 1]};
        }
        std::vector<Record> records;
        for (std::size_t i = 0; i < firsts.size(); ++i) {
            records.push_back(responseOf(firsts[i], seconds[i]));
        }
        for (const std::size_t column : with(ColumnRole::Coherence)) {
            records.push_back(recordOf(column, RecordKind::Coherence));
        }
        return records;
    }

    const NumericRows& m_table;
    Interview& m_interview;
    std::vector<ColumnRole> m_roles;
    std::size_t m_abscissa = 0;
};

} // namespace

std::vector<Record> recordsOfTable(const NumericRows& table, Interview& interview)
{
    if (!table.damagedRow.isEmpty()) {
        interview.warn({Text::tr("\"%1\" is taken as a title, and not as the first row.").arg(table.damagedRow)});
    }
    return Columns(table, interview).records();
}

} // namespace stillcut
