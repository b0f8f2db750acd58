#pragma once

#include "core/model/project.h"
#include "core/numerics/monitor.h"

namespace stillcut {

/// Modes that describe a measured receptance within a band, and what stands for those outside it.
struct ModalFit {
    /// Each with a frequency and a positive stiffness. The highest compliance peak comes first.
    std::vector<Mode> modes;
    double residualCompliance = 0;  ///< Of the modes above the band.
    double residualInverseMass = 0; ///< Of those below it, which add −1/(mω²).
    Interval band;
    /// The root mean square of the misfit within the band, over that of the data.
    double error = 0;

    [[nodiscard]] Complex at(double frequency) const;
};

/// Fits modes to a receptance, and chooses their number itself. It finds none in data without a resonance.
[[nodiscard]] ModalFit fitModes(const ReceptanceTable& table, Interval band, const Monitor& monitor = {});

/// The best fit with these modes as its start, and no others.
[[nodiscard]] ModalFit refitModes(const ReceptanceTable& table, Interval band, const std::vector<Mode>& start,
                                  const Monitor& monitor = {});

/// The fit with one more mode, started where it misses most.
[[nodiscard]] ModalFit withModeAdded(const ReceptanceTable& table, const ModalFit& fit, const Monitor& monitor = {});

/// The modes to put into a project in place of the curve, along its direction and within the allowed ranges.
[[nodiscard]] std::vector<Mode> modesForProject(const ModalFit& fit, const MeasuredResponse& curve);

/// What is worked out from a curve is kept for each cutter of the largest head.
inline constexpr Cache::Shelf shelfOfCurves{8};

/// The modes for a project from the automatic fit of a curve.
[[nodiscard]] std::vector<Mode> fittedModes(const MeasuredResponse& curve, const Monitor& monitor = {});

/// The project with its fitted modes in place of each measurement, or nothing if one shows no resonance.
[[nodiscard]] std::optional<Project> withCurvesFitted(Project project, const Monitor& monitor);

} // namespace stillcut
