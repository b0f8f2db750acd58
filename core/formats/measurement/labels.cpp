#include "core/formats/measurement/labels.h"

#include "core/formats/measurement/unit_symbols.h"
#include "core/formats/measurement/vocabulary.h"

#include <algorithm>

namespace stillcut {
namespace {

constexpr qsizetype longestSpan = 48;
constexpr qsizetype longestLabel = 400;

/// A stretch of a text that reads as the unit of a measurement.
struct UnitSpan {
    QString before;
    QString text;
    QString after;
    FileUnit unit;

    [[nodiscard]] bool isBracketed() const { return text.startsWith('(') || before.count('(') > before.count(')'); }
};

bool matches(const QString& text, const QString& pattern)
{
    return text.contains(compiledPattern(pattern));
}

/// The longest unit that starts at `start` and ends between two words.
std::optional<UnitSpan> longestUnitAt(const QString& text, qsizetype start)
{
    // Before a unit "in" is a word, unless a negative power shows it to be an inch, as in "in s⁻²".
    if (matches(text.mid(start, longestSpan), R"((?i)^\(?in (?![/*]|pk|peak|rms|pp|(?:s|sec|lbf?|N)\^?-\d))")) {
        return std::nullopt;
    }
    const auto isInWord = [&](qsizetype at) {
        return at < text.size() && (text[at].isLetterOrNumber() || text[at] == '\'' || text[at] == QChar(0xB0));
    };
    // No unit has more than seven words, and trying every longer stretch would be slow.
    const qsizetype reach =
        compiledPattern(R"((?:\P{L}*+\p{L}++){0,7}\P{L}*)").match(text.mid(start, longestSpan)).capturedLength();
    for (qsizetype end = start + reach; end > start; --end) {
        const bool endsUnit = text[end - 1].isLetterOrNumber() || text[end - 1] == ')' || text[end - 1] == QChar(0xB0);
        if (!endsUnit || (isInWord(end - 1) && isInWord(end) && !text[end].isDigit())) {
            continue;
        }
        const QString span = text.mid(start, end - start);
        if (const std::optional<FileUnit> unit = parseUnit(span); unit && unit->kind != UnitKind::Other) {
            return UnitSpan{text.left(start), span, text.mid(end), *unit};
        }
    }
    return std::nullopt;
}

/// The units in a text, from left to right. None starts with a number, except inside its brackets.
std::vector<UnitSpan> unitSpans(const QString& text)
{
    std::vector<UnitSpan> spans;
    qsizetype done = 0;
    for (auto starts = compiledPattern(R"(\(|[\p{L}°']+|(?<![\d.])1(?=/))").globalMatch(text); starts.hasNext();) {
        const auto start = starts.next();
        const QString word = start.captured();
        const bool mayStartUnit = !word.front().isLetter() || unitOfWord(word) ||
                                  matches(word, "(?i)^dB$|.(?:pk|peak|pp|rms|eff)$|^[mcu]?m[sN]$");
        if (start.capturedStart() < done || !mayStartUnit) {
            continue;
        }
        if (const std::optional<UnitSpan> span = longestUnitAt(text, start.capturedStart())) {
            spans.push_back(*span);
            done = span->before.size() + span->text.size();
        }
    }
    return spans;
}

QString withoutBrackets(const QString& text)
{
    const auto match = compiledPattern(R"(^\(((?:[^()]++|\((?1)\))*)\)$)").match(text);
    return match.hasMatch() ? match.captured(1).trimmed() : text;
}

/// The bracket around a unit, if it holds more than the unit and a name, as "(furlong/N)" and "(thousand N)" do.
std::optional<QString> spoiltBracket(const UnitSpan& span)
{
    if (span.before.count('(') <= span.before.count(')')) {
        return std::nullopt;
    }
    const QString head = span.before.mid(span.before.lastIndexOf(compiledPattern("[(,;]")) + 1);
    const QString tail = span.after.left(span.after.indexOf(compiledPattern("[),;]")));
    const bool isClean = isMerelyName(head + ' ' + tail) && !matches(head + tail, R"([/*^\d])");
    return isClean ? std::nullopt : std::optional<QString>(head + span.text + tail);
}

/// Whether a unit outside brackets goes on with something that the grammar could not read.
bool isSpoilt(const UnitSpan& span)
{
    const bool hasNumber = matches(span.before, R"((?:\d[.,]\d+|(?<![\p{L}\d])10+)[ _]*$)") && !span.isBracketed();
    const bool isPartOfQuotient = span.before.endsWith('/') && !isMerelyName(span.before.section(' ', -1));
    return hasNumber || isPartOfQuotient || matches(span.after, R"(^ *[/^]|^\*)") ||
           (span.text.endsWith(')') && span.after.startsWith('(') && !isMerelyName(span.after));
}

/// Whether a short unit outside brackets is more likely a part of the column's name, as in "N side" or "g link (mm)".
bool isChanceWord(const UnitSpan& span, bool labelHasBracketedUnit)
{
    if (span.isBracketed() || span.unit.kind == UnitKind::Response || span.unit.isLevel) {
        return false;
    }
    const bool isPlaced = isMerelyName(span.after) || roleOfName(span.before) != ColumnRole::Unknown;
    return labelHasBracketedUnit || (!isSpoilt(span) && (!isPlaced || (span.text == "in" && !span.after.isEmpty())));
}

/// Text in a label without a known unit that stands where a unit would.
QString unknownUnitIn(const QString& name)
{
    for (auto brackets = compiledPattern(R"(\(((?:[^()]++|(?R))*)\))").globalMatch(name); brackets.hasNext();) {
        if (const QString inside = brackets.next().captured(1); !isMerelyName(inside)) {
            return inside;
        }
    }
    const auto ending = compiledPattern(R"((?:_|/| in )([\p{L}%]+(?:(?: ?/ ?| per )\p{L}+)?)[\d_]*$)").match(name);
    if (ending.hasMatch() && !isMerelyName(ending.captured(1)) &&
        (roleOfName(name) != ColumnRole::Unknown || isMerelyName(name.left(ending.capturedStart())))) {
        return ending.captured(1);
    }
    const auto prefixed =
        compiledPattern(R"( (?:deci|hecto|kilo|mega|milli|micro|nano|[dhkMGcmunp])(\p{L}{1,3})$)").match(name);
    if (prefixed.hasMatch() && unitOfWord(prefixed.captured(1)) && !isMerelyName(prefixed.captured())) {
        return prefixed.captured().trimmed();
    }
    return compiledPattern(
               R"((?i)(?<!\p{L})(?:counts?|lsb|adc|raw|eu|a\.u\.|arb|k?pa|pc|strain|normali[sz]ed)(?!\p{L})|%)")
        .match(name)
        .captured();
}

/// Whether a unit in free text is that of the data, and neither part of a value nor a chance word.
bool describesData(const UnitSpan& span)
{
    const QString clause = span.before.mid(span.before.lastIndexOf(compiledPattern("[,;]| and ")) + 1);
    if (matches(span.after, R"(^[\s:=,;)]*[+-]?\.?\d)") ||
        mentions(clause, "sens\\p{L}*ity|sens|range|limit|rate|span|resolution|format")) {
        return false;
    }
    // A number before the unit makes it a value, unless the number is part of a name such as "H11" or "point 3".
    const bool followsValue =
        matches(span.before, R"((?<![\p{L}\d_])\d[\d.,eE^+-]* *$)") &&
        !matches(span.before,
                 R"((?i)(?:\b(?:point|pos|position|test|hit|tap|run|no|nr|ch|channel|tool|frf)\.?|#) *\d{1,3} +$)");
    if (followsValue && !span.text.startsWith('(')) {
        return false;
    }
    const bool isAnnounced = span.text.startsWith('(') || matches(clause, R"((?:\bin |[:=]\s*)$)");
    return span.unit.kind == UnitKind::Response ||
           (isAnnounced && span.text != "in" &&
            (subjectOf(clause) != Subject::Any || mentions(clause, "values|data|phase")));
}

} // namespace

bool hasUnitOfKind(const UnitStatements& statements, UnitKind kind)
{
    return std::ranges::any_of(statements,
                               [=](const UnitStatement& one) { return one.unit && one.unit->kind == kind; });
}

bool hasLevelUnit(const UnitStatements& statements)
{
    return std::ranges::any_of(statements, [](const UnitStatement& one) { return one.unit && one.unit->isLevel; });
}

UnitStatements unitsInField(const QString& field, const QString& place, Subject subject)
{
    const QString text = withoutBrackets(plainSpelling(field.left(longestLabel)));
    if (matches(text, "(?i)^(?:none|n/a|si|-*)$")) {
        return {};
    }
    return {{text, place, parseUnit(text), subject}};
}

ColumnLabel readLabel(const QString& label, const QString& place)
{
    QString text = withWordsParted(plainSpelling(label.left(longestLabel)));
    // In "Re(G)" the letter is the response, and in "force_in_lbf" the word is no inch.
    text.replace(compiledPattern(R"(^((?i:re|im|real|imag|abs|mag|arg|angle|phase)) ?\(G\w{0,2}\))"), "\\1");
    text.replace(compiledPattern(R"((?i)^(force|hammer|kraft)_in_)"), "\\1_");
    // A sensitivity after the unit describes the sensor.
    text.remove(compiledPattern(R"([,;] *[\d.]+ ?mV/[^\s)]+)"));
    const std::vector<UnitSpan> spans = unitSpans(text);
    const bool hasBracketed = std::ranges::any_of(spans, std::mem_fn(&UnitSpan::isBracketed));
    ColumnLabel result{text, {}};
    for (const UnitSpan& span : spans) {
        if (isChanceWord(span, hasBracketed)) {
            continue;
        }
        if (const std::optional<QString> bracket = spoiltBracket(span)) {
            result.units.push_back({*bracket, place});
        } else if (isSpoilt(span)) {
            result.units.push_back({text, place});
        } else {
            result.units.push_back({withoutBrackets(span.text), place, span.unit});
        }
        result.name.replace(span.before.size(), span.text.size(), QString(span.text.size(), ' '));
    }
    // A factor beside the unit may multiply the values or the unit.
    if (matches(result.name, R"((?:(?<!\p{L})x|[*/]) ?(?:10|1[eE]|0[.,])|\d[eE][+-]?\d|10\^|\b10+ ?x)")) {
        result.units = {{text, place}};
    } else if (const QString unknown = result.units.empty() ? unknownUnitIn(text) : QString(); !unknown.isEmpty()) {
        result.units.push_back({unknown, place});
    }
    result.name = result.name.remove(compiledPattern("^[ _]+|[ _/]+$")).simplified();
    return result;
}

UnitStatements unitsInTitle(const QString& title, const QString& place)
{
    QString text = plainSpelling(title.left(longestLabel));
    text.replace(compiledPattern(R"(\b(in|(?:units|multiples) of) (\d[\d.,eE^+-]* ?[^\s,;]+/[^\s,;]+))"), "\\1 (\\2)");
    UnitStatements statements;
    for (const UnitSpan& span : unitSpans(text)) {
        if (describesData(span)) {
            const bool isPlain = span.unit.kind != UnitKind::Response;
            statements.push_back(
                {withoutBrackets(span.text), place,
                 matches(span.after, "^[/^]") ? std::nullopt : std::optional(span.unit),
                 isPlain ? subjectOf(span.before.section(compiledPattern("[,;]| and "), -1)) : Subject::Any});
        }
    }
    const auto quotient =
        compiledPattern(R"((?:\bin |\(|: *)(\p{L}[^\s/()]*/(?:k?N|lbf|EU)|[mun]?m/\p{L}+|g/\p{L}+)(?![\w/]))")
            .match(text);
    if (statements.empty() && quotient.hasMatch() && !parseUnit(quotient.captured(1)) &&
        !quotient.captured(1).startsWith("mV/")) {
        statements.push_back({quotient.captured(1), place});
    }
    return statements;
}

Subject subjectOf(const QString& words)
{
    const QString parted = withWordsParted(words);
    const ColumnRole role = roleOfName(parted);
    if (mentions(parted, "frequency response|frf|transfer")) {
        return Subject::Any;
    }
    if (role == ColumnRole::Force || mentions(parted, "reference|ref|input|denominator")) {
        return Subject::Force;
    }
    if (role == ColumnRole::Response || mentions(parted, "resp|output|numerator|sensor")) {
        return Subject::Motion;
    }
    const bool isAxis = role == ColumnRole::Frequency || role == ColumnRole::Time;
    return isAxis || mentions(parted, "x|xunits?|horizontal|abscissa") ? Subject::Axis : Subject::Any;
}

} // namespace stillcut
