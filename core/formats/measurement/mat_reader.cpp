#include "core/formats/measurement/mat_reader.h"

#include "core/formats/measurement/mat_screening.h"
#include "core/formats/measurement/matio_library.h"
#include "core/formats/measurement/title_reader.h"
#include "core/numerics/mapped.h"
#include "core/text/files.h"

#include <QTemporaryDir>

#include <cstring>
#include <map>

namespace stillcut {
namespace {

template <class Stored>
double storedAt(const void* data, std::size_t index)
{
    Stored value{};
    std::memcpy(&value, static_cast<const char*>(data) + index * sizeof value, sizeof value);
    return static_cast<double>(value);
}

double matValueAt(const void* data, matio_types type, std::size_t index)
{
    switch (type) {
    case MAT_T_DOUBLE:
        return storedAt<double>(data, index);
    case MAT_T_SINGLE:
        return storedAt<float>(data, index);
    case MAT_T_INT8:
        return storedAt<qint8>(data, index);
    case MAT_T_INT16:
        return storedAt<qint16>(data, index);
    case MAT_T_UINT16:
    case MAT_T_UTF16:
        return storedAt<quint16>(data, index);
    case MAT_T_INT32:
        return storedAt<qint32>(data, index);
    case MAT_T_UINT32:
    case MAT_T_UTF32:
        return storedAt<quint32>(data, index);
    case MAT_T_INT64:
        return storedAt<qint64>(data, index);
    case MAT_T_UINT64:
        return storedAt<quint64>(data, index);
    default:
        return storedAt<quint8>(data, index);
    }
}

QString textOfVariable(const matvar_t& variable)
{
    constexpr std::size_t longest = 400;
    if (variable.data_type == MAT_T_UTF8) {
        return QString::fromUtf8(static_cast<const char*>(variable.data),
                                 static_cast<qsizetype>(std::min(variable.nbytes, longest)));
    }
    QString text;
    for (std::size_t i = 0;
         i < std::min(variable.nbytes / std::max<std::size_t>(matioLibrary().sizeOf(variable.data_type), 1), longest);
         ++i) {
        const double code = matValueAt(variable.data, variable.data_type, i);
        text += QChar(Interval{32, 0xFFFF}.contains(code) ? static_cast<int>(code) : 32);
    }
    return text;
}

/// Sorts the variables of a file into columns and titles.
class VariableSorter {
public:
    // NOLINTNEXTLINE(misc-no-recursion): the screening has limited the depth.
    void add(const matvar_t* variable, const QString& name)
    {
        if (variable == nullptr || variable->data == nullptr || variable->rank < 2 || variable->nbytes == 0) {
            return;
        }
        if (variable->class_type == MAT_C_STRUCT || variable->class_type == MAT_C_CELL) {
            const auto* const* members = static_cast<const matvar_t* const*>(variable->data);
            for (std::size_t i = 0; i < variable->nbytes / sizeof(void*); ++i) {
                const bool isNamed =
                    variable->class_type == MAT_C_STRUCT && members[i] != nullptr && members[i]->name != nullptr;
                add(members[i], isNamed ? oneLine(QString::fromUtf8(members[i]->name), 64) : name);
            }
        } else if (variable->class_type == MAT_C_CHAR) {
            m_titles.append({name, name + ": " + textOfVariable(*variable)});
        } else if (variable->isLogical == 0) {
            addNumbers(*variable, name);
        }
    }

    std::vector<MeasuredTable> tables()
    {
        std::vector<MeasuredTable> found;
        // Only the longest groups can be measurements, and reading the titles for each of thousands would be slow.
        for (auto group = m_groups.rbegin(); group != m_groups.rend() && found.size() < 16; ++group) {
            MeasuredTable table{.columns = std::move(group->second)};
            table.name = oneLine(mapped<QStringList>(table.columns, &TableColumn::label).join(", "), 60);
            for (const auto& title : m_titles) {
                readTitle(table, title.second, placeOfVariable(title.first));
                table.above.push_back({static_cast<int>(table.above.size()) + 1, title.second});
            }
            found.push_back(std::move(table));
        }
        return found;
    }

private:
    static QString placeOfVariable(const QString& name) { return Text::tr("variable \"%1\"").arg(name); }

    /// A matrix gives a column for each of its shorter dimension.
    void addNumbers(const matvar_t& variable, const QString& name)
    {
        const auto* parts = variable.isComplex != 0 ? static_cast<const mat_complex_split_t*>(variable.data) : nullptr;
        const void* real = parts != nullptr ? parts->Re : variable.data;
        const std::size_t count = variable.nbytes / std::max<std::size_t>(matioLibrary().sizeOf(variable.data_type), 1);
        const std::size_t rows = std::max<std::size_t>(variable.dims[0], 1);
        if (count < 2) {
            m_titles.append({name, name + " = " + QString::number(matValueAt(real, variable.data_type, 0), 'g', 12)});
            return;
        }
        const bool isUpright = rows >= count / rows;
        const std::size_t length = isUpright ? rows : count / rows;
        std::vector<TableColumn>& group = m_groups[length];
        checkRecordSize(length);
        checkColumnCount(group.size() + count / length);
        checkFileSize(1, m_values += count);
        for (std::size_t index = 0; index < count / length; ++index) {
            TableColumn& column = group.emplace_back();
            if (count == length) {
                column.addLabel(name, placeOfVariable(name));
                // A variable such as G or N is a symbol of its author's, and no unit.
                column.units.resize(name.size() > 2 || name == "Hz" ? column.units.size() : 0);
            } else {
                column.label = QString("%1 %2").arg(name).arg(index + 1);
                column.units = readLabel(name, placeOfVariable(name)).units;
            }
            for (std::size_t i = 0; i < length; ++i) {
                const std::size_t at = isUpright ? index * rows + i : i * rows + index;
                column.values.push_back(matValueAt(real, variable.data_type, at));
                if (parts != nullptr) {
                    column.imaginary.push_back(matValueAt(parts->Im, variable.data_type, at));
                }
            }
            if (std::ranges::all_of(column.imaginary, [](double part) { return part == 0; })) {
                column.imaginary = {};
            }
        }
    }

    std::map<std::size_t, std::vector<TableColumn>> m_groups; ///< The columns by their length.
    QList<std::pair<QString, QString>> m_titles;              ///< The name of each variable, and its line.
    std::size_t m_values = 0;
};

} // namespace

std::vector<MeasuredTable> parseMatlabFile(std::string_view bytes)
{
    // The library reads only from a path. Its own messages, whose type depends on its version, would go to the
    // terminal.
    static const int quiet = matioLibrary().setLog("Stillcut", [](int, auto*) {});
    (void)quiet;
    const QByteArray screened = screenedMatlabFile(bytes);
    const QTemporaryDir folder;
    if (!folder.isValid()) {
        throw InputError(Text::tr("A MATLAB file is read through a temporary folder, which cannot be made: %1")
                             .arg(folder.errorString()));
    }
    writeFile(folder.filePath("screened.mat"), screened);
    const std::unique_ptr<mat_t, decltype(&Mat_Close)> file(
        matioLibrary().open(folder.filePath("screened.mat").toUtf8().constData(), MAT_ACC_RDONLY),
        matioLibrary().close);
    VariableSorter sorter;
    while (file) {
        const std::unique_ptr<matvar_t, decltype(&Mat_VarFree)> variable(matioLibrary().readNext(file.get()),
                                                                         matioLibrary().release);
        if (!variable) {
            break;
        }
        sorter.add(variable.get(), oneLine(QString::fromUtf8(variable->name), 64));
    }
    std::vector<MeasuredTable> tables = sorter.tables();
    if (tables.empty()) {
        throw InputError(Text::tr("The MATLAB file holds no vectors of numbers. Objects such as tables and frd models "
                                  "cannot be read, so save their data as plain arrays."));
    }
    return tables;
}

} // namespace stillcut
