#pragma once

#include "core/assessment/assessment.h"
#include "core/formats/measurement/import.h"
#include "ui/document/document.h"
#include "ui/document/job.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QPushButton;
class QRadioButton;
class QTabWidget;

namespace stillcut {

class ChartPanel;
class ModeList;
class QuestionForm;
class RowsView;
class Section;

/// Shows a measurement with its fitted modes and what was assumed about it. The user answers what the files leave open
/// or changes what a column is taken for, sets the band and the material, and takes either the curve or the modes.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// `import` is what the files give before any answer.
    ImportDialog(const Document& document, std::size_t cutter, MeasurementFiles files, const Import& import,
                 QWidget* parent = nullptr);
    /// For the measurement that the cutter has already.
    ImportDialog(const Document& document, std::size_t cutter, QWidget* parent = nullptr);

    /// The project as it will be.
    [[nodiscard]] Project project() const;
    /// The files that are being imported.
    [[nodiscard]] QStringList sourceFiles() const { return pathsOf(m_files); }
    /// Whether the interpretation, the fit and the chart all follow the latest change.
    [[nodiscard]] bool isCurrent() const;

    /// Does nothing while there is nothing to take.
    void accept() override;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    ImportDialog(const Project& start, UnitSystem units, std::size_t cutter, QWidget* parent);

    [[nodiscard]] QWidget* buildForm();
    [[nodiscard]] QWidget* buildChoice();
    void addBandFields();
    void answer(const QString& flag, const QString& answer);
    void reinterpret(ImportAnswers answers);
    void present(Import import);
    void adopt(MeasuredResponse response);
    void followPreview();
    void followFit();
    void showFindings(const std::vector<Finding>& findings);
    void showProblem(const QString& problem);
    void enableImport();
    /// With the user's band and direction. Nothing while there is a problem.
    [[nodiscard]] std::optional<MeasuredResponse> measured() const;

    std::size_t m_cutter;
    Document& m_preview;
    MeasurementFiles m_files;
    ImportAnswers m_answers;
    Import m_import;
    Interval m_automaticBand;
    Job m_interpreting;
    Job m_judging;

    QuestionForm* m_questions;
    QLabel* m_problem;
    QLabel* m_warnings;
    QLabel* m_assumptions;
    Section* m_band = nullptr;
    QWidget* m_bandPlace;
    ChartPanel* m_chart;
    RowsView* m_rows;
    QTabWidget* m_views;
    ModeList* m_modes;
    QRadioButton* m_useCurve;
    QRadioButton* m_useModes;
    QCheckBox* m_keep;
    QPushButton* m_ok = nullptr;
};

} // namespace stillcut
