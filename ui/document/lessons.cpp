#include "ui/document/lessons.h"

#include "core/numerics/mapped.h"
#include "core/text/files.h"
#include "ui/document/examples.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace stillcut {
namespace {

QJsonArray lessonList()
{
    return QJsonDocument::fromJson(readFile(":/lessons.json")).array();
}

QString lessonText(const QJsonValue& source)
{
    return QCoreApplication::translate("Examples", source.toString().toUtf8().constData());
}

} // namespace

QStringList lessonTitles()
{
    return mapped<QStringList>(lessonList(), [](const QJsonValue& entry) { return lessonText(entry["title"]); });
}

QList<Lesson> lessons()
{
    QList<Lesson> all;
    for (const auto& entry : lessonList()) {
        const QJsonObject json = entry.toObject();
        Project project = example(json["example"].toString());
        project.operation.rpm = json["speed_rpm"].toDouble(project.operation.rpm);
        all.append({lessonText(json["title"]), lessonText(json["text"]), project, json["tab"].toString(),
                    json["view"].toInt(-1)});
    }
    return all;
}

} // namespace stillcut
