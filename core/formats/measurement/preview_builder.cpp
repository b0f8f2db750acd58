#include "core/formats/measurement/preview_builder.h"

#include "core/formats/measurement/scaling.h"

#include <cmath>

namespace stillcut {
namespace {

constexpr std::size_t previewRows = 30;
constexpr std::size_t previewTitles = 40;
constexpr std::size_t previewRecords = 24;

QString cellText(Complex value, bool isComplex)
{
    if (!std::isfinite(value.real())) {
        return {};
    }
    const QString real = QString::number(value.real(), 'g', 7);
    return isComplex ? real + (value.imag() < 0 ? " - " : " + ") + QString::number(std::abs(value.imag()), 'g', 7) + 'i'
                     : real;
}

/// Shows the unit in force for a column that is used. Until that is settled, the file's own stays.
void showUnit(PreviewColumn& column, const Interview& interview)
{
    const QString motion = interview.titleInForce("unit");
    const QString force = interview.titleInForce("force-unit");
    const QString form = interview.keyInForce("form");
    QString unit;
    if (column.role == "frequency" || column.role == "time") {
        column.units = column.role == "time" ? QStringList{"s", "ms", "µs"} : QStringList{"Hz", "kHz", "rad/s", "rpm"};
        unit = interview.titleInForce("x-unit");
    } else if (column.role == "force") {
        column.units = {"N", "daN", "kN", "lbf", "V", "mV"};
        unit = force;
    } else if (column.role == "response") {
        column.units = {"g", "mg", "m/s²", "mm/s", "m/s", "µm", "mm", "V", "mV"};
        unit = motion;
    } else if (column.role == "phase") {
        column.units = {"deg", "rad"};
        unit = form.section('-', 1);
    } else if (column.role != "ignore" && column.role != "coherence" && !column.role.isEmpty()) {
        column.units = {"m/N", "mm/N", "µm/N", "in/lbf", "(mm/s)/N", "(m/s²)/N", "g/N", "g/lbf", "N/µm", "V/V"};
        if (!motion.isEmpty() && !force.isEmpty()) {
            unit = (form.startsWith("db") ? "dB re 1 " : "") +
                   quotientOf(motion, force, interview.keyInForce("ratio") == "force-per-motion");
        }
    }
    column.unit = unit.isEmpty() ? column.unit : unit;
}

/// The role of a channel against time: what it was chosen for, or else nothing while that is open.
QString roleOfChannel(const Record* record, const Interview& interview)
{
    if (record == interview.chosen("force-record")) {
        return "force";
    }
    if (record == interview.chosen("record")) {
        return "response";
    }
    return interview.chosen("record") != nullptr ? "ignore" : "";
}

void addTable(Preview& preview, const RecordSet::Source& source, const Interview& interview)
{
    const MeasuredTable& table = *source.table;
    const std::size_t rows = std::min(table.rows(), previewRows);
    for (std::size_t i = table.above.size() - std::min(table.above.size(), previewTitles); i < table.above.size();
         ++i) {
        preview.titles += QString("%1: %2")
                              .arg(table.above[i].number)
                              .arg(oneLine(QString(table.above[i].text).replace('\t', "   "), 200));
    }
    for (auto row = static_cast<std::size_t>(preview.rows.size()); row < rows; ++row) {
        preview.rows += QString::number(table.lines.empty() ? static_cast<int>(row + 1) : table.lines[row]);
    }
    const Record* response = interview.chosen("record");
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        const TableColumn& stored = table.columns[i];
        PreviewColumn column{.heading = stored.label.isEmpty() ? Text::tr("column %1").arg(i + 1) : stored.label,
                             .role = source.roles[i] == ColumnRole::Index
                                         ? "ignore"
                                         : roleKeys().value(static_cast<qsizetype>(source.roles[i])),
                             .roles = roleKeys(),
                             .unit = stored.units.empty() ? QString() : oneLine(stored.units.front().text, 60)};
        for (std::size_t row = 0; row < rows; ++row) {
            const bool isComplex = !stored.imaginary.empty();
            column.cells += cellText({stored.values[row], isComplex ? stored.imaginary[row] : 0}, isComplex);
        }
        const auto holds = [=](const Record& record) { return std::ranges::count(record.columns, i) > 0; };
        const auto record = std::ranges::find_if(source.records, holds);
        if (record != source.records.end() && record->kind == RecordKind::Time) {
            column.role = roleOfChannel(&*record, interview);
        }
        if (record == source.records.end() || record->kind == RecordKind::Time || response == nullptr ||
            holds(*response)) {
            showUnit(column, interview);
        }
        preview.columns.push_back(column);
    }
}

/// Shows the abscissa of the chosen record, or else of the first, and then one column for each record of its kind.
void addRecords(Preview& preview, const std::vector<const Record*>& records, const Interview& interview)
{
    const Record* lead =
        interview.chosen("record") != nullptr ? interview.chosen("record") : interview.chosen("force-record");
    for (const RecordKind kind : {RecordKind::Frf, RecordKind::Time}) {
        const auto found = std::ranges::find_if(records, [=](const Record* one) { return one->kind == kind; });
        lead = lead == nullptr && found != records.end() ? *found : lead;
    }
    if (lead == nullptr) {
        return;
    }
    const bool isTime = lead->kind == RecordKind::Time;
    const QString axisRole = isTime ? "time" : "frequency";
    PreviewColumn axis{.heading = roleTitle(axisRole), .role = axisRole, .roles = {axisRole}, .unit = lead->xUnit};
    for (std::size_t row = 0; row < std::min(lead->x.size(), previewRows); ++row) {
        preview.rows += QString::number(row + 1);
        axis.cells += cellText(lead->x[row], false);
    }
    preview.columns.push_back(axis);
    for (std::size_t i = 0; i < records.size(); ++i) {
        const Record& record = *records[i];
        const QString role = roleOfChannel(&record, interview);
        const bool isUsed = role == "force" || role == "response";
        if (record.kind != lead->kind || (preview.columns.size() > previewRecords && !isUsed)) {
            continue;
        }
        PreviewColumn column{.heading = QString("%1: %2").arg(i + 1).arg(record.name),
                             .role = !isTime && isUsed ? "complex" : role,
                             .roles =
                                 isTime ? QStringList{"ignore", "force", "response"} : QStringList{"ignore", "complex"},
                             .unit = record.unit,
                             .record = i + 1};
        for (std::size_t row = 0; row < std::min(record.y.size(), previewRows); ++row) {
            column.cells += cellText(record.y[row], record.hasPhase);
        }
        preview.columns.push_back(column);
    }
    for (PreviewColumn& column : preview.columns) {
        showUnit(column, interview);
    }
}

} // namespace

Preview previewOf(const RecordSet& set, const Interview& interview)
{
    Preview preview;
    preview.isTable = !set.sources.empty() &&
                      std::ranges::none_of(set.records, [](const Record* one) { return one->columns.empty(); });
    if (!preview.isTable) {
        addRecords(preview, set.records, interview);
        return preview;
    }
    for (const RecordSet::Source& source : set.sources) {
        addTable(preview, source, interview);
    }
    return preview;
}

} // namespace stillcut
