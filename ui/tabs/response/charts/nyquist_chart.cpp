#include "ui/tabs/response/charts/nyquist_chart.h"

#include "core/assessment/assessor.h"
#include "core/numerics/mapped.h"
#include "core/report/summaries.h"

#include <algorithm>

namespace stillcut {
namespace {

QPointF toPoint(Complex value)
{
    return {value.real(), value.imag()};
}

QList<QPointF> arc(double radius, double angle)
{
    return mapped<QList<QPointF>>(evenlySpaced({0, angle}, 241),
                                  [=](double turned) { return toPoint(std::polar(radius, turned)); });
}

/// Arrows along the outermost loop, which is the one that decides.
Series directionArrows(const std::vector<NyquistPoint>& points)
{
    Series arrows{Text::tr("Rising frequency"), Shape::Arrows, Ink::Primary};
    constexpr int sectors = 5;
    for (int sector = 0; sector < sectors; ++sector) {
        const Complex along = std::polar(1.0, twoPi * (sector + 0.5) / sectors);
        const auto reach = [&](const NyquistPoint& point) { return (point.value * std::conj(along)).real(); };
        const auto outermost = std::ranges::max_element(points.begin(), points.end() - 1, {}, reach);
        arrows.points << toPoint(outermost->value) << toPoint((outermost + 1)->value);
    }
    return arrows;
}

void addMargins(Plot& panel, const LoopMargins& loop, bool withLabels)
{
    const NyquistMargins& margins = loop.margins;
    if (const auto gain = margins.gainMargin()) {
        const QPointF at = toPoint(margins.phaseCrossover->value);
        panel.series.push_back({{}, Shape::Line, Ink::Secondary, {at, {1, 0}}});
        panel.series.push_back({Text::tr("Gain margin %1").arg(formatNumber(*gain, 3, Rounding::Down)),
                                Shape::Diamonds,
                                Ink::Secondary,
                                {at}});
        if (withLabels) {
            panel.labels.push_back(
                {formatHertz(margins.phaseCrossover->frequency), at, Ink::Text, Qt::AlignLeft | Qt::AlignTop});
        }
    }
    if (const auto phase = loop.phaseMargin()) {
        const Complex at = margins.gainCrossover->value;
        panel.series.push_back({{}, Shape::Line, Ink::Tertiary, arc(1, std::arg(at))});
        panel.series.push_back(
            {Text::tr("Phase margin %1").arg(formatQuantity(*phase, Quantity::Angle, UnitSystem::Metric)),
             Shape::Rings,
             Ink::Tertiary,
             {toPoint(at)}});
    }
}

Readout read(const std::vector<NyquistPoint>& points, QPointF cursor)
{
    const Complex target(cursor.x(), cursor.y());
    const NyquistPoint& closest = *std::ranges::min_element(
        points, {}, [&](const NyquistPoint& point) { return std::norm(point.value - target); });
    return {Text::tr("%1: magnitude %2, phase %3")
                .arg(formatQuantity(closest.frequency, Quantity::Frequency, UnitSystem::Metric, 5),
                     formatNumber(std::abs(closest.value)),
                     formatQuantity(std::arg(closest.value), Quantity::Angle, UnitSystem::Metric)),
            toPoint(closest.value)};
}

} // namespace

Chart nyquistChart(const ChartRequest& request, const Monitor& monitor)
{
    const Project& project = request.project;
    const Assessor assessor(project, monitor);
    const RegenerativeLoop& loop = assessor.map().loop();
    const Cut cut = project.operation.cut();
    const LoopMargins margins = loopMargins(loop, cut, monitor);
    const bool compact = request.columns < smallChartColumns;
    const NyquistTrace trace = NyquistCurve(loop, cut, monitor).trace(compact ? 25 : 60);

    Series curve{
        Text::tr("Open loop"), trace.omittedRadius > 0 ? Shape::ThinLine : Shape::Line, Ink::Primary, {}, true};
    std::vector<NyquistPoint> points;
    for (const std::vector<NyquistPoint>& stretch : trace.stretches) {
        for (const NyquistPoint& point : stretch) {
            curve.points.append(toPoint(point.value));
            points.push_back(point);
        }
        curve.points.append(penUp);
    }

    Plot panel;
    if (trace.omittedRadius > 0.05) {
        panel.series.push_back(
            {Text::tr("Inner loops, not drawn"), Shape::PaleArea, Ink::Primary, arc(trace.omittedRadius, twoPi)});
    }
    panel.series.push_back({Text::tr("Unit circle"), Shape::DashedLine, Ink::Muted, arc(1, twoPi)});
    panel.series.push_back(curve);
    if (points.size() > 1) {
        panel.series.push_back(directionArrows(points));
    }
    addMargins(panel, margins, !compact);
    panel.series.push_back({Text::tr("Critical point"), Shape::Crosses, Ink::Chatter, {{1, 0}}});
    panel.labels.push_back({QStringLiteral("+1"), {1, 0}, Ink::Chatter, Qt::AlignRight | Qt::AlignBottom});

    double radius = 1;
    for (const NyquistPoint& point : points) {
        radius = std::max(radius, std::abs(point.value));
    }
    const Interval range = Interval{-1.1, 1.1}.scaled(std::min(radius, 20.0));
    panel.y = Axis::of(Text::tr("Imaginary part"), Quantity::Ratio, request.units, range);

    Chart chart = titledChart(Text::tr("Nyquist diagram"), request);
    chart.statement = describeMargins(margins);
    if (request.wantsStatement) {
        chart.statement.prepend(describeAssessedCut(assessor.assess(cut), project, request.units) + ' ');
    }
    chart.x = Axis::of(Text::tr("Real part"), Quantity::Ratio, request.units, range);
    chart.panels = {panel};
    chart.equalScales = true;
    if (request.wantsTable) {
        chart.table.columns = {{"frequency", Quantity::Frequency}, {"real"}, {"imaginary"}};
        for (const NyquistPoint& point : points) {
            chart.table.rows.push_back({point.frequency, point.value.real(), point.value.imag()});
        }
    }
    if (!points.empty()) {
        chart.readout = [points = std::move(points)](QPointF cursor, std::size_t) { return read(points, cursor); };
    }
    return chart;
}

} // namespace stillcut
