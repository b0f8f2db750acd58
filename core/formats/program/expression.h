#pragma once

// The variables and the arithmetic of every dialect.

#include "core/formats/program/scanner.h"
#include "core/schema/dialect_table.h"

#include <functional>
#include <map>

namespace stillcut {

inline constexpr int deepestExpression = 32;

/// Variables by name. A numbered one is named as in "#100" or "R5". Fanuc's vacant value is a NaN.
class Variables {
public:
    explicit Variables(Dialect dialect) : m_traits(traitsOf(dialect)), m_frames(1) {}

    [[nodiscard]] const DialectTraits& traits() const { return m_traits; }
    [[nodiscard]] bool has(const std::string& name) const;
    /// Throws InputError for a variable whose value only the machine knows.
    [[nodiscard]] double get(const std::string& name) const;
    /// Throws InputError for a variable of the control, such as an offset, that would change the path.
    void set(const std::string& name, double value);

    /// A called subprogram gets local variables of its own.
    void enter() { m_frames.emplace_back(); }
    void leave() { m_frames.pop_back(); }

    /// Gives the values that follow from the state of the machine, such as the position.
    std::function<std::optional<double>(const std::string&)> machineValue;

private:
    [[nodiscard]] bool isLocal(const std::string& name) const;

    DialectTraits m_traits;
    std::map<std::string, double> m_globals;
    std::vector<std::map<std::string, double>> m_frames;
};

/// Reads and works out an expression. Throws InputError if it is malformed or has no value.
[[nodiscard]] double readExpression(Scanner& scanner, const Variables& variables);

/// The same for what may follow an address without "=": a signed number, a variable, a function or a bracket.
[[nodiscard]] double readOperand(Scanner& scanner, const Variables& variables);

/// Reads the name of a variable after its "#".
[[nodiscard]] std::string readVariableName(Scanner& scanner, const Variables& variables);

/// The nearest whole number. Throws InputError if it is beyond what any word may hold.
[[nodiscard]] int wholeNumber(double value);

} // namespace stillcut
