#include "ui/shell/dropped_files.h"

#include "core/formats/audio/sound_reader.h"
#include "core/formats/program/dialects.h"
#include "core/formats/project/force_rows.h"
#include "core/formats/project/test_cut_rows.h"
#include "core/formats/recording/recording.h"
#include "core/formats/table/grid_reader.h"
#include "core/text/files.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace stillcut {
namespace {

/// The start of a file as text. It is empty for a file that is not text or cannot be read.
QString startOfText(const QString& path)
{
    constexpr qint64 enough = qint64{64} * 1024;
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        return {};
    }
    try {
        return QString::fromUtf8(normalisedText(file.read(enough)));
    } catch (const InputError&) {
        return {};
    }
}

bool isRecordingOfCut(const QString& path, bool isListening, bool isAlone)
{
    try {
        if (isListening || !isMediaFile(path)) {
            return isListening;
        }
        // Two sounds of one channel each are the hammer and the sensor of a tap test.
        const SoundReader reader(path);
        return !reader.isLossless() || (reader.channels() == 1 && isAlone);
    } catch (const InputError&) {
        return QFileInfo(path).isFile();
    }
}

} // namespace

bool isSound(const QString& path)
{
    try {
        return isMediaFile(path);
    } catch (const InputError&) {
        return false;
    }
}

DroppedFiles sortFiles(const QStringList& paths, bool isListening)
{
    static const QRegularExpression format(QStringLiteral(R"re("format"\s*:\s*"stillcut(-?))re"));
    DroppedFiles files;
    QStringList others;
    for (const QString& path : paths) {
        const QString text = startOfText(path);
        if (const QRegularExpressionMatch match = format.match(text);
            match.hasMatch() || path.endsWith(".stillcut", Qt::CaseInsensitive)) {
            (match.captured(1).isEmpty() ? files.projects : files.entries) += path;
        } else if (looksLikeProgram(path)) {
            files.programs += path;
        } else if (const std::vector<CellGrid> grids = firstRowsOfFile(path);
                   std::ranges::any_of(grids, looksLikeTestCuts)) {
            files.testCuts += path;
        } else if (std::ranges::any_of(grids, looksLikeForces)) {
            files.forces += path;
        } else {
            others += path;
        }
    }
    const bool isOneSound = std::ranges::count_if(others, isSound) == 1;
    for (const QString& path : others) {
        const bool isRecording = isRecordingOfCut(path, isListening && others.size() == 1, isOneSound);
        (isRecording ? files.recordings : files.measurements) += path;
    }
    return files;
}

} // namespace stillcut
