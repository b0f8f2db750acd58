#include "core/diagnosis/piece_verdict.h"

#include "core/diagnosis/machine_tones.h"

namespace stillcut {
namespace {

// docs/validation.md sets these thresholds against the values of real and simulated cuts.
constexpr double chatterRepetition = 0.8;
constexpr double chatterDominance = 20;
constexpr double chatterShare = 0.3;
constexpr double suspectRepetition = 0.55;
constexpr double suspectDominance = 12;
/// A resonance with 1 % of damping that is rung by noise stays below this dominance.
constexpr double ringingDominance = 23;
/// In loud noise no band can dominate, but one that is all there is besides the noise is still suspect.
constexpr double loneShare = 0.65;
constexpr double loneRepetition = 0.7;
/// A lower share and repetition make a band suspect where most of the nearby energy is an even noise, which blurs both.
constexpr double drownedShare = 0.45;
constexpr double drownedRepetition = 0.65;
/// Those lower thresholds also hold in a hiss of any colour that has this share of the nearby energy.
constexpr double drowningHiss = 0.6;
/// A hiss with this share of the nearby energy fills the band so far that even a pure tone repeats only by half.
constexpr double buryingHiss = 0.75;
constexpr double buriedRepetition = 0.5;
/// Speech has most of its energy within these frequencies in Hz. Many voices at once make a floor without pauses there.
constexpr Interval voicePitches{90, 800};
/// A steady tone is the machine's own below the first share of the whole sound, and may be chatter above the second.
constexpr Interval toneWeights{0.08, 0.35};
/// To be chatter, a tone must also hold this share of the sound that hum, spindle and reference do not explain.
constexpr double chatterToneShare = 0.6;
/// Clipping makes faint copies of what is loud, so a band with less than this share of the whole sound is no proof.
constexpr double leastWeight = 0.03;
/// A band that has risen by less than the first factor over the reference is usual, and by more than the second is new.
constexpr Interval rises{2, 30};

/// What is known of a band besides its own measures.
struct BandContext {
    double weight = 0;            ///< Its share of the whole sound above the rumble, hum included.
    double unexplainedWeight = 0; ///< The same share, of what is left once the known lines are taken out.
    bool isOnHarmonics = false;
    bool hasVoicesBelow = false; ///< It has less energy than the pitches of speech beneath it, hum apart.
    std::optional<double> rise;  ///< Its energy over that of the reference, at equal gain.

    [[nodiscard]] bool isNew() const { return rise > rises.high; }
};

/// Whether a band that does not dominate may be chatter all the same, because other sound has raised the floor.
bool standsAlone(const BandEvidence& band, const BandContext& context)
{
    const auto repeatsBy = [&](double least) { return band.isSteadyTone() || band.repetition >= least; };
    const bool isDrowned = band.share < band.ownShare / 2;
    const bool isAboveNoise = repeatsBy(isDrowned ? drownedRepetition : loneRepetition) &&
                              band.ownShare >= (isDrowned ? drownedShare : loneShare);
    const bool isAboveHiss = repeatsBy(band.hissShare >= buryingHiss ? buriedRepetition : drownedRepetition) &&
                             band.hissShare >= drowningHiss && band.peakShare >= drownedShare;
    const bool isAmongVoices =
        band.repetition >= chatterRepetition && band.share >= (context.hasVoicesBelow ? chatterShare : drownedShare);
    return isAboveNoise || isAboveHiss || isAmongVoices;
}

std::pair<Heard, SoundDoubt> judgeBand(const BandEvidence& band, const BandContext& context)
{
    const bool isTone = band.isSteadyTone();
    const bool repeats = band.repetition >= chatterRepetition || isTone;
    const bool dominates = band.dominance() >= chatterDominance && band.share >= chatterShare;
    const bool isSuspect = (band.repetition >= suspectRepetition || isTone) && band.dominance() >= suspectDominance;
    if (!isSuspect && !standsAlone(band, context)) {
        return band.dominance() >= ringingDominance ? std::pair(Heard::Unclear, SoundDoubt::NoRepeat)
                                                    : std::pair(Heard::Stable, SoundDoubt::None);
    }
    const bool isNew = context.isNew();
    const bool isUsual = context.rise && *context.rise < rises.low && !dominates;
    if (isUsual || (isTone && context.weight < toneWeights.low && !isNew && !dominates)) {
        return {Heard::Stable, SoundDoubt::None};
    }
    if (isNearMains(band.frequency)) {
        return context.weight < toneWeights.high ? std::pair(Heard::Stable, SoundDoubt::None)
                                                 : std::pair(Heard::Unclear, SoundDoubt::NearMains);
    }
    if (context.isOnHarmonics) {
        return {Heard::Unclear, SoundDoubt::OnHarmonic};
    }
    const bool weighs = isTone ? context.weight >= toneWeights.high && context.unexplainedWeight >= chatterToneShare
                               : context.weight >= leastWeight;
    if (repeats && ((isNew && isSuspect) || (dominates && weighs))) {
        return {Heard::Chatter, SoundDoubt::None};
    }
    return {Heard::Unclear, SoundDoubt::Weak};
}

double powerWithin(const std::vector<SoundLine>& lines, Interval band)
{
    double sum = 0;
    for (const SoundLine& line : lines) {
        sum += band.contains(line.frequency) ? line.power : 0;
    }
    return sum;
}

} // namespace

PieceVerdict judgePiece(SoundSpectrum spectrum, SpindleSpeed speed, const SoundProfile& reference, Fourier& fourier)
{
    const SoundSpectrum whole = spectrum;
    const std::vector<SoundLine> lines = whole.lines();
    const SpindleHarmonics harmonics = spindleHarmonics(lines, speed, whole.duration());
    spectrum.erase(humLines(lines));
    spectrum.erase(harmonics.forced);
    const double gain = reference.isEmpty() ? 0 : reference.gainOf(whole);
    if (gain > 0) {
        spectrum.erase(reference.tonesAmong(lines, whole, gain));
    }

    PieceVerdict verdict{.trueSpeed = harmonics.speed};
    BandEvidence strongest;
    for (const BandEvidence& band : prominentBands(spectrum, speed, fourier)) {
        // What is left beside a loud line that was taken out is only the edge of that line.
        if (band.energy < 0.01 * whole.energy(band.band)) {
            continue;
        }
        const Interval aboveRumble{std::min(90.0, 0.4 * band.frequency), whole.range().high};
        BandContext context{band.energy / whole.energy(aboveRumble), band.energy / spectrum.energy(aboveRumble)};
        context.isOnHarmonics = (harmonics.speed || band.isSteadyTone()) &&
                                powerWithin(harmonics.suspect, band.band) > 0.8 * powerWithin(lines, band.band);
        context.hasVoicesBelow =
            spectrum.energy({voicePitches.low, voicePitches.clamp(0.8 * band.frequency)}) > band.energy;
        if (const double usual = gain > 0 ? gain * reference.energy(band.band) : 0; usual > 0) {
            context.rise = band.energy / usual;
        }
        const auto [heard, doubt] = judgeBand(band, context);
        strongest = heard != Heard::Stable && band.energy > strongest.energy ? band : strongest;
        if (heard > verdict.heard ||
            (heard == verdict.heard && heard != Heard::Stable && band.energy > verdict.band.energy)) {
            verdict = {heard, doubt, band, harmonics.speed, context.isNew()};
        }
    }
    // Leaving the cut and clipping both add overtones, and the frequency of chatter is the one beneath them.
    if (const double order = verdict.band.frequency / strongest.frequency;
        order > 1.5 && std::abs(order - std::round(order)) < 0.1) {
        verdict.band = strongest;
    }
    return verdict;
}

} // namespace stillcut
