#pragma once

#include "core/formats/measurement/table_records.h"
#include "core/formats/table/cells.h"

#include <cstdint>
#include <cstdlib>

namespace stillcut::testing {

/// The records of the tables, as far as they need no answer.
inline std::vector<Record> recordsOf(const std::vector<MeasuredTable>& tables)
{
    std::vector<Record> records;
    for (const MeasuredTable& table : tables) {
        Import result;
        Interview interview({}, result);
        ColumnRoles roles = rolesByLabels(table);
        const std::vector<Record> own = recordsOfTable(table, roles, interview);
        records.insert(records.end(), own.begin(), own.end());
    }
    return records;
}

/// A parser either refuses its input with an InputError, or returns records that have points or a problem.
template <class Parser>
int fuzz(const std::uint8_t* data, std::size_t size, const Parser& parse)
{
    try {
        for (const Record& record : parse(std::string_view(reinterpret_cast<const char*>(data), size))) {
            if ((record.x.empty() && record.problem.isEmpty()) || record.x.size() != record.y.size()) {
                std::abort();
            }
        }
    } catch (const InputError& error) {
        if (error.message().isEmpty()) {
            std::abort();
        }
    }
    return 0;
}

} // namespace stillcut::testing
