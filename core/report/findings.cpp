#include "core/report/findings.h"

#include "core/schema/advice_checks.h"
#include "core/text/text.h"

#include <QJsonArray>

namespace stillcut {
namespace {

struct Wording {
    const char* code;
    QString brief;
    QString sentence;
};

Wording wordingOf(const Finding& finding, UnitSystem units)
{
    // What is too large is rounded up and its bound down, so that the two never read as equal.
    const auto over = [&](const QString& text, Quantity quantity) {
        return text.arg(formatQuantity(finding.value, quantity, units, 3, Rounding::Up),
                        formatQuantity(finding.bound, quantity, units, 3, Rounding::Down));
    };
    const auto about = [&](const QString& text) {
        return text.arg(formatQuantity(finding.value, Quantity::Length, units, 2, Rounding::Up),
                        formatQuantity(finding.bound, Quantity::Length, units, 3, Rounding::Down));
    };
    const auto slender = [&](const QString& text) {
        return text.arg(formatNumber(finding.value, 2, Rounding::Up), formatNumber(finding.bound));
    };
    switch (finding.reason) {
    case Reason::Unstable:
        return {"unstable", Text::tr("unstable"), Text::tr("The model finds this cut unstable.")};
    case Reason::RuledOutByTest:
        return {"ruled_out_by_test", Text::tr("shown by a test cut"),
                Text::tr(
                    "The model as entered does not foresee it, but by the test cuts chatter is more likely than not.")};
    case Reason::BarTooWide:
        return {"does_not_fit", Text::tr("the tool does not fit the bore"),
                over(Text::tr("The tool needs a bore of %1, and this one has %2."), Quantity::Length)};
    case Reason::BarTooShort:
        return {"does_not_fit", Text::tr("the tool does not reach the cut"),
                over(Text::tr("The cut lies %1 inside the part, and the tool stands out by %2."), Quantity::Length)};
    case Reason::BladeTooThick:
        return {"does_not_fit", Text::tr("the blade does not fit the groove"),
                over(Text::tr("The blade is %1 thick, and the groove is %2 wide."), Quantity::Length)};
    case Reason::TailstockInTheWay:
        return {"does_not_fit", Text::tr("the tailstock blocks the bore"),
                Text::tr("A centre in the end of the workpiece leaves no way in for a bar. Use a steady rest.")};
    case Reason::ModeAboveBand:
        return {"mode_not_covered", Text::tr("the measurement ends below the mode"),
                Text::tr("The measurement ends at %1, before the resonance that sets the limit. Measure to a higher "
                         "frequency, and tap with a harder tip.")
                    .arg(formatHertz(finding.bound))};
    case Reason::ModeBelowBand:
        return {"mode_not_covered", Text::tr("the measurement starts above the mode"),
                Text::tr("The band starts at %1, above a resonance that may set the limit. Start it lower to take that "
                         "in, or higher if the start is sensor noise.")
                    .arg(formatHertz(finding.bound))};
    case Reason::Whirl:
        return {"whirl", Text::tr("the workpiece may whip"),
                Text::tr("The workpiece may whirl and whip above %1, which is dangerous. Run slower, or support it.")
                    .arg(formatRpm(rounded(finding.bound, 2, Rounding::Down)))};
    case Reason::OverWorkholding:
        return {"speed_not_allowed", Text::tr("too fast for the chuck"),
                Text::tr("The spindle reaches %1, and chuck and part allow %2.")
                    .arg(formatRpm(std::ceil(finding.value)), formatRpm(finding.bound))};
    case Reason::NothingYields:
        return {"nothing_yields", Text::tr("stable only on paper"), rigidityAdvice()};
    case Reason::SpeedNotAllowed:
        if (finding.isAssumed) {
            return {"speed_not_allowed", Text::tr("faster than usual"),
                    Text::tr("The cut is faster than the %1 assumed for this material. Enter the insert's own limit.")
                        .arg(formatQuantity(finding.bound, Quantity::CuttingSpeed, units))};
        }
        return {"speed_not_allowed", Text::tr("not an allowed speed"),
                Text::tr("%1 is not a speed that the machine and the insert allow.").arg(formatRpm(finding.value))};
    case Reason::OverPower:
        return {"over_power", Text::tr("over the machine's power"),
                over(Text::tr("The cut takes a power of %1, and the machine has %2."), Quantity::Power)};
    case Reason::OverTorque:
        return {"over_torque", Text::tr("over the machine's torque"),
                over(Text::tr("The cut takes a torque of %1, and the machine has %2."), Quantity::Torque)};
    case Reason::OverInsertDepth:
        return {"over_insert_depth", Text::tr("too deep for the insert"),
                over(finding.isAssumed ? Text::tr("The cut is %1 deep, and the insert is assumed to take %2.")
                                       : Text::tr("The cut is %1 deep, and the insert can take %2."),
                     Quantity::Length)};
    case Reason::OverDeflection:
        return {
            "deflection", Text::tr("bends too far"),
            about(finding.isAssumed
                      ? Text::tr("The force bends tool and workpiece apart by about %1, and the assumed limit is %2.")
                      : Text::tr("The force bends tool and workpiece apart by about %1, and the limit is %2."))};
    case Reason::OverTolerance:
        return {"diameter_error", Text::tr("out of tolerance"),
                about(Text::tr("Deflection changes the diameter by about %1, and the tolerance is %2."))};
    case Reason::TestsContradict:
        return {"tests_contradict", Text::tr("test cuts contradict the model"),
                Text::tr("The test cuts contradict the model, so check its inputs, and trust only cuts near those that "
                         "were tried.")};
    case Reason::ChatteredBefore:
        return {"chattered_on_other_set_up", Text::tr("chatter on an earlier set-up"),
                Text::tr("A cut at %1 and %2 chattered on an earlier set-up. Confirm the change by a test cut or, if "
                         "only the description has changed, mark that cut as made on this set-up.")
                    .arg(formatRpm(finding.bound), formatQuantity(finding.value, Quantity::Length, units))};
    case Reason::UnusualStiffness:
        return {"unusual_stiffness", Text::tr("an unusual stiffness"),
                Text::tr("The measurement gives a stiffness of %1, which no lathe tool has. Check its units and the "
                         "sensitivities.")
                    .arg(formatQuantity(finding.value, Quantity::Stiffness, units, 2))};
    case Reason::BandEndsEarly:
        return {"narrow_band", Text::tr("the measurement ends early"),
                Text::tr("The tool has flexibility above %1 that was not measured, and it could lower the limit by a "
                         "factor of %2. Measure to a higher frequency, and tap with a harder tip.")
                    .arg(formatHertz(finding.bound), formatNumber(finding.value, 2, Rounding::Up))};
    case Reason::BandStartsLate:
        return {"narrow_band", Text::tr("the measurement starts late"),
                Text::tr("The set-up has flexibility below %1 that was not measured, and it could lower the limit by a "
                         "factor of %2. Measure from a lower frequency, with a heavier hammer.")
                    .arg(formatHertz(finding.bound), formatNumber(finding.value, 2, Rounding::Up))};
    case Reason::ModeBetweenLines:
    case Reason::TooFewLines:
        return {finding.reason == Reason::TooFewLines ? "too_few_lines" : "mode_not_covered",
                Text::tr("too few lines on the peak"),
                Text::tr("The peak at %1 has too few frequency lines to show its true height. Measure again with lines "
                         "at most %2 apart, which takes a longer record.")
                    .arg(formatHertz(finding.value),
                         formatQuantity(finding.bound, Quantity::Frequency, units, 1, Rounding::Down))};
    case Reason::SpikeInCurve:
        return {"spike_in_curve", Text::tr("a spike sets the limit"),
                Text::tr("The limit rests on a spike at %1, which looks like hum or noise. Switch off pumps and the "
                         "spindle, check the cables, and measure again.")
                    .arg(formatHertz(finding.value))};
    case Reason::ChannelDelay:
        return {"channel_delay", Text::tr("a delay between the channels"),
                Text::tr("The phase suggests that force and response were recorded at least %1 µs apart, which shifts "
                         "the limit. Use the same filters on both channels, or enter the delay when you import.")
                    .arg(formatNumber(1e6 * std::abs(finding.value), 2))};
    case Reason::OverRisk:
        return {"over_risk", Text::tr("over the accepted risk"),
                Text::tr("The chance of chatter is %1, and the accepted risk is %2 %.")
                    .arg(formatChance(finding.value), formatNumber(100 * finding.bound))};
    case Reason::NearLimit:
        return {
            "near_limit", Text::tr("near the limit"),
            Text::tr("Chatter is less than 10 % of the depth away, which is little margin for error in the inputs.")};
    case Reason::NarrowPocket:
        return {"narrow_pocket", Text::tr("in a narrow pocket"),
                Text::tr("The pocket is narrow: the cut chatters if the natural frequency or the speed is off by %1 %.")
                    .arg(formatNumber(100 * finding.bound))};
    case Reason::Swells:
        return {"swells", Text::tr("the vibration swells"),
                Text::tr("The vibration swells %1-fold within a period, which will mark the part.")
                    .arg(formatNumber(finding.value, 2))};
    case Reason::OutsideMeasuredBand:
        return {"outside_measured_band", Text::tr("outside the measured band"),
                Text::tr("The limit rests on frequencies outside the measured band, so it is only an extrapolation.")};
    case Reason::RestsOnProcessDamping:
        return {
            "rests_on_process_damping", Text::tr("rests on process damping"),
            Text::tr("The cut rests on the process damping, which changes with tool wear: confirm it by a test cut.")};
    case Reason::LighterCutChatters:
        return {"lighter_cut_chatters", Text::tr("a lighter cut chatters"),
                Text::tr("A cut lighter than %1 may chatter, so leave more than that for the last pass.")
                    .arg(formatQuantity(finding.bound, Quantity::Length, units, 2, Rounding::Up))};
    case Reason::SlenderTool:
        return {"slender", Text::tr("a slender bar"),
                slender(Text::tr("The bar stands out by %1 diameters, and such a bar is made for up to %2."))};
    case Reason::SlenderWorkpiece:
        return {"slender", Text::tr("a slender workpiece"),
                slender(Text::tr("The workpiece is unsupported over %1 diameters, and common practice allows %2."))};
    case Reason::Estimate:
        if (finding.value > 0) {
            return {"estimate", Text::tr("an estimate"),
                    Text::tr("This is an estimate from dimensions, which the test cuts have corrected but not "
                             "confirmed for this cut.")};
        }
        return {"estimate", Text::tr("an estimate"),
                Text::tr("This is an estimate from dimensions. On a real lathe such estimates called only half to two "
                         "thirds of 52 cuts rightly, so make a test cut next.")};
    }
    return {"", {}, {}};
}

} // namespace

QString codeOf(Status status)
{
    return QStringList{"stable", "doubtful", "unknown", "chatter"}.at(static_cast<int>(status));
}

QString codesOf(const Assessment& assessment)
{
    QStringList codes;
    for (const Finding& finding : assessment.findings) {
        codes += wordingOf(finding, UnitSystem::Metric).code;
    }
    return codes.join(' ');
}

QString nameOf(Status status)
{
    return QStringList{Text::tr("Stable"), Text::tr("Doubtful"), Text::tr("Unknown"), Text::tr("Chatter")}.at(
        static_cast<int>(status));
}

QString statusInSentence(Status status)
{
    return QStringList{Text::tr("is stable", "follows a subject such as \"That cut\""), Text::tr("is doubtful"),
                       Text::tr("cannot be judged"), Text::tr("chatters")}
        .at(static_cast<int>(status));
}

QString findingsInBrief(const std::vector<Finding>& findings)
{
    QStringList briefs;
    for (const Finding& finding : findings) {
        briefs += wordingOf(finding, UnitSystem::Metric).brief;
    }
    return listOf(briefs);
}

QString statusInBrief(const Assessment& assessment)
{
    const QString name = nameOf(assessment.status());
    return assessment.findings.empty() ? name : Text::tr("%1: %2").arg(name, findingsInBrief(assessment.findings));
}

QStringList describeFindings(const std::vector<Finding>& findings, UnitSystem units)
{
    QStringList sentences;
    for (const Finding& finding : findings) {
        sentences += wordingOf(finding, units).sentence;
    }
    return sentences;
}

QString formatChance(double chance)
{
    if (chance < 0.01) {
        return Text::tr("under 1 %");
    }
    return chance > 0.99 ? Text::tr("over 99 %") : Text::tr("%1 %").arg(formatNumber(100 * chance, 2));
}

QJsonObject assessmentJson(const Assessment& assessment, UnitSystem units)
{
    QJsonArray findings;
    for (const Finding& finding : assessment.findings) {
        const Wording wording = wordingOf(finding, units);
        findings.append(QJsonObject{{"code", wording.code}, {"text", wording.sentence}});
    }
    return {{"status", codeOf(assessment.status())}, {"findings", findings}};
}

} // namespace stillcut
