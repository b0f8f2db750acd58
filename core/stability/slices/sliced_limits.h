#pragma once

#include "core/stability/slices/slice_column.h"

namespace stillcut {

/// The limits of a loop that has one phase, from its slices. It is safe to share between threads.
///
/// Where the gains change with the speed, columns of slices are kept at a ladder of speeds. A step of depth that shows
/// the same in the columns on either side of a speed is settled by them, and only the few steps round a boundary are
/// sliced at that speed itself.
class SlicedLimits {
public:
    /// The loop must outlive this object.
    explicit SlicedLimits(const RegenerativeLoop& loop);
    ~SlicedLimits();

    /// Every boundary up to `ceiling`, and the lowest one as deep as `reach`.
    [[nodiscard]] SpeedLimits at(SpindleSpeed speed, double ceiling, double reach, const Monitor& monitor) const;

    [[nodiscard]] std::optional<double> robustDepth(SpindleSpeed speed, double reach, const Monitor& monitor) const;

    /// The boundaries up to `ceiling` at a single speed, for which nothing is kept.
    [[nodiscard]] SpeedLimits once(SpindleSpeed speed, double ceiling, const Monitor& monitor) const;

    /// How rough a sample of a risk may be.
    struct Roughness {
        double depth = 0;  ///< The share of its depth by which a boundary may be off.
        double speed = 0;  ///< Speeds that differ by less than this share may be given the same gains.
        double offset = 0; ///< From 0 to 1, this shifts both errors, so that many samples average out.
    };

    /// The boundaries up to `ceiling` at each speed, without the robust limits.
    [[nodiscard]] std::vector<SpeedLimits> roughlyAt(const std::vector<double>& rpms, double ceiling,
                                                     Roughness roughness, const Monitor& monitor) const;

private:
    struct Rung;
    static constexpr std::size_t rungs = 100;

    [[nodiscard]] SliceColumn::Search searchAt(SpindleSpeed speed, double ceiling, double reach) const;
    [[nodiscard]] const Rung& rung(std::size_t index) const;
    template <class Ask>
    [[nodiscard]] auto ask(SliceColumn::Search search, const Ask& question) const;

    const RegenerativeLoop& m_loop;
    std::unique_ptr<Slicer> m_slicer;
    LoopBounds m_largest; ///< The largest bounds of any frequency, for a loop without an edge.
    std::array<Lazy<Rung>, rungs> m_rungs;
};

} // namespace stillcut
