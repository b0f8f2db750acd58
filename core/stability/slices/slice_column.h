#pragma once

#include "core/numerics/lazy.h"
#include "core/numerics/monitor.h"
#include "core/stability/loop/speed_limits.h"
#include "core/stability/slices/passage.h"
#include "core/stability/slices/slicer.h"

#include <functional>

namespace stillcut {

/// The slices of a loop at one cutting speed, on a geometric grid of depths that each lie a fifth above the last.
///
/// A slice is made when it is first needed, and a step of the depth grid is halved wherever its ends leave a doubt.
/// Unless the gains change with the speed, one column serves every speed. It is safe to share between threads.
class SliceColumn {
public:
    /// The steps of the depth grid, which reaches from a nanometre to over two metres.
    static constexpr std::size_t steps = 118;

    /// The gains are those of `speed`. The slicer must outlive the column.
    SliceColumn(const Slicer& slicer, SpindleSpeed speed);
    ~SliceColumn();

    /// The depth at which a step begins.
    [[nodiscard]] static double depthOf(std::size_t step);

    /// The step that holds this depth.
    [[nodiscard]] static std::size_t stepOf(double depth);

    [[nodiscard]] const DepthSlice& slice(std::size_t step) const;
    [[nodiscard]] const Passage& passage(std::size_t step) const;

    /// Whether no depth in the step chatters, even at the worst phase.
    [[nodiscard]] bool isRobust(std::size_t step) const;

    struct Search {
        SpindleSpeed speed;
        double delay = 0;
        double lightest = 0; ///< The depth at which the search starts.
        double ceiling = 0;  ///< Every boundary up to this depth is found.
        double reach = 0;    ///< The lowest boundary is sought as deep as this.
        /// An optional test that may settle a whole step without slicing it. An answer tells whether the step
        /// chatters at the worst phase, and vouches that no boundary of either kind lies in it.
        std::function<std::optional<bool>(std::size_t step)> known;
    };

    [[nodiscard]] SpeedLimits limits(const Search& search, const Monitor& monitor) const;

    /// The robust limit alone, or nothing if it lies beyond the search's reach.
    [[nodiscard]] std::optional<double> robustDepth(const Search& search, const Monitor& monitor) const;

private:
    struct Span;
    struct Halves;
    struct Boundary;

    [[nodiscard]] const Span& span(std::size_t step) const;
    [[nodiscard]] Halves halve(const Passage& passage) const;
    void addBoundaries(const Span& whole, const Search& search, std::vector<Boundary>& boundaries) const;
    [[nodiscard]] std::optional<Boundary> newtonBoundary(const Passage& passage, Passage::Outlook outlook,
                                                         double delay) const;
    [[nodiscard]] const std::vector<double>& robustEdges(const Span& whole) const;
    [[nodiscard]] std::optional<double> robustEdge(const Passage& passage) const;

    const Slicer& m_slicer;
    SpindleSpeed m_speed;
    double m_widestStep;
    std::array<Lazy<DepthSlice>, steps + 1> m_slices;
    std::array<Lazy<Span>, steps> m_spans;
};

} // namespace stillcut
