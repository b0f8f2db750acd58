#include "core/diagnosis/knock/blow_rings.h"

#include "core/diagnosis/knock/blow_peaks.h"

namespace stillcut {
namespace {

/// What decays more slowly than this is a steady tone, and what decays faster is a thud.
constexpr Interval ringDamping{1e-4, 0.2};

bool isRing(const DecayingSine& sine)
{
    return ringDamping.contains(sine.dampingRatio()) && sine.error < 0.5 * sine.decay();
}

class RingFitter {
public:
    RingFitter(const Blow& blow, const SoundClip& clip, const std::vector<Complex>& tones)
        : m_blow(blow), m_clip(clip), m_tones(tones)
    {
        for (const Complex pole : peaksOf(blow, clip)) {
            m_rings.push_back({{pole}});
        }
    }

    std::vector<BlowRing> fitAll()
    {
        dropEchoes();
        refit();
        for (std::size_t i = 0, count = m_rings.size(); i < count; ++i) {
            trySplitting(i);
        }
        double loudest = 0;
        for (BlowRing& ring : m_rings) {
            loudest = std::max(loudest, std::abs(ring.sine.amplitude));
            const std::size_t third = (ring.end - ring.first) / 3;
            ring.early = fitAlone(ring, ring.first, ring.end - 4 * third / 3);
            ring.late = fitAlone(ring, ring.first + third, ring.end);
        }
        for (BlowRing& ring : m_rings) {
            ring.level = std::abs(ring.sine.amplitude) / loudest;
        }
        return m_rings;
    }

private:
    using Samples = std::pair<std::size_t, std::size_t>;

    /// The first sample and the end of the stretch for a ring. A low one needs enough waves, and a long one enough
    /// decay.
    [[nodiscard]] Samples samplesFor(const DecayingSine& sine) const
    {
        const double wave = 1 / sine.frequency();
        const double life = 1 / sine.decay();
        const double seconds = std::max({16 * wave, std::min(3 * life, 0.04), std::min(1.5 * life, 0.3)});
        const std::size_t click = m_clip.samplesIn(std::clamp(1.5 * wave, 0.0007, 0.003));
        const std::size_t first = std::min(std::max(m_blow.unclipped, m_blow.onset + click), m_blow.end);
        return {first, std::min(first + m_clip.samplesIn(seconds), m_blow.end)};
    }

    /// Fits these poles in the band of a ring, beside the other rings and the tones that reach into it.
    [[nodiscard]] std::optional<SineFit> fit(const BlowRing& ring, std::size_t first, std::size_t end,
                                             const std::vector<Complex>& poles) const
    {
        const double seconds = m_clip.secondsOf(end - first);
        const double frequency = ring.sine.frequency();
        if (seconds * frequency < 6) {
            return std::nullopt;
        }
        const double reach = std::min(0.5 * frequency, std::max(7 / seconds, ring.sine.decay()));
        std::vector<Complex> known;
        for (const BlowRing& other : m_rings) {
            if (&other != &ring) {
                known.push_back(other.sine.pole);
            }
        }
        known.insert(known.end(), m_tones.begin(), m_tones.end());
        const auto distance = [&](Complex pole) { return std::abs(pole.imag() / twoPi - frequency); };
        std::erase_if(known, [&](Complex pole) { return distance(pole) > 1.6 * reach; });
        std::ranges::sort(known, {}, distance);
        known.resize(std::min(known.size(), static_cast<std::size_t>(0.6 * reach * seconds)));
        return SineFitter(m_clip.between(first, end), m_clip.rate, {frequency - reach, frequency + reach})
            .fit(poles, known);
    }

    [[nodiscard]] std::optional<DecayingSine> fitAlone(const BlowRing& ring, std::size_t first, std::size_t end) const
    {
        const std::optional<SineFit> found = fit(ring, first, end, {ring.sine.pole});
        return found && isRing(found->sines.front()) ? std::optional(found->sines.front()) : std::nullopt;
    }

    /// The echo puts ripples on the peak of a ring, and each of them seems a peak of its own.
    void dropEchoes()
    {
        for (std::size_t i = 0; i < m_rings.size(); ++i) {
            const DecayingSine stronger = m_rings[i].sine;
            const auto isRipple = [&](const BlowRing& other) {
                return std::abs(other.sine.pole.imag() - stronger.pole.imag()) <
                       std::max(2 * stronger.decay(), std::min(0.01 * stronger.pole.imag(), twoPi * 20));
            };
            m_rings.erase(std::remove_if(m_rings.begin() + static_cast<std::ptrdiff_t>(i) + 1, m_rings.end(), isRipple),
                          m_rings.end());
        }
    }

    /// The weakest ring comes first, so that one which is none is gone before it can disturb its neighbour.
    void refit()
    {
        for (int pass = 0; pass < 4; ++pass) {
            for (std::size_t i = m_rings.size(); i-- > 0;) {
                BlowRing& ring = m_rings[i];
                const Samples samples = samplesFor(ring.sine);
                if (const std::optional<DecayingSine> sine = fitAlone(ring, samples.first, samples.second)) {
                    ring = {*sine, samples.first, samples.second};
                } else if (ring.end == 0 && pass == 0) {
                    // A peak is wider than a long ring, whose decay may not show in so few samples.
                    ring.sine.pole.real(ring.sine.pole.real() / 4);
                } else if (ring.end == 0) {
                    m_rings.erase(m_rings.begin() + static_cast<std::ptrdiff_t>(i));
                }
            }
            std::ranges::stable_sort(m_rings, std::greater(), [](const BlowRing& one) {
                return std::norm(one.sine.amplitude) / one.sine.decay();
            });
            dropEchoes();
        }
    }

    /// The two planes of a bar ring at slightly different pitches. As they drift out of step they cancel, which one
    /// sine would take for damping.
    void trySplitting(std::size_t index)
    {
        BlowRing& ring = m_rings[index];
        const Complex pole = ring.sine.pole;
        const Complex half(0, std::max(ring.sine.decay() / 2, 1 / m_clip.secondsOf(ring.end - ring.first)));
        // They come back into step only after the ring has seemed to die, so more samples are taken.
        const std::size_t end = std::min(m_blow.end, 2 * ring.end - ring.first);
        const std::optional<SineFit> one = fit(ring, ring.first, end, {pole});
        const Complex slower(pole.real() / 2, pole.imag());
        const std::optional<SineFit> two = fit(ring, ring.first, end, {slower - half, slower + half});
        if (!one || !two || two->misfit > one->misfit / 2 || !std::ranges::all_of(two->sines, isRing)) {
            return;
        }
        const auto areAlike = [](double a, double b, double factor) {
            return std::max(a, b) < factor * std::min(a, b);
        };
        const DecayingSine& a = two->sines.front();
        const DecayingSine& b = two->sines.back();
        if (areAlike(a.decay(), b.decay(), 3) && areAlike(std::abs(a.amplitude), std::abs(b.amplitude), 5) &&
            std::abs(a.pole.imag() - b.pole.imag()) > 0.5 * a.decay()) {
            ring.sine = a;
            m_rings.push_back({b, ring.first, ring.end});
        }
    }

    const Blow& m_blow;
    const SoundClip& m_clip;
    const std::vector<Complex>& m_tones;
    std::vector<BlowRing> m_rings;
};

} // namespace

std::vector<BlowRing> ringsOf(const Blow& blow, const SoundClip& clip, const std::vector<Complex>& tones)
{
    return RingFitter(blow, clip, tones).fitAll();
}

} // namespace stillcut
