#include "core/formats/program/expression.h"

#include "core/numerics/constants.h"

#include <array>
#include <cmath>

namespace stillcut {
namespace {

constexpr double vacant = std::numeric_limits<double>::quiet_NaN();

/// The number of a variable such as "#100", or −1 for a named one.
int numberOfVariable(const std::string& name)
{
    int number = -1;
    if (name.front() == '#') {
        std::from_chars(name.data() + 1, name.data() + name.size(), number);
    }
    return number;
}

double orZero(double value)
{
    return std::isnan(value) ? 0 : value;
}

double truth(bool holds)
{
    return holds ? 1 : 0;
}

bool isEqual(double a, double b)
{
    return std::isnan(a) || std::isnan(b) ? std::isnan(a) == std::isnan(b) : std::abs(a - b) < 1e-9;
}

struct Operator {
    std::string_view iso;
    std::string_view siemens;
    int precedence;
    double (*apply)(double, double);
    bool seesVacancy = false;
};

/// An operator that starts like another one comes before it.
constexpr std::array<Operator, 16> operators{{
    {"**", "**", 5, [](double a, double b) { return std::pow(a, b); }},
    {"*", "*", 4, [](double a, double b) { return a * b; }},
    {"/", "/", 4, [](double a, double b) { return a / b; }},
    {"DIV", "DIV", 4, [](double a, double b) { return std::trunc(a / b); }},
    {"MOD", "MOD", 4, [](double a, double b) { return a - std::abs(b) * std::floor(a / std::abs(b)); }},
    {"+", "+", 3, [](double a, double b) { return a + b; }},
    {"-", "-", 3, [](double a, double b) { return a - b; }},
    {"EQ", "==", 2, [](double a, double b) { return truth(isEqual(a, b)); }, true},
    {"NE", "<>", 2, [](double a, double b) { return truth(!isEqual(a, b)); }, true},
    {"GE", ">=", 2, [](double a, double b) { return truth(a > b || isEqual(a, b)); }},
    {"LE", "<=", 2, [](double a, double b) { return truth(a < b || isEqual(a, b)); }},
    {"GT", ">", 2, [](double a, double b) { return truth(a > b && !isEqual(a, b)); }},
    {"LT", "<", 2, [](double a, double b) { return truth(a < b && !isEqual(a, b)); }},
    {"AND", "AND", 1, [](double a, double b) { return truth(a != 0 && b != 0); }},
    {"OR", "OR", 0, [](double a, double b) { return truth(a != 0 || b != 0); }},
    {"XOR", "XOR", 0, [](double a, double b) { return truth((a != 0) != (b != 0)); }},
}};

struct Function {
    std::string_view name;
    double (*apply)(double);
};

constexpr std::array<Function, 15> functions{{
    {"SIN", [](double a) { return std::sin(a * degree); }},
    {"COS", [](double a) { return std::cos(a * degree); }},
    {"TAN", [](double a) { return std::tan(a * degree); }},
    {"ASIN", [](double a) { return std::asin(a) / degree; }},
    {"ACOS", [](double a) { return std::acos(a) / degree; }},
    {"ATAN", [](double a) { return std::atan(a) / degree; }},
    {"SQRT", [](double a) { return std::sqrt(a); }},
    {"ABS", [](double a) { return std::abs(a); }},
    {"ROUND", [](double a) { return std::round(a); }},
    {"TRUNC", [](double a) { return std::trunc(a); }},
    {"FIX", [](double a) { return std::floor(a); }},
    {"FUP", [](double a) { return std::ceil(a); }},
    {"LN", [](double a) { return std::log(a); }},
    {"EXP", [](double a) { return std::exp(a); }},
    {"POT", [](double a) { return a * a; }},
}};

double finite(double value)
{
    if (!std::isfinite(value)) {
        throw InputError(Text::tr("The expression has no value, as in a division by zero."));
    }
    return value;
}

class ExpressionReader {
public:
    ExpressionReader(Scanner& scanner, const Variables& variables)
        : m_in(scanner), m_variables(variables), m_hasNames(variables.traits().hasNamedVariables),
          m_hasFanucArithmetic(variables.traits().hasFanucArithmetic)
    {
    }

    double expression(int leastPrecedence = 0)
    {
        double left = operand();
        while (const Operator* next = acceptOperator(leastPrecedence)) {
            const double right = expression(next->precedence + 1);
            if (m_hasFanucArithmetic && next->precedence <= 1) {
                left = bitwise(next->iso, wholeNumber(orZero(left)), wholeNumber(orZero(right)));
            } else {
                left = finite(next->seesVacancy ? next->apply(left, right) : next->apply(orZero(left), orZero(right)));
            }
        }
        return left;
    }

    double operand()
    {
        if (++m_depth > deepestExpression) {
            throw InputError(Text::tr("An expression can be nested at most %1 deep.").arg(deepestExpression));
        }
        const double value = unsignedOperand();
        --m_depth;
        return value;
    }

    std::string variableName()
    {
        if (!m_in.accept("<")) {
            return '#' + std::to_string(wholeNumber(orZero(operand())));
        }
        std::string name = '<' + std::string(m_in.until('>'));
        std::erase(name, ' ');
        return name + '>';
    }

private:
    static double bitwise(std::string_view name, int a, int b)
    {
        return name == "AND" ? (a & b) : (name == "OR" ? (a | b) : (a ^ b));
    }

    const Operator* acceptOperator(int leastPrecedence)
    {
        for (const Operator& one : operators) {
            const std::string_view text = m_hasNames ? one.siemens : one.iso;
            Scanner trial = m_in;
            if (m_hasNames && Scanner::isLetter(text.front()) ? trial.acceptName(text) : trial.accept(text)) {
                m_in = one.precedence >= leastPrecedence ? trial : m_in;
                return one.precedence >= leastPrecedence ? &one : nullptr;
            }
        }
        return nullptr;
    }

    std::vector<double> arguments()
    {
        m_in.expect(m_hasNames ? "(" : "[");
        std::vector<double> values{expression()};
        while (m_in.accept(",")) {
            values.push_back(expression());
        }
        m_in.expect(m_hasNames ? ")" : "]");
        return values;
    }

    double unsignedOperand()
    {
        if (m_in.accept("-")) {
            return -operand();
        }
        if (m_in.accept("+")) {
            return operand();
        }
        if (m_in.peek() == (m_hasNames ? '(' : '[')) {
            const std::vector<double> values = arguments();
            if (values.size() > 1) {
                m_in.fail();
            }
            return values.front();
        }
        if (!m_hasNames && m_in.accept("#")) {
            return m_variables.get(variableName());
        }
        return m_in.startsNumber() ? m_in.number() : named();
    }

    double named()
    {
        Scanner start = m_in;
        const std::string name(m_in.name());
        if (name == "NOT") {
            return truth(operand() == 0);
        }
        if (name == "EXISTS" && m_in.accept("[#")) {
            const bool exists = m_variables.has(variableName());
            m_in.expect("]");
            return truth(exists);
        }
        if (m_hasNames && !name.empty() && m_in.peek() != '(') {
            return name == "TRUE" || name == "FALSE" ? truth(name == "TRUE") : m_variables.get(name);
        }
        const auto* function = std::find_if(functions.data(), functions.data() + functions.size(),
                                            [&](const Function& one) { return one.name == name; });
        if (function == functions.data() + functions.size() && name != "ATAN2" && name != "POW") {
            start.fail();
        }
        std::vector<double> values = arguments();
        if (Scanner ahead = m_in; name == "ATAN" && values.size() == 1 && ahead.accept("/[")) {
            m_in.expect("/");
            values.push_back(arguments().front());
        }
        std::ranges::transform(values, values.begin(), orZero);
        if (values.size() == 2 && (name.starts_with("ATAN") || name == "POW")) {
            const double angle = std::atan2(values[0], values[1]) / degree;
            return name == "POW" ? finite(std::pow(values[0], values[1]))
                                 : angle + (m_hasFanucArithmetic && angle < 0 ? 360 : 0);
        }
        if (values.size() != 1 || function == functions.data() + functions.size()) {
            start.fail();
        }
        // Fanuc rounds the size of a number up or down, whatever its sign.
        const bool roundsSize = m_hasFanucArithmetic && (name == "FIX" || name == "FUP");
        return finite(roundsSize ? std::copysign(function->apply(std::abs(values[0])), values[0])
                                 : function->apply(values[0]));
    }

    Scanner& m_in;
    const Variables& m_variables;
    bool m_hasNames;
    bool m_hasFanucArithmetic;
    int m_depth = 0;
};

} // namespace

bool Variables::isLocal(const std::string& name) const
{
    const int number = numberOfVariable(name);
    return number < 0 ? name.front() == '<' && !name.starts_with("<_") : number <= m_traits.variables.lastLocal;
}

bool Variables::has(const std::string& name) const
{
    return (isLocal(name) ? m_frames.back() : m_globals).contains(name);
}

double Variables::get(const std::string& name) const
{
    if (has(name)) {
        return (isLocal(name) ? m_frames.back() : m_globals).at(name);
    }
    if (const std::optional<double> value = machineValue ? machineValue(name) : std::nullopt) {
        return *value;
    }
    // The control clears these at a reset. All others keep what the operator or another program has put there.
    if (const int number = numberOfVariable(name); number >= 0 && number < m_traits.variables.firstKept) {
        return m_traits.variables.startVacant ? vacant : 0;
    }
    throw InputError(
        Text::tr("The program does not set %1, so only the machine knows its value. Set it in a copy of the program.")
            .arg(shownCode(name.front() == '<' ? '#' + name : name)));
}

void Variables::set(const std::string& name, double value)
{
    const int number = numberOfVariable(name);
    const bool isTimerOrMessage = number > 3000 && number < 3010;
    const bool isOfControl = number >= m_traits.variables.firstOfControl && !isTimerOrMessage;
    if (number == 3000 && isOfControl) {
        throw InputError(Text::tr("The program stops here with an alarm of its own."));
    }
    if (isOfControl || number == 0 || name.front() == '$') {
        throw InputError(
            Text::tr("%1 is a variable of the control, and setting it could change the path.").arg(shownCode(name)));
    }
    (isLocal(name) ? m_frames.back() : m_globals)[name] = value;
}

double readExpression(Scanner& scanner, const Variables& variables)
{
    return ExpressionReader(scanner, variables).expression();
}

double readOperand(Scanner& scanner, const Variables& variables)
{
    return ExpressionReader(scanner, variables).operand();
}

std::string readVariableName(Scanner& scanner, const Variables& variables)
{
    return ExpressionReader(scanner, variables).variableName();
}

int wholeNumber(double value)
{
    if (!(std::abs(value) < 1e9)) {
        throw InputError(Text::tr("A number is too large, or has no value."));
    }
    return static_cast<int>(std::lround(value));
}

} // namespace stillcut
