#include "ui/shell/measurement_importer.h"

#include "core/numerics/mapped.h"
#include "ui/tabs/import/import_dialog.h"
#include "ui/widgets/dialogs.h"

#include <QFileDialog>
#include <QInputDialog>

namespace stillcut {
namespace {

constexpr const char* tablePatterns = "*.txt *.csv *.tsv *.dat *.frf *.xlsx";
constexpr const char* uffPatterns = "*.uff *.unv *.ufb";
constexpr const char* soundPatterns = "*.wav *.flac *.aif *.aiff";

struct Reading {
    MeasurementFiles files;
    Import import;
};

/// Throws InputError for a problem that leaves the user nothing to answer.
Reading readMeasurement(const QStringList& paths)
{
    Reading reading{mapped<MeasurementFiles>(paths, readMeasurementFile)};
    reading.import = interpretMeasurement(reading.files, {});
    if (!reading.import.response && reading.import.questions.empty()) {
        throw InputError(reading.import.problem);
    }
    return reading;
}

} // namespace

MeasurementImporter::MeasurementImporter(Document& document, QWidget* window)
    : QObject(window), m_document(document), m_window(window)
{
    connect(&m_reading, &Job::waiting, this, [this] { emit message(tr("Reading…")); });
    connect(&m_reading, &Job::failed, this, [this](const QString& cause) { showLoadError(m_window, cause); });
}

void MeasurementImporter::askAndImport(std::optional<std::size_t> cutter)
{
    const QStringList filters{
        tr("Measurements (%1)").arg(QStringList{tablePatterns, uffPatterns, "*.lvm *.mat", soundPatterns}.join(' ')),
        tr("Tables (%1)").arg(tablePatterns),
        tr("Universal files (%1)").arg(uffPatterns),
        tr("LabVIEW files (%1)").arg("*.lvm"),
        tr("MATLAB files (%1)").arg("*.mat"),
        tr("Sound files (%1)").arg(soundPatterns),
        tr("All files (*)")};
    const QStringList paths =
        QFileDialog::getOpenFileNames(m_window, tr("Import Measurement"), lastFolder(), filters.join(";;"));
    if (!paths.isEmpty()) {
        importMeasurement(paths, cutter);
    }
}

void MeasurementImporter::importMeasurement(const QStringList& paths, std::optional<std::size_t> cutter)
{
    if (paths.isEmpty() || paths.size() > 2) {
        showLoadError(m_window, tr("Choose one file, or two with the force and the response of a tap test."));
        return;
    }
    if (const auto cutters = static_cast<int>(m_document.project().cutters.size()); !cutter && cutters > 1) {
        bool chosen = false;
        cutter = QInputDialog::getInt(m_window, tr("Import Measurement"), tr("For which cutter?"), 1, 1, cutters, 1,
                                      &chosen) -
                 1;
        if (!chosen) {
            return;
        }
    }
    rememberFolderOf(paths.front());
    m_reading.start([paths](const Monitor&) { return readMeasurement(paths); },
                    [this, cutter](const Reading& reading) {
                        emit message({});
                        const std::size_t last = m_document.project().cutters.size() - 1;
                        ImportDialog dialog(m_document, std::min(cutter.value_or(0), last), reading.files,
                                            reading.import, m_window);
                        applyIfAccepted(dialog);
                    });
}

void MeasurementImporter::refit(std::size_t cutter)
{
    commitTyping(*m_window);
    if (const std::vector<Cutter>& cutters = m_document.project().cutters;
        cutter < cutters.size() && cutters[cutter].measured) {
        ImportDialog dialog(m_document, cutter, m_window);
        applyIfAccepted(dialog);
    }
}

void MeasurementImporter::applyIfAccepted(ImportDialog& dialog)
{
    if (dialog.exec() == QDialog::Accepted) {
        m_document.addSourceFiles(dialog.sourceFiles());
        emit m_document.replaced();
        m_document.edit(dialog.windowTitle(), [&](Project& project) { project = dialog.project(); });
    }
}

} // namespace stillcut
