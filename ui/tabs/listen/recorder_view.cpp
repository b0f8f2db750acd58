#include "ui/tabs/listen/recorder_view.h"

#include "core/formats/audio/wav_writer.h"
#include "core/text/files.h"
#include "ui/tabs/listen/charts/sound_chart.h"
#include "ui/widgets/chart_view.h"
#include "ui/widgets/dialogs.h"

#include <QDateTime>
#include <QDir>
#include <QLabel>
#include <QVBoxLayout>

namespace stillcut {

constexpr double fullScale = 32'767;

RecorderView::RecorderView(QWidget* parent)
    : QWidget(parent), m_status(namedLabel("recorderStatus")), m_spectrum(new ChartView(ChartCanvas::Detail::Compact))
{
    m_spectrum->setObjectName("liveSpectrum");
    m_spectrum->setAccessibleName(tr("Live spectrum"));
    auto* layout = new QVBoxLayout(this);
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

void RecorderView::start()
{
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

void RecorderView::showSpectrum()
{
    const qint64 seconds = std::ssize(m_samples) / m_rate;
    if (seconds >= longestSeconds) {
        finish();
        return;
    }
    std::vector<double> last(std::min(m_samples.size(), static_cast<std::size_t>(m_rate / 4)));
    std::transform(m_samples.end() - std::ssize(last), m_samples.end(), last.begin(),
                   [](qint16 sample) { return sample / fullScale; });
    const bool clips = std::ranges::any_of(last, [](double sample) { return std::abs(sample) > 0.999; });
    m_status->setText(tr("Recording: %1 s.").arg(seconds) + ' ' +
                      (clips ? tr("It is too loud, so move the microphone further away.")
                             : tr("Make the cut at a constant speed for a few seconds, and then stop.")));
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
    QString path = folder + QDateTime::currentDateTime().toString("'/cut-'yyyy-MM-dd-HHmmss-zzz'.wav'");
    writeFile(path, wavFile(m_samples, static_cast<quint32>(rate)));
    return path;
}

void RecorderView::finish()
{
    if (!isRecording()) {
        return;
    }
    m_ticker.stop();
    m_microphone->stop();
    try {
        emit recorded(save(std::exchange(m_rate, 0)));
    } catch (const InputError& error) {
        emit failed(error.message());
    }
    m_samples = {};
}

} // namespace stillcut
