#include "core/text/language.h"
#include "core/text/text.h"
#include "ui/shell/main_window.h"
#include "ui/widgets/appearance.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QSettings>

int main(int argc, char** argv)
{
    using namespace stillcut;
#ifdef Q_OS_LINUX
    // These flags only print, which must work without a display.
    if (argc == 2 && QStringList{"-h", "--help", "--help-all", "-v", "--version"}.contains(argv[1])) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
#endif
    const QApplication application(argc, argv);
    QCoreApplication::setOrganizationName("Stillcut");
    QCoreApplication::setApplicationName("Stillcut");
    QCoreApplication::setApplicationVersion(STILLCUT_VERSION);
    QGuiApplication::setDesktopFileName("org.stillcut.Stillcut");
    installLanguage(QSettings().value("language").toString());
    applyAppearance(QSettings().value("appearance").toString());

    QCommandLineParser parser;
    parser.setApplicationDescription(Text::tr("Finds the spindle speeds and depths that turn a part without chatter."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("project", Text::tr("The project to open."), "[PROJECT]");
    parser.addPositionalArgument("files", Text::tr("A program, a recording or a measurement to open with it."),
                                 "[FILE...]");
    parser.process(application);

    MainWindow window;
    window.start(parser.positionalArguments());
    return QApplication::exec();
}
