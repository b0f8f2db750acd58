#include "core/text/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace stillcut {
namespace {

/// This translator also looks for the texts of stillcut::Text under the context Text, where lupdate lists them in files
/// in which it loses track of the namespace.
class Translator : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* source, const char* disambiguation, int n) const override
    {
        const QString text = QTranslator::translate(context, source, disambiguation, n);
        return text.isEmpty() && qstrcmp(context, "stillcut::Text") == 0
                   ? QTranslator::translate("Text", source, disambiguation, n)
                   : text;
    }
};

} // namespace

QList<Language> languages()
{
    return {{"en", QStringLiteral("English")},
            {"de", QStringLiteral("Deutsch")},
            {"uk", QStringLiteral("Українська")},
            {"zh_CN", QStringLiteral("简体中文")}};
}

void installLanguage(const QString& code)
{
    QCoreApplication* application = QCoreApplication::instance();
    for (QTranslator* old : application->findChildren<QTranslator*>()) {
        // The translator is removed before its destruction begins, since a worker thread may be using it.
        QCoreApplication::removeTranslator(old);
        delete old;
    }
    const QLocale locale = code.isEmpty() ? QLocale::system() : QLocale(code);
    if (locale.uiLanguages().value(0).startsWith("en")) {
        return;
    }
    const auto install = [&](const QString& name, const QString& folder) {
        if (auto* translator = new Translator(application); translator->load(locale, name, "_", folder)) {
            QCoreApplication::installTranslator(translator);
        }
    };
    install("qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install("stillcut", ":/translations");
}

QStringList inEveryLanguage(const char* context, const char* source)
{
    QStringList texts{QString::fromUtf8(source)};
    for (const Language& language : languages()) {
        if (QTranslator translator; translator.load(":/translations/stillcut_" + language.code)) {
            texts += translator.translate(context, source);
        }
    }
    texts.removeAll(QString());
    return texts;
}

} // namespace stillcut
