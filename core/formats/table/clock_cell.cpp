#include "core/formats/table/clock_cell.h"

#include "core/formats/table/cells.h"

#include <algorithm>

namespace stillcut {
namespace {

constexpr std::size_t longestDate = 40;
constexpr std::size_t longestZone = 16;

/// Removes a number of one to `most` digits from the start of `rest`, and returns it.
std::optional<int> takeClockField(std::string_view& rest, std::size_t most)
{
    const std::size_t length = digitsAtStart(rest);
    if (length == 0 || length > most) {
        return std::nullopt;
    }
    int value = 0;
    for (const char digit : rest.substr(0, length)) {
        value = 10 * value + digit - '0';
    }
    rest.remove_prefix(length);
    return value;
}

/// Removes the decimals of the seconds from the start of `rest`. Some loggers set them off by a colon, or in threes.
ClockTime takeDecimals(std::string_view& rest)
{
    ClockTime sum{0};
    ClockTime place = std::chrono::seconds(1);
    for (bool isFirst = true; !rest.empty(); isFirst = false) {
        const std::size_t length = digitsAtStart(rest.substr(1));
        const bool isSign = rest.front() == '.' || rest.front() == ',';
        const bool isGroup = length > 0 && length % 3 == 0 && (isSign || rest.front() == ':' || rest.front() == ' ');
        if (isFirst ? !isSign && !(isGroup && rest.front() == ':') : !isGroup) {
            break;
        }
        for (const char digit : rest.substr(1, length)) {
            place /= 10;
            sum += place * (digit - '0');
        }
        rest.remove_prefix(length + 1);
    }
    return sum;
}

bool mayBeDate(std::string_view text)
{
    return text.size() <= longestDate && std::ranges::any_of(text, isDigit) &&
           std::ranges::none_of(text, [](char one) { return one == ';' || one == '|' || one == '\t'; }) &&
           text.back() != ',' && text.back() != '.';
}

/// Whether the text may be "PM", "Z", "+01:00" or the like.
bool mayBeZone(std::string_view text)
{
    text = trimmed(text, " ");
    return text.empty() || (text.size() <= longestZone && !isDigit(text.front()) && text.front() != ':' &&
                            text.front() != '.' && text.find_first_of(",;|\t") == std::string_view::npos);
}

} // namespace

std::optional<ClockTime> readClockCell(std::string_view cell)
{
    cell = trimmed(cell, "[]' ");
    std::size_t start = cell.find(':');
    if (start == std::string_view::npos) {
        return std::nullopt;
    }
    while (start > 0 && isDigit(cell[start - 1])) {
        --start;
    }
    const std::string_view before = cell.substr(0, start);
    std::string_view rest = cell.substr(start);
    const std::optional<int> first = takeClockField(rest, 4);
    if (!first || !(before.empty() || before == "-" || before == "+" || mayBeDate(before))) {
        return std::nullopt;
    }
    std::chrono::seconds whole(*first);
    int fields = 1;
    for (; fields < 3 && rest.starts_with(':'); ++fields) {
        rest.remove_prefix(1);
        // Rounding may give a sixtieth second.
        const std::optional<int> field = takeClockField(rest, 2);
        if (!field || *field > 60) {
            return std::nullopt;
        }
        whole = 60 * whole + std::chrono::seconds(*field);
    }
    const std::size_t length = rest.size();
    const ClockTime time = whole + takeDecimals(rest);
    // Two fields without decimals are hours and minutes, which time no samples.
    if (!mayBeZone(rest) || (fields == 2 && rest.size() == length)) {
        return std::nullopt;
    }
    return before == "-" ? -time : time;
}

ClockTime clockStep(ClockTime from, ClockTime to)
{
    return to - from - std::chrono::round<std::chrono::hours>(to - from);
}

} // namespace stillcut
