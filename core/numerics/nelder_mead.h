#pragma once

#include <functional>
#include <vector>

namespace stillcut {

struct Summit {
    std::vector<double> place;
    double value = 0;
};

/// A local maximum by the method of Nelder and Mead, which needs no slopes and so copes with ridges.
/// The first simplex has sides of `stride`. Ends when it has shrunk to `tolerance`, or after `budget` evaluations.
[[nodiscard]] Summit nelderMead(const std::function<double(const std::vector<double>&)>& f,
                                const std::vector<double>& start, double stride, double tolerance, int budget);

} // namespace stillcut
