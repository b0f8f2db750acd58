#include "core/formats/measurement/measurement_file.h"

#include "core/formats/measurement/lvm_reader.h"
#include "core/formats/measurement/uff_reader.h"
#include "core/text/files.h"

#include <QDir>
#include <QFileInfo>

namespace stillcut {
namespace {

std::string_view viewOf(const QByteArray& bytes)
{
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

} // namespace

std::shared_ptr<const MeasurementFile> parseMeasurement(const QByteArray& bytes, const QString& name,
                                                        const QString& path)
{
    const auto file = std::make_shared<MeasurementFile>();
    file->name = name;
    file->path = path;
    // Normalising would spoil the binary data that a Universal File may hold.
    const QByteArray content =
        isUniversalFile(viewOf(bytes)) && !bytes.left(4).contains('\0') ? bytes : normalisedText(bytes);
    if (isUniversalFile(viewOf(content))) {
        file->format = "uff";
        file->records = parseUniversalFile(viewOf(content));
    } else if (isLabviewFile(viewOf(content))) {
        file->format = "lvm";
        file->records = parseLabviewFile(viewOf(content));
    } else {
        file->format = "table";
        file->table = parseNumericRows(content);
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
    QStringList paths;
    for (const auto& file : files) {
        paths += file->path;
    }
    return paths;
}

} // namespace stillcut
