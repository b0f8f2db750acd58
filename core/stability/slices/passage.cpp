#include "core/stability/slices/passage.h"

#include "core/numerics/turns.h"

#include <algorithm>
#include <array>

namespace stillcut {
namespace {

/// A crossing whose phase moves by more turns than this between two slices cannot be followed with certainty.
constexpr double longestPhaseMove = 0.3;

/// A noisy measurement can give so many crossings that matching them would take longer than halving the passage.
constexpr std::size_t mostMatchings = 4096;

// The margins below decide whether a passage is clear, and so whether its depths are called stable unseen. A margin
// that is too small can miss a band of chatter, which is unsafe. One that is too large only has more passages halved.
// Lags are in turns, and a width is the logarithm of a ratio of depths or speeds. The test
// theMarginsOfAPassageFindThinBands has bands that are missed without them. It shows that they are needed, and not that
// they suffice, which is why a verdict of stable also needs the count of roots.

/// The share of their moves by which the two terms of a lag, ωτ/2π and the phase, may leave their chords. Neither
/// is taken to bend more than a square root, as it does beside a fold, and √s − s is at most 1/4.
constexpr double chordShare = 0.25;
/// The same for a crossing that is born or dies on the way. Its missing end is a guess, so the share is doubled.
/// That is a caution, which no test shows to be needed.
constexpr double foldedChordShare = 0.5;
/// The swing of a lag, for each unit of width, where the edge has a corner. A jump j in its slope takes a curve up to
/// j · width / 4 from its chord, so this allows for a jump of 0.032. The value is empirical.
constexpr double cornerSwing = 0.008;
/// The swing of a smooth lag whose ends are alike, for each square of the width. A second derivative c takes a curve
/// c · width² / 8 from its chord, so this allows for 2.4 turns in the phase. The value is empirical.
constexpr double phaseSwing = 0.3;
/// The same for the frequency, as a share of the lag. It allows for a second derivative of 0.16 times the frequency,
/// and is empirical. A frequency that goes as the square root of the depth has 0.25, but it moves, so chordShare covers
/// it.
constexpr double frequencySwing = 0.02;
/// How far a peak of the gain may rise between two slices, at a corner of the edge for each unit of width, and where it
/// is smooth for each square of the width. They allow for a jump of 1.2 in its slope and for a second derivative of 12.
/// Both are empirical, and the test guards only the two together.
constexpr double peakCornerRise = 0.3;
constexpr double peakSmoothRise = 1.5;

// The next constants can only call a passage unstable. Where they err, they hide a stable gap within deep chatter,
// which is safe.

/// Each crossing adds the whole part of its lag to the pairs of roots. That is less than one pair from the lag itself.
constexpr double roundingPairs = 1;
/// The share of its move by which a lag is taken to leave its chord, in that count. It is empirical, and is below
/// chordShare, so it does not bound the worst case.
constexpr double countChordShare = 0.1;

/// The shortest turn from one phase to another.
double phaseMove(double from, double to)
{
    return to - from - static_cast<double>(wholeTurns(to - from + 0.5));
}

double distanceBetween(const UnitCrossing& a, const UnitCrossing& b)
{
    return std::abs(a.omega - b.omega) / (a.omega + b.omega + 1e-300) + 0.1 * std::abs(phaseMove(a.phase, b.phase));
}

/// The cost of a pair of neighbours that is born or dies, where `end` is the index after it.
double foldCost(const std::vector<UnitCrossing>& crossings, std::size_t end)
{
    return end >= 2 && crossings[end - 2].direction != crossings[end - 1].direction
               ? distanceBetween(crossings[end - 2], crossings[end - 1])
               : infinity;
}

/// The share of the way at which a lag has made `share` of its move. Beside a fold it moves as the square root of the
/// depth.
double shareBesideFold(double share, bool isBorn)
{
    return isBorn ? share * share : 1 - (1 - share) * (1 - share);
}

} // namespace

Passage::Passage(const DepthSlice& from, const DepthSlice& to, double width)
    : m_from(from), m_to(to), m_width(width),
      m_mayHideCrossings(std::max(from.nearestMiss, to.nearestMiss) <
                         width * ((from.piece && from.piece == to.piece ? 0 : peakCornerRise) + peakSmoothRise * width))
{
    const std::vector<UnitCrossing>& a = from.crossings;
    const std::vector<UnitCrossing>& b = to.crossings;
    const auto isSame = [](const UnitCrossing& one, const UnitCrossing& other) {
        return one.direction == other.direction && distanceBetween(one, other) < 0.01;
    };
    m_tracks.reserve(std::max(a.size(), b.size()));
    if (std::equal(a.begin(), a.end(), b.begin(), b.end(), isSame)) {
        for (std::size_t i = 0; i < a.size(); ++i) {
            addTrack(a[i], b[i], false);
        }
    } else if (a.size() * b.size() > mostMatchings) {
        m_isMatched = false;
    } else {
        matchCrossings();
    }
    addOpenings();
}

/// Adds to the drift of two neighbouring crossings that were born just before the passage, or die just after it. Their
/// distance goes as the square root of the depth, so it bows away from a straight line.
void Passage::addOpenings()
{
    for (std::size_t i = 1; i < m_tracks.size(); ++i) {
        const double first = std::abs(m_tracks[i].from.omega - m_tracks[i - 1].from.omega);
        const double last = std::abs(m_tracks[i].to.omega - m_tracks[i - 1].to.omega);
        if (m_tracks[i].to.direction != m_tracks[i - 1].to.direction && first > 0 && last > 0) {
            const double bow = (last - first) * (last - first) / (4 * (first + last));
            m_tracks[i - 1].drift += bow;
            m_tracks[i].drift += bow;
        }
    }
}

/// Aligns the two lists at the least total distance, as an edit distance does. A crossing goes on, or folds together
/// with its neighbour, or is the first of its list and passes through zero frequency.
void Passage::matchCrossings()
{
    const std::vector<UnitCrossing>& a = m_from.crossings;
    const std::vector<UnitCrossing>& b = m_to.crossings;
    const std::size_t columns = b.size() + 1;
    std::vector<double> costs((a.size() + 1) * columns);
    const auto waysTo = [&](std::size_t i, std::size_t k) {
        const bool goesOn = i > 0 && k > 0 && a[i - 1].direction == b[k - 1].direction;
        return std::array{goesOn ? costs[(i - 1) * columns + k - 1] + distanceBetween(a[i - 1], b[k - 1]) : infinity,
                          i >= 2 ? costs[(i - 2) * columns + k] + foldCost(a, i) : infinity,
                          k >= 2 ? costs[i * columns + k - 2] + foldCost(b, k) : infinity, i + k == 1 ? 1 : infinity};
    };
    for (std::size_t cell = 1; cell < costs.size(); ++cell) {
        const auto ways = waysTo(cell / columns, cell % columns);
        costs[cell] = *std::ranges::min_element(ways);
    }

    m_isMatched = std::isfinite(costs.back());
    for (std::size_t i = a.size(), k = b.size(); m_isMatched && i + k > 0;) {
        const auto ways = waysTo(i, k);
        const auto way = std::ranges::min_element(ways) - ways.begin();
        if (way == 0) {
            addTrack(a[--i], b[--k], false);
        } else if (way == 1) {
            i -= 2;
            addFold(a[i], a[i + 1], false);
        } else if (way == 2) {
            k -= 2;
            addFold(b[k], b[k + 1], true);
        } else {
            // A gain is real at zero frequency, so a crossing enters or leaves there with a phase of 0 or 1/2.
            const UnitCrossing lone = i > 0 ? a.front() : b.front();
            const UnitCrossing atRest{0, std::round(2 * lone.phase) / 2, lone.direction};
            addTrack(i > 0 ? lone : atRest, i > 0 ? atRest : lone, true);
            break;
        }
    }
}

void Passage::addTrack(UnitCrossing from, UnitCrossing to, bool isFolded)
{
    const double move = phaseMove(from.phase, to.phase);
    m_isMatched = m_isMatched && std::abs(move) < longestPhaseMove;
    to.phase = from.phase + move;
    m_tracks.push_back({from, to, isFolded});
}

void Passage::addFold(const UnitCrossing& low, const UnitCrossing& high, bool isBorn)
{
    const double move = phaseMove(low.phase, high.phase);
    m_isMatched = m_isMatched && std::abs(move) < longestPhaseMove;
    // The cut stiffens a resonance, which moves at most as the square root of the depth. If the slice without the pair
    // has a dip of the margin nearer than that, the pair starts there, and drifts only that far.
    const double centre = (low.omega + high.omega) / 2;
    double drift = 0.5 * m_width * centre;
    for (const double dip : (isBorn ? m_from : m_to).dips) {
        drift = std::min(drift, std::abs(dip - centre));
    }
    for (const UnitCrossing& one : {low, high}) {
        const UnitCrossing middle{centre, low.phase + move / 2, one.direction};
        addTrack(isBorn ? middle : one, isBorn ? one : middle, true);
        m_tracks.back().drift = drift;
    }
}

bool Passage::isTooWide(double widest) const
{
    const auto stays = [](double a, double b) { return std::abs(a - b) <= 0.005 * a; };
    return m_width > widest &&
           (m_from.mayChatter() || m_to.mayChatter() || !std::ranges::equal(m_from.dips, m_to.dips, stays));
}

Passage::Outlook Passage::outlook(double delay, double widest) const
{
    const int first = m_from.unstableRoots(delay);
    const int last = m_to.unstableRoots(delay);
    return std::min(first, last) <= 2 && isTooWide(widest) ? Outlook() : outlookBetween(first, last, delay);
}

/// `first` and `last` are the unstable roots at the two ends.
Passage::Outlook Passage::outlookBetween(int first, int last, double delay) const
{
    const auto unclearUnlessDeep = [=] {
        return Outlook{isDeepInChatter(first, last) ? Course::Unstable : Course::Unclear};
    };
    if (!m_isMatched) {
        return unclearUnlessDeep();
    }

    Outlook result;
    std::int64_t gained = 0;
    std::int64_t lost = 0;
    std::int64_t nearMisses = 0;
    // The count of roots is nearly linear along the way, but for the folds and for the rounding of each lag to whole
    // pairs.
    double bornPairs = 0;
    double deadPairs = 0;
    double bend = 0;
    for (const Track& track : m_tracks) {
        const double start = track.from.lag(delay);
        const double end = track.to.lag(delay);
        const std::int64_t passed = wholeTurns(end) - wholeTurns(start);
        const std::int64_t change = passed * track.to.direction;
        (change > 0 ? gained : lost) += std::abs(change);
        if (track.isFolded) {
            (change > 0 ? bornPairs : deadPairs) += static_cast<double>(std::abs(change));
        }
        if (passed != 0) {
            result.share = (static_cast<double>(wholeTurns(std::max(start, end))) - start) / (end - start);
            result.omega = track.from.omega + result.share * (track.to.omega - track.from.omega);
            result.share = track.isFolded ? shareBesideFold(result.share, change > 0) : result.share;
        }

        // Between the ends a lag may swing beyond its values at them, most sharply at a corner of the edge.
        const double phaseMoved = track.to.phase - track.from.phase;
        const double moved = std::abs(end - start + phaseMoved) + std::abs(phaseMoved);
        const double slack = (track.isFolded ? foldedChordShare : chordShare) * moved +
                             m_width * (cornerSwing + m_width * (phaseSwing + frequencySwing * std::abs(end))) +
                             track.drift * delay * (1 / twoPi);
        nearMisses +=
            wholeTurns(std::max(start, end) + slack) - wholeTurns(std::min(start, end) - slack) - std::abs(passed);
        bend += roundingPairs + countChordShare * moved;
    }

    // Roots cross in pairs. Tracks that do not explain the change in the count have been matched wrongly.
    if (first + 2 * (gained - lost) != last) {
        return unclearUnlessDeep();
    }
    const bool isClear = nearMisses == 0 && !m_mayHideCrossings;
    // The cut chatters all the way if it has more roots than could return, or more than the count could sag by.
    if (first > 2 * (lost + nearMisses) || std::min(first - 2 * deadPairs, last - 2 * bornPairs) > 2 * bend) {
        result.course = Course::Unstable;
    } else if (isClear && gained + lost == 0) {
        result.course = first == 0 ? Course::Stable : Course::Unstable;
    } else if (isClear && gained + lost == 1 && (first == 0 || last == 0)) {
        result.course = Course::OneBoundary;
    }
    return result;
}

} // namespace stillcut
