#include "core/formats/project/own_materials.h"

#include "core/formats/project/json_text.h"

namespace stillcut {

QByteArray formatMaterial(const OwnMaterial& material)
{
    QJsonObject object{{"format", "stillcut-material"}, {"name", material.name}, {"spread", material.spread}};
    for (const Field<Kienzle>& field : fieldsOf<Kienzle>()) {
        if (field.isGiven == nullptr || field.isGiven(material.law)) {
            object[field.parameter.key] = rounded(field.get(material.law) / field.parameter.fileUnit(), 15);
        }
    }
    if (material.solid) {
        object["solid"] = choiceOf(*material.solid).key;
    }
    return formatJson(object, QStringList{"format", "name"} + keysOf<Kienzle>());
}

OwnMaterial readOwnMaterial(const JsonReader& json)
{
    return {json["name"].text(), json.fields<Kienzle>({"format", "name", "spread", "solid"}),
            json["spread"].number(parameterOf<Uncertainty>("coefficient")),
            json["solid"].ifPresent([](const JsonReader& solid) { return solid.choice<Solid>(); })};
}

} // namespace stillcut
