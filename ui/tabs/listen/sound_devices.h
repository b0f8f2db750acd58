#pragma once

// The microphone and the loudspeaker. Only this file's source knows Qt Multimedia.

#include "core/formats/recording/listening.h"

#include <QObject>

class QAudioSink;
class QAudioSource;

namespace stillcut {

/// A source of live sound.
class Microphone : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Begins to deliver sound, and returns its sampling rate. Throws InputError if that is not possible.
    virtual int start() = 0;
    virtual void stop() = 0;

signals:
    /// The next samples of one channel, with a full scale of one.
    void heard(const std::vector<double>& samples);
    /// The microphone has failed or was unplugged.
    void lost();
};

/// The system's default microphone. The sound system is not touched before it is started.
class SystemMicrophone : public Microphone {
    Q_OBJECT

public:
    using Microphone::Microphone;

    int start() override;
    void stop() override;

private:
    QAudioSource* m_source = nullptr;
    QByteArray m_pending; ///< The bytes of a frame that has not arrived whole.
};

/// The system's default loudspeaker.
class Loudspeaker : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Plays the clip at a fixed peak level. Throws InputError if there is no loudspeaker.
    void play(const SoundClip& clip);
    void stop();

signals:
    void finished();

private:
    QAudioSink* m_sink = nullptr;
};

} // namespace stillcut
