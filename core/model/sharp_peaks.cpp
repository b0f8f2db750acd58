#include "core/model/sharp_peaks.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace stillcut {
namespace {

/// A step of this share of the peak is what about five lines within the half-power width give.
constexpr double sharpStep = 0.37;
/// No joint of a machine is damped less, so a narrower peak is not worked out further.
constexpr double leastDampingRatio = 5e-4;
constexpr std::size_t linesBesidePeak = 4;

/// Appends points between two lines, as many as the turn of the mode's circle calls for.
void appendBetween(ReceptanceTable& table, const ReceptancePoint& from, const ReceptancePoint& to,
                   const LocalMode& mode)
{
    // The angle seen from the pole is spread evenly, since the curve moves round its circle twice as fast.
    const auto angleAt = [&](double frequency) {
        return std::atan((frequency * frequency - mode.pole.real()) / mode.pole.imag());
    };
    const Interval angles{angleAt(from.frequency), angleAt(to.frequency)};
    const auto parts = static_cast<int>(std::ceil(angles.width() / 0.03));
    for (int part = 1; part < parts; ++part) {
        const double square =
            mode.pole.real() + mode.pole.imag() * std::tan(angles.at(static_cast<double>(part) / parts));
        const double frequency = std::sqrt(square);
        const double share = (frequency - from.frequency) / (to.frequency - from.frequency);
        const Complex rest =
            (1 - share) * (from.value - mode.at(from.frequency)) + share * (to.value - mode.at(to.frequency));
        if (frequency > table.back().frequency && frequency < to.frequency) {
            table.push_back({frequency, mode.at(frequency) + rest});
        }
    }
}

} // namespace

std::optional<LocalMode> localModeAt(const ReceptanceTable& table, std::size_t peak)
{
    if (peak < 2 || peak + 2 >= table.size()) {
        return std::nullopt;
    }
    // H p + d x − c = H x is linear in the pole p, the offset d and c = r + d p, where x is f².
    const auto square = [&](std::size_t i) { return table[i].frequency * table[i].frequency; };
    const auto equation = [&](std::size_t i) {
        return std::array<Complex, 3>{table[i].value - table[peak].value, square(i) - square(peak),
                                      table[i].value * square(i) - table[peak].value * square(peak)};
    };
    const std::array<Complex, 3> a = equation(peak - 1);
    const std::array<Complex, 3> b = equation(peak + 1);
    const Complex determinant = a[0] * b[1] - a[1] * b[0];
    LocalMode mode{.offset = (a[0] * b[2] - a[2] * b[0]) / determinant,
                   .pole = (a[2] * b[1] - a[1] * b[2]) / determinant};
    mode.residue = (table[peak].value - mode.offset) * (mode.pole - square(peak));
    const auto liesOn = [&](std::size_t i) {
        return std::abs(table[i].value - mode.at(table[i].frequency)) < 0.3 * std::abs(table[i].value - mode.offset);
    };
    const bool isMode = Interval{square(peak - 1), square(peak + 1)}.contains(mode.pole.real()) &&
                        std::abs(std::arg(mode.residue)) < pi / 5 && mode.dampingRatio() > leastDampingRatio;
    return isMode && liesOn(peak - 2) && liesOn(peak + 2) ? std::optional(mode) : std::nullopt;
}

std::vector<SharpPeak> sharpPeaksOf(const MeasuredResponse& measured)
{
    const ReceptanceTable& table = *measured.table;
    double highest = 0;
    for (const ReceptancePoint& point : table) {
        highest = measured.band.contains(point.frequency) ? std::max(highest, std::norm(point.value)) : highest;
    }
    std::vector<SharpPeak> peaks;
    for (std::size_t i = 1; i + 1 < table.size(); ++i) {
        const Complex before = table[i - 1].value;
        const Complex after = table[i + 1].value;
        const double size = std::norm(table[i].value);
        if (size > 0.01 * highest && size >= std::norm(before) && size > std::norm(after) &&
            std::max(std::norm(table[i].value - before), std::norm(table[i].value - after)) >
                sharpStep * sharpStep * size &&
            measured.band.contains(table[i].frequency)) {
            peaks.push_back({i, localModeAt(table, i)});
        }
    }
    return peaks;
}

MeasuredResponse withPeaksResolved(MeasuredResponse measured)
{
    std::vector<SharpPeak> peaks = sharpPeaksOf(measured);
    std::erase_if(peaks, [](const SharpPeak& peak) { return !peak.mode; });
    if (peaks.empty()) {
        return measured;
    }
    const ReceptanceTable& lines = *measured.table;
    ReceptanceTable table{lines.front()};
    auto nearest = peaks.begin();
    for (std::size_t i = 1; i < lines.size(); ++i) {
        if (nearest + 1 != peaks.end() && 2 * i > nearest->point + (nearest + 1)->point) {
            ++nearest;
        }
        if (i + linesBesidePeak > nearest->point && i <= nearest->point + linesBesidePeak) {
            appendBetween(table, lines[i - 1], lines[i], *nearest->mode);
        }
        table.push_back(lines[i]);
    }
    measured.table = std::make_shared<const ReceptanceTable>(std::move(table));
    return measured;
}

} // namespace stillcut
