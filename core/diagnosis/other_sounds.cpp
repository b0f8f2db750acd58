#include "core/diagnosis/other_sounds.h"

#include <utility>

namespace stillcut {
namespace {

constexpr Interval allPitches{0, infinity};
constexpr Interval aboveHum{180, infinity};
/// A pause of more seconds than this ends a passage.
constexpr double longestPause = 1;
/// A passage with this share of its sound at one pitch is left to be judged as a vibration of the tool.
constexpr double onePitchShare = 0.7;
constexpr double backdropSeconds = 0.4;
/// A hiss counts from this multiple of the energy of the quietest revolution, and with up to this share in peaks.
constexpr double hissRise = 3;
constexpr double hissPeaks = 0.1;
/// A hiss with this mean square, which is 30 dB below full scale, is too loud to be the recorder's own noise.
constexpr double loudHiss = 1e-3;
/// A level that is this share of the one beside it is a drop-out or a fade, and no sound of the shop.
constexpr double dropOut = 1e-5;
/// A vibration counts as lasting if this share of its energy is in the background, which holds only its lowest level.
constexpr double lastingShare = 0.25;
/// A jet of air has most of its sound at these pitches. The close harmonics of a spindle, which look as even, do not.
constexpr Interval jetPitches{700, infinity};

/// Whether the one pitch that lasts has only grown louder, as chatter does when it beats.
bool isSwell(const SoundBands& bands, const BandLevels& added, const BandLevels& background)
{
    constexpr double sharedPitch = 0.85;
    BandLevels both;
    for (const BandLevels* levels : {&added, &background}) {
        addLevels(both, *levels, 1 / std::max(bands.energy(*levels, allPitches), 1e-30));
    }
    return bands.energy(background, allPitches) > 0 && bands.shareAtOnePitch(both) > sharedPitch;
}

} // namespace

OtherSounds::OtherSounds(SoundBands bands, std::size_t sectors) : m_bands(std::move(bands)), m_sectors(sectors) {}

bool OtherSounds::add(const SoundMoment& moment)
{
    addToBackdrop(moment);
    addToQuietest(moment);
    const BandLevels added = m_bands.excess(moment.levels, moment.background);
    if (!m_bands.drowns(added, moment.background) || isSwell(m_bands, added, moment.background)) {
        return false;
    }
    if (m_passages.empty() || moment.time.low > m_passages.back().time.high + longestPause) {
        m_passages.push_back({moment.time});
    }
    Passage& passage = m_passages.back();
    passage.time.high = moment.time.high;
    passage.covered.push_back(moment.time);
    addLevels(passage.pitches, added, 1 / std::max(m_bands.energy(added, allPitches), 1e-30));
    return true;
}

void OtherSounds::addToBackdrop(const SoundMoment& moment)
{
    const double revolution = moment.time.width() * static_cast<double>(m_sectors);
    if (m_moments++ % m_sectors == 0 &&
        (m_backdrops.empty() || m_backdrops.back().time.width() + revolution / 2 > backdropSeconds)) {
        m_backdrops.push_back({moment.time});
    }
    Backdrop& backdrop = m_backdrops.back();
    backdrop.time.high = moment.time.high;
    const double share = moment.time.width() / backdrop.time.width();
    BandLevels mean;
    addLevels(mean, backdrop.levels, 1 - share);
    addLevels(mean, moment.background, share);
    backdrop.levels = std::move(mean);
}

void OtherSounds::addToQuietest(const SoundMoment& moment)
{
    m_latest.push_back(moment.levels);
    if (m_latest.size() < m_sectors + 2) {
        return;
    }
    BandLevels mean;
    Interval energies{infinity, 0};
    for (std::size_t i = 0; i < m_latest.size(); ++i) {
        const double energy = m_bands.energy(m_latest[i], aboveHum);
        energies = {std::min(energies.low, energy), std::max(energies.high, energy)};
        addLevels(mean, m_latest[i], i > 0 && i <= m_sectors ? 1 / static_cast<double>(m_sectors) : 0);
    }
    if (energies.low > dropOut * energies.high &&
        (m_quietest.empty() || m_bands.energy(mean, aboveHum) < m_bands.energy(m_quietest, aboveHum))) {
        m_quietest = mean;
    }
    m_latest.pop_front();
}

std::vector<Interval> OtherSounds::passing() const
{
    std::vector<Interval> times;
    for (const Passage& passage : m_passages) {
        if (m_bands.shareAtOnePitch(passage.pitches) < onePitchShare) {
            times.insert(times.end(), passage.covered.begin(), passage.covered.end());
        }
    }
    return joined(times, 1e-6);
}

std::vector<Interval> OtherSounds::hissing() const
{
    const auto isHiss = [this](const BandLevels& levels, double least) {
        return m_bands.energy(levels, aboveHum) > least && m_bands.shareInPeaks(levels, aboveHum) < hissPeaks;
    };
    std::vector<Interval> times;
    for (std::size_t i = 0; i < m_backdrops.size() && !m_quietest.empty(); ++i) {
        BandLevels added(m_bands.size());
        std::transform(m_backdrops[i].levels.begin(), m_backdrops[i].levels.end(), m_quietest.begin(), added.begin(),
                       [](float level, float quietest) { return std::max(0.0F, level - quietest); });
        const BandLevels& all = m_backdrops[i].levels;
        const bool isJet = isHiss(all, loudHiss) && 2 * m_bands.energy(all, jetPitches) > m_bands.energy(all, aboveHum);
        if (isJet || isHiss(added, hissRise * m_bands.energy(m_quietest, aboveHum))) {
            times.push_back(m_backdrops[i].time);
        }
    }
    return joined(times, 1e-6);
}

std::span<const OtherSounds::Backdrop> OtherSounds::backdropsWithin(Interval time) const
{
    const auto first =
        std::ranges::partition_point(m_backdrops, [&](const Backdrop& one) { return one.time.high < time.low; });
    return {first, std::partition_point(first, m_backdrops.end(),
                                        [&](const Backdrop& one) { return one.time.low <= time.high; })};
}

bool OtherSounds::lasts(Interval time, Interval hertz, double energy) const
{
    const std::span<const Backdrop> backdrops = backdropsWithin(time);
    return std::ranges::all_of(
        backdrops, [&](const Backdrop& one) { return m_bands.energy(one.levels, hertz) > lastingShare * energy; });
}

double OtherSounds::shareOfPassing(Interval time, Interval hertz) const
{
    double share = 0;
    for (const Passage& passage : m_passages) {
        if (passage.time.low < time.high && time.low < passage.time.high) {
            share =
                std::max(share, m_bands.energy(passage.pitches, hertz) / m_bands.energy(passage.pitches, allPitches));
        }
    }
    return share;
}

bool OtherSounds::staysAsAt(Interval time, const std::vector<Interval>& known) const
{
    BandLevels usual(m_bands.size());
    for (const Interval one : known) {
        for (const Backdrop& backdrop : backdropsWithin({one.at(0.5), one.at(0.5)})) {
            raiseLevels(usual, backdrop.levels);
        }
    }
    const std::span<const Backdrop> backdrops = backdropsWithin(time);
    return std::ranges::none_of(
        backdrops, [&](const Backdrop& one) { return m_bands.drowns(m_bands.excess(one.levels, usual), usual); });
}

} // namespace stillcut
