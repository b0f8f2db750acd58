#include "ui/tabs/recommendation/charts/sheet.h"

#include "core/assessment/load.h"
#include "core/report/plan_summaries.h"
#include "core/report/summaries.h"
#include "core/report/variation_summaries.h"
#include "ui/tabs/lobes/charts/lobe_chart.h"

namespace stillcut {
namespace {

QStringList remarksOn(const Recommendation& recommendation, Caution caution, const VerdictSummary& summary)
{
    QStringList remarks{(recommendation.todayQualifies
                             ? Text::tr("This cut keeps %1 and the limits of machine and insert.")
                             : Text::tr("This cut does not keep both %1 and the limits of machine and insert."))
                            .arg(describeCaution(caution))};
    if (!summary.detail.isEmpty()) {
        remarks.front() += ' ' + summary.detail;
    }
    if (recommendation.contradicted && !summary.detail.contains(contradictionWarning())) {
        remarks += contradictionWarning();
    }
    return remarks;
}

/// The marks for what a reader should know of a proposal. Their footnotes join `notes`.
QString marksOf(const Proposal& proposal, QStringList& notes)
{
    QString marks;
    const auto mark = [&](bool applies, const QString& note) {
        marks += applies ? note.left(1) : QString();
        if (applies && !notes.contains(note)) {
            notes += note;
        }
    };
    mark(proposal.narrowPocket.has_value(), Text::tr("* A narrow pocket: it chatters if the speed drifts by 1 %."));
    mark(proposal.chattersBelow.has_value(), Text::tr("† A lighter cut at this speed may chatter."));
    mark(proposal.leansOnDamping, Text::tr("‡ It rests on the process damping, which changes with tool wear."));
    return marks;
}

void addAlternatives(Sheet& sheet, const std::vector<Proposal>& proposals, UnitSystem units)
{
    if (proposals.empty()) {
        sheet.alternativesNote = Text::tr("No cut qualifies with this set-up.");
        return;
    }
    sheet.alternatives.append(
        {QString(), Text::tr("Speed"), Text::tr("Depth"), Text::tr("Removal"), Text::tr("Limited by")});
    Series marks{Text::tr("Alternatives"), Shape::Diamonds, Ink::Text, {}};
    Plot& plot = sheet.diagram.panels.front();
    QStringList notes;
    for (const Proposal& proposal : proposals) {
        const QString number = QString::number(sheet.alternatives.size());
        sheet.alternatives.append(
            {number, formatRpm(proposal.rpm) + marksOf(proposal, notes), formatPlannedDepth(proposal.depth, units),
             formatQuantity(proposal.removalRate, Quantity::RemovalRate, units), describeBound(proposal.limitedBy)});
        marks.points.append({proposal.rpm, proposal.depth});
        plot.labels.push_back({number, marks.points.back(), Ink::Text, Qt::AlignBottom});
    }
    plot.series.push_back(std::move(marks));
    sheet.alternativesNote = notes.join(' ');
}

/// The lobe diagram, widened until it shows every proposal.
Chart diagramWith(const std::vector<Proposal>& proposals, ChartRequest request, const Monitor& monitor)
{
    Chart chart = lobeChart(request, monitor);
    Viewport view = chart.home();
    for (const Proposal& proposal : proposals) {
        view.x = {supportedRpm.clamp(std::min(view.x.low, 0.95 * proposal.rpm)),
                  supportedRpm.clamp(std::max(view.x.high, 1.05 * proposal.rpm))};
        view.y.front().high = std::max(view.y.front().high, 1.15 * proposal.depth);
    }
    if (view != chart.home()) {
        request.viewport = view;
        request.viewportIsFixed = true;
        chart = lobeChart(request, monitor);
    }
    return chart;
}

QString describeLimits(const Project& project, UnitSystem units)
{
    QStringList parts;
    const auto add = [&](const QString& text, std::optional<double> value, Quantity quantity) {
        if (value) {
            parts += text.arg(formatQuantity(*value, quantity, units, 4));
        }
    };
    const Machine& machine = project.machine;
    add(Text::tr("spindle from %1"), machine.minRpm, Quantity::SpindleSpeed);
    add(Text::tr("spindle up to %1"), machine.maxRpm, Quantity::SpindleSpeed);
    if (!machine.speeds.empty()) {
        parts += Text::tr("geared speeds only");
    }
    add(Text::tr("power %1"), machine.power, Quantity::Power);
    add(Text::tr("torque %1"), machine.torque, Quantity::Torque);
    add(Text::tr("insert from %1"), project.insert.minCuttingSpeed, Quantity::CuttingSpeed);
    add(Text::tr("insert up to %1"), project.insert.maxCuttingSpeed, Quantity::CuttingSpeed);
    add(Text::tr("depth up to %1"), project.insert.maxDepth, Quantity::Length);
    return parts.isEmpty() ? Text::tr("No limits of machine or insert were given.")
                           : Text::tr("Limits: %1").arg(parts.join(QStringLiteral(" · ")));
}

QStringList assumptionsOf(const Project& project, Caution caution, SpeedMode mode)
{
    QStringList lines{Text::tr("The alternatives keep %1.").arg(describeCaution(caution))};
    if (const auto& spread = project.uncertainty; spread && caution.risk) {
        lines += Text::tr("Spreads: frequency %1 %, damping %2 %, stiffness %3 %, cutting coefficient %4 %.")
                     .arg(formatNumber(100 * spread->frequency), formatNumber(100 * spread->damping),
                          formatNumber(100 * spread->stiffness), formatNumber(100 * spread->coefficient));
    }
    if (project.isEstimated()) {
        lines += Text::tr("Some stiffness is estimated from dimensions. A tap test would place the pockets.");
    }
    if (!meanForce(project, project.operation.depth)) {
        lines += Text::tr("Power and torque are unchecked: the project gives no mean cutting force.");
    } else if (!project.machine.power || !project.machine.torque) {
        lines += Text::tr("Power and torque are checked only where a limit is listed above.");
    }
    if (mode == SpeedMode::ConstantSurfaceSpeed) {
        lines += Text::tr("At constant surface speed the verdict holds only at the stated diameter.");
    }
    return lines << Text::tr("The model is linear, for this tool, overhang and clamping. Confirm it by a test cut.");
}

} // namespace

Sheet sheetFor(const Project& project, Caution caution, GcodeStyle style, const Monitor& monitor)
{
    constexpr qsizetype longestNotes = 800;
    checkCaution(project, caution);
    const UnitSystem units = style.units;
    const ChartRequest request{project, units};
    const Gcode code = gcodeFor(project, style, monitor);
    const Recommendation recommendation = recommend(project, caution, monitor);
    const VerdictSummary summary =
        summarise(judge(RegenerativeLoop(project), project.operation.cut(), monitor), project, units);

    Sheet sheet;
    sheet.title = titledChart(Text::tr("Set-up sheet"), request).title;
    sheet.notes = oneLine(QString::fromStdString(project.notes), longestNotes);
    sheet.cut = Text::tr("%1, feed %2")
                    .arg(describeCut(project, units), formatQuantity(project.operation.feed, Quantity::Feed, units));
    sheet.verdict = summary.headline;
    sheet.remarks = remarksOn(recommendation, caution, summary) + variationRemarks(project, style.units, monitor);
    if (code.chatters && summary.outlook != Outlook::Chatter) {
        sheet.remarks += Text::tr("As rounded in the blocks, this cut chatters.");
    }
    sheet.diagram = diagramWith(recommendation.proposals, request, monitor);
    addAlternatives(sheet, recommendation.proposals, units);
    sheet.control = dialectNames().at(static_cast<qsizetype>(style.dialect));
    sheet.blocks = code.blocks;
    sheet.inputs = describeInputs(project, units);
    sheet.inputs += describeLimits(project, units);
    sheet.inputs += Text::tr("Values with no source named are as entered in the project.");
    sheet.assumptions = assumptionsOf(project, caution, style.mode);
    return sheet;
}

} // namespace stillcut
