#include "ui/shell/job_form.h"

#include "core/assessment/assessor.h"
#include "core/report/findings.h"
#include "core/report/sound_summaries.h"
#include "ui/editors/dynamic_form.h"
#include "ui/editors/setup_view.h"
#include "ui/shell/draft_rule.h"
#include "ui/shell/job_draft.h"
#include "ui/shell/job_entries.h"
#include "ui/shell/measurement_importer.h"
#include "ui/tabs/listen/listen_tab.h"
#include "ui/tabs/program/program_tab.h"
#include "ui/widgets/answer_card.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/tab_order.h"

#include <QApplication>
#include <QFileInfo>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>

namespace stillcut {

JobForm::JobForm(Way way, const Project& start, UnitSystem units)
    : m_way(way), m_draft(start), m_body(new QWidget), m_importer(new MeasurementImporter(m_draft, m_body)),
      m_entries(new JobEntries(m_draft, way)), m_status(namedLabel("formStatus"))
{
    m_draft.setUnits(units);
    m_draft.setRule(DraftRule(way));
    m_filledIn = usualBlank(units);
    if (way != Way::Plan) {
        way == Way::Program ? m_entries->addAbove(buildAttachment()) : m_entries->addBelow(buildAttachment());
    }
    auto* scroller = new QScrollArea;
    scrollPlainly(*scroller, m_entries);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setFixedWidth(74 * fontMetrics().horizontalAdvance('0') +
                            scroller->verticalScrollBar()->sizeHint().width());

    QLabel* title = plainLabel(titleOf(way));
    setHeadlineFont(*title, font(), 1.5);
    auto* next =
        new QPushButton(QStringList{tr("Show What to Change"), tr("Find the Best Cut"), tr("Check the Program")}.at(
            static_cast<int>(way)));
    next->setObjectName("finish");
    next->setDefault(true);
    auto* back = new QPushButton(tr("Back"));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(next);
    buttons->addWidget(back);
    buttons->addWidget(m_status, 1);

    auto* layout = new QGridLayout(m_body);
    layout->setContentsMargins(14, 8, 14, 4);
    layout->addWidget(title, 0, 0, 1, 2);
    layout->addWidget(plainLabel(tr("The values shown are only usual ones, so replace them with yours.")), 1, 0, 1, 2);
    layout->addWidget(scroller, 2, 0);
    layout->addLayout(buttons, 3, 0, 1, 2);
    layout->addLayout(buildDrawing(), 2, 1);
    layout->setRowStretch(2, 1);
    layout->setColumnStretch(1, 1);
    (new QVBoxLayout(this))->setContentsMargins({});
    this->layout()->addWidget(m_body);
    // The Tab key follows the order in which the parts were added, so it reaches the buttons before the drawing.
    followLayoutWithTabKey(*m_body);
    setFocusProxy(way == Way::Program ? m_attach : m_entries->findChild<QWidget*>("work"));

    connect(next, &QPushButton::clicked, this, &JobForm::finish);
    connect(back, &QPushButton::clicked, this, &JobForm::cancelled);
    connect(m_entries, &JobEntries::measurementRequested, this, [this] { m_importer->askAndImport({}); });
    connect(&m_reading, &Job::failed, this, &JobForm::showAttachment);
    connect(&m_finishing, &Job::waiting, this, [this] { m_status->setText(tr("Working…")); });
    connect(&m_finishing, &Job::failed, m_status, &QLabel::setText);
    connect(&m_draft, &Document::changed, this, [this] {
        m_finishing.cancel();
        m_status->clear();
        // Another shape brings other entries.
        followLayoutWithTabKey(*m_body);
        if (m_way == Way::Chatter && !m_attachment.isEmpty() && m_heardAt != m_draft.project().operation.rpm) {
            listen();
        }
    });
}

/// The widgets refer to the draft, so they are deleted before it.
JobForm::~JobForm()
{
    delete m_body;
}

void JobForm::setUnits(UnitSystem units)
{
    if (m_attachment.isEmpty() && m_draft.project() == startOf(m_way, m_draft.units())) {
        m_draft.replace(startOf(m_way, units), {});
        m_filledIn = usualBlank(units);
    }
    m_draft.setUnits(units);
}

/// Under the drawing stands the help for the entry in hand, which a tooltip would keep from the keyboard.
QLayout* JobForm::buildDrawing()
{
    QLabel* help = namedLabel("entryHelp");
    help->setAlignment(Qt::AlignTop);
    help->setMinimumHeight(3 * fontMetrics().lineSpacing());
    connect(qApp, &QApplication::focusChanged, help, [this, help](QWidget*, const QWidget* now) {
        help->setText(m_entries->isAncestorOf(now) ? now->accessibleDescription() : QString());
    });
    auto* column = new QVBoxLayout;
    column->addWidget(new SetupView(m_draft, SetupView::Size::Full, SetupView::Vibration::Hidden), 1);
    column->addWidget(help);
    return column;
}

QWidget* JobForm::buildAttachment()
{
    m_attach = new QPushButton(m_way == Way::Program ? tr("Choose the Program…") : tr("Add a Recording…"));
    m_attached =
        namedLabel("attached", m_way == Way::Program
                                   ? tr("It can be for Fanuc, Haas, Siemens or LinuxCNC.")
                                   : tr("If you have one: a few seconds of the cut from a phone, as sound or video."));
    connect(m_attach, &QPushButton::clicked, this, &JobForm::askForAttachment);
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(6, 4, 0, 4);
    layout->addWidget(m_attach, 0, Qt::AlignTop);
    layout->addWidget(m_attached, 1);
    return row;
}

void JobForm::askForAttachment()
{
    const QString path = m_way == Way::Program ? ProgramTab::askForProgram(this)
                                               : ListenTab::askForRecording(this, tr("Open a Recording"));
    if (!path.isEmpty()) {
        attach(path);
    }
}

void JobForm::attach(const QString& path)
{
    m_attachment = path;
    m_status->clear();
    showAttachment(tr("Reading…"));
    m_way == Way::Program ? readProgram() : listen();
}

void JobForm::takeFilesOf(const JobForm& other)
{
    m_draft.addSourceFiles(other.m_draft.sourceFiles());
    m_attachment = other.m_attachment;
    m_filledIn = other.m_filledIn;
    if (other.m_draft.isModified()) {
        m_draft.undoStack().resetClean();
    }
    if (!m_attachment.isEmpty()) {
        attach(m_attachment);
    }
}

void JobForm::showAttachment(const QString& finding)
{
    m_attached->setText(tr("%1: %2").arg(oneLine(QFileInfo(m_attachment).fileName(), 40), finding));
}

void JobForm::listen()
{
    m_heardAt = m_draft.project().operation.rpm;
    m_reading.start(
        [path = m_attachment, rpm = m_heardAt](const Monitor& monitor) { return listenAt(path, rpm, monitor); },
        [this](const Listening& listening) {
            listening.hearing ? showAttachment(describeHearing(*listening.hearing, false).front())
                              : m_attached->setText(listening.log.problem);
        });
}

void JobForm::readProgram()
{
    m_blank.reset();
    Project bare = m_draft.project();
    bare.workpiece.shaft.reset();
    m_reading.start(
        [path = m_attachment, bare](const Monitor& monitor) { return blankFor(path, bare, monitor); },
        [this](const std::optional<FoundBlank>& found) {
            if (!found) {
                showAttachment(tr("The program cuts nothing."));
                return;
            }
            m_blank = found->blank;
            editOrExplain(*m_attach, m_draft, m_attach->text(),
                          [&](Project& project) { takeBlank(project, found->blank, m_filledIn); });
            m_filledIn = found->blank;
            showAttachment(
                found->isGuess
                    ? tr("It names no blank, so the sizes are guessed from its moves. Enter the real ones below.")
                    : tr("Check the blank below, which is taken from the program."));
        });
}

void JobForm::finish()
{
    commitTyping(*this);
    if (m_entries->showRefusedEntry()) {
        m_status->setText(tr("Correct the marked entry first."));
        return;
    }
    if (m_way == Way::Program && (m_attachment.isEmpty() || m_reading.isRunning())) {
        m_status->setText(m_attachment.isEmpty() ? tr("Choose the program first.")
                                                 : tr("The program is still being read."));
        m_attach->setFocus();
        return;
    }
    if (m_importer->isReading()) {
        m_status->setText(tr("The measurement is still being read."));
        return;
    }
    Project project = m_draft.project();
    project.planning.units = m_draft.units();
    // In a program, each cut has its own obstacles.
    if (const std::vector<Finding> obstacles =
            obstaclesAmong(findingsOnInputs(project, {.cache = m_draft.cache().get()}));
        m_way != Way::Program && !obstacles.empty()) {
        m_status->setText(describeFindings({obstacles.front()}, m_draft.units()).front());
        return;
    }
    m_finishing.start(
        [way = m_way, project, path = m_attachment, blank = m_blank](const Monitor& monitor) {
            if (way == Way::Program) {
                return blank ? withBlank(project, path, *blank, monitor) : project;
            }
            return way == Way::Plan ? withBestCut(project, monitor) : withChatterLogged(project, path, monitor);
        },
        [this](const Project& job) {
            m_status->clear();
            // A dialog that was opened meanwhile belongs to this form, which must outlive it.
            if (QApplication::activeModalWidget() == nullptr && !m_importer->isReading()) {
                emit finished(job);
            }
        });
}

/// Enter goes on to the next entry, as it does on a control. On a button it presses that.
void JobForm::keyPressEvent(QKeyEvent* event)
{
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QWidget::keyPressEvent(event);
    } else if (auto* button = qobject_cast<QAbstractButton*>(focusWidget())) {
        button->click();
    } else if (!m_entries->showRefusedEntry()) {
        // The buttons between the entries are passed over.
        do {
            focusNextChild();
        } while (qobject_cast<QAbstractButton*>(focusWidget()) != nullptr && m_entries->isAncestorOf(focusWidget()));
    }
}

} // namespace stillcut
