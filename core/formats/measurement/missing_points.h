#pragma once

#include "core/formats/measurement/record.h"

namespace stillcut {

/// Removes the points of a record that are not finite, and says so in its warnings. A record against time must keep
/// its pace, so a gap within it is filled from its neighbours. If too many are missing, that is the record's problem.
void mendMissingPoints(Record& record);

} // namespace stillcut
