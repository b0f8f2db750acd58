#include "ui/tabs/time/charts/time_charts.h"

#include "core/report/time_summaries.h"
#include "core/schema/simulation_checks.h"
#include "core/simulation/method_comparison.h"

#include <algorithm>
#include <array>

namespace stillcut {
namespace {

QString rk4Name(int stepsPerWave)
{
    return Text::tr("RK4, %1 steps per wave").arg(stepsPerWave);
}

/// Throws InputError if the reference or one of the compared runs would take too many steps.
void checkComparable(const TimeJob& job, const std::vector<int>& stepsPerWave)
{
    const auto revolutions = static_cast<double>(comparedRevolutions(job.plant, job.settings.run));
    if (!closedFormGives(job.plant, job.settings.run)) {
        checkRunLength(job.plant, revolutions, referenceStepsPerWave);
    }
    for (const int steps : stepsPerWave) {
        checkRunLength(job.plant, revolutions, steps);
    }
}

/// Says what limits a comparison with this reference.
QString comparisonRemarks(const TimeJob& job, const TimeResponse& reference)
{
    QStringList sentences;
    if (!job.obstacle().isEmpty()) {
        sentences += Text::tr("%1 RK4 with a far shorter step stands in for it.").arg(job.obstacle());
    }
    if (const std::size_t compared = comparedRevolutions(job.plant, job.settings.run);
        compared < job.settings.run.revolutions) {
        sentences += Text::tr("Only the first %1 revolutions are compared.").arg(compared);
    }
    sentences += describeEnding(reference, job.plant.period);
    return sentences.join(' ');
}

} // namespace

Chart comparisonChart(const TimeJob& job)
{
    const std::vector<int> steps{20, 40, 80};
    checkComparable(job, steps);
    const MethodComparison comparison = compareMethods(job.plant, job.settings.run, steps, job.monitor);
    const SignalKind kind = job.settings.kind();
    const UnitSystem units = job.request.units;

    const QString referenceName = job.obstacle().isEmpty() ? Text::tr("Closed form") : rk4Name(referenceStepsPerWave);
    std::vector<Series> curves{
        job.curveOf(comparison.reference, Series::curve(referenceName, Shape::Line, Ink::Primary, "reference"))};
    std::vector<Series> differences;
    QStringList sizes;
    for (const StepTrial& trial : comparison.trials) {
        const Ink ink = std::array{Ink::Tertiary, Ink::Secondary, Ink::Text}.at(differences.size());
        Series series = Series::curve(rk4Name(trial.stepsPerWave), Shape::ThinLine, ink,
                                      QStringLiteral("rk4_%1").arg(trial.stepsPerWave));
        if (ink == Ink::Secondary) {
            curves.push_back(job.curveOf(trial.response, series));
        }
        for (std::size_t i = 0; i < trial.differences.size(); ++i) {
            series.points.append({trial.response.samples[i].time, trial.differences[i]});
        }
        differences.push_back(std::move(series));
        sizes += formatQuantity(trial.largestDifference, kind.column.quantity, units, 2);
    }

    Chart chart =
        job.chartOverTime(Text::tr("Analytical and numerical response"), comparison.reference.samples.back().time,
                          {fittedPlot(kind.name, kind.column.quantity, units, curves),
                           fittedPlot(Text::tr("Difference"), kind.column.quantity, units, differences)});
    chart.statement = Text::tr("With 20, 40 and 80 steps per wave, RK4 is off by at most %1, %2 and %3. %4")
                          .arg(sizes[0], sizes[1], sizes[2], comparisonRemarks(job, comparison.reference));
    describeCurves(chart, job.request, {{"time", Quantity::Time}, kind.column, {"difference", kind.column.quantity}});
    return chart;
}

Chart convergenceChart(const TimeJob& job)
{
    const std::vector<int> steps{160, 113, 80, 57, 40, 28, 20, 14, 10};
    checkComparable(job, steps);
    const Convergence convergence = convergenceOf(job.plant, job.settings.run, steps, job.monitor);
    const Quantity quantity = job.settings.kind().column.quantity;
    Series errors = Series::curve(Text::tr("Largest difference"), Shape::Line, Ink::Primary);
    double largest = 0;
    for (const Evaluation error : convergence.errors) {
        errors.points.append({error.x, error.value});
        largest = std::max(largest, error.value);
    }
    const QPointF fine = errors.points.front();
    const QPointF middle = errors.points[4];
    const QPointF coarse = errors.points.back();
    const Series ideal{Text::tr("Fourth order"),
                       Shape::DashedLine,
                       Ink::Muted,
                       {fine, {coarse.x(), fine.y() * std::pow(coarse.x() / fine.x(), 4)}}};

    Chart chart = titledChart(Text::tr("Error against the step"), job.request);
    chart.x = Axis::of(Text::tr("Step"), Quantity::Time, job.request.units, {fine.x() / 3, coarse.x() * 3});
    const Interval sizes{std::min(fine.y(), middle.y()) / 3, 3 * std::max(largest, ideal.points.back().y())};
    Plot panel{Axis::of(errors.name, quantity, job.request.units, sizes),
               {ideal, errors, {{}, Shape::Dots, Ink::Primary, errors.points}}};
    chart.x.logarithmic = panel.y.logarithmic = true;
    chart.panels = {panel};
    chart.statement = Text::tr("The error of RK4 falls as the step to the power of %1. %2")
                          .arg(formatNumber(convergence.order, 2), comparisonRemarks(job, convergence.reference));
    describeCurves(chart, job.request, {{"step", Quantity::Time}, {"difference", quantity}});
    return chart;
}

} // namespace stillcut
