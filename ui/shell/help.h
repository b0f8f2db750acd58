#pragma once

class QString;
class QWidget;

namespace stillcut {

/// Opens the manual at a file of `docs`, which may have an anchor. The manual is part of the program and needs no
/// network.
void showManual(QWidget* parent, const QString& page);

} // namespace stillcut
