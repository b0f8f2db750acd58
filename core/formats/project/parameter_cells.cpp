#include "core/formats/project/parameter_cells.h"

#include "core/formats/table/cells.h"

#include <QRegularExpression>

namespace stillcut {
namespace {

/// Whether the sign in a number such as "1,496" parts thousands, or nothing if the cell can be read in both ways.
std::optional<bool> meansThousands(const NumberCell& number, const Parameter& parameter, UnitSystem units,
                                   std::optional<bool> byOtherCells)
{
    const auto isAllowed = [&](double value) {
        return parameter.range.scaled(parameter.fileUnit()).contains(value * unitOf(parameter.quantity, units).size);
    };
    const bool mayBeThousands = isAllowed(asThousands(number.value));
    if (!mayBeThousands || !isAllowed(number.value)) {
        return mayBeThousands;
    }
    // No spindle and no chatter is as slow as ten, and neither is given to three decimals.
    if (parameter.quantity == Quantity::SpindleSpeed || parameter.quantity == Quantity::Frequency) {
        return number.value < 10 || byOtherCells.value_or(true);
    }
    // A force of over a thousand newtons is as likely as one with three decimals.
    return parameter.quantity == Quantity::Force ? byOtherCells : byOtherCells.value_or(false);
}

} // namespace

double valueOfCell(const QString& cell, const Parameter& parameter, UnitSystem units, DecimalSigns column,
                   DecimalSigns table)
{
    const QByteArray text = cell.trimmed().toUtf8();
    const std::optional<NumberCell> number = readNumberCell(viewOf(text));
    if (!number || number->imaginary) {
        throw InputError(Text::tr("\"%1\" is not a number.").arg(oneLine(cell, 40)));
    }
    const auto& unit = unitOf(parameter.quantity, units);
    const QString suffix = lettersOfHeading(toText(number->suffix));
    if (!number->suffix.empty() && suffix != lettersOfHeading(unit.symbol) && suffix != lettersOfHeading(unit.key)) {
        throw InputError(Text::tr("\"%1\" is not a number in %2.").arg(oneLine(cell, 40), unit.symbol));
    }
    const std::optional<bool> isGrouped =
        number->mayBeGrouped
            ? meansThousands(*number, parameter, units, partsThousands(number->decimalSign, column, table))
            : false;
    if (!isGrouped) {
        throw InputError(Text::tr("\"%1\" can be read in two ways. Write it without a mark for thousands.").arg(cell));
    }
    return parameter.accept(*isGrouped ? asThousands(number->value) : number->value, units);
}

QString titleWithUnit(const Parameter& parameter, UnitSystem units)
{
    return Text::tr("%1 (%2)").arg(parameter.label(), unitOf(parameter.quantity, units).symbol);
}

QString lettersOfHeading(const QString& heading)
{
    static const QRegularExpression others(QStringLiteral(R"([\s_()\[\]#*,.:-])"));
    return heading.normalized(QString::NormalizationForm_KC).toLower().replace('/', "per").remove(others);
}

} // namespace stillcut
