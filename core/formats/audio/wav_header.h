#pragma once

#include <QIODevice>

namespace stillcut {

/// A recorder writes the lengths into a WAV header last, so one that was cut off leaves them zero, unknown or too
/// small. Returns the header of such a file with the lengths of what is really there, and nothing for any other file.
/// It moves the position of the device.
[[nodiscard]] QByteArray completedWavHeader(QIODevice& file);

} // namespace stillcut
