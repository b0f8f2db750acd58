#include "core/formats/measurement/column_pairs.h"

#include <algorithm>
#include <cmath>

namespace stillcut {
namespace {

std::vector<std::size_t> columnsWith(const ColumnRoles& roles, std::initializer_list<ColumnRole> wanted)
{
    std::vector<std::size_t> found;
    for (std::size_t column = 0; column < roles.size(); ++column) {
        if (std::ranges::find(wanted, roles[column]) != wanted.end()) {
            found.push_back(column);
        }
    }
    return found;
}

Interval rangeOfColumn(const TableColumn& column)
{
    Interval range{infinity, -infinity};
    for (const double value : column.values) {
        range = {std::fmin(range.low, value), std::fmax(range.high, value)};
    }
    return range;
}

/// Whether the phase is in degrees, if its unit or else its size shows that.
std::optional<bool> isInDegrees(const MeasuredTable& table, const TableColumn& phase, const QString& words)
{
    const Interval range = rangeOfColumn(phase);
    const double widest = std::max(-range.low, range.high);
    bool degrees = mentions(words, "deg|degrees?|grad|°");
    bool radians = mentions(words, "rad(?!/s)|radians?");
    for (const UnitStatements* statements : {&phase.units, &table.units}) {
        for (const UnitStatement& statement : *statements) {
            const bool isAngle = statement.unit && statement.unit->kind == UnitKind::Angle;
            if (statements == &phase.units && !statement.unit) {
                return std::nullopt;
            }
            degrees = degrees || (isAngle && statement.unit->size < 0.1);
            radians = radians || (isAngle && statement.unit->size == 1);
        }
    }
    if (degrees || radians) {
        return degrees == radians ? std::nullopt : std::optional(degrees);
    }
    return widest > 1.5 ? std::optional(widest > 6.3) : std::nullopt;
}

/// The form of a pair of columns by their roles, labels and numbers, unless these leave it open.
std::optional<PairForm> likelyForm(const MeasuredTable& table, const ColumnRoles& roles, const ColumnPair& pair)
{
    const TableColumn& first = table.columns[pair.first];
    const TableColumn& second = table.columns[pair.second];
    const bool isPolar = roles[pair.first] == ColumnRole::Magnitude || roles[pair.second] == ColumnRole::Phase;
    const bool isCartesian = roles[pair.first] == ColumnRole::Real || roles[pair.second] == ColumnRole::Imaginary;
    const QString words = isPolar || isCartesian ? first.label + ' ' + second.label : table.titles;
    if (isCartesian || (!isPolar && mentions(words, "real|imag\\p{L}*"))) {
        return isPolar ? std::nullopt : std::optional(PairForm::RealImaginary);
    }
    const Interval sizes = rangeOfColumn(first);
    if (!isPolar && !mentions(words, "phase|magnitude|db")) {
        const Interval phases = rangeOfColumn(second);
        const bool couldBePolar =
            Interval{1.5, 361}.contains(std::max(-phases.low, phases.high)) && (sizes.low >= 0 || sizes.high < -20);
        return couldBePolar ? std::nullopt : std::optional(PairForm::RealImaginary);
    }
    const bool isDecibel = mentions(words, "db") || hasLevelUnit(first.units) || hasLevelUnit(table.units);
    const std::optional<bool> degrees = isInDegrees(table, second, words);
    return degrees ? std::optional(static_cast<PairForm>((isDecibel ? 3 : 1) + (*degrees ? 0 : 1))) : std::nullopt;
}

PairForm askForm(const MeasuredTable& table, const ColumnRoles& roles, const ColumnPair& pair, Interview& interview)
{
    const QStringList keys{"real-imag", "mag-deg", "mag-rad", "db-deg", "db-rad"};
    const QStringList titles{Text::tr("real and imaginary part"), Text::tr("magnitude and phase in degrees"),
                             Text::tr("magnitude and phase in radians"), Text::tr("dB and phase in degrees"),
                             Text::tr("dB and phase in radians")};
    const std::optional<PairForm> likely = likelyForm(table, roles, pair);
    const qsizetype chosen = interview.choose(
        {"form", Text::tr("Columns"), keys, titles, likely ? keys[static_cast<qsizetype>(*likely)] : QString()},
        Text::tr("Columns %1 and %2 may hold magnitude and phase, but their labels leave the form open.")
            .arg(pair.first + 1)
            .arg(pair.second + 1));
    if (!interview.answered("form")) {
        interview.assume(Text::tr("Columns %1 and %2 are taken as %3.")
                             .arg(pair.first + 1)
                             .arg(pair.second + 1)
                             .arg(titles[chosen]));
    }
    const auto form = static_cast<PairForm>(chosen);
    if (form >= PairForm::DecibelDegrees) {
        interview.assume(Text::tr("0 dB is taken as one unit of the response, and 20 dB as ten."));
    } else if (form != PairForm::RealImaginary && rangeOfColumn(table.columns[pair.first]).low < 0) {
        interview.stop("form", Text::tr("Column %1 has negative values, so it is no magnitude.").arg(pair.first + 1));
    }
    return form;
}

std::vector<ColumnPair> pairsByRoles(const ColumnRoles& roles)
{
    using enum ColumnRole;
    std::vector<ColumnPair> pairs;
    for (const std::size_t column : columnsWith(roles, {ComplexValue})) {
        pairs.push_back({column, column});
    }
    for (const auto& parts : {std::pair{Real, Imaginary}, std::pair{Magnitude, Phase}}) {
        const std::vector<std::size_t> firsts = columnsWith(roles, {parts.first});
        const std::vector<std::size_t> seconds = columnsWith(roles, {parts.second});
        for (std::size_t i = 0; i < firsts.size() && firsts.size() == seconds.size() && pairs.size() == i; ++i) {
            pairs.push_back({firsts[i], seconds[i]});
        }
    }
    const std::vector<std::size_t> rest =
        columnsWith(roles, {Real, Imaginary, Magnitude, Phase, Force, Response, Unknown});
    if (pairs.empty() && rest.size() == 2) {
        const auto isSecond = [&](std::size_t i) { return roles[i] == Imaginary || roles[i] == Phase; };
        const bool swapped = isSecond(rest[0]) || roles[rest[1]] == Real || roles[rest[1]] == Magnitude;
        if (roles[rest[0]] != roles[rest[1]] || roles[rest[0]] >= Force || (roles[rest[0]] == Magnitude)) {
            pairs.push_back(swapped && roles[rest[0]] != roles[rest[1]] ? ColumnPair{rest[1], rest[0]}
                                                                        : ColumnPair{rest[0], rest[1]});
        }
    }
    return pairs;
}

} // namespace

Complex ColumnPair::valueAt(const MeasuredTable& table, std::size_t row) const
{
    const double a = table.columns[first].values[row];
    if (first == second) {
        return {a, table.columns[first].imaginary.empty() ? 0 : table.columns[first].imaginary[row]};
    }
    const double b = table.columns[second].values[row];
    if (form == PairForm::RealImaginary) {
        return {a, b};
    }
    const double size = form >= PairForm::DecibelDegrees ? std::pow(10, a / 20) : a;
    const double angle = b * (form == PairForm::Degrees || form == PairForm::DecibelDegrees ? degree : 1);
    return {size * std::cos(angle), size * std::sin(angle)};
}

std::vector<ColumnPair> askColumnPairs(const MeasuredTable& table, ColumnRoles& roles, Interview& interview)
{
    std::vector<ColumnPair> pairs = pairsByRoles(roles);
    if (pairs.empty()) {
        interview.stop("columns",
                       Text::tr("The table has %1 columns. A frequency response needs a real and an imaginary "
                                "part, or a magnitude and a phase, and their labels do not show which.")
                           .arg(roles.size()));
    }
    ColumnRoles used = roles;
    std::replace_if(
        used.begin(), used.end(),
        [](ColumnRole role) {
            return role != ColumnRole::Frequency && role != ColumnRole::Coherence && role != ColumnRole::Index;
        },
        ColumnRole::Ignored);
    for (ColumnPair& pair : pairs) {
        if (pair.first == pair.second) {
            used[pair.first] = ColumnRole::ComplexValue;
            continue;
        }
        pair.form = askForm(table, roles, pair, interview);
        const bool isPolar = pair.form != PairForm::RealImaginary;
        used[pair.first] = isPolar ? ColumnRole::Magnitude : ColumnRole::Real;
        used[pair.second] = isPolar ? ColumnRole::Phase : ColumnRole::Imaginary;
    }
    roles = used;
    return pairs;
}

} // namespace stillcut
