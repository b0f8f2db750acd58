#include "core/formats/measurement/preview.h"

#include "core/formats/measurement/column_roles.h"
#include "core/formats/measurement/scaling.h"

namespace stillcut {
namespace {

/// The answer to "form" in which a magnitude or a phase has the given unit, and the other stays as it is shown.
QString formWith(const Preview& preview, const QString& role, const QString& unit)
{
    const auto shown = [&](const QString& wanted) {
        const auto found = std::ranges::find_if(
            preview.columns, [&](const PreviewColumn& one) { return one.role == wanted && !one.units.isEmpty(); });
        return wanted == role || found == preview.columns.end() ? unit : found->unit;
    };
    if (role == "phase" && !mentions(unit, "rad\\p{L}*|deg\\p{L}*|°")) {
        return unit;
    }
    return QString(mentions(shown("magnitude"), "db") ? "db" : "mag") +
           (mentions(shown("phase"), "rad\\p{L}*") ? "-rad" : "-deg");
}

} // namespace

QString roleTitle(const QString& role)
{
    return QStringList{Text::tr("Not used"),  Text::tr("Frequency"),        Text::tr("Time"),
                       Text::tr("Real part"), Text::tr("Imaginary part"),   Text::tr("Magnitude"),
                       Text::tr("Phase"),     Text::tr("Complex response"), Text::tr("Coherence"),
                       Text::tr("Force"),     Text::tr("Response")}
        .value(roleKeys().indexOf(role));
}

ImportAnswers withRole(ImportAnswers answers, const Preview& preview, std::size_t column, const QString& role)
{
    const PreviewColumn& changed = preview.columns.at(column);
    const auto hasRole = [&](const PreviewColumn& one) { return one.role == role; };
    const bool swaps = role != "ignore" && std::ranges::count_if(preview.columns, hasRole) == 1;
    QStringList roles;
    for (const PreviewColumn& one : preview.columns) {
        const QString taken = &one == &changed ? role : (swaps && hasRole(one) ? changed.role : one.role);
        roles += taken.isEmpty() ? "ignore" : taken;
    }
    answers.remove("record");
    answers.remove("force-record");
    if (preview.isTable) {
        answers.remove("kind");
        answers.remove("form");
        answers["columns"] = roles.join(',');
    }
    for (std::size_t i = 0; i < preview.columns.size(); ++i) {
        const QString& taken = roles[static_cast<qsizetype>(i)];
        if (const std::optional<std::size_t> record = preview.columns[i].record; record && taken != "ignore") {
            answers[taken == "force" ? "force-record" : "record"] = QString::number(*record);
        }
    }
    return answers;
}

ImportAnswers withUnit(ImportAnswers answers, const Preview& preview, std::size_t column, const QString& unit)
{
    const QString& role = preview.columns.at(column).role;
    if (role == "phase" || role == "magnitude") {
        answers["form"] = formWith(preview, role, unit);
    }
    if (role == "frequency" || role == "time") {
        answers["x-unit"] = unit;
    } else if (role == "force") {
        answers["force-unit"] = unit;
    } else if (role != "phase") {
        answers.insert(answersForUnit(unit));
    }
    return answers;
}

} // namespace stillcut
