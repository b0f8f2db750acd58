#include "core/formats/measurement/labels.h"

#include <QHash>
#include <QRegularExpression>

namespace stillcut {
namespace {

constexpr double inch = 0.0254;
constexpr double poundForce = 0.45359237 * standardGravity;

/// This pattern matches a unit of motion. Its three groups capture the length, the "/s" or "/s2" after it, and the unit
/// g.
const char* const motionPattern = "(?:(m|cm|mm|um|nm|in|mil|uin|ft)(/s2|/s)?|(g)(?:'?s|n)?)";
const char* const forcePattern = "(n|kn|mn|lbf|kgf)";

/// Returns the regular expression from a cache. Compiling a pattern costs far more than matching it, and a file may
/// have thousands of labels.
const QRegularExpression& compiled(const QString& pattern)
{
    thread_local QHash<QString, QRegularExpression> known;
    auto found = known.find(pattern);
    if (found == known.end()) {
        found = known.insert(pattern, QRegularExpression(pattern));
    }
    return *found;
}

QString asWord(const QString& pattern)
{
    return QStringLiteral("(?<!\\p{L})(?:%1)(?!\\p{L})").arg(pattern);
}

/// Rewrites a label in lower case with one spelling for each unit, even where ² or µ has passed through the wrong code
/// page.
QString canonical(const QString& label)
{
    static const QList<std::pair<QString, QString>> spellings{{"â?[µμ]", "u"},
                                                              {"â?²|(?<=/s)[≤ý\uFFFD]|\\^2|\\*\\*2", "2"},
                                                              {"[ _]per[ _]|\\s*/\\s*", "/"},
                                                              {asWord("sec(?:ond)?s?"), "s"},
                                                              {asWord("met(?:er|re)s?"), "m"},
                                                              {asWord("microns?"), "um"},
                                                              {asWord("inch(?:es)?"), "in"},
                                                              {asWord("mils"), "mil"},
                                                              {asWord("newtons?"), "n"},
                                                              {asWord("lbs?|pounds?"), "lbf"},
                                                              {asWord("volts?"), "v"},
                                                              {"/s/s|[ ·*.]?s(?:\\^?-2|⁻2)|(?<=m)_s2", "/s2"},
                                                              {"[ ·*.]?s(?:\\^?-1|⁻¹)", "/s"},
                                                              {R"(\(1/(\w+)\)\*\(([^)]+)\))", "\\2/\\1"},
                                                              {R"(/\((s2?)[ ·*.]?(n|lbf)\))", "/\\1/\\2"},
                                                              {R"(/\((n|lbf)[ ·*.]?(s2?)\))", "/\\2/\\1"},
                                                              {R"([)\]]?/[(\[]?)", "/"}};
    QString text = label.toLower();
    for (const auto& spelling : spellings) {
        text.replace(compiled(spelling.first), spelling.second);
    }
    return text;
}

QRegularExpressionMatch lastMatch(const QString& text, const QString& pattern)
{
    QRegularExpressionMatch last;
    for (auto matches = compiled(asWord(pattern)).globalMatch(text); matches.hasNext();) {
        last = matches.next();
    }
    return last;
}

double sizeOf(const QString& unit)
{
    QHash<QString, double> sizes{{"cm", 1e-2}, {"uin", 1e-6 * inch},     {"ft", 12 * inch},
                                 {"mn", 1e-3}, {"kgf", standardGravity}, {"mv", 1e-3}};
    for (const NamedUnit& named : lengthUnits() + forceUnits()) {
        sizes[named.key.toLower()] = named.size;
    }
    return sizes.value(unit, 1);
}

Meaning motionIn(const QRegularExpressionMatch& match)
{
    Meaning meaning;
    const bool isG = !match.captured(3).isEmpty();
    meaning.motionSize = isG ? standardGravity : sizeOf(match.captured(1));
    meaning.sensed = match.captured(2).isEmpty() ? Sensed::Displacement : Sensed::Velocity;
    if (isG || match.captured(2) == "/s2") {
        meaning.sensed = Sensed::Acceleration;
    }
    return meaning;
}

} // namespace

QList<NamedUnit> lengthUnits()
{
    return {{"m", 1}, {"mm", 1e-3}, {"um", 1e-6}, {"nm", 1e-9}, {"in", inch}, {"mil", 1e-3 * inch}};
}

QList<NamedUnit> forceUnits()
{
    return {{"N", 1}, {"kN", 1e3}, {"lbf", poundForce}};
}

bool mentions(const QString& text, const QString& words)
{
    return compiled(asWord(words)).match(text.toLower()).hasMatch();
}

Meaning meaningOfRatio(const QString& text)
{
    const QString label = canonical(text);
    if (const auto match = lastMatch(label, QString(motionPattern) + '/' + forcePattern); match.hasMatch()) {
        Meaning meaning = motionIn(match);
        meaning.forceSize = sizeOf(match.captured(4));
        return meaning;
    }
    Meaning meaning;
    const QString others = QString("(?:%1|%2|m?v|pa)/(?:%1|%2|m?v)").arg(forcePattern, motionPattern);
    // A sensitivity such as mV/g describes the sensor, and not the curve.
    if (const auto match = lastMatch(label, others); match.hasMatch() && !match.captured().startsWith("mv/")) {
        meaning.foreign = match.captured();
    }
    return meaning;
}

Meaning meaningOfSignal(const QString& text)
{
    const QString pattern =
        QString("(?<!/)(?:%1|%2|(m?v)|(pa))(?![/\\d]|_\\d| \\p{L})").arg(motionPattern, forcePattern);
    const auto match = lastMatch(canonical(text), pattern);
    Meaning meaning;
    if (!match.captured(4).isEmpty()) {
        meaning.isForce = true;
        meaning.forceSize = sizeOf(match.captured(4));
    } else if (!match.captured(5).isEmpty()) {
        meaning.voltSize = sizeOf(match.captured(5));
    } else if (!match.captured(6).isEmpty()) {
        meaning.foreign = "Pa";
    } else if (match.hasMatch()) {
        meaning = motionIn(match);
    }
    return meaning;
}

Meaning meaningOfName(const QString& text)
{
    Meaning meaning;
    if (mentions(text, "acc|accel\\p{L}*|inertance|beschleunigung")) {
        meaning.sensed = Sensed::Acceleration;
    } else if (mentions(text, "vel|velocity|mobility|geschwindigkeit")) {
        meaning.sensed = Sensed::Velocity;
    } else if (mentions(text, "disp|displacement|receptance|compliance|weg|nachgiebigkeit")) {
        meaning.sensed = Sensed::Displacement;
    } else {
        meaning.isForce = mentions(text, "force|hammer|excitation|kraft");
    }
    return meaning;
}

bool complete(Meaning& meaning, const Meaning& weaker)
{
    if (!meaning.sensed && !meaning.isForce) {
        meaning.sensed = weaker.sensed;
        meaning.isForce = weaker.isForce;
    }
    return (!weaker.sensed || weaker.sensed == meaning.sensed) && (!weaker.isForce || !meaning.sensed);
}

ColumnRole roleOf(const QString& label)
{
    static const QList<std::pair<ColumnRole, QString>> roles{
        {ColumnRole::Coherence, "coh|coherence|kohärenz"},
        {ColumnRole::Imaginary, "im|imag\\p{L}*"},
        {ColumnRole::Phase, "phase|phi|angle|arg|deg|degrees?|°|rad(?!/s)|radians?"},
        {ColumnRole::Magnitude, "mag|magnitude|amp|ampl|amplitude|abs|modulus|betrag|db"},
        {ColumnRole::Real, "re|real|realteil"},
        {ColumnRole::Frequency, "freq\\p{L}*|fréquence|k?hz|rad/s|omega"},
        {ColumnRole::Time, "time|zeit|temps|^t|(?<![/ ])(?:[muµ]?s|sec|seconds)(?![\\d²^⁻-])"},
        {ColumnRole::Index, "^(?:index|no|nr|sample|line|row|#)\\.?$"}};
    // CutPro may repeat "Real" where the imaginary part's unit belongs, so the order matters.
    for (const auto& role : roles) {
        if (mentions(label, role.second)) {
            return role.first;
        }
    }
    return ColumnRole::None;
}

NamedUnit abscissaUnit(const QString& label, bool isTime)
{
    const QList<NamedUnit> times{{"ms", 1e-3}, {"us", 1e-6}, {"s", 1}};
    const QList<NamedUnit> frequencies{
        {"kHz", 1e3}, {"rad/s", 1 / twoPi}, {"rpm", 1.0 / 60}, {"cpm", 1.0 / 60}, {"Hz", 1}};
    const QString text = canonical(label);
    for (const NamedUnit& unit : isTime ? times : frequencies) {
        if (mentions(text, unit.key.toLower())) {
            return unit;
        }
    }
    return {};
}

} // namespace stillcut
