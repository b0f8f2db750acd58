#pragma once

// The fields that give the workpiece its shape, for the job form and for the parameters alike.

#include "ui/editors/dynamic_form.h"

namespace stillcut {

class Section;

/// The list of shapes.
[[nodiscard]] QWidget* shapeField(Document& document);

/// The fields of the present shape: the wall of a tube, the sizes of a disc or every step, and a switch for a damping
/// wrap. `add` puts each single field into its section, and may line it up with others.
[[nodiscard]] QWidget* shapeForm(Document& document, const std::function<void(Section&, QWidget*)>& add);

} // namespace stillcut
