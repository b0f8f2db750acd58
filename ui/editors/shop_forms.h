#pragma once

#include "ui/document/document.h"

class QWidget;

namespace stillcut {

class Section;

/// These add the fields for the limits of the machine, of the insert, and of deflection.
void addMachineFields(Section& section, Document& document);
void addInsertFields(Section& section, Document& document);
void addAccuracyFields(Section& section, Document& document);

void addUncertaintyFields(Section& section, Document& document);
/// Creates the form for the spindle speed variation. It is empty for a project without one.
[[nodiscard]] QWidget* variationForm(Document& document);

} // namespace stillcut
