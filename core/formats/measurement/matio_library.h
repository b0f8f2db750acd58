#pragma once

#include <matio.h>

namespace stillcut {

/// The functions of matio that the reader of MATLAB files uses.
struct MatioLibrary {
    decltype(&Mat_Open) open;
    decltype(&Mat_Close) close;
    decltype(&Mat_VarReadNext) readNext;
    decltype(&Mat_VarFree) release;
    decltype(&Mat_SizeOf) sizeOf;
    decltype(&Mat_LogInitFunc) setLog;
};

/// On Linux matio brings HDF5 and some thirty further libraries, which would slow every start by a quarter. It is
/// therefore loaded there on the first call. Throws InputError if that fails.
[[nodiscard]] const MatioLibrary& matioLibrary();

} // namespace stillcut
