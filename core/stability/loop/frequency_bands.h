#pragma once

#include "core/numerics/monitor.h"
#include "core/stability/loop/loop.h"

namespace stillcut {

/// The loop's grid with, for each step of it, the least depth that could chatter there. Searches skip the rest.
class FrequencyBands {
public:
    /// `gains` are per unit depth. Only every `stride`-th frequency of a modal loop is kept.
    FrequencyBands(const RegenerativeLoop& loop, LoopGains gains, std::size_t stride, const Monitor& monitor = {});

    /// Nothing chatters below this depth.
    [[nodiscard]] double leastDepth() const;
    /// The stretches in which a depth up to `ceiling` could chatter, as lists of ω no more than `longestStep` apart.
    [[nodiscard]] std::vector<std::vector<double>> within(double ceiling, double longestStep) const;

private:
    struct Step {
        Interval omegas;
        double height = 0; ///< 1/depth
    };

    std::vector<Step> m_steps;
};

} // namespace stillcut
