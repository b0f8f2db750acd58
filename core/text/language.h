#pragma once

#include <QStringList>

namespace stillcut {

struct Language {
    QString code;
    QString name; ///< The language's name for itself, such as "Deutsch".
};

[[nodiscard]] QList<Language> languages();

/// Translates all text from now on, into the system's language if the code is empty. Needs a QCoreApplication.
void installLanguage(const QString& code);

/// Returns a source text and all its translations, whichever language is installed.
[[nodiscard]] QStringList inEveryLanguage(const char* context, const char* source);

} // namespace stillcut
