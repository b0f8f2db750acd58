#pragma once

#include "core/calibration/knocked_project.h"
#include "core/text/units.h"

#include <QStringList>

namespace stillcut {

/// "Tool", "Cutter 2" or "Workpiece".
[[nodiscard]] QString nameOf(KnockPlace place, const Project& project);

/// Where to strike the part at a place, and where to hold the phone.
[[nodiscard]] QString describeHowToKnock(KnockPlace place, const Project& project);

/// Such as "490 Hz, damping ratio 0.018".
[[nodiscard]] QString describeRing(double frequency, double dampingRatio);

/// Why a ring cannot be told, and what to do about it.
[[nodiscard]] QString describeDoubt(const RingChoice& choice, const ExpectedRings& expected = {});

/// What makes the damping of a ring less sure than that from a clean recording.
[[nodiscard]] QStringList describeRecordingOf(const Ring& ring, const KnockHearing& hearing);

/// What the knock has found of the part, with the ring in the first sentence. It must have no doubt.
[[nodiscard]] QStringList describeKnock(const KnockedProject& knocked, KnockPlace place, UnitSystem units);

/// Which parts of a project that has a knock are measured by one, and which are only estimated.
[[nodiscard]] QString describeKnockedParts(const Project& project);

/// The knock that a part has, and how far it holds for the part as it is now.
[[nodiscard]] QString describeKnockOn(const Holder& holder, UnitSystem units);
[[nodiscard]] QString describeKnockOn(const Shaft& shaft, UnitSystem units);

} // namespace stillcut
