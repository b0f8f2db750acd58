#pragma once

#include "ui/tabs/recommendation/charts/sheet.h"

#include <QPageSize>

namespace stillcut {

/// One upright page of vectors and text. The type shrinks if that is needed to leave room for the diagram.
/// Needs a QApplication, and its thread.
[[nodiscard]] QByteArray sheetPdf(const Sheet& sheet, QPageSize::PageSizeId size);

} // namespace stillcut
