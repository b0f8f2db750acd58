#include "core/formats/measurement/meaning.h"

#include "core/formats/measurement/vocabulary.h"
#include "core/text/text.h"

namespace stillcut {
namespace {

QString placed(const QString& message, const UnitStatement& statement)
{
    return InputError(message.arg(oneLine(statement.text, 60))).within(statement.place).message();
}

/// Gathers the statements on one axis or signal.
class Evidence {
public:
    void add(const UnitStatement& statement, SignalUnit unit, std::optional<Sensed> sensed = {}, bool isInverse = false)
    {
        if (!m_first) {
            m_first = statement;
            m_stated = {unit, statement.text, m_stated.doubt};
            m_sensed = sensed;
        } else if (!m_stated.unit->equals(unit) || sensed != m_sensed ||
                   (m_isInverse && *m_isInverse != isInverse && statement.unit->kind == UnitKind::Response)) {
            doubt(Text::tr("The unit is \"%1\" by %2, but \"%3\" by %4.")
                      .arg(oneLine(m_first->text, 60), m_first->place, oneLine(statement.text, 60), statement.place));
        }
        if (statement.unit->kind == UnitKind::Response) {
            m_isInverse = m_isInverse.value_or(isInverse);
        }
    }

    /// Notes a statement that is not understood, or that gives a unit of the wrong kind.
    void reject(const UnitStatement& statement, bool isGeneral)
    {
        const QString why = placed(statement.unit ? Text::tr("The unit \"%1\" does not suit these values.")
                                                  : Text::tr("The unit \"%1\" is not understood."),
                                   statement);
        if (!isGeneral || !m_first || statement.text.contains('/')) {
            doubt(why);
        }
    }

    [[nodiscard]] const StatedUnit& stated() const { return m_stated; }
    [[nodiscard]] std::optional<Sensed> sensed() const { return m_stated.doubt.isEmpty() ? m_sensed : std::nullopt; }
    [[nodiscard]] bool isInverse() const { return m_isInverse.value_or(false); }

private:
    void doubt(const QString& why) { m_stated.doubt = m_stated.doubt.isEmpty() ? why : m_stated.doubt; }

    std::optional<UnitStatement> m_first;
    StatedUnit m_stated;
    std::optional<Sensed> m_sensed;
    std::optional<bool> m_isInverse;
};

/// Gathers the statements on both sensors of a measurement.
struct Sensors {
    Evidence motion;
    Evidence force;

    /// Takes a statement that is understood for the sensors that it concerns.
    void add(const UnitStatement& statement)
    {
        const FileUnit& unit = *statement.unit;
        const bool isShared = unit.kind == UnitKind::Voltage;
        if (unit.motion && !(isShared && statement.subject == Subject::Force)) {
            motion.add(statement, *unit.motion, unit.sensed, unit.isInverse);
        }
        if (unit.force && !(isShared && statement.subject == Subject::Motion)) {
            force.add(statement, *unit.force);
        }
    }

    void reject(const UnitStatement& statement, bool isGeneral)
    {
        if (statement.subject != Subject::Force) {
            motion.reject(statement, isGeneral);
        }
        if (statement.subject != Subject::Motion) {
            force.reject(statement, isGeneral);
        }
    }

    /// Takes the statements on the whole file. Those on an axis or a phase are passed over.
    void addGeneral(const UnitStatements& general, bool takesResponses)
    {
        for (const UnitStatement& statement : general) {
            if (statement.unit && statement.subject != Subject::Axis &&
                (takesResponses || statement.unit->kind != UnitKind::Response)) {
                add(statement);
            }
        }
        for (const UnitStatement& statement : general) {
            if (statement.subject != Subject::Axis && (!statement.unit || statement.unit->kind == UnitKind::Other)) {
                reject(statement, true);
            }
        }
    }

    [[nodiscard]] Meaning meaning() const
    {
        return {.sensed = motion.sensed(),
                .motion = motion.stated(),
                .force = force.stated(),
                .isInverse = motion.isInverse()};
    }
};

/// Divides a quotient that is not understood at its last slash, so that only its unknown side is asked for.
UnitStatements sidesOf(const UnitStatement& statement)
{
    const qsizetype slash = statement.text.lastIndexOf('/');
    if (statement.unit || statement.subject != Subject::Any || slash < 0) {
        return {statement};
    }
    const auto above = parseUnit(statement.text.left(slash));
    const auto below = parseUnit(statement.text.mid(slash + 1));
    const auto motion = above && above->kind != UnitKind::Response && above->motion ? above : std::nullopt;
    const auto force = below && below->force ? below : std::nullopt;
    return {{statement.text, statement.place, motion, Subject::Motion},
            {statement.text, statement.place, force, Subject::Force}};
}

} // namespace

Meaning meaningOfResponse(const UnitStatements& own, const UnitStatements& general)
{
    Sensors sensors;
    QStringList warnings;
    for (const UnitStatement& whole : own) {
        for (UnitStatement statement : sidesOf(whole)) {
            const UnitKind kind = statement.unit ? statement.unit->kind : UnitKind::Other;
            // A plain voltage over a response is that of the sensor, and says nothing of the hammer.
            if (kind == UnitKind::Voltage && statement.subject == Subject::Any) {
                statement.subject = Subject::Motion;
            }
            const bool suits =
                statement.subject == Subject::Force
                    ? kind == UnitKind::Force || kind == UnitKind::Voltage
                    : kind == UnitKind::Response || kind == UnitKind::Motion || kind == UnitKind::Voltage;
            if (suits) {
                sensors.add(statement);
            } else if (kind != UnitKind::Level) {
                sensors.reject(statement, false);
            }
            if (suits && statement.unit->isHalfQualified) {
                warnings += placed(Text::tr("In \"%1\" the force is taken to be scaled like the response."), statement);
            }
        }
    }
    sensors.addGeneral(general, true);
    Meaning meaning = sensors.meaning();
    meaning.warnings = warnings;
    return meaning;
}

Meaning meaningOfChannel(const QString& name, const UnitStatements& own, const UnitStatements& general)
{
    Sensors sensors;
    bool hasForceUnit = false;
    bool hasMotionUnit = false;
    for (const UnitStatement& statement : own) {
        const UnitKind kind = statement.unit ? statement.unit->kind : UnitKind::Other;
        hasForceUnit = hasForceUnit || kind == UnitKind::Force;
        hasMotionUnit = hasMotionUnit || kind == UnitKind::Motion;
        const bool isSignal = kind == UnitKind::Motion || kind == UnitKind::Force || kind == UnitKind::Voltage;
        if (isSignal && !statement.unit->isLevel) {
            sensors.add(statement);
        }
        // A channel in newtons cannot be the response, nor one in g the force, unless the user gives another unit.
        if (!isSignal || statement.unit->isLevel || kind != UnitKind::Voltage) {
            UnitStatement unsuited = statement;
            unsuited.subject =
                kind == UnitKind::Motion ? Subject::Force : (kind == UnitKind::Force ? Subject::Motion : Subject::Any);
            sensors.reject(unsuited, false);
        }
    }
    sensors.addGeneral(general, false);
    Meaning meaning = sensors.meaning();
    const ColumnRole role = roleOfName(name);
    const std::optional<Sensed> named = sensedByName(name);
    meaning.isForce = hasForceUnit || (role == ColumnRole::Force && !named);
    meaning.isMotion = !hasForceUnit && (hasMotionUnit || role == ColumnRole::Response || named);
    addNamedQuantity(meaning, named, name);
    return meaning;
}

StatedUnit unitOfAxis(bool isTime, const UnitStatements& own, const UnitStatements& general)
{
    const auto suits = [=](const UnitStatement& statement) {
        return statement.unit && statement.unit->kind == (isTime ? UnitKind::Time : UnitKind::Frequency);
    };
    Evidence evidence;
    for (const UnitStatements* statements : {&own, &general}) {
        for (const UnitStatement& statement : *statements) {
            if (suits(statement)) {
                evidence.add(statement, {statement.unit->size});
            } else if (statements == &own || (statement.subject == Subject::Axis && !statement.unit)) {
                evidence.reject(statement, statements == &general);
            }
        }
    }
    return evidence.stated();
}

void addNamedQuantity(Meaning& meaning, std::optional<Sensed> named, const QString& source)
{
    if (named && meaning.sensed && named != meaning.sensed && meaning.quantityDoubt.isEmpty()) {
        meaning.quantityDoubt = Text::tr("\"%1\" means %2, but the file also says %3 (%4).")
                                    .arg(oneLine(source, 60), quantityName(*named), quantityName(*meaning.sensed),
                                         oneLine(meaning.motion.text, 60));
    }
    meaning.sensed = meaning.sensed ? meaning.sensed : named;
}

QString quantityName(Sensed sensed)
{
    return QStringList{Text::tr("displacement"), Text::tr("velocity"), Text::tr("acceleration")}.at(
        static_cast<qsizetype>(sensed));
}

} // namespace stillcut
