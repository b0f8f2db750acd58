#include "core/formats/project/force_rows.h"

#include "core/formats/project/parameter_cells.h"
#include "core/formats/table/grid_reader.h"

namespace stillcut {
namespace {

struct ForceColumn {
    const Field<ForceReading>* field = nullptr; ///< This is null for a column without a heading of ours.
    UnitSystem units = UnitSystem::Metric;
    bool isIgnored = false;
};
using ForceColumns = std::vector<ForceColumn>;

/// A heading that names no quantity of ours, such as that of remarks, gives a column that is ignored.
ForceColumn forceColumnOf(const QString& heading)
{
    const QString letters = lettersOfHeading(heading);
    QStringList meant;
    for (const Field<ForceReading>& field : fieldsOf<ForceReading>()) {
        for (const UnitSystem units : {UnitSystem::Metric, UnitSystem::Inch}) {
            const QString key = field.parameter.key + unitOf(field.parameter.quantity, units).key;
            if (letters == lettersOfHeading(key) ||
                letters == lettersOfHeading(titleWithUnit(field.parameter, units))) {
                return {&field, units};
            }
            meant += letters.startsWith(lettersOfHeading(field.parameter.key)) ? QStringList{key} : QStringList();
        }
    }
    if (!meant.isEmpty()) {
        meant.removeDuplicates();
        throw InputError(Text::tr("\"%1\" is not one of: %2.").arg(oneLine(heading, 40), meant.join(", ")));
    }
    return {.isIgnored = !heading.isEmpty()};
}

ForceColumns forceColumnsOf(const QStringList& headings)
{
    ForceColumns columns;
    for (const QString& heading : headings) {
        const ForceColumn column = forceColumnOf(heading);
        if (column.field != nullptr &&
            std::ranges::any_of(columns, [&](ForceColumn other) { return other.field == column.field; })) {
            throw InputError(Text::tr("Two columns give the %1.").arg(column.field->parameter.label()));
        }
        columns.push_back(column);
    }
    // Programs write the numbers of the rows before the first heading.
    columns.front().isIgnored = columns.front().field == nullptr;
    return columns;
}

bool headsForces(const GridRow& row)
{
    const auto heads = [&](const Field<ForceReading>& field) {
        return std::ranges::any_of(row.cells, [&](const QString& cell) {
            const QString letters = lettersOfHeading(cell);
            return letters.startsWith(field.parameter.key) ||
                   letters.startsWith(lettersOfHeading(field.parameter.label()));
        });
    };
    return row.numbers() == 0 && heads(fieldsOf<ForceReading>()[0]) && heads(fieldsOf<ForceReading>()[1]);
}

void checkComplete(const ForceReading& reading)
{
    const bool hasPower = reading.rpm && reading.diameter && reading.power && reading.idlePower;
    if (reading.feed == 0 || reading.depth == 0 || (!reading.cuttingForce && !hasPower)) {
        throw InputError(
            Text::tr("Give the feed and the depth, and either the cutting force or all of speed, diameter, "
                     "power and idle power."));
    }
    if (!reading.cuttingForce && *reading.power <= *reading.idlePower) {
        throw InputError(Text::tr("The power must be above the idle power."));
    }
}

/// Reads the rows of a table from top to bottom. Each row of headings holds for the rows below it.
class ForceRowReader {
public:
    ForceRowReader(const CellGrid& grid, std::optional<UnitSystem> units)
        : m_grid(grid), m_signs(grid), m_units(units), m_hasHeadings(looksLikeForces(grid))
    {
    }

    /// Returns the reading in the row with this index, if it holds one.
    std::optional<ForceReading> read(std::size_t index)
    {
        const GridRow& row = m_grid.rows[index];
        if (headsForces(row)) {
            // A title may name the feed and the depth too.
            const bool isTitle = index + 1 < m_grid.rows.size() && headsForces(m_grid.rows[index + 1]);
            m_columns = isTitle ? m_columns : forceColumnsOf(m_grid.headingsAt(index));
            return std::nullopt;
        }
        if (row.isRemark() || (m_hasHeadings && m_columns.empty() && (!row.startsWithNumber() || row.numbers() < 3))) {
            m_units.reset();
            return std::nullopt;
        }
        if (m_columns.empty()) {
            assumeColumns();
        }
        return readingOf(row.cells);
    }

private:
    void assumeColumns()
    {
        if (!m_units) {
            throw InputError(Text::tr("The numbers need a row of headings above them, such as %1.")
                                 .arg("feed_mm_per_rev, depth_mm, cutting_force_n"));
        }
        for (const Field<ForceReading>& field : fieldsOf<ForceReading>()) {
            m_columns.push_back({&field, *m_units});
        }
    }

    [[nodiscard]] ForceReading readingOf(const QStringList& cells) const
    {
        const auto isIgnored = [](ForceColumn column) { return column.isIgnored; };
        const bool endsInWords = std::ranges::find_if(m_columns, isIgnored) == m_columns.end() - 1;
        if (m_hasHeadings) {
            m_grid.checkWidth(cells, std::ssize(m_columns), endsInWords);
        }
        ForceReading reading;
        for (qsizetype i = 0; i < cells.size(); ++i) {
            // Remarks in the last column may hold the separator, where blanks part the cells.
            const ForceColumn column = i < std::ssize(m_columns)
                                           ? m_columns[static_cast<std::size_t>(i)]
                                           : ForceColumn{.isIgnored = endsInWords && m_grid.isPartedByBlanks};
            if (column.isIgnored || holdsNoValue(cells[i])) {
                continue;
            }
            if (column.field == nullptr) {
                throw InputError(Text::tr("Column %1 has no heading.").arg(i + 1));
            }
            const Parameter& parameter = column.field->parameter;
            try {
                column.field->set(
                    reading, valueOfCell(cells[i], parameter, column.units, m_signs.ofColumn(i), m_signs.ofTable()));
            } catch (const InputError& error) {
                throw error.within(titleWithUnit(parameter, column.units));
            }
        }
        checkComplete(reading);
        return reading;
    }

    const CellGrid& m_grid;
    GridSigns m_signs;
    /// The units of rows without headings. Words above such rows may be headings that were not understood, and so
    /// leave none.
    std::optional<UnitSystem> m_units;
    bool m_hasHeadings;
    ForceColumns m_columns;
};

} // namespace

std::vector<ForceReading> readForceRows(const CellGrid& grid, std::optional<UnitSystem> units)
{
    ForceRowReader reader(grid, units);
    std::vector<ForceReading> readings;
    for (std::size_t i = 0; i < grid.rows.size() && !grid.isCut && std::ssize(readings) <= mostForceReadings; ++i) {
        try {
            if (const std::optional<ForceReading> reading = reader.read(i)) {
                readings.push_back(*reading);
            }
        } catch (const InputError& error) {
            throw grid.inRow(error, grid.rows[i]);
        }
    }
    if (grid.isCut || std::ssize(readings) > mostForceReadings) {
        throw InputError(Text::tr("A table of forces can have at most %1 rows.").arg(mostForceReadings));
    }
    return readings;
}

bool looksLikeForces(const CellGrid& grid)
{
    return std::ranges::any_of(grid.rows, headsForces);
}

std::vector<ForceReading> parseForceRows(const QByteArray& bytes, std::optional<UnitSystem> units)
{
    return readForceRows(gridOfKind(bytes, looksLikeForces), units);
}

} // namespace stillcut
