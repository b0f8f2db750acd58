#pragma once

// These functions convert test cuts to and from rows of text, for the table in the window and for the clipboard.

#include "core/model/project.h"
#include "core/text/units.h"

namespace stillcut {

enum class TestCutColumn { Speed, Depth, Outcome, Frequency, Roughness, Note };
inline constexpr int testCutColumns = 6;

[[nodiscard]] QString columnTitle(TestCutColumn column, UnitSystem units);
[[nodiscard]] QString cellText(const TestCut& cut, TestCutColumn column, UnitSystem units);
/// Sets one value of a test cut from text. Throws InputError with the column's name if the text does not fit the
/// column.
void setCell(TestCut& cut, TestCutColumn column, const QString& text, UnitSystem units);

/// Whether any row of a table has two numbers and an outcome, such as "chatter".
[[nodiscard]] bool looksLikeTestCuts(const QString& text);

/// Reads test cuts from rows as a spreadsheet copies or saves them. The cells follow the order of TestCutColumn, and
/// the first three are required. A row of titles is skipped, but a unit in its title of the depth replaces `units`.
/// Throws InputError, which names the row.
[[nodiscard]] std::vector<TestCut> parseTestCuts(const QString& text, UnitSystem units);

} // namespace stillcut
