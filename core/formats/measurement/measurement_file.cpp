#include "core/formats/measurement/measurement_file.h"

#include "core/formats/measurement/lvm_reader.h"
#include "core/formats/measurement/mat_header.h"
#include "core/formats/measurement/mat_reader.h"
#include "core/formats/measurement/sound_table.h"
#include "core/formats/measurement/text_table.h"
#include "core/formats/measurement/uff_reader.h"
#include "core/formats/measurement/xlsx_reader.h"
#include "core/formats/table/cells.h"
#include "core/formats/table/workbook.h"
#include "core/numerics/mapped.h"
#include "core/text/files.h"

#include <QDir>
#include <QFileInfo>

namespace stillcut {
namespace {

void parseAsText(const QByteArray& bytes, MeasurementFile& file)
{
    // Normalising would spoil the binary data that a Universal File may hold.
    const QByteArray content =
        isUniversalFile(viewOf(bytes)) && !bytes.left(4).contains('\0') ? bytes : normalisedText(bytes);
    if (isUniversalFile(viewOf(content))) {
        file.format = "uff";
        file.records = parseUniversalFile(viewOf(content));
    } else if (isLabviewFile(viewOf(content))) {
        file.format = "lvm";
        file.records = parseLabviewFile(viewOf(content));
    } else if (std::optional<MeasuredTable> table = parseTextTable(viewOf(content))) {
        file.format = "table";
        file.tables.push_back(std::move(*table));
    }
}

} // namespace

std::shared_ptr<const MeasurementFile> parseMeasurement(const QByteArray& bytes, const QString& name,
                                                        const QString& path)
{
    const auto file = std::make_shared<MeasurementFile>();
    file->name = name;
    file->path = path;
    if (isSoundFile(viewOf(bytes))) {
        file->format = "sound";
        file->tables.push_back(parseSoundTable(bytes));
    } else if (isMatlabFile(viewOf(bytes))) {
        file->format = "mat";
        file->tables = parseMatlabFile(viewOf(bytes));
    } else if (isWorkbook(viewOf(bytes))) {
        file->format = "xlsx";
        file->tables = parseWorkbook(bytes);
    } else {
        parseAsText(bytes, *file);
    }
    if (file->records.empty() && file->tables.empty()) {
        throw InputError(
            Text::tr("No table was found. It needs rows of numbers, such as Hz, real and imaginary part."));
    }
    return file;
}

std::shared_ptr<const MeasurementFile> readMeasurementFile(const QString& path)
{
    try {
        const QFileInfo info(path);
        return parseMeasurement(readFile(path), info.fileName(), info.canonicalFilePath());
    } catch (const InputError& error) {
        throw error.within(QDir::toNativeSeparators(path));
    }
}

QStringList pathsOf(const MeasurementFiles& files)
{
    return mapped<QStringList>(files, &MeasurementFile::path);
}

} // namespace stillcut
