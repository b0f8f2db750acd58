#pragma once

// These functions find what the labels and titles of a measurement file say about units.

#include "core/formats/measurement/unit_grammar.h"

#include <vector>

namespace stillcut {

/// What a statement says that its unit belongs to.
enum class Subject { Any, Axis, Motion, Force };

/// A piece of a file that gives a unit.
struct UnitStatement {
    QString text;
    QString place;
    std::optional<FileUnit> unit; ///< There is none if the text is not understood.
    Subject subject = Subject::Any;
};
using UnitStatements = std::vector<UnitStatement>;

[[nodiscard]] bool hasUnitOfKind(const UnitStatements& statements, UnitKind kind);

/// Whether any of the statements gives a level in decibels.
[[nodiscard]] bool hasLevelUnit(const UnitStatements& statements);

/// The statement of a field that holds a unit and nothing else. There is none if it is blank or says "none".
[[nodiscard]] UnitStatements unitsInField(const QString& field, const QString& place, Subject subject = Subject::Any);

/// A column's label, divided into its name and its units.
struct ColumnLabel {
    QString name;
    UnitStatements units;
};

/// Reads a label such as "Re [(m/s²)/N]", "accel_g_1" or "Kraft in daN". Text that stands where a unit would, and is
/// none that the grammar knows, gives a statement that is not understood.
[[nodiscard]] ColumnLabel readLabel(const QString& label, const QString& place);

/// The units that a line of free text gives to the data, as in "Accelerance in g/N". A unit that belongs to a number,
/// as in "bandwidth 2 kHz", says nothing of the data.
[[nodiscard]] UnitStatements unitsInTitle(const QString& title, const QString& place);

/// What words such as "X axis" or "Reference" refer to.
[[nodiscard]] Subject subjectOf(const QString& words);

} // namespace stillcut
