#include "core/formats/measurement/sound_table.h"

#include "core/formats/audio/sound_reader.h"

namespace stillcut {

bool isSoundFile(std::string_view bytes)
{
    const std::string_view start = bytes.substr(0, 4);
    const std::string_view form = bytes.size() < 12 ? "" : bytes.substr(8, 4);
    return ((start == "RIFF" || start == "RIFX" || start == "RF64") && form == "WAVE") ||
           (start == "FORM" && form.starts_with("AIF")) || start == "fLaC" || start == "OggS" ||
           bytes.starts_with("ID3\x03") || bytes.starts_with("ID3\x04");
}

MeasuredTable parseSoundTable(const QByteArray& bytes)
{
    constexpr std::size_t framesAtOnce = 4096;
    const auto lossy = [] {
        return InputError(
            Text::tr("The sound is compressed with loss, which spoils a tap test. Record it as WAV or FLAC."));
    };
    if (bytes.startsWith("ID3") || bytes.startsWith("OggS")) {
        throw lossy();
    }
    SoundReader reader(bytes);
    if (!reader.isLossless()) {
        throw lossy();
    }
    const std::size_t channels = reader.channels();
    checkColumnCount(channels);
    MeasuredTable table{.columns = std::vector<TableColumn>(channels),
                        .rates = {{reader.rate(), Text::tr("the header")}},
                        .isSound = true};
    std::vector<double> samples(framesAtOnce * channels);
    // The header's count of frames may be false, so the limits are checked as they arrive.
    for (std::size_t frames = reader.read(samples); frames > 0; frames = reader.read(samples)) {
        checkRecordSize(table.rows() + frames);
        checkFileSize(channels, (table.rows() + frames) * channels);
        for (std::size_t i = 0; i < frames * channels; ++i) {
            table.columns[i % channels].values.push_back(samples[i]);
        }
    }
    if (table.rows() < 2) {
        throw InputError(Text::tr("The sound file holds no samples."));
    }
    for (std::size_t i = 0; i < channels; ++i) {
        table.columns[i].label = Text::tr("channel %1").arg(i + 1) + " (V)";
        table.columns[i].units = unitsInField("V", table.columns[i].label);
    }
    return table;
}

} // namespace stillcut
