#include "ui/tabs/time/charts/time_charts.h"

#include "core/report/summaries.h"
#include "core/report/time_summaries.h"
#include "core/schema/simulation_checks.h"
#include "core/simulation/superposition.h"

#include <algorithm>

namespace stillcut {
namespace {

/// Enough for the vibration to change twentyfold, within what is quick to compute and can be told apart.
std::size_t revolutionsToShow(const Plant& plant, const std::optional<Growth>& growth)
{
    const double needed = growth ? 2 + 3 / std::abs(std::log(growth->perRevolution)) : 0;
    const double affordable = 4e5 / plant.stepsPerRevolution(RunOptions().stepsPerWave);
    return static_cast<std::size_t>(std::max(2.0, std::min(std::clamp(needed, 8.0, 60.0), affordable)));
}

/// Half the peak-to-peak of a signal between two times.
double swing(const TimeResponse& response, Signal signal, Interval times)
{
    Interval values{infinity, -infinity};
    for (const TimeSample& sample : response.samples) {
        if (times.contains(sample.time)) {
            values = {std::min(values.low, sample.*signal), std::max(values.high, sample.*signal)};
        }
    }
    return std::max(0.0, values.width() / 2);
}

} // namespace

TimeJob::TimeJob(const ChartRequest& asked, TimeSettings chosen, const Monitor& watcher)
    : request(asked), monitor(watcher), settings(chosen), plant(simulablePlant(asked.project, watcher)),
      stable(judge(RegenerativeLoop(asked.project), asked.project.operation.cut(), watcher).stable),
      growth(dominantGrowth(plant, watcher))
{
    RunOptions& run = settings.run;
    run.revolutions = run.revolutions > 0 ? run.revolutions : revolutionsToShow(plant, growth);
    run.cutter = std::min(run.cutter, plant.cutters() - 1);
    checkRunLength(plant, static_cast<double>(run.revolutions), run.stepsPerWave);
}

QString TimeJob::obstacle() const
{
    if (const std::optional<Obstacle> found = obstacleToClosedForm(plant)) {
        return describeObstacle(*found);
    }
    const bool plain = settings.run.start == Start::FeedIn && !settings.run.mayLeaveCut;
    return plain ? QString() : Text::tr("The closed form holds only for a feed-in with the tool always in the cut.");
}

TimeResponse TimeJob::respond(const std::vector<double>& times) const
{
    if (settings.method == TimeMethod::Rk4 || !obstacle().isEmpty()) {
        return times.empty() ? simulate(plant, settings.run, monitor) : simulateAt(plant, settings.run, times, monitor);
    }
    const SequentialResponses responses = sequentialResponsesOf(plant);
    return times.empty() ? superpose(responses, plant, settings.run, monitor)
                         : superposeAt(responses, plant, times, monitor);
}

QString TimeJob::describe(const TimeResponse& response) const
{
    QStringList sentences{describeGrowth(growth, stable)};
    const double end = response.samples.empty() ? 0 : response.samples.back().time;
    const Interval lastTurn{end - plant.period, end};
    const bool continuous =
        response.samples.size() > 1 && static_cast<double>(response.samples.size()) * response.step > end / 1000;
    if (continuous && response.leftCut) {
        sentences += Text::tr("The tool leaves the cut, and in the last revolution it swings by ±%1.")
                         .arg(formatQuantity(swing(response, &TimeSample::displacement, lastTurn),
                                             Quantity::Displacement, request.units));
    } else if (continuous && !stable &&
               swing(response, &TimeSample::acceleration, lastTurn) <
                   swing(response, &TimeSample::acceleration, {0, 2 * plant.period})) {
        sentences += Text::tr("The growing part starts small, and takes a longer run to show.");
    }
    if (settings.method == TimeMethod::Analytic && !obstacle().isEmpty()) {
        sentences += Text::tr("%1 RK4 is used instead.").arg(obstacle());
    }
    const std::vector<Cutter>& cutters = request.project.cutters;
    if (std::any_of(cutters.begin(), cutters.end(), [](const Cutter& cutter) { return cutter.measured; })) {
        sentences += Text::tr("The run uses modes fitted to the measurement.");
    }
    sentences += describeEnding(response, plant.period);
    if (response.thinned) {
        sentences += Text::tr("The run is so long that only its peaks are kept.");
    }
    sentences.removeAll({});
    return sentences.join(' ');
}

Series TimeJob::curveOf(const TimeResponse& response, Series style) const
{
    style.points.reserve(static_cast<qsizetype>(response.samples.size()));
    for (const TimeSample& sample : response.samples) {
        style.points.append({sample.time, sample.*settings.run.signal});
    }
    return style;
}

Chart TimeJob::chartOverTime(const QString& title, double seconds, std::vector<Plot> panels) const
{
    Chart chart = titledChart(title, request);
    chart.caption.prepend(describeCut(request.project, request.units));
    chart.x = Axis::of(Text::tr("Time"), Quantity::Time, request.units, {0, std::max(seconds, 1e-3 * plant.period)});
    chart.x.bounds = chart.x.range;
    if (request.columns >= smallChartColumns) {
        chart.top = Axis{Text::tr("Revolutions"), plant.period};
    }
    const auto turns = static_cast<int>(seconds / plant.period);
    for (Plot& panel : panels) {
        Series marks{Text::tr("New revolution"), Shape::DottedLine, Ink::Muted, {}};
        const double beyond = 1e3 * panel.y.range.width();
        for (int turn = 1; turn <= turns && turns <= request.columns / 12; ++turn) {
            marks.points += {{turn * plant.period, panel.y.range.low - beyond},
                             {turn * plant.period, panel.y.range.high + beyond},
                             penUp};
        }
        panel.series.insert(panel.series.begin(), marks);
    }
    chart.panels = std::move(panels);
    return chart;
}

Table timeTable(const TimeResponse& response)
{
    Table table{{{"time", Quantity::Time}}, {}};
    for (const SignalKind& kind : signalKinds()) {
        table.columns.push_back(kind.column);
    }
    for (const TimeSample& sample : response.samples) {
        table.rows.push_back({sample.time, sample.displacement, sample.acceleration, sample.force, sample.chip});
    }
    return table;
}

Chart timeResponseChart(const TimeJob& job)
{
    const TimeResponse response = job.respond();
    const SignalKind kind = job.settings.kind();
    Series curve = job.curveOf(response, Series::curve(kind.name, Shape::Line, Ink::Primary));
    curve.pinnable = true;
    const Plot panel{
        Axis::of(kind.name, kind.column.quantity, job.request.units, paddedRange({curve}, {infinity, -infinity})),
        {curve},
        {}};

    const bool knocked = job.settings.run.start == Start::Knock;
    Chart chart = job.chartOverTime(knocked ? Text::tr("Response to a knock") : Text::tr("Response to the feed-in"),
                                    response.samples.back().time, {panel});
    chart.statement = job.describe(response);
    chart.brief = growthInBrief(job.growth, job.stable);
    describeCurves(chart, {.units = job.request.units}, {{"time", Quantity::Time}, kind.column});
    if (job.request.wantsTable) {
        chart.table = timeTable(response);
    }
    return chart;
}

Chart spectrumChart(const TimeJob& job)
{
    const Spectrum spectrum = simulateSpectrum(job.plant, job.settings.run, job.monitor);
    const SignalKind kind = job.settings.kind();
    const double highest = job.plant.stepsPerRevolution(2) / job.plant.period;
    Series curve = Series::curve(kind.name, Shape::Line, Ink::Primary);
    curve.pinnable = true;
    for (std::size_t i = 0;
         i < spectrum.amplitudes.size() && static_cast<double>(i) * spectrum.resolution < 3 * highest; ++i) {
        curve.points.append({static_cast<double>(i) * spectrum.resolution, spectrum.amplitudes[i]});
    }

    Chart chart = titledChart(Text::tr("Spectrum"), job.request);
    chart.caption.prepend(describeCut(job.request.project, job.request.units));
    chart.x = Axis::of(Text::tr("Frequency"), Quantity::Frequency, job.request.units, {0, highest});
    chart.x.bounds = {0, 3 * highest};
    chart.panels = {fittedPlot(Text::tr("Amplitude"), kind.column.quantity, job.request.units, {curve})};
    chart.statement = Text::tr("The spectrum has no peak.");
    // Far below the modes there is only the creep towards the steady deflection.
    double lowest = infinity;
    for (const Resonance& mode : job.plant.resonances) {
        lowest = std::min(lowest, std::sqrt(mode.stiffness / mode.mass) / twoPi / 3);
    }
    if (const std::optional<Evaluation> peak = spectrum.peak(lowest)) {
        const QPointF top(peak->x, peak->value);
        chart.brief = (job.stable ? Text::tr("Spectrum: the tool rings at %1") : Text::tr("Spectrum: chatter at %1"))
                          .arg(formatHertz(peak->x));
        chart.statement = Text::tr("%1, which is %2 waves per revolution.")
                              .arg(chart.brief, formatNumber(peak->x * job.plant.period, 4));
        chart.panels.front().series.push_back({Text::tr("Peak"), Shape::Diamonds, Ink::Secondary, {top}});
        chart.panels.front().labels.push_back({formatHertz(peak->x), top, Ink::Text, Qt::AlignRight});
    }
    describeCurves(chart, job.request, {{"frequency", Quantity::Frequency}, kind.column});
    return chart;
}

} // namespace stillcut
