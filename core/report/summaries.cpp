#include "core/report/summaries.h"

#include "core/calibration/contrary_tests.h"
#include "core/modal/estimates.h"

#include <algorithm>

namespace stillcut {
namespace {

constexpr double comfortableMargin = 0.1;

QString formatShare(double share)
{
    const double percent = std::floor(100 * share + 1e-9);
    return percent < 1 ? Text::tr("less than 1 %") : Text::tr("%1 %").arg(formatNumber(percent));
}

QString formatStableFrom(double depth, UnitSystem units)
{
    return formatQuantity(depth, Quantity::Length, units, 3, Rounding::Up);
}

/// The stable depths round a stable cut.
Interval stableGap(const Verdict& verdict)
{
    Interval gap{0, infinity};
    for (const Interval& depths : verdict.limits.unstable) {
        gap.low = depths.high < verdict.cut.depth ? depths.high : gap.low;
        gap.high = depths.low > verdict.cut.depth ? std::min(gap.high, depths.low) : gap.high;
    }
    return gap;
}

QString chatterHeadline(const Verdict& verdict, UnitSystem units)
{
    const auto& limit = verdict.limits.limit;
    if (!limit || verdict.cut.depth < limit->depth * (1 - 1e-6)) {
        return Text::tr("Chatter: the root count finds this cut unstable, though no boundary lies below it.");
    }
    for (const Interval& depths : verdict.limits.unstable) {
        if (verdict.limits.robustGap && depths.contains(verdict.cut.depth) && depths.high < deepestCut) {
            return Text::tr("Chatter: cuts from %1 to %2 vibrate, at about %3.")
                .arg(formatLimit(depths.low, units), formatStableFrom(depths.high, units),
                     formatHertz(limit->frequency));
        }
    }
    return Text::tr("Chatter: %1 above the %2 limit. It starts at %3.")
        .arg(formatShare(verdict.cut.depth / limit->depth - 1), formatLimit(limit->depth, units),
             formatHertz(limit->frequency));
}

QString stableHeadline(const Verdict& verdict, UnitSystem units)
{
    const auto& limit = verdict.limits.limit;
    const Interval gap = stableGap(verdict);
    if (!limit) {
        return Text::tr("Stable: no depth chatters at this speed.");
    }
    if (gap.low > 0) {
        return Text::tr("Stable, but a lighter cut chatters: from %1 to %2.")
            .arg(formatLimit(limit->depth, units), formatStableFrom(gap.low, units));
    }
    return Text::tr("Stable: %1 below the %2 limit. Chatter would be at %3.")
        .arg(formatShare(1 - verdict.cut.depth / limit->depth), formatLimit(limit->depth, units),
             formatHertz(limit->frequency));
}

QStringList describeRobustDepths(const SpeedLimits& limits, const CuttingLaw& law, UnitSystem units)
{
    // The search starts at a micrometre, and no insert reaches 50 mm.
    constexpr Interval realDepths{2e-6, 0.05};
    const QString where = law.processDamping == 0 && law.speedExponent == 0
                              ? Text::tr("%1 is stable at every speed.")
                              : Text::tr("%1 is stable at every speed close to this one.");
    QStringList sentences;
    if (limits.robustDepth > realDepths.low) {
        sentences += where.arg(Text::tr("Up to %1").arg(formatLimit(*limits.robustDepth, units)));
    }
    if (const std::optional<Interval> gap = limits.robustGap; gap && gap->low < realDepths.high) {
        const QString from = formatStableFrom(gap->low, units);
        sentences +=
            where.arg(gap->high < realDepths.high ? Text::tr("From %1 to %2").arg(from, formatLimit(gap->high, units))
                                                  : Text::tr("From %1 on").arg(from));
    }
    return sentences;
}

bool liesOutsideMeasurement(const Project& project, double frequency)
{
    return std::any_of(project.cutters.begin(), project.cutters.end(), [=](const Cutter& cutter) {
        return cutter.measured && cutter.modes.empty() && !cutter.measured->band.contains(frequency);
    });
}

QString rigidityAdvice()
{
    return Text::tr("Nothing in this project yields towards the chip, but every real set-up does. Add the workpiece's "
                    "flexibility, or a mode in that direction.");
}

/// What the linear model alone says. It speaks of other speeds only if it is `trusted` there.
VerdictSummary summariseModel(const Verdict& verdict, const Project& project, bool trusted, UnitSystem units)
{
    const SpeedLimits& limits = verdict.limits;
    const Interval gap = stableGap(verdict);
    const bool narrow = verdict.cut.depth > (1 - comfortableMargin) * gap.high;

    QStringList details;
    if (verdict.stable && narrow) {
        details += Text::tr("That is little margin for error in the inputs.");
    }
    if (project.variation) {
        details += Text::tr("This is without the speed variation.");
    }
    if (project.nonlinear) {
        details += Text::tr("The nonlinear model has a limit of its own, and a hard knock may start chatter below it.");
    } else if (trusted) {
        details += describeRobustDepths(limits, project.cutting, units);
    }
    if (!limits.robustGap && !verdict.stable && !limits.unstable.empty() && limits.unstable.front().high < deepestCut) {
        details +=
            Text::tr("The model is stable again from %1.").arg(formatStableFrom(limits.unstable.front().high, units));
    }
    if (verdict.stable && project.cutting.processDamping > 0 && (!limits.limit || gap.low > 0)) {
        details +=
            Text::tr("That rests on the process damping, which changes with tool wear: confirm it by a test cut.");
    }
    const bool unmeasured = limits.limit && liesOutsideMeasurement(project, limits.limit->frequency);
    if (unmeasured) {
        details += Text::tr("That frequency is outside the measured band, so this limit is only an extrapolation.");
    }
    if (!verdict.stable) {
        return {Outlook::Chatter, chatterHeadline(verdict, units), details.join(' ')};
    }
    const bool doubtful = narrow || gap.low > 0 || unmeasured;
    return {doubtful ? Outlook::Marginal : Outlook::Stable, stableHeadline(verdict, units), details.join(' ')};
}

} // namespace

QStringList estimateWarning(const Project& project)
{
    return project.isEstimated()
               ? QStringList(Text::tr("This is an estimate from dimensions, and can be off by a factor of two."))
               : QStringList();
}

QString contradictionWarning()
{
    return Text::tr("The test cuts contradict the model, so check its inputs before you rely on this.");
}

QStringList testCutWarning(const Project& project)
{
    return ContraryTests(project).any() ? QStringList(contradictionWarning()) : QStringList();
}

void checkFlexible(const Project& project)
{
    if (!yieldsTowardsChip(project)) {
        throw InputError(rigidityAdvice());
    }
}

VerdictSummary summarise(const Verdict& verdict, const Project& project, UnitSystem units)
{
    if (verdict.stable && !verdict.limits.limit && !yieldsTowardsChip(project)) {
        return {Outlook::Marginal, Text::tr("Stable only on paper."), rigidityAdvice()};
    }
    const ContraryTests contrary(project);
    const auto ruling = contrary.strictest({verdict.cut.speed.rpm, verdict.cut.speed.rpm});
    QStringList details = estimateWarning(project);
    if (contrary.any()) {
        details += contradictionWarning();
    }
    if (verdict.stable && ruling) {
        const QString headline = verdict.cut.depth >= ruling->fromDepth
                                     ? Text::tr("Stable only on paper: a test cut chattered at %1 and %2.")
                                     : Text::tr("Stable by the model, but a test cut chattered at %1 and %2.");
        if (stableGap(verdict).low > 0) {
            details += stableHeadline(verdict, units);
        }
        return {Outlook::Marginal,
                headline.arg(formatRpm(ruling->test.rpm), formatQuantity(ruling->test.depth, Quantity::Length, units)),
                details.join(' ')};
    }
    VerdictSummary summary = summariseModel(verdict, project, !ruling, units);
    summary.detail = (details << summary.detail).join(' ').trimmed();
    return summary;
}

QString describeMargins(const Verdict& verdict)
{
    const NyquistMargins& margins = verdict.margins;
    QStringList sentences{verdict.unstableRoots == 0 ? Text::tr("No unstable roots.")
                                                     : Text::tr("Unstable roots: %1.").arg(verdict.unstableRoots)};
    if (const auto gain = margins.gainMargin()) {
        sentences += Text::tr("Gain margin %1 (%2 dB) at %3.")
                         .arg(formatNumber(*gain, 3, Rounding::Down), formatNumber(20 * std::log10(*gain), 2),
                              formatHertz(margins.phaseCrossover->frequency));
    }
    if (const auto phase = verdict.phaseMargin()) {
        sentences += Text::tr("Phase margin %1 at %2.")
                         .arg(formatQuantity(*phase, Quantity::Angle, UnitSystem::Metric),
                              formatHertz(margins.gainCrossover->frequency));
    } else {
        sentences += Text::tr("The curve does not cross the unit circle, so it has no phase margin to lose.");
    }
    if (verdict.unstableOpenLoopPoles > 0) {
        sentences +=
            Text::tr("This cut is unstable even without regeneration, so go by the root count, not the margins.");
    }
    return sentences.join(' ');
}

QString describeCut(const Project& project, UnitSystem units)
{
    const Operation& operation = project.operation;
    return (project.cutters.size() == 1 ? Text::tr("%1 (%2), %3 deep") : Text::tr("%1 (%2), %3 deep per cutter"))
        .arg(formatRpm(operation.rpm),
             formatQuantity(operation.speed().cuttingSpeed(project.workpiece.diameter), Quantity::CuttingSpeed, units),
             formatQuantity(operation.depth, Quantity::Length, units, 5));
}

} // namespace stillcut
