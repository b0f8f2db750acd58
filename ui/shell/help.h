#pragma once

class QString;
class QWidget;

namespace stillcut {

/// Opens docs/`page`.md of the manual, which is part of the program and needs no network.
void showManual(QWidget* parent, const QString& page);

} // namespace stillcut
