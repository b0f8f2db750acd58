#include "core/formats/measurement/unit_symbols.h"

#include "core/formats/measurement/vocabulary.h"
#include "core/numerics/constants.h"

#include <QHash>
#include <QStringList>

#include <cmath>
#include <numbers>

namespace stillcut {
namespace {

constexpr double inch = 0.0254;
constexpr double poundForce = 0.45359237 * standardGravity;

UnitProduct baseUnit(UnitProduct::Base base, double size = 1)
{
    UnitProduct unit;
    unit.powers.at(base) = 1;
    (base == UnitProduct::Force ? unit.forceSize
                                : (base == UnitProduct::VoltsAbove ? unit.aboveSize : unit.otherSize)) = size;
    return unit;
}

UnitProduct scaledBy(UnitProduct unit, double factor)
{
    if (unit.powers[UnitProduct::Force] != 0) {
        unit.forceSize *= factor;
    } else if (unit.powers[UnitProduct::VoltsAbove] != 0) {
        unit.aboveSize *= factor;
    } else {
        unit.otherSize *= factor;
    }
    return unit;
}

/// The spellings of one base unit, and the letters of the prefixes that measurements use with it. "D" stands for deca.
struct BaseSpellings {
    const char* words;
    const char* prefixes;
    UnitProduct unit;
};

std::vector<BaseSpellings> baseSpellings()
{
    using enum UnitProduct::Base;
    const UnitProduct second = baseUnit(Time);
    const UnitProduct hertz = second.toThe(-1);
    const UnitProduct acceleration = baseUnit(Length).times(second.toThe(-2));
    return {{"m meter meters metre metres м", "cmunp", baseUnit(Length)},
            {"s sec secs second seconds sek sekunde sekunden с", "mun", second},
            {"N newton newtons Н", "mcDkM", baseUnit(Force)},
            {"V volt volts В", "mu", baseUnit(VoltsAbove)},
            {"Hz hertz cps Гц", "kM", hertz},
            {"g gs g's gn", "mu", scaledBy(acceleration, standardGravity)},
            {"Gal", "m", scaledBy(acceleration, 0.01)},
            {"min minute minutes", "", baseUnit(Time, 60)},
            {"in inch inches", "u", baseUnit(Length, inch)},
            {"mil mils thou", "", baseUnit(Length, inch / 1000)},
            {"ft foot feet", "", baseUnit(Length, 12 * inch)},
            {"micron microns mum", "", baseUnit(Length, 1e-6)},
            {"ips", "", baseUnit(Length, inch).times(hertz)},
            {"mps", "m", baseUnit(Length).times(hertz)},
            {"mss", "", acceleration},
            {"ss", "", second.toThe(2)},
            {"lbf lb lbs pound pounds", "k", baseUnit(Force, poundForce)},
            {"kip kips", "", baseUnit(Force, 1000 * poundForce)},
            {"ozf", "", baseUnit(Force, poundForce / 16)},
            {"kgf kp", "", baseUnit(Force, standardGravity)},
            {"gf", "", baseUnit(Force, standardGravity / 1000)},
            {"kg", "", baseUnit(Force).times(acceleration.toThe(-1))},
            {"rpm cpm", "", scaledBy(hertz, 1.0 / 60)},
            {"rev revs cycle cycles", "", {}},
            {"rad rads radian radians", "m", baseUnit(Angle)},
            {"deg degs degree degrees grad °", "", baseUnit(Angle, degree)},
            {"Pa psi", "kM", baseUnit(Foreign)},
            {"Nm", "", baseUnit(Force).times(baseUnit(Length))},
            {"Ns", "k", baseUnit(Force).times(second)}};
}

struct Symbols {
    QHash<QString, UnitProduct> exact;
    QHash<QString, UnitProduct> lowered; ///< Of two units that differ by case alone, this holds the one listed first.
};

Symbols allSymbols()
{
    struct Prefix {
        char letter;
        const char* words;
        double factor;
    };
    constexpr std::array<Prefix, 8> prefixes{{{'c', "c centi", 1e-2},
                                              {'m', "m milli м", 1e-3},
                                              {'u', "u micro mikro мк", 1e-6},
                                              {'n', "n nano н", 1e-9},
                                              {'p', "p pico", 1e-12},
                                              {'D', "da deca deka", 10},
                                              {'k', "k kilo к", 1e3},
                                              {'M', "M mega", 1e6}}};
    Symbols symbols;
    const auto add = [&](const QString& word, const UnitProduct& unit) {
        symbols.exact.insert(word, unit);
        if (!symbols.lowered.contains(word.toLower())) {
            symbols.lowered.insert(word.toLower(), unit);
        }
    };
    for (const BaseSpellings& base : baseSpellings()) {
        for (const QString& word : QString(base.words).split(' ')) {
            add(word, base.unit);
            for (const Prefix& prefix : prefixes) {
                const bool applies = std::string_view(base.prefixes).find(prefix.letter) != std::string_view::npos;
                for (const QString& start : applies ? QString(prefix.words).split(' ') : QStringList()) {
                    add(start + word, scaledBy(base.unit, prefix.factor));
                }
            }
        }
    }
    return symbols;
}

} // namespace

UnitProduct UnitProduct::times(const UnitProduct& other) const
{
    UnitProduct product{powers, forceSize * other.forceSize, aboveSize * other.aboveSize, belowSize * other.belowSize,
                        otherSize * other.otherSize};
    for (std::size_t base = 0; base < Bases; ++base) {
        product.powers.at(base) += other.powers.at(base);
    }
    return product;
}

UnitProduct UnitProduct::toThe(int power) const
{
    UnitProduct result{powers, std::pow(forceSize, power), std::pow(aboveSize, power), std::pow(belowSize, power),
                       std::pow(otherSize, power)};
    for (int& own : result.powers) {
        own *= power;
    }
    if (power < 0) {
        std::swap(result.aboveSize, result.belowSize);
        result.powers[VoltsBelow] = -std::exchange(result.powers[VoltsAbove], -result.powers[VoltsBelow]);
    }
    return result;
}

QString plainSpelling(const QString& label)
{
    static const QList<std::pair<QString, QString>> beforeNormalising{
        {"Â(?=[µ²°])", ""}, {"Î¼", "u"}, {"(?<=/s)[≤ý\uFFFD]", "²"}, {"([⁻⁰¹²³⁴-⁹]+)", "^\\1"}, {"º", "°"}};
    static const QList<std::pair<QString, QString>> afterNormalising{
        {"μ|\\\\mu ?", "u"},
        {"(?<=\\p{Han})(?=[A-Za-z])", " "},
        {"[−–]", "-"},
        {"\\*\\*", "^"},
        {"[·⋅∙×]", "*"},
        {"[⁄∕]|(?i)[ _.-](?:per|pro)[ _.-]", "/"},
        {"[\\[{<]", "("},
        {"[\\]}>]", ")"},
        {"[\"$]", ""},
        {"’", "'"},
        {"(?i)(?<![\\p{L}\\d])(?:pk|p|peak)[- ]?(?:to[- ])?(?:pk|p|peak)(?!\\p{L})", "pp"},
        {"(?i)(?<!\\d)0-(?:pk|p|peak)(?!\\p{L})", "pk"},
        {"(?i)(?<=pound|lb|kg)(s?)[ _-]f(?:orce)?(?!\\p{L})", "f"},
        {"(?i)poundf", "lbf"},
        {"(?i)(?<!\\p{L})(milli|micro|kilo|nano)[ -]", "\\1"},
        {"(?i) squared", "^2"},
        {"(?<!\\p{L})(m?m)ps(?=\\^?2)", "\\1/s"}};
    QString text = label;
    for (const auto& spelling : beforeNormalising) {
        text.replace(compiledPattern(spelling.first), spelling.second);
    }
    text = text.normalized(QString::NormalizationForm_KC);
    for (const auto& spelling : afterNormalising) {
        text.replace(compiledPattern(spelling.first), spelling.second);
    }
    return text.trimmed();
}

std::optional<UnitProduct> unitOfWord(const QString& word)
{
    static const Symbols symbols = allSymbols();
    if (const auto found = symbols.exact.find(word); found != symbols.exact.end()) {
        return *found;
    }
    const auto found = symbols.lowered.find(word.toLower());
    return found == symbols.lowered.end() ? std::nullopt : std::optional(*found);
}

std::optional<double> peakOfQualifier(const QString& word)
{
    static const QHash<QString, double> peaks{
        {"pk", 1}, {"peak", 1}, {"pp", 0.5}, {"rms", std::numbers::sqrt2}, {"eff", std::numbers::sqrt2}};
    const auto found = peaks.find(word.toLower());
    return found == peaks.end() ? std::nullopt : std::optional(*found);
}

} // namespace stillcut
