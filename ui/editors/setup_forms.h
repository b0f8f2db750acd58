#pragma once

// The forms for tool geometry, materials and estimates from dimensions.

#include "ui/document/document.h"

class QWidget;

namespace stillcut {

class Section;

/// Adds the operation, the speed in both ways, the depth and the feed.
void addCutFields(Section& section, Document& document);
/// Creates the form for the entering angle and the nose radius, or the switch that gives the project these.
[[nodiscard]] QWidget* geometryForm(Document& document);
/// Creates the form for the cutting law: a material with its four Kienzle constants, or else the coefficient and the
/// force angle.
[[nodiscard]] QWidget* materialForm(Document& document);
/// Creates the section that edits a cutter's holder. The cutter must have one.
[[nodiscard]] Section* holderSection(Document& document, std::size_t cutter);

/// The holder of a cutter that has had a tap test, with the step that makes it editable again.
[[nodiscard]] Section* standInSection(Document& document, std::size_t cutter);

/// Creates the field for the length of the bore, which shows only in boring.
[[nodiscard]] QWidget* boreForm(Document& document);
/// Creates the form for the workpiece as a beam. For a rigid workpiece it shows only a button that makes it a beam.
[[nodiscard]] QWidget* shaftForm(Document& document);

} // namespace stillcut
