#pragma once

#include "ui/document/document.h"

class QWidget;

namespace stillcut {

/// Lets the user search the listed materials and their own, and makes the chosen one an undoable edit.
void askForMaterial(QWidget* parent, Document& document);

} // namespace stillcut
