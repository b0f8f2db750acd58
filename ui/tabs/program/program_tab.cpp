#include "ui/tabs/program/program_tab.h"

#include "core/text/files.h"
#include "ui/document/export_job.h"
#include "ui/editors/choice_field.h"
#include "ui/tabs/chart_exporter.h"
#include "ui/tabs/program/charts/program_report.h"
#include "ui/tabs/program/mend_dialog.h"
#include "ui/tabs/program/program_browser.h"
#include "ui/tabs/program/tools_dialog.h"
#include "ui/widgets/control_row.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/progress_line.h"

#include <QDir>
#include <QFileDialog>
#include <QLabel>
#include <QPushButton>

#include <utility>

namespace stillcut {
namespace {

/// The first entry of each list leaves the choice to the reader.
template <class Enum>
std::optional<Enum> chosenIn(const QComboBox& box)
{
    return box.currentIndex() > 0 ? std::optional(static_cast<Enum>(box.currentIndex() - 1)) : std::nullopt;
}

} // namespace

struct ProgramTab::Outcome {
    std::shared_ptr<const CheckedProgram> checked;
    std::vector<ProgramFinding> findings;
    QStringList assumptions;
    QString figures;
};

ProgramTab::ProgramTab(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_browser(new ProgramBrowser(document)),
      m_headline(namedLabel("programHeadline")), m_figures(namedLabel("programFigures"))
{
    auto* row = new ControlRow;
    const auto addButton = [=, this](const char* name, const QString& text, const QString& description, auto act) {
        auto* button = row->addButton(name, text, description);
        connect(button, &QPushButton::clicked, this, act);
        return button;
    };
    addButton("openProgram", tr("Open Program…"), tr("Open a lathe program to check"), &ProgramTab::askAndOpen);
    addButton("blankAndTools", tr("Blank and Tools…"), tr("Describe the blank and each tool of the program"), [this] {
        const std::shared_ptr<const CheckedProgram> checked = m_checked;
        askForBlankAndTools(this, m_document, checked ? &checked->check.machining : nullptr);
    });
    m_mend = addButton("mend", tr("Mend Speeds…"), tr("Make a copy with other spindle speeds where it chatters"),
                       &ProgramTab::mend);
    m_export = addButton("programReport", tr("Report…"), tr("Save the report as PDF, or the cuts as CSV"),
                         &ProgramTab::exportReport);
    m_dialect = row->addChoice("programDialect", tr("The control that the program is for"),
                               QStringList(tr("Detect control")) + labelsOf<Dialect>());
    m_units = row->addChoice("programUnits", tr("The units of a program that states none"),
                             {tr("Detect units"), tr("Millimetres"), tr("Inches")});
    m_wholeNumbers = row->addChoice("wholeNumbers", tr("How the control reads a length without a decimal point"),
                                    {tr("Detect X300"), tr("X300 is 300.0"), tr("X300 is 0.300")});

    row->addPassing(m_job.newProgressLine());

    QFont bold;
    bold.setBold(true);
    m_headline->setFont(bold);
    auto* body = new QWidget;
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    for (QLabel* label : {m_headline, m_figures}) {
        label->setContentsMargins(6, 0, 6, 0);
        label->hide();
        layout->addWidget(label);
    }
    layout->addWidget(m_browser, 1);
    row->head(*this, body);
    forgetJob();

    for (const QComboBox* box : {m_dialect, m_units, m_wholeNumbers}) {
        connect(box, &QComboBox::currentIndexChanged, &m_job, &PageJob::refresh);
    }
    connect(&document, &Document::jobReplaced, this, &ProgramTab::forgetJob);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, [this] {
        // An editor may write the file in several steps.
        QTimer::singleShot(200, this, &ProgramTab::load);
    });
    connect(&m_job, &Job::failed, this, &ProgramTab::refuse);
    connect(&m_job, &PageJob::outdated, this, [this] { m_mending.reset(); });
    connect(&m_job, &Job::waiting, this, [this] { m_browser->setEnabled(false); });
    connect(&m_job, &Job::ended, this, [this] { setBusy(!m_job.isCurrent()); });
}

QString ProgramTab::askForProgram(QWidget* parent)
{
    return QFileDialog::getOpenFileName(
        parent, tr("Open Program"), lastFolder(),
        tr("Programs (%1)").arg("*.nc *.ngc *.mpf *.spf *.cnc *.gcode *.eia *.tap *.txt") + ";;" + tr("All files (*)"));
}

void ProgramTab::askAndOpen()
{
    if (const QString path = askForProgram(this); !path.isEmpty()) {
        open(path);
    }
}

void ProgramTab::open(const QString& path)
{
    rememberFolderOf(path);
    m_path = path;
    for (QComboBox* box : {m_dialect, m_units, m_wholeNumbers}) {
        const QSignalBlocker quiet(box);
        box->setCurrentIndex(0);
    }
    load();
}

void ProgramTab::forgetJob()
{
    m_path.clear();
    load();
}

void ProgramTab::load()
{
    m_job.cancel();
    m_listing.reset();
    m_checked.reset();
    m_mendsNext = false;
    if (!m_watcher.files().isEmpty()) {
        m_watcher.removePaths(m_watcher.files());
    }
    if (m_path.isEmpty()) {
        m_headline->hide();
        m_figures->hide();
        m_browser->showListing({}, tr("Drop a lathe program here, or open one. Stillcut shows which of its lines will "
                                      "chatter. It reads Fanuc, Haas, Siemens and LinuxCNC."));
        setBusy(false);
        return;
    }
    try {
        m_listing = std::make_shared<const Listing>(Listing::ofFile(m_path));
        m_watcher.addPath(m_path);
    } catch (const InputError& error) {
        refuse(error.message());
        return;
    }
    m_headline->hide();
    m_browser->showListing(m_listing, tr("The program is being checked."));
    m_job.refresh();
}

ReadOptions ProgramTab::options() const
{
    return {chosenIn<Dialect>(*m_dialect), chosenIn<UnitSystem>(*m_units), chosenIn<WholeNumbers>(*m_wholeNumbers),
            m_path};
}

void ProgramTab::refresh()
{
    if (!m_listing) {
        return;
    }
    m_job.start(
        [listing = m_listing, asked = options(), project = m_document.project(),
         units = m_document.units()](const Monitor& monitor) {
            const auto checked = std::make_shared<const CheckedProgram>(checkProgram(listing, asked, project, monitor));
            return Outcome{checked, findingsOf(*checked, units), programAssumptions(*checked, project, units),
                           describeMachining(checked->check, project, units)};
        },
        [this](const Outcome& outcome) { present(outcome); });
    setBusy(true);
}

void ProgramTab::present(const Outcome& outcome)
{
    m_checked = outcome.checked;
    m_headline->setText(tr("%1: %2").arg(oneLine(QFileInfo(m_path).fileName(), 60), programHeadline(outcome.findings)));
    m_figures->setText(outcome.figures);
    m_headline->show();
    m_figures->show();
    m_browser->showCheck(m_checked, outcome.findings, outcome.assumptions);
    setBusy(false);
    if (std::exchange(m_mendsNext, false)) {
        mend();
    }
}

void ProgramTab::refuse(const QString& why)
{
    m_checked.reset();
    m_headline->setText(tr("%1 was not checked.").arg(oneLine(QFileInfo(m_path).fileName(), 60)));
    m_headline->show();
    m_figures->hide();
    m_browser->showListing(m_listing, why);
    setBusy(false);
}

void ProgramTab::setBusy(bool isBusy)
{
    const bool chatters = m_checked && std::ranges::any_of(m_checked->check.cuts, [](const JudgedCut& cut) {
                              return cut.status() == Status::Chatter;
                          });
    m_mend->setEnabled(!isBusy && chatters);
    m_export->setEnabled(!isBusy && m_checked);
    m_browser->setEnabled(m_browser->isEnabled() || !isBusy);
}

void ProgramTab::mend()
{
    m_job.start(
        [checked = m_checked, project = m_document.project()](const Monitor& monitor) {
            return std::make_shared<const Mending>(mendProgram(*checked, project, monitor));
        },
        [this, checked = m_checked](const std::shared_ptr<const Mending>& mending) {
            m_mending = mending;
            setBusy(false);
            const MendAnswer answer = offerMendedCopy(this, *mending, *checked, m_document, inputFiles());
            if (answer.workholdingRpm) {
                m_mendsNext = true;
                m_document.edit(tr("Chuck limit"),
                                [&](Project& project) { project.machine.workholdingRpm = answer.workholdingRpm; });
            } else if (!answer.savedPath.isEmpty()) {
                open(answer.savedPath);
                emit message(tr("The copy was saved as %1, and is now on show.")
                                 .arg(QDir::toNativeSeparators(answer.savedPath)));
            }
        });
    setBusy(true);
}

void ProgramTab::exportReport()
{
    const std::shared_ptr<const CheckedProgram> checked = m_checked;
    const QString path = askFileToWrite(this, tr("Save the Report"), QFileInfo(m_path).completeBaseName(),
                                        {tr("PDF report (*.pdf)"), tr("CSV table (*.csv)")}, inputFiles());
    if (path.isEmpty()) {
        return;
    }
    auto* job = new ExportJob(*this, tr("The report was not saved."));
    connect(job, &ExportJob::message, this, &ProgramTab::message);
    job->run(
        [=, mending = m_mending, project = m_document.project(), units = m_document.units()](const Monitor& monitor) {
            if (path.endsWith(".csv", Qt::CaseInsensitive)) {
                writeFile(path, formatCsv(cutTable(*checked, project), units));
                return std::optional<ProgramReport>();
            }
            return std::optional(programReport(checked, mending.get(), project, units, monitor));
        },
        [path](const std::optional<ProgramReport>& report) {
            if (report) {
                writeFile(path, programReportPdf(*report, exportPage().size));
            }
            return tr("Exported to %1").arg(QDir::toNativeSeparators(path));
        });
}

} // namespace stillcut
