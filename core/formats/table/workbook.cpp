#include "core/formats/table/workbook.h"

#include "core/formats/table/rows.h"
#include "core/formats/table/sheet_values.h"
#include "core/formats/table/zip_archive.h"
#include "core/text/text.h"

#include <QDir>
#include <QXmlStreamReader>

namespace stillcut {
namespace {

constexpr std::string_view oldWorkbookSignature = "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1";
constexpr qsizetype mostSheets = 100;
constexpr int mostSheetRows = 1 << 20;
constexpr qsizetype mostSharedStrings = 2'000'000;

/// Calls `visit` at the start of each element of a part of the workbook, until it `isDone`. Returns false if there is
/// no such part.
bool visitElements(ZipArchive& archive, const QString& part, const std::function<void(QXmlStreamReader&)>& visit,
                   const std::function<bool()>& isDone = {})
{
    std::optional<QByteArray> content = archive.read(part);
    if (!content) {
        return false;
    }
    QBuffer device(&*content);
    device.open(QIODevice::ReadOnly);
    QXmlStreamReader xml(&device);
    xml.setNamespaceProcessing(false);
    while (!xml.atEnd() && !(isDone && isDone())) {
        // No workbook has a document type, whose entities could expand without bound.
        if (xml.readNext() == QXmlStreamReader::DTD) {
            xml.raiseError();
        } else if (xml.isStartElement()) {
            visit(xml);
        }
    }
    if (xml.hasError()) {
        throw InputError(Text::tr("The workbook is damaged in its part \"%1\".").arg(oneLine(part)));
    }
    return true;
}

/// Whether a name is the wanted one, with or without a prefix.
bool isNamed(QStringView qualified, QStringView wanted)
{
    return qualified.mid(qualified.lastIndexOf(':') + 1) == wanted;
}

QString attributeOf(const QXmlStreamReader& xml, QStringView name)
{
    for (const QXmlStreamAttribute& attribute : xml.attributes()) {
        if (isNamed(attribute.qualifiedName(), name)) {
            return attribute.value().toString();
        }
    }
    return {};
}

/// The values and texts within the element in hand, without its formula and its hints on pronunciation.
QString contentOf(QXmlStreamReader& xml)
{
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isStartElement() && (isNamed(xml.qualifiedName(), u"v") || isNamed(xml.qualifiedName(), u"t"))) {
            text += xml.readElementText(QXmlStreamReader::SkipChildElements);
        } else if (xml.isStartElement() && isNamed(xml.qualifiedName(), u"rPh")) {
            xml.skipCurrentElement();
        } else {
            depth += xml.isStartElement() ? 1 : (xml.isEndElement() ? -1 : 0);
        }
    }
    return text.left(1000).simplified();
}

/// The column of a cell such as "C7", from zero, or -1 if it names none.
int columnOfCell(const QString& reference)
{
    int column = 0;
    for (qsizetype i = 0; i < std::min<qsizetype>(reference.size(), 3) && reference[i].isUpper(); ++i) {
        column = 26 * column + reference[i].unicode() - 'A' + 1;
    }
    return column - 1;
}

/// The parts of a workbook, as its relationships name them.
class Workbook {
public:
    explicit Workbook(const QByteArray& bytes) : m_archive(bytes)
    {
        const QString main = targetsOf({}).value("officeDocument", "xl/workbook.xml");
        m_targets = targetsOf(main);
        const bool exists = visitElements(m_archive, main, [this](QXmlStreamReader& xml) {
            if (isNamed(xml.qualifiedName(), u"sheet") && m_sheets.size() <= mostSheets) {
                m_sheets.append(
                    {oneLine(attributeOf(xml, u"name"), 60), m_targets.value('#' + attributeOf(xml, u"id"))});
            }
        });
        if (!exists || m_sheets.isEmpty()) {
            throw InputError(
                Text::tr("This archive is no Excel workbook. Unpack it, or save the table as .xlsx or .csv."));
        }
        if (m_sheets.size() > mostSheets) {
            throw InputError(Text::tr("The workbook has more than the limit of %1 sheets.").arg(mostSheets));
        }
        visitElements(
            m_archive, m_targets.value("sharedStrings", "xl/sharedStrings.xml"), [this](QXmlStreamReader& xml) {
                if (isNamed(xml.qualifiedName(), u"si")) {
                    if (m_strings.size() == mostSharedStrings) {
                        throw InputError(
                            Text::tr("The workbook has more than the limit of %1 texts.").arg(mostSharedStrings));
                    }
                    m_strings += textOfSheetWords(contentOf(xml));
                }
            });
        readStyles();
    }

    void visit(const SheetVisitor& visitor, qint64 enough)
    {
        for (const auto& sheet : m_sheets) {
            visitor(sheet.first, textOf(sheet.second, enough));
        }
    }

private:
    void readStyles()
    {
        QMap<int, QString> codes;
        bool areOfCells = false;
        visitElements(m_archive, m_targets.value("styles", "xl/styles.xml"), [&](QXmlStreamReader& xml) {
            const int format = attributeOf(xml, u"numFmtId").toInt();
            if (isNamed(xml.qualifiedName(), u"numFmt")) {
                codes[format] = attributeOf(xml, u"formatCode").left(200);
            } else if (xml.qualifiedName().endsWith(u"Xfs")) {
                areOfCells = isNamed(xml.qualifiedName(), u"cellXfs");
            } else if (areOfCells && isNamed(xml.qualifiedName(), u"xf")) {
                m_stylesOfTime += isTimeFormat(format, codes.value(format));
            }
        });
        // Most workbooks show no times, and their cells are then not asked for a style.
        if (!m_stylesOfTime.contains(true)) {
            m_stylesOfTime.clear();
        }
    }

    /// The text of the cell in hand.
    QByteArray textOfCell(QXmlStreamReader& xml) const
    {
        const QString type = attributeOf(xml, u"t");
        const bool isTime = !m_stylesOfTime.isEmpty() && m_stylesOfTime.value(attributeOf(xml, u"s").toInt());
        const QString content = contentOf(xml);
        if (type == u"s") {
            return m_strings.value(content.toInt());
        }
        return type.isEmpty() || type == u"n" ? textOfSheetNumber(content, isTime) : textOfSheetWords(content);
    }

    /// The parts to which a part refers, by the last word of their type and by "#" and their identifier.
    QMap<QString, QString> targetsOf(const QString& part)
    {
        const QString folder = part.left(part.lastIndexOf('/') + 1);
        QMap<QString, QString> targets;
        visitElements(m_archive, folder + "_rels/" + part.mid(folder.size()) + ".rels", [&](QXmlStreamReader& xml) {
            const QString target = attributeOf(xml, u"Target");
            const QString path = target.startsWith('/') ? target.mid(1) : QDir::cleanPath(folder + target);
            if (!target.isEmpty() && targets.size() < 100 * mostSheets) {
                targets['#' + attributeOf(xml, u"Id")] = targets[attributeOf(xml, u"Type").section('/', -1)] = path;
            }
        });
        return targets;
    }

    /// A sheet as lines of cells that are parted by tabs, with each row on the line of its number.
    QByteArray textOf(const QString& part, qint64 enough)
    {
        QByteArray text;
        int row = 0;
        int column = -1;
        const auto append = [&](QXmlStreamReader& xml) {
            if (isNamed(xml.qualifiedName(), u"row")) {
                const int next = std::max(std::min(attributeOf(xml, u"r").toInt(), mostSheetRows), row + 1);
                text.append(next - std::max(row, 1), '\n');
                row = next;
                column = -1;
            } else if (isNamed(xml.qualifiedName(), u"c")) {
                const int next = std::max(columnOfCell(attributeOf(xml, u"r")), column + 1);
                const QByteArray content = textOfCell(xml);
                if (next <= static_cast<int>(2 * mostColumns)) {
                    text.append(next - std::max(column, 0), '\t');
                    text += content;
                    column = next;
                }
            }
            checkExpandedSize(m_textSize + text.size());
        };
        visitElements(m_archive, part, append, [&] { return text.size() > enough; });
        m_textSize += text.size();
        return text;
    }

    ZipArchive m_archive;
    QMap<QString, QString> m_targets;
    QList<std::pair<QString, QString>> m_sheets; ///< The name and the part of each sheet.
    QByteArrayList m_strings;
    QList<bool> m_stylesOfTime; ///< Whether each style of cells shows a time.
    qint64 m_textSize = 0;
};

} // namespace

bool isWorkbook(std::string_view bytes)
{
    return bytes.starts_with("PK\x03\x04") || bytes.starts_with(oldWorkbookSignature);
}

void visitSheets(const QByteArray& bytes, const SheetVisitor& visit, qint64 enough)
{
    if (!bytes.startsWith("PK")) {
        throw InputError(
            Text::tr("This workbook is in the old .xls format, or has a password. Save it as .xlsx without one."));
    }
    Workbook(bytes).visit(visit, enough);
}

} // namespace stillcut
