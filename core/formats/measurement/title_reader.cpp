#include "core/formats/measurement/title_reader.h"

#include "core/formats/measurement/unit_symbols.h"
#include "core/formats/measurement/vocabulary.h"
#include "core/formats/table/cells.h"

namespace stillcut {
namespace {

constexpr qsizetype longestTitles = 4000;
/// No tap test is sampled more slowly or more quickly, so another number in a title is something else.
constexpr Interval usualRates{100, 1e10};

/// The size of a unit of rate in hertz, or of a unit of time in seconds. No unit stands for one of those.
std::optional<double> sizeOfRateUnit(QString text, bool isInterval)
{
    text.replace(compiledPattern("(?i)(?:samples?|sa|s)/s(?:ec)?$|sps$"), "Hz");
    if (text.isEmpty()) {
        return 1;
    }
    const std::optional<FileUnit> unit = parseUnit(text.size() == 1 && !isInterval ? text + "Hz" : text);
    return unit && unit->kind == (isInterval ? UnitKind::Time : UnitKind::Frequency) ? std::optional(unit->size)
                                                                                     : std::nullopt;
}

/// Whether the line says that the values are to be multiplied or divided by something, which leaves open which.
bool givesFactor(const QString& line)
{
    const auto match =
        compiledPattern(R"((?i)^\W*(?:y[ _-]*)?(?:scal(?:e|ing)[ _]*factor|multiplier|factor)[\s:=]+([\d.,eE+-]+)\s*$)")
            .match(line);
    return match.hasMatch() && toNumber(match.captured(1).toStdString()).value_or(1) != 1;
}

} // namespace

std::optional<UnitLine> unitLineOf(const QString& line)
{
    const auto match = compiledPattern(R"((?i)^[\s#%]*([^\t:=]{0,40}?(?:units?|einheit(?:en)?|(?<![\t\w])EU))"
                                       R"((?:[ _]*label|[ _]*\(?[xy]\)?|[ _]+(?:of[ _]+)?)"
                                       R"((?:response|reference|force|frequency|time))?) *[\t:=](.*)$)")
                           .match(line + '\t');
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    QStringList values = match.captured(2).split(compiledPattern(R"([\t;]|,(?!\d))"));
    for (QString& value : values) {
        value = value.trimmed();
    }
    values.removeAll("");
    return UnitLine{match.captured(1), values};
}

std::optional<double> rateInTitle(const QString& line)
{
    static const QString pattern = R"((?i)(?<!\p{L})(?:sampl(?:e|ing)[ _]*(?:rate|freq\p{L}*)|sampled at|)"
                                   R"(scan[ _]*rate|abtast(?:rate|frequenz)|fs|sr|^rate|)"
                                   R"((?<interval>sampl(?:e|ing)[ _]*(?:interval|period|time)|)"
                                   R"(time[ _]*(?:step|increment)|delta[ _]*[xt]|dt|x?increment|tinc)))"
                                   R"((?:[ _]*\((?<head>[^()]*)\)|(?:_| in )(?<key>\p{L}+))?[\s:=,;]+)"
                                   R"((?<number>\d+(?:[.,]\d+)?(?:e[+-]?\d+)?) ?(?<tail>[\p{L}/]*))";
    // A comma that parts thousands may have been taken for the end of a cell.
    const QString text =
        plainSpelling(line.left(400)).replace(compiledPattern(R"(\b(\d{1,3})\t(\d{3} ?Hz))"), "\\1\\2");
    const auto match = compiledPattern(pattern).match(text);
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    const bool isInterval = !match.captured("interval").isEmpty();
    const QString head = match.captured("head") + match.captured("key");
    const std::optional<double> size = sizeOfRateUnit(head.isEmpty() ? match.captured("tail") : head, isInterval);
    const double value = toNumber(match.captured("number").toStdString()).value_or(0) * size.value_or(0);
    double rate = isInterval && value > 0 ? 1 / value : value;
    if (!isInterval && rate < usualRates.low && match.captured("number").contains(compiledPattern(R"([.,]\d{3}$)"))) {
        rate *= 1000; // The mark parts thousands.
    }
    return usualRates.contains(rate) ? std::optional(rate) : std::nullopt;
}

void readTitle(MeasuredTable& table, const QString& line, const QString& place)
{
    if (table.titles.size() < longestTitles) {
        table.titles += line + '\n';
    }
    UnitStatements found;
    if (const std::optional<UnitLine> units = unitLineOf(line)) {
        for (const QString& value : mentions(units->key, "z") ? QStringList() : units->values) {
            UnitStatements stated = unitsInField(value, place, subjectOf(units->key));
            if (const UnitStatements named = unitsInTitle(value, place);
                !stated.empty() && !stated.front().unit && !named.empty() && mentions(value, "in")) {
                stated = named;
            }
            found.insert(found.end(), stated.begin(), stated.end());
        }
    } else if (const std::optional<double> rate = rateInTitle(line)) {
        table.rates.push_back({*rate, place});
        found = unitsInTitle(line, place);
    } else if (givesFactor(line)) {
        for (std::size_t i = 1; i < table.columns.size(); ++i) {
            table.columns[i].units.push_back({line.simplified(), place});
        }
    } else {
        found = unitsInTitle(line, place);
    }
    table.units.insert(table.units.end(), found.begin(), found.end());
}

} // namespace stillcut
