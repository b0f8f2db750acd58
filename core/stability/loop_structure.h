#pragma once

#include "core/model/project.h"

#include <mutex>
#include <vector>

namespace stillcut {

/// The part of the regenerative loop that depends on neither speed nor depth: the modes and measurements of a set-up,
/// and the frequencies that resolve them.
///
/// With tool geometry the surface normal and the cutting force turn as the cut deepens. That changes how much each
/// direction of vibration counts, but it moves no pole. So the loops of all depths share one structure, and each holds
/// only a weight for each direction. Safe to share between threads.
class LoopStructure {
public:
    /// A direction of vibration: a machine axis, or else an angle from the surface normal.
    struct Orientation {
        std::optional<MachineAxis> axis;
        double angle = 0;

        bool operator==(const Orientation&) const = default;
    };

    /// Where a mode or a measurement acts.
    struct Place {
        std::size_t orientation = 0; ///< An index into orientations().
        std::size_t cutter = 0;      ///< The cutter that moves, if only one does.
        std::vector<double> shape;   ///< How far each cutter moves, scaled to unit length. Empty if only one does.
    };

    explicit LoopStructure(const Project& project);

    /// The inputs that the loop depends on, with the holders and the shaft turned into modes.
    [[nodiscard]] const Project& project() const { return m_project; }
    /// Whether the surface normal turns with the depth.
    [[nodiscard]] bool turnsWithDepth() const
    {
        return m_project.tool && m_project.operation.kind != OperationKind::Grooving;
    }
    [[nodiscard]] const std::vector<Orientation>& orientations() const { return m_orientations; }
    /// For each cutter, the share of a revolution by which it follows the one before it.
    [[nodiscard]] const std::vector<double>& gaps() const { return m_gaps; }
    [[nodiscard]] bool isEvenlySpaced() const { return m_even; }
    [[nodiscard]] bool isCoupled() const { return m_coupled; }
    [[nodiscard]] bool isMeasured() const { return !m_measurements.empty(); }

    /// Calls `visit(place, receptance)` for each mode and each measurement.
    template <class Visit>
    void visitReceptances(double omega, const Visit& visit) const
    {
        for (const Term& mode : m_terms) {
            visit(mode.place, reciprocal({mode.stiffness - mode.mass * omega * omega, mode.damper * omega}));
        }
        for (const Measurement& measured : m_measurements) {
            visit(measured.place, measured.weight * measured.response.at(omega / twoPi));
        }
    }

    struct Grid {
        /// Angular frequencies from zero to far above the last resonance. Each step is a tenth of the distance to the
        /// nearest pole, and every measured frequency is included.
        std::vector<double> omegas;
        /// For each frequency in turn, the summed receptance of each orientation. It is empty if there is only one
        /// loop to serve, or if it would take too much memory.
        std::vector<Complex> receptances;
    };
    /// The grid is made on first use.
    [[nodiscard]] const Grid& grid() const;

private:
    /// A mode, scaled so that its receptance is the one that a shape of unit length has.
    struct Term {
        double stiffness = 0;
        double mass = 0;
        double damper = 0;
        Place place;
    };
    struct Measurement {
        const MeasuredResponse& response; ///< It lies in m_project.
        double weight = 1;
        Place place;
    };

    void addMode(const Mode& mode, const std::vector<double>& shape);
    /// The index of an orientation, which is added to the list if it is new.
    [[nodiscard]] std::size_t indexOf(std::optional<MachineAxis> axis, double angle);
    [[nodiscard]] std::vector<double> gridFrequencies() const;

    Project m_project;
    std::vector<double> m_gaps;
    bool m_even;
    bool m_coupled = false;
    std::vector<Orientation> m_orientations;
    std::vector<Term> m_terms;
    std::vector<Measurement> m_measurements;
    mutable std::once_flag m_hasGrid;
    mutable Grid m_grid;
};

} // namespace stillcut
