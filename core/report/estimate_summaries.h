#pragma once

// How an estimate speaks: in chances and ranges, and of no depth that the insert cannot cut.

#include "core/assessment/assessment.h"
#include "core/text/units.h"

#include <QStringList>

namespace stillcut {

/// Writes the limits of one project. Those of an estimate are a range from half to twice the computed depth.
class LimitFormat {
public:
    LimitFormat(const Project& project, UnitSystem units);

    [[nodiscard]] QString operator()(double depth) const;

    /// A frequency of chatter, which an estimate knows to two digits at best.
    [[nodiscard]] QString frequency(double hertz) const;

    [[nodiscard]] bool isEstimate() const { return m_isEstimate; }

private:
    UnitSystem m_units;
    bool m_isEstimate;
    double m_insertDepth;
};

/// A chance as roughly as an estimate knows it, such as "about 1 in 10".
[[nodiscard]] QString formatOdds(double chance);

/// A sentence such as "Chatter is unlikely (about 1 in 10)."
[[nodiscard]] QString describeChance(double chance);

/// Says between which depths chatter is likely to begin. The assessment must have an onset.
[[nodiscard]] QString describeOnset(const Assessment& assessment, const Project& project, UnitSystem units);

/// Lists the parts of the set-up that the estimate takes as rigid.
[[nodiscard]] QString describeRigidParts(const Project& project);

/// States the damping that is assumed for a wall and for a damped bar. It is empty if there is neither.
[[nodiscard]] QString describeAssumedDamping(const Project& project);

/// States the spreads of a wall and of the process damping, which are not those of the other inputs.
[[nodiscard]] QStringList describeOwnSpreads(const Project& project);

/// States the limits of the insert that the estimate assumes. It is empty if there are none.
[[nodiscard]] QString describeAssumedInsert(const Project& project, UnitSystem units);

} // namespace stillcut
