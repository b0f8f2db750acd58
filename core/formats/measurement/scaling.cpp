#include "core/formats/measurement/scaling.h"

#include "core/formats/measurement/unit_symbols.h"
#include "core/formats/measurement/vocabulary.h"
#include "core/numerics/mapped.h"

namespace stillcut {
namespace {

const QStringList& quantityKeys()
{
    static const QStringList keys{"displacement", "velocity", "acceleration"};
    return keys;
}

/// The question about one unit. Its list holds the usual ones, and any other that the grammar reads may be answered.
struct UnitMenu {
    QString flag;
    QString label;
    UnitKind kind = UnitKind::Other;
    QStringList keys; ///< The SI unit comes first.
    std::optional<Sensed> sensed;

    /// The unit that an answer names, if it suits the question. A length is per s or per s², as the quantity needs.
    [[nodiscard]] std::optional<SignalUnit> read(const QString& answer) const
    {
        const std::optional<FileUnit> unit = parseUnit(plainSpelling(answer));
        const bool isSignal = kind == UnitKind::Motion || kind == UnitKind::Force;
        if (!unit || unit->isLevel || !(unit->kind == kind || (isSignal && unit->kind == UnitKind::Voltage)) ||
            (sensed && unit->sensed > Sensed::Displacement && unit->sensed != sensed)) {
            return std::nullopt;
        }
        return unit->motion.value_or(unit->force.value_or(SignalUnit{unit->size}));
    }

    [[nodiscard]] QString keyOf(SignalUnit unit) const
    {
        const auto found = std::ranges::find_if(
            keys, [&](const QString& key) { return read(key).value_or(SignalUnit{0}).equals(unit); });
        return found != keys.end() ? *found
                                   : QString::number(unit.size, 'e', 7).remove(compiledPattern(R"(\.?0*(?=e)|e\+00)")) +
                                         ' ' + (unit.isVoltage ? "V" : keys.front());
    }

    [[nodiscard]] QString titleOf(const QString& key) const
    {
        const std::optional<FileUnit> unit = parseUnit(plainSpelling(key));
        const bool isLength = unit && unit->sensed == Sensed::Displacement;
        const QStringList suffixes{"", "/s", QStringLiteral("/s²")};
        return QString(key).replace(compiledPattern("^u"), QChar(0xB5)).replace("/s2", suffixes.last()) +
               (isLength ? suffixes.at(static_cast<qsizetype>(sensed.value_or(Sensed::Displacement))) : QString());
    }
};

UnitMenu motionMenu(std::optional<Sensed> sensed)
{
    QStringList keys{"m", "mm", "um", "nm", "in", "mil"};
    if (!sensed) {
        keys += {"m/s", "mm/s", "in/s", "m/s2"};
    }
    if (sensed.value_or(Sensed::Acceleration) == Sensed::Acceleration) {
        keys += {"g", "mg"};
    }
    return {"unit", Text::tr("Unit of the response"), UnitKind::Motion,
            keys << "V"
                 << "mV",
            sensed};
}

UnitMenu forceMenu()
{
    return {"force-unit", Text::tr("Unit of the force"), UnitKind::Force, {"N", "daN", "kN", "lbf", "kgf", "V", "mV"}};
}

UnitMenu axisMenu(bool isTime)
{
    return isTime
               ? UnitMenu{"x-unit", Text::tr("Unit of the time"), UnitKind::Time, {"s", "ms", "us"}}
               : UnitMenu{
                     "x-unit", Text::tr("Unit of the frequency"), UnitKind::Frequency, {"Hz", "kHz", "rad/s", "rpm"}};
}

/// Returns the user's unit, or else the file's, or else `usual`, with the text for it. It stops the import if the file
/// leaves a doubt that the user has not settled.
std::pair<SignalUnit, QString> askFromMenu(const UnitMenu& menu, const StatedUnit& stated, SignalUnit usual,
                                           Interview& interview)
{
    ImportQuestion question{menu.flag, menu.label, menu.keys, {}, {}};
    const QString ofFile = menu.keyOf(stated.unit.value_or(usual));
    if (stated.doubt.isEmpty()) {
        question.answer = ofFile;
        question.keys += ofFile;
    }
    // "file" is the answer that keeps the file's own unit.
    if (const QString answer = interview.answerTo(menu.flag); answer == "file" && stated.doubt.isEmpty()) {
        interview.replaceAnswer(menu.flag, ofFile);
    } else if (const std::optional<SignalUnit> unit = menu.read(answer)) {
        interview.replaceAnswer(menu.flag, menu.keyOf(*unit));
        question.keys += menu.keyOf(*unit);
    }
    question.keys.removeDuplicates();
    question.titles = mapped<QStringList>(question.keys, [&](const QString& key) { return menu.titleOf(key); });
    const qsizetype chosen = interview.choose(question, stated.doubt);
    const bool isFiles = question.keys[chosen] == ofFile;
    return {isFiles ? stated.unit.value_or(usual) : menu.read(question.keys[chosen]).value_or(usual),
            question.titles[chosen]};
}

/// The question about a sensor whose signal is a voltage.
struct Sensitivity {
    QString flag;
    QString label;
    double per = 1; ///< The sensitivity is in millivolts per this amount of the SI unit.
};

Scale askSignalUnit(const UnitMenu& menu, const StatedUnit& stated, const Sensitivity& sensitivity,
                    Interview& interview)
{
    const auto unit = askFromMenu(menu, stated, {1, interview.answered(sensitivity.flag)}, interview);
    Scale scale{unit.first.size, unit.second,
                stated.isSilent() && !interview.answered(menu.flag) && !unit.first.isVoltage};
    if (unit.first.isVoltage) {
        const double millivolts =
            interview.number({sensitivity.flag, sensitivity.label, {}, {}, {}},
                             Text::tr("The signal is a voltage, so this is needed: %1.").arg(sensitivity.label));
        scale.size *= 1e3 / millivolts * sensitivity.per;
    }
    return scale;
}

} // namespace

Sensed askQuantity(const Record& record, std::optional<Sensed> convention, Interview& interview)
{
    const Meaning& meaning = record.meaning;
    // The unit is asked for first, since it may settle the quantity as well.
    if (!meaning.motion.doubt.isEmpty() && !interview.answered("unit") && !interview.answered("quantity")) {
        (void)askFromMenu(motionMenu(meaning.sensed), meaning.motion, {}, interview);
    }
    const bool isVoltage = motionMenu({})
                               .read(interview.answerTo("unit"))
                               .value_or(meaning.motion.unit.value_or(SignalUnit{1, interview.answered("sensitivity")}))
                               .isVoltage;
    ImportQuestion question{
        "quantity",
        Text::tr("The sensor measures"),
        quantityKeys(),
        {quantityName(Sensed::Displacement), quantityName(Sensed::Velocity), quantityName(Sensed::Acceleration)}};
    if (const auto likely = meaning.sensed || isVoltage ? meaning.sensed : convention;
        likely && meaning.quantityDoubt.isEmpty()) {
        question.answer = question.keys[static_cast<qsizetype>(*likely)];
    }
    const auto sensed = static_cast<Sensed>(interview.choose(
        question, meaning.quantityDoubt.isEmpty() ? Text::tr("The file does not say what the sensor measures.")
                                                  : meaning.quantityDoubt));
    if (meaning.sensed.value_or(sensed) != sensed) {
        interview.warn({Text::tr("The file says %1, but it is read as %2.")
                            .arg(quantityName(meaning.sensed.value_or(sensed)), quantityName(sensed))});
    }
    return sensed;
}

Scale askMotionUnit(const Record& record, Sensed sensed, Interview& interview)
{
    const std::array<Sensitivity, 3> sensitivities{
        {{"sensitivity", Text::tr("Sensor sensitivity (mV/µm)"), 1e-6},
         {"sensitivity", Text::tr("Sensor sensitivity (mV per mm/s)"), 1e-3},
         {"sensitivity", Text::tr("Sensor sensitivity (mV/g)"), standardGravity}}};
    const StatedUnit& stated = record.meaning.motion;
    // The unit g cannot follow a change of the quantity, as a length can.
    const bool isStale = sensed != Sensed::Acceleration && stated.unit && stated.unit->equals({standardGravity});
    return askSignalUnit(motionMenu(sensed), isStale ? StatedUnit() : stated,
                         sensitivities.at(static_cast<std::size_t>(sensed)), interview);
}

Scale askForceUnit(const Record& record, Interview& interview)
{
    return askSignalUnit(forceMenu(), record.meaning.force,
                         {"force-sensitivity", Text::tr("Hammer sensitivity (mV/N)")}, interview);
}

double askAxisUnit(const StatedUnit& stated, bool isTime, Interview& interview)
{
    const double size = askFromMenu(axisMenu(isTime), stated, {}, interview).first.size;
    if (stated.isSilent() && !interview.answered("x-unit")) {
        interview.assume(isTime ? Text::tr("The times are taken as seconds.")
                                : Text::tr("The frequencies are taken as Hz."));
    }
    return size;
}

QString axisUnitKey(const StatedUnit& stated, bool isTime)
{
    if (!stated.unit || stated.text == "cpm") {
        return stated.text;
    }
    return axisMenu(isTime).keyOf(*stated.unit);
}

ImportAnswers answersForUnit(const QString& text)
{
    const std::optional<FileUnit> unit = parseUnit(plainSpelling(text));
    if (!unit || !unit->motion) {
        return {{"unit", text}};
    }
    ImportAnswers answers{{"unit", motionMenu(unit->sensed).keyOf(*unit->motion)}};
    if (unit->sensed) {
        answers["quantity"] = quantityKeys().at(static_cast<qsizetype>(*unit->sensed));
    }
    if (unit->kind == UnitKind::Response) {
        answers["force-unit"] = forceMenu().keyOf(unit->force.value_or(SignalUnit()));
        answers["ratio"] = unit->isInverse ? "force-per-motion" : "motion-per-force";
    }
    return answers;
}

QString quotientOf(const QString& motion, const QString& force, bool isInverse)
{
    const auto closed = [](const QString& unit) {
        return unit.contains('/') || unit.contains(' ') ? '(' + unit + ')' : unit;
    };
    return isInverse ? closed(force) + '/' + closed(motion) : closed(motion) + '/' + closed(force);
}

} // namespace stillcut
