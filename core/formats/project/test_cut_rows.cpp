#include "core/formats/project/test_cut_rows.h"

#include "core/formats/project/spreadsheet_cells.h"
#include "core/schema/consistency.h"
#include "core/schema/parameters.h"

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

} // namespace

QString columnTitle(TestCutColumn column, UnitSystem units)
{
    if (const Field<TestCut>* field = fieldOf(column)) {
        return titleWithUnit(field->parameter, units);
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
            field->set(cut,
                       field->parameter.accept(spreadsheetNumber(text.trimmed(), field->parameter.quantity), units));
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
    const QList<QStringList> rows = spreadsheetRows(text);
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
