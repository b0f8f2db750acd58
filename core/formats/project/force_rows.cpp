#include "core/formats/project/force_rows.h"

#include "core/formats/project/spreadsheet_cells.h"

#include <QRegularExpression>

namespace stillcut {
namespace {

struct ForceColumn {
    const Field<ForceReading>* field = nullptr; ///< This is null for a column without a heading of ours.
    UnitSystem units = UnitSystem::Metric;
    bool isIgnored = false;
};

QString lettersOf(const QString& heading)
{
    static const QRegularExpression others(QStringLiteral(R"([\s_()\[\]])"));
    return heading.toLower().replace('/', "per").remove(others);
}

/// A heading that names no quantity of ours, such as that of remarks, gives a column that is ignored.
ForceColumn forceColumnOf(const QString& heading)
{
    const QString letters = lettersOf(heading);
    QStringList meant;
    for (const Field<ForceReading>& field : fieldsOf<ForceReading>()) {
        for (const UnitSystem units : {UnitSystem::Metric, UnitSystem::Inch}) {
            const QString key = field.parameter.key + unitOf(field.parameter.quantity, units).key;
            if (letters == lettersOf(key) || letters == lettersOf(titleWithUnit(field.parameter, units))) {
                return {&field, units};
            }
            meant += letters.startsWith(lettersOf(field.parameter.key)) ? QStringList{key} : QStringList();
        }
    }
    if (!meant.isEmpty()) {
        throw InputError(Text::tr("\"%1\" is not one of: %2.").arg(oneLine(heading, 40), meant.join(", ")));
    }
    return {.isIgnored = !letters.isEmpty()};
}

std::vector<ForceColumn> forceColumnsOf(const QStringList& headings)
{
    std::vector<ForceColumn> columns;
    for (const QString& heading : headings) {
        const ForceColumn column = forceColumnOf(heading);
        if (column.field != nullptr && std::any_of(columns.begin(), columns.end(),
                                                   [&](ForceColumn other) { return other.field == column.field; })) {
            throw InputError(Text::tr("Two columns give the %1.").arg(column.field->parameter.label()));
        }
        columns.push_back(column);
    }
    const bool isTitle =
        std::none_of(columns.begin(), columns.end(), [](ForceColumn one) { return one.field != nullptr; });
    return isTitle ? std::vector<ForceColumn>() : columns;
}

double forceNumberOf(const QString& cell, const Parameter& parameter)
{
    // A force of over a thousand newtons is as likely as one with three decimals.
    static const QRegularExpression either(QStringLiteral("^[1-9][,.]\\d{3}$"));
    if (parameter.quantity == Quantity::Force && either.match(cell).hasMatch()) {
        throw InputError(Text::tr("\"%1\" can be read in two ways. Write it without a mark for thousands.").arg(cell));
    }
    return spreadsheetNumber(cell, parameter.quantity);
}

ForceReading readingOf(const QStringList& cells, const std::vector<ForceColumn>& columns)
{
    ForceReading reading;
    for (qsizetype i = 0; i < cells.size(); ++i) {
        const QString cell = cells[i].trimmed();
        if (cell.isEmpty()) {
            continue;
        }
        const ForceColumn column = i < std::ssize(columns) ? columns[static_cast<std::size_t>(i)] : ForceColumn();
        if (column.isIgnored) {
            continue;
        }
        if (column.field == nullptr) {
            throw InputError(Text::tr("Column %1 has no heading.").arg(i + 1));
        }
        const Parameter& parameter = column.field->parameter;
        try {
            column.field->set(reading, parameter.accept(forceNumberOf(cell, parameter), column.units));
        } catch (const InputError& error) {
            throw error.within(titleWithUnit(parameter, column.units));
        }
    }
    const bool hasPower = reading.rpm && reading.diameter && reading.power && reading.idlePower;
    if (reading.feed == 0 || reading.depth == 0 || (!reading.cuttingForce && !hasPower)) {
        throw InputError(
            Text::tr("Give the feed and the depth, and either the cutting force or all of speed, diameter, "
                     "power and idle power."));
    }
    if (!reading.cuttingForce && *reading.power <= *reading.idlePower) {
        throw InputError(Text::tr("The power must be above the idle power."));
    }
    return reading;
}

InputError tooManyReadings()
{
    return InputError(Text::tr("A table of forces can have at most %1 rows.").arg(mostForceReadings));
}

} // namespace

std::vector<ForceReading> readForceRows(const QList<QStringList>& rows, std::optional<UnitSystem> units)
{
    std::vector<ForceColumn> columns;
    std::vector<ForceReading> readings;
    bool hasWords = false;
    for (qsizetype row = 0; row < rows.size(); ++row) {
        const QString all = rows[row].join(QString()).trimmed();
        if (all.isEmpty()) {
            continue;
        }
        try {
            if (columns.empty() && !all.front().isDigit() && all.front() != '.') {
                // A title has its words in one cell.
                columns = rows[row].size() - rows[row].count(QString()) > 1 ? forceColumnsOf(rows[row]) : columns;
                hasWords = true;
                continue;
            }
            if (columns.empty() && (hasWords || !units)) {
                throw InputError(Text::tr("The numbers need a row of headings above them, such as %1.")
                                     .arg("feed_mm_per_rev, depth_mm, cutting_force_n"));
            }
            if (columns.empty()) {
                for (const Field<ForceReading>& field : fieldsOf<ForceReading>()) {
                    columns.push_back({&field, *units});
                }
            }
            readings.push_back(readingOf(rows[row], columns));
        } catch (const InputError& error) {
            throw error.within(Text::tr("Row %1").arg(row + 1));
        }
        if (std::ssize(readings) > mostForceReadings) {
            throw tooManyReadings();
        }
    }
    return readings;
}

bool looksLikeForces(const QString& text)
{
    const QList<QStringList> rows = spreadsheetRows(text);
    const auto heads = [](const QStringList& row, const Field<ForceReading>& field) {
        return std::any_of(row.begin(), row.end(), [&](const QString& cell) {
            return lettersOf(cell).startsWith(field.parameter.key) ||
                   lettersOf(cell).startsWith(lettersOf(field.parameter.label()));
        });
    };
    return std::any_of(rows.begin(), rows.end(), [&](const QStringList& row) {
        return heads(row, fieldsOf<ForceReading>()[0]) && heads(row, fieldsOf<ForceReading>()[1]);
    });
}

std::vector<ForceReading> parseForceRows(const QString& text, std::optional<UnitSystem> units)
{
    if (text.size() > 500 * mostForceReadings) {
        throw tooManyReadings();
    }
    return readForceRows(spreadsheetRows(text), units);
}

} // namespace stillcut
