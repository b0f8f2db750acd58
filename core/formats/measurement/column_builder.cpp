#include "core/formats/measurement/column_builder.h"

#include "core/formats/table/cells.h"

#include <algorithm>

namespace stillcut {

void ColumnBuilder::append(const std::optional<NumberCell>& number, int line)
{
    const std::size_t row = m_column.values.size();
    const double factor = number && !number->suffix.empty() ? factorOf(number->suffix, line) : 1;
    m_column.values.push_back(number ? factor * number->value : std::numeric_limits<double>::quiet_NaN());
    if (number && number->imaginary.value_or(0) != 0) {
        m_column.imaginary.resize(row);
        m_column.imaginary.push_back(factor * number->imaginary.value_or(0));
    }
    if (number) {
        m_signs.add(*number);
        if (number->mayBeGrouped && !m_signs.has(number->decimalSign)) {
            (number->decimalSign == '.' ? m_openPoints : m_openCommas).push_back(row);
        }
    }
}

void ColumnBuilder::append(std::optional<ClockTime> time)
{
    if (time) {
        m_nanoseconds += m_column.clockStart ? static_cast<double>(clockStep(m_lastTime, *time).count()) : 0;
        m_column.clockStart = m_column.clockStart.value_or(*time);
        m_lastTime = *time;
    }
    m_column.values.push_back(time ? m_nanoseconds / 1e9 : std::numeric_limits<double>::quiet_NaN());
}

double ColumnBuilder::factorOf(std::string_view suffix, int line)
{
    constexpr std::size_t mostSpellings = 32;
    if (const auto known = m_factors.find(suffix); known != m_factors.end()) {
        return known->second;
    }
    const UnitStatements stated = unitsInField(toText(suffix), placeOfCell(line, m_cell));
    std::optional<double> factor = 1;
    if (m_column.units.empty()) {
        m_column.units = stated;
    } else if (!stated.empty()) {
        const std::optional<FileUnit>& first = m_column.units.front().unit;
        factor = first && stated.front().unit ? conversionFactor(*stated.front().unit, *first) : std::nullopt;
    }
    if (!factor || m_factors.size() == mostSpellings) {
        throw InputError(Text::tr("The unit \"%1\" does not go with those above it.").arg(oneLine(toText(suffix))))
            .within(placeOfCell(line, m_cell));
    }
    m_factors.emplace(suffix, *factor);
    return *factor;
}

TableColumn ColumnBuilder::finish(DecimalSigns table)
{
    for (const char sign : {'.', ','}) {
        const std::vector<std::size_t>& openRows = sign == '.' ? m_openPoints : m_openCommas;
        if (openRows.empty() || m_signs.has(sign)) {
            continue;
        }
        std::vector<double> values = m_column.values;
        for (const std::size_t row : openRows) {
            values[row] = asThousands(values[row]);
        }
        // An abscissa that goes from 996 to 1,000 shows the meaning of the sign by itself.
        const bool mendsOrder =
            !m_signs.hasAny() && std::ranges::is_sorted(values) && !std::ranges::is_sorted(m_column.values);
        if (mendsOrder || partsThousands(sign, m_signs, table).value_or(false)) {
            m_column.values = std::move(values);
        }
    }
    if (!m_column.imaginary.empty()) {
        m_column.imaginary.resize(m_column.values.size());
    }
    return std::move(m_column);
}

QString placeOfCell(int line, std::size_t cell)
{
    return Text::tr("line %1, column %2").arg(line).arg(cell + 1);
}

} // namespace stillcut
