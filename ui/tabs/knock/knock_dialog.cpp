#include "ui/tabs/knock/knock_dialog.h"

#include "core/assessment/weak_part.h"
#include "core/report/knock_summaries.h"
#include "ui/editors/setup_forms.h"
#include "ui/tabs/chart_panel.h"
#include "ui/tabs/knock/charts/knock_lobes.h"
#include "ui/tabs/knock/charts/ring_chart.h"
#include "ui/tabs/knock/knock_picture.h"
#include "ui/tabs/listen/listen_tab.h"
#include "ui/tabs/listen/recorder_view.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/section.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QDropEvent>
#include <QLabel>
#include <QMimeData>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace stillcut {
namespace {

/// The dialog's own copy of a document.
Document& copyOf(const Document& document, QObject* parent)
{
    auto* copy = new Document(document.project(), parent);
    copy->setUnits(document.units());
    copy->addSourceFiles(document.inputFiles());
    return *copy;
}

QString droppedFile(const QDropEvent& event)
{
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.size() == 1 ? urls.front().toLocalFile() : QString();
}

} // namespace

KnockDialog::KnockDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document), m_entered(copyOf(document, this)), m_knocked(copyOf(document, this)),
      m_places(knockPlacesOf(document.project())), m_part(new QComboBox), m_picture(new KnockPicture),
      m_advice(namedLabel("howToKnock")), m_record(new QPushButton), m_open(new QPushButton(tr("Open a Recording…"))),
      m_answer(namedLabel("knockAnswer")), m_views(new QStackedWidget), m_recorder(new RecorderView),
      m_ring(new ChartPanel(m_knocked, {.title = tr("The ring of a knock"), .name = "ring", .showsStatement = false},
                            wordsOnly({}))),
      m_lobes(new ChartPanel(m_knocked,
                             {.title = tr("Before and after"), .name = "beforeAndAfter", .followsViewport = true},
                             wordsOnly({})))
{
    setWindowTitle(tr("Measure by a Knock"));
    setAcceptDrops(true);
    auto* charts = new QWidget;
    auto* stack = new QVBoxLayout(charts);
    stack->setContentsMargins({});
    stack->addWidget(m_picture, 3);
    stack->addWidget(m_ring, 2);
    stack->addWidget(m_lobes, 3);
    m_views->addWidget(charts);
    m_views->addWidget(m_recorder);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_ok = buttons->button(QDialogButtonBox::Ok);
    m_ok->setText(tr("Use This Knock"));
    auto* result = new QVBoxLayout;
    result->addWidget(m_answer);
    result->addLayout(m_rings = new QHBoxLayout);
    result->addWidget(m_views, 1);
    result->addWidget(buttons);
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(buildGuide());
    layout->addLayout(result, 1);
    resize(1200, 670);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_recorder, &RecorderView::recorded, this, &KnockDialog::openRecording);
    connect(m_recorder, &RecorderView::failed, this, &KnockDialog::say);
    connect(&m_listening, &Job::failed, this, &KnockDialog::say);
    connect(&m_fitting, &Job::failed, this, &KnockDialog::say);
    connect(&m_entered, &Document::changed, this, &KnockDialog::fit);
    connect(m_part, &QComboBox::currentIndexChanged, this, &KnockDialog::choosePlace);
    choosePlace();
    // The part that chatters first is the one to knock on, unless the user has chosen by the time that is known.
    if (m_places.size() > 1 && !m_places.back().cutter) {
        auto* search = new Job(this);
        connect(m_part, &QComboBox::activated, search, &Job::cancel);
        search->start([project = document.project()](const Monitor& monitor) { return weakPartOf(project, monitor); },
                      [this](const std::optional<WeakPart>& weak) {
                          m_part->setCurrentIndex(weak && weak->part == SetUpPart::Workpiece ? m_part->count() - 1 : 0);
                      });
    }
}

QWidget* KnockDialog::buildGuide()
{
    m_part->setObjectName("knockedPart");
    m_part->setAccessibleName(tr("The part that is knocked on"));
    for (const KnockPlace place : m_places) {
        m_part->addItem(nameOf(place, m_entered.project()));
    }
    m_record->setObjectName("recordKnocks");
    connect(m_record, &QPushButton::clicked, this, &KnockDialog::toggleRecording);
    connect(m_open, &QPushButton::clicked, this, [this] {
        if (const QString path = ListenTab::askForRecording(this, tr("Open a Recording")); !path.isEmpty()) {
            openRecording(path);
        }
    });
    auto* sources = new QHBoxLayout;
    sources->addWidget(m_record);
    sources->addWidget(m_open);

    auto* guide = new QWidget;
    auto* layout = new QVBoxLayout(guide);
    layout->setContentsMargins(0, 0, 6, 0);
    layout->addWidget(m_part);
    layout->addWidget(m_advice);
    layout->addLayout(sources);
    layout->addWidget(plainLabel(tr("These dimensions must be those on the lathe as you knock.")));
    layout->addLayout(m_dimensions = new QVBoxLayout);
    layout->addStretch();
    m_part->setVisible(m_places.size() > 1);
    auto* area = new QScrollArea;
    scrollPlainly(*area, guide);
    area->setFixedWidth(48 * fontMetrics().horizontalAdvance('0'));
    return area;
}

KnockPlace KnockDialog::place() const
{
    return m_places.at(static_cast<std::size_t>(m_part->currentIndex()));
}

void KnockDialog::choosePlace()
{
    clearLayout(*m_dimensions);
    m_dimensions->addWidget(place().cutter ? holderSection(m_entered, *place().cutter) : shaftForm(m_entered));
    m_named.reset();
    fit();
}

void KnockDialog::toggleRecording()
{
    if (m_recorder->isRecording()) {
        m_recorder->finish();
        return;
    }
    try {
        m_recorder->start({.name = "knocks",
                           .advice = tr("Knock five times, a second apart, and then stop."),
                           .longestSeconds = longestKnocking / 2,
                           .judgedSeconds = longestKnocking,
                           .comment = [](const SoundClip& clip) {
                               return Text::tr("Knocks heard: %1.").arg(findBlows(clip).size());
                           }});
        m_listening.cancel();
        m_recording.reset();
        say({});
    } catch (const InputError& error) {
        showError(this, tr("Nothing can be recorded."), error.message());
    }
}

void KnockDialog::openRecording(const QString& path)
{
    m_recorder->finish();
    m_source = {path};
    m_knocked.addSourceFiles({path});
    listen();
}

void KnockDialog::listen()
{
    m_recording.reset();
    m_named.reset();
    say(tr("Listening…"));
    m_listening.start([source = m_source](const Monitor& monitor) { return listenForKnocks(source, monitor); },
                      [this](KnockRecording recording) {
                          if (ListenTab::askAbout(this, recording.log, m_source.answers)) {
                              listen();
                              return;
                          }
                          m_recording = std::make_shared<const KnockRecording>(std::move(recording));
                          fit();
                      });
}

void KnockDialog::fit()
{
    const Project& project = m_entered.project();
    if (std::ranges::count(knockPlacesOf(project), place()) == 0) {
        say(tr("A part that is taken as rigid cannot be measured."));
        return;
    }
    m_picture->setPart(project, place());
    m_advice->setText(describeHowToKnock(place(), project));
    if (!m_recording || !m_recording->clip) {
        say(m_recording ? m_recording->log.problem
                        : tr("Record the knocks here, or record them with a phone and drop the file on this window."));
        return;
    }
    m_result.reset();
    m_ok->setEnabled(false);
    m_fitting.start(
        [project, place = place(), recording = m_recording, named = m_named](const Monitor& monitor) {
            return knockedProject(project, place, recording->hearing, named, monitor);
        },
        [this](KnockedProject knocked) { present(std::move(knocked)); });
}

void KnockDialog::present(KnockedProject knocked)
{
    const RingChoice& choice = knocked.choice;
    QStringList sentences{describeDoubt(choice, knocked.expected)};
    if (knocked.project) {
        sentences = describeKnock(knocked, place(), m_entered.units()) +
                    describeRecordingOf(*choice.ring, m_recording->hearing);
    }
    say((sentences + m_recording->log.warnings + (knocked.project ? QStringList() : m_recording->log.assumptions))
            .join(' '));
    offerRings(choice);
    if (choice.ring) {
        m_ring->setRecipe([clip = m_recording->clip, ring = *choice.ring](const ChartRequest& request, const Monitor&) {
            return ringChart(*clip, ring, request);
        });
        m_ring->show();
    }
    if (knocked.project) {
        m_knocked.changeSetUp({}, *knocked.project);
        m_lobes->setRecipe([before = m_entered.project()](const ChartRequest& request, const Monitor& monitor) {
            return knockLobesChart(request, before, monitor);
        });
        m_lobes->show();
        m_picture->hide();
        m_result = std::move(knocked.project);
        m_ok->setEnabled(true);
        m_ok->setFocus();
    }
}

void KnockDialog::offerRings(const RingChoice& choice)
{
    if (choice.doubt != KnockDoubt::TwoRings && (choice.doubt != KnockDoubt::NoneNear || m_named)) {
        return;
    }
    for (const std::optional<Ring>& ring : {choice.ring, choice.rival}) {
        if (ring) {
            auto* button = new QPushButton(tr("The Part Rings at %1").arg(formatHertz(ring->frequency)));
            connect(button, &QPushButton::clicked, this, [this, frequency = ring->frequency] {
                m_named = frequency;
                fit();
            });
            m_rings->addWidget(button);
        }
    }
}

void KnockDialog::say(const QString& text)
{
    const bool records = m_recorder->isRecording();
    m_fitting.cancel();
    m_result.reset();
    m_ok->setEnabled(false);
    m_answer->setText(text);
    clearLayout(*m_rings);
    m_picture->show();
    m_ring->hide();
    m_lobes->hide();
    m_views->setCurrentIndex(records ? 1 : 0);
    m_record->setText(records ? tr("Stop Recording") : tr("Record"));
    m_open->setEnabled(!records);
}

bool KnockDialog::isCurrent() const
{
    return !m_listening.isRunning() && !m_fitting.isRunning() && (m_ring->isHidden() || m_ring->isCurrent()) &&
           (m_lobes->isHidden() || m_lobes->isCurrent());
}

void KnockDialog::accept()
{
    commitTyping(*this);
    if (m_result) {
        m_document.addSourceFiles({m_source.path});
        m_document.changeSetUp(windowTitle(), *m_result);
        QDialog::accept();
    }
}

void KnockDialog::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(!droppedFile(*event).isEmpty());
}

void KnockDialog::dropEvent(QDropEvent* event)
{
    openRecording(droppedFile(*event));
}

/// Enter in a number field shows what the number does, and leaves the dialog open.
void KnockDialog::keyPressEvent(QKeyEvent* event)
{
    if (!entersNumber(*this, *event)) {
        QDialog::keyPressEvent(event);
    }
}

void askForKnock(QWidget* parent, Document& document)
{
    if (knockPlacesOf(document.project()).empty()) {
        showError(
            parent, KnockDialog::tr("There is nothing to knock on."),
            KnockDialog::tr("A knock gives no mass, so estimate the tool or the workpiece from its dimensions first."));
        return;
    }
    KnockDialog(document, parent).exec();
}

} // namespace stillcut
