#pragma once

#include "core/stability/slices/depth_slice.h"

namespace stillcut {

/// Whether two neighbouring slices with so many unstable roots are taken to chatter all the way between them. Four
/// pairs of roots would have to return at once. The rule is empirical, and where it errs it hides a stable gap, which
/// is safe.
[[nodiscard]] inline bool isDeepInChatter(int roots, int otherRoots)
{
    return std::min(roots, otherRoots) >= 8 && std::max(roots, otherRoots) <= 3 * std::min(roots, otherRoots);
}

/// The way from one slice to a neighbouring one, at another depth or another cutting speed.
///
/// Each crossing is followed from the one slice to the other. The count of unstable roots changes only where the lag of
/// a crossing passes a whole number, so for any delay the two slices either tell which depths between them chatter, or
/// show that a slice in the middle is needed.
class Passage {
public:
    /// `width` is the logarithm of the ratio of the two depths or speeds. The slices must outlive the passage.
    Passage(const DepthSlice& from, const DepthSlice& to, double width);

    enum class Course {
        Stable,      ///< Nothing on the way chatters.
        Unstable,    ///< Everything on the way chatters.
        OneBoundary, ///< Exactly one pair of roots crosses, and only one end is stable.
        Unclear,
    };

    struct Outlook {
        Course course = Course::Unclear;
        double share = 0.5; ///< For one boundary, about how far along the way it lies.
        double omega = 0;   ///< For one boundary, about the frequency of its chatter.
    };

    /// A passage that is too wide is unclear, unless it lies deep in chatter.
    [[nodiscard]] Outlook outlook(double delay, double widest = infinity) const;
    /// Whether the passage is wider than its slicer allows. Peaks that are below 1 and stay in their places need no
    /// closer look.
    [[nodiscard]] bool isTooWide(double widest) const;

    [[nodiscard]] const DepthSlice& from() const { return m_from; }
    [[nodiscard]] const DepthSlice& to() const { return m_to; }
    [[nodiscard]] double width() const { return m_width; }

    /// Whether a peak of the gain is so close to 1 at both ends that it may pass 1 between them.
    [[nodiscard]] bool mayHideCrossings() const { return m_mayHideCrossings; }

private:
    /// One crossing at both ends, with its phase unwrapped. One that is born or dies on the way has the middle of its
    /// pair at the end where it is missing.
    struct Track {
        UnitCrossing from;
        UnitCrossing to;
        bool isFolded = false;
        double drift = 0; ///< How far its angular frequency may stray from the straight way between the ends.
    };

    [[nodiscard]] Outlook outlookBetween(int first, int last, double delay) const;
    void matchCrossings();
    void addOpenings();
    void addTrack(UnitCrossing from, UnitCrossing to, bool isFolded);
    void addFold(const UnitCrossing& low, const UnitCrossing& high, bool isBorn);

    const DepthSlice& m_from;
    const DepthSlice& m_to;
    double m_width;
    bool m_mayHideCrossings;
    bool m_isMatched = true;
    std::vector<Track> m_tracks;
};

} // namespace stillcut
