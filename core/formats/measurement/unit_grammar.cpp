#include "core/formats/measurement/unit_grammar.h"

#include "core/formats/measurement/unit_symbols.h"
#include "core/formats/measurement/vocabulary.h"

namespace stillcut {
namespace {

constexpr qsizetype longestUnit = 64;
constexpr int deepestBracket = 4;

/// Reads a product of units from left to right.
class UnitParser {
public:
    explicit UnitParser(const QString& text) : m_text(text) {}

    [[nodiscard]] std::optional<UnitProduct> whole()
    {
        const std::optional<UnitProduct> unit = product(0, false);
        return m_at == m_text.size() && m_hasSymbol ? unit : std::nullopt;
    }

    /// What the qualifiers above and below the line make of a peak, where they are given.
    std::optional<double> peakAbove;
    std::optional<double> peakBelow;

private:
    QRegularExpressionMatch take(const QString& pattern)
    {
        auto match = compiledPattern(pattern).match(m_text, m_at, QRegularExpression::NormalMatch,
                                                    QRegularExpression::AnchorAtOffsetMatchOption);
        m_at += match.capturedLength();
        return match;
    }

    // NOLINTNEXTLINE(misc-no-recursion): the depth of brackets is limited.
    std::optional<UnitProduct> product(int depth, bool withinBelow)
    {
        UnitProduct unit;
        bool isBelow = false;
        for (bool isFirst = true;; isFirst = false) {
            const bool afterBracket = m_at > 0 && m_text[m_at - 1] == ')';
            const QString joint = take(QStringLiteral(" *[/_*.-]? *")).captured().trimmed();
            if (m_at == m_text.size() || m_text[m_at] == ')') {
                return !isFirst && (joint.isEmpty() || joint == ".") ? std::optional(unit) : std::nullopt;
            }
            if (!isFirst && takeQualifier(isBelow != withinBelow)) {
                continue;
            }
            if (isFirst && !joint.isEmpty() && joint != "*") {
                return std::nullopt;
            }
            isBelow =
                isBelow || joint == "/" || joint == "_" || (afterBracket && joint.isEmpty() && m_text[m_at] == '(');
            m_hasNegativePower = false;
            const std::optional<UnitProduct> next =
                factor(depth, isBelow != withinBelow,
                       isFirst || (joint == "/" && m_text.mid(m_at).contains(compiledPattern(R"(^[\d.]+ ?\p{L})"))));
            if (!next) {
                return std::nullopt;
            }
            unit = unit.times(isBelow && !m_hasNegativePower ? next->toThe(-1) : *next);
        }
    }

    bool takeQualifier(bool isBelow)
    {
        const qsizetype start = m_at;
        const std::optional<double> peak =
            peakOfQualifier(take(QStringLiteral(R"((?|\((\p{L}+)\)|(\p{L}+)))")).captured(1));
        m_at = peak ? m_at : start;
        if (peak) {
            (isBelow ? peakBelow : peakAbove) = peak;
        }
        return peak.has_value();
    }

    int takePower(bool isNumber)
    {
        const QString pattern = isNumber
                                    ? QStringLiteral(R"(\^(?|\(([+-]?\d\d?)\)|([+-]?\d\d?)))")
                                    : QStringLiteral(R"((?|\^\(([+-]?\d)\)|\^?([+-]?[1-3])|(?<=[/_]s)_(2))(?!\d))");
        const auto match = take(pattern);
        const int power = match.hasMatch() ? match.captured(1).toInt() : 1;
        m_hasNegativePower = power < 0;
        return power;
    }

    // NOLINTNEXTLINE(misc-no-recursion): the depth of brackets is limited.
    std::optional<UnitProduct> factor(int depth, bool isBelow, bool mayBeNumber)
    {
        if (m_text[m_at] == '(') {
            ++m_at;
            const std::optional<UnitProduct> inner =
                depth < deepestBracket ? product(depth + 1, isBelow) : std::nullopt;
            if (!inner || !take(QStringLiteral("\\)")).hasMatch()) {
                return std::nullopt;
            }
            const int power = takePower(false);
            return power == 0 || std::abs(power) > 3 ? std::nullopt : std::optional(inner->toThe(power));
        }
        if (const auto number = take(QStringLiteral(R"((?:x ?)?(\d+(?:[.,]\d+)?(?:[eE][+-]?\d\d?)?))"));
            number.hasMatch()) {
            const double size = std::pow(number.captured(1).replace(',', '.').toDouble(), takePower(true));
            m_hasNegativePower = false;
            // "10E-6" is often written for 10⁻⁶, and "1,000" may be one or a thousand.
            const bool isClear = !number.captured(1).contains(compiledPattern(R"(^10[eE]|^[1-9]\d*[.,]\d{3}$)"));
            return mayBeNumber && isClear && Interval{1e-15, 1e15}.contains(size)
                       ? std::optional(UnitProduct{.otherSize = size})
                       : std::nullopt;
        }
        return symbol(isBelow);
    }

    std::optional<UnitProduct> symbol(bool isBelow)
    {
        const bool isFirstSymbol = !std::exchange(m_hasSymbol, true);
        QString word = take(QStringLiteral("[\\p{L}°']+")).captured();
        const int power = takePower(false);
        // "ms⁻²" is m·s⁻², "mN⁻¹" is m·N⁻¹ and "Ns²" is N·s²: the power belongs to the last letter alone.
        const bool startsWithLength = isFirstSymbol && (power < 0 || (power == 2 && word.endsWith('s')));
        if (word.size() > 1 && (startsWithLength || word.endsWith("Ns"))) {
            const auto head = unitOfWord(word.chopped(1));
            const auto tail = unitOfWord(word.right(1));
            if (head && tail) {
                return head->times(tail->toThe(startsWithLength ? -std::abs(power) : power));
            }
        }
        for (const qsizetype length : {2, 3, 4}) {
            const std::optional<double> peak = peakOfQualifier(word.right(length));
            if (peak && word.size() > length && !unitOfWord(word)) {
                (isBelow ? peakBelow : peakAbove) = peak;
                word.chop(length);
            }
        }
        const std::optional<UnitProduct> unit = unitOfWord(word);
        return unit && power != 0 ? std::optional(unit->toThe(power)) : std::nullopt;
    }

    const QString& m_text;
    qsizetype m_at = 0;
    bool m_hasSymbol = false;
    bool m_hasNegativePower = false;
};

/// The response that a product stands for if it is motion per force, with volts in place of either or both.
std::optional<FileUnit> responseOfProduct(const UnitProduct& unit)
{
    using enum UnitProduct::Base;
    const auto& powers = unit.powers;
    const bool isMotion = powers[Length] == 1 && powers[Time] <= 0 && powers[Time] >= -2 && powers[VoltsAbove] == 0;
    const bool isVoltage = powers[Length] == 0 && powers[Time] == 0 && powers[VoltsAbove] == 1;
    const bool perForce = powers[Force] == -1 && powers[VoltsBelow] == 0;
    const bool perVoltage = powers[Force] == 0 && powers[VoltsBelow] == 1;
    if (!(isMotion || isVoltage) || !(perForce || perVoltage) || powers[Angle] != 0 || powers[Foreign] != 0) {
        return std::nullopt;
    }
    return FileUnit{.kind = UnitKind::Response,
                    .sensed = isMotion ? std::optional(static_cast<Sensed>(-powers[Time])) : std::nullopt,
                    .motion = SignalUnit{unit.otherSize * unit.aboveSize, isVoltage},
                    .force = SignalUnit{1 / (unit.forceSize * unit.belowSize), perVoltage}};
}

FileUnit unitOfProduct(const UnitProduct& unit)
{
    using Powers = decltype(unit.powers);
    const double size = unit.otherSize * unit.forceSize * unit.aboveSize;
    if (const std::optional<FileUnit> response = responseOfProduct(unit)) {
        return *response;
    }
    // Volts per motion is the sensitivity of a sensor, and no stiffness.
    if (auto inverse = responseOfProduct(unit.toThe(-1)); inverse && !inverse->force->isVoltage) {
        inverse->isInverse = true;
        return *inverse;
    }
    for (const int order : {0, 1, 2}) {
        if (unit.powers == Powers{1, -order}) {
            return {.kind = UnitKind::Motion, .sensed = static_cast<Sensed>(order), .motion = SignalUnit{size}};
        }
    }
    const SignalUnit volts{size, true};
    const std::array<std::pair<Powers, FileUnit>, 6> simple{
        {{{0, 1}, {UnitKind::Time, size}},
         {{0, -1}, {UnitKind::Frequency, size}},
         {{0, -1, 0, 1}, {UnitKind::Frequency, size / twoPi}},
         {{0, 0, 0, 1}, {UnitKind::Angle, size}},
         {{0, 0, 1}, {.kind = UnitKind::Force, .force = SignalUnit{size}}},
         {{0, 0, 0, 0, 0, 1}, {.kind = UnitKind::Voltage, .motion = volts, .force = volts}}}};
    const auto* found = std::ranges::find_if(simple, [&](const auto& known) { return known.first == unit.powers; });
    return found == simple.end() ? FileUnit() : found->second;
}

/// The size of a unit as a whole.
double wholeSize(const FileUnit& unit)
{
    if (unit.kind != UnitKind::Response) {
        return unit.motion.value_or(unit.force.value_or(SignalUnit{unit.size})).size;
    }
    return std::pow(unit.motion->size / unit.force->size, unit.isInverse ? -1 : 1);
}

} // namespace

std::optional<FileUnit> parseUnit(const QString& text)
{
    if (text.size() > longestUnit) {
        return std::nullopt;
    }
    const auto level = compiledPattern(R"((?i)^(\()?dB(?!\p{L})(?:[ ,]*re[fl]?\b[.:=]?)?(.*)(?(1)\))$)").match(text);
    const QString rest = level.hasMatch() ? level.captured(2).trimmed() : text;
    if (level.hasMatch() && rest.isEmpty()) {
        return FileUnit{.kind = UnitKind::Level, .isLevel = true};
    }
    UnitParser parser(rest);
    std::optional<UnitProduct> product = parser.whole();
    if (!product) {
        return std::nullopt;
    }
    if (parser.peakAbove && parser.peakBelow) {
        product->otherSize *= *parser.peakAbove / *parser.peakBelow;
    }
    FileUnit unit = unitOfProduct(*product);
    unit.isLevel = level.hasMatch();
    unit.isHalfQualified = unit.kind == UnitKind::Response && !parser.peakBelow && parser.peakAbove.value_or(1) != 1;
    return Interval{1e-30, 1e30}.contains(wholeSize(unit)) ? std::optional(unit) : std::nullopt;
}

std::optional<double> conversionFactor(const FileUnit& unit, const FileUnit& target)
{
    const auto nature = [](const FileUnit& one) {
        return std::tuple(one.kind, one.sensed, one.isInverse, one.isLevel, one.force && one.force->isVoltage);
    };
    return nature(unit) == nature(target) && unit.kind != UnitKind::Other && !unit.isLevel
               ? std::optional(wholeSize(unit) / wholeSize(target))
               : std::nullopt;
}

} // namespace stillcut
