#include "core/modal/curve_quality.h"

#include "core/modal/channel_delay.h"
#include "core/modal/signal_levels.h"
#include "core/modal/trusted_band.h"
#include "core/model/sharp_peaks.h"

#include <span>

namespace stillcut {
namespace {

using Points = std::span<const ReceptancePoint>;

/// The damping ratio that is assumed for a mode that was not measured. Its trough is its compliance over 4ζ.
constexpr double unseenDampingRatio = 0.02;
/// A turn of the phase by this angle changes the trough by about 5 %.
constexpr double harmfulTurn = 3 * degree;

Points pointsWithin(const ReceptanceTable& table, Interval band)
{
    const auto first = std::ranges::partition_point(
        table, [=](const ReceptancePoint& point) { return point.frequency < band.low || point.frequency == 0; });
    return {first, std::partition_point(first, table.end(),
                                        [=](const ReceptancePoint& point) { return point.frequency <= band.high; })};
}

/// The peak of the velocity, in which neither end of the band is favoured.
const ReceptancePoint& mostMobile(Points points)
{
    return *std::ranges::max_element(points, [](const auto& a, const auto& b) {
        return std::norm(a.value * a.frequency) < std::norm(b.value * b.frequency);
    });
}

/// What the modes within the points add to the real part at `frequency`, by the relation of Kramers and Kronig:
/// (2/π) ∫ f (−Im H) / (f² − f₀²) df. The imaginary part is taken as constant over each step.
double kramersKronigRealPart(Points points, double frequency)
{
    double sum = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
        const double from = points[i - 1].frequency * points[i - 1].frequency - frequency * frequency;
        const double to = points[i].frequency * points[i].frequency - frequency * frequency;
        sum -= (points[i - 1].value.imag() + points[i].value.imag()) / 2 * std::log(std::abs(to / from));
    }
    return sum / pi;
}

/// What the modes outside the points add to the real part: all that the losses within them leave unexplained. It is the
/// median over several frequencies, each midway between two lines. Modes above add a spring, and modes below a mass.
double unexplainedRealPart(Points points, Interval frequencies)
{
    std::vector<double> rests;
    for (const double wanted : evenlySpaced(frequencies, 7)) {
        const auto after = std::partition_point(points.begin() + 1, points.end() - 1,
                                                [=](const ReceptancePoint& point) { return point.frequency < wanted; });
        const double frequency = ((after - 1)->frequency + after->frequency) / 2;
        rests.push_back(((after - 1)->value + after->value).real() / 2 - kramersKronigRealPart(points, frequency));
    }
    return median(std::move(rests));
}

double complianceAbove(Points points)
{
    const Interval band{points.front().frequency, points.back().frequency};
    return std::max(unexplainedRealPart(points, {band.at(0.2), band.at(0.7)}), 0.0);
}

/// Whether the band starts like a spring, at the frequency below which the curve was found to be sensor noise, and no
/// resonance shows in that noise. What is left of the noise is then no sign of a mode.
bool startsAboveNoise(const MeasuredResponse& measured, const ReceptancePoint& first)
{
    const ReceptanceTable& table = *measured.table;
    const double low = measured.band.low;
    for (std::size_t i = 1; table[i].frequency < low; ++i) {
        const double loss = -table[i].value.imag();
        if (table[i].frequency > low / 4 && loss > -table[i - 1].value.imag() && loss > 2 * first.value.real() &&
            localModeAt(table, i)) {
            return false;
        }
    }
    return first.value.real() > 0 && measured.measuredRange().low < low / 2 && low < 1.05 * trustedBand(table).low;
}

void addCoverage(CurveQuality& quality, const MeasuredResponse& measured, Points points, const ReceptancePoint& trough)
{
    const double depth = -trough.value.real();
    // At an edge of the band the real part may still be falling, whatever noise has made of the last few points.
    const auto reaches = [&](const ReceptancePoint& edge) { return -edge.value.real() > 0.95 * depth; };
    const auto threat = [=](double compliance) {
        const double ratio = compliance / (4 * unseenDampingRatio) / depth;
        return ratio > 1 ? std::optional(ratio) : std::nullopt;
    };
    const double low = points.front().frequency;
    if (depth <= 0 || reaches(points.back())) {
        quality.troughAbove = infinity;
    } else if (reaches(points.front())) {
        quality.troughBelow = infinity;
    } else {
        quality.troughAbove = threat(complianceAbove(points));
        if (!startsAboveNoise(measured, points.front())) {
            quality.troughBelow = threat(-unexplainedRealPart(points, {1.05 * low, 1.3 * low}));
        }
    }
}

void addSharpPeaks(CurveQuality& quality, const MeasuredResponse& measured, const ReceptancePoint& trough)
{
    const ReceptanceTable& table = *measured.table;
    for (const SharpPeak& peak : sharpPeaksOf(measured)) {
        const ReceptancePoint& point = table[peak.point];
        const Interval beside{table[peak.point - 1].frequency, table[peak.point + 1].frequency};
        const double spacing = beside.width() / 2;
        const double height = peak.mode ? std::abs(peak.mode->residue) / peak.mode->pole.imag() : std::abs(point.value);
        // The trough of a mode is half as deep as its peak is high, so a lower one cannot set the limit.
        if (height < -trough.value.real() || (peak.mode && peak.mode->width() >= 2 * spacing)) {
            continue;
        }
        if (peak.mode || spacing > 0.01 * point.frequency) {
            const double step = std::max(std::abs(point.value - table[peak.point - 1].value),
                                         std::abs(point.value - table[peak.point + 1].value));
            quality.isPeakLost = quality.isPeakLost || (!peak.mode && step > 0.8 * height);
            quality.coarsePeak = point.frequency;
            quality.neededSpacing = std::min(peak.mode ? peak.mode->width() : infinity, spacing) / 4;
        } else if (beside.contains(trough.frequency)) {
            quality.spike = point.frequency;
        }
    }
}

} // namespace

CurveQuality qualityOfCurve(const MeasuredResponse& measured)
{
    CurveQuality quality;
    const MeasuredResponse resolved = withPeaksResolved(measured);
    const Points points = pointsWithin(*resolved.table, measured.band);
    if (points.size() < 3) {
        quality.troughAbove = infinity;
        return quality;
    }
    const ReceptancePoint& trough =
        *std::ranges::min_element(points, [](const auto& a, const auto& b) { return a.value.real() < b.value.real(); });
    addCoverage(quality, measured, points, trough);
    addSharpPeaks(quality, measured, trough);
    if (const double delay = leastDelay(*measured.table, measured.band);
        twoPi * mostMobile(points).frequency * std::abs(delay) > harmfulTurn) {
        quality.delay = delay;
    }
    if (const double stiffness = staticStiffness(*resolved.table, measured.band); !usualStiffness.contains(stiffness)) {
        quality.unusualStiffness = stiffness;
    }
    return quality;
}

double staticStiffness(const ReceptanceTable& table, Interval band)
{
    const Points all = pointsWithin(table, band);
    if (all.size() < 2) {
        return 1 / std::abs(table.back().value);
    }
    const ReceptancePoint* peak = &mostMobile(all);
    const Points points = pointsWithin(table, {std::max(band.low, peak->frequency / 4), band.high});
    const double compliance = std::abs(kramersKronigRealPart(points, 0)) + complianceAbove(all);
    // A band that starts above its mode shows no spring, so the size of its first point has to stand in.
    return 1 / std::max(compliance, peak == all.data() ? std::abs(peak->value) : 0);
}

} // namespace stillcut
