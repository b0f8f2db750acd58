#pragma once

// For the files that hold the rows of the parameter table.

#include "core/schema/parameters.h"

#include <array>

namespace stillcut {

template <class Owner, double Owner::*Member>
constexpr Field<Owner> plain(Parameter parameter)
{
    return {parameter, [](const Owner& owner) { return owner.*Member; },
            [](Owner& owner, double value) { owner.*Member = value; }};
}

/// A value that may be left empty.
template <class Owner, std::optional<double> Owner::*Member>
constexpr Field<Owner> omissible(Parameter parameter)
{
    return {parameter, [](const Owner& owner) { return (owner.*Member).value_or(0); },
            [](Owner& owner, double value) { owner.*Member = value; },
            [](const Owner& owner) { return (owner.*Member).has_value(); },
            [](Owner& owner) { (owner.*Member).reset(); }};
}

} // namespace stillcut
