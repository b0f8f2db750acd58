#pragma once

#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/schema/parameters.h"
#include "ui/render/chart_export.h"
#include "ui/render/recipe.h"

#include <QCommandLineParser>
#include <QJsonObject>

namespace stillcut {

/// A JSON object with one list that is too long to be held in memory.
struct JsonWithList {
    QJsonObject others; ///< Every key but that of the list.
    QString key;
    std::size_t rows = 0;
    std::function<QJsonObject(std::size_t)> row;
};

/// One run of a command: its flags, its project and its output. Bad input throws InputError that names the flag.
class Invocation {
public:
    [[nodiscard]] static QList<QCommandLineOption> commonOptions(bool takesProject, const Outputs& outputs = {});

    /// Refuses an output that has the wrong ending or would replace a file that this run reads.
    Invocation(const QCommandLineParser& parser, bool takesProject, const Outputs& outputs = {});

    /// The project with `--depth` applied, and `--rpm` too unless it lists several speeds. For a command that takes
    /// another file it is that of `--project`, as it stands.
    [[nodiscard]] const Project& project() const { return m_project; }
    [[nodiscard]] UnitSystem units() const { return m_units; }
    /// False too for a flag that the command does not take.
    [[nodiscard]] bool has(const QString& flag) const
    {
        const QStringList given = m_parser.optionNames();
        return given.contains(flag) || (flag == "output" && given.contains("o"));
    }
    [[nodiscard]] QString text(const QString& flag) const { return m_parser.value(flag); }
    [[nodiscard]] QStringList texts(const QString& flag) const
    {
        return has(flag) ? m_parser.values(flag) : QStringList();
    }
    [[nodiscard]] Page page() const { return m_page; }
    [[nodiscard]] QStringList files() const { return m_parser.positionalArguments().mid(1); }

    /// Shows the progress on the terminal, and keeps results for the rest of the run.
    [[nodiscard]] Monitor monitor() const;

    /// The index of the flag's value among `values`, or 0 if it is not given.
    [[nodiscard]] qsizetype choice(const QString& flag, const QStringList& values) const;
    [[nodiscard]] std::optional<std::size_t> count(const QString& flag, std::size_t most) const;
    /// A list parted by commas, in the units of the core. Empty if the flag is not given.
    [[nodiscard]] std::vector<double> numbers(const QString& flag, const Parameter& parameter) const;
    [[nodiscard]] std::optional<double> number(const QString& flag, const Parameter& parameter) const;
    /// The project, for a command that takes one speed.
    [[nodiscard]] const Project& projectAtOneSpeed() const;

    /// Prints the JSON or the summary, whichever was asked for.
    void print(const QJsonObject& json, const QString& summary) const;
    /// The same for a large answer. It builds only the form that was asked for, and writes the list row by row.
    void printLarge(const std::function<JsonWithList()>& json, const std::function<QString()>& summary) const;
    /// Writes the chart or its data to each file given with `-o`.
    void write(const Recipe& recipe) const { write(recipe, m_project); }
    /// The same for a project that the command has changed.
    void write(const Recipe& recipe, const Project& project) const;
    /// The whole of a command that is one chart: writes it, and prints its statement or its table.
    /// The JSON gets the keys of `more` too.
    void show(const Recipe& recipe, const QJsonObject& more = {}) const;

private:
    const QCommandLineParser& m_parser;
    UnitSystem m_units;
    Page m_page;
    Project m_project;
    mutable Cache m_cache;
};

/// The range of a flag that is no parameter of the project, in the metric unit of the quantity.
[[nodiscard]] Parameter flagRange(Quantity quantity, Interval range);

/// For JSON: `value` in the metric unit of the quantity, or null if it does not exist or is infinite.
[[nodiscard]] QJsonValue jsonNumber(std::optional<double> value, Quantity quantity = Quantity::Ratio);

/// For JSON: the two ends of a range of lengths, in millimetres.
[[nodiscard]] QJsonArray jsonLengths(Interval range);

/// For JSON: one array for each column, under the name that it has in a metric CSV file.
[[nodiscard]] QJsonObject jsonColumns(const Table& table);

/// Columns of text, aligned to the right.
[[nodiscard]] QString alignedRows(const QList<QStringList>& rows);

} // namespace stillcut
