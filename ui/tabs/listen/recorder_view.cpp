#include "ui/tabs/listen/recorder_view.h"

#include "core/formats/audio/wav_writer.h"
#include "core/text/files.h"
#include "ui/tabs/listen/charts/sound_chart.h"
#include "ui/widgets/answer_card.h"
#include "ui/widgets/chart_view.h"
#include "ui/widgets/dialogs.h"

#include <QDateTime>
#include <QDir>
#include <QLabel>
#include <QVBoxLayout>

namespace stillcut {

constexpr double fullScale = 32'767;

RecorderView::RecorderView(QWidget* parent)
    : QWidget(parent), m_comment(namedLabel("liveComment")), m_status(namedLabel("recorderStatus")),
      m_spectrum(new ChartView(ChartCanvas::Detail::Compact))
{
    m_spectrum->setObjectName("liveSpectrum");
    m_spectrum->setAccessibleName(tr("Live spectrum"));
    auto* layout = new QVBoxLayout(this);
    setHeadlineFont(*m_comment, font());
    layout->addWidget(m_comment);
    layout->addWidget(m_status);
    layout->addWidget(m_spectrum, 1);
    m_ticker.setInterval(100);
    connect(&m_ticker, &QTimer::timeout, this, &RecorderView::showSpectrum);
    setMicrophone(new SystemMicrophone);
}

RecorderView::~RecorderView()
{
    disconnect(this, &RecorderView::recorded, nullptr, nullptr);
    disconnect(this, &RecorderView::failed, nullptr, nullptr);
    finish();
}

void RecorderView::setMicrophone(Microphone* microphone)
{
    delete std::exchange(m_microphone, microphone);
    microphone->setParent(this);
    connect(microphone, &Microphone::heard, this, &RecorderView::take);
    connect(microphone, &Microphone::lost, this, &RecorderView::finish, Qt::QueuedConnection);
}

void RecorderView::start(Subject subject)
{
    m_subject = std::move(subject);
    m_comment->setText(tr("Listening…"));
    m_commentedTo = 0;
    m_samples.clear();
    m_rate = m_microphone->start();
    m_ticker.start();
    showSpectrum();
}

void RecorderView::take(const std::vector<double>& samples)
{
    for (const double sample : samples) {
        m_samples.push_back(static_cast<qint16>(std::lround(fullScale * std::clamp(sample, -1.0, 1.0))));
    }
}

SoundClip RecorderView::latest(double seconds) const
{
    SoundClip clip{static_cast<double>(m_rate)};
    clip.samples.resize(std::min(m_samples.size(), clip.samplesIn(seconds)));
    std::transform(m_samples.end() - std::ssize(clip.samples), m_samples.end(), clip.samples.begin(),
                   [](qint16 sample) { return sample / fullScale; });
    return clip;
}

void RecorderView::showComment()
{
    if (!m_commenting.isRunning() && std::exchange(m_commentedTo, m_samples.size()) < m_samples.size()) {
        m_commenting.start([clip = latest(m_subject.judgedSeconds),
                            comment = m_subject.comment](const Monitor&) { return comment(clip); },
                           [this](const QString& text) { m_comment->setText(text); });
    }
}

void RecorderView::showSpectrum()
{
    const qint64 seconds = std::ssize(m_samples) / m_rate;
    if (static_cast<double>(seconds) >= m_subject.longestSeconds) {
        finish();
        return;
    }
    showComment();
    std::vector<double> last = latest(0.25).samples;
    const bool clips = std::ranges::any_of(last, [](double sample) { return std::abs(sample) > 0.999; });
    m_status->setText(tr("Recording: %1 s.").arg(seconds) + ' ' +
                      (clips ? tr("It is too loud, so move the microphone further away.") : m_subject.advice));
    Chart chart = liveSpectrumChart(std::move(last), m_rate);
    const Viewport view = m_spectrum->chart().panels.empty() ? chart.home() : m_spectrum->viewport();
    m_spectrum->setChart(std::move(chart), view);
}

QString RecorderView::save(int rate) const
{
    if (m_samples.empty()) {
        throw InputError(
            tr("The microphone gave no sound. Check that it is connected and that the program may use it."));
    }
    const QString folder = dataFolder("recordings");
    QDir().mkpath(folder);
    QString path =
        folder + '/' + m_subject.name + QDateTime::currentDateTime().toString("-yyyy-MM-dd-HHmmss-zzz'.wav'");
    writeFile(path, wavFile(m_samples, static_cast<quint32>(rate)));
    return path;
}

void RecorderView::finish()
{
    if (!isRecording()) {
        return;
    }
    m_ticker.stop();
    m_commenting.cancel();
    m_microphone->stop();
    try {
        emit recorded(save(std::exchange(m_rate, 0)));
    } catch (const InputError& error) {
        emit failed(error.message());
    }
    m_samples = {};
}

} // namespace stillcut
