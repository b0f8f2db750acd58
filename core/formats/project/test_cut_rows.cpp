#include "core/formats/project/test_cut_rows.h"

#include "core/formats/project/spreadsheet_cells.h"
#include "core/schema/consistency.h"
#include "core/schema/parameters.h"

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

std::optional<Outcome> outcomeNamed(const QString& text)
{
    const auto is = [&](const QString& word) { return text.compare(word, Qt::CaseInsensitive) == 0; };
    for (const Outcome outcome : {Outcome::Stable, Outcome::Marginal, Outcome::Chatter}) {
        if (is(choiceOf(outcome).key) || is(choiceOf(outcome).label())) {
            return outcome;
        }
    }
    return is("unstable") ? std::optional(Outcome::Chatter) : std::nullopt;
}

Outcome outcomeOf(const QString& text)
{
    if (const std::optional<Outcome> outcome = outcomeNamed(text)) {
        return *outcome;
    }
    QStringList labels;
    for (const Choice& choice : choicesOf<Outcome>()) {
        labels += choice.label();
    }
    throw InputError(Text::tr("\"%1\" is not one of: %2.").arg(oneLine(text, 40), labels.join(", ")));
}

/// The system that the title of a length names, as "Depth (in)" and "depth_mm" do.
std::optional<UnitSystem> unitsInTitle(const QString& title)
{
    static const QRegularExpression marks(QStringLiteral(R"([\s_/()\[\]]+)"));
    const QStringList words =
        title.normalized(QString::NormalizationForm_KC).toLower().split(marks, Qt::SkipEmptyParts);
    const auto endsWithUnit = [&](UnitSystem units, const QStringList& names) {
        return words.size() > 1 &&
               (names.contains(words.back()) || words.back() == unitOf(Quantity::Length, units).symbol);
    };
    if (endsWithUnit(UnitSystem::Metric, {"mm"})) {
        return UnitSystem::Metric;
    }
    return endsWithUnit(UnitSystem::Inch, {"in", "inch", "inches"}) ? std::optional(UnitSystem::Inch) : std::nullopt;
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

bool looksLikeTestCuts(const QString& text)
{
    const QList<QStringList> rows = spreadsheetRows(text);
    return std::any_of(rows.begin(), rows.end(), [](const QStringList& row) {
        return std::any_of(row.begin(), row.end(), [](const QString& cell) { return outcomeNamed(cell.trimmed()); }) &&
               std::count_if(row.begin(), row.end(), [](const QString& cell) {
                   return std::any_of(cell.begin(), cell.end(), [](QChar one) { return one.isDigit(); });
               }) >= 2;
    });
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
            units = unitsInTitle(rows[row].value(static_cast<int>(TestCutColumn::Depth))).value_or(units);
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
