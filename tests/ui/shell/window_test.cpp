#include "core/formats/project/project_file.h"
#include "core/schema/project_edits.h"
#include "core/schema/usual_jobs.h"
#include "core/text/files.h"
#include "core/text/language.h"
#include "tests/support/projects.h"
#include "tests/support/window_driver.h"
#include "ui/document/examples.h"
#include "ui/document/lessons.h"
#include "ui/editors/parameter_panel.h"
#include "ui/render/theme.h"
#include "ui/shell/workspace.h"
#include "ui/tabs/lobes/lobes_tab.h"
#include "ui/widgets/appearance.h"

#include <QAccessible>
#include <QDir>
#include <QStyleOptionComboBox>
#include <QTextBrowser>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

/// The text of a widget that has too little room for it, or nothing.
QString cutOffText(const QWidget& widget)
{
    if (const auto* label = qobject_cast<const QLabel*>(&widget)) {
        const bool fits = label->wordWrap() ? label->heightForWidth(label->width()) <= label->height() &&
                                                  label->minimumSizeHint().width() <= label->width()
                                            : label->sizeHint().width() <= label->width();
        return fits ? QString() : label->text();
    }
    if (const auto* button = qobject_cast<const QAbstractButton*>(&widget)) {
        return button->sizeHint().width() <= button->width() ? QString() : button->text();
    }
    if (const auto* box = qobject_cast<const QComboBox*>(&widget)) {
        // The arrow and the frame are as wide as the style makes them.
        QStyleOptionComboBox look;
        look.initFrom(box);
        const QRect field = box->style()->subControlRect(QStyle::CC_ComboBox, &look, QStyle::SC_ComboBoxEditField, box);
        return box->fontMetrics().horizontalAdvance(box->currentText()) < field.width() ? QString()
                                                                                        : box->currentText();
    }
    if (const auto* edit = qobject_cast<const QLineEdit*>(&widget); edit != nullptr && edit->text().isEmpty()) {
        constexpr int frame = 6;
        return edit->fontMetrics().horizontalAdvance(edit->placeholderText()) + frame <= edit->width()
                   ? QString()
                   : edit->placeholderText();
    }
    return {};
}

QSet<QString> cutOffTexts(const WindowDriver& app)
{
    QSet<QString> texts;
    for (const QWidget* widget : app.window->findChildren<QWidget*>()) {
        texts += widget->isVisible() ? cutOffText(*widget) : QString();
    }
    texts.remove({});
    return texts;
}

/// What can take input but is passed over by the Tab key.
QString unreachable(const WindowDriver& app)
{
    QSet<const QWidget*> reached;
    for (int presses = 0; presses < 400; ++presses) {
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
        reached += QApplication::focusWidget();
    }
    QStringList missed;
    for (const QWidget* widget : app.window->findChildren<QWidget*>()) {
        const bool takesInput = widget->inherits("QPushButton") || widget->inherits("QCheckBox") ||
                                widget->inherits("QComboBox") || widget->inherits("QAbstractSpinBox") ||
                                widget->inherits("stillcut::ChartView") ||
                                (widget->inherits("QLineEdit") && widget->focusProxy() == nullptr);
        if (takesInput && widget->isVisible() && widget->isEnabled() && !reached.contains(widget)) {
            missed +=
                widget->metaObject()->className() + widget->accessibleName() + widget->property("text").toString();
        }
    }
    return missed.join("; ");
}

/// The controls, hidden ones included, for which a screen reader would get no name.
QString nameless(const QWidget& window)
{
    QStringList missing;
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        const bool isControl =
            (widget->focusPolicy() != Qt::NoFocus && widget->focusProxy() == nullptr && !widget->inherits("QLabel")) ||
            widget->inherits("QAbstractButton") || widget->inherits("QProgressBar");
        // These are inner parts of controls that Qt makes itself.
        const bool isInner = widget->inherits("QComboBoxListView") || widget->inherits("QTableCornerButton") ||
                             widget->inherits("QToolBarExtension") || widget->parentWidget()->inherits("QTabBar") ||
                             widget->parentWidget()->inherits("QMenuBar");
        // A button gets its text when it is shown.
        const bool isUnused = widget->inherits("QAbstractButton") && widget->isHidden();
        if (isControl && !isInner && !isUnused &&
            QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty()) {
            missing += QString("%1 %2 in %3")
                           .arg(widget->metaObject()->className(), widget->objectName(),
                                widget->parentWidget()->metaObject()->className());
        }
    }
    return missing.join("; ");
}

} // namespace

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup()
    {
        installLanguage("en");
        applyAppearance({});
    }

    void noTextIsCutOffOnASmallScreen_data()
    {
        QTest::addColumn<QString>("code");
        for (const Language& language : languages()) {
            QTest::addRow("%s", qPrintable(language.code)) << language.code;
        }
    }
    void noTextIsCutOffOnASmallScreen()
    {
        QFETCH(QString, code);
        installLanguage(code);
        const WindowDriver app;
        auto& tabs = app.workspace().tabs();
        QSet<QString> cutOff;
        for (const char* name : {"boring-bar", "slender-shaft", "reith-detuned", "chandiramani"}) {
            app.document().replace(example(name), {});
            for (int tab = 0; tab < tabs.pageCount(); ++tab) {
                tabs.openPage(tab);
                app.settle();
                // Each level of nested layouts takes one turn of the event loop.
                (void)QTest::qWaitFor([&] { return cutOffTexts(app).isEmpty(); }, 2000);
                cutOff += cutOffTexts(app);
                // That is 1366 × 768 at a scale of 150 %.
                const QSize least = app.window->minimumSizeHint();
                QVERIFY2(least.width() <= 910 && least.height() <= 480, name);
            }
        }
        QVERIFY2(cutOff.isEmpty(), qPrintable(cutOff.values().join('\n')));
    }

    void theSmallPlotsGiveWayInALowWindow()
    {
        const WindowDriver app;
        const QWidget* plots = app.find<LobesTab>().widget(1);
        QVERIFY(plots->isVisible());
        app.window->resize(910, 480);
        QTRY_VERIFY(!plots->isVisible() && app.chart("lobes").height() > 280);
        app.window->resize(1366, 728);
        QTRY_VERIFY(plots->isVisible() && plots->height() > 150);
    }

    void everyControlIsReachedByKeyboard()
    {
        const WindowDriver app;
        app.document().replace(example("chandiramani"), {});
        auto& workspace = app.find<Workspace>();
        for (int tab = 0; tab < workspace.tabs().pageCount(); ++tab) {
            workspace.openTab(static_cast<Tab>(tab));
            app.settle();
            QCOMPARE(unreachable(app), QString());
            QCOMPARE(nameless(*app.window), QString());
        }
        for (const auto& [key, tab] : {std::pair(Qt::Key_1, Tab::Library), std::pair(Qt::Key_1, Tab::Drawing),
                                       std::pair(Qt::Key_3, Tab::Program), std::pair(Qt::Key_5, Tab::Animation),
                                       std::pair(Qt::Key_2, Tab::SpeedVariation), std::pair(Qt::Key_2, Tab::Lobes)}) {
            QTest::keyClick(app.window.get(), key, Qt::ControlModifier);
            QVERIFY(workspace.currentTab() == tab);
        }
        QVERIFY(app.chart("lobes").hasFocus());
        QTest::keyClick(app.window.get(), Qt::Key_F6);
        QVERIFY(app.find<QWidget>("speed_rpm").isAncestorOf(QApplication::focusWidget()));
        QTest::keyClick(app.window.get(), Qt::Key_F6);
        QVERIFY(app.chart("lobes").hasFocus());
    }

    void theStartPageAndItsFormsFitAndAreReachedAndNamed_data() { noTextIsCutOffOnASmallScreen_data(); }
    void theStartPageAndItsFormsFitAndAreReachedAndNamed()
    {
        QFETCH(QString, code);
        installLanguage(code);
        const WindowDriver app(WindowDriver::StartPage);
        const auto inspect = [&] {
            QTRY_VERIFY2(cutOffTexts(app).isEmpty(), qPrintable(cutOffTexts(app).values().join('\n')));
            QCOMPARE(nameless(*app.window), QString());
            QCOMPARE(unreachable(app), QString());
            const QSize least = app.window->minimumSizeHint();
            QVERIFY(least.width() <= 910 && least.height() <= 480);
        };
        inspect();
        for (const Way way : {Way::Chatter, Way::Plan, Way::Program}) {
            emit app.find<stillcut::StartPage>().wayChosen(way);
            for (const Work work : {Work::Turning, Work::HeavyMetalBar, Work::Parting}) {
                app.find<QComboBox>("work").setCurrentIndex(static_cast<int>(work));
                inspect();
            }
        }
    }

    void everyControlOfADialogHasAName()
    {
        const WindowDriver app;
        const auto inspect = [](QDialog& dialog) {
            const auto closing = qScopeGuard([&] { dialog.reject(); });
            QCOMPARE(nameless(dialog), QString());
        };
        WindowDriver::answering({inspect},
                                [&] { app.window->openFiles({STILLCUT_TESTS "/../resources/examples/tap-test.csv"}); });
        WindowDriver::answering({inspect}, [&] { app.choose("Estimate a Boring Bar…"); });
        app.window->openFiles({STILLCUT_TESTS "/../resources/examples/pin.nc"});
        QTRY_VERIFY_WITH_TIMEOUT(app.find<QAbstractButton>("mend").isEnabled(), 120'000);
        for (const char* button : {"Blank and Tools…", "Mend Speeds…", "Library…", "Find a Material"}) {
            WindowDriver::answering({inspect}, [&] { WindowDriver::click(*app.window, button); });
        }
        app.choose("Test Cuts");
        WindowDriver::answering({inspect}, [&] { WindowDriver::click(*app.window, "Fit Forces…"); });
        app.document().replace(shaftAndShank(), {});
        app.choose("Manual");
        QCOMPARE(nameless(*app.window), QString());
    }

    void theTabKeyGoesDownTheParameters()
    {
        const WindowDriver app;
        app.document().replace(example("two-modes"), {});
        app.settle();
        QTest::qWait(50);
        app.choose("Parameters");
        const QWidget& panel = *app.find<ParameterPanel>().widget();
        int stops = 0;
        for (int last = 0; panel.isAncestorOf(QApplication::focusWidget()); ++stops) {
            QWidget* focused = QApplication::focusWidget();
            const int top = focused->mapTo(&panel, QPoint()).y();
            QVERIFY2(top > last - 10, qPrintable(focused->accessibleName()));
            last = top;
            QTest::keyClick(focused, Qt::Key_Tab);
        }
        QVERIFY(stops > 25);
    }

    void theLanguageChangesAtOnceAndKeepsTheWork()
    {
        const WindowDriver app;
        app.type("depth_mm", "1.7");
        app.choose("Nyquist");
        app.choose("Deutsch");
        VERIFY_CONTAINS(app.verdict(), "Stabil:");
        QVERIFY(app.find<ChartPanel>("nyquist").isVisible());
        QCOMPARE(app.window->menuBar()->actions().size(), 6);
        QTest::keyClick(app.window.get(), Qt::Key_Z, Qt::ControlModifier);
        VERIFY_CLOSE(app.project().operation.depth, 2.4 * mm, 1e-12);
        app.choose("English");
        VERIFY_CONTAINS(app.verdict(), "Stable: 19 %");
    }

    void aPointThatMayPartThousandsIsNotGuessedAt()
    {
        const auto restore = qScopeGuard([before = QLocale()] { QLocale::setDefault(before); });
        QLocale::setDefault(QLocale(QLocale::German));
        const WindowDriver app;
        app.type("coefficient_n_per_mm2", "2.000");
        QCOMPARE(app.project().cutting.coefficient, 130e6);
        VERIFY_CONTAINS(app.find<QWidget>("coefficient_n_per_mm2").findChild<QLabel*>("problem")->text(), "2 or 2000");
        app.type("coefficient_n_per_mm2", "150.5");
        QCOMPARE(app.project().cutting.coefficient, 150.5e6);
        app.type("depth_mm", "1.250"); // No cut is 1,250 mm deep.
        VERIFY_CLOSE(app.project().operation.depth, 1.25 * mm, 1e-12);
    }

    void anExampleFollowsTheLanguageAndIsStillKnownAsOne()
    {
        const WindowDriver app;
        const Project english = example("petrakov");
        app.choose("Deutsch");
        QTRY_VERIFY(app.project().name != english.name);
        QVERIFY(app.project() == example("petrakov"));
        QVERIFY(!app.document().isModified());

        const Project german = example("petrakov");
        installLanguage("uk");
        for (const Project& project : {english, german}) {
            const Project own = withoutExampleContent(project);
            QVERIFY(own.name.empty() && own.notes.empty() && own.cutting == newProject().cutting);
        }
        Project renamed = german;
        renamed.name = "Flange 12";
        QCOMPARE(retranslated(renamed).name, renamed.name);
        QCOMPARE(retranslated(renamed).notes, example("petrakov").notes);
    }

    void everyLanguageReachesSolverMessagesAndLessons()
    {
        const QString english = errorOf([] { return parseProject(""); }) + lessons().front().title;
        for (const Language& language : languages()) {
            installLanguage(language.code);
            QCOMPARE(english.startsWith(errorOf([] { return parseProject(""); })), language.code == "en");
            QCOMPARE(english.endsWith(lessons().front().title), language.code == "en");
        }
    }

    void theChartsFollowTheAppearance()
    {
        const WindowDriver app;
        for (const bool dark : {true, false}) {
            app.choose(dark ? "Dark" : "Light");
            app.settle();
            QCOMPARE(app.chart("lobes").grab().toImage().pixelColor(1, 1), Theme{dark}.paper());
        }
    }

    void unitsAndDividersAreRemembered()
    {
        WindowDriver app;
        app.choose("Inch");
        auto* lobes = &app.find<LobesTab>();
        lobes->setSizes({300, 300});
        const QList<int> sizes = lobes->sizes();
        app.choose("Detuning");
        QVERIFY(app.window->close());
        app.reopen();
        QVERIFY(app.document().units() == UnitSystem::Inch);
        QVERIFY(std::abs(app.find<LobesTab>().sizes()[0] - sizes[0]) < 3);
    }

    void eachTabHasItsPageOfTheManualWhoseLinksAllLead()
    {
        const WindowDriver app;
        app.choose("Animation");
        app.choose("Manual");
        auto& browser = app.find<QTextBrowser>();
        QCOMPARE(browser.source().fileName(), "study.md");
        for (int tab = 0; tab < app.workspace().tabs().pageCount(); ++tab) {
            const QUrl page("qrc:/manual/docs/" + manualPageOf(static_cast<Tab>(tab)));
            QVERIFY2(QFile::exists(':' + page.path()), qPrintable(page.path()));
            browser.setSource(page);
            VERIFY_CONTAINS(browser.toHtml(), "name=\"" + page.fragment());
        }

        static const QRegularExpression link(R"(\]\(([^)#]*)#?([^)]*)\))");
        const QFileInfoList pages =
            QDir(":/manual/docs").entryInfoList({"*.md"}) + QDir(":/manual").entryInfoList({"*.md"});
        for (const QFileInfo& page : pages) {
            for (const QRegularExpressionMatch& match :
                 link.globalMatch(QString::fromUtf8(readFile(page.filePath())))) {
                const QString target =
                    match.captured(1).isEmpty() ? page.filePath() : page.dir().filePath(match.captured(1));
                QVERIFY2(QFile::exists(target), qPrintable(target));
                if (!match.captured(2).isEmpty()) {
                    browser.setSource(QUrl("qrc" + target + '#' + match.captured(2)));
                    VERIFY_CONTAINS(browser.toHtml(), "name=\"" + match.captured(2) + '"');
                }
            }
        }
    }
};

STILLCUT_TEST(WindowTest)
#include "window_test.moc"
