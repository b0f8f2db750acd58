#pragma once

#include "core/formats/measurement/column_roles.h"

namespace stillcut {

/// Makes records from the columns of a table, which have the given roles to begin with. It leaves in `roles` what each
/// column was taken for, also if it throws InputError because they cannot be identified.
[[nodiscard]] std::vector<Record> recordsOfTable(const MeasuredTable& table, ColumnRoles& roles, Interview& interview);

} // namespace stillcut
