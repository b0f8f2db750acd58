#include "ui/tabs/time/charts/time_charts.h"

#include "core/report/time_summaries.h"
#include "core/schema/project_edits.h"
#include "core/simulation/matrix_form.h"
#include "core/simulation/simple_delay.h"
#include "core/simulation/superposition.h"

#include <algorithm>
#include <array>

namespace stillcut {
namespace {

constexpr std::array inks{Ink::Primary, Ink::Secondary, Ink::Tertiary};

Chart withoutClosedForm(Obstacle obstacle)
{
    const Offer offer{Text::tr("Simplify to One Mode Without Chip Lag"), reduceToOneMode};
    return refusal(Text::tr("%1 So this cut has no sequential responses.").arg(describeObstacle(obstacle)),
                   obstacle == Obstacle::NoOscillation ? std::nullopt : std::optional(offer));
}

Series responseCurve(std::size_t j, Shape shape, bool named)
{
    return Series::curve(named ? Text::tr("Response %1").arg(j) : QString(), shape, inks[(j - 1) % inks.size()],
                         QStringLiteral("response_%1").arg(j));
}

} // namespace

Chart superpositionChart(const TimeJob& job)
{
    if (const std::optional<Obstacle> obstacle = obstacleToClosedForm(job.plant)) {
        return withoutClosedForm(*obstacle);
    }
    const Plant& plant = job.plant;
    RunOptions run{.stepsPerWave = 16};
    const auto perTurn = static_cast<std::size_t>(plant.stepsPerRevolution(run.stepsPerWave));
    run.revolutions = std::clamp<std::size_t>(std::min(job.settings.run.revolutions, 100'000 / perTurn), 1, 100);
    const SequentialResponses responses(CutOscillator::of(plant), run.revolutions + 1);
    const TimeResponse sum = superpose(responses, plant, run, job.monitor);

    Series total = Series::curve(Text::tr("Their sum"), Shape::Line, Ink::Text, "total");
    for (const TimeSample& sample : sum.samples) {
        total.points.append({sample.time, sample.acceleration});
    }
    std::vector<Series> pulses;
    for (std::size_t j = 1; j <= run.revolutions; ++j) {
        pulses.push_back(responseCurve(j, Shape::ThinLine, j <= inks.size()));
    }
    std::vector<SequentialResponses::Pulse> column(run.revolutions);
    const double rate = plant.feed / plant.period;
    for (std::size_t i = 0; i < sum.samples.size() && responses.findPulses(sum.samples[i].time, column); ++i) {
        job.monitor.check();
        for (std::size_t n = 0; n < column.size() && i + n * perTurn < sum.samples.size(); ++n) {
            pulses[n].points.append({sum.samples[i + n * perTurn].time, rate * column[n].acceleration});
        }
    }

    const UnitSystem units = job.request.units;
    Chart chart = job.chartOverTime(Text::tr("Superposition of the sequential responses"), sum.samples.back().time,
                                    {fittedPlot(Text::tr("Each"), Quantity::Acceleration, units, pulses),
                                     fittedPlot(Text::tr("Sum"), Quantity::Acceleration, units, {total})});
    chart.statement =
        (job.stable ? Text::tr("Each revolution starts a further pulse of acceleration. Here they fade or cancel. %1")
                    : Text::tr("Each revolution starts a further pulse of acceleration. Here they pile up. %1"))
            .arg(job.describe(sum));
    const Table::Column acceleration{"acceleration", Quantity::Acceleration};
    describeCurves(chart, job.request, {{"time", Quantity::Time}, acceleration, acceleration});
    return chart;
}

Chart sequentialChart(const TimeJob& job)
{
    if (const std::optional<Obstacle> obstacle = obstacleToClosedForm(job.plant)) {
        return withoutClosedForm(*obstacle);
    }
    const CutOscillator tool = CutOscillator::of(job.plant);
    const SequentialResponses responses(tool, inks.size());
    const MatrixForm matrices(tool, inks.size());
    const double wave = twoPi / tool.omega();
    const Interval times{0, std::clamp(8 / tool.decay(), 4 * wave, 1000 * wave)};
    const double rate = job.plant.feed / job.plant.period;

    std::vector<Series> whole;
    for (std::size_t j = 1; j <= inks.size(); ++j) {
        whole.push_back(responseCurve(j, Shape::Line, true));
    }
    std::vector<Series> vibrating = whole;
    double disagreement = 0;
    for (const double time : evenlySpaced(times, static_cast<std::size_t>(32 * times.high / wave))) {
        const std::vector<Motion> motions = responses.at(time);
        for (std::size_t j = 1; j <= inks.size(); ++j) {
            const double vibration = motions[j - 1].position - responses.linearPart(j, time);
            whole[j - 1].points.append({time, rate * motions[j - 1].position});
            vibrating[j - 1].points.append({time, rate * vibration});
            disagreement = std::max(disagreement, rate * std::abs(vibration - matrices.vibratingPart(j, time)));
        }
    }

    const UnitSystem units = job.request.units;
    Chart chart = titledChart(Text::tr("Sequential responses"), job.request);
    chart.x = Axis::of(Text::tr("Time"), Quantity::Time, units, times);
    chart.x.bounds = times;
    chart.panels = {fittedPlot(Text::tr("Whole"), Quantity::Displacement, units, whole),
                    fittedPlot(Text::tr("Vibrating part"), Quantity::Displacement, units, vibrating)};
    chart.statement =
        Text::tr(
            "Each response is the tool's pass over what the one before left. Its slope shrinks by a factor of %1 "
            "each time, while its vibration remains. The speed only sets their scale. The matrix form agrees to %2.")
            .arg(formatNumber(tool.slopeRatio()), formatQuantity(disagreement, Quantity::Displacement, units, 1));
    describeCurves(
        chart, job.request,
        {{"time", Quantity::Time}, {"whole", Quantity::Displacement}, {"vibrating", Quantity::Displacement}});
    return chart;
}

Chart simpleDelayChart(const ChartRequest& request, double delay)
{
    const Interval times{0, std::max(5.0, 8 * delay)};
    const SolutionBySteps steps(delay, times.high);
    std::vector<Series> solutions{
        Series::curve(Text::tr("By steps"), Shape::Line, Ink::Stable, "steps"),
        Series::curve(Text::tr("By superposition"), Shape::DashedLine, Ink::Text, "superposition")};
    std::vector<Series> terms;
    for (std::size_t j = 1; j <= 6; ++j) {
        terms.push_back(responseCurve(j, j <= inks.size() ? Shape::Line : Shape::DashedLine, true));
    }
    for (const double time : evenlySpaced(times, 801)) {
        solutions[0].points.append({time, steps.at(time)});
        solutions[1].points.append({time, solutionBySuperposition(delay, time)});
        for (std::size_t j = 1; j <= terms.size(); ++j) {
            terms[j - 1].points.append({time, simpleResponse(j, time - static_cast<double>(j - 1) * delay)});
        }
    }

    Chart chart;
    chart.title = Text::tr("The delay equation y′(t) + y(t − τ) = 0");
    chart.x = Axis::of(Text::tr("Time"), Quantity::Time, request.units, times);
    chart.x.bounds = times;
    chart.top = Axis{Text::tr("Delays"), delay};
    chart.panels = {fittedPlot(Text::tr("Solution"), Quantity::Ratio, request.units, solutions),
                    {Axis::of(Text::tr("Responses"), Quantity::Ratio, request.units, {-4, 4}), terms, {}}};
    chart.statement =
        (delay < pi / 2 ? Text::tr("y′(t) + y(t − τ) = 0 with τ = %1 s dies away, as τ is below π/2. %2")
                        : Text::tr("y′(t) + y(t − τ) = 0 with τ = %1 s grows, as τ is above π/2. %2"))
            .arg(formatNumber(delay),
                 Text::tr("It is 1 plus the responses below. They are the same for every τ, and start τ apart."));
    describeCurves(chart, request, {{"time", Quantity::Time}, {"y"}, {"y"}});
    return chart;
}

} // namespace stillcut
