#pragma once

#include "core/calibration/knocked_project.h"
#include "core/formats/recording/listening.h"
#include "ui/document/document.h"
#include "ui/document/job.h"

#include <QDialog>

class QBoxLayout;
class QComboBox;
class QLabel;
class QPushButton;
class QStackedWidget;

namespace stillcut {

class ChartPanel;
class KnockPicture;
class RecorderView;

/// Measures a holder or a workpiece by knocks, which are recorded here or come from a file. It shows the ring and the
/// diagram before and after, and changes the document only when it is accepted.
class KnockDialog : public QDialog {
    Q_OBJECT

public:
    /// The project must have a part that is known by its dimensions.
    explicit KnockDialog(Document& document, QWidget* parent = nullptr);

    void openRecording(const QString& path);
    [[nodiscard]] bool isCurrent() const;

    /// Does nothing while there is no knock to take.
    void accept() override;

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QWidget* buildGuide();
    [[nodiscard]] KnockPlace place() const;
    void choosePlace();
    void toggleRecording();
    void listen();
    void fit();
    void present(KnockedProject knocked);
    void offerRings(const RingChoice& choice);
    /// Shows these words in place of a result.
    void say(const QString& text);

    Document& m_document;
    Document& m_entered; ///< The project with the dimensions as they stand in the dialog.
    Document& m_knocked; ///< The same with the knock, which the diagram follows.
    std::vector<KnockPlace> m_places;
    RecordingSource m_source;
    std::shared_ptr<const KnockRecording> m_recording;
    std::optional<double> m_named; ///< The frequency of the ring that the user has said is the part's.
    std::optional<Project> m_result;
    Job m_listening;
    Job m_fitting{m_document.cache()};

    QComboBox* m_part;
    KnockPicture* m_picture;
    QLabel* m_advice;
    QBoxLayout* m_dimensions = nullptr;
    QPushButton* m_record;
    QPushButton* m_open;
    QLabel* m_answer;
    QBoxLayout* m_rings = nullptr;
    QStackedWidget* m_views;
    RecorderView* m_recorder;
    ChartPanel* m_ring;
    ChartPanel* m_lobes;
    QPushButton* m_ok = nullptr;
};

/// Opens that dialog, or says what a project needs before it can take a knock.
void askForKnock(QWidget* parent, Document& document);

} // namespace stillcut
