#include "core/formats/measurement/scaling.h"

#include <cmath>

namespace stillcut {
namespace {

/// The questions about the unit of one sensor.
struct Sensor {
    QString flag;
    QString label;
    QList<NamedUnit> units; ///< The SI unit comes first.
    QString suffix;         ///< The text after the symbol of a length, such as "/s".
    QString sensitivityFlag;
    QString sensitivityLabel;
    double calibrationUnit = 1; ///< The sensitivity is in millivolts per this amount of the SI unit.
};

Scale askUnit(Sensor sensor, const Record& record, std::optional<double> stated, Interview& interview)
{
    ImportQuestion question{sensor.flag, sensor.label, {}, {}, {}};
    for (const NamedUnit& unit : sensor.units) {
        question.keys += unit.key;
        question.titles += unit.key == "g" ? unit.key : QString(unit.key).replace('u', QChar(0xB5)) + sensor.suffix;
        if (std::abs(unit.size / stated.value_or(1) - 1) < 1e-5) {
            question.answer = unit.key;
        }
    }
    if (question.answer.isEmpty()) {
        question.answer = "file";
        question.keys += question.answer;
        question.titles += formatNumber(stated.value_or(1), 5) + ' ' + question.titles.front();
        sensor.units += {question.answer, stated.value_or(1)};
    }
    const qsizetype physical = sensor.units.size();
    if (record.kind == RecordKind::Time) {
        sensor.units += QList<NamedUnit>{{"V", 1}, {"mV", 1e-3}};
        question.keys += {"V", "mV"};
        question.titles += {"V", "mV"};
        if (record.meaning.voltSize || (!stated && interview.answered(sensor.sensitivityFlag))) {
            question.answer = record.meaning.voltSize.value_or(1) < 1 ? "mV" : "V";
        }
    }
    const qsizetype index = interview.choose(question);
    Scale scale{sensor.units[index].size, question.titles[index],
                !stated && !record.meaning.voltSize && !interview.answered(sensor.flag)};
    if (index >= physical) {
        const double millivolts =
            interview.number({sensor.sensitivityFlag, sensor.sensitivityLabel, {}, {}, {}},
                             Text::tr("The signal is a voltage, so this is needed: %1.").arg(sensor.sensitivityLabel));
        scale.size *= 1e3 / millivolts * sensor.calibrationUnit;
    }
    return scale;
}

} // namespace

QString quantityName(Sensed sensed)
{
    return QStringList{Text::tr("displacement"), Text::tr("velocity"), Text::tr("acceleration")}.at(
        static_cast<qsizetype>(sensed));
}

Sensed askQuantity(const Record& record, std::optional<Sensed> convention, Interview& interview)
{
    ImportQuestion question{
        "quantity",
        Text::tr("The sensor measures"),
        {"displacement", "velocity", "acceleration"},
        {quantityName(Sensed::Displacement), quantityName(Sensed::Velocity), quantityName(Sensed::Acceleration)},
        {}};
    const QString& foreign = record.meaning.foreign;
    if (const auto likely = record.meaning.sensed ? record.meaning.sensed : convention; likely && foreign.isEmpty()) {
        question.answer = question.keys[static_cast<qsizetype>(*likely)];
    }
    const auto sensed = static_cast<Sensed>(interview.choose(
        question, foreign.isEmpty()
                      ? Text::tr("The file does not say what the sensor measures.")
                      : Text::tr("The labels say \"%1\", which is no motion of the tool under a force.").arg(foreign)));
    if (record.meaning.sensed.value_or(sensed) != sensed) {
        interview.warn({Text::tr("The file says %1, but it is read as %2.")
                            .arg(quantityName(record.meaning.sensed.value_or(sensed)), quantityName(sensed))});
    }
    return sensed;
}

Scale askMotionUnit(const Record& record, Sensed sensed, Interview& interview)
{
    Sensor sensor{"unit",        Text::tr("Unit of the response"),       lengthUnits(), "",
                  "sensitivity", Text::tr("Sensor sensitivity (mV/µm)"), 1e-6};
    if (sensed == Sensed::Velocity) {
        sensor.suffix = "/s";
        sensor.sensitivityLabel = Text::tr("Sensor sensitivity (mV per mm/s)");
        sensor.calibrationUnit = 1e-3;
    } else if (sensed == Sensed::Acceleration) {
        sensor.units += {"g", standardGravity};
        sensor.suffix = QStringLiteral("/s²");
        sensor.sensitivityLabel = Text::tr("Sensor sensitivity (mV/g)");
        sensor.calibrationUnit = standardGravity;
    }
    const bool staleG = sensed != Sensed::Acceleration && record.meaning.motionSize == standardGravity;
    return askUnit(sensor, record, staleG ? std::nullopt : record.meaning.motionSize, interview);
}

Scale askForceUnit(const Record& record, Interview& interview)
{
    return askUnit({"force-unit", Text::tr("Unit of the force"), forceUnits(), "", "force-sensitivity",
                    Text::tr("Hammer sensitivity (mV/N)"), 1},
                   record, record.meaning.forceSize, interview);
}

double abscissaSize(const Record& record, Interview& interview)
{
    const bool isTime = record.kind == RecordKind::Time;
    const NamedUnit unit = abscissaUnit(record.xUnit, isTime);
    if (unit.key.isEmpty()) {
        interview.assume(isTime ? Text::tr("The times are taken as seconds.")
                                : Text::tr("The frequencies are taken as Hz."));
    }
    return unit.size;
}

} // namespace stillcut
