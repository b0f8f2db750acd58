#include "ui/document/lessons.h"

#include "core/text/files.h"
#include "ui/document/examples.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace stillcut {

QList<Lesson> lessons()
{
    QList<Lesson> all;
    for (const auto& entry : QJsonDocument::fromJson(readFile(":/lessons.json")).array()) {
        const QJsonObject json = entry.toObject();
        const auto translated = [&](const char* key) {
            return QCoreApplication::translate("Examples", json[QLatin1String(key)].toString().toUtf8().constData());
        };
        Project project = example(json["example"].toString());
        project.operation.rpm = json["speed_rpm"].toDouble(project.operation.rpm);
        all.append(
            {translated("title"), translated("text"), project, json["widget"].toString(), json["view"].toInt(-1)});
    }
    return all;
}

} // namespace stillcut
