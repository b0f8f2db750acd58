#pragma once

// These helpers build the rows of the parameter table, and are meant for the files that define those rows.

#include "core/schema/parameters.h"

#include <array>

namespace stillcut {

/// Makes the row for a member that always has a value.
template <class Owner, double Owner::*Member>
constexpr Field<Owner> plain(Parameter parameter)
{
    return {parameter, [](const Owner& owner) { return owner.*Member; },
            [](Owner& owner, double value) { owner.*Member = value; }};
}

/// Makes the row for an optional member, which the user may leave empty.
template <class Owner, std::optional<double> Owner::*Member>
constexpr Field<Owner> omissible(Parameter parameter)
{
    return {parameter, [](const Owner& owner) { return (owner.*Member).value_or(0); },
            [](Owner& owner, double value) { owner.*Member = value; },
            [](const Owner& owner) { return (owner.*Member).has_value(); },
            [](Owner& owner) { (owner.*Member).reset(); }};
}

} // namespace stillcut
