#pragma once

#include "core/model/parts.h"

#include <array>

namespace stillcut {

struct Elasticity {
    double modulus = 0;
    double density = 0;
    double poisson = 0;

    [[nodiscard]] static constexpr Elasticity of(Solid solid)
    {
        constexpr std::array<Elasticity, 7> solids{{{210e9, 7850, 0.3},
                                                    {340e9, 17'500, 0.28},
                                                    {580e9, 14'500, 0.22},
                                                    {110e9, 7200, 0.26},
                                                    {70e9, 2700, 0.33},
                                                    {97e9, 8450, 0.34},
                                                    {114e9, 4430, 0.34}}};
        return solids.at(static_cast<std::size_t>(solid));
    }
    bool operator==(const Elasticity&) const = default;
};

} // namespace stillcut
