#include "app/cli/caution_flags.h"
#include "app/cli/command.h"
#include "core/assessment/load.h"
#include "core/report/summaries.h"
#include "ui/tabs/recommendation/charts/recommendation_chart.h"

#include <QJsonArray>

namespace stillcut {
namespace {

QJsonObject toJson(const Proposal& proposal)
{
    return {{"speed_rpm", jsonNumber(proposal.rpm)},
            {"depth_mm", jsonNumber(proposal.depth, Quantity::Length)},
            {"removal_cm3_per_min", jsonNumber(proposal.removalRate, Quantity::RemovalRate)},
            {"limited_by", QStringList{"chatter", "power", "torque", "insert_depth", "workpiece"}.at(
                               static_cast<int>(proposal.limitedBy))},
            {"narrow_pocket", proposal.narrowPocket.has_value()}};
}

ExitCode runRecommend(const Invocation& call)
{
    const Project& project = call.projectAtOneSpeed();
    const Caution caution = cautionOf(call);
    const Recommendation result = recommend(project, caution, progressOnTerminal());
    call.write([&](const ChartRequest& request, const Monitor& monitor) {
        return recommendationChart(request, result, caution, monitor);
    });

    QJsonArray proposals;
    QList<QStringList> rows{{Text::tr("Speed"), Text::tr("Depth"), Text::tr("Removal"), Text::tr("Limited by")}};
    for (const Proposal& proposal : result.proposals) {
        proposals.append(toJson(proposal));
        rows.append({formatRpm(proposal.rpm), formatPlannedDepth(proposal.depth, call.units()),
                     formatQuantity(proposal.removalRate, Quantity::RemovalRate, call.units()),
                     describeBound(proposal.limitedBy)});
    }
    const QStringList advice = describeRecommendation(result, project, caution, call.units());
    const QJsonValue best = proposals.isEmpty() ? QJsonValue() : proposals.takeAt(0);
    call.print({{"best", best},
                {"alternatives", proposals},
                {"today_qualifies", result.todayQualifies},
                {"fix_speed_rpm", jsonNumber(result.fixingRpm)},
                {"fix_depth_mm", jsonNumber(result.fixingDepth, Quantity::Length)},
                {"power_checked", meanForce(project, project.operation.depth).has_value()},
                {"estimated", project.isEstimated()},
                {"advice", QJsonArray::fromStringList(advice)}},
               advice.join('\n') + (best.isNull() ? QString() : '\n' + alignedRows(rows)));
    return ExitCode::Done;
}

} // namespace

Command recommendCommand()
{
    return {"recommend", Text::tr("The speed and depth that remove most, within every limit."), cautionOptions(),
            runRecommend};
}

} // namespace stillcut
