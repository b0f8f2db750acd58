#include "core/formats/project/test_cut_rows.h"

#include "core/schema/consistency.h"
#include "core/schema/parameters.h"

#include <QLocale>
#include <QRegularExpression>

namespace stillcut {
namespace {

/// Returns the field of the parameter table behind a column, or null for a column that holds no number.
const Field<TestCut>* fieldOf(TestCutColumn column)
{
    const auto index = static_cast<std::size_t>(column);
    if (column == TestCutColumn::Outcome || column == TestCutColumn::Note) {
        return nullptr;
    }
    return &fieldsOf<TestCut>()[column < TestCutColumn::Outcome ? index : index - 1];
}

Outcome outcomeOf(const QString& text)
{
    QStringList labels;
    for (const Choice& choice : choicesOf<Outcome>()) {
        if (text.compare(choice.key, Qt::CaseInsensitive) == 0 ||
            text.compare(choice.label(), Qt::CaseInsensitive) == 0) {
            return static_cast<Outcome>(labels.size());
        }
        labels += choice.label();
    }
    if (text.compare("unstable", Qt::CaseInsensitive) == 0) {
        return Outcome::Chatter;
    }
    throw InputError(Text::tr("\"%1\" is not one of: %2.").arg(oneLine(text, 40), labels.join(", ")));
}

/// Reads a number from a spreadsheet, which need not share the user's locale. Speeds and frequencies are never given to
/// three decimals, so in them a mark before three digits separates thousands. Any other point or comma is the decimal
/// sign.
double numberOf(QString text, Quantity quantity)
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

/// Splits text into rows of cells. A cell in quotation marks may hold separators, line ends and doubled quotation
/// marks.
QList<QStringList> cellsOf(const QString& text)
{
    const QChar separator = text.contains('\t') ? '\t' : (text.section('\n', 0, 0).contains(';') ? ';' : ',');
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

} // namespace

QString columnTitle(TestCutColumn column, UnitSystem units)
{
    if (const Field<TestCut>* field = fieldOf(column)) {
        return Text::tr("%1 (%2)").arg(field->parameter.label(), unitOf(field->parameter.quantity, units).symbol);
    }
    return column == TestCutColumn::Note ? Text::tr("Note") : Text::tr("Outcome");
}

QString cellText(const TestCut& cut, TestCutColumn column, UnitSystem units)
{
    const Field<TestCut>* field = fieldOf(column);
    if (field == nullptr) {
        return column == TestCutColumn::Note ? QString::fromStdString(cut.note) : choiceOf(cut.outcome).label();
    }
    const bool empty = field->isGiven != nullptr && !field->isGiven(cut);
    return empty ? QString() : editableNumber(field->get(cut) / unitOf(field->parameter.quantity, units).size);
}

void setCell(TestCut& cut, TestCutColumn column, const QString& text, UnitSystem units)
{
    try {
        const Field<TestCut>* field = fieldOf(column);
        if (column == TestCutColumn::Note) {
            cut.note = text.trimmed().toStdString();
        } else if (column == TestCutColumn::Outcome) {
            cut.outcome = outcomeOf(text.trimmed());
        } else if (field->clear != nullptr && text.trimmed().isEmpty()) {
            field->clear(cut);
        } else {
            field->set(cut, field->parameter.accept(numberOf(text.trimmed(), field->parameter.quantity), units));
        }
    } catch (const InputError& error) {
        throw error.within(columnTitle(column, units));
    }
}

std::vector<TestCut> parseTestCuts(const QString& text, UnitSystem units)
{
    if (text.size() > 1000 * static_cast<qsizetype>(mostTestCuts)) {
        throw InputError(Text::tr("The text is too long for a table of at most %1 test cuts.").arg(mostTestCuts));
    }
    std::vector<TestCut> cuts;
    const QList<QStringList> rows =
        cellsOf(QString(text).replace("\r\n", "\n").replace('\r', '\n').remove(QChar::ByteOrderMark));
    for (qsizetype row = 0; row < rows.size(); ++row) {
        const QString first = rows[row].front().trimmed();
        if (rows[row].join(QString()).trimmed().isEmpty() ||
            (cuts.empty() && !first.isEmpty() && !first.front().isDigit())) {
            continue;
        }
        try {
            TestCut& cut = cuts.emplace_back();
            for (int column = 0; column < testCutColumns; ++column) {
                const bool last = column + 1 == testCutColumns;
                setCell(cut, static_cast<TestCutColumn>(column),
                        last ? rows[row].mid(column).join(' ') : rows[row].value(column), units);
            }
        } catch (const InputError& error) {
            throw error.within(Text::tr("Row %1").arg(row + 1));
        }
    }
    if (cuts.empty()) {
        throw InputError(Text::tr("No test cuts were found. Each row needs a speed, a depth and an outcome."));
    }
    return cuts;
}

} // namespace stillcut
