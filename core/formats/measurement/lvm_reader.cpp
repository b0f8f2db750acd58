#include "core/formats/measurement/lvm_reader.h"

#include "core/formats/measurement/cells.h"

#include <cmath>
#include <map>
#include <utility>

namespace stillcut {
namespace {

constexpr std::string_view signature = "LabVIEW Measurement";
constexpr std::size_t mostCells = 1024;
using Cells = std::vector<std::string_view>;

struct Channel {
    Record record;
    std::size_t column = 0;
    std::optional<std::size_t> xColumn;
    double step = 0;
    double declared = 0; ///< The number of samples that the segments read so far have declared.
    bool startsSegment = true;
    double shift = 0; ///< This offset is added to each time, to close the gap between segments.
};

/// Tells whether a time step was written with too few digits. Old versions of LabVIEW write it with six decimals, which
/// can move every frequency by several percent.
bool isCoarselyRounded(std::string_view written, double step)
{
    return written.find_first_of("eE") == std::string_view::npos && written.size() <= 8 && step < 5e-4;
}

/// Collects the channels of a LabVIEW file, which it is given line by line.
class LabviewReader {
public:
    explicit LabviewReader(char separator) : m_separator(separator) {}

    void read(std::string_view line)
    {
        m_cells.clear();
        while (!line.empty() && m_cells.size() < mostCells) {
            m_cells.push_back(trimmed(takeUntil(line, m_separator)));
        }
        const std::string_view key = m_cells.empty() ? "" : m_cells.front();
        if (key == "***Start_Special***" || key == "***End_Special***") {
            m_inSpecial = key == "***Start_Special***";
        } else if (m_inSpecial || m_cells.empty()) {
            return;
        } else if (key == "X_Value") {
            startSegment();
        } else if (key == "Channels") {
            m_inData = false;
        } else if (m_inData && key != "Notes" && key != "Test_Name") {
            readRow();
        } else if (m_header.size() < mostCells) {
            m_header[key] = m_cells;
        }
    }

    std::vector<Record> finish()
    {
        std::vector<Record> records;
        for (Channel& channel : m_channels) {
            if (const std::size_t held = channel.record.y.size(); static_cast<double>(held) < channel.declared) {
                throw InputError(Text::tr("The record is truncated: it declares %1 points, but holds %2.")
                                     .arg(plainNumber(channel.declared))
                                     .arg(held));
            }
            if (!channel.record.y.empty()) {
                records.push_back(std::move(channel.record));
            }
        }
        if (records.empty()) {
            throw InputError(Text::tr("This LabVIEW file holds no samples."));
        }
        return records;
    }

private:
    [[nodiscard]] std::string_view header(std::string_view key, std::size_t column) const
    {
        const auto found = m_header.find(key);
        return found != m_header.end() && column < found->second.size() ? found->second[column] : "";
    }

    [[nodiscard]] Channel channelAt(std::size_t column, std::size_t xColumn) const
    {
        Channel channel;
        channel.column = column;
        channel.xColumn = header("X_Columns", 1) == "No" ? std::nullopt : std::optional(xColumn);
        channel.step = toNumber(header("Delta_X", column)).value_or(0);
        channel.shift = channel.xColumn ? 0 : toNumber(header("X0", column)).value_or(0);
        if (!channel.xColumn && (!std::isfinite(channel.step) || channel.step <= 0)) {
            throw InputError(Text::tr("Column %1 has neither times nor a positive Delta_X.").arg(column + 1));
        }
        Record& record = channel.record;
        const bool isTime = header("X_Dimension", column) == "Time" || header("X_Dimension", column).empty();
        record.kind = isTime ? RecordKind::Time : RecordKind::Other;
        record.name = oneLine(toText(m_cells[column]));
        record.xUnit = isTime ? "s" : oneLine(toText(header("X_Unit_Label", column)));
        record.unit = oneLine(toText(header("Y_Unit_Label", column)));
        record.meaning = meaningOfSignal(record.unit);
        if (!complete(record.meaning, meaningOfName(record.name))) {
            record.warnings += Text::tr("The label \"%1\" and the unit \"%2\" disagree. Check the quantity.")
                                   .arg(record.name, record.unit);
        }
        if (!channel.xColumn && isCoarselyRounded(header("Delta_X", column), channel.step)) {
            record.warnings += Text::tr("The file rounds its time step to %1 s. Check the sampling rate.")
                                   .arg(plainNumber(channel.step));
        }
        return channel;
    }

    void startSegment()
    {
        const bool isFirst = m_channels.empty();
        std::size_t count = 0;
        for (std::size_t column = 1, xColumn = 0; column < m_cells.size(); ++column) {
            if (m_cells[column] == "X_Value") {
                xColumn = column;
            } else if (m_cells[column] != "Comment" &&
                       (column + 1 < m_cells.size() || !header("Samples", column).empty() ||
                        !header("Delta_X", column).empty())) {
                ++count;
                if (isFirst) {
                    m_channels.push_back(channelAt(column, xColumn));
                }
            }
        }
        for (Channel& channel : m_channels) {
            const double step = toNumber(header("Delta_X", channel.column)).value_or(0);
            if (count != m_channels.size() || std::abs(step - channel.step) > 1e-6 * std::abs(step)) {
                throw InputError(Text::tr("This segment has other channels or another time step than the first."));
            }
            channel.declared += toNumber(header("Samples", channel.column)).value_or(0);
            channel.startsSegment = true;
        }
        m_inData = true;
    }

    [[nodiscard]] double numberAt(std::size_t column) const
    {
        const std::optional<double> number = toNumber(m_cells[column]);
        if (!number || !std::isfinite(*number)) {
            throw InputError(Text::tr("\"%1\" is not a number.").arg(oneLine(toText(m_cells[column]), 60)));
        }
        return *number;
    }

    void readRow()
    {
        if (!m_cells.front().empty()) {
            (void)numberAt(0);
        }
        for (Channel& channel : m_channels) {
            if (channel.column >= m_cells.size() || m_cells[channel.column].empty()) {
                continue;
            }
            Record& record = channel.record;
            const double x =
                channel.xColumn ? numberAt(*channel.xColumn) : static_cast<double>(record.x.size()) * channel.step;
            if (std::exchange(channel.startsSegment, false) && channel.xColumn && !record.x.empty()) {
                channel.shift = record.x.back() + channel.step - x;
            }
            if (record.x.size() == mostMeasuredPoints) {
                throw InputError(Text::tr("The record has more than the limit of %1 points.").arg(mostMeasuredPoints));
            }
            record.x.push_back(x + channel.shift);
            record.y.emplace_back(numberAt(channel.column));
            checkFileSize(m_channels.size(), ++m_values);
        }
    }

    char m_separator;
    Cells m_cells;
    std::map<std::string_view, Cells> m_header;
    std::vector<Channel> m_channels;
    std::size_t m_values = 0;
    bool m_inData = false;
    bool m_inSpecial = false;
};

} // namespace

bool isLabviewFile(std::string_view text)
{
    return trimmed(text.substr(0, 4000), " \t\n\",;").starts_with(signature);
}

std::vector<Record> parseLabviewFile(std::string_view text)
{
    const std::size_t key = text.find("Writer_Version");
    const std::size_t after = text.find_first_of("\t,;", key);
    LabviewReader reader(after == std::string_view::npos ? '\t' : text[after]);
    for (int line = 1; !text.empty(); ++line) {
        try {
            reader.read(takeUntil(text, '\n'));
        } catch (const InputError& error) {
            throw error.within(Text::tr("line %1").arg(line));
        }
    }
    return reader.finish();
}

} // namespace stillcut
