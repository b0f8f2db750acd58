#pragma once

#include "core/text/files.h"

#include <functional>
#include <string_view>

namespace stillcut {

/// Whether the bytes start like a spreadsheet, in the present format or in one that is refused by name.
[[nodiscard]] bool isWorkbook(std::string_view bytes);

using SheetVisitor = std::function<void(const QString& name, const QByteArray& text)>;

/// Gives `visit` each sheet of an Office Open XML workbook as a text table with tabs, in which each row is on the line
/// of its number. A formula counts by its last result. A sheet's text ends soon after `enough` bytes. Throws
/// InputError.
void visitSheets(const QByteArray& bytes, const SheetVisitor& visit, qint64 enough = largestFile);

} // namespace stillcut
