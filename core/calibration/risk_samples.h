#pragma once

#include "core/model/project.h"
#include "core/numerics/monitor.h"

namespace stillcut {

/// The projects that an uncertain one may really be, as an endless low-discrepancy sequence.
class ProjectSampler {
public:
    ProjectSampler(const Project& project, Uncertainty spread, const Monitor& monitor = {});

    [[nodiscard]] Project at(std::size_t index) const;

private:
    Project m_median; ///< With modes in place of its estimates and measured curves.
    Uncertainty m_spread;
    /// For each dimension of the Halton sequence, a permutation of the digits of its prime base.
    std::vector<std::vector<std::size_t>> m_digits;
};

} // namespace stillcut
