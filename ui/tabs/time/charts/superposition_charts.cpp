#include "ui/tabs/time/charts/time_charts.h"

#include "core/report/time_summaries.h"
#include "core/schema/project_edits.h"
#include "core/simulation/sequential_curves.h"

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

/// Returns a numbered series for each response. `shape` is that of the first few, which have an ink to themselves.
std::vector<Series> responseCurves(const std::vector<std::vector<Evaluation>>& responses, Shape shape, Shape laterShape)
{
    std::vector<Series> curves;
    curves.reserve(responses.size());
    for (std::size_t i = 0; i < responses.size(); ++i) {
        const bool early = i < inks.size();
        // A later response gets a name only if its shape tells it from the earlier one in the same ink.
        const QString name = early || laterShape != shape ? Text::tr("Response %1").arg(i + 1) : QString();
        curves.push_back(withPoints(Series::curve(name, early ? shape : laterShape, inks[i % inks.size()],
                                                  QStringLiteral("response_%1").arg(i + 1)),
                                    responses[i]));
    }
    return curves;
}

} // namespace

Chart superpositionChart(const TimeJob& job)
{
    if (const std::optional<Obstacle> obstacle = obstacleToClosedForm(job.plant)) {
        return withoutClosedForm(*obstacle);
    }
    const PulseTrain train = pulseTrainOf(job.plant, job.settings.run.revolutions, job.monitor);
    const TimeResponse& sum = train.sum;

    Series total = Series::curve(Text::tr("Their sum"), Shape::Line, Ink::Text, "total");
    for (const TimeSample& sample : sum.samples) {
        total.points.append({sample.time, sample.acceleration});
    }
    const std::vector<Series> pulses = responseCurves(train.pulses, Shape::ThinLine, Shape::ThinLine);

    const UnitSystem units = job.request.units;
    Chart chart = job.chartOverTime(Text::tr("Superposition of the sequential responses"), sum.samples.back().time,
                                    {fittedPlot(Text::tr("Each"), Quantity::Acceleration, units, pulses),
                                     fittedPlot(Text::tr("Sum"), Quantity::Acceleration, units, {total})});
    chart.statement =
        (job.modelIsStable
             ? Text::tr("Each revolution starts a further pulse of acceleration. Here they fade or cancel. %1")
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
    const SequentialCurves curves = sequentialCurvesOf(job.plant, inks.size(), job.monitor);
    const std::vector<Series> whole = responseCurves(curves.whole, Shape::Line, Shape::Line);
    const std::vector<Series> vibrating = responseCurves(curves.vibrating, Shape::Line, Shape::Line);

    const UnitSystem units = job.request.units;
    Chart chart = titledChart(Text::tr("Sequential responses"), job.request);
    chart.x = Axis::of(Text::tr("Time"), Quantity::Time, units, curves.times).confined();
    chart.panels = {fittedPlot(Text::tr("Whole"), Quantity::Displacement, units, whole),
                    fittedPlot(Text::tr("Vibrating part"), Quantity::Displacement, units, vibrating)};
    chart.statement =
        Text::tr(
            "Each response is the tool's pass over what the one before left. Its slope shrinks by a factor of %1 "
            "each time, while its vibration remains. The speed only sets their scale. The matrix form agrees to %2.")
            .arg(formatNumber(curves.slopeRatio),
                 formatQuantity(curves.disagreement, Quantity::Displacement, units, 1));
    describeCurves(
        chart, job.request,
        {{"time", Quantity::Time}, {"whole", Quantity::Displacement}, {"vibrating", Quantity::Displacement}});
    return chart;
}

Chart simpleDelayChart(const ChartRequest& request, double delay, const Monitor& monitor)
{
    const SimpleDelayCurves curves = simpleDelayCurvesOf(delay, 2 * inks.size(), monitor);
    const std::vector<Series> solutions{
        withPoints(Series::curve(Text::tr("By steps"), Shape::Line, Ink::Stable, "steps"), curves.bySteps),
        withPoints(Series::curve(Text::tr("By superposition"), Shape::DashedLine, Ink::Text, "superposition"),
                   curves.bySuperposition)};
    const std::vector<Series> terms = responseCurves(curves.terms, Shape::Line, Shape::DashedLine);

    Chart chart;
    chart.title = Text::tr("The delay equation y′(t) + y(t − τ) = 0");
    chart.x = Axis::of(Text::tr("Time"), Quantity::Time, request.units, curves.times).confined();
    chart.top = Axis{Text::tr("Delays"), delay};
    chart.panels = {fittedPlot(Text::tr("Solution"), Quantity::Ratio, request.units, solutions),
                    {Axis::of(Text::tr("Responses"), Quantity::Ratio, request.units, {-4, 4}), terms, {}}};
    chart.statement =
        (curves.diesAway ? Text::tr("y′(t) + y(t − τ) = 0 with τ = %1 s dies away, as τ is below π/2. %2")
                         : Text::tr("y′(t) + y(t − τ) = 0 with τ = %1 s grows, as τ is above π/2. %2"))
            .arg(formatNumber(delay),
                 Text::tr("It is 1 plus the responses below. They are the same for every τ, and start τ apart."));
    describeCurves(chart, request, {{"time", Quantity::Time}, {"y"}, {"y"}});
    return chart;
}

} // namespace stillcut
