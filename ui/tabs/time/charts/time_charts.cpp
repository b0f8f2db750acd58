#include "ui/tabs/time/charts/time_charts.h"

#include "core/assessment/assessor.h"
#include "core/report/summaries.h"
#include "core/report/time_summaries.h"
#include "core/schema/simulation_checks.h"

#include <algorithm>

namespace stillcut {

TimeJob::TimeJob(const ChartRequest& asked, TimeSettings chosen, const Monitor& watcher)
    : request(asked), monitor(watcher), settings(chosen), plant(simulablePlant(asked.project, watcher)),
      map(chatterMapOf(asked.project, watcher)), modelIsStable(!map->isUnstable(asked.project.operation.cut())),
      growth(dominantGrowth(plant, watcher))
{
    settings.run = settledRun(plant, settings.run, growth);
    checkRunLength(plant, static_cast<double>(settings.run.revolutions), settings.run.stepsPerWave);
}

std::shared_ptr<const TimeResponse> TimeJob::response() const
{
    const Operation& cut = request.project.operation;
    return monitor.remembered(std::tuple(SetUp(request.project), cut.rpm, cut.depth, settings.method, settings.run),
                              [this] { return responseBy(settings.method, plant, settings.run, {}, monitor); });
}

QString TimeJob::obstacle() const
{
    if (const std::optional<Obstacle> found = obstacleToClosedForm(plant)) {
        return describeObstacle(*found);
    }
    return closedFormGives(plant, settings.run)
               ? QString()
               : Text::tr("The closed form holds only for a feed-in with the tool always in the cut.");
}

QString TimeJob::describe(const TimeResponse& response) const
{
    QStringList sentences{describeGrowth(growth, modelIsStable)};
    const std::optional<FinalSwing> swing = finalSwingOf(response, plant.period, monitor);
    if (swing && response.leftCut) {
        sentences += Text::tr("The tool leaves the cut, and in the last revolution it swings by ±%1.")
                         .arg(formatQuantity(swing->displacement, Quantity::Displacement, request.units));
    } else if (swing && !modelIsStable && swing->belowStart) {
        sentences += Text::tr("The growing part starts small, and takes a longer run to show.");
    }
    if (settings.method == TimeMethod::Analytic && !obstacle().isEmpty()) {
        sentences += Text::tr("%1 RK4 is used instead.").arg(obstacle());
    }
    if (request.project.hasMeasurement()) {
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
    chart.x = Axis::of(Text::tr("Time"), Quantity::Time, request.units, {0, std::max(seconds, 1e-3 * plant.period)})
                  .confined();
    if (request.columns >= smallChartColumns) {
        chart.top = Axis{Text::tr("Revolutions"), plant.period};
    }
    const auto turns = static_cast<int>(seconds / plant.period);
    for (Plot& panel : panels) {
        Series marks{Text::tr("New revolution"), Shape::DottedLine, Ink::Muted};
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
    std::ranges::transform(signalKinds(), std::back_inserter(table.columns), &SignalKind::column);
    for (const TimeSample& sample : response.samples) {
        table.rows.push_back({sample.time, sample.displacement, sample.acceleration, sample.force, sample.chip});
    }
    return table;
}

Chart timeResponseChart(const TimeJob& job)
{
    const std::shared_ptr<const TimeResponse> run = job.response();
    const TimeResponse& response = *run;
    const SignalKind kind = job.settings.kind();
    Series curve = job.curveOf(response, Series::curve(kind.name, Shape::Line, Ink::Primary));
    curve.pinnable = true;
    const Plot panel{
        Axis::of(kind.name, kind.column.quantity, job.request.units, paddedRange({curve}, {infinity, -infinity})),
        {curve}};

    const bool knocked = job.settings.run.start == Start::Knock;
    Chart chart = job.chartOverTime(knocked ? Text::tr("Response to a knock") : Text::tr("Response to the feed-in"),
                                    response.samples.back().time, {panel});
    chart.statement = job.describe(response);
    chart.brief = growthInBrief(job.growth, job.modelIsStable);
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
    if (const std::optional<Evaluation> peak = vibrationPeak(spectrum, job.plant)) {
        const QPointF top(peak->x, peak->value);
        chart.brief =
            (job.modelIsStable ? Text::tr("Spectrum: the tool rings at %1") : Text::tr("Spectrum: chatter at %1"))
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
