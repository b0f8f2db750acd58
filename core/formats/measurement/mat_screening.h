#pragma once

// matio trusts the sizes that a file declares, so each file is checked before the library sees it.

#include <QByteArray>

#include <string_view>

namespace stillcut {

/// Returns the file with nothing compressed, and without the variables that hold more than numbers, text, structures
/// and cells. Every array in it has the data that it declares. Throws InputError if the file is damaged, is in the
/// HDF5 format, or expands beyond the limit.
[[nodiscard]] QByteArray screenedMatlabFile(std::string_view bytes);

} // namespace stillcut
