#pragma once

#include "core/formats/measurement/column_roles.h"
#include "core/formats/measurement/measurement_file.h"

#include <list>

namespace stillcut {

/// The records of one or two files, with the tables that they were made from.
struct RecordSet {
    /// One table, with what its columns were taken for so far.
    struct Source {
        const MeasuredTable* table = nullptr;
        ColumnRoles roles;
        std::vector<Record> records;
    };

    std::list<Source> sources;
    std::vector<const Record*> records; ///< These are in file order, as "inspect" lists them.

    /// Chooses a table from each file that has several, and makes records from it. If this throws InputError, what
    /// has been settled stays in the set.
    void gather(const MeasurementFiles& files, Interview& interview);
};

} // namespace stillcut
