#pragma once

// The codes that are printed on inserts (ISO 1832), shanks (ISO 5608) and boring bars (ISO 6261), and their inch forms.

#include "core/model/project.h"

#include <QString>

namespace stillcut {

struct HolderCode {
    HolderKind kind = HolderKind::Shank;
    Solid solid = Solid::Steel;
    bool isDamped = false;
    std::optional<double> size; ///< The diameter of a bar, or the smaller side of a shank.
    char shape = 0;             ///< The letter for the shape of the insert that it takes.
    char style = 0;             ///< The letter for its entering angle.
};

struct InsertCode {
    char shape = 0;
    double noseRadius = 0;
    double usableEdge = 0; ///< The part of the edge that an insert of this shape can put into the cut.
};

struct ToolCodes {
    std::optional<HolderCode> holder;
    std::optional<InsertCode> insert;
};

/// Reads the code of a holder, that of an insert, or both. What follows a code, such as a chip breaker or a grade, is
/// passed over. Throws InputError, which quotes what was not understood.
[[nodiscard]] ToolCodes readToolCodes(const QString& text);

/// The entering angle that a holder has in this operation. It is empty for a special style, and for one that is made to
/// be fed in another direction.
[[nodiscard]] std::optional<double> enteringAngleOf(const HolderCode& holder, OperationKind operation);

/// Gives a cutter what the codes say. A bar makes the operation boring. The greatest depth of the insert is lowered
/// where its edge is too short for it, and never raised.
void applyToolCodes(Project& project, std::size_t cutter, const ToolCodes& codes);

/// What the codes have filled in, and what they leave to the user. They must have been applied to this project.
[[nodiscard]] QString describeToolCodes(const ToolCodes& codes, const Project& project, UnitSystem units);

} // namespace stillcut
