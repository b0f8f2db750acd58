#include "core/assessment/curve_findings.h"

#include "core/modal/curve_quality.h"
#include "core/modal/modal_fit.h"

namespace stillcut {
namespace {

/// If a mode outside the band may have a trough so many times as deep as the measured one, the curve says nothing of
/// the limit. Below that, the unseen compliance is of the size that every clamped tool has from its other modes.
constexpr double hopelessTrough = 4;

bool isDescribedByHand(const Finding& finding, const Cutter& cutter)
{
    const Interval band = cutter.measured->band;
    const auto hasMode = [&](Interval frequencies) {
        return std::ranges::any_of(cutter.modes,
                                   [=](const Mode& mode) { return frequencies.contains(mode.naturalFrequency()); });
    };
    if (finding.reason == Reason::ModeAboveBand || finding.reason == Reason::BandEndsEarly) {
        return cutter.holder || hasMode({band.high, infinity});
    }
    return (finding.reason == Reason::ModeBelowBand || finding.reason == Reason::BandStartsLate) &&
           hasMode({0, band.low});
}

} // namespace

std::vector<Finding> findingsOnCurve(const MeasuredResponse& measured)
{
    const CurveQuality quality = qualityOfCurve(measured);
    Assessment partial;
    const auto add = [&](Reason reason, std::optional<double> value, double bound = 0) {
        if (value) {
            partial.add({reason, *value, bound});
        }
    };
    add(quality.troughAbove > hopelessTrough ? Reason::ModeAboveBand : Reason::BandEndsEarly, quality.troughAbove,
        measured.band.high);
    add(quality.troughBelow > hopelessTrough ? Reason::ModeBelowBand : Reason::BandStartsLate, quality.troughBelow,
        measured.band.low);
    add(quality.isPeakLost ? Reason::ModeBetweenLines : Reason::TooFewLines, quality.coarsePeak, quality.neededSpacing);
    add(Reason::SpikeInCurve, quality.spike);
    add(Reason::ChannelDelay, quality.delay);
    add(Reason::UnusualStiffness, quality.unusualStiffness);
    return partial.findings;
}

std::vector<Finding> findingsOnCurves(const Mechanics& mechanics, const Monitor& monitor)
{
    Assessment partial;
    for (const Cutter& cutter : mechanics.cutters) {
        if (!cutter.measured) {
            continue;
        }
        const MeasuredResponse& curve = *cutter.measured;
        const auto findings = monitor.remembered(
            std::pair(curve.table, curve.band), [&] { return findingsOnCurve(curve); }, shelfOfCurves);
        for (const Finding& finding : *findings) {
            if (!isDescribedByHand(finding, cutter)) {
                partial.add(finding);
            }
        }
    }
    return partial.findings;
}

bool missesMode(const Mechanics& mechanics, const Monitor& monitor)
{
    return Assessment{{}, findingsOnCurves(mechanics, monitor)}.missesMode();
}

} // namespace stillcut
