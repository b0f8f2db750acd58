#pragma once

#include "core/model/project.h"
#include "core/simulation/floquet/floquet.h"

#include <mutex>

namespace stillcut {

enum class VariationFault { StopsSpindle, BelowLowestSpeed, PassesTopSpeed, TooFast };

/// Why the machine cannot run this variation at the project's speed, if it cannot.
[[nodiscard]] std::optional<VariationFault> faultOf(const Project& project, const Variation& variation);

/// The least depth that chatters or swells past the variation's bound, rounded down to 0.01 mm. Where there is none
/// it is the deepest cut that the search examined. It keeps the margin from what test cuts rule out against the model.
/// Only this, and never the bare limit, is fit to be recommended.
[[nodiscard]] double usableDepth(const Project& project, const Variation& variation, const Monitor& monitor = {});

struct VariationResult {
    std::optional<double> limit;
    double usableDepth = 0;
    std::optional<double> constantLimit; ///< Without the variation.
    FloquetResult atCut;
    /// Whether the search ran out of steps. `limit` is then the deepest cut found stable, and the true limit is
    /// unknown.
    bool limitIsLowerBound = false;
};

[[nodiscard]] VariationResult assessVariation(const Project& project, const Variation& variation,
                                              const Monitor& monitor = {});

/// The usable depth for 15 amplitudes up to 30 % of the speed and 15 periods, all in whole rpm and tenths of a second.
/// Safe to share between threads. A fill that was cancelled is taken up by the next.
class VariationMap {
public:
    struct Cell {
        Variation variation;
        std::optional<double> usableDepth; ///< Nothing until it is computed, or if the spindle lacks the speeds.
        bool feasible = false;
    };

    /// `pattern` gives the shape and the bound on the gain.
    VariationMap(Project project, Variation pattern);

    /// Calls `onCell` after each, possibly from several threads at once.
    void fill(const std::function<void()>& onCell = {}, const Monitor& monitor = {}) const;

    [[nodiscard]] std::vector<Cell> cells() const;
    /// The first cell's amplitude and period, which are also the steps between cells.
    [[nodiscard]] const Variation& stride() const { return m_stride; }
    /// Of the feasible cells within 2 % of the deepest, the one that asks least of the spindle.
    /// A cell counts as no deeper than the amplitudes next to it, since no drive follows its command exactly.
    [[nodiscard]] std::optional<Cell> best() const;

private:
    Project m_project;
    Variation m_stride;
    mutable std::mutex m_guard;
    mutable std::vector<Cell> m_cells;
};

} // namespace stillcut
