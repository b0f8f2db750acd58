#include "core/formats/measurement/lvm_reader.h"

#include "core/formats/measurement/column_builder.h"
#include "core/formats/measurement/missing_points.h"
#include "core/formats/measurement/scaling.h"
#include "core/formats/table/cells.h"
#include "core/formats/table/number_cell.h"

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
    double start = 0;     ///< The time of the first sample, in a file without a column of times.
    std::size_t gaps = 0; ///< The empty cells since the last sample.
};

/// Old versions of LabVIEW write the time step with six decimals, which can move every frequency by several percent.
/// A step with so few digits is in doubt unless it gives a round rate, and even then it earns a warning.
void checkStepDigits(Record& record, std::string_view written, double step)
{
    if (written.find_first_of("eE") != std::string_view::npos || written.size() > 8 || step >= 5e-4) {
        return;
    }
    const QString message =
        Text::tr("The file rounds its time step to %1 s. Check the sampling rate.").arg(plainNumber(step));
    if (std::abs(rounded(1 / step, 4) * step - 1) < 1e-9) {
        record.warnings += message;
    } else {
        record.rateDoubt = message;
    }
}

/// Whether the first cell of a line is the name of a tag, of which a program may add any.
bool isTag(std::string_view cell)
{
    return !toNumber(cell) && !isMissingValue(cell) && cell.find_first_of("0123456789") > 1;
}

/// Collects the channels of a LabVIEW file, which it is given line by line.
class LabviewReader {
public:
    explicit LabviewReader(char separator) : m_separator(separator) {}

    void read(std::string_view line, int number)
    {
        m_line = number;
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
        } else if (m_inData && !isTag(key)) {
            readRow();
        } else if (m_header.size() < mostCells) {
            m_inData = m_inData && key != "Channels";
            m_header[key] = m_cells;
            m_headerLines[key] = number;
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
                mendMissingPoints(channel.record);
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

    [[nodiscard]] UnitStatements unitsOf(std::string_view key, std::size_t column) const
    {
        const auto line = m_headerLines.find(key);
        return unitsInField(toText(header(key, column)),
                            placeOfCell(line == m_headerLines.end() ? 0 : line->second, column));
    }

    [[nodiscard]] Channel channelAt(std::size_t column, std::size_t xColumn) const
    {
        Channel channel;
        channel.column = column;
        channel.xColumn = header("X_Columns", 1) == "No" ? std::nullopt : std::optional(xColumn);
        channel.step = toNumber(header("Delta_X", column)).value_or(0);
        channel.start = toNumber(header("X0", column)).value_or(0);
        if (!channel.xColumn && (!std::isfinite(channel.step) || channel.step <= 0)) {
            throw InputError(Text::tr("Column %1 has neither times nor a positive Delta_X.").arg(column + 1));
        }
        Record& record = channel.record;
        const bool isTime = header("X_Dimension", column) == "Time" || header("X_Dimension", column).empty();
        record.kind = isTime ? RecordKind::Time : RecordKind::Other;
        record.name = oneLine(toText(m_cells[column]));
        record.unit = oneLine(toText(header("Y_Unit_Label", column)));
        const ColumnLabel label = readLabel(record.name, placeOfCell(m_line, column));
        UnitStatements units = unitsOf("Y_Unit_Label", column);
        // A channel's name may be a chance letter, so it counts only with a bracket or where the tag is absent.
        if (units.empty() ? record.name.size() > 3 : record.name.contains('(') || record.name.contains('[')) {
            std::ranges::copy_if(label.units, std::back_inserter(units),
                                 [isAlone = units.empty() && !record.name.contains('/')](const UnitStatement& one) {
                                     return one.unit || isAlone;
                                 });
        }
        record.meaning = meaningOfChannel(label.name, units);
        record.axis = unitOfAxis(true, unitsOf("X_Unit_Label", column));
        // The format gives times in seconds unless it says otherwise.
        record.axis = record.axis.isSilent() ? StatedUnit{SignalUnit(), "s", {}} : record.axis;
        record.xUnit = isTime && record.axis.unit ? axisUnitKey(record.axis, true)
                                                  : oneLine(toText(header("X_Unit_Label", column)));
        if (!channel.xColumn && record.xUnit == "s") {
            checkStepDigits(record, header("Delta_X", column), channel.step);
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
            const QString unit = oneLine(toText(header("Y_Unit_Label", channel.column)));
            if (count != m_channels.size() || std::abs(step - channel.step) > 1e-6 * std::abs(step) ||
                unit != channel.record.unit) {
                throw InputError(
                    Text::tr("This segment has other channels, other units or another time step than the first."));
            }
            channel.declared += toNumber(header("Samples", channel.column)).value_or(0);
            channel.startsSegment = true;
            channel.gaps = 0;
        }
        m_inData = true;
    }

    [[nodiscard]] double numberAt(std::size_t column) const
    {
        const std::string_view cell = column < m_cells.size() ? m_cells[column] : "";
        const std::optional<double> number = toNumber(cell);
        if (!number && !isMissingValue(cell)) {
            throw InputError(Text::tr("\"%1\" is not a number.").arg(oneLine(toText(cell), 60)));
        }
        return number.value_or(std::numeric_limits<double>::quiet_NaN());
    }

    void append(Channel& channel, double x, double y)
    {
        Record& record = channel.record;
        checkRecordSize(record.x.size() + 1);
        checkFileSize(m_channels.size(), ++m_values);
        record.x.push_back(channel.xColumn ? x : channel.start + static_cast<double>(record.x.size()) * channel.step);
        record.y.emplace_back(y);
        record.lines.push_back(m_line);
    }

    void readRow()
    {
        (void)numberAt(0);
        const auto isEmpty = [this](const Channel& one) {
            return one.column >= m_cells.size() || m_cells[one.column].empty();
        };
        if (std::ranges::all_of(m_channels, isEmpty)) {
            return;
        }
        for (Channel& channel : m_channels) {
            // Empty cells are a gap only if the channel goes on in this segment. Otherwise it is a shorter one.
            if (isEmpty(channel)) {
                ++channel.gaps;
                continue;
            }
            if (std::exchange(channel.startsSegment, false) && !channel.record.x.empty()) {
                channel.record.blockStarts.push_back(channel.record.x.size());
            }
            for (constexpr double unknown = std::numeric_limits<double>::quiet_NaN(); channel.gaps > 0;
                 --channel.gaps) {
                append(channel, unknown, unknown);
            }
            append(channel, channel.xColumn ? numberAt(*channel.xColumn) : 0, numberAt(channel.column));
        }
    }

    char m_separator;
    Cells m_cells;
    std::map<std::string_view, Cells> m_header;
    std::map<std::string_view, int> m_headerLines;
    int m_line = 0;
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
            reader.read(takeUntil(text, '\n'), line);
        } catch (const InputError& error) {
            throw error.within(Text::tr("line %1").arg(line));
        }
    }
    return reader.finish();
}

} // namespace stillcut
