#pragma once

#include "core/model/project.h"
#include "core/numerics/monitor.h"

namespace stillcut {

/// Draws variants of a project that scatter as its uncertainty says. They form an endless low-discrepancy sequence, in
/// which the same index always gives the same variant.
class ProjectSampler {
public:
    ProjectSampler(const Project& project, Uncertainty spread, const Monitor& monitor = {});

    [[nodiscard]] Project at(std::size_t index) const;

private:
    /// The project at the centre of the scatter, with modes in place of its estimates and measured curves.
    Project m_median;
    Uncertainty m_spread;
    /// For each dimension of the Halton sequence, a permutation of the digits of its prime base.
    std::vector<std::vector<std::size_t>> m_digits;
};

} // namespace stillcut
