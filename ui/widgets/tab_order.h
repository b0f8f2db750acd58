#pragma once

class QWidget;

namespace stillcut {

/// Lets the Tab key follow the layout of a widget. By itself it follows the order in which the controls were made.
void followLayoutWithTabKey(QWidget& form);

} // namespace stillcut
