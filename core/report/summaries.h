#pragma once

// Results in plain words, the same in the window, in exports and on the command line.

#include "core/assessment/assessment.h"
#include "core/model/clamps.h"
#include "core/model/project.h"
#include "core/stability/nyquist/loop_margins.h"
#include "core/text/units.h"

#include <QStringList>

namespace stillcut {

/// An assessment in words.
struct Summary {
    Status status = Status::Unknown;
    QString headline; ///< An example is "Stable: 19 % below the 2.98 mm limit. Chatter would be at 330 Hz."
    QString detail;
};

[[nodiscard]] Summary summarise(const Assessment& assessment, const Project& project, UnitSystem units);

/// What an assessment rests on, which is how far to trust it, and in a few words each finding that `headline` leaves
/// out. With this line under the headline, folding the detail away hides no finding.
[[nodiscard]] QString describeGrounds(const Assessment& assessment, const Project& project, const QString& headline);

/// The project's cut and the whole summary of its assessment, as one paragraph.
[[nodiscard]] QString describeAssessedCut(const Assessment& assessment, const Project& project, UnitSystem units);

/// What the Nyquist diagram says: the unstable roots and the margins.
[[nodiscard]] QString describeMargins(const LoopMargins& loop);

/// The operating point, such as "1,600 rpm (151 m/min), 2.4 mm deep".
[[nodiscard]] QString describeCut(const Project& project, UnitSystem units);

/// The first of the modes that come from dimensions.
[[nodiscard]] QString describeEstimate(const Holder& holder, UnitSystem units);
[[nodiscard]] QString describeEstimate(const Shaft& shaft, UnitSystem units);

/// Such as "Boring bar, Steel, 25 mm, overhang 150 mm".
[[nodiscard]] QString describeHolder(const Holder& holder, UnitSystem units);

/// The name of a clamp as an item of a list. There is none for a clamp that has no name or does not give.
[[nodiscard]] QStringList nameOfClamp(std::optional<ClampKind> clamp);

/// The machine, the tool and the material of a project, each by itself.
[[nodiscard]] QString describeMachine(const Project& project, UnitSystem units);
[[nodiscard]] QString describeTool(const Project& project, UnitSystem units);
[[nodiscard]] QString describeMaterial(const Project& project, UnitSystem units);

/// The holder, the insert and the supports in the words of the shop, as far as the project gives their dimensions.
[[nodiscard]] QStringList describeSetUp(const Project& project, UnitSystem units);

/// The inputs that shape a result, one line for each cutter and one for the material.
[[nodiscard]] QStringList describeInputs(const Project& project, UnitSystem units);

} // namespace stillcut
