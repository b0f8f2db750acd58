#include "core/formats/measurement/uff_header.h"

namespace stillcut {
namespace {

QString field(const QString& line, qsizetype start, qsizetype length)
{
    const QString text = oneLine(line.mid(start, length).simplified());
    return text.compare("NONE", Qt::CaseInsensitive) == 0 ? QString() : text;
}

int firstInteger(const QString& line)
{
    return line.simplified().section(' ', 0, 0).toInt();
}

/// The description of one axis, from one of the header records 8 to 11 of dataset 58. Their Fortran format is I10, 3I5,
/// 2(1X, 20A1).
struct Axis {
    explicit Axis(const QString& line) : type(firstInteger(line)), label(field(line, 26, 20)), unit(field(line, 46, 40))
    {
    }

    int type;
    QString label;
    QString unit;
};

Meaning meaningOfType(int type)
{
    Meaning meaning;
    meaning.isForce = type == 9 || type == 13;
    if (type == 8) {
        meaning.sensed = Sensed::Displacement;
    } else if (type == 11) {
        meaning.sensed = Sensed::Velocity;
    } else if (type == 12) {
        meaning.sensed = Sensed::Acceleration;
    }
    return meaning;
}

RecordKind kindOf(int functionType, int abscissaType)
{
    switch (functionType) {
    case 0:
        return abscissaType == 17 ? RecordKind::Time : RecordKind::Other;
    case 1:
        return RecordKind::Time;
    case 4:
        return RecordKind::Frf;
    case 6:
        return RecordKind::Coherence;
    case 2:
    case 3:
    case 9:
    case 10:
    case 12:
        return RecordKind::Spectrum;
    default:
        return RecordKind::Other;
    }
}

/// Names the measuring point whose fields start at column `start` of header record 6. The name is the node and its
/// direction without the sign, or the entity if there is no node.
QString pointAt(const QString& line, qsizetype start)
{
    const int node = field(line, start + 10, 10).toInt();
    const int direction = field(line, start + 20, 4).remove('-').toInt();
    if (node <= 0) {
        return field(line, start, 10);
    }
    return QString::number(node) + QStringList{"", "X", "Y", "Z", "RX", "RY", "RZ"}.value(direction);
}

Meaning meaningOfFrf(const Axis& ordinate, const Axis& denominator)
{
    Meaning meaning = meaningOfRatio(ordinate.unit + (denominator.unit.isEmpty() ? "" : '/' + denominator.unit));
    if (!meaning.sensed && meaning.foreign.isEmpty()) {
        meaning = meaningOfSignal(ordinate.unit);
        meaning.forceSize = meaningOfSignal(denominator.unit).forceSize;
    }
    if (meaningOfType(ordinate.type).isForce || meaningOfType(denominator.type).sensed) {
        meaning.foreign = Text::tr("a ratio of other quantities");
    }
    return meaning;
}

} // namespace

Record describeUffFunction(const QStringList& header, const std::optional<UffUnits>& units)
{
    const Axis abscissa(header[7]);
    const Axis ordinate(header[8]);
    const Axis denominator(header[9]);
    Record record;
    record.kind = kindOf(firstInteger(header[5]), abscissa.type);
    record.responsePoint = pointAt(header[5], 31);
    record.referencePoint = pointAt(header[5], 56);
    const bool isFrf = record.kind == RecordKind::Frf;
    const bool hasReference = isFrf && !record.referencePoint.isEmpty();
    record.name =
        (field(header[0], 0, 80) + ' ' + record.responsePoint + (hasReference ? " / " + record.referencePoint : ""))
            .trimmed();
    record.xUnit = abscissa.unit;
    if (record.xUnit.isEmpty() && (abscissa.type == 17 || abscissa.type == 18)) {
        record.xUnit = abscissa.type == 17 ? "s" : "Hz";
    }
    record.unit = denominator.unit.isEmpty() ? ordinate.unit : '(' + ordinate.unit + ")/" + denominator.unit;

    Meaning& meaning = record.meaning;
    meaning = isFrf ? meaningOfFrf(ordinate, denominator) : meaningOfSignal(ordinate.unit);
    const bool typeAgrees = complete(meaning, meaningOfType(ordinate.type));
    if (!complete(meaning, meaningOfName(ordinate.label)) || !typeAgrees) {
        record.warnings +=
            Text::tr("The label \"%1\", the unit \"%2\" and the data type %3 disagree. Check the quantity.")
                .arg(ordinate.label, record.unit, QString::number(ordinate.type));
    }
    if (units && !meaning.voltSize) {
        meaning.motionSize = meaning.motionSize.value_or(units->length);
        meaning.forceSize = meaning.forceSize.value_or(units->force);
    }
    return record;
}

} // namespace stillcut
