#pragma once

#include "ui/tabs/listen/sound_devices.h"

#include <QTimer>
#include <QWidget>

class QLabel;

namespace stillcut {

class ChartView;

/// Records from a microphone into a WAV file, and shows the spectrum meanwhile.
class RecorderView : public QWidget {
    Q_OBJECT

public:
    static constexpr int longestSeconds = 300;

    explicit RecorderView(QWidget* parent = nullptr);
    /// A recording that is still running is saved.
    ~RecorderView() override;
    Q_DISABLE_COPY_MOVE(RecorderView)

    /// Takes this microphone, and its ownership, in place of the system's.
    void setMicrophone(Microphone* microphone);

    /// Throws InputError if there is no microphone to be had.
    void start();
    /// Ends the recording, and emits one of the two signals.
    void finish();
    [[nodiscard]] bool isRecording() const { return m_rate > 0; }

signals:
    void recorded(const QString& path);
    void failed(const QString& why);

private:
    void take(const std::vector<double>& samples);
    void showSpectrum();
    /// Returns the path of the new file. Throws InputError.
    [[nodiscard]] QString save(int rate) const;

    Microphone* m_microphone = nullptr;
    QLabel* m_status;
    ChartView* m_spectrum;
    QTimer m_ticker;
    int m_rate = 0;
    std::vector<qint16> m_samples;
};

} // namespace stillcut
