#include "core/diagnosis/stretches.h"

#include <map>

namespace stillcut {
namespace {

/// A piece in which the second half has less than this share of the energy of the first is fading.
constexpr double fading = 0.8;
/// A vibration that has faded to this share of its energy has died away.
constexpr double diedAway = 0.03;
/// A recording is stable although up to this share of its pieces, each alone, is unclear.
constexpr double strayShare = 0.2;
/// A piece whose band dominates by this many decibels is never passed over as a stray unclear one.
constexpr double strayDominance = 17;
/// A run with chatter goes on across at most this many seconds that other sounds cover.
constexpr double longestLeap = 5;
/// Pieces that are fewer seconds apart than this follow each other.
constexpr double adjoining = 1e-3;

/// Pieces in a row that are not stable.
struct PieceRun {
    Interval time;
    double dominance = 0; ///< The dominance of the last piece's band.
    std::size_t pieces = 0;
    std::size_t chattering = 0;
    std::size_t streak = 0; ///< The chattering pieces since the last that was unclear.
    std::size_t longestStreak = 0;
    std::size_t tones = 0;
    std::size_t fades = 0;
    bool alwaysFades = true;
    bool isNew = false;
    Interval energy; ///< The band's energy at the end, and at its height.
    std::map<SoundDoubt, std::size_t> doubts;
    std::map<long, Evaluation> frequencies; ///< For each step of 10 %, the weighted sum and the weight.
};

void extendRun(PieceRun& run, const PieceVerdict& verdict, Interval time)
{
    const BandEvidence& band = verdict.band;
    if (run.pieces++ == 0) {
        run.time = time;
    }
    run.time.high = time.high;
    run.dominance = band.dominance();
    // The first two pieces may hold the knock itself, unless the recording starts with it.
    const bool mayRise = run.pieces <= 2 && run.time.low > 0;
    run.alwaysFades = run.alwaysFades && (mayRise || band.growth < fading);
    run.fades += band.growth < fading / 2 ? 2 : (band.growth < fading ? 1 : 0);
    run.energy = {band.energy, std::max(run.energy.high, band.energy)};
    if (verdict.heard == Heard::Chatter) {
        ++run.chattering;
        run.isNew = run.isNew || verdict.isNew;
        run.tones += band.isSteadyTone() ? 1 : 0;
    } else {
        ++run.doubts[verdict.doubt];
    }
    run.streak = verdict.heard == Heard::Chatter ? run.streak + 1 : 0;
    run.longestStreak = std::max(run.longestStreak, run.streak);
    const double weight = verdict.heard == Heard::Chatter ? 1 : 1e-3;
    Evaluation& step = run.frequencies[std::lround(10 * std::log(band.frequency))];
    step = {step.x + weight * band.frequency, step.value + weight};
}

std::optional<SoundStretch> stretchOfRun(const PieceRun& run, bool startsWithKnock, bool isAllThereIs)
{
    // Chatter swells and fades by itself, so it takes one steep fall or two gentle ones.
    const bool ringsOut = run.alwaysFades && run.fades >= 2;
    const bool isKnock =
        startsWithKnock && run.time.low == 0 && run.pieces <= 2 && run.energy.low < diedAway * run.energy.high;
    if (run.pieces == 0 || (ringsOut && isKnock)) {
        return std::nullopt;
    }
    const auto heaviest =
        std::ranges::max_element(run.frequencies, {}, [](const auto& one) { return one.second.value; });
    SoundStretch stretch{run.time, Heard::Unclear, SoundDoubt::Brief, heaviest->second.x / heaviest->second.value};
    // A stable cut near its limit passes for chatter now and then, so chatter must hold on or prevail. One piece is
    // enough only if a reference backs it, or if the recording has hardly any others.
    const bool prevails = isAllThereIs ? run.chattering > 0 : run.chattering >= 2 && 2 * run.chattering > run.pieces;
    if ((run.longestStreak >= 4 || prevails || run.isNew) && !ringsOut) {
        stretch = {run.time, Heard::Chatter, SoundDoubt::None, stretch.frequency, run.tones == run.chattering};
    } else if (run.chattering > 0 && ringsOut) {
        stretch.doubt = SoundDoubt::Fades;
    } else if (run.chattering < run.pieces) {
        stretch.doubt = std::ranges::max_element(run.doubts, {}, [](const auto& one) { return one.second; })->first;
    }
    return stretch;
}

} // namespace

Stretches stretchesOf(const std::vector<HeardPiece>& pieces, bool startsWithKnock, bool isShort)
{
    Stretches stretches;
    std::size_t strays = 0;
    PieceRun run;
    const auto close = [&](bool isAllThereIs) {
        if (const std::optional<SoundStretch> stretch = stretchOfRun(run, startsWithKnock, isAllThereIs)) {
            stretches.all.push_back(*stretch);
            strays += run.pieces == 1 && run.chattering == 0 && run.dominance < strayDominance ? 1 : 0;
        }
        run = {};
    };
    for (const HeardPiece& piece : pieces) {
        if (piece.followsSilence) {
            run.energy.low = 0;
            close(false);
        } else if (piece.time.low > run.time.high + (run.chattering > 0 ? longestLeap : adjoining)) {
            close(false);
        }
        if (piece.verdict.heard == Heard::Stable) {
            run.energy.low = piece.leftOver;
            close(false);
        } else {
            extendRun(run, piece.verdict, piece.time);
        }
    }
    close(isShort);
    stretches.areStrays = strays == stretches.all.size() &&
                          static_cast<double>(strays) <= strayShare * static_cast<double>(pieces.size());
    return stretches;
}

} // namespace stillcut
