#pragma once

#include "core/diagnosis/band_evidence.h"
#include "core/diagnosis/sound_profile.h"

namespace stillcut {

/// What a recording says of a cut, from the best to the worst.
enum class Heard { Stable, Unclear, Chatter };

/// Why a sound is neither plainly chatter nor plainly free of it.
enum class SoundDoubt {
    None,
    Weak,       ///< A band repeats as chatter does, but does not dominate.
    NoRepeat,   ///< A band dominates, but does not repeat from one revolution to the next.
    OnHarmonic, ///< The vibration lies on multiples of the spindle speed, so it may be forced.
    NearMains,  ///< The vibration lies so close to the hum of the mains that it may be that.
    Fades,      ///< The vibration only dies away, as it does after a knock.
    Brief,      ///< It sounds like chatter for a moment only.
    TooShort,   ///< The recording holds too few revolutions.
    Covered,    ///< Sounds that come and go, such as speech, music or puffs of air, could hide chatter.
    Hiss,       ///< A lasting hiss, such as that of an air gun, could hide chatter.
};

[[nodiscard]] inline bool isCover(SoundDoubt doubt)
{
    return doubt == SoundDoubt::Covered || doubt == SoundDoubt::Hiss;
}

/// The verdict on one piece of sound, which lasts about a second.
struct PieceVerdict {
    Heard heard = Heard::Stable;
    SoundDoubt doubt = SoundDoubt::None;
    BandEvidence band; ///< The band that decided. It is empty for a stable piece.
    std::optional<SpindleSpeed> trueSpeed;
    bool isNew = false; ///< The band has risen far above the reference.
};

/// Judges one piece of sound, once hum, spindle harmonics and the tones of the reference have been taken out of it.
/// The reference is the machine idling or cutting well, and may be empty.
[[nodiscard]] PieceVerdict judgePiece(SoundSpectrum spectrum, SpindleSpeed speed, const SoundProfile& reference,
                                      Fourier& fourier);

} // namespace stillcut
