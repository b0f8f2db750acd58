#include "ui/tabs/time/charts/time_charts.h"

#include "core/report/time_summaries.h"
#include "core/schema/simulation_checks.h"
#include "core/simulation/superposition.h"

#include <algorithm>

namespace stillcut {
namespace {

/// Sets RK4 against the closed form or, where there is none, against RK4 with a far shorter step.
class Comparison {
public:
    explicit Comparison(const TimeJob& job) : m_job(job), m_run(job.settings.run)
    {
        const double affordable = 2e5 / job.plant.stepsPerRevolution(m_run.stepsPerWave);
        m_run.revolutions = std::min(m_run.revolutions, std::max<std::size_t>(1, static_cast<std::size_t>(affordable)));
        m_run.stepsPerWave = 24;
        if (job.obstacle().isEmpty()) {
            m_reference = superpose(sequentialResponsesOf(job.plant), job.plant, m_run, job.monitor);
        } else {
            m_reference = simulate(job.plant, m_run, job.monitor);
        }
        for (const TimeSample& sample : m_reference.samples) {
            m_times.push_back(sample.time);
        }
        if (!job.obstacle().isEmpty()) {
            m_reference.samples = integrated(finest).samples;
        }
    }

    [[nodiscard]] const TimeResponse& reference() const { return m_reference; }
    [[nodiscard]] QString referenceName() const
    {
        return m_job.obstacle().isEmpty() ? Text::tr("Closed form") : nameOf(finest);
    }
    [[nodiscard]] static QString nameOf(int stepsPerWave)
    {
        return Text::tr("RK4, %1 steps per wave").arg(stepsPerWave);
    }

    [[nodiscard]] TimeResponse integrated(int stepsPerWave) const
    {
        RunOptions run = m_run;
        run.stepsPerWave = stepsPerWave;
        checkRunLength(m_job.plant, static_cast<double>(run.revolutions), run.stepsPerWave);
        return simulateAt(m_job.plant, run, m_times, m_job.monitor);
    }

    [[nodiscard]] Series difference(const TimeResponse& response, Series style) const
    {
        Series series = m_job.curveOf(response, std::move(style));
        series.points.resize(std::min(series.points.size(), static_cast<qsizetype>(m_reference.samples.size())));
        for (qsizetype i = 0; i < series.points.size(); ++i) {
            series.points[i].ry() -= m_reference.samples[i].*m_run.signal;
        }
        return series;
    }

    /// What limits the comparison, with a space in front.
    [[nodiscard]] QString remarks() const
    {
        QStringList sentences;
        if (!m_job.obstacle().isEmpty()) {
            sentences += Text::tr("%1 RK4 with a far shorter step stands in for it.").arg(m_job.obstacle());
        }
        if (m_run.revolutions < m_job.settings.run.revolutions) {
            sentences += Text::tr("Only the first %1 revolutions are compared.").arg(m_run.revolutions);
        }
        sentences += describeEnding(m_reference, m_job.plant.period);
        return sentences.join(' ');
    }

private:
    static constexpr int finest = 640;

    const TimeJob& m_job;
    RunOptions m_run;
    TimeResponse m_reference;
    std::vector<double> m_times;
};

double largest(const Series& series)
{
    double size = 0;
    for (const QPointF point : series.points) {
        size = std::max(size, std::abs(point.y()));
    }
    return size;
}

} // namespace

Chart comparisonChart(const TimeJob& job)
{
    const Comparison comparison(job);
    const SignalKind kind = job.settings.kind();
    const UnitSystem units = job.request.units;

    std::vector<Series> curves{job.curveOf(
        comparison.reference(), Series::curve(comparison.referenceName(), Shape::Line, Ink::Primary, "reference"))};
    std::vector<Series> differences;
    int steps = 20;
    for (const Ink ink : {Ink::Tertiary, Ink::Secondary, Ink::Text}) {
        const TimeResponse response = comparison.integrated(steps);
        const Series style =
            Series::curve(Comparison::nameOf(steps), Shape::ThinLine, ink, QStringLiteral("rk4_%1").arg(steps));
        differences.push_back(comparison.difference(response, style));
        if (ink == Ink::Secondary) {
            curves.push_back(job.curveOf(response, style));
        }
        steps *= 2;
    }

    const auto sizeOf = [&](const Series& series) {
        return formatQuantity(largest(series), kind.column.quantity, units, 2);
    };
    Chart chart =
        job.chartOverTime(Text::tr("Analytical and numerical response"), comparison.reference().samples.back().time,
                          {fittedPlot(kind.name, kind.column.quantity, units, curves),
                           fittedPlot(Text::tr("Difference"), kind.column.quantity, units, differences)});
    chart.statement =
        Text::tr("With 20, 40 and 80 steps per wave, RK4 is off by at most %1, %2 and %3. %4")
            .arg(sizeOf(differences[0]), sizeOf(differences[1]), sizeOf(differences[2]), comparison.remarks());
    describeCurves(chart, job.request, {{"time", Quantity::Time}, kind.column, {"difference", kind.column.quantity}});
    return chart;
}

Chart convergenceChart(const TimeJob& job)
{
    const Comparison comparison(job);
    const Quantity quantity = job.settings.kind().column.quantity;
    Series errors = Series::curve(Text::tr("Largest difference"), Shape::Line, Ink::Primary);
    for (const int steps : {160, 113, 80, 57, 40, 28, 20, 14, 10}) {
        const TimeResponse response = comparison.integrated(steps);
        errors.points.append({response.step, std::max(largest(comparison.difference(response, {})), 1e-30)});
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
    const Interval sizes{std::min(fine.y(), middle.y()) / 3, 3 * std::max(largest(errors), largest(ideal))};
    Plot panel{Axis::of(errors.name, quantity, job.request.units, sizes),
               {ideal, errors, {{}, Shape::Dots, Ink::Primary, errors.points}},
               {}};
    chart.x.logarithmic = panel.y.logarithmic = true;
    chart.panels = {panel};
    const double order = std::log(middle.y() / fine.y()) / std::log(middle.x() / fine.x());
    chart.statement = Text::tr("The error of RK4 falls as the step to the power of %1. %2")
                          .arg(formatNumber(order, 2), comparison.remarks());
    describeCurves(chart, job.request, {{"step", Quantity::Time}, {"difference", quantity}});
    return chart;
}

} // namespace stillcut
