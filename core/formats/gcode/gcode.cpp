#include "core/formats/gcode/gcode.h"

#include "core/assessment/assessor.h"
#include "core/assessment/dimensions.h"
#include "core/schema/advice_checks.h"
#include "core/schema/dialect_table.h"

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

/// Keeps of a name only the characters that mean nothing in a comment on any control.
QString harmless(const std::string& name)
{
    constexpr qsizetype longest = 32;
    static const QRegularExpression accents(QStringLiteral("\\p{M}"));
    static const QRegularExpression others(QStringLiteral("[^A-Z0-9.-]+"));
    QString text = oneLine(QString::fromStdString(name)).normalized(QString::NormalizationForm_KD).toUpper();
    return text.remove(accents).replace(others, " ").trimmed().left(longest).trimmed();
}

/// The value of the S word, which Fanuc and Haas take only as a whole number.
double speedWord(const Project& project)
{
    const Planning& style = project.planning;
    if (style.speedMode == SpeedMode::ConstantRpm) {
        return std::round(project.operation.rpm);
    }
    return std::round(project.operation.speed().cuttingSpeed(project.workpiece.diameter) /
                      unitOf(Quantity::CuttingSpeed, style.units).size);
}

/// Starts the result with the speed and the feed that the control will run.
Gcode roundedCut(const Project& project)
{
    const Planning& style = project.planning;
    Gcode code{.operation = project.operation};
    const double feedStep = unitOf(Quantity::Feed, style.units).size * std::pow(10, -feedDecimals(style.units));
    code.operation.feed = std::round(project.operation.feed / feedStep) * feedStep;
    if (code.operation.feed <= 0) {
        throw InputError(Text::tr("The feed is too small for an F word."));
    }
    code.operation.rpm = speedWord(project);
    if (style.speedMode == SpeedMode::ConstantSurfaceSpeed) {
        // Without a top speed, none above the chosen one is known to be safe for the chuck.
        const double rpm = std::round(project.operation.rpm);
        // Nor may the spindle run up into whirl as the diameter falls.
        code.capRpm = std::floor(std::min(project.machine.fastestRpm().value_or(rpm),
                                          std::max(rpm, whirlLimit(project).value_or(infinity))));
        const double perRpm = SpindleSpeed{1}.cuttingSpeed(project.workpiece.diameter);
        code.operation.rpm =
            std::min(code.operation.rpm * unitOf(Quantity::CuttingSpeed, style.units).size / perRpm, *code.capRpm);
    }
    if (traitsOf(style.dialect).cap == SpeedCap::Lims) {
        code.operation.rpm = std::min(code.operation.rpm, std::floor(project.machine.fastestRpm().value_or(infinity)));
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

QString unitsWord(const Planning& style)
{
    const DialectTraits traits = traitsOf(style.dialect);
    return style.units == UnitSystem::Metric ? traits.metricWord : traits.inchWord;
}

/// Each comment starts with a word of ours, so that none can be an active one such as LinuxCNC's (MSG, ...).
QStringList comments(const Project& project, const Gcode& code)
{
    const UnitSystem units = project.planning.units;
    QStringList lines;
    if (const QString job = harmless(project.name); !job.isEmpty()) {
        lines += "JOB " + job;
    }
    lines +=
        "DEPTH OF CUT " + lengthWords(code.operation.depth, units) + (project.cutters.size() > 1 ? " PER CUTTER" : "");
    if (code.capRpm) {
        lines += "CHECKED ONLY AT DIAMETER " + lengthWords(project.workpiece.diameter, units);
    }
    lines += "STATUS " +
             QStringList{"STABLE", "DOUBTFUL", "UNKNOWN", "CHATTER"}.at(static_cast<int>(code.asWritten.status()));
    for (const Finding& finding : code.asWritten.findings) {
        lines += finding.traits().comment;
    }
    // A control takes the units as those of every coordinate and offset that follows.
    return lines << "PUT " + unitsWord(project.planning) + " AT THE START OF THE PROGRAM";
}

QStringList commands(const Gcode& code, const QString& speed, const Planning& style)
{
    const QString units = unitsWord(style);
    const QString feed = 'F' + number(code.operation.feed, Quantity::Feed, style.units, feedDecimals(style.units));
    const QString cap = whole(code.capRpm.value_or(0));
    const DialectTraits traits = traitsOf(style.dialect);
    const QString feedBlock = traits.feedWord + (' ' + feed);
    switch (traits.cap) {
    case SpeedCap::OwnBlock:
        return code.capRpm ? QStringList{units, "G50 S" + cap, "G96 " + speed, feedBlock}
                           : QStringList{units, "G97 " + speed, feedBlock};
    case SpeedCap::WordD:
        return {units, (code.capRpm ? "G96 D" + cap + ' ' : QString("G97 ")) + speed, feedBlock};
    case SpeedCap::Lims:
        // An earlier LIMS stays in force under G97, so it is set here too, and no higher than this cut needs.
        // G96 brings feed per revolution with it, and a G95 after it would cancel it.
        return code.capRpm ? QStringList{units, "G96 " + speed + " LIMS=" + cap, feed}
                           : QStringList{units, "G97 " + speed + " LIMS=" + whole(code.operation.rpm), feedBlock};
    }
    return {};
}

} // namespace

double steppedDown(double depth, UnitSystem units)
{
    const double step = unitOf(Quantity::Length, units).size * (units == UnitSystem::Metric ? 0.01 : 0.0001);
    return std::floor(depth / step + 1e-9) * step;
}

Gcode gcodeFor(const Project& project, const Monitor& monitor)
{
    checkFlexible(project);
    const Planning& style = project.planning;
    Gcode code = roundedCut(project);
    code.assessment = code.asWritten = assess(project, monitor);

    Project written = project;
    written.operation = code.operation;
    const Assessor assessor(written, monitor);
    const Cut asked = project.operation.cut();
    code.operation.depth =
        towardsStable(asked.depth, assessor.map().solver().upTo(2 * asked.depth, code.operation.speed()), style.units);
    const auto differs = [](double a, double b) { return std::abs(a - b) > 1e-9 * b; };
    if (differs(code.operation.rpm, asked.speed.rpm) || differs(code.operation.depth, asked.depth) ||
        differs(code.operation.feed, project.operation.feed)) {
        for (const Finding& finding : assessor.assess(code.operation.cut(), Chance::ForStatus).findings) {
            // The S word cannot name a gear or a cutting speed exactly, which is no fault of the chosen speed.
            if (finding.traits().topic != Topic::Speed || finding.reason == Reason::OverWorkholding) {
                code.asWritten.add(finding);
            }
        }
    }

    for (const QString& comment : comments(project, code)) {
        code.blocks += traitsOf(style.dialect).hasSemicolonComments ? "; " + comment : '(' + comment + ')';
    }
    code.blocks += commands(code, 'S' + whole(speedWord(project)), style);
    return code;
}

} // namespace stillcut
