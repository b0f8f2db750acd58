#include "core/formats/measurement/missing_points.h"

#include <algorithm>
#include <cmath>

namespace stillcut {
namespace {

/// A longer gap could hide a whole resonance, or much of a wave.
constexpr std::size_t longestFrequencyGap = 10;
constexpr std::size_t longestTimeGap = 3;
constexpr double largestMissingShare = 0.05;

bool isKnownValue(Complex value)
{
    return std::isfinite(value.real()) && std::isfinite(value.imag());
}

/// The polynomial through the known values nearest to `at`, of which it takes up to `reach` on either side.
template <class Value>
Value interpolated(const std::vector<Value>& values, const std::vector<std::size_t>& known, std::size_t at,
                   std::ptrdiff_t reach)
{
    const std::ptrdiff_t next = std::lower_bound(known.begin(), known.end(), at) - known.begin();
    const std::ptrdiff_t first = std::clamp<std::ptrdiff_t>(next - reach, 0, std::ssize(known) - 2);
    const std::ptrdiff_t end = std::clamp<std::ptrdiff_t>(next + reach, first + 2, std::ssize(known));
    Value sum = 0;
    for (std::ptrdiff_t i = first; i < end; ++i) {
        double weight = 1;
        for (std::ptrdiff_t j = first; j < end; ++j) {
            const auto other = static_cast<double>(known[j]);
            weight *= i == j ? 1 : (static_cast<double>(at) - other) / (static_cast<double>(known[i]) - other);
        }
        sum += weight * values[known[i]];
    }
    return sum;
}

template <class Value>
void keepOnly(std::vector<Value>& values, const std::vector<std::size_t>& kept)
{
    for (std::size_t i = 0; !values.empty() && i < kept.size(); ++i) {
        values[i] = values[kept[i]];
    }
    values.resize(std::min(values.size(), kept.size()));
}

/// Fills the gaps up to the last known sample, and drops what follows it.
void fillSamples(Record& record, const std::vector<std::size_t>& known, const std::vector<std::size_t>& missing)
{
    for (const std::size_t at : missing) {
        if (at > known.back()) {
            break;
        }
        if (!std::isfinite(record.x[at])) {
            record.x[at] = interpolated(record.x, known, at, 1);
        }
        if (!isKnownValue(record.y[at])) {
            record.y[at] = at < known.front() ? record.y[known.front()] : interpolated(record.y, known, at, 2);
            record.filled.push_back(at);
        }
    }
    record.x.resize(known.back() + 1);
    record.y.resize(record.x.size());
}

} // namespace

void mendMissingPoints(Record& record)
{
    const auto isKnown = [&](std::size_t i) { return std::isfinite(record.x[i]) && isKnownValue(record.y[i]); };
    std::vector<std::size_t> missing;
    for (std::size_t i = 0; i < record.x.size(); ++i) {
        if (!isKnown(i)) {
            missing.push_back(i);
        }
    }
    if (missing.empty()) {
        return;
    }
    const bool isTime = record.kind == RecordKind::Time;
    std::vector<std::size_t> known;
    for (std::size_t i = 0; i < record.x.size(); ++i) {
        if (!isKnown(i)) {
            continue;
        }
        const std::size_t gap = known.empty() ? 0 : i - known.back() - 1;
        if (gap > (isTime ? longestTimeGap : longestFrequencyGap) && record.problem.isEmpty()) {
            record.problem = Text::tr("%1: %2 values in a row are missing, which is too many to pass over.")
                                 .arg(record.placeOf(known.back() + 1))
                                 .arg(gap);
        }
        known.push_back(i);
    }
    const QString firstPlace = record.placeOf(missing.front());
    const std::size_t span = known.empty() ? 0 : known.back() - known.front() + 1;
    if (known.size() < 2 ||
        static_cast<double>(span - known.size()) > 2 + largestMissingShare * static_cast<double>(span)) {
        record.problem = Text::tr("%1 of the %2 values are missing, the first at %3.")
                             .arg(missing.size())
                             .arg(record.x.size())
                             .arg(firstPlace);
    }
    // The point at 0 Hz often holds an analyser's division by zero, which is no fault.
    const bool isExpected = !isTime && missing.size() == 1 && record.x[missing.front()] == 0;
    const bool fills = isTime && known.size() > 1 && missing.front() < known.back();
    if (!isExpected) {
        record.gapWarning =
            (fills ? Text::tr("Missing samples are filled in from their neighbours: %1, the first at %2.")
                   : Text::tr("Rows with a missing value are left out: %1, the first at %2."))
                .arg(missing.size())
                .arg(firstPlace);
    }
    if (fills) {
        fillSamples(record, known, missing);
    } else {
        keepOnly(record.x, known);
        keepOnly(record.y, known);
        keepOnly(record.lines, known);
    }
}

} // namespace stillcut
