#pragma once

// The clamps that a shop knows by name. A project holds only their stiffnesses, by which the name is found again.

#include "core/model/parts.h"

#include <array>

namespace stillcut {

enum class ClampKind { SplitSleeve, SetScrews, Turret, ToolPost, ThreeJawChuck, Collet, Rigid };

/// These stiffnesses are assumed. They put the clamps in the order that tool makers and shop practice agree on.
[[nodiscard]] constexpr Clamp clampOf(ClampKind kind)
{
    constexpr std::array<Clamp, 7> clamps{
        {{300e6, 200e3}, {200e6, 100e3}, {300e6, 200e3}, {100e6, 60e3}, {150e6, 300e3}, {200e6, 400e3}, {}}};
    return clamps.at(static_cast<std::size_t>(kind));
}

/// The clamps that can hold one kind of part, with the usual one first.
using ClampKinds = std::array<ClampKind, 3>;

inline constexpr ClampKinds workpieceClamps{ClampKind::ThreeJawChuck, ClampKind::Collet, ClampKind::Rigid};

[[nodiscard]] constexpr ClampKinds clampsFor(HolderKind holder)
{
    return holder == HolderKind::BoringBar ? ClampKinds{ClampKind::SplitSleeve, ClampKind::SetScrews, ClampKind::Rigid}
                                           : ClampKinds{ClampKind::Turret, ClampKind::ToolPost, ClampKind::Rigid};
}

/// The name of a clamp, or nothing if the user has entered stiffnesses of their own.
[[nodiscard]] constexpr std::optional<ClampKind> kindOf(const Clamp& clamp, const ClampKinds& among)
{
    for (const ClampKind kind : among) {
        if (clampOf(kind) == clamp) {
            return kind;
        }
    }
    return std::nullopt;
}

[[nodiscard]] constexpr std::optional<ClampKind> clampKindOf(const Holder& holder)
{
    return kindOf(holder.clamp, clampsFor(holder.kind));
}

[[nodiscard]] constexpr std::optional<ClampKind> clampKindOf(const Shaft& shaft)
{
    return kindOf(shaft.clamp, workpieceClamps);
}

} // namespace stillcut
