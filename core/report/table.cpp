#include "core/report/table.h"

#include <cmath>

namespace stillcut {

QByteArray formatCsv(const Table& table, UnitSystem units)
{
    QByteArrayList names;
    std::vector<double> sizes;
    for (const Table::Column& column : table.columns) {
        const Unit unit = unitOf(column.quantity, units);
        names.append((column.name + unit.key).toUtf8());
        sizes.push_back(unit.size);
    }
    QByteArray csv = names.join(',') + '\n';
    for (const Table::Row& row : table.rows) {
        for (std::size_t i = 0; i < sizes.size(); ++i) {
            if (i < row.size() && row[i] && std::isfinite(*row[i])) {
                csv += QByteArray::number(*row[i] / sizes[i] + 0.0, 'g', 10);
            }
            csv += i + 1 < sizes.size() ? ',' : '\n';
        }
    }
    return csv;
}

} // namespace stillcut
