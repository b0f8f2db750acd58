#include "core/formats/measurement/table_records.h"

#include "core/formats/measurement/column_pairs.h"
#include "core/formats/measurement/missing_points.h"
#include "core/formats/measurement/scaling.h"

#include <algorithm>

namespace stillcut {
namespace {

/// The abscissa of a column: the nearest on its left, or else the first on its right, or else a count of rows.
std::optional<std::size_t> axisOfColumn(const ColumnRoles& roles, std::size_t column, bool isTime)
{
    for (const ColumnRole wanted : {isTime ? ColumnRole::Time : ColumnRole::Frequency, ColumnRole::Index}) {
        std::optional<std::size_t> axis;
        for (std::size_t i = 0; i < roles.size(); ++i) {
            axis = roles[i] == wanted && (!axis || i < column) ? i : axis;
        }
        if (axis) {
            return axis;
        }
    }
    return std::nullopt;
}

void describeAxis(Record& record, const MeasuredTable& table, std::size_t axis, bool isIndex)
{
    const TableColumn& column = table.columns[axis];
    const bool isTime = record.kind == RecordKind::Time;
    record.x = column.values;
    if (isTime && column.clockStart) {
        record.clockStart = column.clockStart;
        record.axis = {SignalUnit(), "s", {}};
        record.xUnit = "s";
        return;
    }
    record.axis = isIndex ? StatedUnit() : unitOfAxis(isTime, column.units, table.units);
    const bool counts = isIndex || (!record.axis.unit && mentions(column.label, "samples?|points?|index|lines?|bins?"));
    record.isCounted = isTime && (counts || (record.axis.isSilent() && countsRows(column.values)));
    if (counts && !isTime) {
        record.axis.doubt = Text::tr("Column %1 counts lines, and no column gives their frequencies.").arg(axis + 1);
    } else if (!isTime && mentions(column.name, "omega|ω|w|angular|circular|kreisfrequenz") &&
               (record.axis.isSilent() || mentions(record.axis.text, "^1/s|^s\\^?-1"))) {
        record.axis = {.doubt = Text::tr("\"%1\" may be in hertz or in radians per second.").arg(column.label)};
    }
    record.xUnit = axisUnitKey(record.axis, isTime);
}

/// A record with its name and its abscissae, but no values yet.
Record emptyRecord(const MeasuredTable& table, const ColumnRoles& roles, std::size_t column, RecordKind kind)
{
    const QString& label = table.columns[column].label;
    Record record{.kind = kind,
                  .name = label.isEmpty() ? Text::tr("column %1").arg(column + 1) : label,
                  .unit = label,
                  .lines = table.lines,
                  .columns = {column},
                  .rates = table.rates,
                  .warnings = table.warnings};
    if (const std::optional<std::size_t> axis = axisOfColumn(roles, column, kind == RecordKind::Time)) {
        describeAxis(record, table, *axis, roles[*axis] == ColumnRole::Index);
        return record;
    }
    const double step = table.isSound ? 1 / table.rates.front().hertz : 1;
    for (std::size_t row = 0; row < table.rows(); ++row) {
        record.x.push_back(step * static_cast<double>(row));
    }
    record.isCounted = true;
    record.xUnit = table.isSound ? "s" : "";
    return record;
}

Record recordOfColumn(const MeasuredTable& table, const ColumnRoles& roles, std::size_t column, RecordKind kind)
{
    Record record = emptyRecord(table, roles, column, kind);
    record.y.assign(table.columns[column].values.begin(), table.columns[column].values.end());
    return record;
}

std::vector<Record> channelsOfTable(const MeasuredTable& table, const ColumnRoles& roles, bool byUser)
{
    std::vector<Record> records;
    for (std::size_t i = 0; i < roles.size(); ++i) {
        using enum ColumnRole;
        if (roles[i] == Ignored || roles[i] == Time || roles[i] == Index || roles[i] == Coherence) {
            continue;
        }
        Record record = recordOfColumn(table, roles, i, RecordKind::Time);
        record.meaning = meaningOfChannel(table.columns[i].name, table.columns[i].units, table.units);
        if (byUser) {
            record.meaning.isForce = roles[i] == Force;
            record.meaning.isMotion = roles[i] == Response;
        }
        records.push_back(std::move(record));
    }
    return records;
}

Record responseOfPair(const MeasuredTable& table, const ColumnRoles& roles, const ColumnPair& pair)
{
    Record record = emptyRecord(table, roles, pair.first, RecordKind::Frf);
    record.hasPhase = true;
    record.columns.push_back(pair.second);
    for (std::size_t row = 0; row < table.rows(); ++row) {
        record.y.push_back(pair.valueAt(table, row));
    }
    const TableColumn& first = table.columns[pair.first];
    UnitStatements own = first.units;
    for (const UnitStatement& statement : table.columns[pair.second].units) {
        if (pair.form == PairForm::RealImaginary || (statement.unit && statement.unit->kind == UnitKind::Response)) {
            own.push_back(statement);
        }
    }
    record.meaning = meaningOfResponse(own, table.units);
    addNamedQuantity(record.meaning, sensedByName(first.name), first.name);
    // A title may name the sensor of a curve that was converted since, so only the name of a response can contradict.
    const QString title =
        compiledPattern("(?i)accelerance|inertance|mobility|receptance|compliance").match(table.titles).captured();
    if (const std::optional<Sensed> named = sensedByName(table.titles);
        named && (!record.meaning.sensed || !title.isEmpty())) {
        addNamedQuantity(record.meaning, named, title);
    }
    return record;
}

/// Appends the record, or one for each block if its frequencies start again from the first.
void appendBlocks(std::vector<Record>& records, Record record)
{
    std::vector<std::ptrdiff_t> starts{0};
    for (std::ptrdiff_t i = 2; i + 1 < std::ssize(record.x); ++i) {
        if (record.x[i] == record.x[0] && record.x[i - 1] != record.x[0] && record.x[i + 1] == record.x[1]) {
            starts.push_back(i);
        }
    }
    checkFileSize(records.size() + starts.size(), 0);
    starts.push_back(std::ssize(record.x));
    const auto x = std::exchange(record.x, {});
    const auto y = std::exchange(record.y, {});
    const auto lines = std::exchange(record.lines, {});
    for (std::size_t i = 0; i + 1 < starts.size(); ++i) {
        Record& block = records.emplace_back(record);
        block.x.assign(x.begin() + starts[i], x.begin() + starts[i + 1]);
        block.y.assign(y.begin() + starts[i], y.begin() + starts[i + 1]);
        if (!lines.empty()) {
            block.lines.assign(lines.begin() + starts[i], lines.begin() + starts[i + 1]);
        }
        if (starts.size() > 2) {
            block.name = Text::tr("%1, block %2").arg(record.name).arg(i + 1);
            block.block = i;
        }
    }
}

} // namespace

std::vector<Record> recordsOfTable(const MeasuredTable& table, ColumnRoles& roles, Interview& interview)
{
    std::vector<Record> records;
    if (askWhetherTap(table, roles, interview)) {
        records = channelsOfTable(table, roles, interview.answered("columns"));
    } else {
        if (!axisOfColumn(roles, 0, false)) {
            interview.stop("columns", Text::tr("No column holds the frequency."));
        }
        for (const ColumnPair& pair : askColumnPairs(table, roles, interview)) {
            appendBlocks(records, responseOfPair(table, roles, pair));
        }
        for (std::size_t i = 0; i < roles.size(); ++i) {
            if (roles[i] == ColumnRole::Coherence) {
                appendBlocks(records, recordOfColumn(table, roles, i, RecordKind::Coherence));
            }
        }
    }
    std::ranges::for_each(records, mendMissingPoints);
    return records;
}

} // namespace stillcut
