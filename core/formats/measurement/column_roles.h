#pragma once

#include "core/formats/measurement/interview.h"
#include "core/formats/measurement/measured_table.h"
#include "core/formats/measurement/vocabulary.h"

namespace stillcut {

using ColumnRoles = std::vector<ColumnRole>;

/// The words by which the answer to "columns" names the roles, in their order. Later roles have none.
[[nodiscard]] QStringList roleKeys();

/// Removes the columns of clock times that are not the table's abscissa, such as the time at which a row was saved.
void dropSpareClocks(MeasuredTable& table);

/// Reads the answer to "columns", which has a role for each column of each table, or for each that holds no clock
/// times. Stops the interview if it does not.
[[nodiscard]] ColumnRoles rolesInAnswer(const std::vector<bool>& areClocks, Interview& interview);

/// The roles that the labels and the units of the columns show.
[[nodiscard]] ColumnRoles rolesByLabels(const MeasuredTable& table);

/// Settles whether the table holds a tap test, and marks its abscissa in `roles` if no label has.
[[nodiscard]] bool askWhetherTap(const MeasuredTable& table, ColumnRoles& roles, Interview& interview);

/// Whether the first values are whole numbers that rise by one.
[[nodiscard]] bool countsRows(const std::vector<double>& values);

} // namespace stillcut
