#pragma once

#include "core/model/blank.h"
#include "ui/document/document.h"
#include "ui/document/job.h"
#include "ui/shell/start_page.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace stillcut {

class JobEntries;
class MeasurementImporter;

/// The page on which a job is described, beside its drawing. It edits a draft, and gives no verdict on it: until the
/// user goes on, the values are only usual ones.
class JobForm : public QWidget {
    Q_OBJECT

public:
    JobForm(Way way, const Project& start, UnitSystem units);
    ~JobForm() override;
    Q_DISABLE_COPY_MOVE(JobForm)

    [[nodiscard]] Way way() const { return m_way; }
    [[nodiscard]] Document& draft() { return m_draft; }
    [[nodiscard]] MeasurementImporter& importer() const { return *m_importer; }
    [[nodiscard]] bool isCurrent() const { return !m_reading.isRunning() && !m_finishing.isRunning(); }

    /// The recording of the chatter, or the program to check.
    [[nodiscard]] const QString& attachment() const { return m_attachment; }
    void attach(const QString& path);
    /// Goes on with the files of a form that this one replaces, and leaves the entries as they are.
    void takeFilesOf(const JobForm& other);
    /// A form that is still untouched starts again, since the usual values are round numbers of their own units.
    void setUnits(UnitSystem units);

signals:
    void finished(const stillcut::Project& project);
    void cancelled();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QLayout* buildDrawing();
    [[nodiscard]] QWidget* buildAttachment();
    void askForAttachment();
    void listen();
    void readProgram();
    void showAttachment(const QString& finding);
    void finish();

    Way m_way;
    Document m_draft;
    QWidget* m_body;
    MeasurementImporter* m_importer;
    JobEntries* m_entries;
    QPushButton* m_attach = nullptr;
    QLabel* m_attached = nullptr;
    QLabel* m_status;
    QString m_attachment;
    double m_heardAt = 0;         ///< The speed at which the recording was last judged.
    std::optional<Blank> m_blank; ///< The blank that the program suggests.
    Blank m_filledIn;             ///< The sizes of the blank that the form, and not the user, has put there.
    Job m_reading;
    Job m_finishing;
};

} // namespace stillcut
