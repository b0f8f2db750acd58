#pragma once

#include "ui/document/document.h"

#include <string_view>

class QComboBox;
class QWidget;

// The controls for the project's planning settings, which several tabs show above their results.

namespace stillcut {

/// A field for the planning setting with this key. While the setting is empty, it shows what `fallback` gives.
[[nodiscard]] QWidget* planningField(Document& document, std::string_view key,
                                     const std::function<QString(const Project&)>& fallback);

/// Fills a list with the choices of a planning setting, and binds it to that setting.
template <class Enum>
void bindPlanningChoice(QComboBox& box, Document& document, Enum Planning::*member);

} // namespace stillcut
