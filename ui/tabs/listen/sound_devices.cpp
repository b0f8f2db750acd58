#include "ui/tabs/listen/sound_devices.h"

#include "core/modal/signal_levels.h"

#include <QAudioSink>
#include <QAudioSource>
#include <QBuffer>
#include <QMediaDevices>

namespace stillcut {
namespace {

/// One channel of 16 bits at this rate, or else the closest that the device takes.
QAudioFormat formatFor(const QAudioDevice& device, int rate)
{
    QAudioFormat format;
    format.setSampleRate(rate);
    format.setChannelCount(1);
    format.setSampleFormat(QAudioFormat::Int16);
    return device.isFormatSupported(format) ? format : device.preferredFormat();
}

void appendSample(QByteArray& bytes, double value, QAudioFormat::SampleFormat format)
{
    const auto append = [&](auto sample) { bytes.append(reinterpret_cast<const char*>(&sample), sizeof sample); };
    if (format == QAudioFormat::Float) {
        append(static_cast<float>(value));
    } else if (format == QAudioFormat::Int32) {
        append(static_cast<qint32>(value * std::numeric_limits<qint32>::max()));
    } else if (format == QAudioFormat::UInt8) {
        append(static_cast<quint8>(128 + 127 * value));
    } else {
        append(static_cast<qint16>(value * std::numeric_limits<qint16>::max()));
    }
}

} // namespace

int SystemMicrophone::start()
{
    stop();
    const QAudioDevice device = QMediaDevices::defaultAudioInput();
    if (device.isNull()) {
        throw InputError(tr("No microphone was found. Connect one, or record with a phone and open that file."));
    }
    const QAudioFormat format = formatFor(device, 48'000);
    m_source = new QAudioSource(device, format, this);
    QIODevice* stream = m_source->start();
    if (stream == nullptr || m_source->error() != QAudio::NoError || !format.isValid()) {
        stop();
        throw InputError(
            tr("The microphone \"%1\" cannot be used. Another program may hold it, or the system's privacy "
               "settings may forbid it.")
                .arg(oneLine(device.description())));
    }
    connect(stream, &QIODevice::readyRead, m_source, [this, stream, format] {
        m_pending += stream->readAll();
        std::vector<double> samples(static_cast<std::size_t>(m_pending.size() / format.bytesPerFrame()));
        const char* frame = m_pending.constData();
        for (double& sample : samples) {
            sample = static_cast<double>(format.normalizedSampleValue(frame));
            frame += format.bytesPerFrame();
        }
        m_pending.remove(0, frame - m_pending.constData());
        emit heard(samples);
    });
    connect(m_source, &QAudioSource::stateChanged, this, [this](QAudio::State state) {
        if (state == QAudio::StoppedState) {
            emit lost();
        }
    });
    return format.sampleRate();
}

void SystemMicrophone::stop()
{
    if (QAudioSource* source = std::exchange(m_source, nullptr)) {
        source->disconnect(this);
        source->stop();
        source->deleteLater();
    }
    m_pending.clear();
}

void Loudspeaker::play(const SoundClip& clip)
{
    stop();
    const QAudioDevice device = QMediaDevices::defaultAudioOutput();
    if (device.isNull()) {
        throw InputError(tr("No loudspeaker was found."));
    }
    const QAudioFormat format = formatFor(device, static_cast<int>(std::lround(clip.rate)));
    const double peak = std::max(largestMagnitude(clip.samples), 1e-30);
    QByteArray bytes;
    const double stride = clip.rate / format.sampleRate();
    for (double place = 0; place + 1 < static_cast<double>(clip.samples.size()); place += stride) {
        const auto index = static_cast<std::size_t>(place);
        const double value = std::lerp(clip.samples[index], clip.samples[index + 1], place - std::floor(place));
        for (int channel = 0; channel < format.channelCount(); ++channel) {
            appendSample(bytes, 0.5 * value / peak, format.sampleFormat());
        }
    }
    m_sink = new QAudioSink(device, format, this);
    auto* buffer = new QBuffer(m_sink);
    buffer->setData(bytes);
    buffer->open(QIODevice::ReadOnly);
    m_sink->start(buffer);
    if (m_sink->error() != QAudio::NoError) {
        stop();
        throw InputError(tr("The loudspeaker \"%1\" cannot be used.").arg(oneLine(device.description())));
    }
    connect(m_sink, &QAudioSink::stateChanged, this, [this](QAudio::State state) {
        if (state == QAudio::IdleState || state == QAudio::StoppedState) {
            emit finished();
        }
    });
}

void Loudspeaker::stop()
{
    if (QAudioSink* sink = std::exchange(m_sink, nullptr)) {
        sink->disconnect(this);
        sink->stop();
        sink->deleteLater();
    }
}

} // namespace stillcut
