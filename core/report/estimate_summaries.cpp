#include "core/report/estimate_summaries.h"

#include "core/assessment/insert_limits.h"
#include "core/modal/wall/wall.h"
#include "core/report/knock_summaries.h"

namespace stillcut {
namespace {

QString roughDepth(double depth, UnitSystem units, Rounding rounding)
{
    return formatQuantity(depth, Quantity::Length, units, 1, rounding);
}

} // namespace

LimitFormat::LimitFormat(const Project& project, UnitSystem units)
    : m_units(units), m_isEstimate(project.isEstimated()), m_insertDepth(insertDepth(project).value_or(infinity))
{
}

QString LimitFormat::operator()(double depth) const
{
    if (!m_isEstimate) {
        return formatLimit(depth, m_units);
    }
    if (depth / 2 >= m_insertDepth) {
        return Text::tr("beyond the insert");
    }
    const QString low = roughDepth(depth / 2, m_units, Rounding::Down);
    return 2 * depth > m_insertDepth ? Text::tr("%1 or more").arg(low)
                                     : Text::tr("%1 to %2").arg(low, roughDepth(2 * depth, m_units, Rounding::Up));
}

QString LimitFormat::frequency(double hertz) const
{
    return formatHertz(m_isEstimate ? rounded(hertz, 2) : hertz);
}

QString formatOdds(double chance)
{
    const long tenths = std::lround(10 * chance);
    if (tenths == 0 || tenths == 10) {
        return tenths == 0 ? Text::tr("under 1 in 10") : Text::tr("over 9 in 10");
    }
    return Text::tr("about %1 in 10").arg(tenths);
}

QString describeChance(double chance)
{
    const long tenths = std::lround(10 * chance);
    const QStringList words{Text::tr("Chatter is unlikely (%1)."), Text::tr("Chatter is possible (%1)."),
                            Text::tr("Chatter is likely (%1)."), Text::tr("Chatter is very likely (%1).")};
    return words.at(tenths <= 1 ? 0 : (tenths <= 5 ? 1 : (tenths <= 8 ? 2 : 3))).arg(formatOdds(chance));
}

QString describeOnset(const Assessment& assessment, const Project& project, UnitSystem units)
{
    const Interval onset = *assessment.onset;
    const double most = *insertDepth(project);
    if (onset.low > most) {
        return Text::tr("No chatter is expected at this speed up to the %1 that the insert can cut.")
            .arg(formatQuantity(most, Quantity::Length, units));
    }
    const QString low = roughDepth(onset.low, units, Rounding::Down);
    if (onset.high > most) {
        return Text::tr("At this speed chatter may begin at a depth of %1, or not at all.").arg(low);
    }
    return Text::tr("At this speed chatter begins somewhere between %1 and %2 deep.")
        .arg(low, roughDepth(onset.high, units, Rounding::Up));
}

QString describeRigidParts(const Project& project)
{
    const auto anyCutter = [&](const auto& holds) { return std::ranges::any_of(project.cutters, holds); };
    std::optional<Shaft> shaft = project.workpiece.shaft;
    shaft = shaft ? std::optional(withFittedSupports(*shaft)) : std::nullopt;
    QStringList parts;
    const auto add = [&](bool isRigid, const QString& part) { parts += isRigid ? QStringList{part} : QStringList(); };
    add(!shaft, Text::tr("the workpiece"));
    add(anyCutter([](const Cutter& one) { return !one.holder && !one.measured && one.modes.empty(); }),
        Text::tr("the tool"));
    add(anyCutter([](const Cutter& one) { return one.holder && withFittedSupports(*one.holder).clamp == Clamp(); }),
        Text::tr("the tool's clamp"));
    add(shaft && shaft->clamp == Clamp(), Text::tr("the chuck"));
    add(shaft && shaft->support != Support::Chuck && !shaft->tailstockStiffness, Text::tr("the tailstock"));
    // A tap test on the tool takes in the machine behind it.
    add(project.sharedModes.empty() && !anyCutter([](const Cutter& one) { return one.measured || !one.modes.empty(); }),
        Text::tr("the turret and the slides"));
    add(true, Text::tr("every part against twisting"));
    return Text::tr("Taken as rigid: %1.").arg(listOf(parts));
}

QString describeAssumedDamping(const Project& project)
{
    QStringList sentences;
    if (const std::optional<Shaft>& shaft = project.workpiece.shaft;
        shaft && hasWall(*shaft) && !isWallKnocked(*shaft)) {
        sentences += Text::tr("The wall is assumed to ring with a damping ratio of %1.")
                         .arg(formatNumber(dampingOfWall(*shaft), 2));
    }
    if (std::ranges::any_of(project.cutters, [](const Cutter& one) {
            return one.holder && one.holder->absorber && !one.holder->absorber->frequency;
        })) {
        sentences += Text::tr("The absorber in the bar is assumed to be %1 % off its best tuning.")
                         .arg(formatNumber(100 * Absorber::mistuning));
    }
    return sentences.join(' ');
}

QStringList describeOwnSpreads(const Project& project)
{
    QStringList sentences;
    if (const std::optional<Shaft>& shaft = project.workpiece.shaft; shaft && hasWall(*shaft)) {
        const Uncertainty spread = spreadOfWall(*shaft);
        sentences += Text::tr("Spreads of the wall: frequency %1 %, damping %2 %, stiffness %3 %.")
                         .arg(formatNumber(100 * spread.frequency), formatNumber(100 * spread.damping),
                              formatNumber(100 * spread.stiffness));
    }
    for (const KnockPlace place : knockPlacesOf(project)) {
        withPartAt(project, place, [&](const auto& part) {
            if (isBendingKnocked(part)) {
                const Uncertainty spread =
                    spreadAfterKnock(part, project.uncertainty.value_or(project.usualUncertainty()));
                sentences +=
                    Text::tr("Spreads of the mode that rang (%1): frequency %2 %, damping %3 %, stiffness %4 %.")
                        .arg(nameOf(place, project), formatNumber(100 * spread.frequency, 2),
                             formatNumber(100 * spread.damping, 2), formatNumber(100 * spread.stiffness, 2));
            }
        });
    }
    if (project.processDamping() > 0 && project.processDampingSpread() > 0) {
        sentences +=
            Text::tr("Spread of the process damping: %1 %.").arg(formatNumber(100 * project.processDampingSpread()));
    }
    return sentences;
}

QString describeAssumedInsert(const Project& project, UnitSystem units)
{
    const Insert assumed = assumedInsert(project);
    QStringList limits;
    const auto add = [&](const QString& text, std::optional<double> value, Quantity quantity) {
        limits += value ? QStringList{text.arg(formatQuantity(*value, quantity, units))} : QStringList();
    };
    add(Text::tr("depth up to %1"), assumed.maxDepth, Quantity::Length);
    add(Text::tr("speed from %1"), assumed.minCuttingSpeed, Quantity::CuttingSpeed);
    add(Text::tr("speed up to %1"), assumed.maxCuttingSpeed, Quantity::CuttingSpeed);
    return limits.isEmpty() ? QString() : Text::tr("Assumed for the insert: %1.").arg(listOf(limits));
}

} // namespace stillcut
