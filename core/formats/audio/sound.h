#pragma once

#include "core/model/project.h"
#include "core/numerics/monitor.h"

#include <QByteArray>

namespace stillcut {

/// Four seconds of the tool's acceleration after a knock, as a WAV file. It is scaled to a fixed peak,
/// so it tells the pitch of chatter and whether it lasts, but not how loud it is. Throws InputError.
[[nodiscard]] QByteArray soundOfCut(const Project& project, const Monitor& monitor = {});

} // namespace stillcut
