#pragma once

#include <QByteArray>

#include <span>

namespace stillcut {

/// A WAV file of one channel and 16 bits.
[[nodiscard]] QByteArray wavFile(std::span<const qint16> samples, quint32 rate);

} // namespace stillcut
