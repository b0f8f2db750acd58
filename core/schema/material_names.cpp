#include "core/schema/material_names.h"

#include "core/text/text.h"

#include <QRegularExpression>
#include <QStringList>

namespace stillcut {
namespace {

/// The text in lower case, without the names of standards.
QString withoutStandards(const QString& text)
{
    static const QRegularExpression standards(QStringLiteral(R"(\b(aisi|sae|astm|uns|aa|en|din|iso|vdi( ?3323)?)\b)"));
    return text.toLower().remove(standards);
}

/// The form in which names are compared.
QString comparable(const QString& name)
{
    static const QRegularExpression separators(QStringLiteral(R"([\s,-])"));
    return withoutStandards(name).remove(separators);
}

QStringList namesOf(const Material& material)
{
    QStringList names = QStringList{material.key, material.name, material.usNames, material.otherNames}.join(',').split(
        ',', Qt::SkipEmptyParts);
    std::ranges::transform(names, names.begin(), comparable);
    return names;
}

bool matchesWord(const Material& material, const QString& word)
{
    static const QRegularExpression group(QStringLiteral(R"(^([pmknsh])?(\d{1,2})?$)"));
    const QStringList names = namesOf(material);
    if (const QRegularExpressionMatch match = group.match(word); match.hasMatch() && !names.contains(word)) {
        const int vdi = match.captured(2).toInt();
        return (match.captured(1).isEmpty() || word.front().toUpper() == material.isoGroup) &&
               (match.captured(2).isEmpty() || (material.firstVdi <= vdi && vdi <= material.lastVdi));
    }
    return !names.filter(word).isEmpty() ||
           comparable(labelOf(material) + ';' + labelOf(material.family)).contains(word);
}

} // namespace

QString labelOf(const Material& material)
{
    if (*material.name != '\0') {
        return material.name;
    }
    if (material.family == MaterialFamily::Aluminium) {
        return Text::tr("Aluminium alloys");
    }
    return material.family == MaterialFamily::Nickel ? Text::tr("Nickel alloys over 30 HRC")
                                                     : Text::tr("Hardened steel, 60 HRC");
}

QString labelOf(MaterialFamily family)
{
    return QStringList{Text::tr("Structural steel"),      Text::tr("Free-cutting steel"), Text::tr("Carbon steel"),
                       Text::tr("Alloy steel"),           Text::tr("Tool steel"),         Text::tr("Hardened steel"),
                       Text::tr("Stainless steel"),       Text::tr("Cast iron"),          Text::tr("Aluminium"),
                       Text::tr("Copper, brass, bronze"), Text::tr("Titanium"),           Text::tr("Nickel alloy")}
        .at(static_cast<int>(family));
}

QString vdiGroupsOf(const Material& material)
{
    return material.firstVdi == material.lastVdi ? QString::number(material.firstVdi)
                                                 : QStringLiteral("%1–%2").arg(material.firstVdi).arg(material.lastVdi);
}

QString describeSource(const Material& material)
{
    const QStringList sources{Text::tr("The constants are from Tabellenbuch Zerspantechnik (2015)."),
                              Text::tr("The constants are those of its group in Tabellenbuch Zerspantechnik (2015)."),
                              Text::tr("The constants are those of its group in Sandvik Coromant's tables."),
                              Text::tr("The constants are those of its group in Iscar's tables.")};
    const QString& source = sources.at(static_cast<int>(material.source));
    return material.hasFeedLawByRule() ? source + ' ' +
                                             Text::tr("No feed force is published, so it is taken as a fifth of the "
                                                      "cutting force, with an exponent of 0.7.")
                                       : source;
}

const Material* materialNamed(const QString& name)
{
    const std::span<const Material> all = materials();
    const auto found = std::ranges::find_if(
        all, [wanted = comparable(name)](const Material& one) { return namesOf(one).contains(wanted); });
    return found == all.end() ? nullptr : &*found;
}

std::vector<const Material*> findMaterials(const QString& search)
{
    const Material* named = materialNamed(search);
    std::vector<const Material*> found(named == nullptr ? 0 : 1, named);
    const QStringList words = withoutStandards(search).simplified().split(' ', Qt::SkipEmptyParts);
    for (const Material& material : materials()) {
        if (&material != named &&
            std::ranges::all_of(words, [&](const QString& word) { return matchesWord(material, comparable(word)); })) {
            found.push_back(&material);
        }
    }
    return found;
}

} // namespace stillcut
