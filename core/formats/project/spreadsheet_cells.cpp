#include "core/formats/project/spreadsheet_cells.h"

#include <QRegularExpression>

namespace stillcut {

double spreadsheetNumber(QString text, Quantity quantity)
{
    static const QRegularExpression grouped(QStringLiteral("^[1-9]\\d{0,2}([,.' \\x{A0}\\x{202F}])\\d{3}$"));
    const auto match = grouped.match(text);
    if (match.hasMatch() && (quantity == Quantity::SpindleSpeed || quantity == Quantity::Frequency)) {
        text.remove(match.captured(1));
    }
    if (const std::optional<double> number = parseNumber(QString(text).replace(',', '.'))) {
        return *number;
    }
    throw InputError(Text::tr("\"%1\" is not a number.").arg(oneLine(text, 40)));
}

QList<QStringList> spreadsheetRows(QString text)
{
    text.replace("\r\n", "\n").replace('\r', '\n').remove(QChar::ByteOrderMark);
    const QString first = text.trimmed().section('\n', 0, 0);
    const bool hasSemicolons = first.contains(';') || (!first.contains(',') && text.contains(';'));
    const QChar separator = text.contains('\t') ? '\t' : (hasSemicolons ? ';' : ',');
    QList<QStringList> rows{{QString()}};
    bool quoted = false;
    for (qsizetype i = 0; i < text.size(); ++i) {
        QString& cell = rows.back().back();
        if (text[i] == '"' && quoted && i + 1 < text.size() && text[i + 1] == '"') {
            cell += text[++i];
        } else if (text[i] == '"' && (quoted || cell.isEmpty())) {
            quoted = !quoted;
        } else if (!quoted && text[i] == separator) {
            rows.back().append(QString());
        } else if (!quoted && text[i] == '\n') {
            rows.append({QString()});
        } else {
            cell += text[i];
        }
    }
    return rows;
}

QString titleWithUnit(const Parameter& parameter, UnitSystem units)
{
    return Text::tr("%1 (%2)").arg(parameter.label(), unitOf(parameter.quantity, units).symbol);
}

} // namespace stillcut
