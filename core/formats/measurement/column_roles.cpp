#include "core/formats/measurement/column_roles.h"

#include "core/modal/tap_hits.h"

#include <algorithm>
#include <cmath>

namespace stillcut {
namespace {

/// By convention, a first column that rises in smaller steps than this is time.
constexpr double longestTimeStep = 0.01;

template <class Order = std::less<>>
std::size_t risesIn(const std::vector<double>& values, Order isBefore = {})
{
    std::size_t rises = 0;
    for (std::size_t i = 1; i < values.size(); ++i) {
        rises += isBefore(values[i - 1], values[i]) ? 1 : 0;
    }
    return rises;
}

/// Whether the values rise, apart from a few fresh starts and from repeats.
bool mostlyRises(const std::vector<double>& values)
{
    return risesIn(values) > 5 * risesIn(values, std::greater());
}

ColumnRole roleOfColumn(const TableColumn& column)
{
    const auto has = [&](UnitKind kind) { return hasUnitOfKind(column.units, kind); };
    if (column.clockStart) {
        return ColumnRole::Time;
    }
    if (!column.imaginary.empty()) {
        return ColumnRole::ComplexValue;
    }
    const ColumnRole named = roleOfName(column.name);
    const bool namesAxis = named == ColumnRole::Time || named == ColumnRole::Frequency;
    const bool hasAxisUnit = has(UnitKind::Time) || has(UnitKind::Frequency);
    if (!namesAxis && hasAxisUnit) {
        return has(UnitKind::Time) ? ColumnRole::Time : ColumnRole::Frequency;
    }
    // A name alone makes an axis or an index only of values that are in order.
    const bool needsOrder = (namesAxis || named == ColumnRole::Index) && !hasAxisUnit;
    if (named != ColumnRole::Unknown &&
        (!needsOrder || mostlyRises(column.values) || std::is_sorted(column.values.rbegin(), column.values.rend()))) {
        return named;
    }
    if (hasLevelUnit(column.units)) {
        return ColumnRole::Magnitude;
    }
    return has(UnitKind::Angle) ? ColumnRole::Phase : ColumnRole::Unknown;
}

bool hasRole(const ColumnRoles& roles, std::initializer_list<ColumnRole> wanted)
{
    return std::find_first_of(roles.begin(), roles.end(), wanted.begin(), wanted.end()) != roles.end();
}

/// Whether one column is a short pulse and another rings, which no frequency response does.
bool looksLikeBlow(const MeasuredTable& table)
{
    const auto swings = [](const TableColumn& column) { return swingsOf(column.values) >= 12; };
    const auto isPulse = [](const TableColumn& column) {
        const double length = pulseLength(column.values);
        return length > 1.2 && length < 0.02 * static_cast<double>(column.values.size()) && swingsOf(column.values) < 3;
    };
    return std::ranges::any_of(table.columns, swings) && std::ranges::any_of(table.columns, isPulse);
}

/// Whether the words of the table show a tap test or a frequency response, if they show either.
std::optional<bool> isTapByWords(const MeasuredTable& table, const ColumnRoles& roles)
{
    using enum ColumnRole;
    const auto anyColumnHas = [&](UnitKind kind) {
        return std::ranges::any_of(table.columns,
                                   [=](const TableColumn& column) { return hasUnitOfKind(column.units, kind); });
    };
    if (hasRole(roles, {Frequency, ComplexValue}) || (hasRole(roles, {Imaginary, Phase}) && !hasRole(roles, {Time}))) {
        return false;
    }
    if (table.isSound || hasRole(roles, {Time, Force}) || anyColumnHas(UnitKind::Force) ||
        anyColumnHas(UnitKind::Voltage)) {
        return true;
    }
    if (anyColumnHas(UnitKind::Response) || hasUnitOfKind(table.units, UnitKind::Response) ||
        hasUnitOfKind(table.units, UnitKind::Frequency)) {
        return false;
    }
    return table.columns.size() < 3 || hasUnitOfKind(table.units, UnitKind::Time) ? std::optional(true) : std::nullopt;
}

/// The column that is the abscissa by convention: the first that no label explains, if it rises.
std::optional<std::size_t> conventionalAxis(const MeasuredTable& table, const ColumnRoles& roles)
{
    for (std::size_t i = 0; i < roles.size() && !table.isSound; ++i) {
        if (roles[i] == ColumnRole::Unknown && (i == 0 || roles[i - 1] == ColumnRole::Index || table.lines.empty()) &&
            mostlyRises(table.columns[i].values)) {
            return i;
        }
    }
    return std::nullopt;
}

} // namespace

QStringList roleKeys()
{
    return {"ignore", "frequency", "time",      "real",  "imaginary", "magnitude",
            "phase",  "complex",   "coherence", "force", "response"};
}

void dropSpareClocks(MeasuredTable& table)
{
    std::vector<TableColumn>& columns = table.columns;
    const auto isClock = [](const TableColumn& column) { return column.clockStart.has_value(); };
    const auto lead = std::ranges::find_if_not(columns, isClock);
    if (lead == columns.end() || std::ranges::none_of(columns, isClock)) {
        return;
    }
    const auto isAxis = [&](const TableColumn& column) {
        const ColumnRole role = isClock(column) ? ColumnRole::Ignored : roleOfColumn(column);
        return role == ColumnRole::Time || role == ColumnRole::Frequency ||
               (&column == &*lead && role == ColumnRole::Unknown && !countsRows(column.values) &&
                mostlyRises(column.values) && column.values.size() < 4 * risesIn(column.values));
    };
    const bool hasAxis = std::ranges::any_of(columns, isAxis);
    // A clock that is read once for many samples says less than a stated rate.
    std::erase_if(columns, [&](const TableColumn& column) {
        return isClock(column) &&
               (hasAxis || (!table.rates.empty() && 2 * risesIn(column.values) < column.values.size()));
    });
}

ColumnRoles rolesInAnswer(const std::vector<bool>& areClocks, Interview& interview)
{
    const std::size_t columns = areClocks.size();
    const QString answer = interview.text({"columns", Text::tr("Roles of the columns"), {}, {}, {}});
    ColumnRoles roles;
    for (const QString& word : answer.toLower().split(',', Qt::SkipEmptyParts)) {
        const qsizetype role = roleKeys().indexOf(word.trimmed());
        if (role < 0) {
            interview.stop("columns", Text::tr("\"%1\" is no role of a column.").arg(oneLine(word.trimmed(), 60)));
        }
        roles.push_back(static_cast<ColumnRole>(role));
    }
    // Clock times are no numbers, so the answer may pass them over.
    if (!roles.empty() && std::ssize(roles) == std::ranges::count(areClocks, false)) {
        for (std::size_t i = 0; i < columns; ++i) {
            roles.insert(roles.begin() + static_cast<std::ptrdiff_t>(i), areClocks[i] ? 1 : 0, ColumnRole::Time);
        }
    }
    if (!answer.isEmpty() && roles.size() != columns) {
        interview.stop("columns",
                       Text::tr("There are %1 columns of numbers, but %2 roles.").arg(columns).arg(roles.size()));
    }
    return roles;
}

ColumnRoles rolesByLabels(const MeasuredTable& table)
{
    ColumnRoles roles;
    std::ranges::transform(table.columns, std::back_inserter(roles), roleOfColumn);
    // Three columns that start with whole numbers are a response at every hertz, so only a fourth makes them a count.
    const bool hasAxisBeside = roles.size() > 1 && (roles[1] == ColumnRole::Time || roles[1] == ColumnRole::Frequency ||
                                                    (roles.size() > 3 && mostlyRises(table.columns[1].values)));
    if (roles[0] == ColumnRole::Unknown && hasAxisBeside && countsRows(table.columns[0].values)) {
        roles[0] = ColumnRole::Index;
    }
    return roles;
}

bool askWhetherTap(const MeasuredTable& table, ColumnRoles& roles, Interview& interview)
{
    const std::optional<std::size_t> axis = conventionalAxis(table, roles);
    std::optional<bool> likely = isTapByWords(table, roles);
    if (!likely) {
        const std::vector<double>& values = table.columns[axis.value_or(0)].values;
        const std::size_t steps = std::min<std::size_t>(values.size() - 1, 50);
        const bool hasShortSteps = axis && values[steps] - values[0] < longestTimeStep * static_cast<double>(steps);
        if (hasShortSteps || !looksLikeBlow(table)) {
            likely = hasShortSteps;
        } else if (interview.answered("rate") || interview.answered("x-unit")) {
            likely = true;
        }
    }
    const bool isTap =
        interview.choose(kindQuestion(likely),
                         Text::tr("The columns look like a tap test, but none is labelled as time.")) == 1;
    const ColumnRole wanted = isTap ? ColumnRole::Time : ColumnRole::Frequency;
    if (hasRole(roles, {wanted})) {
        return isTap;
    }
    // The user may know better than a label what the first column is.
    const bool takesFirst = roles[0] == ColumnRole::Time || roles[0] == ColumnRole::Frequency ||
                            (!isTap && roles[0] == ColumnRole::Unknown);
    if (axis || takesFirst) {
        roles[axis.value_or(0)] = wanted;
        if (!interview.answered("kind")) {
            interview.assume(
                (isTap ? Text::tr("Column %1 is taken as time.") : Text::tr("Column %1 is taken as frequency."))
                    .arg(axis.value_or(0) + 1));
        }
    }
    return isTap;
}

bool countsRows(const std::vector<double>& values)
{
    for (std::size_t i = 0; i < std::min<std::size_t>(values.size(), 32); ++i) {
        if (std::isfinite(values[i]) && values[i] != std::round(values[0]) + static_cast<double>(i)) {
            return false;
        }
    }
    return true;
}

} // namespace stillcut
