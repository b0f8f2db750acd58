#pragma once

#include <functional>

namespace stillcut {

/// Returns a `List` of what `map` gives for each element. `map` may also be a pointer to a member.
template <class List, class Range, class Map>
[[nodiscard]] List mapped(const Range& elements, const Map& map)
{
    List list;
    if constexpr (requires { list.reserve(0); }) {
        list.reserve(elements.size());
    }
    for (const auto& element : elements) {
        list.push_back(std::invoke(map, element));
    }
    return list;
}

} // namespace stillcut
