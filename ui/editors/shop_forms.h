#pragma once

#include "ui/document/document.h"

class QWidget;

namespace stillcut {

class Section;

/// Adds the fields for the limits of the machine and of the insert.
void addMachineFields(Section& section, Document& document);
void addUncertaintyFields(Section& section, Document& document);
/// Creates the form for the spindle speed variation. It is empty for a project without one.
[[nodiscard]] QWidget* variationForm(Document& document);

} // namespace stillcut
