#include "core/formats/project/json_text.h"

#include "core/text/files.h"
#include "core/text/text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QSet>

#include <algorithm>
#include <vector>

namespace stillcut {
namespace {

/// `text` is valid JSON.
void refuseRepeatedKeys(const QByteArray& text)
{
    std::vector<QSet<QByteArray>> openObjects;
    qsizetype stringStart = 0;
    qsizetype stringEnd = 0;
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (text[i] == '"') {
            for (stringStart = ++i; text[i] != '"'; ++i) {
                i += text[i] == '\\' ? 1 : 0;
            }
            stringEnd = i;
        } else if (text[i] == '{') {
            openObjects.emplace_back();
        } else if (text[i] == '}') {
            openObjects.pop_back();
        } else if (text[i] == ':') {
            const QByteArray key = text.mid(stringStart, stringEnd - stringStart);
            if (openObjects.back().contains(key)) {
                throw InputError(Text::tr("The key \"%1\" is given twice.").arg(oneLine(QString::fromUtf8(key))))
                    .within(lineAndColumn(text, stringStart));
            }
            openObjects.back().insert(key);
        }
    }
}

QByteArray compact(const QJsonArray& array)
{
    return QJsonDocument(array).toJson(QJsonDocument::Compact);
}

void append(QByteArray& out, const QJsonValue& value, const QStringList& keyOrder, const QByteArray& indent)
{
    const QByteArray inner = indent + "  ";
    const char* separator = "\n";
    if (value.isObject()) {
        const QJsonObject object = value.toObject();
        QStringList keys = object.keys();
        const auto rank = [&](const QString& key) { return static_cast<std::size_t>(keyOrder.indexOf(key)); };
        std::ranges::stable_sort(keys, [&](const QString& a, const QString& b) { return rank(a) < rank(b); });
        out += '{';
        for (const QString& key : keys) {
            out += std::exchange(separator, ",\n") + inner + '"' + key.toUtf8() + "\": ";
            append(out, object[key], keyOrder, inner);
        }
        out += '\n' + indent + '}';
    } else if (!value.isArray()) {
        out += compact({value}).mid(1).chopped(1);
    } else if (const QJsonArray array = value.toArray(); array.isEmpty() || array.first().isDouble()) {
        out += compact(array).replace(',', ", ");
    } else {
        out += '[';
        for (const auto& element : array) {
            out += std::exchange(separator, ",\n") + inner;
            append(out, element, keyOrder, inner);
        }
        out += '\n' + indent + ']';
    }
}

} // namespace

QString lineAndColumn(QByteArrayView text, qsizetype offset)
{
    qsizetype line = 1;
    qsizetype column = 1;
    for (const char byte : text.first(std::min(offset, text.size()))) {
        line += byte == '\n' ? 1 : 0;
        column = byte == '\n' ? 1 : column + (startsCharacter(byte) ? 1 : 0);
    }
    return Text::tr("line %1, column %2").arg(line).arg(column);
}

QJsonObject parseJsonObject(const QByteArray& text)
{
    if (QByteArrayView(text).trimmed().isEmpty()) {
        throw InputError(Text::tr("The file is empty."));
    }
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (error.error != QJsonParseError::NoError) {
        throw InputError(Text::tr("This is not valid JSON (%1).").arg(error.errorString()))
            .within(lineAndColumn(text, std::max(error.offset - 1, 0)));
    }
    if (!document.isObject()) {
        throw InputError(Text::tr("The file must hold one JSON object, in curly brackets."));
    }
    refuseRepeatedKeys(text);
    return document.object();
}

QByteArray formatJson(const QJsonObject& object, const QStringList& keyOrder)
{
    QByteArray text;
    append(text, object, keyOrder, {});
    return text + '\n';
}

} // namespace stillcut
