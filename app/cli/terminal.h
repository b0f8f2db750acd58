#pragma once

// Standard output and standard error. A file or a pipe gets UTF-8 with line feeds on every system. A console of Windows
// gets the letters themselves, so that its code page does not matter and is left as it is.

#include "core/numerics/monitor.h"

#include <QString>

namespace stillcut {

/// Writes a part of the answer, which is UTF-8 that ends with a whole letter. Returns false once a part has been lost.
bool printPart(const QByteArray& bytes);

/// Ends the answer with this line. Throws InputError if any part of it was lost.
void printLine(const QByteArray& bytes);

/// Writes a line to standard error.
void printMessage(const QString& text);
void printWarning(const QString& text);

/// Shows the progress of a computation that takes over a second, if standard error is a terminal.
[[nodiscard]] Monitor progressOnTerminal();

} // namespace stillcut
