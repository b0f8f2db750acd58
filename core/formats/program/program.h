#pragma once

// A lathe program as it has been read.

#include "core/formats/program/listing.h"
#include "core/numerics/monitor.h"
#include "core/toolpath/moves.h"

#include <map>
#include <set>

namespace stillcut {

inline constexpr std::size_t mostExecutedBlocks = 1'000'000;
inline constexpr std::size_t mostMoves = 1'000'000;
inline constexpr std::size_t deepestCalls = 16;

/// What X300 means on Fanuc and Haas: 300 mm or inches, or 300 of the control's least steps.
enum class WholeNumbers { Units, Steps };

/// What the user says of a program. What is absent is read from the program or inferred.
struct ReadOptions {
    std::optional<Dialect> dialect;
    std::optional<UnitSystem> units; ///< They hold until the program states its own.
    std::optional<WholeNumbers> wholeNumbers;
    QString fileName; ///< Its ending is a hint at the dialect.
    bool skipsOptionalBlocks = false;

    bool operator==(const ReadOptions&) const = default;
};

/// Fanuc's three systems of G codes for lathes.
enum class CodeSystem { A, B, C };

/// What a program leaves to the settings of its control.
enum class Assumed {
    Units,
    WholeNumbers,
    Diameters,
    Radii,
    FeedPerRevolution,
    FeedPerMinute,
    SpindleRuns,
    CapSparesFixedSpeed,
    OptionalBlocksRun,
    PositionIsSet,
    ToolOffsets,
    RunsOnce,
    PartStaysAtStop,
    Compensation,
    InchSpeeds,
};

/// Why some lines could not be followed.
enum class Unread { UnknownStart, Milling, MissingSubprogram, Cycle, NeverRun };

struct UnreadStretch {
    Unread cause = Unread::Cycle;
    int line = 0;
    int lastLine = 0;
    QString name; ///< That of the subprogram or the cycle.
};

/// The lines that make up a cycle.
struct CycleExtent {
    int first = 0;
    int last = 0;
};

/// Where the number of a word stands in its line.
struct WordPlace {
    std::size_t column = 0;
    std::size_t length = 0;
};

/// What one line tells the main spindle. A value that comes from a variable is a NaN.
struct SpindleOrder {
    std::optional<bool> isSurfaceSpeed;
    std::optional<double> speed;
    std::optional<double> cap;
    WordPlace speedPlace;
    std::optional<WordPlace> surfaceCode; ///< The place of a 96 that a 97 could replace.
};

/// The words with which a program addresses its main spindle: what stands before a number, and what follows it.
struct SpindleWords {
    std::string speed = "S";
    std::string afterSpeed;
    std::string cap;
    std::string afterCap;
};

/// Where control may go from a line, whatever the variables hold.
struct Jump {
    std::vector<int> targets;
    bool goesOn = true;
    bool isComputed = false; ///< The target is not known.
    bool returns = false;
};

/// Lines that another line has run: a subprogram up to its return, or a range.
struct CalledLines {
    int first = 0;
    std::optional<int> last;
};

struct Program {
    Toolpath path;
    Dialect dialect = Dialect::Fanuc;
    CodeSystem system = CodeSystem::A;
    UnitSystem units = UnitSystem::Metric; ///< Those that hold until the program states its own.
    WholeNumbers wholeNumbers = WholeNumbers::Units;
    bool skipsOptionalBlocks = false;
    std::map<Assumed, int> assumed; ///< Each with the first line to which it applies.
    std::set<int> machineCodes;     ///< The M codes that the builder of the machine has defined.
    std::vector<UnreadStretch> unread;
    std::map<int, int> stopLines; ///< The line of each stop at which the part could be moved, by its number from 1.
    SpindleWords spindleWords;
    /// The rest is by line, and serves to mend the program.
    std::vector<bool> hasRun; ///< Its index counts from 0.
    std::map<int, CycleExtent> cycles;
    std::map<int, SpindleOrder> orders;
    std::map<int, Jump> jumps;
    std::map<int, CalledLines> calls;
    /// The lines before which no block may be added, because it would upset the nose compensation or repeat a box
    /// cycle. Each has the column at which it could take a speed itself, or zero.
    std::map<int, std::size_t> tightLines;

    [[nodiscard]] DialectTraits traits() const { return traitsOf(dialect); }
};

/// Runs the program as its control would. Throws InputError, with the line where there is one, for a program that the
/// control would refuse, that is not for a lathe, that passes a limit, or that has a word which is not understood. The
/// progress that it reports is the share of those limits that is used.
[[nodiscard]] Program readProgram(const Listing& listing, const ReadOptions& options, const Monitor& monitor = {});

} // namespace stillcut
