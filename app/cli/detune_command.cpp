#include "app/cli/command.h"
#include "app/cli/invocation.h"
#include "app/cli/study_flags.h"
#include "ui/tabs/detuning/charts/detuning_chart.h"

#include <QJsonArray>

namespace stillcut {
namespace {

ExitCode runDetune(const Invocation& call)
{
    const Project& project = call.projectAtOneSpeed();
    if (const std::optional<Chart> refused = detuningRefusal(project)) {
        throw InputError(refused->statement);
    }
    const DetunedProperty means = choiceOr(call, "by", project.study.detuning);
    const Monitor monitor = call.monitor();
    const Detuning study =
        detune(project, means, std::max<std::size_t>(call.count("points", 10'000).value_or(200), 10), monitor);
    call.write(
        [&](const ChartRequest& request, const Monitor& watcher) { return detuningChart(request, study, watcher); });

    const auto ratios =
        mapped<QJsonArray>(study.ratiosAt(study.best.x), [](double ratio) { return jsonNumber(ratio); });
    QJsonArray curve;
    for (const Evaluation point : study.curve) {
        curve.append(QJsonObject{{"ratio", jsonNumber(point.x)},
                                 {"robust_limit_mm", jsonNumber(point.value, Quantity::Length)}});
    }
    call.print({{"best_ratio", ratios.at(1)},
                {"best_ratios", ratios},
                {"robust_limit_mm", jsonNumber(study.best.value, Quantity::Length)},
                {"equal_limit_mm", jsonNumber(study.equalLimit, Quantity::Length)},
                {"present_limit_mm", jsonNumber(robustLimit(project), Quantity::Length)},
                {"gain", jsonNumber(study.best.value / study.equalLimit)},
                {"ratio_range_95", QJsonArray{jsonNumber(study.tolerance.low), jsonNumber(study.tolerance.high)}},
                {"curve", curve}},
               detuningChart({project, call.units()}, study, monitor).statement);
    return ExitCode::Done;
}

} // namespace

Command detuneCommand()
{
    return {"detune",
            Text::tr("How unequal the cutters of a head should be, for the greatest robust limit."),
            {{"by", withStudyNote(Text::tr("stiffness (a softer holder, the default) or mass (added).")), "MEANS"},
             {"points", Text::tr("Points on the curve, at least 10. The default is 200."), "N"}},
            runDetune};
}

} // namespace stillcut
