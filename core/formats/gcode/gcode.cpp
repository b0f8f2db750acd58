#include "core/formats/gcode/gcode.h"

#include "core/assessment/load.h"
#include "core/calibration/contrary_tests.h"
#include "core/report/summaries.h"
#include "core/stability/verdict.h"

#include <QRegularExpression>

#include <algorithm>

namespace stillcut {
namespace {

int feedDecimals(UnitSystem units)
{
    return units == UnitSystem::Metric ? 3 : 4;
}

QString number(double value, Quantity quantity, UnitSystem units, int decimals)
{
    return QString::number(value / unitOf(quantity, units).size, 'f', decimals);
}

QString whole(double value)
{
    return QString::number(value, 'f', 0);
}

QString lengthWords(double value, UnitSystem units)
{
    const bool metric = units == UnitSystem::Metric;
    return number(value, Quantity::Length, units, metric ? 2 : 4) + (metric ? " MM" : " IN");
}

/// Only characters that mean nothing in a comment on any control.
QString harmless(const std::string& name)
{
    constexpr qsizetype longest = 32;
    static const QRegularExpression accents(QStringLiteral("\\p{M}"));
    static const QRegularExpression others(QStringLiteral("[^A-Z0-9.-]+"));
    QString text = oneLine(QString::fromStdString(name)).normalized(QString::NormalizationForm_KD).toUpper();
    return text.remove(accents).replace(others, " ").trimmed().left(longest).trimmed();
}

std::optional<double> topSpeed(const Machine& machine)
{
    if (machine.speeds.empty()) {
        return machine.maxRpm;
    }
    return std::min(*std::max_element(machine.speeds.begin(), machine.speeds.end()), machine.maxRpm.value_or(infinity));
}

/// The value of the S word, which Fanuc and Haas take only as a whole number.
double speedWord(const Project& project, GcodeStyle style)
{
    if (style.mode == SpeedMode::ConstantRpm) {
        return std::round(project.operation.rpm);
    }
    return std::round(project.operation.speed().cuttingSpeed(project.workpiece.diameter) /
                      unitOf(Quantity::CuttingSpeed, style.units).size);
}

/// With the speed and the feed that the control will run.
Gcode roundedCut(const Project& project, GcodeStyle style)
{
    Gcode code{.operation = project.operation};
    const double feedStep = unitOf(Quantity::Feed, style.units).size * std::pow(10, -feedDecimals(style.units));
    code.operation.feed = std::round(project.operation.feed / feedStep) * feedStep;
    if (code.operation.feed <= 0) {
        throw InputError(Text::tr("The feed is too small for an F word."));
    }
    code.operation.rpm = speedWord(project, style);
    if (style.mode == SpeedMode::ConstantSurfaceSpeed) {
        // Without a top speed, none above the chosen one is known to be safe for the chuck.
        code.capRpm = std::floor(topSpeed(project.machine).value_or(std::round(project.operation.rpm)));
        const double perRpm = SpindleSpeed{1}.cuttingSpeed(project.workpiece.diameter);
        code.operation.rpm =
            std::min(code.operation.rpm * unitOf(Quantity::CuttingSpeed, style.units).size / perRpm, *code.capRpm);
    }
    if (code.operation.rpm <= 0) {
        throw InputError(Text::tr("The cutting speed is too low for an S word. Use constant rpm."));
    }
    return code;
}

double towardsStable(double depth, const SpeedLimits& limits, UnitSystem units)
{
    const double below = steppedDown(depth, units);
    const double above = -steppedDown(-depth, units);
    return below <= 0 || (limits.chattersAt(below) && !limits.chattersAt(above)) ? above : below;
}

/// Each starts with a word of ours, so that none can be an active comment such as LinuxCNC's (MSG, ...).
QStringList comments(const Project& project, const Gcode& code, bool contradicted, UnitSystem units)
{
    QStringList lines;
    if (const QString job = harmless(project.name); !job.isEmpty()) {
        lines += "JOB " + job;
    }
    lines +=
        "DEPTH OF CUT " + lengthWords(code.operation.depth, units) + (project.cutters.size() > 1 ? " PER CUTTER" : "");
    if (code.capRpm) {
        lines += "CHECKED ONLY AT DIAMETER " + lengthWords(project.workpiece.diameter, units);
    }
    if (project.operation.rpm > topSpeed(project.machine).value_or(infinity)) {
        lines += "WARNING - ABOVE THE TOP SPINDLE SPEED";
    } else if (!isAllowed(project, project.operation.rpm)) {
        lines += "WARNING - NOT AN ALLOWED SPEED";
    }
    if (project.isEstimated()) {
        lines += "ESTIMATE - CONFIRM BY A TEST CUT";
    }
    if (contradicted) {
        lines += code.ruledOut ? "WARNING - RULED OUT BY A TEST CUT" : "WARNING - TEST CUTS CONTRADICT THE MODEL";
    }
    if (code.chatters) {
        lines += "WARNING - THIS CUT CHATTERS";
    }
    return lines;
}

QStringList commands(const Gcode& code, const QString& speed, GcodeStyle style)
{
    const bool metric = style.units == UnitSystem::Metric;
    const QString feed = 'F' + number(code.operation.feed, Quantity::Feed, style.units, feedDecimals(style.units));
    const QString cap = whole(code.capRpm.value_or(0));
    if (style.dialect == Dialect::Siemens) {
        // G70 and G71 would leave the feed in the machine's own units.
        const QString units = metric ? "G710" : "G700";
        // G96 brings feed per revolution with it, and a G95 after it would cancel it.
        return code.capRpm ? QStringList{units, "G96 " + speed + " LIMS=" + cap, feed}
                           : QStringList{units, "G97 " + speed, "G95 " + feed};
    }
    const bool linuxCnc = style.dialect == Dialect::LinuxCnc;
    QStringList blocks{metric ? "G21" : "G20"};
    if (!code.capRpm) {
        blocks += "G97 " + speed;
    } else if (linuxCnc) {
        blocks += "G96 D" + cap + ' ' + speed;
    } else {
        blocks += {"G50 S" + cap, "G96 " + speed};
    }
    return blocks << (linuxCnc ? "G95 " : "G99 ") + feed;
}

} // namespace

QStringList dialectNames()
{
    return {"Fanuc", "Haas", "Siemens", "LinuxCNC"};
}

double steppedDown(double depth, UnitSystem units)
{
    const double step = unitOf(Quantity::Length, units).size * (units == UnitSystem::Metric ? 0.01 : 0.0001);
    return std::floor(depth / step + 1e-9) * step;
}

Gcode gcodeFor(const Project& project, GcodeStyle style, const Monitor& monitor)
{
    checkFlexible(project);
    Gcode code = roundedCut(project, style);
    Project programmed = project;
    programmed.operation = code.operation;
    const Verdict verdict = judge(RegenerativeLoop(programmed), code.operation.cut(), monitor);
    code.operation.depth = towardsStable(project.operation.depth, verdict.limits, style.units);
    code.chatters = !verdict.stable || verdict.limits.chattersAt(code.operation.depth) ||
                    !judge(RegenerativeLoop(project), project.operation.cut(), monitor).stable;
    const ContraryTests contrary(project);
    code.ruledOut = contrary.ruleOut(project.operation) || contrary.ruleOut(code.operation);
    for (const QString& comment : comments(project, code, contrary.any(), style.units)) {
        code.blocks += style.dialect == Dialect::Siemens ? "; " + comment : '(' + comment + ')';
    }
    code.blocks += commands(code, 'S' + whole(speedWord(project, style)), style);
    return code;
}

} // namespace stillcut
