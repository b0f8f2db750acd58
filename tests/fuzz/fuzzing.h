#pragma once

#include "core/formats/measurement/record.h"

#include <cstdint>
#include <cstdlib>

namespace stillcut::testing {

/// A parser either refuses its input with an InputError, or returns records that have points.
template <class Parser>
int fuzz(const std::uint8_t* data, std::size_t size, const Parser& parse)
{
    try {
        for (const Record& record : parse(std::string_view(reinterpret_cast<const char*>(data), size))) {
            if (record.x.empty() || record.x.size() != record.y.size()) {
                std::abort();
            }
        }
    } catch (const InputError& error) {
        if (error.message().isEmpty()) {
            std::abort();
        }
    }
    return 0;
}

} // namespace stillcut::testing
