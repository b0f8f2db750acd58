#include "core/diagnosis/covered_cut.h"

namespace stillcut {
namespace {

/// The pauses between other sounds show a cut to be stable only if they make up this share of the recording.
constexpr double leastClearShare = 1.0 / 3;
/// A band with this share of the passing sounds is too loud for one note or syllable, and may be a burst of chatter.
constexpr double burstShare = 0.4;
/// At either end of a recording a covered time has a pause on one side only. It counts as stable for these seconds at
/// most.
constexpr double longestCoveredEnd = 1.5;
/// Times that differ by less than this many seconds are the same.
constexpr double sameTime = 1e-6;

/// The seconds that `time` shares with these times, which are in order and apart.
double secondsShared(Interval time, const std::vector<Interval>& times)
{
    double sum = 0;
    for (auto one = std::ranges::partition_point(times, [&](Interval t) { return t.high < time.low; });
         one != times.end() && one->low < time.high; ++one) {
        sum += time.clamp(one->high) - time.clamp(one->low);
    }
    return sum;
}

/// What is left of `time` without these times, which are in order and apart.
std::vector<Interval> timesBeside(Interval time, const std::vector<Interval>& times)
{
    std::vector<Interval> left;
    for (const Interval one : times) {
        left.push_back({time.low, time.clamp(one.low)});
        time.low = time.clamp(one.high);
    }
    left.push_back(time);
    std::erase_if(left, [](Interval one) { return one.width() < sameTime; });
    return left;
}

std::vector<Interval> spansOf(const std::vector<HeardPiece>& pieces)
{
    std::vector<Interval> spans(pieces.size());
    std::ranges::transform(pieces, spans.begin(), [](const HeardPiece& piece) { return piece.span; });
    return joined(spans, sameTime);
}

/// The stable pieces just before and after a time that no piece covers.
std::vector<Interval> stableNeighbours(Interval time, const std::vector<HeardPiece>& evidence)
{
    const auto after =
        std::ranges::partition_point(evidence, [&](const HeardPiece& piece) { return piece.time.low < time.at(0.5); });
    const auto isStable = [](const HeardPiece& piece) { return piece.verdict.heard == Heard::Stable; };
    std::vector<Interval> spans;
    if (const auto one = std::find_if(std::make_reverse_iterator(after), evidence.rend(), isStable);
        one != evidence.rend()) {
        spans.push_back(one->span);
    }
    if (const auto one = std::find_if(after, evidence.end(), isStable); one != evidence.end()) {
        spans.push_back(one->span);
    }
    return spans;
}

} // namespace

CoveredCut::CoveredCut(const std::vector<HeardPiece>& pieces, const std::vector<HeardPiece>& gaps,
                       const OtherSounds& others)
    : m_hissing(others.hissing()), m_covered(others.passing())
{
    m_covered.insert(m_covered.end(), m_hissing.begin(), m_hissing.end());
    m_covered = joined(m_covered, sameTime);
    const std::vector<Interval> suspect = sortPieces(pieces, others);
    addGaps(gaps);

    const Interval all{pieces.front().span.low, pieces.back().time.high};
    const std::vector<Interval> clear = spansOf(m_evidence);
    const bool hasEnoughGaps = secondsShared(all, clear) >= leastClearShare * secondsShared(all, spansOf(pieces));
    for (const Interval time : timesBeside(all, clear)) {
        if (secondsShared(time, m_covered) > sameTime) {
            const std::vector<Interval> neighbours = stableNeighbours(time, m_evidence);
            const bool isEnclosed = neighbours.size() == 2 || time.width() <= longestCoveredEnd;
            const bool isBridged = hasEnoughGaps && isEnclosed && secondsShared(time, suspect) < sameTime &&
                                   others.staysAsAt(time, neighbours);
            (isBridged ? m_bridged : m_hidden).push_back(time);
        }
    }
}

std::vector<Interval> CoveredCut::sortPieces(const std::vector<HeardPiece>& pieces, const OtherSounds& others)
{
    std::vector<Interval> suspect;
    for (const HeardPiece& piece : pieces) {
        if (secondsShared(piece.span, m_covered) < sameTime) {
            m_evidence.push_back(piece);
        } else if (piece.verdict.heard != Heard::Stable) {
            const BandEvidence& band = piece.verdict.band;
            const bool chatters = piece.verdict.heard == Heard::Chatter;
            const bool lasts = others.lasts(piece.time, band.band, band.energy);
            const bool isBurst = others.shareOfPassing(piece.span, band.band) >= burstShare;
            if (chatters && lasts) {
                m_evidence.push_back(piece);
            } else if (chatters && isBurst) {
                // A held vowel or note sounds the same, so the burst is no proof.
                m_evidence.push_back(piece);
                m_evidence.back().verdict = {Heard::Unclear, SoundDoubt::Brief, band};
            } else if (chatters || lasts || isBurst) {
                suspect.push_back(piece.span);
            }
        }
    }
    return joined(suspect);
}

void CoveredCut::addGaps(const std::vector<HeardPiece>& gaps)
{
    const std::vector<Interval> known = spansOf(m_evidence);
    for (const HeardPiece& gap : gaps) {
        if (secondsShared(gap.span, m_covered) < sameTime && secondsShared(gap.span, known) < sameTime) {
            m_evidence.push_back(gap);
        }
    }
    std::ranges::sort(m_evidence, [](const HeardPiece& a, const HeardPiece& b) { return a.time.low < b.time.low; });
}

std::vector<SoundStretch> CoveredCut::hidden(const Stretches& judged) const
{
    std::vector<Interval> known(judged.all.size());
    std::ranges::transform(judged.all, known.begin(), [](const SoundStretch& stretch) { return stretch.time; });
    std::vector<SoundStretch> stretches;
    for (const Interval hidden : m_hidden) {
        for (const Interval time : timesBeside(hidden, known)) {
            const bool hisses = secondsShared(time, m_hissing) > time.width() / 2;
            stretches.push_back({time, Heard::Unclear, hisses ? SoundDoubt::Hiss : SoundDoubt::Covered});
        }
    }
    return stretches;
}

} // namespace stillcut
