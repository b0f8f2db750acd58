#include "core/formats/measurement/record_set.h"

#include "core/formats/measurement/table_records.h"

namespace stillcut {
namespace {

const MeasuredTable& askPart(const std::vector<MeasuredTable>& tables, Interview& interview)
{
    if (tables.size() == 1 && !interview.answered("part")) {
        return tables.front();
    }
    ImportQuestion question{"part", Text::tr("Table"), {}, {}, {}};
    for (const MeasuredTable& table : tables) {
        question.keys += QString::number(question.keys.size() + 1);
        question.titles += question.keys.last() + ": " + table.name;
    }
    // A few rows beside a long table are settings or notes.
    const auto isLong = [](const MeasuredTable& table) { return table.rows() >= 32; };
    if (std::ranges::count_if(tables, isLong) == 1) {
        question.answer = question.keys[std::ranges::find_if(tables, isLong) - tables.begin()];
    }
    const qsizetype chosen = interview.choose(
        question, Text::tr("The file holds several tables (%1).").arg(oneLine(listOf(question.titles), 300)));
    interview.assume(Text::tr("Table %1 is used.").arg(question.titles[chosen]));
    return tables[static_cast<std::size_t>(chosen)];
}

} // namespace

void RecordSet::gather(const MeasurementFiles& files, Interview& interview)
{
    std::vector<bool> areClocks;
    for (const auto& file : files) {
        if (!file->tables.empty()) {
            const MeasuredTable& table = askPart(file->tables, interview);
            sources.push_back({&table, rolesByLabels(table), {}});
            for (const TableColumn& column : table.columns) {
                areClocks.push_back(column.clockStart.has_value());
            }
        }
    }
    const ColumnRoles given = sources.empty() ? ColumnRoles() : rolesInAnswer(areClocks, interview);
    auto next = given.begin();
    for (Source& source : sources) {
        if (!given.empty()) {
            std::copy_n(next, source.roles.size(), source.roles.begin());
            next += std::ssize(source.roles);
        }
    }
    auto source = sources.begin();
    for (const auto& file : files) {
        if (!file->tables.empty()) {
            source->records = recordsOfTable(*source->table, source->roles, interview);
        }
        for (const Record& record : file->tables.empty() ? file->records : (source++)->records) {
            records.push_back(&record);
        }
    }
}

} // namespace stillcut
