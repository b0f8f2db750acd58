#include "ui/tabs/listen/listen_tab.h"

#include "core/report/sound_summaries.h"
#include "ui/tabs/chart_panel.h"
#include "ui/tabs/listen/charts/sound_chart.h"
#include "ui/tabs/listen/hearing_bar.h"
#include "ui/tabs/listen/recorder_view.h"
#include "ui/widgets/control_row.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/progress_line.h"

#include <QDir>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QInputDialog>
#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>

namespace stillcut {
namespace {

/// A clip is held in memory to be played, so it ends after this many seconds.
constexpr double longestPlayed = 120;

QDoubleSpinBox* addNumberBox(ControlRow& row, const char* name, const QString& label, const QString& help)
{
    auto* pair = new QWidget;
    auto* box = new QDoubleSpinBox;
    box->setObjectName(name);
    box->setAccessibleName(help);
    box->setKeyboardTracking(false);
    box->setButtonSymbols(QAbstractSpinBox::NoButtons);
    pair->setToolTip(help);
    auto* layout = new QHBoxLayout(pair);
    layout->setContentsMargins(4, 0, 0, 0);
    layout->addWidget(new QLabel(label));
    layout->addWidget(box);
    row.addField(pair);
    return box;
}

void setQuietly(QDoubleSpinBox* box, double value)
{
    const QSignalBlocker quiet(box);
    box->setValue(value);
}

} // namespace

ListenTab::ListenTab(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_views(new QStackedWidget),
      m_chart(new ChartPanel(document,
                             {.title = tr("Hold Shift and drag to select a stretch. Scroll to zoom."),
                              .showsStatement = false,
                              .followsViewport = true},
                             wordsOnly(invitation()))),
      m_recorder(new RecorderView), m_answer(new HearingBar(document))
{
    setObjectName("listen");
    m_chart->setObjectName("recording");
    m_chart->view().setSelectsRanges(true);
    m_views->addWidget(m_chart);
    m_views->addWidget(m_recorder);
    auto* row = new ControlRow;
    addSources(*row);
    addCutAndSelection(*row);
    auto* progress = new ProgressLine;
    row->addPassing(progress);
    row->head(*this, m_views);
    static_cast<QBoxLayout*>(layout())->insertWidget(1, m_answer);
    connect(m_answer, &HearingBar::message, this, &ListenTab::message);

    connect(&m_chart->view(), &ChartView::rangeSelected, this, &ListenTab::select);
    connect(m_recorder, &RecorderView::recorded, this, [this](const QString& path) {
        open(path);
        emit message(tr("The recording is saved as %1.").arg(QDir::toNativeSeparators(path)));
    });
    connect(m_recorder, &RecorderView::failed, this, &ListenTab::showProblem);
    connect(&m_loudspeaker, &Loudspeaker::finished, this, &ListenTab::stopPlaying, Qt::QueuedConnection);
    connect(&m_job, &Job::waiting, progress, &ProgressLine::showProgress);
    connect(&m_job, &Job::ended, progress, &QWidget::hide);
    connect(progress, &ProgressLine::cancelled, this, &ListenTab::forgetJob);
    connect(&m_job, &Job::failed, this, &ListenTab::showProblem);
    connect(&m_decoding, &Job::failed, this, [this](const QString& why) {
        stopPlaying();
        emit message(why);
    });
    connect(&document, &Document::jobReplaced, this, &ListenTab::forgetJob);
    connect(&document, &Document::changed, this, &ListenTab::showControls);
    showControls();
}

QString ListenTab::invitation()
{
    return tr("Record a few seconds of the cut here or with a phone, at a constant spindle speed. Stillcut says "
              "whether it chatters, and which speeds to try.");
}

void ListenTab::addSources(ControlRow& row)
{
    m_open =
        row.addButton("openRecording", tr("Open a Recording…"), tr("Sound, a phone's video, a MATLAB file or a table"));
    connect(m_open, &QPushButton::clicked, this, [this] {
        if (const QString path = askForRecording(this, tr("Open a Recording")); !path.isEmpty()) {
            open(path);
        }
    });
    m_record = row.addButton("record", {}, tr("Record the cut with this computer's microphone"));
    connect(m_record, &QPushButton::clicked, this, &ListenTab::toggleRecording);
    m_reference = row.addButton("reference", {}, tr("Compare with a recording of the machine idling or cutting well"));
    connect(m_reference, &QPushButton::clicked, this, [this] {
        const QString path = m_request.reference ? QString() : askForRecording(this, tr("Choose the Reference"));
        m_request.reference =
            path.isEmpty() ? std::nullopt : std::optional(RecordingSource{path, m_request.source.answers});
        judge();
    });
}

void ListenTab::addCutAndSelection(ControlRow& row)
{
    m_speedBox = addNumberBox(row, "recordedSpeed", tr("Cut at"), tr("The spindle speed of the recorded cut"));
    m_speedBox->setDecimals(0);
    m_speedBox->setRange(heardSpeeds.low, heardSpeeds.high);
    m_speedBox->setSuffix(' ' + unitOf(Quantity::SpindleSpeed, UnitSystem::Metric).symbol);
    connect(m_speedBox, &QDoubleSpinBox::valueChanged, this, [this](double rpm) {
        m_request.speed = {rpm};
        judge();
    });
    m_depthBox = addNumberBox(row, "recordedDepth", tr("Depth"), tr("The depth of the recorded cut"));
    m_depthBox->setDecimals(4);
    m_depthBox->setRange(0.0001, 99);
    connect(m_depthBox, &QDoubleSpinBox::valueChanged, this, [this](double depth) {
        m_depth = depth * unitOf(Quantity::Length, m_document.units()).size;
        if (m_listening) {
            m_answer->present(m_request, m_listening, m_depth);
        }
    });
    m_fromBox =
        addNumberBox(row, "selectionFrom", tr("From"), tr("The start of the stretch that is judged and played"));
    m_toBox = addNumberBox(row, "selectionTo", tr("to"), tr("The end of the stretch that is judged and played"));
    for (QDoubleSpinBox* box : {m_fromBox, m_toBox}) {
        box->setDecimals(1);
        box->setRange(0, longestRecording);
        box->setSuffix(' ' + unitOf(Quantity::Time, UnitSystem::Metric).symbol);
        connect(box, &QDoubleSpinBox::valueChanged, this, [this] { select({m_fromBox->value(), m_toBox->value()}); });
    }
    m_whole = row.addButton("selectAll", tr("All"), tr("Judge the whole recording again"));
    connect(m_whole, &QPushButton::clicked, this, [this] { select({0, infinity}); });
    m_play = row.addButton("play", {}, tr("Play the selected stretch"));
    connect(m_play, &QPushButton::clicked, this, &ListenTab::togglePlaying);
}

QString ListenTab::askForRecording(QWidget* parent, const QString& title)
{
    QString path = QFileDialog::getOpenFileName(
        parent, title, lastFolder(),
        tr("Recordings (%1)")
                .arg("*.wav *.flac *.mp3 *.ogg *.opus *.m4a *.aac *.amr *.3gp *.mp4 *.mov *.webm *.mat *.csv *.txt") +
            ";;" + tr("All files (*)"));
    if (!path.isEmpty()) {
        rememberFolderOf(path);
    }
    return path;
}

void ListenTab::open(const QString& path)
{
    m_recorder->finish();
    const Operation& operation = m_document.project().operation;
    m_request = {{path}, {heardSpeeds.clamp(operation.rpm)}, m_request.reference};
    m_depth = operation.depth;
    m_picture.reset();
    m_document.addSourceFiles({path});
    setQuietly(m_speedBox, operation.rpm);
    m_chart->setRecipe(wordsOnly(tr("Listening…")));
    judge();
}

void ListenTab::forgetJob()
{
    m_recorder->finish();
    m_job.cancel();
    stopPlaying();
    m_request = {};
    setQuietly(m_fromBox, 0);
    setQuietly(m_toBox, 0);
    showProblem(invitation());
}

void ListenTab::toggleRecording()
{
    if (m_recorder->isRecording()) {
        m_recorder->finish();
        return;
    }
    try {
        stopPlaying();
        const SpindleSpeed speed{heardSpeeds.clamp(m_document.project().operation.rpm)};
        m_recorder->start({.name = "cut",
                           .advice = tr("Make the cut at a constant speed for a few seconds, and then stop."),
                           .judgedSeconds = std::max(3.0, 12 * speed.period()),
                           .comment = [speed](const SoundClip& clip) {
                               Listener listener(clip.rate, speed);
                               listener.hear(clip.samples);
                               return describeLiveHearing(listener.finish());
                           }});
        m_job.cancel();
        m_listening.reset();
        m_answer->say({});
        showControls();
    } catch (const InputError& error) {
        showError(this, tr("Nothing can be recorded."), error.message());
    }
}

void ListenTab::togglePlaying()
{
    if (m_isPlaying) {
        stopPlaying();
        return;
    }
    m_isPlaying = true;
    showControls();
    const Interval time{m_request.time.low, std::min(m_request.time.high, m_request.time.low + longestPlayed)};
    m_decoding.start(
        [source = m_request.source, time](const Monitor& monitor) { return clipOf(source, time, monitor); },
        [this](const SoundClip& clip) {
            try {
                m_loudspeaker.play(clip);
            } catch (const InputError& error) {
                stopPlaying();
                emit message(error.message());
            }
        });
}

void ListenTab::stopPlaying()
{
    m_decoding.cancel();
    m_loudspeaker.stop();
    m_isPlaying = false;
    showControls();
}

void ListenTab::select(Interval time)
{
    if (!m_picture) {
        return;
    }
    const Interval all = m_picture->time();
    const bool isAll = !(time.width() > 0) || time.low >= all.high || (time.low <= 0 && time.high >= all.high);
    m_request.time =
        isAll ? Interval{0, infinity} : Interval{std::max(time.low, 0.0), std::min(time.high, longestRecording)};
    judge();
}

void ListenTab::judge()
{
    m_listening.reset();
    m_answer->say({});
    stopPlaying();
    if (m_request.source.path.isEmpty()) {
        return;
    }
    m_request.wantsPicture = !m_picture;
    m_job.start([request = m_request](const Monitor& monitor) { return listenTo(request, monitor); },
                [this](Listening listening) { present(std::move(listening)); });
}

void ListenTab::present(Listening listening)
{
    if (askAbout(this, listening.log, m_request.source.answers)) {
        judge();
        return;
    }
    m_picture = listening.picture = listening.picture ? listening.picture : m_picture;
    if (!m_picture) {
        showProblem(listening.log.problem);
        return;
    }
    m_listening = std::make_shared<const Listening>(std::move(listening));
    setQuietly(m_fromBox, m_request.time.low);
    setQuietly(m_toBox, std::min(m_request.time.high, std::ceil(10 * m_picture->time().high) / 10));
    m_chart->setRecipe([asked = m_request, heard = m_listening](
                           const ChartRequest& request, const Monitor&) { return soundChart(asked, *heard, request); },
                       m_request.wantsPicture ? ChartPanel::Zoom::Drop : ChartPanel::Zoom::Keep);
    m_answer->present(m_request, m_listening, m_depth);
    showControls();
}

bool ListenTab::askAbout(QWidget* parent, const Import& log, ImportAnswers& answers)
{
    const auto question = std::ranges::find(log.questions, log.problemFlag, &ImportQuestion::flag);
    if (question == log.questions.end()) {
        return false;
    }
    QInputDialog dialog(parent);
    dialog.setWindowTitle(question->label);
    dialog.setLabelText(log.problem + "\n\n" + question->label);
    dialog.setComboBoxItems(question->titles);
    for (QLabel* label : dialog.findChildren<QLabel*>()) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
    }
    if (dialog.exec() != QDialog::Accepted) {
        return false;
    }
    const QString answer = dialog.textValue();
    answers[question->flag] = question->keys.value(question->titles.indexOf(answer), answer);
    return true;
}

void ListenTab::showProblem(const QString& why)
{
    m_listening.reset();
    m_picture.reset();
    m_answer->say({});
    m_chart->setRecipe(wordsOnly(why));
    showControls();
}

void ListenTab::showDepth()
{
    const Operation& operation = m_document.project().operation;
    if (m_request.source.path.isEmpty() || m_recorder->isRecording()) {
        m_depth = operation.depth;
        setQuietly(m_speedBox, operation.rpm);
    }
    const Unit length = unitOf(Quantity::Length, m_document.units());
    m_depthBox->setSuffix(' ' + length.symbol);
    setQuietly(m_depthBox, m_depth / length.size);
}

void ListenTab::showControls()
{
    const bool records = m_recorder->isRecording();
    m_views->setCurrentIndex(records ? 1 : 0);
    m_record->setText(records ? tr("Stop Recording") : tr("Record"));
    m_play->setText(m_isPlaying ? tr("Stop") : tr("Play"));
    m_reference->setText(m_request.reference ? tr("Drop the Reference") : tr("Reference…"));
    for (QWidget* control :
         std::initializer_list<QWidget*>{m_speedBox, m_depthBox, m_fromBox, m_toBox, m_whole, m_play}) {
        control->setEnabled(m_picture && !records);
    }
    m_open->setEnabled(!records);
    m_reference->setEnabled(!records);
    showDepth();
}

bool ListenTab::isCurrent() const
{
    return !m_job.isRunning() && m_answer->isCurrent();
}

} // namespace stillcut
