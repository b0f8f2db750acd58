// A seeded storm of everything a user can do, faster than any job can finish. It is most telling under the sanitizers.

#include "core/assessment/assessor.h"
#include "core/formats/project/project_file.h"
#include "core/text/language.h"
#include "tests/support/projects.h"
#include "tests/support/window_driver.h"
#include "ui/document/examples.h"
#include "ui/editors/number_field.h"

#include <QAbstractSpinBox>
#include <QMessageBox>
#include <QPushButton>
#include <QSlider>
#include <QThreadPool>
#include <QWheelEvent>

#include <array>
#include <numeric>

using namespace stillcut;
using namespace stillcut::testing;

namespace {

class Storm {
public:
    Storm(WindowDriver& app, int seed) : m_app(app), m_random(seed)
    {
        // Whatever asks is turned down, but for the question whether to save.
        QObject::connect(&m_doorman, &QTimer::timeout, [] {
            if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
                box != nullptr && box->button(QMessageBox::Discard) != nullptr) {
                box->button(QMessageBox::Discard)->click();
            } else if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
                dialog->reject();
            }
        });
        m_doorman.start(2);
    }

    void strike()
    {
        using Deed = std::pair<int, void (Storm::*)()>;
        static constexpr std::array deeds{
            Deed{20, &Storm::type},   Deed{16, &Storm::click},       Deed{14, &Storm::changeTab},
            Deed{10, &Storm::choose}, Deed{12, &Storm::handleChart}, Deed{6, &Storm::slide},
            Deed{4, &Storm::spin},    Deed{10, &Storm::undoOrRedo},  Deed{4, &Storm::cancel},
            Deed{3, &Storm::load},    Deed{3, &Storm::useMenu},      Deed{1, &Storm::closeWindow}};
        int left =
            below(std::accumulate(deeds.begin(), deeds.end(), 0, [](int sum, Deed deed) { return sum + deed.first; }));
        const auto* deed = std::find_if(deeds.begin(), deeds.end(), [&](Deed one) { return (left -= one.first) < 0; });
        (this->*deed->second)();
        QTest::qWait(m_random.chance(0.1) ? 130 : below(4));
    }

private:
    int below(qsizetype count) { return static_cast<int>(m_random.uniform(0, static_cast<double>(count))); }

    template <class Widget>
    Widget* any()
    {
        QList<Widget*> all = m_app.window->findChildren<Widget*>();
        all.removeIf([](const Widget* widget) { return !widget->isVisible() || !widget->isEnabled(); });
        return all.value(below(all.size()));
    }

    void type()
    {
        const NumberField* field = any<NumberField>();
        if (field == nullptr) {
            return;
        }
        auto* edit = field->findChild<QLineEdit*>();
        const QStringList odd{"", "0", "-1", "1e9", "1e-9", "x", "nan"};
        const double present = parseNumber(edit->text()).value_or(1);
        const QString text = m_random.chance(0.2)
                                 ? odd[below(odd.size())]
                                 : QString::number((present == 0 ? 1 : present) * m_random.spread(0.3, 3));
        edit->setFocus();
        edit->selectAll();
        QTest::keyClick(edit, Qt::Key_Delete);
        // At times the number is left unentered, for whatever comes next to deal with.
        QTest::keyClicks(edit, m_random.chance(0.8) ? text + '\r' : text);
    }

    void click()
    {
        // A button with a menu would wait for it to close.
        QAbstractButton* button = any<QAbstractButton>();
        if (const auto* push = qobject_cast<QPushButton*>(button);
            (push == nullptr || push->menu() == nullptr) && !button->inherits("QToolBarExtension")) {
            button->click();
        }
    }

    void changeTab()
    {
        auto& tabs = m_app.workspace().tabs();
        tabs.openPage(below(tabs.pageCount()));
    }

    void choose()
    {
        if (auto* box = any<QComboBox>()) {
            box->setCurrentIndex(below(box->count()));
        }
    }

    void handleChart()
    {
        ChartView* view = any<ChartView>();
        if (view == nullptr) {
            return;
        }
        const auto somewhere = [&] { return QPoint(1 + below(view->width() - 1), 1 + below(view->height() - 1)); };
        QWheelEvent wheel(somewhere(), {}, {}, {0, 120 * (below(11) - 5)}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(view, &wheel);
        QTest::mousePress(view, Qt::LeftButton, m_random.chance(0.5) ? Qt::ShiftModifier : Qt::NoModifier, somewhere());
        QTest::qWait(below(3));
        QTest::mouseMove(view, somewhere());
        QTest::mouseRelease(view, Qt::LeftButton, {}, somewhere());
        QTest::mouseMove(view, somewhere());
    }

    void slide()
    {
        if (auto* slider = any<QSlider>()) {
            slider->setValue(below(slider->maximum()));
        }
    }

    void spin()
    {
        if (auto* box = any<QAbstractSpinBox>()) {
            box->stepBy(below(21) - 10);
        }
    }

    void undoOrRedo()
    {
        QUndoStack& history = m_app.document().undoStack();
        history.setIndex(history.index() + below(6) - 3);
    }

    void cancel()
    {
        for (auto* button : m_app.window->findChildren<QAbstractButton*>("cancel")) {
            if (button->isVisible() && below(4) != 0) {
                button->click();
            }
        }
    }

    void load()
    {
        Project project = example(exampleNames()[below(exampleNames().size())]);
        if (m_random.chance(0.25)) {
            const auto table = std::make_shared<const ReceptanceTable>(tabulated({m_random.mode()}, 2, 4000));
            project.cutters[0] = {{}, MeasuredResponse{table, "tap", {10, 4000}}};
            project.nonlinear.reset();
        }
        m_app.document().replace(project, {});
    }

    void useMenu()
    {
        const double lot = m_random.uniform(0, 1);
        if (lot < 0.5) {
            m_app.document().setUnits(m_random.chance(0.5) ? UnitSystem::Inch : UnitSystem::Metric);
        } else if (lot < 0.75) {
            m_app.choose(languages()[below(languages().size())].name);
            QCoreApplication::processEvents();
        } else {
            m_app.window->resize(900 + below(600), 500 + below(400));
        }
    }

    void closeWindow()
    {
        QVERIFY(m_app.window->close());
        m_app.reopen();
    }

    WindowDriver& m_app;
    Random m_random;
    QTimer m_doorman;
};

} // namespace

class StormTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup()
    {
        installLanguage("en");
        // No job outlives its window for long: each hears that it is cancelled.
        QVERIFY(QThreadPool::globalInstance()->waitForDone(120'000));
    }

    void theWindowEndsUpTrueToItsProject_data() { addSeeds(4); }
    void theWindowEndsUpTrueToItsProject()
    {
        QFETCH(int, seed);
        WindowDriver app;
        Storm storm(app, seed);
        for (int deed = 0; deed < 150; ++deed) {
            storm.strike();
            const QByteArray saved = formatProject(app.project());
            QCOMPARE(errorOf([&] { return parseProject(saved); }), QString());
        }

        app.window->setFocus();
        app.workspace().openTab(Tab::Recommendation);
        const Project& project = app.project();
        QString expected;
        const QString failure =
            errorOf([&] { expected = summarise(assess(project), project, app.document().units()).headline; });
        QCOMPARE(app.verdict(), failure.isEmpty() ? expected : AssessmentBar::tr("No verdict."));
    }
};

STILLCUT_TEST(StormTest)
#include "storm_test.moc"
