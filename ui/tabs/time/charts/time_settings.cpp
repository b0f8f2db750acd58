#include "ui/tabs/time/charts/time_settings.h"

#include "core/assessment/assessor.h"
#include "core/report/summaries.h"
#include "ui/tabs/time/charts/time_charts.h"

#include <algorithm>

namespace stillcut {

namespace {

Chart chartOf(const TimeJob& job)
{
    switch (job.settings.view) {
    case TimeView::Spectrum:
        return spectrumChart(job);
    case TimeView::Comparison:
        return comparisonChart(job);
    case TimeView::Convergence:
        return convergenceChart(job);
    case TimeView::Superposition:
        return superpositionChart(job);
    case TimeView::Sequential:
        return sequentialChart(job);
    default:
        return timeResponseChart(job);
    }
}

} // namespace

std::vector<SignalKind> signalKinds()
{
    return {{&TimeSample::displacement, Text::tr("Displacement"), {"displacement", Quantity::Displacement}},
            {&TimeSample::acceleration, Text::tr("Acceleration"), {"acceleration", Quantity::Acceleration}},
            {&TimeSample::force, Text::tr("Force"), {"force", Quantity::Force}},
            {&TimeSample::chip, Text::tr("Chip thickness"), {"chip", Quantity::Displacement}}};
}

SignalKind TimeSettings::kind() const
{
    const std::vector<SignalKind> kinds = signalKinds();
    return *std::ranges::find_if(kinds, [this](const SignalKind& one) { return one.signal == run.signal; });
}

TimeSettings TimeSettings::following(const Study& study) const
{
    TimeSettings studied = *this;
    if (study.revolutions) {
        studied.run.revolutions = static_cast<std::size_t>(*study.revolutions);
    }
    if (view == TimeView::Response || view == TimeView::Spectrum) {
        studied.run.start = study.start;
        studied.run.mayLeaveCut = study.mayLeaveCut;
    }
    return studied;
}

Recipe timeRecipe(const TimeSettings& settings)
{
    return [settings](const ChartRequest& request, const Monitor& monitor) {
        if (settings.view == TimeView::SimpleDelay) {
            return simpleDelayChart(request, settings.simpleDelay, monitor);
        }
        const TimeJob job(request, settings, monitor);
        Chart chart = chartOf(job);
        if (job.map->isRuledOut(request.project.operation.cut())) {
            chart.brief = Text::tr("It chatters by the test cuts, whatever the model shows");
        }
        if (request.wantsStatement && !chart.panels.empty()) {
            const Summary summary = summarise(assess(request.project, monitor), request.project, request.units);
            chart.statement = summary.headline + ' ' + Text::tr("In the model: %1").arg(chart.statement);
            chart.caption.prepend(summary.detail);
        }
        return chart;
    };
}

Recipe studiedTimeRecipe(const TimeSettings& settings)
{
    return [settings](const ChartRequest& request, const Monitor& monitor) {
        return timeRecipe(settings.following(request.project.study))(request, monitor);
    };
}

} // namespace stillcut
