#include "core/formats/measurement/uff_header.h"

#include "core/formats/measurement/vocabulary.h"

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
    Axis(const QString& line, int number)
        : type(firstInteger(line)), label(field(line, 26, 20)), unit(field(line, 46, 40)),
          place(Text::tr("line %1").arg(number))
    {
    }

    /// What the unit's field says, or else a unit in the label.
    [[nodiscard]] UnitStatements units(Subject subject) const
    {
        UnitStatements stated = unit.isEmpty() ? readLabel(label, place).units : unitsInField(unit, place);
        for (UnitStatement& statement : stated) {
            statement.subject = subject;
        }
        return stated;
    }

    int type;
    QString label;
    QString unit;
    QString place;
};

std::optional<Sensed> sensedOfType(int type)
{
    const QList<int> types{8, 11, 12};
    return types.contains(type) ? std::optional(static_cast<Sensed>(types.indexOf(type))) : std::nullopt;
}

bool isForceType(int type)
{
    return type == 9 || type == 13;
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

/// The meaning of a response. Each of its two axes may have a unit, or the first may have the whole quotient.
Meaning meaningOfFrf(const Axis& ordinate, const Axis& denominator, const UnitStatements& titles)
{
    const QString quotient = '(' + ordinate.unit + ")/(" + denominator.unit + ')';
    UnitStatements own = unitsInField(quotient, ordinate.place);
    const std::optional<FileUnit> whole = own.front().unit;
    if (!whole || whole->kind != UnitKind::Response) {
        own = ordinate.units(Subject::Any);
        const UnitStatements below = denominator.units(Subject::Force);
        for (UnitStatement& statement : own) {
            statement.subject = below.empty() ? Subject::Any : Subject::Motion;
        }
        own.insert(own.end(), below.begin(), below.end());
    }
    Meaning meaning = meaningOfResponse(own, own.empty() ? titles : UnitStatements());
    const bool isInverseByType = isForceType(ordinate.type) && sensedOfType(denominator.type);
    if (!meaning.motion.unit && isInverseByType) {
        meaning.isInverse = true;
    } else if (!meaning.isInverse && (isForceType(ordinate.type) || sensedOfType(denominator.type))) {
        meaning.quantityDoubt =
            Text::tr("%1: The data types show no motion of the tool under a force.").arg(ordinate.place);
    }
    return meaning;
}

} // namespace

Record describeUffFunction(const QStringList& header, int firstLine, const std::optional<UffUnits>& units)
{
    const Axis abscissa(header[7], firstLine + 7);
    const Axis ordinate(header[8], firstLine + 8);
    const Axis denominator(header[9], firstLine + 9);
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

    record.axis = unitOfAxis(record.kind == RecordKind::Time, abscissa.unit.isEmpty() && abscissa.units({}).empty()
                                                                  ? unitsInField(record.xUnit, abscissa.place)
                                                                  : abscissa.units(Subject::Axis));

    Meaning& meaning = record.meaning;
    meaning = isFrf ? meaningOfFrf(ordinate, denominator, unitsInTitle(header[0], Text::tr("line %1").arg(firstLine)))
                    : meaningOfChannel(ordinate.label, ordinate.units(Subject::Any));
    const Axis& moving = meaning.isInverse ? denominator : ordinate;
    addNamedQuantity(meaning, sensedOfType(moving.type),
                     Text::tr("data type %1 in %2").arg(moving.type).arg(moving.place));
    addNamedQuantity(meaning, sensedByName(moving.label), moving.label);
    if (!meaning.isForce && !meaning.isMotion) {
        meaning.isForce = isForceType(ordinate.type);
        meaning.isMotion = meaning.sensed.has_value();
    }
    // Dataset 164 stands in for a unit that is absent, and never for one that is not understood.
    if (units && meaning.motion.isSilent()) {
        meaning.motion.unit = SignalUnit{units->length};
    }
    if (units && meaning.force.isSilent()) {
        meaning.force.unit = SignalUnit{units->force};
    }
    return record;
}

} // namespace stillcut
