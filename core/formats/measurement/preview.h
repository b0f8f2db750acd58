#pragma once

// The first rows of a measurement with what each column was taken for, and the answers that change that.

#include <QMap>
#include <QStringList>

#include <optional>
#include <vector>

namespace stillcut {

/// The user's answers about the files, keyed by the name of the command line's flag, such as {"quantity", "velocity"}.
using ImportAnswers = QMap<QString, QString>;

struct PreviewColumn {
    QString heading;
    QStringList cells;
    QString role;      ///< One of `roles`, or empty while it is open.
    QStringList roles; ///< The keys of the roles that the column can have.
    QString unit;      ///< The unit in force, or else the one that the file gives.
    QStringList units; ///< The usual units for its role. There are none if it has no unit to choose.
    /// The number of the record, from 1, if the file has records and the column shows one.
    std::optional<std::size_t> record;
};

struct Preview {
    QStringList titles; ///< The lines above the rows, each with its number.
    QStringList rows;   ///< The number of the line or point in each row.
    std::vector<PreviewColumn> columns;
    bool isTable = false;
};

/// The name of a role for the user.
[[nodiscard]] QString roleTitle(const QString& role);

/// The answers once the user has given a column another role. A column that alone had this role takes the former one.
[[nodiscard]] ImportAnswers withRole(ImportAnswers answers, const Preview& preview, std::size_t column,
                                     const QString& role);

/// The answers once the user has given a column another unit.
[[nodiscard]] ImportAnswers withUnit(ImportAnswers answers, const Preview& preview, std::size_t column,
                                     const QString& unit);

} // namespace stillcut
