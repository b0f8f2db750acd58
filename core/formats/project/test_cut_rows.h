#pragma once

// Test cuts as rows of text, for the table in the window and for the clipboard.

#include "core/model/project.h"
#include "core/text/units.h"

namespace stillcut {

enum class TestCutColumn { Speed, Depth, Outcome, Frequency, Roughness, Note };
inline constexpr int testCutColumns = 6;

[[nodiscard]] QString columnTitle(TestCutColumn column, UnitSystem units);
[[nodiscard]] QString cellText(const TestCut& cut, TestCutColumn column, UnitSystem units);
/// Throws InputError with the column's name if the text does not fit it.
void setCell(TestCut& cut, TestCutColumn column, const QString& text, UnitSystem units);

/// Rows as a spreadsheet copies or saves them, in the order of the columns, of which the first three are required.
/// A row of titles is skipped. Throws InputError with the row.
[[nodiscard]] std::vector<TestCut> parseTestCuts(const QString& text, UnitSystem units);

} // namespace stillcut
