#pragma once

#include "core/formats/measurement/measured_table.h"

namespace stillcut {

/// A line that announces units, such as "X unit: Hz" or "Vertical Units,V,V".
struct UnitLine {
    QString key;
    QStringList values;
};

/// Divides a line, whose cells are parted by tabs, into its key and its values if the key announces units.
[[nodiscard]] std::optional<UnitLine> unitLineOf(const QString& line);

/// Adds to the table what a line that belongs to no column says: its words, its units and its sampling rate. The
/// cells of the line are parted by tabs.
void readTitle(MeasuredTable& table, const QString& line, const QString& place);

/// The sampling rate in a text such as "fs = 10.24 kHz", "Sample rate (Hz),10240" or "Increment 9.77e-5".
[[nodiscard]] std::optional<double> rateInTitle(const QString& line);

} // namespace stillcut
