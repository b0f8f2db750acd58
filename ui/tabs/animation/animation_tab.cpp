#include "ui/tabs/animation/animation_tab.h"

#include "core/formats/audio/sound.h"
#include "core/text/files.h"
#include "ui/document/export_job.h"
#include "ui/tabs/animation/cut_scene.h"
#include "ui/widgets/control_row.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/progress_line.h"

#include <QDir>
#include <QLabel>
#include <QPushButton>
#include <QSlider>

#include <array>

namespace stillcut {

AnimationTab::AnimationTab(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_scene(new CutScene), m_statement(namedLabel("story"))
{
    auto* row = new ControlRow;
    m_play = row->addButton("play", tr("Pause"), tr("Play or pause"));
    auto* step = row->addButton("step", tr("Step"), tr("Go on by an eighth of a wave"));
    m_pace = row->addChoice("pace", tr("How fast to play"), {tr("Slow motion"), tr("Medium"), tr("Fast")});
    m_position = row->add<QSlider>("position", tr("Time"));
    m_position->setOrientation(Qt::Horizontal);
    m_position->setMinimumWidth(260);
    m_pace->setCurrentIndex(1);
    auto* sound = row->addButton("sound", tr("Save Sound…"), tr("Save the sound of this cut as a WAV file"));
    row->addPassing(m_job.newProgressLine());
    auto* body = new QWidget;
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins(4, 0, 0, 0);
    layout->addWidget(m_statement);
    layout->addWidget(m_scene, 1);
    row->head(*this, body);

    constexpr int framesPerSecond = 40;
    m_clock.setInterval(1000 / framesPerSecond);
    const auto play = [this](bool on) {
        on ? m_clock.start() : m_clock.stop();
        m_play->setText(on ? tr("Pause") : tr("Play"));
    };
    connect(&m_clock, &QTimer::timeout, this, [this] {
        moveBy(std::array{0.25, 1.0, 8.0}.at(m_pace->currentIndex()) / framesPerSecond);
    });
    connect(m_play, &QPushButton::clicked, this, [this, play] { play(!m_clock.isActive()); });
    connect(step, &QPushButton::clicked, this, [this, play] {
        play(false);
        moveBy(0.125);
    });
    connect(m_position, &QSlider::valueChanged, m_scene, &CutScene::setSample);
    connect(sound, &QPushButton::clicked, this, &AnimationTab::saveSound);
    connect(&m_job, &Job::waiting, body, [body] { body->setEnabled(false); });
    connect(&m_job, &Job::ended, body, [this, body] { body->setEnabled(isCurrent()); });
    connect(&m_job, &Job::failed, this, [this](const QString& why) {
        m_statement->setText(why);
        m_scene->setFilm({});
    });
}

void AnimationTab::refresh()
{
    m_job.start([project = m_document.project()](const Monitor& monitor) { return filmOf(project, monitor); },
                [this](Film film) {
                    m_statement->setText(film.story);
                    m_position->setRange(0, film.length() - 1);
                    m_position->setValue(film.opening);
                    m_scene->setFilm(std::move(film));
                    m_scene->setSample(m_position->value());
                });
}

void AnimationTab::moveBy(double waves)
{
    double whole = 0;
    m_fraction = std::modf(m_fraction + waves * m_scene->film().samplesPerWave, &whole);
    m_position->setValue((m_position->value() + static_cast<int>(whole)) % (m_position->maximum() + 1));
}

void AnimationTab::saveSound()
{
    const QString path = askFileToWrite(this, tr("Save Sound"), QString::fromStdString(m_document.project().name),
                                        {tr("Sound (*.wav)")}, m_document.inputFiles());
    if (path.isEmpty()) {
        return;
    }
    auto* job = new ExportJob(*this, tr("The sound was not saved."));
    connect(job, &ExportJob::message, this, &AnimationTab::message);
    job->run([project = m_document.project()](const Monitor& monitor) { return soundOfCut(project, monitor); },
             [path](const QByteArray& sound) {
                 writeFile(path, sound);
                 return tr("Saved to %1").arg(QDir::toNativeSeparators(path));
             });
}

void AnimationTab::showEvent(QShowEvent* /*event*/)
{
    m_clock.start();
    m_play->setText(tr("Pause"));
}

void AnimationTab::hideEvent(QHideEvent* /*event*/)
{
    m_clock.stop();
}

} // namespace stillcut
