#include "ui/tabs/import/import_dialog.h"

#include "core/assessment/curve_findings.h"
#include "core/formats/measurement/receptance_file.h"
#include "core/modal/knock_fit.h"
#include "core/report/findings.h"
#include "core/schema/consistency.h"
#include "ui/document/examples.h"
#include "ui/editors/form.h"
#include "ui/editors/setup_forms.h"
#include "ui/render/theme.h"
#include "ui/tabs/chart_panel.h"
#include "ui/tabs/import/charts/fit_chart.h"
#include "ui/tabs/import/mode_list.h"
#include "ui/tabs/import/question_form.h"
#include "ui/tabs/import/rows_view.h"
#include "ui/widgets/dialogs.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QRadioButton>
#include <QScrollArea>
#include <QTabWidget>

namespace stillcut {
namespace {

Recipe previewRecipe(const std::optional<MeasuredResponse>& measured, const std::optional<ModalFit>& fit,
                     const std::vector<double>& coherence)
{
    return [=](const ChartRequest& request, const Monitor&) {
        return measured ? fitChart(*measured, fit ? &*fit : nullptr, coherence, request.units, request.wantsTable)
                        : refusal(ImportDialog::tr("There is no curve to show yet."));
    };
}

QLabel* messageLabel(const QString& name)
{
    QLabel* label = namedLabel(name);
    label->setContentsMargins(0, 4, 0, 4);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setMinimumWidth(1); // A long file name must not widen the form.
    return label;
}

void showMessage(QLabel& label, const QString& text)
{
    label.setText(text);
    label.setVisible(!text.isEmpty());
}

} // namespace

ImportDialog::ImportDialog(const Document& document, std::size_t cutter, MeasurementFiles files, const Import& import,
                           QWidget* parent)
    : ImportDialog(withoutExampleContent(document.project()), document.units(), cutter, parent)
{
    setWindowTitle(tr("Import Measurement"));
    m_ok->setText(tr("Import"));
    m_files = std::move(files);
    m_preview.addSourceFiles(document.inputFiles() + sourceFiles());
    present(import);
}

ImportDialog::ImportDialog(const Document& document, std::size_t cutter, QWidget* parent)
    : ImportDialog(document.project(), document.units(), cutter, parent)
{
    setWindowTitle(tr("Fit Modes"));
    m_keep->setChecked(true);
    m_views->removeTab(m_views->indexOf(m_rows));
    m_preview.addSourceFiles(document.inputFiles());
    present({.response = document.project().cutters[cutter].measured});
}

ImportDialog::ImportDialog(const Project& start, UnitSystem units, std::size_t cutter, QWidget* parent)
    : QDialog(parent), m_cutter(cutter), m_preview(*new Document(start, this)), m_questions(new QuestionForm),
      m_problem(messageLabel("importProblem")), m_warnings(messageLabel("warnings")),
      m_assumptions(messageLabel("assumptions")), m_bandPlace(new QWidget),
      m_chart(new ChartPanel(m_preview, {.title = tr("Modal fit")}, previewRecipe({}, {}, {}))), m_rows(new RowsView),
      m_views(new QTabWidget), m_modes(new ModeList(units)),
      m_useCurve(new QRadioButton(tr("Keep the measured curve"))),
      m_useModes(new QRadioButton(tr("Use the fitted modes"))),
      m_keep(new QCheckBox(tr("Keep the present modes as well")))
{
    m_preview.setUnits(units);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_ok = buttons->button(QDialogButtonBox::Ok);
    auto* layout = new QGridLayout(this);
    layout->addWidget(buildForm(), 0, 0, 3, 1);
    m_views->addTab(m_chart, tr("Curve"));
    m_views->addTab(m_rows, tr("Rows of the File"));
    m_views->setTabBarAutoHide(true);
    layout->addWidget(m_views, 0, 1, 1, 2);
    layout->addWidget(m_modes, 1, 1, 2, 1);
    layout->addWidget(buildChoice(), 1, 2, Qt::AlignTop);
    layout->addWidget(buttons, 2, 2, Qt::AlignBottom);
    layout->setRowStretch(0, 1);
    layout->setColumnStretch(1, 1);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    m_ok->setDefault(true);
    m_ok->setFocus();
    resize(1200, 670);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_questions, &QuestionForm::answered, this, &ImportDialog::answer);
    connect(m_rows, &RowsView::roleChosen, this, [this](std::size_t column, const QString& role) {
        reinterpret(withRole(m_answers, m_import.preview, column, role));
    });
    connect(m_rows, &RowsView::unitChosen, this, [this](std::size_t column, const QString& unit) {
        reinterpret(withUnit(m_answers, m_import.preview, column, unit));
    });
    connect(&m_interpreting, &Job::waiting, m_chart, [this] { m_chart->view().setDimmed(true); });
    connect(&m_interpreting, &Job::failed, this, [this](const QString& why) {
        present({.questions = m_import.questions, .problem = why, .preview = m_import.preview});
    });
    connect(&m_preview, &Document::changed, this, &ImportDialog::followPreview);
    connect(m_modes, &ModeList::changed, this, &ImportDialog::followFit);
    connect(m_modes, &ModeList::failed, this, &ImportDialog::showProblem);
    connect(m_useModes, &QRadioButton::toggled, this, &ImportDialog::enableImport);
}

QWidget* ImportDialog::buildForm()
{
    QPalette alarming = palette();
    alarming.setColor(QPalette::WindowText, Theme::of(alarming).colour(Ink::Chatter));
    m_problem->setPalette(alarming);
    m_warnings->setPalette(alarming);
    auto* file = new Section(tr("Measurement"), Section::Level::Group);
    for (QWidget* part : std::initializer_list<QWidget*>{m_problem, m_warnings, m_questions, m_assumptions}) {
        file->add(part);
    }
    auto* material = new Section(tr("Material"), Section::Level::Group);
    material->add(plainLabel(tr("The limit depends on these just as much, so check them too.")));
    material->add(materialForm(m_preview));
    (new QVBoxLayout(m_bandPlace))->setContentsMargins({});

    auto* form = new QWidget;
    auto* layout = new QVBoxLayout(form);
    layout->setContentsMargins(0, 0, 6, 0);
    layout->addWidget(file);
    layout->addWidget(m_bandPlace);
    layout->addWidget(material);
    layout->addStretch();
    auto* area = new QScrollArea;
    scrollPlainly(*area, form);
    area->setFixedWidth(52 * fontMetrics().horizontalAdvance('0'));
    return area;
}

QWidget* ImportDialog::buildChoice()
{
    m_useCurve->setChecked(true);
    m_useCurve->setToolTip(tr("The lobes follow the data exactly."));

    m_keep->setToolTip(tr("Keep them only if they are a flexibility that the measurement does not contain."));
    auto* choice = new QWidget;
    auto* layout = new QVBoxLayout(choice);
    layout->setContentsMargins(12, 0, 0, 0);
    layout->addWidget(m_useCurve);
    layout->addWidget(m_useModes);
    layout->addWidget(m_keep);
    const Cutter& cutter = m_preview.project().cutters[m_cutter];
    m_keep->setHidden(cutter.modes.empty() && !cutter.holder);
    return choice;
}

/// The fields need a measurement to show. Once the preview has one it keeps it, even while there is a problem.
void ImportDialog::addBandFields()
{
    const auto locate = [cutter = m_cutter](auto& project) -> auto&
    {
        return *project.cutters[cutter].measured;
    };
    m_band = new Section(tr("Band and direction"), Section::Level::Group);
    addFields<MeasuredResponse>(*m_band, m_preview, locate, bandFields());
    addFields<MeasuredResponse>(*m_band, m_preview, locate);
    m_bandPlace->layout()->addWidget(m_band);
}

void ImportDialog::answer(const QString& flag, const QString& answer)
{
    ImportAnswers answers = m_answers;
    answers[flag] = answer;
    reinterpret(answers);
}

void ImportDialog::reinterpret(ImportAnswers answers)
{
    answers.removeIf([](const ImportAnswers::iterator& answer) { return answer->isEmpty(); });
    m_answers = std::move(answers);
    m_interpreting.start(
        [files = m_files, given = m_answers](const Monitor&) { return interpretMeasurement(files, given); },
        [this](Import import) { present(std::move(import)); });
    enableImport();
}

void ImportDialog::present(Import import)
{
    const bool hadCurve = m_import.response.has_value();
    m_import = std::move(import);
    if (m_import.response) {
        try {
            adopt(*m_import.response);
        } catch (const InputError& error) {
            m_import.response.reset();
            m_import.problem = error.message();
        }
    }
    m_questions->setQuestions(m_import.questions, m_import.problemFlag);
    m_rows->setPreview(m_import.preview);
    // The rows take the place of a chart that would be empty, and stay while the user works on them.
    if (!m_import.response) {
        m_views->setCurrentWidget(m_rows);
    } else if (!hadCurve && !m_rows->isAncestorOf(focusWidget())) {
        m_views->setCurrentWidget(m_chart);
    }
    showProblem(m_import.problem);
    m_bandPlace->setVisible(m_import.response.has_value());
    followPreview();
    m_chart->fit();
    enableImport();
}

/// The user's direction stays, and so does their band unless the data now call for another.
void ImportDialog::adopt(MeasuredResponse response)
{
    const Interval automatic = response.band;
    if (const std::optional<MeasuredResponse>& before = m_preview.project().cutters[m_cutter].measured;
        before && m_band != nullptr) {
        response.angle = before->angle;
        const bool isAlike = automatic == m_automaticBand && response.measuredRange() == before->measuredRange();
        response.band = isAlike ? before->band : automatic;
    }
    m_automaticBand = automatic;
    m_preview.edit({}, [&](Project& project) { project.cutters[m_cutter].measured = response; });
    if (m_band == nullptr) {
        addBandFields();
    }
}

std::optional<MeasuredResponse> ImportDialog::measured() const
{
    return m_import.response ? m_preview.project().cutters[m_cutter].measured : std::nullopt;
}

void ImportDialog::followPreview()
{
    const std::optional<MeasuredResponse> response = measured();
    QStringList assumptions = m_import.assumptions;
    if (response && m_import.response) {
        assumptions.removeAll(describeBand(*m_import.response));
        assumptions += describeBand(*response);
    }
    showMessage(*m_assumptions, assumptions.join("\n\n"));
    m_modes->setMeasurement(response);
    m_judging.start(
        [response](const Monitor&) { return response ? findingsOnCurve(*response) : std::vector<Finding>(); },
        [this](const std::vector<Finding>& findings) { showFindings(findings); });
}

/// Modes would hide that the curve misses some or is turned in phase, so they cannot replace such a curve.
void ImportDialog::showFindings(const std::vector<Finding>& findings)
{
    QStringList warnings;
    for (const QString& warning : describeFindings(findings, m_preview.units()) + m_import.warnings) {
        warnings += tr("Warning: %1").arg(warning);
    }
    showMessage(*m_warnings, warnings.join("\n\n"));
    const Assessment judged{{}, findings};
    const bool needsCurve = judged.mayMissMode() || judged.has(Reason::ChannelDelay);
    m_useCurve->setChecked(m_useCurve->isChecked() || needsCurve);
    m_useModes->setEnabled(!needsCurve);
    m_useModes->setToolTip(needsCurve ? tr("Modes would hide what this curve cannot answer. See the warning.")
                                      : tr("Modes are free of noise, and you can edit them."));
    enableImport();
}

void ImportDialog::followFit()
{
    m_chart->setRecipe(previewRecipe(measured(), m_modes->fit(), m_import.coherence), ChartPanel::Zoom::Keep);
    enableImport();
}

void ImportDialog::showProblem(const QString& problem)
{
    showMessage(*m_problem, problem);
}

void ImportDialog::enableImport()
{
    const std::optional<ModalFit>& fit = m_modes->fit();
    const bool hasModes = fit && !fit->modes.empty() && !m_modes->isFitting() && !m_judging.isRunning();
    m_ok->setEnabled(m_import.response && !m_interpreting.isRunning() && (m_useCurve->isChecked() || hasModes));
}

bool ImportDialog::isCurrent() const
{
    return !m_interpreting.isRunning() && !m_judging.isRunning() && !m_modes->isFitting() &&
           (m_views->currentWidget() != m_chart || m_chart->isCurrent());
}

Project ImportDialog::project() const
{
    Project project = m_preview.project();
    Cutter& cutter = project.cutters[m_cutter];
    const std::optional<ModalFit>& fit = m_modes->fit();
    if (const Holder* holder = cutter.dimensions(); holder != nullptr && cutter.measured && !m_keep->isChecked()) {
        cutter.standIn = standInFor(*holder, fit && !m_modes->isFitting() ? modesForProject(*fit, *cutter.measured)
                                                                          : fittedModes(*cutter.measured));
    }
    if (!m_keep->isChecked()) {
        cutter.modes.clear();
        cutter.holder.reset();
    }
    if (fit && cutter.measured && m_useModes->isChecked()) {
        const std::vector<Mode> fitted = modesForProject(*fit, *cutter.measured);
        cutter.modes.insert(cutter.modes.end(), fitted.begin(), fitted.end());
        cutter.measured.reset();
    }
    return project;
}

/// Enter in a number field shows what the number does, and leaves the dialog open.
void ImportDialog::keyPressEvent(QKeyEvent* event)
{
    if (!entersNumber(*this, *event)) {
        QDialog::keyPressEvent(event);
    }
}

void ImportDialog::accept()
{
    if (!m_ok->isEnabled()) {
        return;
    }
    try {
        checkConsistent(project());
        QDialog::accept();
    } catch (const InputError& error) {
        showProblem(error.message());
    }
}

} // namespace stillcut
