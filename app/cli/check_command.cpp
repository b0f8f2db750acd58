#include "app/cli/command.h"
#include "app/cli/limits_json.h"
#include "core/calibration/contrary_tests.h"
#include "core/calibration/risk.h"
#include "core/report/summaries.h"
#include "ui/tabs/lobes/charts/risk_chart.h"
#include "ui/tabs/response/charts/nyquist_chart.h"

namespace stillcut {
namespace {

QJsonValue frequencyOf(const std::optional<NyquistPoint>& point)
{
    return point ? jsonNumber(point->frequency) : QJsonValue();
}

ExitCode runCheck(const Invocation& call)
{
    const Project& project = call.projectAtOneSpeed();
    const Verdict verdict = judge(RegenerativeLoop(project), project.operation.cut());
    const ContraryTests contrary(project);
    const bool stable = verdict.stable && !contrary.ruleOut(project.operation);
    call.write(nyquistChart);

    const std::optional<double> gain = verdict.margins.gainMargin();
    QJsonObject json = toJson(verdict.limits);
    json["depth_mm"] = jsonNumber(verdict.cut.depth, Quantity::Length);
    json["stable"] = stable;
    json["test_cuts_contradict"] = contrary.any();
    json["estimated"] = project.isEstimated();
    json["unstable_roots"] = verdict.unstableRoots;
    json["unstable_open_loop_poles"] = verdict.unstableOpenLoopPoles;
    json["gain_margin"] = jsonNumber(gain);
    json["gain_margin_db"] = gain ? jsonNumber(20 * std::log10(*gain)) : QJsonValue();
    json["gain_margin_hz"] = frequencyOf(verdict.margins.phaseCrossover);
    json["phase_margin_deg"] = jsonNumber(verdict.phaseMargin(), Quantity::Angle);
    json["phase_margin_hz"] = frequencyOf(verdict.margins.gainCrossover);

    const VerdictSummary summary = summarise(verdict, project, call.units());
    QStringList lines{describeCut(project, call.units()), summary.headline, summary.detail, describeMargins(verdict)};
    if (project.uncertainty) {
        const RiskModel risk(project, 1000, progressOnTerminal());
        json["chatter_probability"] = jsonNumber(risk.probability(verdict.cut));
        json["test_cuts_contradict"] = contrary.any() || risk.isContradicted();
        lines += describeRisk(risk, verdict.cut);
    }
    lines.removeAll({});
    call.print(json, lines.join('\n'));
    return stable ? ExitCode::Done : ExitCode::Chatter;
}

} // namespace

Command checkCommand()
{
    return {"check", Text::tr("Whether one cut chatters, with its margins and its Nyquist diagram."), {}, runCheck};
}

} // namespace stillcut
