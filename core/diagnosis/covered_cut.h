#pragma once

#include "core/diagnosis/other_sounds.h"
#include "core/diagnosis/stretches.h"

namespace stillcut {

/// Sorts out what a recording can say of its cut, where other sounds cover some of it.
///
/// A covered piece never shows that the cut is stable. The gaps show that, if they are a good part of the recording and
/// the background under the cover stays as it is in them. A cut that begins under the cover raises that background.
class CoveredCut {
public:
    /// The `pieces` are all those of the recording, and the `gaps` are the pauses that were judged by themselves.
    CoveredCut(const std::vector<HeardPiece>& pieces, const std::vector<HeardPiece>& gaps, const OtherSounds& others);

    /// The pieces and gaps whose verdicts are about the cut, in order of time.
    [[nodiscard]] const std::vector<HeardPiece>& evidence() const { return m_evidence; }
    /// The stretches in which chatter could be hidden, apart from those for which the evidence has a verdict already.
    [[nodiscard]] std::vector<SoundStretch> hidden(const Stretches& judged) const;
    /// The covered times that count as stable, because the gaps beside them are.
    [[nodiscard]] const std::vector<Interval>& bridged() const { return m_bridged; }

private:
    /// Gathers the evidence, and returns the times at which a covered piece may be chatter all the same.
    std::vector<Interval> sortPieces(const std::vector<HeardPiece>& pieces, const OtherSounds& others);
    void addGaps(const std::vector<HeardPiece>& gaps);

    std::vector<Interval> m_hissing;
    std::vector<Interval> m_covered; ///< The times that other sounds cover, a hiss included.
    std::vector<HeardPiece> m_evidence;
    std::vector<Interval> m_hidden;
    std::vector<Interval> m_bridged;
};

} // namespace stillcut
