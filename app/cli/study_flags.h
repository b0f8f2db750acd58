#pragma once

// The flags whose defaults come from the project's study.

#include "app/cli/invocation.h"

namespace stillcut {

/// Returns the value that the flag names by its key in the parameter table, or `fallback` if the flag is not given.
template <class Enum>
[[nodiscard]] Enum choiceOr(const Invocation& call, const QString& flag, Enum fallback)
{
    const auto keys = mapped<QStringList>(choicesOf<Enum>(), &Choice::key);
    return call.has(flag) ? static_cast<Enum>(call.choice(flag, keys)) : fallback;
}

/// Adds to the help of a flag that the project can change its default.
[[nodiscard]] inline QString withStudyNote(const QString& help)
{
    return help + ' ' + Text::tr("The project's study can set another default.");
}

} // namespace stillcut
