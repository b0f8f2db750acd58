#pragma once

// The fields that take an input in the words of the shop, and put it into the numbers of the project.

#include "ui/editors/choice_field.h"
#include "ui/editors/number_field.h"

namespace stillcut {

/// The cutting speed, which sets the spindle speed and follows it.
[[nodiscard]] NumberField* cuttingSpeedField(Document& document);

/// The diameter at the cut, which a plain workpiece follows.
[[nodiscard]] NumberField* cutDiameterField(Document& document);

/// Takes the code of a holder or an insert, fills in what it says, and shows what that was.
[[nodiscard]] QWidget* toolCodeField(Document& document, std::size_t cutter);

/// The listed materials, and a button that searches them and the user's own. A bare coefficient is offered only if
/// the form has the fields for it.
[[nodiscard]] QWidget* materialField(Document& document, bool offersCoefficient);

/// A list of clamps by name. `get` and `set` lead to the clamp in a project.
[[nodiscard]] QWidget* clampField(Document& document, const char* name, const ClampKinds& kinds,
                                  const std::function<Clamp(const Project&)>& get,
                                  const std::function<void(Project&, const Clamp&)>& set);

} // namespace stillcut
