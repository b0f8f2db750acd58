#pragma once

#include "core/formats/measurement/measured_table.h"

namespace stillcut {

/// Makes a table from each group of variables of one length in a MAT-file, also from within structures and cells. The
/// names of the variables are its labels. Texts and single numbers, such as `unit` or `fs`, are its titles.
/// Throws InputError if the file is damaged or too large.
[[nodiscard]] std::vector<MeasuredTable> parseMatlabFile(std::string_view bytes);

} // namespace stillcut
