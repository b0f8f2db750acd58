#include "core/formats/measurement/xlsx_reader.h"

#include "core/formats/measurement/text_table.h"
#include "core/formats/table/cells.h"
#include "core/formats/table/workbook.h"

namespace stillcut {

std::vector<MeasuredTable> parseWorkbook(const QByteArray& bytes)
{
    std::vector<MeasuredTable> found;
    QStringList faults;
    std::size_t values = 0;
    visitSheets(bytes, [&](const QString& name, const QByteArray& text) {
        try {
            if (auto table = parseTextTable(viewOf(text))) {
                table->name = name;
                values += table->rows() * table->columns.size();
                found.push_back(std::move(*table));
            }
        } catch (const InputError& error) {
            faults += error.within(name).message();
        }
        checkFileSize(1, values);
    });
    // A sheet with a damaged row may be one of notes, so it is only a warning as long as another holds a table.
    if (found.empty() && !faults.isEmpty()) {
        throw InputError(faults.front());
    }
    for (MeasuredTable& table : found) {
        table.warnings += faults;
    }
    return found;
}

} // namespace stillcut
