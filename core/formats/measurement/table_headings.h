#pragma once

#include "core/formats/measurement/measured_table.h"
#include "core/formats/table/table_layout.h"

namespace stillcut {

/// The lines of words around the rows of a text table.
struct TableWords {
    std::vector<TextLine> above;
    std::vector<TextLine> beside; ///< The cells beside the first rows, parted by tabs.
    std::vector<TextLine> below;  ///< The lines between blocks of rows and after them.
};

/// Gives the columns their labels and units, and the table its titles.
void readHeadings(MeasuredTable& table, const TableWords& words, const TableLayout& layout);

} // namespace stillcut
