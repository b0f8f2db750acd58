#include "core/formats/project/own_materials.h"

#include "core/formats/project/json_reader.h"
#include "core/formats/project/json_text.h"
#include "core/formats/project/project_size.h"
#include "core/text/files.h"

#include <QDir>

namespace stillcut {

QByteArray formatMaterial(const OwnMaterial& material)
{
    QJsonObject object{{"format", "stillcut-material"}, {"name", material.name}, {"spread", material.spread}};
    for (const Field<Kienzle>& field : fieldsOf<Kienzle>()) {
        if (field.isGiven == nullptr || field.isGiven(material.law)) {
            object[field.parameter.key] = rounded(field.get(material.law) / field.parameter.fileUnit(), 15);
        }
    }
    return formatJson(object, QStringList{"format", "name"} + keysOf<Kienzle>());
}

OwnMaterial loadMaterial(const QString& path)
{
    try {
        const QByteArray text = normalisedText(readFile(path));
        checkProjectSize(text);
        const JsonReader json(parseJsonObject(text));
        if (json["format"].value() != "stillcut-material") {
            json["format"].fail(Text::tr("The file is not a Stillcut material."));
        }
        return {json["name"].text(), json.fields<Kienzle>({"format", "name", "spread"}),
                json["spread"].number(parameterOf<Uncertainty>("coefficient"))};
    } catch (const InputError& error) {
        throw error.within(QDir::toNativeSeparators(path));
    }
}

QString materialFolder()
{
    return dataFolder("materials");
}

QString materialPath(const QString& name)
{
    // Every character that some file system refuses is spelt by its code, so no two names share a file.
    QString file = "material-";
    for (const QChar character : name.left(mostMaterialLetters)) {
        const bool isPlain = character.isLetterOrNumber() || character == ' ' || character == '-';
        file += isPlain ? QString(character) : '_' + QString::number(character.unicode(), 16);
    }
    return materialFolder() + '/' + file + ".json";
}

void keepMaterial(const OwnMaterial& material)
{
    QDir().mkpath(materialFolder());
    writeFile(materialPath(material.name), formatMaterial(material));
}

std::vector<OwnMaterial> keptMaterials(QStringList& problems)
{
    std::vector<OwnMaterial> kept;
    for (const QFileInfo& file : QDir(materialFolder()).entryInfoList({"*.json"}, QDir::Files, QDir::Name)) {
        try {
            kept.push_back(loadMaterial(file.filePath()));
        } catch (const InputError& error) {
            problems += error.message();
        }
    }
    return kept;
}

} // namespace stillcut
