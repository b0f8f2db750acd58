#pragma once

// These helpers build the rows of the parameter table, and are meant for the files that define those rows.

#include "core/schema/parameters.h"

#include <array>

namespace stillcut {

/// The parameter of a value that a project file may leave out.
constexpr Parameter optionalInput(const char* key, Quantity quantity, Interval range, const char* label,
                                  const char* help, Control control = Control::Field)
{
    return {key, label, quantity, range, Presence::Optional, control, help};
}

constexpr Parameter requiredInput(const char* key, Quantity quantity, Interval range, const char* label,
                                  const char* help, Control control = Control::Field)
{
    return {key, label, quantity, range, Presence::Required, control, help};
}

template <class Owner, class Value>
Owner ownerOf(Value Owner::*member);

/// Makes the row for a member. The user may leave an optional one empty.
template <auto Member, class Owner = decltype(ownerOf(Member))>
constexpr Field<Owner> rowOf(Parameter parameter)
{
    const auto set = [](Owner& owner, double value) { owner.*Member = value; };
    if constexpr (std::is_same_v<decltype(Member), double Owner::*>) {
        return {parameter, [](const Owner& owner) { return owner.*Member; }, set};
    } else {
        return {parameter, [](const Owner& owner) { return (owner.*Member).value_or(0); }, set,
                [](const Owner& owner) { return (owner.*Member).has_value(); },
                [](Owner& owner) { (owner.*Member).reset(); }};
    }
}

} // namespace stillcut
