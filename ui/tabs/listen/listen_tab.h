#pragma once

#include "ui/document/document.h"
#include "ui/document/job.h"
#include "ui/tabs/listen/sound_devices.h"

#include <QWidget>

class QDoubleSpinBox;
class QPushButton;
class QStackedWidget;

namespace stillcut {

class ChartPanel;
class ControlRow;
class HearingBar;
class RecorderView;

/// Judges a recording of a cut, names the speeds to try, and logs the cut as a test.
///
/// The recording keeps a speed and a depth of its own, which start as the project's. Trying another speed must not
/// change what was recorded.
class ListenTab : public QWidget {
    Q_OBJECT

public:
    explicit ListenTab(Document& document, QWidget* parent = nullptr);

    /// Returns the path that the user chooses, or nothing.
    [[nodiscard]] static QString askForRecording(QWidget* parent, const QString& title);
    /// Asks for what a file leaves open, if anything, and returns whether an answer was added.
    static bool askAbout(QWidget* parent, const Import& log, ImportAnswers& answers);

    void open(const QString& path);
    [[nodiscard]] bool isCurrent() const;

signals:
    void message(const QString& text);

private:
    [[nodiscard]] static QString invitation();
    /// Drops the recording, its reference and its verdict, which belong to the job that was open before. A recording
    /// that is under way is ended and saved, but not judged.
    void forgetJob();
    void addSources(ControlRow& row);
    void addCutAndSelection(ControlRow& row);
    void toggleRecording();
    void togglePlaying();
    void stopPlaying();
    void select(Interval time);
    void judge();
    void present(Listening listening);
    void showProblem(const QString& why);
    void showControls();
    void showDepth();

    Document& m_document;
    Job m_job;
    Job m_decoding;
    Loudspeaker m_loudspeaker;
    ListenRequest m_request;
    std::shared_ptr<const Listening> m_listening; ///< This is null while there is no answer to the request.
    std::shared_ptr<const SoundPicture> m_picture;
    double m_depth = 0;
    bool m_isPlaying = false;

    QStackedWidget* m_views;
    ChartPanel* m_chart;
    RecorderView* m_recorder;
    HearingBar* m_answer;
    QPushButton* m_open = nullptr;
    QPushButton* m_record = nullptr;
    QPushButton* m_reference = nullptr;
    QPushButton* m_play = nullptr;
    QPushButton* m_whole = nullptr;
    QDoubleSpinBox* m_speedBox = nullptr;
    QDoubleSpinBox* m_depthBox = nullptr;
    QDoubleSpinBox* m_fromBox = nullptr;
    QDoubleSpinBox* m_toBox = nullptr;
};

} // namespace stillcut
