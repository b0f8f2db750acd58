#include "app/cli/command.h"
#include "app/cli/limits_json.h"
#include "core/report/estimate_summaries.h"
#include "core/report/findings.h"
#include "core/report/plan_summaries.h"
#include "core/report/summaries.h"
#include "core/schema/advice_checks.h"
#include "core/stability/limits/lobe_diagram.h"
#include "ui/tabs/lobes/charts/lobe_chart.h"
#include "ui/tabs/lobes/charts/lobe_overlays.h"
#include "ui/tabs/lobes/charts/risk_chart.h"

#include <QElapsedTimer>

namespace stillcut {
namespace {

constexpr std::size_t mostSpeeds = 200'000;

struct Speeds {
    std::vector<double> rpms;
    Interval shown;      ///< The range of the diagram.
    bool listed = false; ///< Named one by one.
};

Speeds chosenSpeeds(const Invocation& call)
{
    const Parameter& speed = parameterOf<Operation>("speed_rpm");
    const std::vector<double> listed = call.numbers("rpm", speed);
    const Interval around = speedsAround(call.project().operation.speed());
    if (listed.size() > 1 || (listed.size() == 1 && !call.has("from") && !call.has("to") && !call.has("points"))) {
        if (call.has("from") || call.has("to") || call.has("points")) {
            throw InputError(Text::tr("Give either a list with --rpm, or --from, --to and --points."));
        }
        const auto ends = std::minmax_element(listed.begin(), listed.end());
        const Interval padded{supportedRpm.clamp(0.95 * *ends.first), supportedRpm.clamp(1.05 * *ends.second)};
        return {listed, listed.size() == 1 ? around : padded, true};
    }
    const std::optional<double> from = call.number("from", speed);
    const std::optional<double> to = call.number("to", speed);
    const Interval range{from.value_or(supportedRpm.clamp(std::min(around.low, to.value_or(infinity) / 2))),
                         to.value_or(supportedRpm.clamp(std::max(around.high, 2 * from.value_or(0))))};
    if (range.width() <= 0) {
        throw InputError(
            Text::tr("--from (%1) must be below --to (%2).").arg(formatRpm(range.low), formatRpm(range.high)));
    }
    return {evenlySpaced(range, call.count("points", mostSpeeds).value_or(defaultSpeedCount)), range};
}

/// The tops of the deepest pockets, in rising order of speed.
std::vector<SpeedLimits> bestPockets(const std::vector<SpeedLimits>& all)
{
    const auto depth = [](const SpeedLimits& at) { return at.limit ? at.limit->depth : infinity; };
    std::vector<SpeedLimits> tops;
    for (std::size_t i = 0; i < all.size(); ++i) {
        if ((i == 0 || depth(all[i]) >= depth(all[i - 1])) &&
            (i + 1 == all.size() || depth(all[i]) > depth(all[i + 1]))) {
            tops.push_back(all[i]);
        }
    }
    std::ranges::stable_sort(tops, [&](const auto& a, const auto& b) { return depth(a) > depth(b); });
    tops.resize(std::min<std::size_t>(tops.size(), 10));
    std::ranges::sort(tops, [](const auto& a, const auto& b) { return a.speed.rpm < b.speed.rpm; });
    return tops;
}

QString caveatsOn(const SpeedLimits& at, const Assessor& assessor, UnitSystem units)
{
    QStringList caveats;
    if (const std::optional<double> depth = assessor.map().ruledOutFrom(at)) {
        caveats += Text::tr("ruled out by a test cut from %1").arg(formatLimit(*depth, units));
    } else if (const std::optional<double> learnt = assessor.map().learntLimit(at.speed)) {
        caveats += Text::tr("by the test cuts, %1").arg(formatLimit(*learnt, units));
    }
    if (assessor.map().isExtrapolated(at)) {
        caveats += findingsInBrief({{Reason::OutsideMeasuredBand}});
    }
    return caveats.join("; ");
}

/// An estimate cannot place its pockets, so it lists the limit that holds wherever they lie, at a few speeds.
QString estimateSummary(const std::vector<SpeedLimits>& all, const Speeds& speeds, const Assessor& assessor,
                        const LimitFormat& format, UnitSystem units)
{
    QList<QStringList> rows{{Text::tr("Speed"), Text::tr("Chatter may begin at"), {}}};
    for (std::size_t i = 0; i < all.size(); i += speeds.listed || all.size() <= 50 ? 1 : all.size() / 5) {
        const double atSpeed = all[i].limit ? all[i].limit->depth : infinity;
        const double limit =
            assessor.map().dynamics().hidesLobesAt(all[i].speed) ? all[i].robustDepth.value_or(infinity) : atSpeed;
        rows.append({formatRpm(all[i].speed.rpm), format(limit), caveatsOn(all[i], assessor, units)});
    }
    return alignedRows(rows);
}

QString summary(const std::vector<SpeedLimits>& all, const Speeds& speeds, const Assessor& assessor, UnitSystem units)
{
    const bool whole = speeds.listed || all.size() <= 50;
    const QString none = Text::tr("none");
    QList<QStringList> rows{
        {Text::tr("Speed"), Text::tr("Limit"), Text::tr("Chatter at"), Text::tr("Lobe"), Text::tr("Robust limit"), {}}};
    for (const SpeedLimits& at : whole ? all : bestPockets(all)) {
        rows.append({formatRpm(at.speed.rpm), at.limit ? formatLimit(at.limit->depth, units) : none,
                     at.limit ? formatHertz(at.limit->frequency) : none, at.limit ? formatNumber(at.limit->lobe) : none,
                     at.robustDepth ? formatLimit(*at.robustDepth, units) : none, caveatsOn(at, assessor, units)});
    }
    const QString heading = Text::tr("The deepest pockets among %1 speeds from %2 to %3:")
                                .arg(formatNumber(static_cast<double>(all.size())), formatRpm(speeds.shown.low),
                                     formatRpm(speeds.shown.high));
    return (whole ? QString() : heading + '\n') + alignedRows(rows);
}

/// The diagram is always the exact one. Listed speeds, and the answers of another method, are marked on it.
Recipe recipeFor(const std::vector<SpeedLimits>& all, const Speeds& speeds, LimitAlgorithm method,
                 const Recipe& overlaid)
{
    return [&all, &speeds, method, overlaid](ChartRequest request, const Monitor& monitor) {
        if (request.wantsTable && !overlaid) {
            return Chart{.table = lobeTable(all, *chatterMapOf(request.project, monitor))};
        }
        const double ceiling = viewCeiling(request.project, speeds.shown, request.project.operation.depth, monitor);
        request.viewport = {speeds.shown, {{0, ceiling}}};
        request.viewportIsFixed = true;
        Chart chart = overlaid ? overlaid(request, monitor) : lobeChart(request, monitor);
        if (method != LimitAlgorithm::Direct || (speeds.listed && all.size() > 1)) {
            const QStringList names{Text::tr("Speeds asked for"), Text::tr("By the Nyquist algorithm"),
                                    Text::tr("By bisection")};
            Series marks{names.at(static_cast<int>(method)), Shape::Rings, Ink::Secondary, {}};
            for (std::size_t i = 0; i < all.size(); i += 1 + all.size() / 150) {
                marks.points.append({all[i].speed.rpm, all[i].limit ? all[i].limit->depth : infinity});
            }
            chart.panels.front().series.push_back(marks);
        }
        return chart;
    };
}

/// Empty for the plain diagram.
Recipe overlayOf(const Invocation& call)
{
    if (call.has("risk-map")) {
        Project byRisk = call.project();
        byRisk.planning.risk = Planning::usualRisk;
        checkRecommendable(byRisk, call.monitor());
        return riskChart;
    }
    return call.has("all-boundaries") ? allBoundariesChart : Recipe();
}

ExitCode runLobes(const Invocation& call)
{
    const Speeds speeds = chosenSpeeds(call);
    const auto method = static_cast<LimitAlgorithm>(call.choice("method", {"direct", "nyquist", "mdbm"}));

    QElapsedTimer timer;
    timer.start();
    const RegenerativeLoop loop(call.project(), call.monitor());
    const std::vector<SpeedLimits> all = limitsAt(loop, speeds.rpms, call.monitor(), method);
    const double seconds = static_cast<double>(timer.nsecsElapsed()) / 1e9;

    call.write(recipeFor(all, speeds, method, overlayOf(call)));
    const Project& project = call.project();
    const Assessor assessor(project, call.monitor());
    const Assessment assessment = assessor.assess(project.operation.cut());
    const auto point = [&](std::size_t i) { return limitsJson(all[i], assessor); };
    call.printLarge(
        [&] {
            return JsonWithList{{{"solve_seconds", seconds},
                                 {"estimated", project.isEstimated()},
                                 {"assessment", assessmentJson(assessment, call.units())}},
                                "points",
                                all.size(),
                                point};
        },
        [&] {
            return (project.isEstimated()
                        ? estimateSummary(all, speeds, assessor, LimitFormat(project, call.units()), call.units())
                        : summary(all, speeds, assessor, call.units())) +
                   '\n' + describeAssessedCut(assessment, project, call.units());
        });
    return ExitCode::Done;
}

} // namespace

Command lobesCommand()
{
    return {
        "lobes",
        Text::tr("The limit of stable depth over a range of speeds, or at each of --rpm A,B,…"),
        {{"from", Text::tr("Lowest speed. The default is half the project's."), "RPM"},
         {"to", Text::tr("Highest speed. The default is twice the project's."), "RPM"},
         {"points", Text::tr("Number of speeds. The default is %1.").arg(defaultSpeedCount), "N"},
         {"method",
          Text::tr("direct (the default), nyquist (Petrakov and Danylchenko) or mdbm (multi-dimensional bisection)."),
          "METHOD"},
         {"risk-map", Text::tr("Write the chance of chatter over the diagram.")},
         {"all-boundaries", Text::tr("Write every boundary, with the unstable roots between them.")}},
        runLobes};
}

} // namespace stillcut
