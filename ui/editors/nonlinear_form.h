#pragma once

#include "ui/document/document.h"

class QWidget;

namespace stillcut {

/// Creates the form for the data and the switches of the nonlinear model. It is empty for a project without that model.
[[nodiscard]] QWidget* nonlinearForm(Document& document);

} // namespace stillcut
