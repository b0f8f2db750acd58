#include "core/formats/measurement/vocabulary.h"

#include <QHash>

#include <mutex>

namespace stillcut {
namespace {

const char* const accelerationWords = "acc|accel(?!erometer)\\p{L}*|accélération|inertance|beschleunigung";
const char* const velocityWords = "vel|velocity|mobility|impedance|geschwindigkeit";
const char* const displacementWords = "disp|displ|displacement|receptance|compliance|weg|nachgiebigkeit";

/// The words that show a role, in the order in which they are tried. CutPro may repeat "Real" where the unit of the
/// imaginary part belongs, so the order matters.
const QList<std::pair<ColumnRole, QString>>& roleWords()
{
    static const QList<std::pair<ColumnRole, QString>> roles{
        {ColumnRole::Coherence, "coh|coherence|kohärenz"},
        {ColumnRole::Imaginary, "h?imh?|imag\\p{L}*"},
        {ColumnRole::Phase, "phase|pha?|phi|φ|angle|arg|winkel"},
        {ColumnRole::Magnitude, "mag|magnitude|amp|ampl|amplitude|abs|modulus|betrag|\\|\\w+\\|"},
        {ColumnRole::Real, "h?reh?|real|realteil|réelle?"},
        {ColumnRole::Frequency, "freq\\p{L}*|fréquence|kreisfrequenz|omega|ω|частота|频率"},
        {ColumnRole::Time, "times?|timestamp|zeit|temps|^t|час|время|时间"},
        {ColumnRole::Force, "force|hammer|impact|excitation|kraft|сила|力"},
        {ColumnRole::Response,
         QString("%1|%2|%3|accelerometer|response|antwort").arg(accelerationWords, velocityWords, displacementWords)},
        {ColumnRole::Index, "^(?:index|idx|no|nr|i|k|samples?|sequence|seq|scan|points?|line|bin|row|#)(?:[ "
                            "_.]*(?:#|no|nr|number|index))?\\.?$"}};
    return roles;
}

} // namespace

QRegularExpression compiledPattern(const QString& pattern)
{
    static std::mutex mutex;
    static QHash<QString, QRegularExpression> known;
    const std::scoped_lock lock(mutex);
    auto found = known.find(pattern);
    if (found == known.end()) {
        found = known.insert(pattern, QRegularExpression(pattern));
    }
    return *found;
}

bool mentions(const QString& text, const QString& words)
{
    return compiledPattern(QStringLiteral("(?<!\\p{L})(?:%1)(?!\\p{L})").arg(words)).match(text.toLower()).hasMatch();
}

QString withWordsParted(const QString& name)
{
    return QString(name).replace(
        compiledPattern(R"((?<=\p{L}\p{Ll}{2})(?<!milli|micro|kilo|Milli|Micro|Kilo)(?=\p{Lu}))"), " ");
}

ColumnRole roleOfName(const QString& name)
{
    const QString words = withWordsParted(name).trimmed();
    for (const auto& role : roleWords()) {
        if (mentions(words, role.second)) {
            return role.first;
        }
    }
    return ColumnRole::Unknown;
}

std::optional<Sensed> sensedByName(const QString& name)
{
    const QString words = withWordsParted(name);
    const std::array named{mentions(words, displacementWords), mentions(words, velocityWords),
                           mentions(words, accelerationWords)};
    if (std::ranges::count(named, true) != 1) {
        return std::nullopt;
    }
    return static_cast<Sensed>(std::ranges::find(named, true) - named.begin());
}

bool isMerelyName(const QString& words)
{
    const QString neutral =
        "[a-fhjktwxyz]|[afhg][xyz]{1,2}|xx|yy|zz|[ij][wω]|frf|tf|ch|chan|channel|kanal|ai|dev|input|output|"
        "part|teil|value|values|data|signal|sensor|tip|tool|bar|radial|axial|tangential|feed|axis|dir|"
        "direction|trigger|avg|mean|average|measured|lin|linear|complex|unit|units|in|of|ref|reference|"
        "resp|hit|tap|test|run|stiffness|dynamic|dyn|function|stamp|rel|relative|elapsed";
    const QStringList parts = withWordsParted(words).split(compiledPattern("[^\\p{L}%]+"), Qt::SkipEmptyParts);
    return std::ranges::all_of(
        parts, [&](const QString& word) { return mentions(word, neutral) || roleOfName(word) != ColumnRole::Unknown; });
}

} // namespace stillcut
