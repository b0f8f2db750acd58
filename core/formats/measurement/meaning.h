#pragma once

// These functions join all that a file says about a curve into one meaning, or into a doubt that the user must settle.

#include "core/formats/measurement/labels.h"

#include <QStringList>

namespace stillcut {

/// The unit that a file gives to an axis or to the signal of one sensor.
struct StatedUnit {
    std::optional<SignalUnit> unit;
    QString text;  ///< The unit as the file spells it.
    QString doubt; ///< Why the file's word cannot be taken, with the place. No assumption may replace it.

    [[nodiscard]] bool isSilent() const { return !unit && doubt.isEmpty(); }
};

/// What a file says about the values of a curve. A frequency response has both a motion and a force. So has a channel
/// against time, for whichever of the two it turns out to be.
struct Meaning {
    std::optional<Sensed> sensed;
    QString quantityDoubt;
    StatedUnit motion;
    StatedUnit force;
    bool isInverse = false; ///< The values are force per motion.
    bool isForce = false;   ///< The channel is known to be the force.
    bool isMotion = false;  ///< The channel is known to be the response.
    QStringList warnings;
};

/// `own` are the statements on the curve itself, and `general` are those on the whole file. A general statement that
/// is not understood counts only if it is a quotient, or where nothing else gives the unit.
[[nodiscard]] Meaning meaningOfResponse(const UnitStatements& own, const UnitStatements& general = {});
[[nodiscard]] Meaning meaningOfChannel(const QString& name, const UnitStatements& own,
                                       const UnitStatements& general = {});
[[nodiscard]] StatedUnit unitOfAxis(bool isTime, const UnitStatements& own, const UnitStatements& general = {});

/// Adds the quantity that `source`, such as a name, gives to a curve. It raises a doubt if the unit gave another.
void addNamedQuantity(Meaning& meaning, std::optional<Sensed> named, const QString& source);

[[nodiscard]] QString quantityName(Sensed sensed);

} // namespace stillcut
