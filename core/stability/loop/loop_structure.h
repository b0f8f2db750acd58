#pragma once

#include "core/model/dynamics.h"
#include "core/model/spindle_speed.h"

#include <vector>

namespace stillcut {

/// The part of the regenerative loop that depends on neither speed nor depth: the modes, measurements and edges of a
/// set-up, and the frequencies that resolve them.
///
/// With tool geometry the engaged edge turns as the cut deepens. That changes how much each vibration counts, but it
/// moves no pole. So the loops of all depths share one structure. It is safe to share between threads.
class LoopStructure {
public:
    explicit LoopStructure(Dynamics dynamics);
    LoopStructure(const LoopStructure&) = delete;
    LoopStructure& operator=(const LoopStructure&) = delete;

    [[nodiscard]] const Dynamics& dynamics() const { return m_dynamics; }
    [[nodiscard]] const std::vector<CuttingEdge>& edges() const { return m_dynamics.edges; }

    /// The shape of each term. The terms are the modes that can change a chip, followed by the measurements.
    [[nodiscard]] const std::vector<const ModeShape*>& shapes() const { return m_shapes; }

    /// For each cutter, the share of a revolution by which it follows the one before it.
    [[nodiscard]] const std::vector<double>& gaps() const { return m_dynamics.gaps; }
    [[nodiscard]] bool isEvenlySpaced() const { return m_even; }
    [[nodiscard]] bool isCoupled() const { return m_coupled; }
    [[nodiscard]] bool isMeasured() const { return !m_dynamics.curves.empty(); }

    /// The modes among the terms.
    [[nodiscard]] const std::vector<const Resonance*>& modes() const { return m_modes; }

    [[nodiscard]] Complex receptanceOf(std::size_t term, double omega) const
    {
        return term < m_modes.size() ? m_modes[term]->receptanceAt(omega)
                                     : m_dynamics.curves[term - m_modes.size()].response.at(omega / twoPi);
    }

    /// Angular frequencies from zero to far above the last resonance. Each step is about `stride` times the distance to
    /// the nearest pole, and every measured frequency is included.
    [[nodiscard]] std::vector<double> gridFrequencies(double stride = 0.1) const;

private:
    [[nodiscard]] std::vector<Complex> poles() const;

    Dynamics m_dynamics;
    bool m_even;
    bool m_coupled = false;
    std::vector<const Resonance*> m_modes;
    std::vector<const ModeShape*> m_shapes;
};

} // namespace stillcut
