#pragma once

#include "core/formats/program/mending.h"
#include "ui/document/document.h"

class QWidget;

namespace stillcut {

/// How the user has left the dialog.
struct MendAnswer {
    QString savedPath;
    std::optional<double> workholdingRpm; ///< The limit with which the program is to be mended again.
};

/// Shows what the mending has changed, and offers to save the copy under a name that is none of `inputs`. Where a
/// faster speed would cure, it asks what the chuck allows.
[[nodiscard]] MendAnswer offerMendedCopy(QWidget* parent, const Mending& mending, const CheckedProgram& original,
                                         const Document& document, const QStringList& inputs);

} // namespace stillcut
