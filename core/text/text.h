#pragma once

#include "core/numerics/interval.h"

#include <QCoreApplication>
#include <QString>

#include <exception>
#include <optional>
#include <string>

namespace stillcut {

/// The translation context of everything that is not a widget.
class Text {
    Q_DECLARE_TR_FUNCTIONS(stillcut::Text)
};

/// Something wrong with what the user gave: a file, a value or a path. The message names the place and the cause.
class InputError : public std::exception {
public:
    explicit InputError(const QString& message) : m_message(message.toStdString()) {}

    [[nodiscard]] const char* what() const noexcept override { return m_message.c_str(); }
    [[nodiscard]] QString message() const { return QString::fromStdString(m_message); }
    /// The same error, with the place in which it arose put in front.
    [[nodiscard]] InputError within(const QString& place) const;

private:
    std::string m_message;
};

enum class Rounding { Nearest, Down, Up };

/// `value` to so many significant digits.
[[nodiscard]] double rounded(double value, int digits, Rounding rounding = Rounding::Nearest);

/// A number for people to read, in their locale. Digits before the decimal sign are never dropped.
[[nodiscard]] QString formatNumber(double value, int digits = 3, Rounding rounding = Rounding::Nearest);

/// A number as a file or a text field holds it: no grouping, and none of the noise that converting units leaves.
[[nodiscard]] QString plainNumber(double value);

/// The same in the user's locale and to six digits, for editing.
[[nodiscard]] QString editableNumber(double value);

/// A finite number typed with the locale's decimal sign or with a point.
[[nodiscard]] std::optional<double> parseNumber(const QString& text);

/// Throws InputError if the text's point may part thousands in this locale, and the range holds that reading too.
void checkUnambiguous(const QString& text, Interval range);

/// Users' text on one line, free of control characters and cut to `length`.
[[nodiscard]] QString oneLine(const QString& text, qsizetype length = 120);

} // namespace stillcut
