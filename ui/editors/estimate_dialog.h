#pragma once

#include "ui/document/document.h"

class QWidget;

namespace stillcut {

/// Asks for a holder's dimensions, the tool's shape and the material, and makes them one undoable edit.
void askForEstimate(QWidget* parent, Document& document, std::size_t cutter, HolderKind kind);

} // namespace stillcut
