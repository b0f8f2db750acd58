#pragma once

#include "core/diagnosis/hearing.h"

namespace stillcut {

/// The verdicts of a recording's pieces, joined into stretches.
struct Stretches {
    std::vector<SoundStretch> all; ///< The runs of pieces that are not stable, in order of time.
    bool areStrays = false;        ///< They are so few and so slight that the recording is stable.
};

/// Joins pieces in a row, which must be in order of time. A knock at the very start that dies away is left out. In
/// a recording that `isShort`, one piece is enough to show chatter.
[[nodiscard]] Stretches stretchesOf(const std::vector<HeardPiece>& pieces, bool startsWithKnock, bool isShort);

} // namespace stillcut
