#pragma once

#include "ui/document/job.h"
#include "ui/tabs/listen/sound_devices.h"

#include <QTimer>
#include <QWidget>

class QLabel;

namespace stillcut {

class ChartView;

/// Records from a microphone into a WAV file, and shows the spectrum and a running comment meanwhile.
class RecorderView : public QWidget {
    Q_OBJECT

public:
    /// What is being recorded.
    struct Subject {
        QString name; ///< The file's name starts with it.
        QString advice;
        double longestSeconds = 300;
        double judgedSeconds = 0;
        /// Says in a few words what the last `judgedSeconds` hold. It runs on a worker thread.
        std::function<QString(const SoundClip&)> comment;
    };

    explicit RecorderView(QWidget* parent = nullptr);
    /// A recording that is still running is saved.
    ~RecorderView() override;
    Q_DISABLE_COPY_MOVE(RecorderView)

    /// Takes this microphone, and its ownership, in place of the system's.
    void setMicrophone(Microphone* microphone);

    /// Throws InputError if there is no microphone to be had.
    void start(Subject subject);
    /// Ends the recording, and emits one of the two signals.
    void finish();
    [[nodiscard]] bool isRecording() const { return m_rate > 0; }

signals:
    void recorded(const QString& path);
    void failed(const QString& why);

private:
    void take(const std::vector<double>& samples);
    [[nodiscard]] SoundClip latest(double seconds) const;
    void showSpectrum();
    void showComment();
    /// Returns the path of the new file. Throws InputError.
    [[nodiscard]] QString save(int rate) const;

    Microphone* m_microphone = nullptr;
    QLabel* m_comment;
    QLabel* m_status;
    ChartView* m_spectrum;
    QTimer m_ticker;
    Subject m_subject;
    Job m_commenting;
    std::size_t m_commentedTo = 0; ///< The number of samples that there were when the last comment was begun.
    int m_rate = 0;
    std::vector<qint16> m_samples;
};

} // namespace stillcut
